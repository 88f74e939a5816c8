import type { RealMatrix } from "./real_matrix.ts";
import { addScaled, dot } from "./vectors.ts";

/** Overwrites x with R⁻¹·x. It uses the upper triangle of the leading block of R that is as large as x. */
export function solveUpper(r: RealMatrix, x: Float64Array): void {
  for (let col = x.length - 1; col >= 0; col--) {
    x[col] /= r.get(col, col);
    addScaled(x, -x[col], r.column(col).subarray(0, col));
  }
}

/** Overwrites x with R⁻ᵀ·x. It uses the upper triangle of the leading block of R that is as large as x. */
export function solveUpperTransposed(r: RealMatrix, x: Float64Array): void {
  for (let col = 0; col < x.length; col++) {
    const known = dot(r.column(col).subarray(0, col), x);
    x[col] = (x[col] - known) / r.get(col, col);
  }
}
