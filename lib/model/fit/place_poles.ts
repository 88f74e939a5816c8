// Where poles start, where more are added, and where they may not go.
import { abs, type Complex, complex, times } from "../../matrix/complex.ts";
import { largestMagnitude } from "../../matrix/dense/vectors.ts";
import { indices } from "../../matrix/indices.ts";
import { indexOfLargest } from "../../matrix/statistics.ts";
import type { Samples } from "./samples.ts";

/** The real part of a new pair, as a share of its frequency. */
const STARTING_DAMPING = 0.01;
/** Below this share of the largest entry, a phase may be only noise. */
const LEAST_SHARE_WITH_PHASE = 0.05;
/** In units of the highest frequency. */
const FARTHEST_POLE = 1000;
/** The least real part of a pole, as a share of its size. */
const LEAST_DAMPING = 1e-10;
/** The least real part of a pair outside the band, as a multiple of its distance from the band. */
const LEAST_OUTER_DAMPING = 2;

/** The fewest poles that can follow the data's delay: one for each half turn of the phase of any entry. */
export function orderForDelay({ responses }: Samples): number {
  const largestPart = responses.reduce((largest, response) => Math.max(largest, largestMagnitude(response)), 0);
  const lags = responses.map((response) => phaseLag(response, LEAST_SHARE_WITH_PHASE * largestPart));
  return Math.floor(Math.max(0, ...lags) / Math.PI);
}

/** How far the phase turns clockwise, in radians, while the response is larger than `least`. */
function phaseLag(response: Float64Array, least: number): number {
  let lag = 0;
  for (let row = 2; row < response.length; row += 2) {
    const re = response[row - 2] * response[row] + response[row - 1] * response[row + 1];
    const im = response[row - 1] * response[row] - response[row - 2] * response[row + 1];
    if (re * re + im * im > least ** 4) lag += Math.atan2(im, re);
  }
  return lag;
}

/** Pairs that are spread as the points are, be that linearly or by logarithm. An odd order has one real pole. */
export function startingPoles(frequencies: Float64Array, order: number): Complex[] {
  const positive = frequencies.filter((frequency) => frequency > 0);
  const atShare = (share: number) => positive[Math.floor(share * positive.length)];
  const pairCount = Math.floor(order / 2);
  const pairs = indices(pairCount).map((index) => startingPair(atShare((index + 0.5) / pairCount)));
  return order % 2 === 0 ? pairs : [complex(-atShare(0.5)), ...pairs];
}

const startingPair = (frequency: number): Complex => complex(-STARTING_DAMPING * frequency, frequency);

/** New pairs, at the highest peaks of the error. Each keeps the next ones away from its neighbours. */
export function pairsAtPeaks(frequencies: Float64Array, pointErrors: Float64Array, count: number): Complex[] {
  const errors = pointErrors.map((error, point) => frequencies[point] > 0 ? error : -1);
  const reach = Math.floor(errors.length / (8 * count));
  const lowest = frequencies.find((frequency) => frequency > 0)!;
  return indices(count).map(() => {
    const peak = indexOfLargest(errors);
    errors.fill(-1, Math.max(0, peak - reach), peak + reach + 1);
    return startingPair(Math.max(lowest, frequencies[peak]));
  });
}

/** The nearest pole that is stable, is not needlessly far, and makes no sharp resonance where there is no data. */
export function tamePole(pole: Complex, frequencies: Float64Array): Complex {
  const { re, im } = times(pole, Math.min(1, FARTHEST_POLE / abs(pole)));
  const lowest = frequencies.find((frequency) => frequency > 0)!;
  const distanceFromBand = Math.max(0, im - 1, Math.min(im, frequencies[0] - im));
  const leastDamping = Math.max(LEAST_DAMPING * Math.max(im, lowest), LEAST_OUTER_DAMPING * distanceFromBand);
  return complex(-Math.max(Math.abs(re), leastDamping), im);
}
