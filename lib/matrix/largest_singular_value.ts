import type { Matrix } from "./matrix.ts";
import { type Tridiagonal, tridiagonalize } from "./tridiagonalize.ts";

/**
 * The 2-norm of a matrix M: the square root of the largest eigenvalue of MᴴM.
 *
 * It is found by bisection. Power iteration would stall on a nearly lossless network, whose singular values all lie
 * near 1.
 */
export function largestSingularValue(matrix: Matrix): number {
  const size = matrix.cols;
  const gram = matrix.adjoint().times(matrix).pairs;
  let trace = 0;
  for (let row = 0; row < size; row++) {
    trace += gram[2 * (row * size + row)];
  }
  if (trace === 0 || !Number.isFinite(trace)) return trace;

  // The eigenvalues add up to the trace, and none is negative.
  const tridiagonal = tridiagonalize(gram, size);
  let low = trace / size;
  let high = trace;
  let middle = (low + high) / 2;
  while (low < middle && middle < high) {
    if (isAboveEigenvalues(middle, tridiagonal)) high = middle;
    else low = middle;
    middle = (low + high) / 2;
  }
  return Math.sqrt(low);
}

/** Sturm's test: x is above every eigenvalue of T if all pivots of T − xE are negative. */
function isAboveEigenvalues(x: number, { diagonal, offDiagonalSquares }: Tridiagonal): boolean {
  let pivot = diagonal[0] - x;
  for (let row = 1; row < diagonal.length && pivot < 0; row++) {
    pivot = diagonal[row] - x - offDiagonalSquares[row - 1] / pivot;
  }
  return pivot < 0;
}
