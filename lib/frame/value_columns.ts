import { magnitude } from "../matrix/complex.ts";
import { fromDecibels, setPolar, toDecibels, toDegrees } from "../matrix/polar.ts";
import { numberColumn } from "./read_columns.ts";
import type { Frame } from "./polars.ts";
import { roundingTolerance } from "./single_precision.ts";

export const VALUE_COLUMNS = ["re", "im", "mag", "db", "deg"] as const;
type ValueColumn = typeof VALUE_COLUMNS[number];

/** Any one of these says what the value is. */
const PAIRS: readonly (readonly [ValueColumn, ValueColumn])[] = [["re", "im"], ["mag", "deg"], ["db", "deg"]];

export function toValueColumns(pairs: Float64Array): Record<ValueColumn, Float64Array> {
  const count = pairs.length / 2;
  const [re, im, mag, db, deg] = VALUE_COLUMNS.map(() => new Float64Array(count));
  for (let k = 0; k < count; k++) {
    const x = re[k] = pairs[2 * k], y = im[k] = pairs[2 * k + 1];
    db[k] = toDecibels(mag[k] = magnitude(x, y));
    deg[k] = toDegrees(x, y);
  }
  return { re, im, mag, db, deg };
}

/** The value of each row, as re, im pairs. Columns that disagree are refused, so that an edit is never ignored. */
export function fromValueColumns(frame: Frame): Float64Array {
  const present = VALUE_COLUMNS.filter((name) => frame.columns.includes(name));
  const pair = PAIRS.find((names) => names.every((name) => present.includes(name)));
  if (!pair) {
    const found = frame.columns.some((name) => name.endsWith("_re"))
      ? "is in the wide layout"
      : `has ${present.join(", ") || "none of them"}`;
    throw new RangeError(`A frame needs the columns re and im, mag and deg, or db and deg, but this one ${found}`);
  }
  const [first, second] = pair.map((name) => numberColumn(frame, name)), pairs = new Float64Array(2 * frame.height);
  for (let k = 0; k < first.length; k++) {
    if (pair[0] !== "re") setPolar(pairs, 2 * k, pair[0] === "db" ? fromDecibels(first[k]) : first[k], second[k]);
    else {
      pairs[2 * k] = first[k];
      pairs[2 * k + 1] = second[k];
    }
  }
  const tolerance = roundingTolerance(frame, present);
  for (const name of present) {
    const row = pair.includes(name) ? -1 : findDisagreement(name, numberColumn(frame, name), pairs, tolerance);
    if (row < 0) continue;
    throw new RangeError(
      `The column ${name} disagrees with ${pair.join(" and ")} in row ${
        row + 1
      }, as after an edit to one of them; drop the stale columns, ` +
        'as with frame.drop("re", "im", "mag") after editing db, or frame.drop("mag", "db", "deg") after editing re or im',
    );
  }
  return pairs;
}

function findDisagreement(name: ValueColumn, column: Float64Array, pairs: Float64Array, tolerance: number): number {
  for (let k = 0; k < column.length; k++) {
    const re = pairs[2 * k], im = pairs[2 * k + 1], size = magnitude(re, im), given = column[k];
    // JSON has null, read as NaN, for the −∞ dB of a zero; and a zero has no angle.
    if (size === 0 && (name === "deg" || (name === "db" && !(given > -6000)))) continue;
    const expected = name === "mag"
      ? size
      : name === "db"
      ? toDecibels(size)
      : name === "deg"
      ? toDegrees(re, im)
      : name === "re"
      ? re
      : im;
    if (given === expected || (Number.isNaN(given) && Number.isNaN(expected))) continue;
    const gap = Math.abs(given - expected);
    const share = name === "db"
      ? gap / 8.7
      : name === "deg"
      ? Math.abs(gap - 360 * Math.round(gap / 360)) / 57.3
      : gap / size;
    if (!(share <= tolerance)) return k;
  }
  return -1;
}
