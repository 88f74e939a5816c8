// Simulated responses, from closed forms. A response is a function from Hz to [re, im].
import { createNetwork } from "../../mod.ts";
import { steps } from "../support/networks.ts";
import { plus, polar } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

export const delayed = (height, seconds) => (f) => polar(height, -360 * f * seconds);
export const sumOf = (...responses) => (f) => responses.map((response) => response(f)).reduce(plus);

/** Adds noise with this standard deviation to both parts. */
export function noisy(response, deviation, seed = 1) {
  const random = seeded(seed);
  return (f) => response(f).map((part) => part + deviation * Math.sqrt(12) * (random() - 0.5));
}

export function onePort(frequencies, response) {
  return createNetwork({ parameter: "S", frequencies, values: frequencies.flatMap((f) => response(f)) });
}

export function logarithmic(first, last, count) {
  return steps(0, 1 / (count - 1), count).map((share) => first * (last / first) ** share);
}
