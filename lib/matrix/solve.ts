/** Columns eliminated together, so that a row is loaded and stored once for four updates. */
const PANEL = 4;

/** A pivot this much smaller than its terms is rounding error: the matrix is singular. */
const singularPivot = (size: number): number => 1e-14 + size * Number.EPSILON;

/**
 * Solves A X = B in place, by Gaussian elimination with partial pivoting.
 *
 * `work` holds [A | B] as `size` rows of `width` re, im pairs; X replaces B. `scales[k]` is the size of the terms that
 * were added to make column k of A. Returns the smallest ratio of a pivot to its scale, or 0 if A is singular or NaN.
 */
export function solve(work: Float64Array, size: number, width: number, scales: Float64Array): number {
  const stride = 2 * width, singular = singularPivot(size);
  let smallest = Infinity;
  for (let first = 0; first < size; first += PANEL) {
    const last = Math.min(first + PANEL, size);
    for (let k = first; k < last; k++) {
      const ratio = raisePivot(work, stride, size, k) / scales[k];
      if (!(ratio > singular)) return 0;
      if (ratio < smallest) smallest = ratio;
      eliminateInPanel(work, stride, size, k, last);
    }
    for (let row = first + 1; row < size; row++) {
      subtractRows(work, stride, row, first, Math.min(row, last), last);
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    subtractRows(work, stride, row, row + 1, size, size);
    const re = work[row * stride + 2 * row], im = work[row * stride + 2 * row + 1];
    for (let p = row * stride + 2 * size, end = (row + 1) * stride; p < end; p += 2) {
      const x = work[p], y = work[p + 1];
      work[p] = x * re - y * im;
      work[p + 1] = x * im + y * re;
    }
  }
  return smallest;
}

/** Swaps the largest candidate of column k into row k, and returns its size. */
function raisePivot(work: Float64Array, stride: number, size: number, k: number): number {
  let best = k, largest = 0;
  for (let row = k; row < size; row++) {
    const p = row * stride + 2 * k, candidate = Math.abs(work[p]) + Math.abs(work[p + 1]);
    if (candidate > largest) {
      largest = candidate;
      best = row;
    }
  }
  if (best !== k) {
    for (let p = k * stride, q = best * stride, end = p + stride; p < end; p++, q++) {
      const held = work[p];
      work[p] = work[q];
      work[q] = held;
    }
  }
  return largest;
}

/** Leaves the pivot's reciprocal on the diagonal and the multipliers below it; updates columns up to `last`. */
function eliminateInPanel(work: Float64Array, stride: number, size: number, k: number, last: number): void {
  const pivot = k * stride + 2 * k;
  const norm = Math.abs(work[pivot]) + Math.abs(work[pivot + 1]);
  const a = work[pivot] / norm, b = work[pivot + 1] / norm, square = (a * a + b * b) * norm;
  const re = work[pivot] = a / square, im = work[pivot + 1] = -b / square;
  const span = 2 * (last - k);
  for (let p = pivot + stride, end = size * stride; p < end; p += stride) {
    const x = work[p] * re - work[p + 1] * im, y = work[p] * im + work[p + 1] * re;
    work[p] = x;
    work[p + 1] = y;
    for (let c = 2; c < span; c += 2) {
      work[p + c] -= x * work[pivot + c] - y * work[pivot + c + 1];
      work[p + c + 1] -= x * work[pivot + c + 1] + y * work[pivot + c];
    }
  }
}

/** From `column` on: row −= Σ work[row, k] · (row k), for `first` ≤ k < `last`. */
function subtractRows(work: Float64Array, stride: number, row: number, first: number, last: number, column: number) {
  const base = row * stride, start = base + 2 * column, end = base + stride;
  let k = first;
  for (; k + 4 <= last; k += 4) {
    const m = base + 2 * k;
    const ar = work[m], ai = work[m + 1], br = work[m + 2], bi = work[m + 3];
    const cr = work[m + 4], ci = work[m + 5], dr = work[m + 6], di = work[m + 7];
    // `| 0` spares the engine an overflow check on each index.
    for (let p = start, a = k * stride + 2 * column; p < end; p = (p + 2) | 0, a = (a + 2) | 0) {
      const b = (a + stride) | 0, c = (b + stride) | 0, d = (c + stride) | 0;
      const ax = work[a], ay = work[(a + 1) | 0], bx = work[b], by = work[(b + 1) | 0];
      const cx = work[c], cy = work[(c + 1) | 0], dx = work[d], dy = work[(d + 1) | 0];
      work[p] -= (ar * ax - ai * ay) + (br * bx - bi * by) + ((cr * cx - ci * cy) + (dr * dx - di * dy));
      work[(p + 1) | 0] -= (ar * ay + ai * ax) + (br * by + bi * bx) + ((cr * cy + ci * cx) + (dr * dy + di * dx));
    }
  }
  for (; k < last; k++) {
    const re = work[base + 2 * k], im = work[base + 2 * k + 1];
    for (let p = start, q = k * stride + 2 * column; p < end; p += 2, q += 2) {
      const x = work[q], y = work[q + 1];
      work[p] -= re * x - im * y;
      work[p + 1] -= re * y + im * x;
    }
  }
}
