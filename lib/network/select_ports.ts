import { checkOptions } from "../messages/arguments.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { derive, matrixAt, needsTwoPorts, portIndices } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { denormalize } from "./normalize.ts";
import { asKindOf, pick, portFields } from "./ports.ts";
import type { Network } from "./types.ts";

/**
 * Keeps some ports, in the order given, with every other port ended in its reference: S′ᵢⱼ = S[pᵢ][pⱼ].
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readNetwork, selectPorts } from "@kzk/touchstone/core";
 *
 * assert.deepEqual(selectPorts(await readNetwork("fixtures/pad_50_75.s2p"), [2, 1]).references, [75, 50]);
 * ```
 */
export function selectPorts(network: Network, ports: readonly number[], options: ComputeOptions = {}): Network {
  const plain = denormalize(network), kept = portIndices(plain, ports), keepsAll = kept.length === plain.ports;
  checkOptions(options, []);
  if (keepsAll && kept.every((index, k) => index === k)) return plain;
  // A part of Z would leave the other ports open, and a part of Y short them. Only reordering needs no S.
  const source = keepsAll && !needsTwoPorts(plain.parameter) ? plain : scattering(plain, options);
  const size = 2 * kept.length ** 2, values = new Float64Array(size * source.frequencies.length);
  source.frequencies.forEach((_, point) => values.set(matrixAt(source, point).block(kept, kept).pairs, point * size));
  const noise = dropNoise([plain], "selectPorts", options);
  return asKindOf(plain, derive(source, { ...portFields(pick(source, kept)), values, noise }), options);
}
