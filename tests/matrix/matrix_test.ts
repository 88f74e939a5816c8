import { largestSingularValue } from "../../lib/matrix/largest_singular_value.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import { setPolar } from "../../lib/matrix/polar.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose, real } from "../support/networks.ts";
import { seeded } from "../support/random.ts";

Deno.test("a matrix times its inverse is the identity, at every size around the panel's", () => {
  const random = seeded(1);
  for (const size of [1, 2, 3, 4, 5, 7, 8, 9, 13, 32]) {
    const matrix = new Matrix(size, size, new Float64Array(2 * size * size).map(() => random() - 0.5));
    assertClose(matrix.times(matrix.inverse()).pairs, Matrix.identity(size).pairs, 1e-11);
  }
});

Deno.test("a singular matrix has an inverse of NaN", () => {
  assert(new Matrix(2, 2, Float64Array.from(real(0.1, 0.2, 0.3, 0.6))).inverse().pairs.every(Number.isNaN));
});

Deno.test("the largest singular value is found among close ones", () => {
  for (const size of [1, 2, 3, 12]) {
    // The discrete Fourier matrix is unitary, so F Σ F has the singular values Σ.
    const fourier = new Matrix(size, size), sigma = new Matrix(size, size);
    for (let k = 0; k < size * size; k++) {
      setPolar(fourier.pairs, 2 * k, size ** -0.5, 360 * Math.floor(k / size) * (k % size) / size);
    }
    for (let k = 0; k < size; k++) sigma.pairs[2 * k * (size + 1)] = k === size >> 1 ? 1.0001 : 1 - 1e-5 * k;
    assertAlmostEquals(largestSingularValue(fourier.times(sigma).times(fourier)), 1.0001, 1e-13);
  }
  assertEquals(largestSingularValue(new Matrix(3, 3)), 0);
});

Deno.test("polar values agree with Math.sin and Math.cos, and quarter turns are exact", () => {
  const pair = new Float64Array(2);
  for (let degrees = -400; degrees <= 400; degrees += 0.37) {
    setPolar(pair, 0, 1, degrees);
    assertClose(pair, [Math.cos(degrees * Math.PI / 180), Math.sin(degrees * Math.PI / 180)], 2e-15);
  }
  for (
    const [degrees, expected] of [[0, [2, 0]], [90, [0, 2]], [180, [-2, 0]], [-90, [0, -2]], [3600090, [0, 2]]] as const
  ) {
    setPolar(pair, 0, 2, degrees);
    assertEquals([...pair], expected);
  }
});
