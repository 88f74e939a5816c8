// Where the signal goes in a network. A wrong port order gives plausible numbers, and this is how it is noticed.
import { abs2, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import type { Network } from "./types.ts";

/** The power that passes between each two ports, by matrix index. The diagonal is 0. */
export type Coupling = readonly (readonly number[])[];

/** A path with less than this share of the strongest path's power is crosstalk. */
const CROSSTALK_SHARE = 0.1;

/**
 * Gives a mean of |Sᵢⱼ|² over the sweep of an S network, in the stronger of the two directions. The lowest frequencies
 * count most, since a line passes most there and its crosstalk is least. NaN is left out.
 */
export function couplingOf({ ports, values, frequencies }: Network): Coupling {
  const entries = ports * ports;
  const sums = new Float64Array(entries);
  const weights = new Float64Array(entries);
  for (let point = 0; point < frequencies.length; point++) {
    const weight = 1 / (point + 1);
    for (let entry = 0; entry < entries; entry++) {
      const power = abs2(pairAt(values, point * entries + entry));
      if (Number.isNaN(power)) continue;
      sums[entry] += weight * power;
      weights[entry] += weight;
    }
  }
  const means = sums.map((sum, entry) => sum === 0 ? 0 : sum / weights[entry]);
  const between = (a: number, b: number) => Math.max(means[a * ports + b], means[b * ports + a]);
  return indices(ports).map((row) => indices(ports).map((col) => row === col ? 0 : between(row, col)));
}

/** Gives the pairs of matrix indices that are each other's strongest partner, with the lower index first. */
export function strongestPaths(coupling: Coupling): [number, number][] {
  const strengths = coupling.map((row) => Math.max(...row));
  const partners = coupling.map((row, port) => row.indexOf(strengths[port]));
  const crosstalk = CROSSTALK_SHARE * Math.max(...strengths);
  return indices(coupling.length)
    .filter((port) => port < partners[port] && partners[partners[port]] === port && strengths[port] > crosstalk)
    .map((port) => [port, partners[port]]);
}
