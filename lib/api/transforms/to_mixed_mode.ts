import type { Source } from "../../frame/polars.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { toMixedMode as toMixedModeNetwork } from "../../network/mixed_mode.ts";
import type { PortId } from "../../network/port_index.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Gives differential and common modes, in the order all D, all C, then the ports in no pair: Sₘₘ = W S Wᵀ, where the
 * rows of W are (1, ∓1)/√2. Each pair is `[plus, minus]`. A differential mode refers to 2R ohms and a common mode to R/2.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param pairs The two ports of each pair, by number from 1 or by name.
 * @param options Where warnings and progress go.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If the two ports of a pair have different references, or the source is mixed-mode already.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, toMixedMode } from "@kzk/touchstone";
 *
 * const pair = toMixedMode(await readTouchstone("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.equal(pair.getColumn("entry").get(4), "SDD21");
 * ```
 */
export function toMixedMode<T extends Source>(
  source: T,
  pairs: readonly (readonly PortId[])[],
  options: ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => toMixedModeNetwork(network, pairs, own));
}
