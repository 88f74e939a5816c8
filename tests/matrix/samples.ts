// Complex sequences as re, im pairs.

export const polar = (size, radians) => [size * Math.cos(radians), size * Math.sin(radians)];

/** What `valueAt` gives at each position, end to end. */
export function sampled(positions, valueAt) {
  return Float64Array.from([...positions].flatMap((position) => valueAt(position)));
}
