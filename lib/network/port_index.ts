// From the ports that a user gives, by number or by name, to matrix indices.
import { indices } from "../matrix/indices.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { printable, quote } from "../messages/escape.ts";
import { formatList, plural } from "../messages/format.ts";
import type { Network } from "./types.ts";

/** A port: its number, counted from 1, or its name. A string is always a name, even `"2"`. */
export type PortId = number | string;

const MOST_LISTED_NAMES = 16;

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

/** The matrix indices of a network that are not among these. */
export function otherThan(network: Network, positions: readonly number[]): number[] {
  return indices(network.ports).filter((index) => !positions.includes(index));
}

export function isListOfPairs(value: unknown): boolean {
  return Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2);
}

/** The matrix index, from 0, of the one port that has this name. */
function indexOfName(network: Network, name: string): number {
  const names = network.portNames ?? [];
  // A frame holds the printable form of a name, so either form finds the port.
  const wanted = printable(name);
  const found = names.flatMap((own, index) => own !== "" && printable(own) === wanted ? [index] : []);
  if (found.length === 1) return found[0];
  if (found.length === 0) throw unknownName(network, name);
  const numbers = formatList(found.map((index) => index + 1));
  throw rangeError("invalid-argument", `Several ports are named ${quote(name)} (${numbers}); give the port's number`);
}

function unknownName({ portNames = [], ports }: Network, name: string): RangeError {
  const names = portNames.filter((own) => own !== "");
  const known = names.length > 0
    ? `the names are ${formatList(names, (own) => quote(own), MOST_LISTED_NAMES)}`
    : "the ports have no names";
  return rangeError(
    "no-such-port",
    `There is no port named ${quote(name)}: ${known}; a number from 1 to ${ports} needs no quotes`,
  );
}
