import { Matrix } from "../../lib/matrix/matrix.ts";
import { assert } from "../support/assert.ts";
import { assertClose, real } from "../support/networks.ts";
import { seeded } from "../support/random.ts";

for (const size of [1, 2, 3, 4, 5, 7, 8, 9, 13, 32]) {
  Deno.test(`inverse() of a random matrix of size ${size} undoes it`, () => {
    const random = seeded(size);
    const matrix = new Matrix(size, size, new Float64Array(2 * size * size).map(() => random() - 0.5));

    assertClose(matrix.times(matrix.inverse()).pairs, Matrix.identity(size).pairs, 1e-11);
  });
}

Deno.test("inverse() of two rows swaps them if the first pivot is zero", () => {
  const matrix = new Matrix(2, 2, Float64Array.of(0, 0, 0, 2, 4, 0, 0, 0));

  assertClose(matrix.inverse().pairs, [0, 0, 0.25, 0, 0, -0.5, 0, 0]);
});

Deno.test("inverse() of a singular matrix is NaN", () => {
  const singular = new Matrix(2, 2, Float64Array.from(real(0.1, 0.2, 0.3, 0.6)));

  assert(singular.inverse().pairs.every(Number.isNaN));
});
