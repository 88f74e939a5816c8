import { type Complex, complex, pairAt } from "../matrix/complex.ts";
import { Matrix } from "../matrix/matrix.ts";
import { tableBundle, withDisplay } from "../messages/display.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { formatList, formatNumber, plural } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { indexOfName, type PortId } from "./port_names.ts";
import { summarize } from "./summarize.ts";
import type { Network, Parameter } from "./types.ts";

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

/** The error for an argument that is not what a function works on. */
export function notASource(value: unknown, expected: string): TypeError {
  return typeError("not-a-source", `Expected ${expected}, but got ${describeWrongSource(value)}`);
}

function describeWrongSource(value: unknown): string {
  if (value instanceof Promise) return "a promise; put await before the call that reads the file";
  if (typeof value === "string") return "a string; read the file first";
  if (value === undefined || value === null) return "nothing";
  return `another kind of ${typeof value}`;
}

export function requireNetwork(value: unknown): asserts value is Network {
  if (!isNetwork(value)) throw notASource(value, "a Network");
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

export const needsTwoPorts = (parameter: Parameter): boolean => !["S", "Y", "Z"].includes(parameter);
export const isWaveKind = (parameter: Parameter): boolean => parameter === "S" || parameter === "T";
export const isHybrid = (parameter: Parameter): boolean => parameter === "H" || parameter === "G";
export const allEqual = (values: readonly number[]): boolean => values.every((value) => value === values[0]);
export const formatOhms = (values: readonly number[]): string => `${formatList(values, formatNumber)} Ω`;

/** Refuses a network that is not a two-port. `what` completes "Cannot …". */
export function requireTwoPort(network: Pick<Network, "ports">, what: string): void {
  if (network.ports === 2) return;
  const remedy = network.ports > 2 ? "; pick two with selectPorts" : "";
  throw rangeError(
    "wrong-port-count",
    `Cannot ${what}: it needs a two-port, and this network has ${plural(network.ports, "port")}${remedy}`,
  );
}

/** The error for work that needs one real reference at each port. `what` completes "Cannot …". */
export function portImpedanceError(what: string): RangeError {
  const cause = "the ports have a field solver's impedances, which are complex or change with frequency";
  const remedy = either("call renormalize(source, 50) first", "renormalize with --reference 50");
  return rangeError("solver-impedances", phrase`Cannot ${what}: ${cause}; ${remedy}`);
}

/** The matrix index, from 0, of a port that is given by its number or its name. */
export function portIndex(network: Network, port: PortId): number {
  if (typeof port === "string") return indexOfName(network, port);
  if (Number.isInteger(port) && port >= 1 && port <= network.ports) return port - 1;
  throw rangeError(
    "no-such-port",
    `There is no port ${port}: this network has ${plural(network.ports, "port")}, counted from 1`,
  );
}

/** The matrix indices of ports, none of which may be named twice. */
export function portIndices(network: Network, ports: readonly PortId[]): number[] {
  if (!Array.isArray(ports) || ports.length === 0) {
    throw typeError("invalid-argument", "Ports must be given as a list, such as [1, 2]");
  }
  const found = ports.map((port) => portIndex(network, port));
  const repeated = found.find((index, position) => found.indexOf(index) !== position);
  if (repeated !== undefined) {
    throw rangeError("invalid-argument", `Port ${repeated + 1} is named twice; name each port once`);
  }
  return found;
}
