import type { Source } from "../../frame/polars.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { renormalize as renormalizeNetwork } from "../../network/renormalize.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Refers the same device to other resistances, in ohms: one for all ports, or a list. On one port,
 * Γ′ = (Γ − ρ) / (1 − ρΓ) with ρ = (r′ − r) / (r′ + r). Z and Y do not change; Γopt moves with port 1; a field solver's
 * impedances are removed. In mixed mode one number is the single-ended R, and a list has one for each mode.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param ohms The new references.
 * @param options Where warnings and progress go.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If a reference is not positive, or the list does not have one for each port.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, renormalize } from "@kzk/touchstone";
 *
 * const load = parseTouchstone("# MHz S RI R 50\n1 0 0");
 * assert.equal(renormalize(load, 75).getColumn("re").get(0).toFixed(6), "-0.200000");
 * ```
 */
export function renormalize<T extends Source>(
  source: T,
  ohms: number | readonly number[],
  options: ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => renormalizeNetwork(network, ohms, own));
}
