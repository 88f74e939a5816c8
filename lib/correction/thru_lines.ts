// A 2x-thru is split one line at a time. A two-port is one line. A pair is two: its differential and its common mode.
import { entryPairs, setEntryPairs } from "../matrix/entry_pairs.ts";
import { indices } from "../matrix/indices.ts";
import { QUIET } from "../network/convert.ts";
import { toMixedMode, toSingleEnded } from "../network/mixed_mode.ts";
import { derive, seal } from "../network/network.ts";
import { renormalize } from "../network/renormalize.ts";
import { selectPorts } from "../network/select_ports.ts";
import type { Sides } from "../network/sides.ts";
import { ENTRIES } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";

/** The left and the right pair, once the ports are sorted by side. */
const PAIRS = [[1, 2], [3, 4]];

function isSingleEndedPair({ ports, modes }: Network): boolean {
  return ports === 4 && !modes;
}

/** The matrix indices, in the order in which they are worked on. */
function workingOrder(thru: Network, [left, right]: Sides): number[] {
  if (isSingleEndedPair(thru)) return [...left, ...right];
  return left.flatMap((index, line) => [index, right[line]]);
}

/**
 * Gives an S network whose ports 1 and 2 are the ends of the first line, and 3 and 4 those of the second.
 *
 * @param references For each line, at both its ends. A single-ended pair uses the first for all four ports.
 */
export function sortByLine(network: Network, sides: Sides, references: readonly number[]): Network {
  const sorted = selectPorts(network, workingOrder(network, sides).map((index) => index + 1), QUIET);
  if (isSingleEndedPair(network)) return toMixedMode(renormalize(sorted, references[0], QUIET), PAIRS, QUIET);
  return renormalize(sorted, references.flatMap((ohms) => [ohms, ohms]), QUIET);
}

/** Undoes {@linkcode sortByLine}, but for the references. `thru` has the ports as they were. */
export function restorePorts(byLine: Network, thru: Network, sides: Sides): Network {
  const order = workingOrder(thru, sides);
  const sorted = isSingleEndedPair(thru) ? toSingleEnded(byLine, QUIET) : byLine;
  return selectPorts(sorted, indices(thru.ports).map((index) => order.indexOf(index) + 1), QUIET);
}

/** Where S11, S12, S21 and S22 of a line stand in the matrix. */
export function entriesOfLine(ports: number, line: number): number[] {
  const first = 2 * line * (ports + 1);
  return [first, first + 1, first + ports, first + ports + 1];
}

/** Each line as a two-port. What passes from one line to another is left out. */
export function separateLines({ ports, frequencies, values, references }: Network): Network[] {
  return indices(ports / 2).map((line) => {
    const own = new Float64Array(2 * ENTRIES * frequencies.length);
    for (const [position, entry] of entriesOfLine(ports, line).entries()) {
      setEntryPairs(own, ENTRIES, position, entryPairs(values, ports * ports, entry));
    }
    return seal({
      parameter: "S",
      ports: 2,
      frequencies,
      values: own,
      normalized: false,
      references: references.slice(2 * line, 2 * line + 2),
      comments: [],
    });
  });
}

/** Undoes {@linkcode separateLines}: the network `byLine`, with these two-ports as its lines. */
export function joinLines(lines: readonly Network[], byLine: Network): Network {
  const { ports } = byLine;
  const values = new Float64Array(byLine.values.length);
  for (const [line, twoPort] of lines.entries()) {
    for (const [position, entry] of entriesOfLine(ports, line).entries()) {
      setEntryPairs(values, ports * ports, entry, entryPairs(twoPort.values, ENTRIES, position));
    }
  }
  return derive(byLine, { values, references: lines.flatMap((line) => line.references) });
}
