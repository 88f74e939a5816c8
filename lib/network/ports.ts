// What follows a port into the result of an operation: its reference, its impedances, its mode and its name.
import { setPair } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { rangeError } from "../messages/errors.ts";
import { formatRange, plural } from "../messages/format.ts";
import { type ComputeOptions, convert, reporting } from "./convert.ts";
import { formatMode, type Mode, parseModes, portsOf } from "./modes.ts";
import { impedanceAt, needsTwoPorts } from "./network.ts";
import type { Network } from "./types.ts";

/** A matrix index, from 0, of some network. */
export type Port = readonly [network: Network, index: number];

export type PortFields = Pick<Network, "ports" | "references" | "portImpedances" | "modes" | "portNames">;

export const pick = (network: Network, positions: readonly number[]): Port[] =>
  positions.map((index) => [network, index]);

export const otherThan = (network: Network, positions: readonly number[]): number[] =>
  indices(network.ports).filter((index) => !positions.includes(index));

/** The fields of a network that has these ports, in this order. */
export function portFields(ports: readonly Port[]): PortFields {
  const any = (field: keyof Network) => ports.some(([network]) => network[field] !== undefined);
  return {
    ports: ports.length,
    references: ports.map(([network, index]) => network.references[index]),
    portImpedances: any("portImpedances") ? impedancesOf(ports) : undefined,
    modes: any("modes") ? modesOf(ports) : undefined,
    portNames: any("portNames") ? ports.map(([network, index]) => network.portNames?.[index] ?? "") : undefined,
  };
}

function impedancesOf(ports: readonly Port[]): Float64Array {
  const { frequencies } = ports[0][0], pairs = new Float64Array(2 * ports.length * frequencies.length);
  frequencies.forEach((_, point) =>
    ports.forEach(([network, index], k) => setPair(pairs, point * ports.length + k, impedanceAt(network, point, index)))
  );
  return pairs;
}

export const modeAt = ([network, index]: Port): Mode =>
  network.modes ? parseModes([network.modes[index]])[0] : { kind: "S", plus: index + 1 };

/** The single-ended ports behind the modes are numbered anew, without gaps: network by network, each in its old order. */
function modesOf(ports: readonly Port[]): string[] | undefined {
  const networks = [...new Set(ports.map(([network]) => network))], modes = ports.map(modeAt);
  if (modes.every(({ kind }) => kind === "S")) return undefined;
  const span = 1 + Math.max(...modes.flatMap(portsOf));
  const key = (k: number, port: number) => networks.indexOf(ports[k][0]) * span + port;
  const keys = [...new Set(modes.flatMap((mode, k) => portsOf(mode).map((port) => key(k, port))))].sort((a, b) =>
    a - b
  );
  return modes.map((mode, k) => {
    const [plus, minus] = portsOf(mode).map((port) => keys.indexOf(key(k, port)) + 1);
    return formatMode({ kind: mode.kind, plus, minus });
  });
}

/** Refuses networks whose frequencies differ. `what` completes "Cannot …". */
export function requireSameGrid(a: Network, b: Network, what: string): void {
  const same = a.frequencies.length === b.frequencies.length &&
    a.frequencies.every((f, k) => Math.abs(f - b.frequencies[k]) <= 1e-13 * f);
  if (same) return;
  const grid = ({ frequencies }: Network) => `${plural(frequencies.length, "point")}, ${formatRange(frequencies)}`;
  throw rangeError(
    "sweep-mismatch",
    `Cannot ${what} networks on different frequencies (${grid(a)}; ${
      grid(b)
    }); bring them to one grid with interpolate`,
  );
}

/** An S result as the kind that the source was, if a network of its size has that kind. */
export function asKindOf(source: Network, result: Network, options: ComputeOptions): Network {
  if (needsTwoPorts(source.parameter) && result.ports !== 2) return result;
  return convert(result, source.parameter, reporting(options));
}
