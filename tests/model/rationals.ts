// Small models in pole-residue form, written in Hz.
import { steps } from "../support/networks.ts";

export const TURN = 2 * Math.PI;

/** A model from terms { pole, residues }, which are [re, im] in Hz. */
export function rationalOf(constant, terms) {
  const ports = Math.sqrt(constant.length);
  return {
    ports,
    references: steps(50, 25, ports),
    poles: terms.map(({ pole }) => ({ re: TURN * pole[0], im: TURN * pole[1] })),
    residues: Float64Array.from(terms.flatMap(({ residues }) => residues.flat()), (value: number) => TURN * value),
    constant: Float64Array.from(constant),
  };
}

/** The term peak/(1 + jQ(f/f₀ − f₀/f)), with a real peak for each entry. */
export function resonance(centre, quality, peaks) {
  const damping = centre / (2 * quality);
  const ringing = Math.sqrt(centre ** 2 - damping ** 2);
  return { pole: [-damping, ringing], residues: peaks.map((peak) => [peak * damping, peak * damping ** 2 / ringing]) };
}

/** Where such a term, alone, has the size 1. */
export function unitFrequencies(centre, quality, peak) {
  const half = Math.sqrt(peak ** 2 - 1) / (2 * quality);
  return [centre * (Math.hypot(1, half) - half), centre * (Math.hypot(1, half) + half)];
}

/** The term height/(1 + jf/corner), with a height for each entry. */
export function lowPass(corner, heights) {
  return { pole: [-corner, 0], residues: heights.map((height) => [height * corner, 0]) };
}
