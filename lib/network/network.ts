// Makes a Network, recognizes one, and reads it at one point.
import { type Complex, complex, pairAt } from "../matrix/complex.ts";
import { Matrix } from "../matrix/matrix.ts";
import { tableBundle, withDisplay } from "../messages/display.ts";
import { summarize } from "./summarize.ts";
import type { Network } from "./types.ts";

/** Makes a Network of fields that are known to be consistent. Those that are `undefined` are left out. */
export function seal(fields: Network): Network {
  const given: Partial<Record<keyof Network, unknown>> = {};
  for (const name of Object.keys(fields) as (keyof Network)[]) {
    // On real references, all definitions of the waves agree.
    if (name === "waves" && !fields.portImpedances) continue;
    if (fields[name] !== undefined) given[name] = fields[name];
  }
  const network = given as Network;
  const { references, modes, portNames, comments, noise, origin } = network;
  for (const part of [references, modes, portNames, comments, noise, origin]) {
    Object.freeze(part);
  }
  return Object.freeze(withDisplay(network, () => tableBundle("Network", [], summarize(network))));
}

/** A new Network with some fields changed. It shares the others. */
export function derive(network: Network, changes: Partial<Network>): Network {
  return seal({ ...network, ...changes });
}

export function isNetwork(value: unknown): value is Network {
  const candidate = value as Partial<Network> | undefined;
  return candidate?.values instanceof Float64Array && candidate.frequencies instanceof Float64Array;
}

/** The matrix at one point, as a view. */
export function matrixAt({ ports, values }: Pick<Network, "ports" | "values">, point: number): Matrix {
  const size = 2 * ports * ports;
  return new Matrix(ports, ports, values.subarray(point * size, (point + 1) * size));
}

/** What the ports are referred to; the part of a Network that waves depend on. */
export type PortReferences = Pick<Network, "references" | "portImpedances" | "waves">;

/** The reference of one matrix index, from 0, at one point. */
export function impedanceAt({ references, portImpedances }: PortReferences, point: number, port: number): Complex {
  if (!portImpedances) return complex(references[port]);
  return pairAt(portImpedances, point * references.length + port);
}
