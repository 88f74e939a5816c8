import { indices } from "../matrix/indices.ts";

/**
 * The points to draw of a long trace: of each run in one bucket, those at which any of `measures` is least or greatest,
 * and one that is NaN. So a notch of one point keeps its depth, and a gap stays a gap.
 */
function thin(count: number, bucketOf: (index: number) => number, measures: readonly ArrayLike<number>[]): number[] {
  const kept = new Set([0, count - 1]);
  for (let start = 0, end = 0; start < count; start = end) {
    const bucket = bucketOf(start);
    do end++; while (end < count && bucketOf(end) === bucket);
    for (const values of measures) {
      let least = start, greatest = start, gap = -1;
      for (let k = start; k < end; k++) {
        if (Number.isNaN(values[k])) gap = k;
        else {
          if (!(values[k] >= values[least])) least = k;
          if (!(values[k] <= values[greatest])) greatest = k;
        }
      }
      for (const k of [least, greatest, gap]) if (k >= 0) kept.add(k);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

/** At about 12 bytes a point, this keeps a figure under 300 kB. */
export const POINT_BUDGET = 14_000;

/** As {@linkcode thin}, or every point if they fit in `budget`. */
export function thinTo(
  budget: number,
  count: number,
  position: (index: number) => number,
  measures: readonly ArrayLike<number>[],
): number[] {
  if (count <= budget) return indices(count);
  const buckets = Math.max(16, Math.floor(budget / (3 * measures.length)));
  return thin(count, (index) => Math.floor(position(index) * buckets), measures);
}
