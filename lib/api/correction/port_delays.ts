import { portDelays as delaysOf } from "../../correction/port_delays.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the one-way `delay`, in seconds, and `loss`, in dB at 1 GHz, from each `port` to the open or short that ends
 * it. These are the numbers that {@linkcode extendPorts} takes. It finds by itself which of the two each port has. It
 * warns if the phase seems aliased, or if a port is not like a matched line with such an end.
 *
 * @param source The fixture, with an open or a short in place of the device.
 * @param options Where warnings go.
 * @returns A row for each file and port.
 * @throws {RangeError} If there is only one frequency.
 * @example A short behind 50 ps
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, portDelays } from "@kzk/touchstone";
 *
 * const short = parseTouchstone("# GHz S MA R 50\n1 1 144\n2 1 108\n3 1 72");
 * assert.equal(portDelays(short).getColumn("delay").get(0).toPrecision(4), "5.000e-11");
 * ```
 */
export function portDelays(source: Source, options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  return tabulate(source, options, (dataset, own) => delaysOf(dataset.network(), own));
}
