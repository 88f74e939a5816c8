import { extendPorts as extendNetwork, type ExtendPortsOptions } from "../../correction/extend_ports.ts";
import type { Source } from "../../frame/polars.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Moves each port's reference plane towards the device, as an analyser's port extension does. Sᵢⱼ is multiplied by
 * exp(pᵢ + pⱼ), with p = jωτ + a√f. It removes no reflection of the fixture.
 *
 * The loss has no phase, as in {@linkcode portDelays}. That of `transmissionLine` has, so remove such a line with
 * `deembed`.
 *
 * @param source The measurement, with the fixture.
 * @param options The one-way `delay` in seconds and `loss` in dB at 1 GHz: one number, or one for each port or mode.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {TypeError} If neither a delay nor a loss is given.
 * @throws {RangeError} If a list does not have one finite number for each port.
 * @example An eighth of a wave turns a reflection by 90°
 * ```ts
 * import assert from "node:assert/strict";
 * import { extendPorts, parseTouchstone } from "@kzk/touchstone";
 *
 * const extended = extendPorts(parseTouchstone("# GHz S MA R 50\n1 0.5 -90"), { delay: 125e-12 });
 * assert.equal(extended.getColumn("re").get(0).toFixed(6), "0.500000");
 * ```
 */
export function extendPorts<T extends Source>(source: T, options: ExtendPortsOptions): SameKind<T> {
  return transform(source, { ...options }, (network, own) => extendNetwork(network, own));
}
