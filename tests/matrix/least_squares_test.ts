import { AlgebraError } from "../../lib/matrix/dense/algebra_error.ts";
import { leastSquares } from "../../lib/matrix/dense/least_squares.ts";
import { nonNegativeLeastSquares } from "../../lib/matrix/dense/non_negative_least_squares.ts";
import { applyQ, applyQTransposed, factorQr } from "../../lib/matrix/dense/qr.ts";
import { RealMatrix } from "../../lib/matrix/dense/real_matrix.ts";
import { addScaled, dot } from "../../lib/matrix/dense/vectors.ts";
import { indices } from "../../lib/matrix/indices.ts";
import { assert, assertThrows } from "../support/assert.ts";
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

Deno.test("nonNegativeLeastSquares() holds at zero the unknown that would be negative", () => {
  // The free line through these points is 4 − t. The best that does not fall is their mean.
  const a = fromRows([[1, 1], [1, 2], [1, 3]]);

  assertNear(nonNegativeLeastSquares(a, Float64Array.of(3, 2, 1)), [2, 0], 1e-14);
});

Deno.test("nonNegativeLeastSquares() gives zeros for a zero right side", () => {
  assertNear(nonNegativeLeastSquares(randomMatrix(5, 3), new Float64Array(5)), [0, 0, 0], 0);
});

Deno.test("nonNegativeLeastSquares() reaches the optimum where columns are repeated or nearly so", () => {
  const bell = (row, col) => Math.exp(-(((row - Math.floor(col / 2)) / 12) ** 2));
  const a = fromRows(indices(80).map((row) => indices(160).map((col) => bell(row, col))));
  const b = randomMatrix(80, 1).values.map((noise) => 1 + noise / 100);

  const x = nonNegativeLeastSquares(a, b);

  // At the optimum no unknown can lower the residual by growing, and no positive one by shrinking.
  const residual = b.slice();
  for (const col of indices(a.cols)) addScaled(residual, -x[col], a.column(col));
  for (const col of indices(a.cols)) {
    const gradient = dot(a.column(col), residual);
    assert(x[col] >= 0);
    assert(gradient < 1e-11);
    assert(x[col] === 0 || gradient > -1e-11);
  }
});

Deno.test("nonNegativeLeastSquares() throws on NaN", () => {
  assertThrows(() => nonNegativeLeastSquares(new RealMatrix(1, 1), Float64Array.of(NaN)), AlgebraError, "holds NaN");
});
