import { magnitudes } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { largestSize } from "../matrix/statistics.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { convert, QUIET } from "./convert.ts";
import { couplingOf, strongestPaths } from "./coupling.ts";
import { groupOf, type Mode, parseModes, portsOf } from "./modes.ts";
import { sampleSweep } from "./sample_sweep.ts";
import type { Network } from "./types.ts";

const SAMPLED_POINTS = 200;

/** A matched load across a pair passes 0.5 from one port to the other. A line passes more. */
const STRONG_PATH = 0.6;

/** Power that passes on is no more than crosstalk if it is below this share of the power between the pair's ports. */
const CROSSTALK_FLOOR = 1e-3;

/** A winding passes on this many times more power in the differential mode than crosstalk does. */
const WINDING_MARGIN = 10;

/**
 * Warns if a pair is the two ends of one line, and gives the pairs that were probably meant.
 *
 * @param single The single-ended network.
 * @param mixed The same network in mixed mode.
 */
export function warnOfPairedEnds(single: Network, mixed: Network, options: WarningOptions): void {
  // With fewer ports there is no second line to pair with. An inductor is measured like that.
  if (single.ports < 4) return;
  const singleS = sampledScattering(single);
  const mixedS = sampledScattering(mixed);
  const coupling = couplingOf(singleS);
  const modeCoupling = couplingOf(mixedS);
  const lines = strongestPaths(coupling);
  if (lines.length < 2) return;

  const modes = parseModes(mixed.modes!);
  const onwardPower = (pair: Mode, kind: Mode["kind"]) => {
    const index = modes.findIndex((mode) => mode.kind === kind && groupOf(mode) === groupOf(pair));
    return Math.max(...modeCoupling[index].filter((_, other) => groupOf(modes[other]) !== groupOf(pair)));
  };
  const wrongPair = modes.filter(({ kind }) => kind === "D").find((pair) => {
    const [plus, minus] = portsOf(pair).map((port) => port - 1);
    if (!lines.some((line) => line.includes(plus) && line.includes(minus))) return false;
    // A transformer's winding joins its two ports too. But it passes the differential mode on, and not the common one.
    const crosstalk = Math.max(onwardPower(pair, "C"), CROSSTALK_FLOOR * coupling[plus][minus]);
    const isWinding = onwardPower(pair, "D") > WINDING_MARGIN * crosstalk;
    return !isWinding && isLine(singleS, plus, minus);
  });
  if (!wrongPair) return;
  warn(
    options,
    "port-order",
    `Ports ${wrongPair.plus} and ${wrongPair.minus} were paired, but look like the two ends of one line. ` +
      `A pair is two lines at the same end: the likely pairs are ${formatLikelyPairs(lines)}.`,
  );
}

/** S at a few points, which is enough to tell which port leads to which. */
export function sampledScattering(network: Network): Network {
  return convert(sampleSweep(network, SAMPLED_POINTS), "S", QUIET);
}

/** Whether a path is strong, or well matched. What couples the two ports of a true pair is neither. */
function isLine(network: Network, from: number, to: number): boolean {
  // An amplifier passes one way only.
  const transmission = Math.max(peakOf(network, to, from), peakOf(network, from, to));
  const reflection = peakOf(network, from, from);
  return transmission > Math.min(STRONG_PATH, 2 * reflection);
}

/** The largest magnitude of one entry across the sweep. NaN is passed over. */
function peakOf({ ports, values }: Network, row: number, col: number): number {
  return largestSize(magnitudes(entryPairs(values, ports * ports, row * ports + col)));
}

/** Pairs each line with the next, at both ends. */
export function pairsOfLines(lines: readonly (readonly number[])[]): number[][] {
  const pairs: number[][] = [];
  for (let line = 0; line + 1 < lines.length; line += 2) {
    for (const end of [0, 1]) {
      pairs.push([lines[line][end] + 1, lines[line + 1][end] + 1]);
    }
  }
  return pairs.sort((a, b) => a[0] - b[0]);
}

function formatLikelyPairs(lines: readonly (readonly number[])[]): string {
  const written = pairsOfLines(lines).map((pair) => `[${pair.join(", ")}]`);
  return `[${written.join(", ")}]`;
}
