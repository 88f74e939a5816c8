import { magnitude } from "../matrix/complex.ts";
import { fromDecibels, setPolar, toDecibels, toDegrees } from "../matrix/polar.ts";
import { rangeError } from "../messages/errors.ts";
import { presentIn } from "./column_names.ts";
import type { Frame } from "./polars.ts";
import { inFileOfRow, numberColumn } from "./read_columns.ts";
import { roundingTolerance } from "./single_precision.ts";

export const VALUE_COLUMNS = ["re", "im", "mag", "db", "deg"] as const;
type ValueColumn = typeof VALUE_COLUMNS[number];
type ColumnPair = readonly [ValueColumn, ValueColumn];

/** Any one of these says what the value is. */
const COLUMN_PAIRS: readonly ColumnPair[] = [["re", "im"], ["mag", "deg"], ["db", "deg"]];

const DECIBELS_PER_NEPER = 20 / Math.LN10;
const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Gives the five value columns of some arrays of re, im pairs, one array after another. */
export function toValueColumns(arrays: readonly Float64Array[]): Record<ValueColumn, Float64Array> {
  const count = arrays.reduce((sum, pairs) => sum + pairs.length / 2, 0);
  const [re, im, mag, db, deg] = VALUE_COLUMNS.map(() => new Float64Array(count));
  let row = 0;
  for (const pairs of arrays) {
    for (let k = 0; k < pairs.length; k += 2, row++) {
      re[row] = pairs[k];
      im[row] = pairs[k + 1];
      mag[row] = magnitude(pairs[k], pairs[k + 1]);
      db[row] = toDecibels(mag[row]);
      deg[row] = toDegrees(pairs[k], pairs[k + 1]);
    }
  }
  return { re, im, mag, db, deg };
}

/** Gives the value of each row, as re, im pairs. Columns that disagree are refused, so that an edit is never ignored. */
export function fromValueColumns(frame: Frame): Float64Array {
  const present = presentIn(frame, VALUE_COLUMNS) as ValueColumn[];
  const chosen = COLUMN_PAIRS.find((pair) => pair.every((name) => present.includes(name)));
  if (!chosen) throw noColumnPair(frame, present);
  const pairs = readPairs(frame, chosen);
  const tolerance = roundingTolerance(frame, present);
  for (const name of present.filter((name) => !chosen.includes(name))) {
    const row = findDisagreement(name, numberColumn(frame, name), pairs, tolerance);
    if (row >= 0) throw inFileOfRow(frame, row, staleColumn(name, chosen, row));
  }
  return pairs;
}

function readPairs(frame: Frame, [firstName, secondName]: ColumnPair): Float64Array {
  const first = numberColumn(frame, firstName);
  const second = numberColumn(frame, secondName);
  const pairs = new Float64Array(2 * first.length);
  for (let row = 0; row < first.length; row++) {
    if (firstName === "re") {
      pairs[2 * row] = first[row];
      pairs[2 * row + 1] = second[row];
    } else {
      setPolar(pairs, 2 * row, firstName === "db" ? fromDecibels(first[row]) : first[row], second[row]);
    }
  }
  return pairs;
}

/** The first row in which a column does not follow from the pairs, or −1. */
function findDisagreement(name: ValueColumn, column: Float64Array, pairs: Float64Array, tolerance: number): number {
  for (let row = 0; row < column.length; row++) {
    const re = pairs[2 * row];
    const im = pairs[2 * row + 1];
    const given = column[row];
    const expected = valueOf(name, re, im);
    if (given === expected || (Number.isNaN(given) && Number.isNaN(expected))) continue;
    const size = magnitude(re, im);
    // A zero has no angle. JSON has null, which is read as NaN, for its −∞ dB.
    if (size === 0 && (name === "deg" || (name === "db" && !(given > -6000)))) continue;
    if (!(relativeGap(name, Math.abs(given - expected), size) <= tolerance)) return row;
  }
  return -1;
}

function valueOf(name: ValueColumn, re: number, im: number): number {
  switch (name) {
    case "mag":
      return magnitude(re, im);
    case "db":
      return toDecibels(magnitude(re, im));
    case "deg":
      return toDegrees(re, im);
    case "re":
      return re;
    case "im":
      return im;
  }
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
