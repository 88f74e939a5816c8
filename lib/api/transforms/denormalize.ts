import { ownFrame } from "../../frame/own_frame.ts";
import type { Source } from "../../frame/polars.ts";
import { rescale } from "../../frame/rescale.ts";
import { isNetwork } from "../../network/network.ts";
import { denormalize as denormalizeNetwork } from "../../network/normalize.ts";
import { shown } from "../../notebook/show_frame.ts";
import type { SameKind } from "../for_each_file.ts";

/**
 * Gives the values in ohms and siemens: Zᵁ = kZk, or zᵘᵢⱼ = zᵢⱼ √(rᵢrⱼ). A frame may be any subset of rows, and keeps
 * every column.
 *
 * @param source A Network or a frame.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If a frame's columns disagree, as after an edit.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { denormalize, normalize, parseTouchstone } from "@kzk/touchstone";
 *
 * const z = normalize(parseTouchstone("# MHz Z RI R 50\n1 1.5 0"));
 * assert.equal(denormalize(z).getColumn("re").get(0), 75);
 * ```
 */
export function denormalize<T extends Source>(source: T): SameKind<T> {
  if (isNetwork(source)) return denormalizeNetwork(source) as SameKind<T>;
  return shown(rescale(ownFrame(source), { normalized: false })) as SameKind<T>;
}
