import { rangeError } from "../messages/errors.ts";
import { formatHertz } from "../messages/format.ts";
import type { RowKind } from "./row_kinds.ts";
import type { Rows } from "./rows.ts";

/** The rows of one file within a frame. */
export interface FileRows {
  /** All rows of the frame. */
  readonly rows: Rows;
  /** The `frequency` of every row of the frame. */
  readonly frequency: Float64Array;
  /** The `repeat` of every row of the frame, if it has that column. NaN counts as 0. */
  readonly repeat?: Float64Array;
  /** Whether port names may have the apostrophe that guards them in CSV. */
  readonly mayBeFromCsv: boolean;
  /** Which of the rows are this file's. */
  readonly members: Uint32Array;
}

/** The distinct kinds of the file's rows, as they first appear. */
export function kindsIn({ rows, members }: FileRows): RowKind[] {
  const isSeen = new Uint8Array(rows.kinds.length);
  const kinds: RowKind[] = [];
  for (let n = 0; n < members.length; n++) {
    const position = rows.kindOf[members[n]];
    if (isSeen[position]) continue;
    isSeen[position] = 1;
    kinds.push(rows.kinds[position]);
  }
  return kinds;
}

/** Orders two rows by their point: negative if `a` comes first, and 0 if they are at the same point. */
export function comparePoints({ frequency, repeat }: FileRows, a: number, b: number): number {
  const byFrequency = frequency[a] - frequency[b];
  if (byFrequency !== 0 || !repeat) return byFrequency;
  return (repeat[a] || 0) - (repeat[b] || 0);
}

/** The given rows in the order of their points. They are copied only if they are not in that order already. */
export function sortByPoint(file: FileRows, members: Uint32Array): Uint32Array {
  for (let n = 1; n < members.length; n++) {
    if (comparePoints(file, members[n - 1], members[n]) <= 0) continue;
    return members.toSorted((a, b) => comparePoints(file, a, b));
  }
  return members;
}

export function doubledRow(entry: string, frequency: number): RangeError {
  return rangeError(
    "doubled-row",
    `The frame has ${entry} at ${formatHertz(frequency)} twice; keep one row, or tell them apart with a file column`,
  );
}
