import { indices } from "../indices.ts";
import type { RealMatrix } from "./real_matrix.ts";
import { divide, norm } from "./vectors.ts";

/** Scales each column that is not zero to unit length, and returns the divisors. */
export function normalizeColumns(matrix: RealMatrix): number[] {
  return indices(matrix.cols).map((col) => {
    const length = norm(matrix.column(col)) || 1;
    divide(matrix.column(col), length);
    return length;
  });
}
