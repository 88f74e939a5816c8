import { AlgebraError } from "../../lib/matrix/dense/algebra_error.ts";
import { complexSvd } from "../../lib/matrix/dense/complex_svd.ts";
import { indices } from "../../lib/matrix/indices.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import { assertThrows } from "../support/assert.ts";
import { assertNear, randomMatrix } from "../support/dense.ts";

function randomComplex(rows, cols) {
  return new Matrix(rows, cols, randomMatrix(2 * rows, cols).values);
}

/** X·diag(weights)·Yᴴ, as pairs. */
function weightedProduct(x, weights, y) {
  const result = new Float64Array(2 * x.rows * y.rows);
  for (const row of indices(x.rows)) {
    for (const col of indices(y.rows)) {
      for (const [inner, weight] of weights.entries()) {
        const [xRe, xIm] = x.block([row], [inner]).pairs;
        const [yRe, yIm] = y.block([col], [inner]).pairs;
        result[2 * (row * y.rows + col)] += weight * (xRe * yRe + xIm * yIm);
        result[2 * (row * y.rows + col) + 1] += weight * (xIm * yRe - xRe * yIm);
      }
    }
  }
  return result;
}

const MATRICES = {
  "a full matrix": randomComplex(12, 12),
  "a matrix of rank two": randomComplex(5, 2).block(indices(5), [0, 1, 0, 0, 1]),
  "a matrix of equal rows": randomComplex(1, 4).block([0, 0, 0, 0], indices(4)),
  "a zero matrix": new Matrix(3, 3),
  "a single number": randomComplex(1, 1),
};

for (const [name, matrix] of Object.entries(MATRICES)) {
  Deno.test(`complexSvd() of ${name} multiplies back to it`, () => {
    const { u, values, v } = complexSvd(matrix);

    assertNear(weightedProduct(u, values, v), matrix.pairs, 1e-13);
  });

  Deno.test(`complexSvd() of ${name} has unitary vectors`, () => {
    const { u, v } = complexSvd(matrix);

    const ones = new Float64Array(matrix.rows).fill(1);
    assertNear(weightedProduct(u, ones, u), Matrix.identity(matrix.rows).pairs, 1e-13);
    assertNear(weightedProduct(v, ones, v), Matrix.identity(matrix.rows).pairs, 1e-13);
  });
}

Deno.test("complexSvd() gives a matched amplifier's gain, then its reverse gain", () => {
  const amplifier = new Matrix(2, 2, Float64Array.of(0, 0, 0.03, -0.04, -6, 8, 0, 0));

  assertNear(complexSvd(amplifier).values, [10, 0.05], 1e-14);
});

Deno.test("complexSvd() throws on NaN", () => {
  assertThrows(() => complexSvd(new Matrix(1, 1, Float64Array.of(0, NaN))), AlgebraError, "holds NaN");
});
