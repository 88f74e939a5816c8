import { pairAt, setPair } from "./complex.ts";
import { gather, indices } from "./indices.ts";
import { predictForward } from "./predict.ts";

/**
 * Adds `count` bins to a spectrum. Close neighbours are too alike to tell echoes apart, so each bin is predicted from
 * those that are whole strides below it.
 */
export function extendInStrides(pairs: Float64Array, count: number, stride: number): Float64Array {
  const known = pairs.length / 2;
  const extended = new Float64Array(2 * (known + count));
  extended.set(pairs);
  for (let first = 0; first < stride; first++) {
    const bins = indices(Math.ceil((known + count - first) / stride)).map((step) => first + step * stride);
    const knownBins = bins.filter((bin) => bin < known);
    const addedBins = bins.slice(knownBins.length);
    const predicted = predictForward(gather(pairs, knownBins, 2), addedBins.length);
    addedBins.forEach((bin, position) => setPair(extended, bin, pairAt(predicted, position)));
  }
  return extended;
}
