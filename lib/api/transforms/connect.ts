import type { Source } from "../../frame/polars.ts";
import { connect as connectNetwork, type ConnectOptions } from "../../network/connect.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Wires ports of `a` to ports of `b`, whatever their references in ohms. The free ports of `a` come first, then those of
 * `b`. For one joint k–l, Sᵢⱼ = Aᵢⱼ + Aᵢₖ Bₗₗ Aₖⱼ / (1 − Aₖₖ Bₗₗ) between free ports of `a`.
 *
 * @param a The first source. The result has its kind of parameter.
 * @param b The second source: one file, or the same files as `a`.
 * @param options The pairs of ports to join, by number or by name.
 * @returns A frame if `a` is a frame, and a Network otherwise.
 * @throws {RangeError} If the frequencies differ, a port does not exist, or no port would be left.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { connect, readTouchstone } from "@kzk/touchstone";
 *
 * const pad = await readTouchstone("fixtures/pad_50_75.s2p");
 * assert.equal(connect(pad, pad, { pairs: [[2, 2]] }).getColumn("db").get(2).toFixed(2), "-11.44");
 * ```
 */
export function connect<T extends Source>(a: T, b: Source, options: ConnectOptions): SameKind<T> {
  return transform(a, { ...options }, (network, own, partner) => connectNetwork(network, partner(b), own));
}
