import { indices } from "../indices.ts";
import { requireFinite } from "./algebra_error.ts";
import { normalizeColumns } from "./normalize_columns.ts";
import { applyQ, applyQTransposed, factorQr } from "./qr.ts";
import { RealMatrix } from "./real_matrix.ts";
import { makeReflection, reflect } from "./reflection.ts";
import { solveUpper, solveUpperTransposed } from "./triangular.ts";
import { norm } from "./vectors.ts";

/** A unit column that is nearer than this to the span of the others adds only rounding error. */
const RANK_TOLERANCE = 1e-14;

/**
 * The X that makes ‖A·X − B‖ least, with one column for each column of B. A and B are not changed.
 *
 * The columns of A are scaled to unit length first. If they depend on each other, to within `rankTolerance`, the
 * result is the shortest solution in those scaled unknowns.
 *
 * @throws {AlgebraError} If an entry is not finite.
 */
export function leastSquares(a: RealMatrix, b: RealMatrix, rankTolerance = RANK_TOLERANCE): RealMatrix {
  requireFinite(a.values, "a least-squares solution");
  requireFinite(b.values, "a least-squares solution");

  // The fast QR removes the surplus rows, and the slow one with pivots finds the rank of what is left.
  const qr = factorQr(a);
  const rotated = b.clone();
  applyQTransposed(qr, rotated);
  const triangle = qr.r;
  const sides = rotated.block(0, 0, triangle.rows, b.cols);
  const lengths = normalizeColumns(triangle);
  const { rank, order } = triangulateWithPivots(triangle, sides, rankTolerance);
  const pivoted = shortestSolution(triangle.block(0, 0, rank, a.cols), sides.block(0, 0, rank, b.cols));

  const solution = new RealMatrix(a.cols, b.cols);
  for (let side = 0; side < b.cols; side++) {
    for (const [place, unknown] of order.entries()) {
      solution.set(unknown, side, pivoted.get(place, side) / lengths[unknown]);
    }
  }
  return solution;
}

/** QR in place, longest column first, until the rest are negligible. `order` says where each column came from. */
function triangulateWithPivots(matrix: RealMatrix, sides: RealMatrix, tolerance: number) {
  const order = indices(matrix.cols);
  let rank = 0;
  for (; rank < matrix.rows; rank++) {
    const pivot = longestColumn(matrix, rank);
    if (pivot.length <= tolerance) break;
    swapColumns(matrix, rank, pivot.col);
    [order[rank], order[pivot.col]] = [order[pivot.col], order[rank]];

    const vector = matrix.column(rank, rank);
    const { weight, head } = makeReflection(vector);
    for (let col = rank + 1; col < matrix.cols; col++) {
      reflect(matrix.column(col, rank), vector, weight);
    }
    for (let side = 0; side < sides.cols; side++) {
      reflect(sides.column(side, rank), vector, weight);
    }
    vector.fill(0);
    vector[0] = head;
  }
  return { rank, order };
}

/** The longest column of the block that starts at (corner, corner). */
function longestColumn(matrix: RealMatrix, corner: number): { col: number; length: number } {
  let longest = { col: corner, length: 0 };
  for (let col = corner; col < matrix.cols; col++) {
    const length = norm(matrix.column(col, corner));
    if (length > longest.length) longest = { col, length };
  }
  return longest;
}

function swapColumns(matrix: RealMatrix, first: number, second: number): void {
  const saved = matrix.column(first).slice();
  matrix.column(first).set(matrix.column(second));
  matrix.column(second).set(saved);
}

/** The shortest X with U·X = sides, for an upper triangular U whose rows are independent. It overwrites `sides`. */
function shortestSolution(upper: RealMatrix, sides: RealMatrix): RealMatrix {
  if (upper.rows === upper.cols) {
    for (let side = 0; side < sides.cols; side++) {
      solveUpper(upper, sides.column(side));
    }
    return sides;
  }

  // With Uᵀ = Q·R, the shortest solution is Q·R⁻ᵀ·sides.
  const qr = factorQr(upper.transpose());
  const solution = new RealMatrix(upper.cols, sides.cols);
  for (let side = 0; side < sides.cols; side++) {
    solveUpperTransposed(qr.r, sides.column(side));
    solution.column(side).set(sides.column(side));
  }
  applyQ(qr, solution);
  return solution;
}
