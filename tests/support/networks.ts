import { createNetwork } from "../../lib/core.ts";
import { assertAlmostEquals, assertEquals } from "./assert.ts";
import { delayed, minus, over } from "./phasors.ts";
import { seeded } from "./random.ts";

/** Options that drop every warning. */
export const quiet = { onWarning() {} };

/** Gives what `work` returns, and the warnings that it sent to the options that it was given. */
export function listen(work) {
  const warnings = [];
  const result = work({ onWarning: (warning) => warnings.push(warning) });
  return { result, warnings, codes: warnings.map(({ code }) => code) };
}

/** Equal to within `tolerance` times the largest expected value, or times 1 if that is 0. */
export function assertClose(actual, expected, tolerance = 1e-12, message = "") {
  assertEquals(actual.length, expected.length, `${message} ${actual.length} numbers, and not ${expected.length}`);
  const largest = Array.from(expected as number[]).reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  for (let index = 0; index < expected.length; index++) {
    assertAlmostEquals(actual[index], expected[index], tolerance * largest, `${message} [${index}]`);
  }
}

/** Real numbers as re, im pairs. */
export const real = (...values) => values.flatMap((value) => [value, 0]);
export const steps = (start, step, count) => Array.from({ length: count }, (_, index) => start + index * step);
export const withoutComments = (text) => text.replace(/^!.*\n/gm, "");
export const column = (frame, name) => frame.getColumn(name).toArray();

/** A network of real entries, the same at each frequency. */
export function fixed(parameter, entries, references: number | number[] = 50, frequencies = [1e9]) {
  const values = frequencies.flatMap(() => real(...entries));
  return createNetwork({ parameter, frequencies, values, references });
}

/** A matched pad on 50 Ω. */
export function attenuator(decibels, frequencies?) {
  const transmission = 10 ** (-decibels / 20);
  return fixed("S", [0, transmission, transmission, 0], 50, frequencies);
}

/** A lossless line of `ohms` between 50 Ω ports, by its closed form, behind a matched lead of `lead` seconds. */
export function line(frequencies, ohms, delay, lead = 0) {
  const rho = (ohms - 50) / (ohms + 50);
  const values = frequencies.flatMap((frequency) => {
    const wave = (size, seconds) => delayed(size, seconds, frequency);
    // Dividing by this sums the echoes between the two ends of the line.
    const echoes = minus([1, 0], wave(rho * rho, 2 * delay));
    const reflectionAfter = (seconds) => over(minus(wave(rho, seconds), wave(rho, seconds + 2 * delay)), echoes);
    const transmission = over(wave(1 - rho * rho, delay + lead), echoes);
    return [...reflectionAfter(2 * lead), ...transmission, ...transmission, ...reflectionAfter(0)];
  });
  return createNetwork({ parameter: "S", frequencies, values });
}

/** Well-conditioned S, asymmetric and complex, with unequal references. `fields` replace those of the result. */
export function randomNetwork(seed, ports, fields = {}, points = 5) {
  const random = seeded(seed);
  const randomPart = () => (random() - 0.5) * 1.1 / Math.sqrt(ports);
  // From 20 to 120 Ω in eighths, which are exact both in binary and in decimal.
  const randomReference = () => 20 + Math.round(800 * random()) / 8;
  return createNetwork({
    parameter: "S",
    frequencies: steps(1e9, 1e8, points),
    values: Array.from({ length: 2 * ports * ports * points }, randomPart),
    references: Array.from({ length: ports }, randomReference),
    ...fields,
  });
}
