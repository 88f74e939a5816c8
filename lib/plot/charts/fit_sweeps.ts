// The frequencies at which a model is drawn. An even sweep alone would step over a sharp resonance.
import { indices } from "../../matrix/indices.ts";
import type { RationalModel } from "../../model/rational.ts";
import type { Domain } from "../chart.ts";

const STEPS = 500;
/** Where each resonance is sampled, in half-widths from its centre. */
const ROUND_A_POLE = [-2, -1, -0.5, 0, 0.5, 1, 2];

export function evenSweep([low, high]: Domain): number[] {
  return indices(STEPS + 1).map((step) => low + (high - low) * step / STEPS);
}

export function logarithmicSweep([low, high]: Domain): number[] {
  return indices(STEPS + 1).map((step) => low * (high / low) ** (step / STEPS));
}

/** The given frequencies and some round each pole, as far as they lie in the domain: ascending, and each once. */
export function withResonances({ poles }: RationalModel, given: readonly number[], [low, high]: Domain): Float64Array {
  const nearPoles = poles.flatMap(({ re, im }) => ROUND_A_POLE.map((offset) => (im + offset * re) / (2 * Math.PI)));
  const inDomain = [low, ...given, ...nearPoles, high].filter((frequency) => frequency >= low && frequency <= high);
  return Float64Array.from(new Set(inDomain)).sort();
}
