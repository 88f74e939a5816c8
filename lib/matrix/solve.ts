// Hot loops. Each `| 0` tells the engine that an index is a small integer, which spares it a check for overflow.
import { solveTwo } from "./solve_two.ts";

/** This many columns are eliminated together, so that a row is loaded and stored once for four updates. */
const PANEL = 4;

/** A pivot this much smaller than its terms is rounding error: the matrix is singular. */
export const singularPivot = (size: number): number => 1e-14 + size * Number.EPSILON;

/**
 * Solves A X = B in place, by Gaussian elimination with partial pivoting.
 *
 * @param work Holds [A | B] as `size` rows of `width` re, im pairs. X replaces B.
 * @param scales For each column of A, the size of the terms that were added to make it.
 * @returns The smallest ratio of a pivot to its scale, or 0 if A is singular or holds NaN.
 */
export function solve(work: Float64Array, size: number, width: number, scales: Float64Array): number {
  if (size === 2) return solveTwo(work, width, scales, singularPivot(size));
  const smallestRatio = eliminate(work, 2 * width, size, scales);
  if (smallestRatio > 0) substituteBack(work, 2 * width, size);
  return smallestRatio;
}

/** Makes A upper triangular. Returns what `solve` returns. */
function eliminate(work: Float64Array, stride: number, size: number, scales: Float64Array): number {
  const singular = singularPivot(size);
  let smallestRatio = Infinity;
  for (let panelStart = 0; panelStart < size; panelStart += PANEL) {
    const panelEnd = Math.min(panelStart + PANEL, size);
    for (let col = panelStart; col < panelEnd; col++) {
      const ratio = raisePivot(work, stride, size, col) / scales[col];
      if (!(ratio > singular)) return 0;
      if (ratio < smallestRatio) smallestRatio = ratio;
      eliminateInPanel(work, stride, size, col, panelEnd);
    }
    for (let row = panelStart + 1; row < size; row++) {
      subtractRows(work, stride, row, panelStart, Math.min(row, panelEnd), panelEnd);
    }
  }
  return smallestRatio;
}

/** Finds the unknowns from the last row up. The diagonal holds the reciprocals of the pivots. */
function substituteBack(work: Float64Array, stride: number, size: number): void {
  for (let row = size - 1; row >= 0; row--) {
    subtractRows(work, stride, row, row + 1, size, size);
    const rowStart = row * stride;
    const overPivotRe = work[rowStart + 2 * row];
    const overPivotIm = work[rowStart + 2 * row + 1];
    for (let at = rowStart + 2 * size; at < rowStart + stride; at += 2) {
      const re = work[at];
      const im = work[at + 1];
      work[at] = re * overPivotRe - im * overPivotIm;
      work[at + 1] = re * overPivotIm + im * overPivotRe;
    }
  }
}

/** Swaps the largest candidate in column `col` onto the diagonal, and returns its size. */
function raisePivot(work: Float64Array, stride: number, size: number, col: number): number {
  let bestRow = col;
  let largest = 0;
  for (let row = col; row < size; row++) {
    const at = row * stride + 2 * col;
    const candidate = Math.abs(work[at]) + Math.abs(work[at + 1]);
    if (candidate > largest) {
      largest = candidate;
      bestRow = row;
    }
  }
  if (bestRow !== col) swapRuns(work, col * stride, bestRow * stride, stride);
  return largest;
}

function swapRuns(work: Float64Array, first: number, second: number, length: number): void {
  for (let offset = 0; offset < length; offset++) {
    const held = work[first + offset];
    work[first + offset] = work[second + offset];
    work[second + offset] = held;
  }
}

