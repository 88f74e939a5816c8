/** `count` consecutive integers, from `first`. */
export function indices(count: number, first = 0): number[] {
  // A loop is several times as fast as `Array.from`, and this is called often.
  const result: number[] = [];
  for (let index = 0; index < count; index++) {
    result.push(first + index);
  }
  return result;
}

/** The positions of `keys` in ascending order. Equal keys keep their order. */
export function ascendingOrder(keys: ArrayLike<number>): number[] {
  return indices(keys.length).sort((a, b) => keys[a] - keys[b]);
}

/** Copies the records that stand at `positions`. Each record is `size` numbers long. */
export function gather(records: Float64Array, positions: ArrayLike<number>, size = 1): Float64Array {
  const result = new Float64Array(positions.length * size);
  for (let to = 0; to < positions.length; to++) {
    const from = positions[to];
    for (let offset = 0; offset < size; offset++) {
      result[to * size + offset] = records[from * size + offset];
    }
  }
  return result;
}

/** A copy that is filled up with zeros to `size` numbers. */
export function padded(values: Float64Array, size: number): Float64Array {
  const result = new Float64Array(size);
  result.set(values);
  return result;
}
