import { AlgebraError } from "../../lib/matrix/dense/algebra_error.ts";
import { leastSquares } from "../../lib/matrix/dense/least_squares.ts";
import { applyQ, applyQTransposed, factorQr } from "../../lib/matrix/dense/qr.ts";
import { indices } from "../../lib/matrix/indices.ts";
import { assertThrows } from "../support/assert.ts";
import { assertNear, fromRows, randomMatrix } from "../support/dense.ts";

Deno.test("applyQTransposed() takes a matrix to its R, with zeros under it", () => {
  const matrix = randomMatrix(45, 19);
  const qr = factorQr(matrix);

  applyQTransposed(qr, matrix);

  assertNear(matrix.block(0, 0, 19, 19).values, qr.r.values, 1e-13);
  assertNear(matrix.block(19, 0, 26, 19).values, new Float64Array(26 * 19), 1e-13);
});

Deno.test("applyQ() undoes applyQTransposed()", () => {
  const qr = factorQr(randomMatrix(45, 19));
  const other = randomMatrix(45, 5, 2);

  applyQTransposed(qr, other);
  applyQ(qr, other);

  assertNear(other.values, randomMatrix(45, 5, 2).values, 1e-14);
});

Deno.test("leastSquares() recovers a polynomial from powers too alike for the normal equations", () => {
  const coefficients = [3, -1, 4, -1, 5, -9, 2, -6, 5, -3, 5, -8];
  const powers = indices(60).map((point) => coefficients.map((_, power) => (point / 59) ** power));
  const sums = powers.map((row) => [row.reduce((sum, value, power) => sum + value * coefficients[power], 0)]);

  assertNear(leastSquares(fromRows(powers), fromRows(sums)).values, coefficients, 1e-6);
});

Deno.test("leastSquares() does not take a short column for a dependent one", () => {
  const a = fromRows([[1, 1e-30], [1, 2e-30], [1, 4e-30]]);

  const [offset, slope] = leastSquares(a, fromRows([[5], [8], [14]])).values;

  assertNear([offset, slope * 1e-30], [2, 3], 1e-13);
});

Deno.test("leastSquares() shares between equal columns, and gives a zero column nothing", () => {
  const a = fromRows([[0, 1, 1], [0, 2, 2], [0, -3, -3]]);

  assertNear(leastSquares(a, fromRows([[4], [8], [-12]])).values, [0, 2, 2], 1e-14);
});

Deno.test("leastSquares() throws on an infinite entry", () => {
  assertThrows(() => leastSquares(fromRows([[1]]), fromRows([[Infinity]])), AlgebraError, "holds Infinity");
});

Deno.test("leastSquares() is accurate for a column that lies almost along the first axis, either way", () => {
  for (const sign of [1, -1]) {
    const solution = leastSquares(fromRows([[sign, 0], [1e-9, 1]]), fromRows([[2 * sign], [3 + 2e-9]]));

    assertNear(solution.values, [2, 3], 1e-14);
  }
});
