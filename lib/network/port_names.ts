import { rangeError } from "../messages/errors.ts";
import { printable, quote } from "../messages/escape.ts";
import { formatList } from "../messages/format.ts";
import type { Network } from "./types.ts";

/** A port: its number, counted from 1, or its name. A string is always a name, even `"2"`. */
export type PortId = number | string;

const MOST_LISTED_NAMES = 16;

/** The matrix index, from 0, of the one port that has this name. */
export function indexOfName(network: Network, name: string): number {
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
