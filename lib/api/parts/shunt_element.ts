import { type ElementOptions, shuntElement as shuntElementNetwork } from "../../network/elements.ts";
import type { Network } from "../../network/types.ts";
import { type Sweep, withoutFrame } from "./sweep.ts";

/**
 * Makes a branch from a through line to ground. Its parts are in series with each other: Z = R + jωL + 1/(jωC).
 * A part that is left out is absent. For parts in parallel, cascade one element for each.
 *
 * @param sweep A list of Hz, or a source whose frequencies are taken.
 * @param options The parts in ohms, henries and farads, and the reference (50 Ω).
 * @returns A two-port Network of S.
 * @throws {RangeError} If a value is negative or no number, or the files of a batch have different frequencies.
 * @throws {TypeError} If no part is given.
 * @example An inductor to ground is a short at DC
 * ```ts
 * import assert from "node:assert/strict";
 * import { shuntElement, toFrame } from "@kzk/touchstone";
 *
 * const choke = shuntElement([0, 1e9], { inductance: 10e-9 });
 * assert.equal(toFrame(choke).getColumn("re").get(0), -1);
 * ```
 */
export function shuntElement(sweep: Sweep, options: ElementOptions): Network {
  return shuntElementNetwork(withoutFrame(sweep), options);
}
