import { gainColumns, type GainOptions } from "../../analysis/gain.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the power gains of a two-port, in dB, at each `frequency` (Hz):
 *
 * - `transducer_db`: |S₂₁|² (1 − |Γs|²)(1 − |Γl|²) / |(1 − S₁₁Γs)(1 − S₂₂Γl) − S₁₂S₂₁ΓsΓl|²;
 * - `max_available_db`: |S₂₁/S₁₂| (K − √(K² − 1)), or NaN where the device is not unconditionally stable;
 * - `max_stable_db`: |S₂₁/S₁₂|;
 * - `unilateral_db`: Mason's U = |S₂₁/S₁₂ − 1|² / (2K|S₂₁/S₁₂| − 2 Re(S₂₁/S₁₂)), or NaN where U is negative.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options The source and load impedances, for the transducer gain.
 * @returns A row for each file and frequency.
 * @throws {RangeError} If the source is not a two-port.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { gain, parseTouchstone } from "@kzk/touchstone";
 *
 * assert.equal(gain(parseTouchstone("# GHz S RI R 50\n1 0 0 10 0 0.01 0 0 0")).toRecords()[0].transducer_db, 20);
 * ```
 */
export function gain(source: Source, options: GainOptions = {}): Frame {
  checkOptions(options, ["sourceImpedance", "loadImpedance"]);
  return tabulate(source, options, (dataset, own) => gainColumns(dataset.network(), own));
}
