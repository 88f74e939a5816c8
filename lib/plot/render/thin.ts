import { indices } from "../../matrix/indices.ts";

const FEWEST_BUCKETS = 16;
/** A bucket keeps up to three points for each measure: the least, the greatest, and a gap. */
const POINTS_PER_BUCKET = 3;

/**
 * Chooses the points to draw of a trace: all of them if they fit in the budget. Otherwise the trace is cut into buckets,
 * and each keeps its extremes and one NaN. So a notch of one point keeps its depth, and a gap stays a gap.
 *
 * @param measures Lists with a value for each point. The extremes of each list are kept.
 * @param shareOf Where a point lies along the trace, from 0 to 1.
 * @returns The indices of the points, ascending.
 */
export function thin(measures: readonly Float64Array[], budget: number, shareOf: (index: number) => number): number[] {
  const count = measures[0].length;
  if (count <= budget) return indices(count);

  const buckets = Math.max(FEWEST_BUCKETS, Math.floor(budget / (POINTS_PER_BUCKET * measures.length)));
  const bucketOf = (index: number) => Math.floor(shareOf(index) * buckets);
  const kept = new Set([0, count - 1]);
  let start = 0;
  while (start < count) {
    const bucket = bucketOf(start);
    let end = start + 1;
    while (end < count && bucketOf(end) === bucket) end++;
    for (const values of measures) keepExtremes(values, start, end, kept);
    start = end;
  }
  return [...kept].sort((first, second) => first - second);
}

function keepExtremes(values: Float64Array, start: number, end: number, kept: Set<number>): void {
  let least = start;
  let greatest = start;
  let gap = -1;
  for (let index = start; index < end; index++) {
    if (Number.isNaN(values[index])) {
      gap = index;
      continue;
    }
    // Negated, so that any number replaces a NaN at the start.
    if (!(values[index] >= values[least])) least = index;
    if (!(values[index] <= values[greatest])) greatest = index;
  }
  kept.add(least);
  kept.add(greatest);
  if (gap >= 0) kept.add(gap);
}
