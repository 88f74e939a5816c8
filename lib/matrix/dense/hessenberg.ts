import type { RealMatrix } from "./real_matrix.ts";
import { makeReflection } from "./reflection.ts";
import { addScaled, dot } from "./vectors.ts";

/** Makes a square matrix zero below its first subdiagonal, in place, and keeps its eigenvalues. */
export function reduceToHessenberg(matrix: RealMatrix): void {
  const size = matrix.rows;
  const vector = new Float64Array(size);
  for (let col = 0; col < size - 2; col++) {
    const below = matrix.column(col, col + 1);
    const { weight, head } = makeReflection(below);
    vector[col] = 0;
    vector.set(below, col + 1);
    below.fill(0);
    below[0] = head;
    if (weight !== 0) reflectBothSides(matrix, vector, weight, col + 1);
  }
}

/**
 * Replaces the columns of A from `first` on by those of H·A·H, where H = I − w·v·vᵀ and v is zero before `first`.
 * That is A − y·vᵀ − v·zᵀ, with z = w·Aᵀ·v and y = w·(A·v − (zᵀ·v)·v), which takes only two passes over A.
 */
function reflectBothSides(matrix: RealMatrix, v: Float64Array, weight: number, first: number): void {
  const size = matrix.rows;
  const y = new Float64Array(size);
  const z = new Float64Array(size);
  const endOfFours = size - (size - first) % 4;

  for (let col = first; col < endOfFours; col += 4) {
    multiplyFourColumns(matrix, col, v, weight, y, z);
  }
  for (let col = endOfFours; col < size; col++) {
    addScaled(y, weight * v[col], matrix.column(col));
    z[col] = weight * dot(v, matrix.column(col));
  }
  addScaled(y, -weight * dot(z, v), v);

  for (let col = first; col < endOfFours; col += 4) {
    updateFourColumns(matrix, col, v, y, z);
  }
  for (let col = endOfFours; col < size; col++) {
    addScaled(matrix.column(col), -v[col], y);
    addScaled(matrix.column(col), -z[col], v);
  }
}

/** Adds four columns' share of w·A·v to y, and sets their entries of z = w·Aᵀ·v. */
function multiplyFourColumns(
  matrix: RealMatrix,
  col: number,
  v: Float64Array,
  weight: number,
  y: Float64Array,
  z: Float64Array,
): void {
  const column0 = matrix.column(col);
  const column1 = matrix.column(col + 1);
  const column2 = matrix.column(col + 2);
  const column3 = matrix.column(col + 3);
  const v0 = weight * v[col];
  const v1 = weight * v[col + 1];
  const v2 = weight * v[col + 2];
  const v3 = weight * v[col + 3];
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  for (let row = 0; row < y.length; row++) {
    const a0 = column0[row];
    const a1 = column1[row];
    const a2 = column2[row];
    const a3 = column3[row];
    const vHere = v[row];
    sum0 += a0 * vHere;
    sum1 += a1 * vHere;
    sum2 += a2 * vHere;
    sum3 += a3 * vHere;
    y[row] += a0 * v0 + a1 * v1 + a2 * v2 + a3 * v3;
  }
  z[col] = weight * sum0;
  z[col + 1] = weight * sum1;
  z[col + 2] = weight * sum2;
  z[col + 3] = weight * sum3;
}

/** Subtracts y·vᵀ + v·zᵀ from four columns. */
function updateFourColumns(matrix: RealMatrix, col: number, v: Float64Array, y: Float64Array, z: Float64Array): void {
  const column0 = matrix.column(col);
  const column1 = matrix.column(col + 1);
  const column2 = matrix.column(col + 2);
  const column3 = matrix.column(col + 3);
  const v0 = v[col];
  const v1 = v[col + 1];
  const v2 = v[col + 2];
  const v3 = v[col + 3];
  const z0 = z[col];
  const z1 = z[col + 1];
  const z2 = z[col + 2];
  const z3 = z[col + 3];
  for (let row = 0; row < y.length; row++) {
    const yHere = y[row];
    const vHere = v[row];
    column0[row] -= yHere * v0 + vHere * z0;
    column1[row] -= yHere * v1 + vHere * z1;
    column2[row] -= yHere * v2 + vHere * z2;
    column3[row] -= yHere * v3 + vHere * z3;
  }
}
