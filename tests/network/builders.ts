// Networks and checks that several tests of this folder share.
import { createNetwork } from "../../lib/network/create_network.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { seeded } from "../support/random.ts";

/** The same network with NaN in its first entry, at one point. */
export function withNaNAt(network, point) {
  const values = network.values.slice();
  values[2 * network.ports ** 2 * point] = NaN;
  return createNetwork({ ...network, values });
}

/** The same values on complex port impedances, which differ at each port and point. */
export function onSolverImpedances(network, seed, waves?) {
  const random = seeded(seed);
  const randomImpedance = () => [30 + 40 * random(), 30 * (random() - 0.5)];
  const portImpedances = Array.from({ length: network.ports * network.frequencies.length }, randomImpedance).flat();
  return createNetwork({ ...network, portImpedances, waves });
}

/** A reciprocal S network at 1 GHz. Each of `paths` is [port, port, power], and all other entries are 0. */
export function withPaths(ports, paths, fields = {}) {
  const entries = Array.from({ length: ports * ports }, () => [0, 0]);
  for (const [from, to, power] of paths) {
    const wave = [0.6 * Math.sqrt(power), -0.8 * Math.sqrt(power)];
    entries[(from - 1) * ports + to - 1] = wave;
    entries[(to - 1) * ports + from - 1] = wave;
  }
  return sampled([1e9], () => entries, fields);
}

/** Expects an error with this code, whose message holds `words`. */
export function assertRefused(work, code, words) {
  assertEquals(assertThrows(work, Error, words).code, code);
}
