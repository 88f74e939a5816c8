import { optionalOneOf } from "../display/arguments.ts";
import { plural } from "../display/format.ts";
import { warn } from "../display/warnings.ts";
import { abs2, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import type { ComputeOptions } from "./convert.ts";
import type { Network } from "./types.ts";

/** Which ports of a 2n-port are on the left: `"halves"` for 1 to n, `"odd-even"` for 1, 3, 5 and so on. */
export type PortOrder = "halves" | "odd-even";

/** How the ports of networks in a chain are numbered. */
export interface ChainOptions extends ComputeOptions {
  /** The default is `"halves"`, or `"odd-even"` for mixed-mode networks, whose ports run D1, D2, C1, C2. */
  readonly portOrder?: PortOrder;
}

/** The matrix indices on the left and on the right. */
export type Sides = readonly [left: number[], right: number[]];

function sidesIn(order: PortOrder, ports: number): Sides {
  const left = indices(ports / 2);
  return order === "halves"
    ? [left, indices(ports / 2, ports / 2)]
    : [left.map((k) => 2 * k), left.map((k) => 2 * k + 1)];
}

/** The two sides that all of these S networks share. `what` completes "Cannot …". */
export function sidesOf(networks: readonly Network[], what: string, options: ChainOptions): Sides {
  const { ports, modes } = networks[0],
    given = optionalOneOf("portOrder", options.portOrder, ["halves", "odd-even"] as const);
  if (ports % 2 === 1 || networks.some((network) => network.ports !== ports)) {
    const sizes = networks.map((network) => plural(network.ports, "port")).join(", ");
    throw new RangeError(
      `Cannot ${what} networks of ${sizes}: all need the same even number of ports; use connect for others`,
    );
  }
  const order = given ?? (modes ? "odd-even" : "halves"), other = order === "halves" ? "odd-even" : "halves";
  // Both orders are common, and the wrong one gives plausible numbers, so look at where the power goes.
  if (
    !given && ports > 2 && networks.some((network) => throughPower(network, other) > 2 * throughPower(network, order))
  ) {
    const message =
      `The ports were taken in the order "${order}", but the signal passes as in "${other}". Set portOrder to the one that is right.`;
    warn(options, "port-order", message);
  }
  return sidesIn(order, ports);
}

/** From the first port on the left to the first on the right, summed over the sweep. */
function throughPower({ ports, values, frequencies }: Network, order: PortOrder): number {
  const [[from], [to]] = sidesIn(order, ports);
  return frequencies.reduce((sum, _, point) => sum + abs2(pairAt(values, (point * ports + to) * ports + from)), 0);
}
