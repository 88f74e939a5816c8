import { checkOptions } from "../messages/arguments.ts";
import { asKindOf, type ComputeOptions, scattering } from "./convert.ts";
import { derive, matrixAt } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { denormalize } from "./normalize.ts";
import { needsTwoPorts } from "./parameters.ts";
import { type PortId, portIndices } from "./port_index.ts";
import { pick, portFields } from "./ports.ts";
import type { Network } from "./types.ts";

/**
 * Keeps some ports of a Network, in the order given. Every other port is ended in its reference.
 * The main module's `selectPorts` has the full text.
 */
export function selectPorts(network: Network, ports: readonly PortId[], options: ComputeOptions = {}): Network {
  const plain = denormalize(network);
  const kept = portIndices(plain, ports);
  checkOptions(options, []);
  const keepsAll = kept.length === plain.ports;
  if (keepsAll && kept.every((index, position) => index === position)) return plain;

  // A part of Z would leave the other ports open, and a part of Y would short them. So ports are dropped in S.
  const onlyReorders = keepsAll && !needsTwoPorts(plain.parameter);
  const source = onlyReorders ? plain : scattering(plain, options);
  const size = 2 * kept.length ** 2;
  const values = new Float64Array(size * source.frequencies.length);
  for (let point = 0; point < source.frequencies.length; point++) {
    values.set(matrixAt(source, point).block(kept, kept).pairs, point * size);
  }
  const noise = dropNoise([plain], "selectPorts", options);
  const selected = derive(source, { ...portFields(pick(source, kept)), values, noise });
  return asKindOf(plain, selected, options);
}
