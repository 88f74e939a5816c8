import { Matrix } from "../../lib/matrix/matrix.ts";
import { solveEach } from "../../lib/matrix/matrix_sweep.ts";
import { solve } from "../../lib/matrix/solve.ts";
import { solveLoop } from "../../lib/matrix/solve_loop.ts";
import { assert, assertEquals } from "../support/assert.ts";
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

const realMatrix = (rows) => new Matrix(rows.length, rows[0].length, Float64Array.from(real(...rows.flat())));

/** What `solve` returns for a diagonal matrix of these imaginary entries. */
function smallestPivotRatio(diagonal, scales) {
  const size = diagonal.length;
  const work = new Float64Array(2 * size * size);
  diagonal.forEach((entry, row) => work[2 * (row * size + row) + 1] = entry);
  return solve(work, size, size, Float64Array.from(scales));
}

for (const size of [2, 3]) {
  for (const [re, im] of [[-2, 0], [0, -2], [-2, 2], [2, -2]]) {
    Deno.test(`inverse() of size ${size} finds the pivot (${re}, ${im}) off the diagonal`, () => {
      const cyclicShift = new Matrix(size, size);
      for (let row = 0; row < size; row++) {
        cyclicShift.pairs.set([re, im], 2 * (row * size + (row + 1) % size));
      }

      assertClose(cyclicShift.times(cyclicShift.inverse()).pairs, Matrix.identity(size).pairs);
    });
  }
}

Deno.test("solve() gives the smallest ratio of a pivot to the scale of its own column", () => {
  assertEquals(smallestPivotRatio([-3, 8], [2, 32]), 0.25);
  assertEquals(smallestPivotRatio([-3, 8], [24, 2]), 0.125);
  assertEquals(smallestPivotRatio([3, -8, 5], [2, 32, 4]), 0.25);
});

for (const scales of [[1e6, 1], [1, 1e6], [1e6, 1, 1], [1, 1e6, 1], [1, 1, 1e6]]) {
  Deno.test(`solve() calls a pivot singular if it is rounding error beside its scale in ${scales.join(", ")}`, () => {
    const ratioFor = (pivot) => smallestPivotRatio(scales.map((scale) => scale === 1 ? 1 : pivot), scales);

    assertEquals(ratioFor(1e-9), 0);
    assertClose([ratioFor(1e-7)], [1e-13]);
  });
}

Deno.test("hasNaN() finds a NaN in the last place", () => {
  assertEquals(new Matrix(1, 2, Float64Array.of(1, 2, 3, NaN)).hasNaN(), true);
  assertEquals(new Matrix(1, 2, Float64Array.of(1, 2, 3, 4)).hasNaN(), false);
});

Deno.test("solveLoop() is exact for a loop that is nearly singular", () => {
  const seen = solveLoop(realMatrix([[3]]), realMatrix([[1e-11]]), realMatrix([[2]]));

  assertClose(seen.pairs, [6e11, 0]);
});

Deno.test("solveLoop() passes over a free wave that is not driven, or is not seen", () => {
  const loop = realMatrix([[4, 0], [0, 0]]);

  assertClose(solveLoop(realMatrix([[3, 1]]), loop, realMatrix([[2], [0]])).pairs, [1.5, 0]);
  assertClose(solveLoop(realMatrix([[3, 0]]), loop, realMatrix([[2], [1]])).pairs, [1.5, 0]);
});

Deno.test("solveLoop() is NaN if a free wave of either sign is both driven and seen", () => {
  for (const drive of [1, -1]) {
    const seen = solveLoop(realMatrix([[3, 1]]), realMatrix([[4, 0], [0, 0]]), realMatrix([[2], [drive]]));

    assertEquals([...seen.pairs], [NaN, NaN]);
  }
});

Deno.test("solveEach() gives NaN at a singular point, and solves the next", () => {
  const A = Float64Array.from(real(1, 2, 2, 4, 1, 2, 3, 4));
  const B = Float64Array.from(real(1, 0, 0, 1, 1, 0, 0, 1));

  const solved = solveEach(A, B, 2);

  assertEquals([...solved.subarray(0, 8)], Array(8).fill(NaN));
  assertClose(solved.subarray(8), real(-2, 1, 1.5, -0.5));
});
