// The prediction beyond the band depends most on the outermost points. One bad point there, such as the DC row of some
// simulators, would spoil the gated result far into the band.
import { abs, pairAt, sub } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { extendBothEnds, predictBackward, predictForward } from "../matrix/predict.ts";
import { PREDICTION_ORDER } from "./gate_filter.ts";

/** A change in S of more than this is worth a warning. */
const MOST_CHANGE = 0.01;
/** A quick first look predicts each end from this many points, with this many echoes. */
const QUICK_POINTS = 64;
const QUICK_ORDER = 12;
/** An end that is this close to the quick prediction needs no second look. */
const MOST_QUICK_MISS = 0.003;
/** A stray point is missed by at least this many times as much as its neighbour. */
const STRAY_RATIO = 10;
/** With fewer points, no end can be told to be stray. */
const FEWEST_POINTS = 16;

/** The same re, im pairs with the first one predicted, if it disagrees with the rest. */
export function withStrayStartReplaced(pairs: Float64Array): Float64Array | undefined {
  if (endsAreSmooth(pairs)) return undefined;
  const predicted = predictBackward(pairs.subarray(2), 1, PREDICTION_ORDER);
  const miss = distance(predicted, pairs, 0);
  // Where the next point is missed as badly, the data is hard to predict, and the first is no worse than the rest.
  const usualMiss = distance(predictBackward(pairs.subarray(4), 1, PREDICTION_ORDER), pairs.subarray(2), 0);
  if (miss <= Math.max(MOST_CHANGE, STRAY_RATIO * usualMiss)) return undefined;
  const replaced = pairs.slice();
  replaced.set(predicted);
  return replaced;
}

/** What `keep` gives when the first and the last point are predicted. It is `undefined` if they surely change little. */
export function keptWithoutEnds(
  pairs: Float64Array,
  keep: (pairs: Float64Array) => Float64Array,
): Float64Array | undefined {
  if (endsAreSmooth(pairs)) return undefined;
  return keep(extendBothEnds(pairs.subarray(2, -2), 1, 1, PREDICTION_ORDER));
}

/** The points at which two results differ enough for a warning. */
export function differingPoints(first: Float64Array, second: Float64Array): number[] {
  return indices(first.length / 2).filter((point) => distance(first, second, point) > MOST_CHANGE);
}

function endsAreSmooth(pairs: Float64Array): boolean {
  if (pairs.length < 2 * FEWEST_POINTS) return true;
  const first = predictBackward(pairs.subarray(2, 2 * QUICK_POINTS), 1, QUICK_ORDER);
  const last = predictForward(pairs.subarray(-2 * QUICK_POINTS, -2), 1, QUICK_ORDER);
  return Math.max(distance(first, pairs, 0), distance(last, pairs.subarray(-2), 0)) <= MOST_QUICK_MISS;
}

function distance(first: Float64Array, second: Float64Array, point: number): number {
  return abs(sub(pairAt(first, point), pairAt(second, point)));
}
