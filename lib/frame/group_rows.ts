// Text is slow to copy out of Polars. So rows are grouped by a hash, and only the first row of each group is read.
import { type Frame, pickColumns } from "./polars.ts";

/** Rows that agree in some columns. The groups are numbered from 0 as they first appear. */
export interface RowGroups {
  /** The group of each row. */
  readonly groupOf: Uint32Array;
  /** The first row of each group. */
  readonly firstRows: Uint32Array;
}

/** The 64-bit hash of each row of these columns, as two halves. */
function hashRows(frame: Frame, names: readonly string[]): Int32Array {
  const hashes = pickColumns(frame, names).hashRows(0, 1, 2, 3).rechunk().toTypedArray() as BigUint64Array;
  return new Int32Array(hashes.buffer, hashes.byteOffset, 2 * hashes.length);
}

const haveSameHash = (hashes: Int32Array, a: number, b: number): boolean =>
  hashes[2 * a] === hashes[2 * b] && hashes[2 * a + 1] === hashes[2 * b + 1];

/** Groups the rows of a frame by the columns `names`. With no names, all rows are one group. */
export function groupRows(frame: Frame, names: readonly string[]): RowGroups {
  const groupOf = new Uint32Array(frame.height);
  if (groupOf.length === 0) return { groupOf, firstRows: new Uint32Array(0) };
  if (names.length === 0) return { groupOf, firstRows: Uint32Array.of(0) };

  const hashes = hashRows(frame, names);
  const firstRows: number[] = [];
  // A hash table with open addressing, which is several times as fast as a Map. A slot holds 1 + a group, or 0.
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * groupOf.length)));
  const lastSlot = slots.length - 1;
  for (let row = 0; row < groupOf.length; row++) {
    let slot = hashes[2 * row] & lastSlot;
    while (slots[slot] > 0 && !haveSameHash(hashes, row, firstRows[slots[slot] - 1])) slot = (slot + 1) & lastSlot;
    if (slots[slot] === 0) slots[slot] = firstRows.push(row);
    groupOf[row] = slots[slot] - 1;
  }
  return { groupOf, firstRows: Uint32Array.from(firstRows) };
}

/** The rows of each group, in the frame's order. */
export function membersOf({ groupOf, firstRows }: RowGroups): Uint32Array[] {
  const starts = new Uint32Array(firstRows.length + 1);
  for (let row = 0; row < groupOf.length; row++) starts[groupOf[row] + 1]++;
  for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
  const sorted = new Uint32Array(groupOf.length);
  const next = starts.slice();
  for (let row = 0; row < groupOf.length; row++) sorted[next[groupOf[row]]++] = row;
  return Array.from(firstRows, (_, group) => sorted.subarray(starts[group], starts[group + 1]));
}

/** The rows of groups that follow each other: the heights [2, 1] give [0, 1] and [2]. */
export function consecutiveRows(heights: readonly number[]): Uint32Array[] {
  let next = 0;
  return heights.map((height) => {
    const rows = new Uint32Array(height);
    for (let k = 0; k < height; k++) rows[k] = next++;
    return rows;
  });
}

/** Whether a column has one value within each group. */
export function isConstantInGroups(frame: Frame, name: string, { groupOf, firstRows }: RowGroups): boolean {
  const hashes = hashRows(frame, [name]);
  return groupOf.every((group, row) => haveSameHash(hashes, row, firstRows[group]));
}
