// The Hamiltonian matrix of a model. It has the eigenvalue jω exactly where a singular value of S(jω) is 1.
import { abs, type Complex } from "../../matrix/complex.ts";
import { addScaled, dot } from "../../matrix/dense/vectors.ts";
import { indices } from "../../matrix/indices.ts";
import { Matrix } from "../../matrix/matrix.ts";
import { isPair, orderOf, type RationalModel } from "../rational.ts";
import { responseAt } from "./peaks.ts";

/** A square real matrix that is known only by what it does to a vector. */
export interface LinearMap {
  readonly size: number;
  times(vector: Float64Array): Float64Array;
}

/** S(s) = D + C·(s − A)⁻¹·B, all real. A has one block for each pole and port. */
interface StateSpace {
  /** The pole of each block of A. A real pole has one state, and x ± jy has the block [[x, y], [−y, x]]. */
  readonly blocks: readonly Complex[];
  /** The columns of B. */
  readonly inputs: readonly Float64Array[];
  /** The rows of C. */
  readonly outputs: readonly Float64Array[];
}

/**
 * The matrix, in units of `unit` rad/s. It needs every singular value of D under 1, but no symmetry.
 *
 * It is the model in a loop with its adjoint. With the states x and z, and the incident and reflected waves a and b:
 *
 *     x′ = A·x + B·a        b = C·x + D·a
 *     z′ = −Aᵀ·z − Cᵀ·b     a = Bᵀ·z + Dᵀ·b
 */
export function hamiltonianOf(rational: RationalModel, unit: number): LinearMap {
  const { ports } = rational;
  const { blocks, inputs, outputs } = realize(rational, unit);
  const adjointBlocks = blocks.map(({ re, im }) => ({ re: -re, im }));
  const states = inputs[0].length;
  const constant = responseAt(rational, Infinity);
  const transposed = constant.adjoint();
  const loop = Matrix.identity(ports).minus(transposed.times(constant)).inverse();

  function times(vector: Float64Array): Float64Array {
    const x = vector.subarray(0, states);
    const z = vector.subarray(states);
    const fromX = productsWith(outputs, x);
    const incident = loop.times(productsWith(inputs, z).plus(transposed.times(fromX)));
    const reflected = fromX.plus(constant.times(incident));

    const result = new Float64Array(2 * states);
    const xRate = result.subarray(0, states);
    const zRate = result.subarray(states);
    multiplyByBlocks(blocks, x, xRate);
    multiplyByBlocks(adjointBlocks, z, zRate);
    for (let port = 0; port < ports; port++) {
      addScaled(xRate, incident.pairs[2 * port], inputs[port]);
      addScaled(zRate, -reflected.pairs[2 * port], outputs[port]);
    }
    return result;
  }
  return { size: 2 * states, times };
}

function realize({ ports, poles, residues }: RationalModel, unit: number): StateSpace {
  const states = ports * orderOf(poles);
  const inputs = indices(ports).map(() => new Float64Array(states));
  const outputs = indices(ports).map(() => new Float64Array(states));
  const blocks: Complex[] = [];

  let state = 0;
  for (const [index, pole] of poles.entries()) {
    for (let col = 0; col < ports; col++) {
      const column = indices(ports).map((row) => {
        const first = 2 * ((index * ports + row) * ports + col);
        return { re: residues[first] / unit, im: residues[first + 1] / unit };
      });
      // B and C share the size of the residues equally, which keeps the matrix small.
      const share = Math.sqrt(Math.hypot(...column.map(abs)));
      const inverseShare = share > 0 ? 1 / share : 0;
      inputs[col][state] = isPair(pole) ? 2 * share : share;
      for (const [row, residue] of column.entries()) {
        outputs[row][state] = residue.re * inverseShare;
        if (isPair(pole)) outputs[row][state + 1] = residue.im * inverseShare;
      }
      blocks.push({ re: pole.re / unit, im: pole.im / unit });
      state += isPair(pole) ? 2 : 1;
    }
  }
  return { blocks, inputs, outputs };
}

/** A column with the product of each row and the vector. */
function productsWith(rows: readonly Float64Array[], vector: Float64Array): Matrix {
  const column = new Matrix(rows.length, 1);
  rows.forEach((row, index) => column.pairs[2 * index] = dot(row, vector));
  return column;
}

function multiplyByBlocks(blocks: readonly Complex[], vector: Float64Array, result: Float64Array): void {
  let state = 0;
  for (const pole of blocks) {
    if (isPair(pole)) {
      result[state] = pole.re * vector[state] + pole.im * vector[state + 1];
      result[state + 1] = pole.re * vector[state + 1] - pole.im * vector[state];
      state += 2;
    } else {
      result[state] = pole.re * vector[state];
      state += 1;
    }
  }
}
