import { derive } from "./network.ts";
import type { Network } from "./types.ts";

/** The same network with matrices and frequencies of its own, so that a write to the one does not reach the other. */
export function copyNetwork(network: Network): Network {
  return derive(network, {
    frequencies: network.frequencies.slice(),
    values: network.values.slice(),
    portImpedances: network.portImpedances?.slice(),
  });
}
