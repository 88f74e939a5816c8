import type { Source } from "../../frame/polars.ts";
import { interpolate as interpolateNetwork, type InterpolateOptions } from "../../network/interpolate.ts";
import { type SameKind, transform } from "../for_each_file.ts";
import { isSource } from "../sources.ts";

/**
 * Gives the source at other frequencies: a list in Hz, or those of another source. By default
 * N(f) = Nₖ + (Nₖ₊₁ − Nₖ)(f − fₖ) / (fₖ₊₁ − fₖ), in the source's own kind. A frequency outside the data is refused.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param frequencies The new sweep.
 * @param options The method, and where warnings go.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If a frequency is outside the data.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { interpolate, parseTouchstone } from "@kzk/touchstone";
 *
 * assert.equal(interpolate(parseTouchstone("# GHz RI\n1 0 0\n3 0.5 0"), [2e9]).getColumn("re").get(0), 0.25);
 * ```
 */
export function interpolate<T extends Source>(
  source: T,
  frequencies: ArrayLike<number> | Source,
  options: InterpolateOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own, partner) => {
    const sweep = isSource(frequencies) ? partner(frequencies).frequencies : frequencies;
    return interpolateNetwork(network, sweep, own);
  });
}
