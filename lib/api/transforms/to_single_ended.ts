import type { Source } from "../../frame/polars.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { toSingleEnded as toSingleEndedNetwork } from "../../network/mixed_mode.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Undoes `toMixedMode`: S = Wᵀ Sₘₘ W, on R ohms at each port. A single-ended source keeps its ports.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options Where warnings and progress go.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If a mode is missing, or the modes of a pair do not refer to 2R and R/2.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, toMixedMode, toSingleEnded } from "@kzk/touchstone";
 *
 * const pair = toMixedMode(await readTouchstone("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.equal(toSingleEnded(pair).getColumn("entry").get(4), "S21");
 * ```
 */
export function toSingleEnded<T extends Source>(source: T, options: ComputeOptions = {}): SameKind<T> {
  return transform(source, options, (network, own) => toSingleEndedNetwork(network, own));
}