/** Leaves the pivot's reciprocal on the diagonal and the factors below it. Updates only the panel's columns. */
function eliminateInPanel(work: Float64Array, stride: number, size: number, col: number, panelEnd: number): void {
  const pivot = col * stride + 2 * col;
  // The pivot is divided by its size first, so that no square overflows.
  const pivotSize = Math.abs(work[pivot]) + Math.abs(work[pivot + 1]);
  const unitRe = work[pivot] / pivotSize;
  const unitIm = work[pivot + 1] / pivotSize;
  const square = (unitRe * unitRe + unitIm * unitIm) * pivotSize;
  const overPivotRe = unitRe / square;
  const overPivotIm = -unitIm / square;
  work[pivot] = overPivotRe;
  work[pivot + 1] = overPivotIm;

  const span = 2 * (panelEnd - col);
  const end = size * stride;
  for (let below = pivot + stride; below < end; below += stride) {
    const factorRe = work[below] * overPivotRe - work[below + 1] * overPivotIm;
    const factorIm = work[below] * overPivotIm + work[below + 1] * overPivotRe;
    work[below] = factorRe;
    work[below + 1] = factorIm;
    for (let offset = 2; offset < span; offset += 2) {
      const re = work[pivot + offset];
      const im = work[pivot + offset + 1];
      work[below + offset] -= factorRe * re - factorIm * im;
      work[below + offset + 1] -= factorRe * im + factorIm * re;
    }
  }
}

/** From column `col` on: row −= Σ work[row, k] · (row k), for `firstRow` ≤ k < `endRow`. */
function subtractRows(
  work: Float64Array,
  stride: number,
  row: number,
  firstRow: number,
  endRow: number,
  col: number,
): void {
  const rowStart = row * stride;
  const start = rowStart + 2 * col;
  const end = rowStart + stride;
  let source = firstRow;

  // Four rows at a time, numbered 0 to 3.
  for (; source + 4 <= endRow; source += 4) {
    const factors = rowStart + 2 * source;
    const factorRe0 = work[factors];
    const factorIm0 = work[factors + 1];
    const factorRe1 = work[factors + 2];
    const factorIm1 = work[factors + 3];
    const factorRe2 = work[factors + 4];
    const factorIm2 = work[factors + 5];
    const factorRe3 = work[factors + 6];
    const factorIm3 = work[factors + 7];
    let from0 = source * stride + 2 * col;
    for (let to = start; to < end; to = (to + 2) | 0) {
      const from1 = (from0 + stride) | 0;
      const from2 = (from1 + stride) | 0;
      const from3 = (from2 + stride) | 0;
      const re0 = work[from0];
      const im0 = work[(from0 + 1) | 0];
      const re1 = work[from1];
      const im1 = work[(from1 + 1) | 0];
      const re2 = work[from2];
      const im2 = work[(from2 + 1) | 0];
      const re3 = work[from3];
      const im3 = work[(from3 + 1) | 0];
      const firstTwoRe = (factorRe0 * re0 - factorIm0 * im0) + (factorRe1 * re1 - factorIm1 * im1);
      const lastTwoRe = (factorRe2 * re2 - factorIm2 * im2) + (factorRe3 * re3 - factorIm3 * im3);
      work[to] -= firstTwoRe + lastTwoRe;
      const firstTwoIm = (factorRe0 * im0 + factorIm0 * re0) + (factorRe1 * im1 + factorIm1 * re1);
      const lastTwoIm = (factorRe2 * im2 + factorIm2 * re2) + (factorRe3 * im3 + factorIm3 * re3);
      work[(to + 1) | 0] -= firstTwoIm + lastTwoIm;
      from0 = (from0 + 2) | 0;
    }
  }

  // The rows that are left over.
  for (; source < endRow; source++) {
    const factorRe = work[rowStart + 2 * source];
    const factorIm = work[rowStart + 2 * source + 1];
    let from = source * stride + 2 * col;
    for (let to = start; to < end; to += 2) {
      const re = work[from];
      const im = work[from + 1];
      work[to] -= factorRe * re - factorIm * im;
      work[to + 1] -= factorRe * im + factorIm * re;
      from += 2;
    }
  }
}
