import { isFrame, type Source } from "../../frame/polars.ts";
import { terminate as terminateNetwork, type TerminateOptions } from "../../network/terminate.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Ends one port in an impedance, in ohms, or in a one-port, and gives the network of the other ports:
 * S′ᵢⱼ = Sᵢⱼ + Sᵢₖ Γ Sₖⱼ / (1 − Sₖₖ Γ).
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options The port, by number or by name, and its load.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If the port does not exist, or the load is not a one-port on the same frequencies.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, readTouchstone, terminate } from "@kzk/touchstone";
 *
 * const input = terminate(await readTouchstone("fixtures/pad_50_75.s2p"), { port: 2, load: 75 });
 * assert.equal(convert(input, "Z").getColumn("re").get(0).toFixed(6), "50.000000");
 * ```
 */
export function terminate<T extends Source>(source: T, options: TerminateOptions<Source>): SameKind<T> {
  return transform(source, { ...options }, (network, own, partner) => {
    const load = isFrame(own.load) ? partner(own.load) : own.load;
    return terminateNetwork(network, { ...own, load });
  });
}
