import { checkOptions } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import { asKindOf, type ComputeOptions, scattering } from "./convert.ts";
import { join, type Side } from "./join.ts";
import { dropNoise } from "./noise.ts";
import { isListOfPairs, type PortId, portIndices } from "./port_index.ts";
import { requireSameSweep } from "./sweep.ts";
import type { Network } from "./types.ts";

/** Options of `connect`. */
export interface ConnectOptions extends ComputeOptions {
  /** The joints, each as `[port of the first network, port of the second]`, by number or by name. */
  readonly pairs: readonly (readonly PortId[])[];
}

/**
 * Wires ports of the Network `a` to ports of `b`. The free ports of `a` come first, then those of `b`.
 * The main module's `connect` has the full text.
 */
export function connect(a: Network, b: Network, options: ConnectOptions): Network {
  const pairs = options?.pairs;
  if (!isListOfPairs(pairs)) {
    const message = "Say which ports to join, as in connect(a, b, { pairs: [[2, 1]] })";
    throw typeError("invalid-argument", message, { option: "pairs" });
  }
  checkOptions(options, ["pairs"]);
  const left = sideOf(a, pairs.map((pair) => pair[0]), options);
  const right = sideOf(b, pairs.map((pair) => pair[1]), options);
  requireSameSweep(a, b, "connect");
  dropNoise([a, b], "connect", options);
  return asKindOf(a, join(left, right, options), options);
}

function sideOf(source: Network, ports: readonly PortId[], options: ComputeOptions): Side {
  const network = scattering(source, options);
  return { network, joined: portIndices(network, ports) };
}
