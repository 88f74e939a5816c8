// Keeps a model small outside the band. Otherwise a fit may use large terms that cancel only inside the band, and such
// a model is hard to make passive.
import type { Complex } from "../../matrix/complex.ts";
import { indices, padded } from "../../matrix/indices.ts";
import { pointAt, type Samples } from "./samples.ts";

/** In units of the highest frequency. */
const FREQUENCIES_ABOVE = indices(24).map((step) => 1 + 0.02 * 1.6 ** step);
/** In units of the lowest frequency. */
const FREQUENCIES_BELOW = [0, 0.3, 0.6, 0.8];

/**
 * Adds points of low weight at which each response is zero: outside the band, and on resonances between two points.
 *
 * @param cost The RMS error in the band that counts as much as a response of size 1 everywhere outside it.
 */
export function withOuterPoints(samples: Samples, poles: readonly Complex[], cost: number): Samples {
  const { frequencies, weights, responses } = samples;
  const below = frequencies[0] > 0 ? FREQUENCIES_BELOW.map((share) => share * frequencies[0]) : [];
  const resonances = poles.filter((pole) => isUnseen(pole, frequencies)).map(({ im }) => im);
  const outer = [...new Set([...below, ...FREQUENCIES_ABOVE, ...resonances])];

  const innerWeight = weights.reduce((sum, weight) => sum + weight ** 2, 0);
  const outerWeight = cost * Math.sqrt(innerWeight / outer.length);
  const count = frequencies.length + outer.length;
  return {
    frequencies: Float64Array.from([...frequencies, ...outer]),
    weights: padded(weights, count).fill(outerWeight, frequencies.length),
    responses: responses.map((response) => padded(response, 2 * count)),
  };
}

/** Whether the peak of a pole's resonance has no point on it. */
function isUnseen({ re, im }: Complex, frequencies: Float64Array): boolean {
  const above = pointAt(frequencies, im);
  const neighbours = [frequencies[above], frequencies[Math.max(0, above - 1)]];
  return neighbours.every((frequency) => Math.abs(frequency - im) > Math.abs(re));
}
