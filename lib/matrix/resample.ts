import { abs, pairAt } from "./complex.ts";
import { isNegligible, phaseSteps } from "./phase_steps.ts";

/** Gives the values at new abscissas of a sequence whose old ones are known. */
export type Resampler = (y: Float64Array) => Float64Array;

/** The index k with x[k] ≤ at < x[k + 1], held within the first and last points. `x` ascends. */
export function intervalOf(x: ArrayLike<number>, at: number): number {
  let low = 0, high = x.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the element of the ascending `x` that is nearest to `at`. */
export function nearestIndex(x: ArrayLike<number>, at: number): number {
  const k = intervalOf(x, at);
  return k + 1 < x.length && x[k + 1] - at < at - x[k] ? k + 1 : k;
}

/** Straight lines between the points. `x` increases strictly; a target that is one of `x` is copied exactly. */
export function linearResampler(x: Float64Array, targets: Float64Array): Resampler {
  const intervals = Int32Array.from(targets, (at) => intervalOf(x, at));
  return (y) =>
    targets.map((at, t) => {
      const k = intervals[t];
      if (at <= x[k] || k === x.length - 1) return y[k];
      return y[k] + (y[k + 1] - y[k]) * ((at - x[k]) / (x[k + 1] - x[k]));
    });
}

/** The not-a-knot cubic spline, which needs four points. */
export function cubicResampler(x: Float64Array, targets: Float64Array): Resampler {
  const intervals = Int32Array.from(targets, (at) => intervalOf(x, at));
  return (y) => {
    const slopes = splineSlopes(x, y);
    return targets.map((at, t) => {
      const k = intervals[t];
      if (at <= x[k] || k === x.length - 1) return y[k];
      const h = x[k + 1] - x[k], u = (at - x[k]) / h, rise = y[k + 1] - y[k];
      return y[k] + u * rise + u * (1 - u) * ((slopes[k] * h - rise) * (1 - u) - (slopes[k + 1] * h - rise) * u);
    });
  };
}

function splineSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const last = x.length - 1, upper = new Float64Array(last + 1), slopes = new Float64Array(last + 1);
  const h = (k: number) => x[k + 1] - x[k], secant = (k: number) => (y[k + 1] - y[k]) / h(k);
  const endCondition = (outer: number, inner: number) =>
    ((3 * h(outer) + 2 * h(inner)) * h(inner) * secant(outer) + h(outer) ** 2 * secant(inner)) / (h(outer) + h(inner));
  upper[0] = (h(0) + h(1)) / h(1);
  slopes[0] = endCondition(0, 1) / h(1);
  for (let k = 1; k < last; k++) {
    const diagonal = 2 * (h(k - 1) + h(k)) - h(k) * upper[k - 1];
    upper[k] = h(k - 1) / diagonal;
    slopes[k] = (3 * (h(k) * secant(k - 1) + h(k - 1) * secant(k)) - h(k) * slopes[k - 1]) / diagonal;
  }
  const lower = h(last - 1) + h(last - 2);
  slopes[last] = (endCondition(last - 1, last - 2) - lower * slopes[last - 1]) /
    (h(last - 2) - lower * upper[last - 1]);
  for (let k = last - 1; k >= 0; k--) slopes[k] -= upper[k] * slopes[k + 1];
  return slopes;
}

/** Resamples re, im pairs by their real and imaginary parts. */
export function resampleRectangular(pairs: Float64Array, resample: Resampler): Float64Array {
  const part = (offset: number) => new Float64Array(pairs.length / 2).map((_, k) => pairs[2 * k + offset]);
  const re = resample(part(0)), im = resample(part(1));
  return new Float64Array(2 * re.length).map((_, k) => (k & 1 ? im : re)[k >> 1]);
}

/** Resamples re, im pairs along straight lines in magnitude and phase. A zero takes the phase of its neighbour. */
export function resamplePolar(pairs: Float64Array, x: Float64Array, targets: Float64Array): Float64Array {
  const steps = phaseSteps(x, pairs);
  const result = new Float64Array(2 * targets.length);
  targets.forEach((at, target) => {
    const k = intervalOf(x, at);
    if (at <= x[k] || k === x.length - 1) {
      result.set(pairs.subarray(2 * k, 2 * k + 2), 2 * target);
      return;
    }
    const share = (at - x[k]) / (x[k + 1] - x[k]);
    const from = pairAt(pairs, k);
    const to = pairAt(pairs, k + 1);
    const start = isNegligible(pairs, k, k + 1) ? to : from;
    const phase = Math.atan2(start.im, start.re) + share * steps[k];
    const size = abs(from) + share * (abs(to) - abs(from));
    result[2 * target] = size * Math.cos(phase);
    result[2 * target + 1] = size * Math.sin(phase);
  });
  return result;
}

/** One of the `entries` pairs of each record, as re, im pairs. */
export function entryPairs(records: Float64Array, entries: number, entry: number): Float64Array {
  const pairs = new Float64Array(records.length / entries);
  for (let k = 0, from = 2 * entry; k < pairs.length; k += 2, from += 2 * entries) {
    pairs[k] = records[from];
    pairs[k + 1] = records[from + 1];
  }
  return pairs;
}

/** Applies `each` to the course of every one of the `entries` pairs of a record. */
export function resampleRecords(
  records: Float64Array,
  entries: number,
  each: (pairs: Float64Array) => Float64Array,
): Float64Array {
  let result: Float64Array | undefined;
  for (let entry = 0; entry < entries; entry++) {
    const pairs = each(entryPairs(records, entries, entry));
    result ??= new Float64Array(pairs.length * entries);
    for (let k = 0, to = 2 * entry; k < pairs.length; k += 2, to += 2 * entries) {
      result[to] = pairs[k];
      result[to + 1] = pairs[k + 1];
    }
  }
  return result!;
}
