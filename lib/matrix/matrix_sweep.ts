// Hot loops on a square complex matrix at each point of a sweep, laid out as the values of a Network are.
import { solve } from "./solve.ts";

/** E + factor · A at each point. */
export function identityPlus(factor: number, A: Float64Array, size: number): Float64Array {
  const result = new Float64Array(A.length);
  const stride = 2 * size * size;
  for (let at = 0; at < A.length; at++) {
    result[at] = factor * A[at];
  }
  for (let start = 0; start < A.length; start += stride) {
    for (let at = start; at < start + stride; at += 2 * (size + 1)) result[at] += 1;
  }
  return result;
}

/** A + factor · B at each point. */
export function plusMultiple(A: Float64Array, factor: number, B: Float64Array): Float64Array {
  const result = new Float64Array(A.length);
  for (let at = 0; at < A.length; at++) {
    result[at] = A[at] + factor * B[at];
  }
  return result;
}

/** A − B · C at each point. */
export function minusProduct(A: Float64Array, B: Float64Array, C: Float64Array, size: number): Float64Array {
  const result = A.slice();
  const rowLength = 2 * size;
  const stride = size * rowLength;
  for (let start = 0; start < A.length; start += stride) {
    for (let row = start; row < start + stride; row += rowLength) {
      let from = start;
      for (let factor = row; factor < row + rowLength; factor += 2) {
        const re = B[factor];
        const im = B[factor + 1];
        for (let to = row; to < row + rowLength; to += 2) {
          result[to] -= re * C[from] - im * C[from + 1];
          result[to + 1] -= re * C[from + 1] + im * C[from];
          from += 2;
        }
      }
    }
  }
  return result;
}

/** A⁻¹ · B at each point, or NaN where A is singular. A must be dimensionless. */
export function solveEach(A: Float64Array, B: Float64Array, size: number): Float64Array {
  const result = new Float64Array(A.length);
  const rowLength = 2 * size;
  const system = new Float64Array(2 * size * rowLength);
  const scales = new Float64Array(size).fill(1);
  for (let start = 0; start < A.length; start += size * rowLength) {
    for (let row = 0; row < size * rowLength; row += rowLength) {
      for (let part = 0; part < rowLength; part++) {
        system[2 * row + part] = A[start + row + part];
        system[2 * row + rowLength + part] = B[start + row + part];
      }
    }
    if (solve(system, size, 2 * size, scales) === 0) system.fill(NaN);
    for (let row = 0; row < size * rowLength; row += rowLength) {
      for (let part = 0; part < rowLength; part++) {
        result[start + row + part] = system[2 * row + rowLength + part];
      }
    }
  }
  return result;
}
