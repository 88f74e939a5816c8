// Householder's method. Each step replaces A by HAH, with the reflection H = E − βvvᴴ, to clear one column.
// That is A − vwᴴ − wvᴴ, where p = βAv and w = p − (β vᴴp / 2) v.
//
// Vectors are re, im pairs, and `start` is the offset of the first pair that a step works on.

/** A column whose squares add up to less than this is already clear. */
const NEGLIGIBLE_SQUARE = 1e-280;

/** As much of a Hermitian tridiagonal matrix as its eigenvalues depend on. */
export interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly offDiagonalSquares: Float64Array;
}

/** Gives a tridiagonal matrix with the same eigenvalues as a Hermitian `matrix`, which is overwritten. */
export function tridiagonalize(matrix: Float64Array, size: number): Tridiagonal {
  const diagonal = new Float64Array(size);
  const offDiagonalSquares = new Float64Array(size);
  const v = new Float64Array(2 * size);
  const w = new Float64Array(2 * size);
  for (let col = 0; col < size; col++) {
    diagonal[col] = matrix[2 * (col * size + col)];
    const square = copyBelowDiagonal(matrix, size, col, v);
    offDiagonalSquares[col] = square;
    if (col >= size - 2 || square < NEGLIGIBLE_SQUARE) continue;

    const start = 2 * (col + 1);
    const beta = makeReflector(v, start, Math.sqrt(square));
    computeW(matrix, v, beta, start, w);
    subtractOuterProducts(matrix, v, w, start);
  }
  return { diagonal, offDiagonalSquares };
}

/** Copies the part of a column below the diagonal into `v`, and returns its squared length. */
function copyBelowDiagonal(matrix: Float64Array, size: number, col: number, v: Float64Array): number {
  let square = 0;
  for (let row = col + 1; row < size; row++) {
    const re = matrix[2 * (row * size + col)];
    const im = matrix[2 * (row * size + col) + 1];
    v[2 * row] = re;
    v[2 * row + 1] = im;
    square += re * re + im * im;
  }
  return square;
}

/** Adds the column's length to its first element, in that element's direction so that nothing cancels. Returns β. */
function makeReflector(v: Float64Array, start: number, length: number): number {
  const firstSize = Math.hypot(v[start], v[start + 1]);
  v[start] += firstSize > 0 ? length * (v[start] / firstSize) : length;
  v[start + 1] += firstSize > 0 ? length * (v[start + 1] / firstSize) : 0;
  return 1 / (length * (length + firstSize));
}

function computeW(matrix: Float64Array, v: Float64Array, beta: number, start: number, w: Float64Array): void {
  const end = v.length;
  const size = end / 2;
  let projection = 0;
  for (let i = start; i < end; i += 2) {
    let re = 0;
    let im = 0;
    for (let j = start; j < end; j += 2) {
      const at = i * size + j;
      re += matrix[at] * v[j] - matrix[at + 1] * v[j + 1];
      im += matrix[at] * v[j + 1] + matrix[at + 1] * v[j];
    }
    w[i] = beta * re;
    w[i + 1] = beta * im;
    projection += v[i] * w[i] + v[i + 1] * w[i + 1];
  }
  for (let i = start; i < end; i++) {
    w[i] -= beta * projection / 2 * v[i];
  }
}

/** A −= vwᴴ + wvᴴ. */
function subtractOuterProducts(matrix: Float64Array, v: Float64Array, w: Float64Array, start: number): void {
  const end = v.length;
  const size = end / 2;
  for (let i = start; i < end; i += 2) {
    for (let j = start; j < end; j += 2) {
      const at = i * size + j;
      matrix[at] -= v[i] * w[j] + v[i + 1] * w[j + 1] + w[i] * v[j] + w[i + 1] * v[j + 1];
      matrix[at + 1] -= v[i + 1] * w[j] - v[i] * w[j + 1] + w[i + 1] * v[j] - w[i] * v[j + 1];
    }
  }
}
