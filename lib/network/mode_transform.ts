// The change between single-ended ports and modes: M′ = W M Wᵀ, with a sparse real matrix W.
// Its entries are the weights under "Mixed mode" in docs/format.md.
import { type Mode, portsOf } from "./modes.ts";
import type { Network } from "./types.ts";

/** The weights of the plus and the minus port in each kind of mode. */
type Weights = Record<Mode["kind"], readonly number[]>;

/** The weights of a pair's waves have a further factor 1/√2, which is applied later. */
const WAVES: Weights = { D: [1, -1], C: [1, 1], S: [1] };
const VOLTAGES: Weights = { D: [1, -1], C: [0.5, 0.5], S: [1] };
const CURRENTS: Weights = { D: [0.5, -0.5], C: [1, 1], S: [1] };

/** One row of W. */
interface Row {
  readonly terms: { readonly index: number; readonly weight: number }[];
  /** Whether it has the factor 1/√2. That is kept apart, so that two of them make exactly 1/2. */
  hasRootHalf: boolean;
}

/** The values of a single-ended S, Z or Y network in these modes. */
export function mixedModeValues(network: Network, modes: readonly Mode[]): Float64Array {
  const weights = { S: WAVES, Z: VOLTAGES, Y: CURRENTS }[network.parameter as "S" | "Z" | "Y"];
  return transform(network, modeRows(modes, weights));
}

/** Undoes {@linkcode mixedModeValues}. The inverse of the voltages' matrix is the transpose of the currents'. */
export function singleEndedValues(network: Network, modes: readonly Mode[]): Float64Array {
  const weights = { S: WAVES, Z: CURRENTS, Y: VOLTAGES }[network.parameter as "S" | "Z" | "Y"];
  return transform(network, transpose(modeRows(modes, weights)));
}

function modeRows(modes: readonly Mode[], weights: Weights): Row[] {
  return modes.map((mode) => ({
    terms: portsOf(mode).map((port, side) => ({ index: port - 1, weight: weights[mode.kind][side] })),
    hasRootHalf: weights === WAVES && mode.kind !== "S",
  }));
}

function transpose(rows: readonly Row[]): Row[] {
  const columns = rows.map((): Row => ({ terms: [], hasRootHalf: false }));
  for (const [row, { terms, hasRootHalf }] of rows.entries()) {
    for (const { index, weight } of terms) {
      columns[index].terms.push({ index: row, weight });
      columns[index].hasRootHalf = hasRootHalf;
    }
  }
  return columns;
}

function commonFactor(first: Row, second: Row): number {
  if (first.hasRootHalf && second.hasRootHalf) return 0.5;
  return first.hasRootHalf || second.hasRootHalf ? Math.SQRT1_2 : 1;
}

/** W M Wᵀ at every point. */
function transform({ values, ports }: Network, rows: readonly Row[]): Float64Array {
  const result = new Float64Array(values.length);
  for (let start = 0; start < values.length; start += 2 * ports * ports) {
    for (let row = 0; row < ports; row++) {
      for (let col = 0; col < ports; col++) {
        const to = start + 2 * (row * ports + col);
        const factor = commonFactor(rows[row], rows[col]);
        for (const left of rows[row].terms) {
          for (const right of rows[col].terms) {
            const weight = factor * left.weight * right.weight;
            const from = start + 2 * (left.index * ports + right.index);
            result[to] += weight * values[from];
            result[to + 1] += weight * values[from + 1];
          }
        }
      }
    }
  }
  return result;
}
