import { ownFrame } from "../../frame/own_frame.ts";
import type { Source } from "../../frame/polars.ts";
import { rescale } from "../../frame/rescale.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { isNetwork } from "../../network/network.ts";
import { chosenScaling, normalize as normalizeNetwork, type NormalizeOptions } from "../../network/normalize.ts";
import { shown } from "../../notebook/show_frame.ts";
import type { SameKind } from "../for_each_file.ts";

/**
 * Makes the values dimensionless: zᵢⱼ = zᵘᵢⱼ / √(rᵢrⱼ) and yᵢⱼ = yᵘᵢⱼ √(rᵢrⱼ). S and T come back as they are.
 * A frame may be any subset of rows, and keeps every column.
 *
 * @param source A Network or a frame.
 * @param options The convention for H and G.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If the ports have a field solver's impedances.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, normalize, readTouchstone } from "@kzk/touchstone";
 *
 * const z = normalize(convert(await readTouchstone("fixtures/pad_50_75.s2p"), "Z"));
 * assert.equal(z.getColumn("re").get(0).toFixed(9), Math.sqrt(3).toFixed(9));
 * ```
 */
export function normalize<T extends Source>(source: T, options: NormalizeOptions = {}): SameKind<T> {
  if (isNetwork(source)) return normalizeNetwork(source, options) as SameKind<T>;
  checkOptions(options, ["hybridScaling"]);
  return shown(rescale(ownFrame(source), { normalized: true, hybridScaling: chosenScaling(options) })) as SameKind<T>;
}
