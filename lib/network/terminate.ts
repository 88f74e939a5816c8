import { type Complex, setPair } from "../matrix/complex.ts";
import { checkOptions } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { loadReflection, toImpedance } from "./impedance.ts";
import { join } from "./join.ts";
import { derive, impedanceAt, isNetwork, portIndex } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { asKindOf, portFields, requireSameGrid } from "./ports.ts";
import type { Network } from "./types.ts";

/** Options of `terminate`. `OnePort` is what may stand for a measured load. */
export interface TerminateOptions<OnePort = Network> extends ComputeOptions {
  /** The port to end, from 1. */
  readonly port: number;
  /** An impedance in ohms (0 for a short, `Infinity` for an open), or a one-port on the same frequencies. */
  readonly load: number | Complex | OnePort;
}

/**
 * Ends one port in a load, and gives the network of the others: S′ᵢⱼ = Sᵢⱼ + Sᵢₖ Γ Sₖⱼ / (1 − Sₖₖ Γ).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, readNetwork, terminate } from "@kzk/touchstone/core";
 *
 * const input = terminate(await readNetwork("fixtures/pad_50_75.s2p"), { port: 2, load: 75 });
 * assert.equal(convert(input, "Z").values[0].toFixed(6), "50.000000");
 * ```
 */
export function terminate(network: Network, options: TerminateOptions): Network {
  if (options?.port === undefined) {
    const message = "Say which port to end, as in terminate(source, { port: 2, load: 75 })";
    throw typeError("invalid-argument", message, { option: "port" });
  }
  checkOptions(options, ["port", "load"]);
  const source = scattering(network, options), index = portIndex(source, options.port), { load } = options;
  if (isNetwork(load) && load.ports !== 1) {
    throw rangeError(
      "wrong-port-count",
      `Cannot terminate in a network of ${load.ports} ports: a load is a one-port; use connect`,
      { option: "load" },
    );
  }
  const onePort = isNetwork(load) ? scattering(load, options) : fixedLoad(source, index, toImpedance("load", load));
  requireSameGrid(source, onePort, "join");
  dropNoise([source], "terminate", options);
  return asKindOf(
    network,
    join({ network: source, joined: [index] }, { network: onePort, joined: [0] }, options),
    options,
  );
}

function fixedLoad(network: Network, index: number, impedance: Complex): Network {
  const values = new Float64Array(2 * network.frequencies.length);
  network.frequencies.forEach((_, point) =>
    setPair(values, point, loadReflection(impedance, impedanceAt(network, point, index)))
  );
  return derive(network, { ...portFields([[network, index]]), values, noise: undefined, waves: undefined });
}
