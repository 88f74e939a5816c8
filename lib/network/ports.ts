// What follows a port into the result of an operation: its reference, its impedances, its mode and its name.
import { setPair } from "../matrix/complex.ts";
import { formatMode, type Mode, parseModes, portsOf } from "./modes.ts";
import { impedanceAt } from "./network.ts";
import type { Network } from "./types.ts";

/** A matrix index, from 0, of some network. */
export type Port = readonly [network: Network, index: number];

export type PortFields = Pick<Network, "ports" | "references" | "portImpedances" | "modes" | "portNames">;

/** The ports of a network at these matrix indices. */
export function pick(network: Network, positions: readonly number[]): Port[] {
  return positions.map((index) => [network, index]);
}

/** The fields of a network that has these ports, in this order. */
export function portFields(ports: readonly Port[]): PortFields {
  const someHave = (field: keyof Network) => ports.some(([network]) => network[field] !== undefined);
  return {
    ports: ports.length,
    references: ports.map(([network, index]) => network.references[index]),
    portImpedances: someHave("portImpedances") ? impedancesOf(ports) : undefined,
    modes: someHave("modes") ? modesOf(ports) : undefined,
    portNames: someHave("portNames") ? ports.map(nameOf) : undefined,
  };
}

function nameOf([network, index]: Port): string {
  return network.portNames?.[index] ?? "";
}

function impedancesOf(ports: readonly Port[]): Float64Array {
  const [firstNetwork] = ports[0];
  const points = firstNetwork.frequencies.length;
  const pairs = new Float64Array(2 * ports.length * points);
  for (const [position, [network, index]] of ports.entries()) {
    for (let point = 0; point < points; point++) {
      setPair(pairs, point * ports.length + position, impedanceAt(network, point, index));
    }
  }
  return pairs;
}

export function modeAt([network, index]: Port): Mode {
  if (!network.modes) return { kind: "S", plus: index + 1 };
  return parseModes([network.modes[index]])[0];
}

/** The single-ended ports behind the modes get new numbers with no gaps: network by network, each in its old order. */
function modesOf(ports: readonly Port[]): string[] | undefined {
  const modes = ports.map(modeAt);
  if (modes.every(({ kind }) => kind === "S")) return undefined;

  // Each single-ended port gets a key that sorts by network, and then by its old number.
  const networks = [...new Set(ports.map(([network]) => network))];
  const keysPerNetwork = 1 + Math.max(...modes.flatMap(portsOf));
  const keysOfModes = ports.map(([network], position) => {
    const firstKey = networks.indexOf(network) * keysPerNetwork;
    return portsOf(modes[position]).map((port) => firstKey + port);
  });
  const sortedKeys = [...new Set(keysOfModes.flat())].sort((a, b) => a - b);
  return modes.map(({ kind }, position) => {
    const [plus, minus] = keysOfModes[position].map((key) => sortedKeys.indexOf(key) + 1);
    return formatMode({ kind, plus, minus });
  });
}
