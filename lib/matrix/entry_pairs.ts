// A record is the re, im pairs of one point, such as the entries of its matrix. Records stand one after another.

/** The pair at position `entry` of each record. A record has `entries` pairs. */
export function entryPairs(records: Float64Array, entries: number, entry: number): Float64Array {
  const pairs = new Float64Array(records.length / entries);
  for (let point = 0; 2 * point < pairs.length; point++) {
    const from = 2 * (point * entries + entry);
    pairs[2 * point] = records[from];
    pairs[2 * point + 1] = records[from + 1];
  }
  return pairs;
}

/** Writes `pairs` to position `entry` of each record. */
export function setEntryPairs(records: Float64Array, entries: number, entry: number, pairs: Float64Array): void {
  for (let point = 0; 2 * point < pairs.length; point++) {
    const to = 2 * (point * entries + entry);
    records[to] = pairs[2 * point];
    records[to + 1] = pairs[2 * point + 1];
  }
}
