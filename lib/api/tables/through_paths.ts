import { throughPathColumns } from "../../analysis/through_paths.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Finds which port leads to which: `from_port`, `to_port` and `db`. Each path comes once, from the lower port.
 *
 * `db` is a mean over the sweep, in the stronger direction: 10 log₁₀(Σ wₖ |Sᵢⱼ(fₖ)|² / Σ wₖ), with wₖ = 1/k at the k-th
 * point. So low frequencies count most, where crosstalk is least. Points that are NaN are left out. For one band or one
 * frequency, call {@linkcode selectBand} first.
 *
 * Each port's strongest path is listed, unless it is 20 dB below the strongest of all, or 10 dB below another path of
 * its other end. Named ports add `from_name` and `to_name`. In mixed mode a port is a matrix index, as in
 * {@linkcode selectPorts}, and `from_mode` and `to_mode` say which mode it is.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options Where warnings and progress go.
 * @returns A row for each file and path. A one-port has none.
 * @throws {RangeError} If a frame does not hold whole matrices.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, throughPaths } from "@kzk/touchstone";
 *
 * const lanes = throughPaths(await readTouchstone("fixtures/coupled_pair.s4p"));
 * assert.deepEqual(lanes.select("from_port", "to_port").rows(), [[1, 2], [3, 4]]);
 * ```
 */
export function throughPaths(source: Source, options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  return tabulate(source, options, (dataset, own) => throughPathColumns(dataset.network(), own));
}
