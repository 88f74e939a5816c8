import type { Source } from "../../frame/polars.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { mergeSweeps as mergeSweepsNetwork } from "../../network/merge_sweeps.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Makes a two-port of the two sweeps of a one-path analyser, between which the device was turned round:
 * S₁₁ = F₁₁, S₂₁ = F₂₁, S₂₂ = R₁₁ and S₁₂ = R₂₁, which have no unit. It applies no error correction.
 *
 * @param forward The sweep with port 1 of the device driven.
 * @param reverse The sweep with the device turned round.
 * @param options Where warnings and progress go.
 * @returns A frame if `forward` is a frame, and a Network otherwise.
 * @throws {RangeError} If a sweep is not a two-port, or the frequencies or the references do not match.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { mergeSweeps, parseTouchstone } from "@kzk/touchstone";
 *
 * const [forward, reverse] = ["0.1 0 0.9", "0.2 0 0.8"].map((data) => parseTouchstone(`# RI\n1 ${data} 0 0 0 0 0`));
 * assert.deepEqual(mergeSweeps(forward, reverse).getColumn("re").toArray(), [0.1, 0.8, 0.9, 0.2]);
 * ```
 */
export function mergeSweeps<T extends Source>(forward: T, reverse: Source, options: ComputeOptions = {}): SameKind<T> {
  return transform(forward, options, (network, own, partner) => mergeSweepsNetwork(network, partner(reverse), own));
}
