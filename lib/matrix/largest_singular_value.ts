import type { Matrix } from "./matrix.ts";

/**
 * The 2-norm of a matrix. Power iteration stalls on a nearly lossless network, whose singular values all lie near 1,
 * so MᴴM is made tridiagonal and its largest eigenvalue is found by bisection.
 */
export function largestSingularValue(matrix: Matrix): number {
  const size = matrix.cols, gram = matrix.adjoint().times(matrix).pairs;
  let high = 0;
  for (let k = 0; k < size; k++) high += gram[2 * k * (size + 1)];
  if (!(high > 0 && high < Infinity)) return high;
  const offDiagonalSquares = tridiagonalize(gram, size);
  let low = high / size;
  for (let middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
    // Sturm: `middle` is above every eigenvalue if all pivots of T − middle·E are negative.
    let pivot = gram[0] - middle;
    for (let k = 1; k < size && pivot < 0; k++) {
      pivot = gram[2 * k * (size + 1)] - middle - offDiagonalSquares[k - 1] / pivot;
    }
    if (pivot < 0) high = middle;
    else low = middle;
  }
  return Math.sqrt(low);
}

/** Householder reflections on a Hermitian matrix. Its diagonal is left in place; |off-diagonal|² is returned. */
function tridiagonalize(a: Float64Array, size: number): Float64Array {
  const squares = new Float64Array(size), v = new Float64Array(2 * size), w = new Float64Array(2 * size);
  for (let k = 0; k < size - 1; k++) {
    const first = 2 * (k + 1), end = 2 * size;
    for (let i = first; i < end; i += 2) {
      v[i] = a[i * size + 2 * k];
      v[i + 1] = a[i * size + 2 * k + 1];
      squares[k] += v[i] ** 2 + v[i + 1] ** 2;
    }
    if (k === size - 2 || squares[k] < 1e-280) continue;
    const norm = Math.sqrt(squares[k]), lead = Math.hypot(v[first], v[first + 1]);
    v[first] += lead > 0 ? norm * (v[first] / lead) : norm;
    v[first + 1] += lead > 0 ? norm * (v[first + 1] / lead) : 0;
    const beta = 1 / (norm * (norm + lead));
    let projection = 0;
    for (let i = first; i < end; i += 2) {
      let re = 0, im = 0;
      for (let j = first, p = i * size + first; j < end; j += 2, p += 2) {
        re += a[p] * v[j] - a[p + 1] * v[j + 1];
        im += a[p] * v[j + 1] + a[p + 1] * v[j];
      }
      w[i] = beta * re;
      w[i + 1] = beta * im;
      projection += v[i] * w[i] + v[i + 1] * w[i + 1];
    }
    for (let i = first; i < end; i++) w[i] -= beta * projection / 2 * v[i];
    for (let i = first; i < end; i += 2) {
      for (let j = first, p = i * size + first; j < end; j += 2, p += 2) {
        a[p] -= v[i] * w[j] + v[i + 1] * w[j + 1] + w[i] * v[j] + w[i + 1] * v[j + 1];
        a[p + 1] -= v[i + 1] * w[j] - v[i] * w[j + 1] + w[i + 1] * v[j] - w[i] * v[j + 1];
      }
    }
  }
  return squares;
}
