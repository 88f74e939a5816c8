// The hot loops of QR. Four reflections act on two columns at once, so each number that is read serves several products.
import type { RealMatrix } from "./real_matrix.ts";
import { dot } from "./vectors.ts";

/** How many reflections a panel has. */
export const PANEL_WIDTH = 4;

/** Four reflections that act one after another, on the rows from `firstRow` down. */
export interface Panel {
  readonly firstRow: number;
  readonly vectors: readonly Float64Array[];
  readonly weights: Float64Array;
  /** The product of vector k with each earlier vector j, at `k * PANEL_WIDTH + j`. */
  readonly overlaps: Float64Array;
}

export function makePanel(firstRow: number, vectors: readonly Float64Array[], weights: Float64Array): Panel {
  const overlaps = new Float64Array(PANEL_WIDTH * PANEL_WIDTH);
  for (let later = 1; later < PANEL_WIDTH; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      overlaps[later * PANEL_WIDTH + earlier] = dot(vectors[later], vectors[earlier]);
    }
  }
  return { firstRow, vectors, weights, overlaps };
}

/** Applies the panels in order to the columns from `firstCol` up to, but not including, `endCol`. */
export function reflectByPanels(panels: readonly Panel[], target: RealMatrix, firstCol: number, endCol: number): void {
  const leftAmounts = new Float64Array(PANEL_WIDTH);
  const rightAmounts = new Float64Array(PANEL_WIDTH);
  for (let col = firstCol; col < endCol; col += 2) {
    // An odd last column is paired with itself.
    const partner = Math.min(col + 1, endCol - 1);
    for (const panel of panels) {
      const left = target.column(col, panel.firstRow);
      const right = target.column(partner, panel.firstRow);
      project(panel.vectors, left, right, leftAmounts, rightAmounts);
      productsToAmounts(panel, leftAmounts);
      productsToAmounts(panel, rightAmounts);
      subtract(panel.vectors, left, right, leftAmounts, rightAmounts);
    }
  }
}

/** Finds how much of each vector to subtract, allowing for what the earlier reflections do to the column. */
function productsToAmounts({ weights, overlaps }: Panel, products: Float64Array): void {
  for (let later = 0; later < PANEL_WIDTH; later++) {
    let product = products[later];
    for (let earlier = 0; earlier < later; earlier++) {
      product -= overlaps[later * PANEL_WIDTH + earlier] * products[earlier];
    }
    products[later] = weights[later] * product;
  }
}

/** Finds the product of each of four vectors with each of two columns. */
function project(
  vectors: readonly Float64Array[],
  left: Float64Array,
  right: Float64Array,
  leftProducts: Float64Array,
  rightProducts: Float64Array,
): void {
  const [vector0, vector1, vector2, vector3] = vectors;
  let left0 = 0;
  let left1 = 0;
  let left2 = 0;
  let left3 = 0;
  let right0 = 0;
  let right1 = 0;
  let right2 = 0;
  let right3 = 0;
  for (let row = 0; row < left.length; row++) {
    const v0 = vector0[row];
    const v1 = vector1[row];
    const v2 = vector2[row];
    const v3 = vector3[row];
    const x = left[row];
    const y = right[row];
    left0 += v0 * x;
    left1 += v1 * x;
    left2 += v2 * x;
    left3 += v3 * x;
    right0 += v0 * y;
    right1 += v1 * y;
    right2 += v2 * y;
    right3 += v3 * y;
  }
  leftProducts[0] = left0;
  leftProducts[1] = left1;
  leftProducts[2] = left2;
  leftProducts[3] = left3;
  rightProducts[0] = right0;
  rightProducts[1] = right1;
  rightProducts[2] = right2;
  rightProducts[3] = right3;
}

/** Subtracts an amount of each of four vectors from each of two columns, which may be the same column. */
function subtract(
  vectors: readonly Float64Array[],
  left: Float64Array,
  right: Float64Array,
  leftAmounts: Float64Array,
  rightAmounts: Float64Array,
): void {
  const [vector0, vector1, vector2, vector3] = vectors;
  const left0 = leftAmounts[0];
  const left1 = leftAmounts[1];
  const left2 = leftAmounts[2];
  const left3 = leftAmounts[3];
  const right0 = rightAmounts[0];
  const right1 = rightAmounts[1];
  const right2 = rightAmounts[2];
  const right3 = rightAmounts[3];
  for (let row = 0; row < left.length; row++) {
    const v0 = vector0[row];
    const v1 = vector1[row];
    const v2 = vector2[row];
    const v3 = vector3[row];
    const x = left[row];
    const y = right[row];
    left[row] = x - (v0 * left0 + v1 * left1 + v2 * left2 + v3 * left3);
    right[row] = y - (v0 * right0 + v1 * right1 + v2 * right2 + v3 * right3);
  }
}
