import { largestSingularValue } from "../../lib/matrix/largest_singular_value.ts";
import { Matrix } from "../../lib/matrix/matrix.ts";
import { setPolar } from "../../lib/matrix/polar.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { steps } from "../support/networks.ts";

/** The discrete Fourier matrix F is unitary, so F Σ F has the singular values on the diagonal of Σ. */
function withSingularValues(singularValues) {
  const size = singularValues.length;
  const fourier = new Matrix(size, size);
  const sigma = new Matrix(size, size);
  for (let row = 0; row < size; row++) {
    sigma.pairs[2 * (row * size + row)] = singularValues[row];
    for (let col = 0; col < size; col++) {
      setPolar(fourier.pairs, 2 * (row * size + col), size ** -0.5, 360 * row * col / size);
    }
  }
  return fourier.times(sigma).times(fourier);
}

for (const size of [1, 2, 3, 12]) {
  Deno.test(`largestSingularValue() finds the largest of ${size} close values`, () => {
    const singularValues = steps(1, -1e-5, size).with(Math.floor(size / 2), 1.0001);

    assertAlmostEquals(largestSingularValue(withSingularValues(singularValues)), 1.0001, 1e-13);
  });
}

Deno.test("largestSingularValue() of zeros is 0", () => {
  assertEquals(largestSingularValue(new Matrix(3, 3)), 0);
});

Deno.test("largestSingularValue() of a matrix with a NaN is NaN", () => {
  assertEquals(largestSingularValue(new Matrix(2, 2, Float64Array.of(1, 0, 0, 0, 0, NaN, 1, 0))), NaN);
});

Deno.test("largestSingularValue() of uncoupled ports is their largest reflection", () => {
  const diagonal = new Matrix(4, 4);
  [0.2, 0.5, -0.9, 0.4].forEach((reflection, port) => diagonal.pairs[2 * (port * 4 + port) + 1] = reflection);

  assertAlmostEquals(largestSingularValue(diagonal), 0.9, 1e-14);
});

Deno.test("largestSingularValue() takes a matrix whose first two columns alone are orthogonal", () => {
  // MMᴴ is [[2, 1], [1, 2]], whose eigenvalues are 1 and 3.
  const matrix = new Matrix(2, 3, Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1));

  assertAlmostEquals(largestSingularValue(matrix), Math.sqrt(3), 1e-14);
});
