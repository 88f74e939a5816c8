// Linear prediction continues a sum of complex exponentials. With Burg's filter it cannot grow without bound.
// All sequences are re, im pairs, at even steps.
import { burgFilter } from "./burg_filter.ts";
import { pairAt, setPair } from "./complex.ts";
import { gather, indices } from "./indices.ts";

/** The most exponentials that are fitted, unless the caller says otherwise. */
const MOST_EXPONENTIALS = 48;
/** The most samples that they are fitted to. */
const MOST_SAMPLES = 1024;

/** Gives the `count` samples after a sequence. At most `order` exponentials are fitted. */
export function predictForward(pairs: Float64Array, count: number, order = MOST_EXPONENTIALS): Float64Array {
  if (count === 0) return new Float64Array(0);
  const known = pairs.subarray(-2 * MOST_SAMPLES);
  const knownCount = known.length / 2;
  const fitted = burgFilter(known, Math.min(order, knownCount / 2));
  // A filter that is too short to predict anything repeats the last sample instead.
  const filter = fitted.length > 2 ? fitted : Float64Array.of(1, 0, -1, 0);

  const samples = new Float64Array(known.length + 2 * count);
  samples.set(known);
  for (let at = known.length; at < samples.length; at += 2) {
    // x[n] = −Σ aᵢ x[n − i], for i from 1.
    let re = 0;
    let im = 0;
    for (let lag = 2; lag < filter.length; lag += 2) {
      re -= filter[lag] * samples[at - lag] - filter[lag + 1] * samples[at - lag + 1];
      im -= filter[lag] * samples[at - lag + 1] + filter[lag + 1] * samples[at - lag];
    }
    samples[at] = re;
    samples[at + 1] = im;
  }
  return samples.slice(known.length);
}

/** Gives the `count` samples before a sequence. At most `order` exponentials are fitted. */
export function predictBackward(pairs: Float64Array, count: number, order = MOST_EXPONENTIALS): Float64Array {
  return reversed(predictForward(reversed(pairs.subarray(0, 2 * MOST_SAMPLES)), count, order));
}

/** The sequence with `before` predicted samples in front of it, and `after` behind it. */
export function extendBothEnds(
  pairs: Float64Array,
  before: number,
  after: number,
  order = MOST_EXPONENTIALS,
): Float64Array {
  const extended = new Float64Array(pairs.length + 2 * (before + after));
  extended.set(predictBackward(pairs, before, order));
  extended.set(pairs, 2 * before);
  extended.set(predictForward(pairs, after, order), 2 * before + pairs.length);
  return extended;
}

function reversed(pairs: Float64Array): Float64Array {
  const result = new Float64Array(pairs.length);
  for (let at = 0; at < pairs.length; at += 2) {
    const mirror = pairs.length - 2 - at;
    result[at] = pairs[mirror];
    result[at + 1] = pairs[mirror + 1];
  }
  return result;
}

/**
 * As {@linkcode extendBothEnds}, for a dense sequence, whose neighbouring samples are too alike to tell exponentials
 * apart. Samples that are `stride` apart form one series, and each series is continued by itself.
 */
export function extendInStrides(
  pairs: Float64Array,
  { before, after, stride }: { before: number; after: number; stride: number },
  order = MOST_EXPONENTIALS,
): Float64Array {
  const count = pairs.length / 2;
  const extended = new Float64Array(2 * (before + count + after));
  for (let first = 0; first < stride; first++) {
    const positions = indices(Math.ceil((count - first) / stride)).map((step) => first + step * stride);
    const ownBefore = Math.floor((before + first) / stride);
    const ownAfter = Math.ceil((count + after - first) / stride) - positions.length;
    const series = extendBothEnds(gather(pairs, positions, 2), ownBefore, ownAfter, order);
    for (let step = 0; 2 * step < series.length; step++) {
      setPair(extended, before + first + (step - ownBefore) * stride, pairAt(series, step));
    }
  }
  return extended;
}
