import { abs, pairAt } from "../matrix/complex.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { convert, QUIET } from "./convert.ts";
import { couplingOf, strongestPaths } from "./coupling.ts";
import { groupOf, type Mode, parseModes, portsOf } from "./modes.ts";
import { sampleSweep } from "./sample_sweep.ts";
import type { Network } from "./types.ts";

const SAMPLED_POINTS = 200;

/** A matched load across a pair passes 0.5 from one port to the other. A line passes more. */
const STRONG_PATH = 0.6;

/**
 * Warns if a pair is the two ends of one line, and gives the pairs that were probably meant.
 *
 * @param single The single-ended network.
 * @param mixed The same network in mixed mode.
 */
export function warnOfPairedEnds(single: Network, mixed: Network, options: WarningOptions): void {
  // With fewer ports there is no second line to pair with. An inductor is measured like that.
  if (single.ports < 4) return;
  const [singleS, mixedS] = [single, mixed].map((network) => convert(sampleSweep(network, SAMPLED_POINTS), "S", QUIET));
  const coupling = couplingOf(singleS);
  const modeCoupling = couplingOf(mixedS);
  const lines = strongestPaths(coupling);
  if (lines.length < 2) return;

  const modes = parseModes(mixed.modes!);
  const onwardPower = (pair: Mode, kind: Mode["kind"]) => {
    const own = modes.findIndex((mode) => mode.kind === kind && groupOf(mode) === groupOf(pair));
    return Math.max(...modeCoupling[own].filter((_, other) => groupOf(modes[other]) !== groupOf(pair)));
  };
  const wrong = modes.filter(({ kind }) => kind === "D").find((pair) => {
    const [plus, minus] = portsOf(pair).map((port) => port - 1);
    if (!lines.some((line) => line.includes(plus) && line.includes(minus))) return false;
    // A transformer's winding joins its two ports too. But it passes the differential mode on, and not the common one.
    const crosstalk = Math.max(onwardPower(pair, "C"), coupling[plus][minus] / 1000);
    const isWinding = onwardPower(pair, "D") > 10 * crosstalk;
    return !isWinding && isLine(singleS, plus, minus);
  });
  if (!wrong) return;
  warn(
    options,
    "port-order",
    `Ports ${wrong.plus} and ${wrong.minus} were paired, but look like the two ends of one line. ` +
      `A pair is two lines at the same end: the likely pairs are ${formatLikelyPairs(lines)}.`,
  );
}

/** Whether a path is strong, or well matched. What couples the two ports of a true pair is neither. */
function isLine({ ports, values, frequencies }: Network, from: number, to: number): boolean {
  const peak = (row: number) =>
    frequencies.reduce((most, _, point) => {
      const size = abs(pairAt(values, (point * ports + row) * ports + from));
      return size > most ? size : most;
    }, 0);
  return peak(to) > Math.min(STRONG_PATH, 2 * peak(from));
}

/** Pairs each line with the next, at both ends. */
function formatLikelyPairs(lines: readonly (readonly number[])[]): string {
  const pairs: number[][] = [];
  for (let k = 0; k + 1 < lines.length; k += 2) {
    for (const end of [0, 1]) pairs.push([lines[k][end] + 1, lines[k + 1][end] + 1]);
  }
  pairs.sort((a, b) => a[0] - b[0]);
  return `[${pairs.map((pair) => `[${pair.join(", ")}]`).join(", ")}]`;
}
