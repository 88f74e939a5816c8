// Simulated parts, by their closed forms. A complex number is [re, im].
import { sampled } from "../support/circuits.ts";
import { minus, over, plus, times } from "../support/phasors.ts";

export const omega = (frequency) => 2 * Math.PI * frequency;
export const inverse = (value) => over([1, 0], value);
export const tunedFrequency = (henries, farads) => 1 / (2 * Math.PI * Math.sqrt(henries * farads));

/** The impedance of R, L and C in series. */
export function seriesTuned(ohms, henries, farads) {
  return (frequency) => [ohms, omega(frequency) * henries - 1 / (omega(frequency) * farads)];
}

/** The impedance of R, L and C in parallel. */
export function parallelTuned(ohms, henries, farads) {
  return (frequency) => inverse([1 / ohms, omega(frequency) * farads - 1 / (omega(frequency) * henries)]);
}

export function onePort(frequencies, impedanceAt, reference = 50) {
  return sampled(frequencies, (frequency) => {
    const impedance = impedanceAt(frequency);
    return [over(minus(impedance, [reference, 0]), plus(impedance, [reference, 0]))];
  }, { references: [reference] });
}

/** A part between two ports, with pads of 0.3 pF and 0.8 pF to ground. */
export function betweenPads(frequencies, impedanceAt, references) {
  return sampled(frequencies, (frequency) => {
    const part = inverse(impedanceAt(frequency));
    const across = times(part, [-1, 0]);
    const withPad = (farads) => plus(part, [0, omega(frequency) * farads]);
    return [withPad(0.3e-12), across, across, withPad(0.8e-12)];
  }, { parameter: "Y", references });
}

/** A part to ground, behind leads of 0.2 nH and 0.5 nH. */
export function behindLeads(frequencies, impedanceAt, references) {
  return sampled(frequencies, (frequency) => {
    const part = impedanceAt(frequency);
    const withLead = (henries) => plus(part, [0.02, omega(frequency) * henries]);
    return [withLead(0.2e-9), part, part, withLead(0.5e-9)];
  }, { parameter: "Z", references });
}
