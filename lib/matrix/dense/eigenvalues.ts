import { AlgebraError, requireFinite } from "./algebra_error.ts";
import { balance } from "./balance.ts";
import { doubleShiftStep, type TwoByTwo } from "./double_shift_step.ts";
import { reduceToHessenberg } from "./hessenberg.ts";
import type { RealMatrix } from "./real_matrix.ts";
import { divide, largestMagnitude } from "./vectors.ts";

/** Eigenvalues in no order. A real one has `im` exactly 0. Conjugates are neighbours, with the positive `im` first. */
export interface Eigenvalues {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The most steps that one eigenvalue, or one pair, may take. Two or three are usual. */
const MOST_STEPS = 1000;

/** After each this many steps with no result, other shifts are tried, to break a cycle. */
const STEPS_TO_STALL = 10;

/** Beside a largest entry near 1, an entry below this is zero. Products of such entries would underflow. */
const NEGLIGIBLE = 1e-150;

/**
 * The eigenvalues of a real square matrix, by the double-shift QR iteration. The matrix is not changed.
 *
 * @throws {AlgebraError} If an entry is not finite, or an eigenvalue has not converged in `mostSteps`.
 */
export function eigenvalues(matrix: RealMatrix, mostSteps = MOST_STEPS): Eigenvalues {
  requireFinite(matrix.values, "eigenvalues");
  const work = matrix.clone();
  balance(work);
  const scale = 2 ** Math.floor(Math.log2(largestMagnitude(work.values) || 1));
  divide(work.values, scale);
  reduceToHessenberg(work);

  const { re, im } = hessenbergEigenvalues(work, mostSteps);
  return {
    re: re.map((value) => value * scale),
    im: im.map((value) => value * scale),
  };
}

/** Splits eigenvalues off the bottom of the matrix, one or two at a time. */
function hessenbergEigenvalues(matrix: RealMatrix, mostSteps: number): Eigenvalues {
  const size = matrix.rows;
  const result = { re: new Float64Array(size), im: new Float64Array(size) };
  let bottom = size - 1;
  while (bottom >= 0) {
    const top = iterateUntilSplit(matrix, bottom, mostSteps);
    if (top === bottom) result.re[top] = matrix.get(top, top);
    else storePair(result, top, twoByTwoAt(matrix, top));
    bottom = top - 1;
  }
  return result;
}

/** Steps until a block of one or two rows stands alone at `bottom`, and returns its first row. */
function iterateUntilSplit(matrix: RealMatrix, bottom: number, mostSteps: number): number {
  for (let step = 1;; step++) {
    const top = splitOffBlock(matrix, bottom);
    if (bottom - top < 2) return top;
    if (step > mostSteps) {
      throw new AlgebraError(`The eigenvalues of a matrix of order ${matrix.rows} did not converge.`);
    }
    const isStalled = step % STEPS_TO_STALL === 0;
    const shifts = isStalled ? exceptionalShifts(matrix, bottom) : twoByTwoAt(matrix, bottom - 1);
    doubleShiftStep(matrix, top, bottom, shifts);
  }
}

/** Finds the lowest subdiagonal entry that is only rounding error, sets it to zero, and returns its row, or else 0. */
function splitOffBlock(matrix: RealMatrix, bottom: number): number {
  for (let row = bottom; row > 0; row--) {
    let nearby = Math.abs(matrix.get(row, row)) + Math.abs(matrix.get(row - 1, row - 1));
    // The diagonal alone is no measure where the eigenvalues are imaginary.
    if (row > 1 && row < bottom) {
      nearby += Math.min(Math.abs(matrix.get(row - 1, row - 2)), Math.abs(matrix.get(row + 1, row)));
    }
    if (Math.abs(matrix.get(row, row - 1)) <= Number.EPSILON * nearby + NEGLIGIBLE) {
      matrix.set(row, row - 1, 0);
      return row;
    }
  }
  return 0;
}

function twoByTwoAt(matrix: RealMatrix, corner: number): TwoByTwo {
  return {
    a: matrix.get(corner, corner),
    b: matrix.get(corner, corner + 1),
    c: matrix.get(corner + 1, corner),
    d: matrix.get(corner + 1, corner + 1),
  };
}

/** A complex pair away from the last diagonal entry, by about the size of the entries that will not shrink. */
function exceptionalShifts(matrix: RealMatrix, bottom: number): TwoByTwo {
  const distance = Math.abs(matrix.get(bottom, bottom - 1)) + Math.abs(matrix.get(bottom - 1, bottom - 2));
  const centre = matrix.get(bottom, bottom) + 0.75 * distance;
  return { a: centre, b: -0.4375 * distance, c: distance, d: centre };
}

/** Stores the eigenvalues of a block of two rows at `index` and the place after it. */
function storePair({ re, im }: Eigenvalues, index: number, { a, b, c, d }: TwoByTwo): void {
  const halfGap = (a - d) / 2;
  const discriminant = halfGap * halfGap + b * c;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) {
    re.fill(d + halfGap, index, index + 2);
    im[index] = root;
    im[index + 1] = -root;
    return;
  }
  // The root farther from d has no cancellation, and the other follows from their product.
  const farther = halfGap < 0 ? halfGap - root : halfGap + root;
  re[index] = d + farther;
  re[index + 1] = farther === 0 ? d : d - b * c / farther;
}
