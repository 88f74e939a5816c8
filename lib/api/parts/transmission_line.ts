import {
  transmissionLine as transmissionLineNetwork,
  type TransmissionLineOptions,
} from "../../network/transmission_line.ts";
import type { Network } from "../../network/types.ts";
import { type Sweep, withoutFrame } from "./sweep.ts";

/**
 * Makes a uniform line of a real impedance. A wave on it is multiplied by e^(−jωτ − (1 + j)α), where τ is the delay and
 * α is the loss in nepers, which grows as √f. So each dB of loss adds 6.6° of lag, as the skin effect does, and the
 * line is causal. At DC it is a plain wire.
 *
 * @param sweep A list of Hz, or a source whose frequencies are taken.
 * @param options The impedance in ohms, the delay in seconds, the loss in dB at 1 GHz, and the reference (50 Ω).
 * @returns A two-port Network of S.
 * @throws {RangeError} If a value is negative or no number, or the files of a batch have different frequencies.
 * @throws {TypeError} If there is no delay.
 * @example A quarter wave of 100 Ω matches 200 Ω to 50 Ω
 * ```ts
 * import assert from "node:assert/strict";
 * import { toFrame, transmissionLine } from "@kzk/touchstone";
 *
 * const line = transmissionLine([1e9], { impedance: 100, delay: 250e-12, reference: [50, 200] });
 * assert.ok(toFrame(line).getColumn("db").get(0) < -200);
 * ```
 */
export function transmissionLine(sweep: Sweep, options: TransmissionLineOptions): Network {
  return transmissionLineNetwork(withoutFrame(sweep), options);
}
