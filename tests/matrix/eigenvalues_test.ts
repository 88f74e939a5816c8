import { AlgebraError } from "../../lib/matrix/dense/algebra_error.ts";
import { eigenvalues } from "../../lib/matrix/dense/eigenvalues.ts";
import { applyQ, factorQr } from "../../lib/matrix/dense/qr.ts";
import { RealMatrix } from "../../lib/matrix/dense/real_matrix.ts";
import { indices } from "../../lib/matrix/indices.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertSpectrum, fromRows, randomMatrix } from "../support/dense.ts";

/** A full matrix whose eigenvalues are each [re, im] and its conjugate. */
function withPairs(pairs) {
  const size = 2 * pairs.length;
  const blocks = new RealMatrix(size, size);
  for (const [index, [re, im]] of pairs.entries()) {
    blocks.column(2 * index, 2 * index).set([re, -im]);
    blocks.column(2 * index + 1, 2 * index).set([im, re]);
  }
  const qr = factorQr(randomMatrix(size, size));
  applyQ(qr, blocks);
  const matrix = blocks.transpose();
  applyQ(qr, matrix);
  return matrix;
}

function withConjugates(pairs) {
  return pairs.flatMap(([re, im]) => [[re, im], [re, -im]]);
}

const DAMPED = indices(10, 1).map((index) => [-index / 100, index]);

for (const size of [3, 4, 37, 200]) {
  Deno.test(`eigenvalues() of a cyclic shift of order ${size}, where plain shifts stall, are the roots of 1`, () => {
    const matrix = new RealMatrix(size, size);
    for (const col of indices(size)) matrix.set((col + 1) % size, col, 1);

    const angles = indices(size).map((index) => 2 * Math.PI * index / size);
    assertSpectrum(eigenvalues(matrix), angles.map((angle) => [Math.cos(angle), Math.sin(angle)]), 1e-13);
  });
}

Deno.test("eigenvalues() of a lossless ladder, whose diagonal is zero, are its resonances", () => {
  const size = 201;
  const matrix = new RealMatrix(size, size);
  for (const index of indices(size - 1)) {
    matrix.set(index, index + 1, 1);
    matrix.set(index + 1, index, -1);
  }

  const resonances = indices(size, 1).map((mode) => [0, 2 * Math.cos(mode * Math.PI / (size + 1))]);
  assertSpectrum(eigenvalues(matrix), resonances, 1e-13);
});

Deno.test("eigenvalues() finds each copy of pairs that are repeated and mirrored in the imaginary axis", () => {
  const mirrored = DAMPED.flatMap(([re, im]) => [[re, im], [-re, im]]);
  const pairs = indices(6).flatMap(() => mirrored);

  assertSpectrum(eigenvalues(withPairs(pairs)), withConjugates(pairs), 1e-12);
});

Deno.test("eigenvalues() keeps its accuracy when rows and columns are scaled over 38 decades", () => {
  const matrix = withPairs(DAMPED);
  for (const row of indices(matrix.rows)) {
    for (const col of indices(matrix.cols)) matrix.set(row, col, matrix.get(row, col) * 100 ** (row - col));
  }

  assertSpectrum(eigenvalues(matrix), withConjugates(DAMPED), 1e-12);
});

for (const scale of [1e-200, 1e200]) {
  Deno.test(`eigenvalues() works on entries near ${scale}, whose squares are out of range`, () => {
    const pairs = DAMPED.map(([re, im]) => [re * scale, im * scale]);

    assertSpectrum(eigenvalues(withPairs(pairs)), withConjugates(pairs), 1e-12 * scale);
  });
}

Deno.test("eigenvalues() gives a pair as exact conjugates, with the positive one first", () => {
  const { re, im } = eigenvalues(fromRows([[1, -8], [2, 1]]));

  assertEquals([...re, ...im], [1, 1, 4, -4]);
});

Deno.test("eigenvalues() of a zero matrix are zero", () => {
  assertSpectrum(eigenvalues(new RealMatrix(3, 3)), [[0, 0], [0, 0], [0, 0]], 0);
});

Deno.test("eigenvalues() does not change its matrix", () => {
  const matrix = randomMatrix(9, 9);

  eigenvalues(matrix);

  assertEquals(matrix, randomMatrix(9, 9));
});

Deno.test("eigenvalues() throws when it runs out of steps", () => {
  assertThrows(() => eigenvalues(randomMatrix(9, 9), 1), AlgebraError, "did not converge");
});

Deno.test("eigenvalues() throws on NaN", () => {
  assertThrows(() => eigenvalues(fromRows([[1, NaN], [0, 2]])), AlgebraError, "holds NaN");
});

const TWO_BY_TWO = {
  "two real roots, with the larger diagonal entry first": [[[4, 1], [2, 3]], [[5, 0], [2, 0]]],
  "two real roots, with the smaller diagonal entry first": [[[1, 2], [3, 6]], [[7, 0], [0, 0]]],
  "two real roots, with a negative product off the diagonal": [[[6, -1], [2, 3]], [[5, 0], [4, 0]]],
  "a double root": [[[3, 0], [2, 3]], [[3, 0], [3, 0]]],
  "a complex pair": [[[1, -5], [1, 3]], [[2, 2], [2, -2]]],
};

for (const [name, [rows, roots]] of Object.entries(TWO_BY_TWO)) {
  Deno.test(`eigenvalues() of order 2 solve λ² − trace·λ + determinant = 0: ${name}`, () => {
    assertSpectrum(eigenvalues(fromRows(rows)), roots, 1e-14);
  });
}

Deno.test("eigenvalues() of two weakly coupled rows are found, whichever has the larger diagonal", () => {
  // The product of the two is the determinant, −10⁻¹⁸, and the large one is 1 to 18 digits.
  for (const rows of [[[0, 1e-9], [1e-9, 1]], [[1, 1e-9], [1e-9, 0]]]) {
    assertSpectrum(eigenvalues(fromRows(rows)), [[1, 0], [-1e-18, 0]], 1e-15);
  }
});

Deno.test("eigenvalues() of a triangular matrix with a row of zeros are its diagonal", () => {
  assertSpectrum(eigenvalues(fromRows([[2, 5, 7], [0, -3, 1], [0, 0, 0]])), [[2, 0], [-3, 0], [0, 0]], 1e-14);
});
