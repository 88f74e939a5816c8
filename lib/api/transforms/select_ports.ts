import type { Source } from "../../frame/polars.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import type { PortId } from "../../network/port_index.ts";
import { selectPorts as selectPortsNetwork } from "../../network/select_ports.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Keeps some ports, counted from 1, in the order given. Every other port is ended in its reference: S′ᵢⱼ = S[pᵢ][pⱼ],
 * which has no unit.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param ports The ports to keep, by number or by name.
 * @param options Where warnings and progress go.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If a port does not exist, or is named twice.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, selectPorts } from "@kzk/touchstone";
 *
 * const turned = selectPorts(await readTouchstone("fixtures/pad_50_75.s2p"), [2, 1]);
 * assert.equal(turned.getColumn("r_row").get(0), 75);
 * ```
 */
export function selectPorts<T extends Source>(
  source: T,
  ports: readonly PortId[],
  options: ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => selectPortsNetwork(network, ports, own));
}
