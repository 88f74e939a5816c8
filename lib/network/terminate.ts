import { type Complex, setPair } from "../matrix/complex.ts";
import { checkOptions } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { asKindOf, type ComputeOptions, scattering } from "./convert.ts";
import { loadReflection, toImpedance } from "./impedance.ts";
import { join } from "./join.ts";
import { derive, impedanceAt, isNetwork } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { type PortId, portIndex } from "./port_index.ts";
import { portFields } from "./ports.ts";
import { requireSameSweep } from "./sweep.ts";
import type { Network } from "./types.ts";

/** Options of `terminate`. `OnePort` is what may stand for a measured load. */
export interface TerminateOptions<OnePort = Network> extends ComputeOptions {
  /** The port to end: its number, from 1, or its name. */
  readonly port: PortId;
  /** An impedance in ohms (0 for a short, `Infinity` for an open), or a one-port on the same frequencies. */
  readonly load: number | Complex | OnePort;
}

/**
 * Ends one port of a Network in a load, and gives the Network of the other ports.
 * The main module's `terminate` has the full text.
 */
export function terminate(network: Network, options: TerminateOptions): Network {
  if (options?.port === undefined) {
    const message = "Say which port to end, as in terminate(source, { port: 2, load: 75 })";
    throw typeError("invalid-argument", message, { option: "port" });
  }
  checkOptions(options, ["port", "load"]);
  const source = scattering(network, options);
  const index = portIndex(source, options.port);
  const load = loadNetwork(source, index, options);
  requireSameSweep(source, load, "join");
  dropNoise([source], "terminate", options);
  const terminated = join({ network: source, joined: [index] }, { network: load, joined: [0] }, options);
  return asKindOf(network, terminated, options);
}

/** The load as a one-port of S. */
function loadNetwork(source: Network, index: number, options: TerminateOptions): Network {
  const { load } = options;
  if (!isNetwork(load)) return fixedLoad(source, index, toImpedance("load", load));
  if (load.ports === 1) return scattering(load, options);
  const message = `Cannot terminate in a network of ${load.ports} ports: a load is a one-port; use connect`;
  throw rangeError("wrong-port-count", message, { option: "load" });
}

/** An impedance as a one-port, on the frequencies of `network` and on the reference of its matrix index `index`. */
function fixedLoad(network: Network, index: number, impedance: Complex): Network {
  const values = new Float64Array(2 * network.frequencies.length);
  for (let point = 0; point < network.frequencies.length; point++) {
    setPair(values, point, loadReflection(impedance, impedanceAt(network, point, index)));
  }
  return derive(network, { ...portFields([[network, index]]), values, noise: undefined, waves: undefined });
}
