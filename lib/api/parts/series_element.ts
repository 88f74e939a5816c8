import { type ElementOptions, seriesElement as seriesElementNetwork } from "../../network/elements.ts";
import type { Network } from "../../network/types.ts";
import { type Sweep, withoutFrame } from "./sweep.ts";

/**
 * Makes a resistor, an inductor and a capacitor in series between two ports: Z = R + jωL + 1/(jωC).
 * A part that is left out is absent. With a capacitor, the element is an open at DC.
 *
 * @param sweep A list of Hz, or a source whose frequencies are taken.
 * @param options The parts in ohms, henries and farads, and the reference (50 Ω).
 * @returns A two-port Network of S.
 * @throws {RangeError} If a value is negative or no number, or the files of a batch have different frequencies.
 * @throws {TypeError} If no part is given.
 * @example 100 Ω in a 50 Ω line halves the voltage
 * ```ts
 * import assert from "node:assert/strict";
 * import { seriesElement, toFrame } from "@kzk/touchstone";
 *
 * const resistor = seriesElement([1e9], { resistance: 100 });
 * assert.equal(toFrame(resistor).getColumn("re").get(2), 0.5);
 * ```
 */
export function seriesElement(sweep: Sweep, options: ElementOptions): Network {
  return seriesElementNetwork(withoutFrame(sweep), options);
}
