import { checkOptions } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { join } from "./join.ts";
import { portIndices } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { asKindOf, requireSameGrid } from "./ports.ts";
import type { Network } from "./types.ts";

/** Options of `connect`. */
export interface ConnectOptions extends ComputeOptions {
  /** The joints, each as `[port of the first network, port of the second]`. */
  readonly pairs: readonly (readonly number[])[];
}

/**
 * Wires ports of `a` to ports of `b`, whatever their references. The free ports of `a` come first, then those of `b`.
 * For one joint k–l, Sᵢⱼ = Aᵢⱼ + Aᵢₖ Bₗₗ Aₖⱼ / (1 − Aₖₖ Bₗₗ) between free ports of `a`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { connect, readNetwork } from "@kzk/touchstone/core";
 *
 * const pad = await readNetwork("fixtures/pad_50_75.s2p");
 * assert.deepEqual(connect(pad, pad, { pairs: [[2, 2]] }).references, [50, 50]);
 * ```
 */
export function connect(a: Network, b: Network, options: ConnectOptions): Network {
  const pairs = options?.pairs;
  if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && pair.length === 2)) {
    const message = "Say which ports to join, as in connect(a, b, { pairs: [[2, 1]] })";
    throw typeError("invalid-argument", message, { option: "pairs" });
  }
  checkOptions(options, ["pairs"]);
  const [left, right] = [a, b].map((source, side) => {
    const network = scattering(source, options);
    return { network, joined: portIndices(network, pairs.map((pair) => pair[side])) };
  });
  requireSameGrid(a, b, "connect");
  dropNoise([a, b], "connect", options);
  return asKindOf(a, join(left, right, options), options);
}
