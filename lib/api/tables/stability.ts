import { stabilityColumns } from "../../analysis/stability.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives three dimensionless measures of a two-port at each `frequency` (Hz): `delta` = |Δ| = |S₁₁S₂₂ − S₁₂S₂₁|,
 * `k_factor` = (1 − |S₁₁|² − |S₂₂|² + |Δ|²) / 2|S₁₂S₂₁| and `mu` = (1 − |S₁₁|²) / (|S₂₂ − ΔS₁₁*| + |S₁₂S₂₁|).
 * The device is unconditionally stable where `mu` > 1.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options Where warnings and progress go.
 * @returns A row for each file and frequency.
 * @throws {RangeError} If the source is not a two-port.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, stability } from "@kzk/touchstone";
 *
 * const [pad] = stability(parseTouchstone("# GHz S RI R 50\n1 0 0 0.5 0 0.5 0 0 0")).toRecords();
 * assert.deepEqual([pad.k_factor, pad.delta, pad.mu], [2.125, 0.25, 4]);
 * ```
 */
export function stability(source: Source, options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  return tabulate(source, options, (dataset, own) => stabilityColumns(dataset.network(), own));
}
