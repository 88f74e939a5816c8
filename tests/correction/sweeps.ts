// Small sweeps for the tests of this folder, and what a function says about them.
import { createNetwork } from "../../lib/network/create_network.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { listen, steps } from "../support/networks.ts";

export const ZERO = [0, 0];

/** Even frequencies, as a Network holds them. */
export const sweepOf = (start, step, count) => Float64Array.from(steps(start, step, count));

/** The re, im pairs of `valueAt(frequency, point)`. */
export const pairsOver = (frequencies, valueAt) =>
  Float64Array.from(Array.from(frequencies, valueAt).flat() as number[]);

/** Noise data, for a two-port whose sweep has 1 GHz. */
export const NOISE = { frequencies: [1e9], nfMinDb: [1], gammaOpt: [0.2, 0.1], rn: [10], reference: 50 };

export function assertSilent(work) {
  assertEquals(listen(work).warnings.map(({ message }) => message), []);
}

/** `work` gives one warning, with this code and all these parts in its text. */
export function assertWarns(work, code, ...parts) {
  const { codes, warnings } = listen(work);
  assertEquals(codes, [code]);
  for (const part of parts) assertStringIncludes(warnings[0].message, part);
}

/** The codes that `work` sends to `onWarning`. It fails if any warning goes to the console instead. */
export function codesWithNonePrinted(work) {
  const printed = [];
  const { warn } = console;
  console.warn = (text) => printed.push(text);
  try {
    const { codes } = listen(work);
    assertEquals(printed, []);
    return codes;
  } finally {
    console.warn = warn;
  }
}

/** The same network, with NaN in the first entry of its second point. */
export function withNaN(network) {
  return createNetwork({ ...network, values: network.values.with(2 * network.ports ** 2, NaN) });
}
