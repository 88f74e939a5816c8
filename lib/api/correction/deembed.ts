import { deembed as deembedNetwork, type DeembedOptions } from "../../correction/deembed.ts";
import type { Source } from "../../frame/polars.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Undoes `cascade(left, device, right)`: T = T_left⁻¹ T_measured T_right⁻¹, computed in S, so that the device need not
 * transmit. Its ports get the references, in ohms, of the fixtures' inner ports. With `left` alone it may be a one-port.
 *
 * With `open` and `short` it removes pads instead: Z = (Y_measured − Y_open)⁻¹ − (Y_short − Y_open)⁻¹, or the dual for
 * `order: "short-open"`. Either may be given alone. It warns if the result has gain, and the measurement has none.
 *
 * @param source The measurement, with the fixtures.
 * @param options The fixtures or the pads to remove: one file each, or the same files as `source`.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {TypeError} If neither fixtures nor pads are given, or both.
 * @throws {RangeError} If the frequencies or the port counts differ.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { deembed, parseTouchstone } from "@kzk/touchstone";
 *
 * const left = parseTouchstone("# GHz S RI R 50\n1 0 0 0.5 0 0.5 0 0 0");
 * assert.equal(deembed(parseTouchstone("# GHz S RI R 50\n1 0.1 0"), { left }).getColumn("re").get(0), 0.4);
 * ```
 */
export function deembed<T extends Source>(source: T, options: DeembedOptions<Source>): SameKind<T> {
  return transform(source, { ...options }, (network, own, partner) => {
    const left = own.left && partner(own.left);
    const right = own.right && partner(own.right);
    const open = own.open && partner(own.open);
    const short = own.short && partner(own.short);
    return deembedNetwork(network, { ...own, left, right, open, short });
  });
}
