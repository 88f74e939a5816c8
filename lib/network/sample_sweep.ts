import { gather, indices } from "../matrix/indices.ts";
import { derive } from "./network.ts";
import type { Network } from "./types.ts";

/** Keeps the given points of a network, which are counted from 0. */
export function selectPoints(network: Network, points: readonly number[]): Network {
  const { ports, frequencies, values, portImpedances } = network;
  return derive(network, {
    frequencies: gather(frequencies, points),
    values: gather(values, points, 2 * ports * ports),
    portImpedances: portImpedances && gather(portImpedances, points, 2 * ports),
  });
}

/** Keeps at most `count` points, evenly spread, for a quick look at a long sweep. */
export function sampleSweep(network: Network, count: number): Network {
  const points = network.frequencies.length;
  if (points <= count) return network;
  return selectPoints(network, indices(count).map((sample) => Math.floor(sample * points / count)));
}
