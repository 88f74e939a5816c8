// From the poles that the search found to a model in rad/s.
import { type Complex, times } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import type { Network } from "../../network/types.ts";
import { isPair, type RationalModel } from "../rational.ts";
import { firstColumns } from "./basis.ts";
import { type Fit, solveCoefficients } from "./residues.ts";
import type { Samples } from "./samples.ts";

/** A response of size 1 everywhere outside the band costs as much as this share of the fit's error. */
const OUTER_COST = 0.1;
/** The frequencies above the band at which the response is held small, in units of the highest. */
const FREQUENCIES_ABOVE = indices(32).map((step) => 1 + 0.02 * 1.5 ** step);

/**
 * Fits the residues to every point. Light rows outside the band pull the response there towards zero, so that large
 * terms which cancel in the band are not bought for a tiny gain.
 */
export function finishFit({ poles, error }: Fit, samples: Samples, network: Network): RationalModel {
  const outer = outerFrequencies(poles, samples.frequencies[0]);
  const outerWeight = OUTER_COST * error * Math.sqrt(samples.frequencies.length / outer.length);
  const frequencies = Float64Array.from([...samples.frequencies, ...outer]);
  const weights = frequencies.map((_, point) => samples.weights[point] ?? outerWeight);
  return toRational(poles, solveCoefficients(poles, { ...samples, frequencies, weights }), network);
}

function outerFrequencies(poles: readonly Complex[], lowest: number): number[] {
  const resonances = poles.map(({ im }) => im).filter((frequency) => frequency < lowest || frequency > 1);
  return [...new Set([...resonances, ...FREQUENCIES_ABOVE])];
}

function toRational(poles: readonly Complex[], coefficients: Float64Array[], network: Network): RationalModel {
  const { ports, references, frequencies } = network;
  const unit = 2 * Math.PI * frequencies[frequencies.length - 1];
  const residues = new Float64Array(2 * poles.length * coefficients.length);
  for (const [index, first] of firstColumns(poles).entries()) {
    for (const [entry, own] of coefficients.entries()) {
      const position = 2 * (index * coefficients.length + entry);
      residues[position] = unit * own[first];
      if (isPair(poles[index])) residues[position + 1] = unit * own[first + 1];
    }
  }
  const constant = Float64Array.from(coefficients, (own) => own[own.length - 1]);
  return { ports, references, poles: poles.map((pole) => times(pole, unit)), residues, constant };
}
