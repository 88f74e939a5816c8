/** `count` consecutive integers, from `first`. */
export const indices = (count: number, first = 0): number[] => Array.from({ length: count }, (_, k) => first + k);

/** The positions of `keys` in ascending order; equal keys keep their order. */
export const ascendingOrder = (keys: ArrayLike<number>): number[] =>
  indices(keys.length).sort((a, b) => keys[a] - keys[b]);

/** The records of `size` numbers each that stand at `positions`. */
export function gather(records: Float64Array, positions: ArrayLike<number>, size = 1): Float64Array {
  const result = new Float64Array(positions.length * size);
  for (let to = 0; to < positions.length; to++) {
    const from = positions[to];
    for (let k = 0; k < size; k++) result[to * size + k] = records[from * size + k];
  }
  return result;
}
