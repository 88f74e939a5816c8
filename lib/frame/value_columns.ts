import { magnitude } from "../matrix/complex.ts";
import { DECIBELS_PER_NEPER, DEGREES_PER_RADIAN, fromDecibels, setPolar } from "../matrix/polar.ts";
import { quickDecibels } from "../matrix/quick_decibels.ts";
import { quickDegrees } from "../matrix/quick_degrees.ts";
import { rangeError } from "../messages/errors.ts";
import { presentIn } from "./column_names.ts";
import { type Frame, type Series, series } from "./polars.ts";
import { inFileOfRow, numberColumn } from "./read_columns.ts";
import { roundingTolerance } from "./single_precision.ts";

export const VALUE_COLUMNS = ["re", "im", "mag", "db", "deg"] as const;
type ValueColumn = typeof VALUE_COLUMNS[number];
type ColumnPair = readonly [ValueColumn, ValueColumn];

/** Any one of these says what the value is. */
const COLUMN_PAIRS: readonly ColumnPair[] = [["re", "im"], ["mag", "deg"], ["db", "deg"]];

/**
 * Gives value columns for some arrays of re, im pairs, one array after another.
 *
 * @param buffer Has a place for each row. Polars copies a column, so one buffer serves them all. Fresh memory would cost
 * as much as the arithmetic.
 */
export function valueSeries(
  arrays: readonly Float64Array[],
  names: readonly ValueColumn[],
  buffer: Float64Array,
): Series[] {
  return names.map((name) => {
    let start = 0;
    for (const pairs of arrays) {
      fillColumn(name, pairs, buffer.subarray(start));
      start += pairs.length / 2;
    }
    return series(name, buffer);
  });
}

/** Writes one part of each re, im pair into `column`, and gives it back. Each part has its own loop, for speed. */
export function fillColumn(name: ValueColumn, pairs: Float64Array, column: Float64Array): Float64Array {
  const count = pairs.length / 2;
  if (name === "deg") {
    for (let k = 0; k < count; k++) column[k] = quickDegrees(pairs[2 * k], pairs[2 * k + 1]);
  } else if (name === "db") {
    for (let k = 0; k < count; k++) column[k] = quickDecibels(magnitude(pairs[2 * k], pairs[2 * k + 1]));
  } else if (name === "mag") {
    for (let k = 0; k < count; k++) column[k] = magnitude(pairs[2 * k], pairs[2 * k + 1]);
  } else {
    const offset = name === "re" ? 0 : 1;
    for (let k = 0; k < count; k++) column[k] = pairs[2 * k + offset];
  }
  return column;
}

/** The value columns that a frame has. */
export function valueColumnsOf(frame: Frame): ValueColumn[] {
  return presentIn(frame, VALUE_COLUMNS) as ValueColumn[];
}

/** Gives the value of each row, as re, im pairs. Columns that disagree are refused, so that an edit is never ignored. */
export function fromValueColumns(frame: Frame): Float64Array {
  const present = valueColumnsOf(frame);
  const chosen = COLUMN_PAIRS.find((pair) => pair.every((name) => present.includes(name)));
  if (!chosen) throw noColumnPair(frame, present);
  const pairs = readPairs(frame, chosen);
  const tolerance = roundingTolerance(frame, present);
  const expected = new Float64Array(frame.height);
  for (const name of present.filter((name) => !chosen.includes(name))) {
    fillColumn(name, pairs, expected);
    const row = findDisagreement(name, { given: numberColumn(frame, name), expected, pairs }, tolerance);
    if (row >= 0) throw inFileOfRow(frame, row, staleColumn(name, chosen, row));
  }
  return pairs;
}

function readPairs(frame: Frame, [firstName, secondName]: ColumnPair): Float64Array {
  const first = numberColumn(frame, firstName);
  const second = numberColumn(frame, secondName);
  const pairs = new Float64Array(2 * first.length);
  if (firstName === "re") return interleave(first, second, pairs);
  const sizes = firstName === "db" ? first.map(fromDecibels) : first;
  sizes.forEach((size, row) => setPolar(pairs, 2 * row, size, second[row]));
  return pairs;
}

function interleave(re: Float64Array, im: Float64Array, pairs: Float64Array): Float64Array {
  for (let row = 0; row < re.length; row++) {
    pairs[2 * row] = re[row];
    pairs[2 * row + 1] = im[row];
  }
  return pairs;
}

/** The first row in which a column is not what follows from the pairs, or −1. */
function findDisagreement(
  name: ValueColumn,
  { given, expected, pairs }: Record<"given" | "expected" | "pairs", Float64Array>,
  tolerance: number,
): number {
  for (let row = 0; row < given.length; row++) {
    if (given[row] === expected[row] || (Number.isNaN(given[row]) && Number.isNaN(expected[row]))) continue;
    const size = magnitude(pairs[2 * row], pairs[2 * row + 1]);
    // A zero has no angle. JSON has null, which is read as NaN, for its −∞ dB.
    if (size === 0 && (name === "deg" || (name === "db" && !(given[row] > -6000)))) continue;
    if (!(relativeGap(name, Math.abs(given[row] - expected[row]), size) <= tolerance)) return row;
  }
  return -1;
}

/** A gap in one column, as a share of the size of the value. */
function relativeGap(name: ValueColumn, gap: number, size: number): number {
  if (name === "db") return gap / DECIBELS_PER_NEPER;
  if (name === "deg") return Math.abs(gap - 360 * Math.round(gap / 360)) / DEGREES_PER_RADIAN;
  return gap / size;
}

function noColumnPair(frame: Frame, present: readonly string[]): RangeError {
  const isWide = frame.columns.some((name) => name.endsWith("_re"));
  const found = isWide ? "is in the wide layout" : `has ${present.join(", ") || "none of them"}`;
  return rangeError(
    "missing-column",
    `A frame needs the columns re and im, mag and deg, or db and deg, but this one ${found}`,
  );
}

function staleColumn(name: ValueColumn, chosen: ColumnPair, row: number): RangeError {
  return rangeError(
    "stale-column",
    `The column ${name} disagrees with ${chosen.join(" and ")} in row ${row + 1}, as after an edit to one of them; ` +
      'drop the stale columns, as with frame.drop("re", "im", "mag") after editing db, ' +
      'or frame.drop("mag", "db", "deg") after editing re or im',
  );
}
