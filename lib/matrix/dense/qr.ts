import { RealMatrix } from "./real_matrix.ts";
import { makePanel, type Panel, PANEL_WIDTH, reflectByPanels } from "./reflect_by_four.ts";
import { makeReflection, reflect } from "./reflection.ts";

/** How many panels act on a pair of columns while it is in the processor's cache. */
const PANELS_IN_A_GROUP = 4;

/** A = Q·R, where the square orthogonal Q is kept as reflections. */
export interface Qr {
  /** Upper triangular, with the columns of A and min(rows, cols) rows. Its diagonal may have either sign. */
  readonly r: RealMatrix;
  readonly panels: readonly Panel[];
}

/** Factors a matrix of any shape by Householder reflections. The matrix is not changed. */
export function factorQr(matrix: RealMatrix): Qr {
  const work = matrix.clone();
  const steps = Math.min(work.rows, work.cols);
  const r = new RealMatrix(steps, work.cols);
  const panels: Panel[] = [];

  const groupWidth = PANELS_IN_A_GROUP * PANEL_WIDTH;
  for (let groupStart = 0; groupStart < steps; groupStart += groupWidth) {
    const groupEnd = Math.min(groupStart + groupWidth, steps);
    const group: Panel[] = [];
    for (let start = groupStart; start < groupEnd; start += PANEL_WIDTH) {
      const end = Math.min(start + PANEL_WIDTH, groupEnd);
      reflectByPanels(group, work, start, end);
      group.push(factorPanel(work, r, start, end));
    }
    reflectByPanels(group, work, groupEnd, work.cols);
    panels.push(...group);
  }

  // The last columns of a wide matrix need no reflection of their own.
  r.values.set(work.values.subarray(steps * work.rows), steps * steps);
  return { r, panels };
}

/** Overwrites the target, which has the rows of A, with Qᵀ·target. */
export function applyQTransposed(qr: Qr, target: RealMatrix): void {
  for (let first = 0; first < qr.panels.length; first += PANELS_IN_A_GROUP) {
    reflectByPanels(qr.panels.slice(first, first + PANELS_IN_A_GROUP), target, 0, target.cols);
  }
}

/** Overwrites the target, which has the rows of A, with Q·target. */
export function applyQ(qr: Qr, target: RealMatrix): void {
  for (const { firstRow, vectors, weights } of qr.panels.toReversed()) {
    const backwards = makePanel(firstRow, vectors.toReversed(), weights.toReversed());
    reflectByPanels([backwards], target, 0, target.cols);
  }
}

/** Moves these columns' part of R out of `work`, and leaves the vectors of their reflections there. */
function factorPanel(work: RealMatrix, r: RealMatrix, start: number, end: number): Panel {
  const vectors: Float64Array[] = [];
  const weights = new Float64Array(PANEL_WIDTH);
  for (let col = start; col < end; col++) {
    const vector = work.column(col, col);
    const { weight, head } = makeReflection(vector);
    for (let later = col + 1; later < end; later++) {
      reflect(work.column(later, col), vector, weight);
    }

    const aboveDiagonal = work.column(col).subarray(0, col);
    r.column(col).set(aboveDiagonal);
    r.set(col, col, head);
    aboveDiagonal.fill(0);
    vectors.push(work.column(col, start));
    weights[col - start] = weight;
  }

  // The last panel is filled up with reflections of weight 0, which do nothing.
  while (vectors.length < PANEL_WIDTH) vectors.push(vectors[0]);
  return makePanel(start, vectors, weights);
}
