import type { Source } from "../../frame/polars.ts";
import { type ComputeOptions, convert as convertNetwork } from "../../network/convert.ts";
import type { Parameter } from "../../network/types.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Gives another kind of matrix, in ohms and siemens. From S to Z it is Zᵁ = k (E + S)(E − S)⁻¹ k, with k = diag(√rᵢ).
 * Where the result does not exist, as Z of an ideal thru, it is NaN, and one warning names the frequencies.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param parameter The kind of matrix that is wanted.
 * @param options Where warnings and progress go.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If the kind is H, G, ABCD or T, and the source is not a two-port.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, readTouchstone } from "@kzk/touchstone";
 *
 * const z = convert(await readTouchstone("fixtures/pad_50_75.s2p"), "Z");
 * assert.equal(z.getColumn("re").get(0).toFixed(3), "86.603");
 * ```
 */
export function convert<T extends Source>(source: T, parameter: Parameter, options: ComputeOptions = {}): SameKind<T> {
  return transform(source, options, (network, own) => convertNetwork(network, parameter, own));
}
