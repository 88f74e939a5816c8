// The data as the fit sees it: real vectors, on frequencies that are divided by the highest.
import type { Complex } from "../../matrix/complex.ts";
import { entryPairs } from "../../matrix/entry_pairs.ts";
import { indices } from "../../matrix/indices.ts";
import type { Network } from "../../network/types.ts";

/** Some functions of frequency, which are to share their poles. */
export interface Samples {
  /** Divided by the highest. Poles are in the same unit. */
  readonly frequencies: Float64Array;
  /** How much each point counts. The responses are already multiplied by it. */
  readonly weights: Float64Array;
  /** Each has a re, im pair for each point. */
  readonly responses: readonly Float64Array[];
}

/** One response for each entry of the matrix, by row and then column. */
export function samplesOf({ frequencies, values, ports }: Network): Samples {
  const entries = ports * ports;
  const highest = frequencies[frequencies.length - 1];
  const responses = indices(entries).map((entry) => entryPairs(values, entries, entry));
  return {
    frequencies: frequencies.map((frequency) => frequency / highest),
    weights: new Float64Array(frequencies.length).fill(1),
    responses,
  };
}

/** The first point at or above a frequency, or else the last point. */
export function pointAt(frequencies: Float64Array, frequency: number): number {
  let low = 0;
  let high = frequencies.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (frequencies[middle] < frequency) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * About `count` evenly spread points, and those on the peak and the flanks of each pole that is too sharp for them.
 * Each is weighted by the number of points that it stands for.
 */
export function thinSamples(samples: Samples, count: number, poles: readonly Complex[]): Samples {
  const { frequencies } = samples;
  const last = frequencies.length - 1;
  const stride = last / (count - 1);
  if (stride <= 1) return samples;

  const chosen = new Set(indices(count).map((index) => Math.round(index * stride)));
  for (const { re, im } of poles) {
    const [below, peak, above] = [im + re, im, im - re].map((frequency) => pointAt(frequencies, frequency));
    if (above - below >= stride) continue;
    chosen.add(Math.max(0, below - 1)).add(peak).add(Math.min(last, above + 1));
  }

  const points = [...chosen].sort((a, b) => a - b);
  const weights = Float64Array.from(points, (_, index) => {
    const span = (points[index + 1] ?? last + 1) - (points[index - 1] ?? -1);
    return Math.sqrt(span / 2);
  });
  const thin = (response: Float64Array) =>
    new Float64Array(2 * points.length).map((_, row) => {
      const index = Math.floor(row / 2);
      return weights[index] * response[2 * points[index] + row % 2];
    });
  return {
    frequencies: Float64Array.from(points, (point) => frequencies[point]),
    weights,
    responses: samples.responses.map(thin),
  };
}
