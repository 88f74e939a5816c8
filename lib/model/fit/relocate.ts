// One step of relaxed vector fitting (Gustavsen, 2006), in the fast form of Deschrijver and others (2008).
import { type Complex, complex } from "../../matrix/complex.ts";
import { eigenvalues } from "../../matrix/dense/eigenvalues.ts";
import { leastSquares } from "../../matrix/dense/least_squares.ts";
import { applyQTransposed, factorQr } from "../../matrix/dense/qr.ts";
import { RealMatrix } from "../../matrix/dense/real_matrix.ts";
import { dot } from "../../matrix/dense/vectors.ts";
import { isPair } from "../rational.ts";
import { basisOf, firstColumns, matrixOf } from "./basis.ts";
import { energyOf } from "./components.ts";
import type { Samples } from "./samples.ts";

/** σ is divided by its constant, which must therefore not vanish. */
const LEAST_CONSTANT = 1e-8;

/**
 * Better poles for the responses, though not always stable ones.
 *
 * It seeks a function σ with the old poles, such that σ times each response has the old poles too. The zeros of σ are
 * then the poles of the responses.
 */
export function relocate(poles: readonly Complex[], samples: Samples): Complex[] {
  const basisQr = factorQr(matrixOf(basisOf(poles, samples)));
  // The responses carry the weights, so σ has none.
  const sigmaBasis = basisOf(poles, { ...samples, weights: samples.weights.map(() => 1) });
  const unknowns = sigmaBasis.length;
  const products = new RealMatrix(sigmaBasis[0].length, unknowns);

  const triangles = samples.responses.map((response) => {
    sigmaBasis.forEach((column, index) => multiplyPairs(column, response, products.column(index)));
    applyQTransposed(basisQr, products);
    // The first rows can be met by this response's own residues. Only the others bear on σ.
    return factorQr(products.block(unknowns, 0, products.rows - unknowns, unknowns)).r;
  });
  return zerosOf(poles, solveSigma(stack(triangles), meanRow(sigmaBasis, samples)));
}

function multiplyPairs(a: Float64Array, b: Float64Array, product: Float64Array): void {
  for (let row = 0; row < a.length; row += 2) {
    product[row] = a[row] * b[row] - a[row + 1] * b[row + 1];
    product[row + 1] = a[row] * b[row + 1] + a[row + 1] * b[row];
  }
}

/** Equal blocks one under another, and a spare row of zeros. */
function stack(blocks: readonly RealMatrix[]): RealMatrix {
  const { rows, cols } = blocks[0];
  const stacked = new RealMatrix(blocks.length * rows + 1, cols);
  for (let col = 0; col < cols; col++) {
    blocks.forEach((block, index) => stacked.column(col, index * rows).set(block.column(col)));
  }
  return stacked;
}

/** The row that sums Re σ over the points, scaled to the size of the data. */
function meanRow(sigmaBasis: readonly Float64Array[], { weights, responses }: Samples): number[] {
  const dataSize = Math.sqrt(responses.reduce((sum, response) => sum + energyOf(response), 0));
  const scale = dataSize / energyOf(weights);
  const factors = new Float64Array(2 * weights.length);
  weights.forEach((weight, point) => factors[2 * point] = scale * weight ** 2);
  return sigmaBasis.map((column) => dot(column, factors));
}

/** The coefficients of σ, with the constant last. To forbid σ = 0, the mean of Re σ is held at 1. */
function solveSigma(system: RealMatrix, mean: readonly number[]): Float64Array {
  const spareRow = system.rows - 1;
  const constant = system.cols - 1;
  mean.forEach((value, col) => system.set(spareRow, col, value));
  const target = new RealMatrix(system.rows, 1);
  target.set(spareRow, 0, mean[constant]);
  const sigma = leastSquares(system, target).values;
  if (Math.abs(sigma[constant]) >= LEAST_CONSTANT) return sigma;

  // Fix the constant instead of the mean.
  const rest = leastSquares(system.block(0, 0, spareRow, constant), system.block(0, constant, spareRow, 1));
  return Float64Array.of(...rest.values, -1);
}

/** The real zeros of σ and the upper one of each pair. They are the eigenvalues of A − b·cᵀ/d. */
function zerosOf(poles: readonly Complex[], sigma: Float64Array): Complex[] {
  const order = sigma.length - 1;
  const matrix = new RealMatrix(order, order);
  const add = (row: number, column: number, value: number) => matrix.set(row, column, matrix.get(row, column) + value);
  for (const [index, first] of firstColumns(poles).entries()) {
    const pole = poles[index];
    add(first, first, pole.re);
    if (isPair(pole)) {
      add(first, first + 1, pole.im);
      add(first + 1, first, -pole.im);
      add(first + 1, first + 1, pole.re);
    }
    const input = isPair(pole) ? 2 : 1;
    for (let column = 0; column < order; column++) {
      add(first, column, -input * sigma[column] / sigma[order]);
    }
  }
  const { re, im } = eigenvalues(matrix);
  return Array.from(re, (_, index) => complex(re[index], im[index])).filter((zero) => zero.im >= 0);
}
