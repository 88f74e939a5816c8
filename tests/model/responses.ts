// Simulated responses for the steps of a fit, on frequencies that end at 1.
import { steps } from "../support/networks.ts";
import { delayed, over, plus, times } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

export const sweepOf = (points) => steps(1, 1, points).map((step) => step / points);
export const partsOf = (poles) => poles.flatMap(({ re, im }) => [re, im]);
export const rising = (poles) => poles.toSorted((left, right) => left.im - right.im);

/** Samples of some functions of frequency. */
export function samplesFrom(frequencies, functions, weights = frequencies.map(() => 1)) {
  const weighted = (valueAt) => frequencies.flatMap((at, point) => times(valueAt(at), [weights[point], 0]));
  return {
    frequencies: Float64Array.from(frequencies),
    weights: Float64Array.from(weights),
    responses: functions.map((valueAt) => Float64Array.from(weighted(valueAt))),
  };
}

/** r/(s − p), and its conjugate term if the pole is complex. */
export function term(residue, { re, im }, frequency) {
  const upper = over(residue, [-re, frequency - im]);
  return im === 0 ? upper : plus(upper, over([residue[0], -residue[1]], [-re, frequency + im]));
}

export const PAIR = { re: -0.05, im: 0.6 };
export const REAL_POLE = { re: -0.3, im: 0 };
export const EXACT = [
  (at) => [term([0.02, -0.01], PAIR, at), term([0.1, 0], REAL_POLE, at), [0.2, 0]].reduce(plus),
  (at) => [term([-0.01, 0.03], PAIR, at), term([-0.05, 0], REAL_POLE, at), [-0.1, 0]].reduce(plus),
];

export function noise(rms, seed) {
  const random = seeded(seed);
  return () => [random() - 0.5, random() - 0.5].map((part) => part * rms * Math.sqrt(6));
}

export const sumOf = (...functions) => (at) => functions.map((valueAt) => valueAt(at)).reduce(plus);
export const resonance = (height, pole) => (at) => term([-height * pole.re, 0], pole, at);
/** A wave that turns clockwise by so many half turns for each unit of frequency. */
export const turning = (height, halfTurns) => (at) => delayed(height, halfTurns / 2, at);
