// In this file `x` holds the known positions, which ascend, and `targets` the new ones.
// Interval k runs from x[k] to x[k + 1].
import { abs, type Complex, fromPolar, pairAt, pairsOf } from "./complex.ts";
import { entryPairs, setEntryPairs } from "./entry_pairs.ts";
import { isNegligible, phaseSteps } from "./phase_steps.ts";
import { splineSlopes } from "./spline_slopes.ts";

/** Takes the values at the known positions, and gives those at the targets. */
export type Resampler = (y: Float64Array) => Float64Array;

/** The index k with x[k] ≤ target < x[k + 1]. Outside the range of `x`, it is the first or the last index. */
export function intervalOf(x: ArrayLike<number>, target: number): number {
  let low = 0;
  let high = x.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (x[middle] <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the element of `x` that is nearest to `target`. */
export function nearestIndex(x: ArrayLike<number>, target: number): number {
  const below = intervalOf(x, target);
  const above = below + 1;
  const isAboveNearer = above < x.length && x[above] - target < target - x[below];
  return isAboveNearer ? above : below;
}

/** How far along its interval a target lies, from 0 to 1. It is 0 on a known position, and outside their range. */
function shareOfInterval(x: Float64Array, interval: number, target: number): number {
  if (target <= x[interval] || interval === x.length - 1) return 0;
  return (target - x[interval]) / (x[interval + 1] - x[interval]);
}

/** Straight lines between the points. No two of `x` are equal. A target that is one of `x` is copied exactly. */
export function linearResampler(x: Float64Array, targets: Float64Array): Resampler {
  const intervals = Int32Array.from(targets, (target) => intervalOf(x, target));
  return (y) =>
    targets.map((target, index) => {
      const interval = intervals[index];
      const share = shareOfInterval(x, interval, target);
      if (share === 0) return y[interval];
      return y[interval] + (y[interval + 1] - y[interval]) * share;
    });
}

/** The not-a-knot cubic spline, which needs four points. */
export function cubicResampler(x: Float64Array, targets: Float64Array): Resampler {
  const intervals = Int32Array.from(targets, (target) => intervalOf(x, target));
  return (y) => {
    const slopes = splineSlopes(x, y);
    return targets.map((target, index) => {
      const interval = intervals[index];
      const share = shareOfInterval(x, interval, target);
      if (share === 0) return y[interval];
      // A straight line, plus a bulge that gives the right slope at each end.
      const width = x[interval + 1] - x[interval];
      const rise = y[interval + 1] - y[interval];
      const startExcess = slopes[interval] * width - rise;
      const endExcess = slopes[interval + 1] * width - rise;
      const bulge = share * (1 - share) * (startExcess * (1 - share) - endExcess * share);
      return y[interval] + share * rise + bulge;
    });
  };
}

/** Resamples re, im pairs by their real and imaginary parts. */
export function resampleRectangular(pairs: Float64Array, resample: Resampler): Float64Array {
  const knownRe = new Float64Array(pairs.length / 2);
  const knownIm = new Float64Array(pairs.length / 2);
  for (let point = 0; point < knownRe.length; point++) {
    knownRe[point] = pairs[2 * point];
    knownIm[point] = pairs[2 * point + 1];
  }
  const re = resample(knownRe);
  const im = resample(knownIm);
  const result = new Float64Array(2 * re.length);
  for (let point = 0; point < re.length; point++) {
    result[2 * point] = re[point];
    result[2 * point + 1] = im[point];
  }
  return result;
}

/** Resamples re, im pairs along straight lines in magnitude and phase. A zero takes the phase of its neighbour. */
export function resamplePolar(pairs: Float64Array, x: Float64Array, targets: Float64Array): Float64Array {
  const steps = phaseSteps(x, pairs);

  function valueAt(target: number): Complex {
    const interval = intervalOf(x, target);
    const share = shareOfInterval(x, interval, target);
    const from = pairAt(pairs, interval);
    if (share === 0) return from;
    const to = pairAt(pairs, interval + 1);
    const start = isNegligible(pairs, interval, interval + 1) ? to : from;
    const phase = Math.atan2(start.im, start.re) + share * steps[interval];
    const size = abs(from) + share * (abs(to) - abs(from));
    return fromPolar(size, phase);
  }

  return pairsOf(targets.length, (index) => valueAt(targets[index]));
}

/** Resamples each matrix entry across frequency. `records` has `entries` re, im pairs for each point. */
export function resampleRecords(
  records: Float64Array,
  entries: number,
  resampleEntry: (pairs: Float64Array) => Float64Array,
): Float64Array {
  let result: Float64Array | undefined;
  for (let entry = 0; entry < entries; entry++) {
    const pairs = resampleEntry(entryPairs(records, entries, entry));
    result ??= new Float64Array(pairs.length * entries);
    setEntryPairs(result, entries, entry, pairs);
  }
  return result!;
}
