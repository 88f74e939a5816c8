// Circuits as admittances between nodes.
import { add, type Complex, complex, ONE, pairAt, sub, times, ZERO } from "../../lib/matrix/complex.ts";
import { indices } from "../../lib/matrix/indices.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import type { Rows } from "./chain.ts";

/** The other nodes are numbered from 0. */
export const GROUND = -1;

type Branch = [from: number, to: number, admittance: Complex];

/** The admittance matrix of a circuit with `nodeCount` nodes besides ground. */
export function admittanceMatrix(nodeCount: number, branches: readonly Branch[]): Rows {
  const matrix = indices(nodeCount).map(() => indices(nodeCount).map(() => ZERO));

  function addAt(row: number, column: number, admittance: Complex): void {
    if (row === GROUND || column === GROUND) return;
    matrix[row][column] = add(matrix[row][column], admittance);
  }

  for (const [from, to, admittance] of branches) {
    addAt(from, from, admittance);
    addAt(to, to, admittance);
    addAt(from, to, times(admittance, -1));
    addAt(to, from, times(admittance, -1));
  }
  return matrix;
}

/**
 * S of a circuit whose first nodes are its ports. With each port loaded by its reference R, and Z the inverse of the
 * loaded admittance matrix, Sij = 2 Zij / √(Ri Rj) − δij.
 */
export function admittancesToS(admittances: Rows, references: readonly number[]): Rows {
  const loaded = admittances.map((row) => [...row]);
  for (const [port, ohms] of references.entries()) {
    loaded[port][port] = add(loaded[port][port], complex(1 / ohms));
  }
  const impedances = invert(loaded);

  function entry(row: number, column: number): Complex {
    const wave = times(impedances[row][column], 2 / Math.sqrt(references[row] * references[column]));
    return row === column ? sub(wave, ONE) : wave;
  }

  const ports = indices(references.length);
  return ports.map((row) => ports.map((column) => entry(row, column)));
}

function invert(rows: Rows): Rows {
  const size = rows.length;
  const pairs = Float64Array.from(rows.flat().flatMap(({ re, im }) => [re, im]));
  const inverse = new Matrix(size, size, pairs).inverse();
  return indices(size).map((row) => indices(size).map((column) => pairAt(inverse.pairs, row * size + column)));
}
