import { indices } from "../matrix/indices.ts";
import { optionalOneOf } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatList, plural } from "../messages/format.ts";
import { either, withRemedy } from "../messages/phrase.ts";
import { warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "./convert.ts";
import { type Coupling, couplingOf, strongestPaths } from "./coupling.ts";
import { groupOf, type Mode, parseModes } from "./modes.ts";
import type { Network } from "./types.ts";

/**
 * Which ports of a 2n-port are on the left: `"halves"` for 1 to n, `"odd-even"` for 1, 3, 5 and so on.
 * In mixed mode it counts the pairs, so that the two modes of a pair are on the same side.
 */
export type PortOrder = "halves" | "odd-even";

const PORT_ORDERS: readonly PortOrder[] = ["halves", "odd-even"];

/** How the ports of networks in a chain are numbered. */
export interface ChainOptions extends ComputeOptions {
  /** The default is `"halves"`, or `"odd-even"` for mixed-mode networks, whose ports run D1, D2, C1, C2. */
  readonly portOrder?: PortOrder;
}

/** The matrix indices on the left and on the right. The signal passes from `left[k]` to `right[k]`. */
export type Sides = readonly [left: number[], right: number[]];

/** A path goes against the default order if it carries this many times the power of the path that was expected. */
const DOUBT_OF_DEFAULT = 2;

/** An order that the caller gave is doubted only if a path on one side carries this many times what crosses over. */
const DOUBT_OF_GIVEN = 10;

/**
 * Gives the two sides of each S network in a chain, and warns if the signal does not pass between them.
 *
 * @param what Completes "Cannot …".
 */
export function sidesOf(networks: readonly Network[], what: string, options: ChainOptions): Sides[] {
  const { ports, modes } = networks[0];
  const given = optionalOneOf("portOrder", options.portOrder, PORT_ORDERS);
  if (ports % 2 === 1 || networks.some((network) => network.ports !== ports)) {
    const sizes = networks.map((network) => plural(network.ports, "port")).join(", ");
    const exception = what === "cascade" ? ", but the last may have half as many" : "";
    throw rangeError(
      "wrong-port-count",
      `Cannot ${what} networks of ${sizes}: all need the same even number of ports${exception}; use connect for others`,
    );
  }
  const order = given ?? (modes ? "odd-even" : "halves");
  if (ports > 2) warnOfMisfit(networks, order, options);
  return networks.map((network) => sidesIn(order, network));
}

function split<T>(order: PortOrder, items: readonly T[]): [T[], T[]] {
  const isLeft = (position: number) => order === "halves" ? position < items.length / 2 : position % 2 === 0;
  return [items.filter((_, position) => isLeft(position)), items.filter((_, position) => !isLeft(position))];
}

function sidesIn(order: PortOrder, network: Network): Sides {
  const byIndex = split(order, indices(network.ports));
  if (!network.modes) return byIndex;
  const modes = parseModes(network.modes);
  const [left, right] = byIndex.map((side) => side.map((index) => groupOf(modes[index])));
  const splitsAPair = left.some((group) => right.includes(group));
  if (!splitsAPair) return byIndex;
  return sidesByPair(order, modes) ?? byIndex;
}

/** Applies the order to the pairs and to the single-ended ports, each by themselves. An odd number has no sides. */
function sidesByPair(order: PortOrder, modes: readonly Mode[]): Sides | undefined {
  const groups = modes.map(groupOf);
  const firstPlace = (index: number) => groups.indexOf(groups[index]);
  const left: number[] = [];
  const right: number[] = [];
  for (const kind of ["D", "C", "S"]) {
    const ofKind = indices(modes.length)
      .filter((index) => modes[index].kind === kind)
      .sort((a, b) => firstPlace(a) - firstPlace(b));
    if (ofKind.length % 2 === 1) return undefined;
    const [onLeft, onRight] = split(order, ofKind);
    left.push(...onLeft);
    right.push(...onRight);
  }
  return [left, right];
}

/** Warns once if the signal in any of the networks does not pass as `order` says. */
function warnOfMisfit(networks: readonly Network[], order: PortOrder, options: ChainOptions): void {
  const fits = options.portOrder === undefined ? runsStraight : crossesOver;
  for (const network of networks) {
    const coupling = couplingOf(network);
    if (fits(coupling, sidesIn(order, network))) continue;
    const paths = formatList(strongestPaths(coupling), ([from, to]) => `${from + 1}–${to + 1}`);
    const better = PORT_ORDERS.find((other) => runsStraight(coupling, sidesIn(other, network)));
    const remedy = better ? either(`Set portOrder to "${better}".`, `Add --port-order ${better}.`) : either(
      "Renumber the ports with selectPorts, or set portOrder to confirm the order.",
      "Renumber the ports, or give --port-order to confirm the order.",
    );
    const cause = `The ports were taken in the order "${order}", but the signal passes between the ports ${paths}.`;
    warn(options, "port-order", withRemedy(cause, remedy));
    return;
  }
}

/** Whether each path leads to the port that faces it on the other side. */
function runsStraight(coupling: Coupling, [left, right]: Sides): boolean {
  const facing = (port: number) => left.includes(port) ? right[left.indexOf(port)] : left[right.indexOf(port)];
  return strongestPaths(coupling).every(([from, to]) =>
    coupling[from][to] <= DOUBT_OF_DEFAULT * coupling[from][facing(from)]
  );
}

/** Whether each path leads to some port on the other side. */
function crossesOver(coupling: Coupling, [left, right]: Sides): boolean {
  return strongestPaths(coupling).every(([from, to]) => {
    const otherSide = left.includes(from) ? right : left;
    return otherSide.some((port) => coupling[from][to] <= DOUBT_OF_GIVEN * coupling[from][port]);
  });
}
