import type { RealMatrix } from "./real_matrix.ts";

/** A row and its column are scaled only if their joint size falls below this share of what it was. */
const WORTHWHILE_SHARE = 0.95;

/** Balancing only helps accuracy, so it may stop before it has settled. */
const MOST_PASSES = 100;

/**
 * Makes each row about as large as its column, in place (Parlett and Reinsch, 1969).
 * The factors are powers of two, so the eigenvalues stay exactly the same.
 */
export function balance(matrix: RealMatrix): void {
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let changed = false;
    for (let index = 0; index < matrix.rows; index++) {
      if (balanceOne(matrix, index)) changed = true;
    }
    if (!changed) return;
  }
}

/** Balances one row against its column, and says whether that changed them. */
function balanceOne({ rows: size, values }: RealMatrix, index: number): boolean {
  let columnSum = 0;
  let rowSum = 0;
  for (let other = 0; other < size; other++) {
    columnSum += Math.abs(values[index * size + other]);
    rowSum += Math.abs(values[other * size + index]);
  }
  if (columnSum === 0 || rowSum === 0) return false;

  const factor = 2 ** Math.round((Math.log2(rowSum) - Math.log2(columnSum)) / 2);
  if (columnSum * factor + rowSum / factor >= WORTHWHILE_SHARE * (columnSum + rowSum)) return false;

  for (let other = 0; other < size; other++) {
    if (other === index) continue;
    values[index * size + other] *= factor;
    values[other * size + index] /= factor;
  }
  return true;
}
