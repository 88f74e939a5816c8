import { createNetwork } from "../../lib/core.ts";
import { assertAlmostEquals, assertEquals } from "./assert.ts";
import { seeded } from "./random.ts";

export const quiet = { onWarning() {} };

/** Gives what `work` returns, and the warnings that it sent to the options that it was given. */
export function listen(work) {
  const warnings = [], result = work({ onWarning: (warning) => warnings.push(warning) });
  return { result, warnings, codes: warnings.map(({ code }) => code) };
}

/** Equal to within `tolerance` times the largest expected value, or times 1 if that is 0. */
export function assertClose(actual, expected, tolerance = 1e-12, message = "") {
  assertEquals(actual.length, expected.length, `${message} ${actual.length} numbers, and not ${expected.length}`);
  const largest = Array.from(expected as number[]).reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  for (let k = 0; k < expected.length; k++) {
    assertAlmostEquals(actual[k], expected[k], tolerance * largest, `${message} [${k}]`);
  }
}

/** Real numbers as re, im pairs. */
export const real = (...values) => values.flatMap((value) => [value, 0]);
export const steps = (start, step, count) => Array.from({ length: count }, (_, k) => start + k * step);
export const withoutComments = (text) => text.replace(/^!.*\n/gm, "");
export const column = (frame, name) => frame.getColumn(name).toArray();

/** A network of real entries, the same at each frequency. */
export const fixed = (parameter, entries, references: number | number[] = 50, frequencies = [1e9]) =>
  createNetwork({ parameter, frequencies, values: frequencies.flatMap(() => real(...entries)), references });

export const attenuator = (decibels, frequencies?) =>
  fixed("S", [0, 10 ** (-decibels / 20), 10 ** (-decibels / 20), 0], 50, frequencies);

/** A lossless line of `ohms` between 50 Ω ports, by its closed form, behind a matched lead of `lead` seconds. */
export function line(frequencies, ohms, delay, lead = 0) {
  const rho = (ohms - 50) / (ohms + 50);
  const values = frequencies.flatMap((f) => {
    const wave = (size, time) => [size * Math.cos(2 * Math.PI * f * time), -size * Math.sin(2 * Math.PI * f * time)];
    const [c, d] = wave(-rho * rho, 2 * delay).map((x, k) => x + 1 - k);
    const over = ([a, b]) => [(a * c + b * d) / (c * c + d * d), (b * c - a * d) / (c * c + d * d)];
    const echo = (start) =>
      over(wave(rho, start).map((x, k) => x - wave(rho, start + 2 * delay)[k]) as [number, number]);
    const through = over(wave(1 - rho * rho, delay + lead) as [number, number]);
    return [...echo(2 * lead), ...through, ...through, ...echo(0)];
  });
  return createNetwork({ parameter: "S", frequencies, values });
}

/** Well-conditioned S with unequal references. */
export function randomNetwork(seed, ports, more = {}, points = 5) {
  const random = seeded(seed);
  return createNetwork({
    parameter: "S",
    frequencies: steps(1e9, 1e8, points),
    values: Array.from({ length: 2 * ports * ports * points }, () => (random() - 0.5) * 1.1 / Math.sqrt(ports)),
    references: Array.from({ length: ports }, () => 20 + Math.round(800 * random()) / 8),
    ...more,
  });
}
