import { extendBothEnds } from "../matrix/predict.ts";

/** The most echoes that the prediction follows. */
export const PREDICTION_ORDER = 100;
/** The most points of a series that is predicted as one. */
const MOST_SERIES_POINTS = 512;

/**
 * Continues re, im pairs at even steps by `added` points at each end.
 *
 * On a dense sweep, neighbouring points span too little of the band to tell echoes apart. So the points are dealt out
 * in turn to several series, each of which spans the whole band and is continued by itself.
 */
export function extendBand(pairs: Float64Array, added: number): Float64Array {
  const count = pairs.length / 2;
  const stride = Math.ceil(count / MOST_SERIES_POINTS);
  const extended = new Float64Array(2 * (count + 2 * added));
  for (let first = 0; first < stride; first++) {
    const series = new Float64Array(2 * Math.ceil((count - first) / stride));
    for (let index = 0; 2 * index < series.length; index++) {
      copyPair(pairs, first + index * stride, series, index);
    }

    const before = Math.floor((added + first) / stride);
    const after = Math.ceil((count + added - first) / stride) - series.length / 2;
    const longer = extendBothEnds(series, before, after, PREDICTION_ORDER);
    for (let index = 0; 2 * index < longer.length; index++) {
      copyPair(longer, index, extended, added + first + (index - before) * stride);
    }
  }
  return extended;
}

function copyPair(source: Float64Array, from: number, target: Float64Array, to: number): void {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}
