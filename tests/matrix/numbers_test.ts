// The small functions on complex numbers and on lists of real ones.
import { complex, distancesBetween, div, magnitude, sqrt } from "../../lib/matrix/complex.ts";
import { largestMagnitude, norm } from "../../lib/matrix/dense/vectors.ts";
import {
  fitLine,
  indexOfLargest,
  largestSize,
  meanStep,
  median,
  rootMeanSquare,
  stepsOf,
} from "../../lib/matrix/statistics.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";

for (const scale of [1e-200, 1, 1e200]) {
  Deno.test(`magnitude() works on parts near ${scale}`, () => {
    assertClose([magnitude(3 * scale, -4 * scale)], [5 * scale]);
  });

  Deno.test(`norm() works on entries near ${scale}`, () => {
    assertClose([norm(Float64Array.of(2 * scale, -6 * scale, 3 * scale))], [7 * scale]);
  });

  Deno.test(`div() divides by a real number near ${scale}`, () => {
    const { re, im } = div(complex(6 * scale, -4 * scale), complex(2 * scale));

    assertClose([re, im], [3, -2]);
  });
}

Deno.test("sqrt() gives the root with a positive real part, in every quadrant", () => {
  assertEquals(sqrt(complex(3, 4)), complex(2, 1));
  assertEquals(sqrt(complex(-3, 4)), complex(1, 2));
  assertEquals(sqrt(complex(-3, -4)), complex(1, -2));
  assertEquals(sqrt(complex(3, -4)), complex(2, -1));
});

Deno.test("sqrt() of a negative number is on the positive imaginary axis", () => {
  assertEquals(sqrt(complex(-9)), complex(0, 3));
});

Deno.test("sqrt() of an imaginary number is on a diagonal", () => {
  assertEquals([sqrt(complex(0, 8)), sqrt(complex(0, -8))], [complex(2, 2), complex(2, -2)]);
});

Deno.test("distancesBetween() takes both parts of each pair", () => {
  assertEquals([...distancesBetween(Float64Array.of(4, 6, -2, 20), Float64Array.of(1, 2, 3, 8))], [5, 13]);
});

Deno.test("largestMagnitude() finds a negative entry", () => {
  assertEquals(largestMagnitude(Float64Array.of(1, -5, 3)), 5);
});

Deno.test("indexOfLargest() gives the first place of the largest value", () => {
  assertEquals(indexOfLargest(Float64Array.of(1, 7, 3, 7, 2)), 1);
});

Deno.test("largestSize() passes over NaN", () => {
  assertEquals(largestSize(Float64Array.of(1, 7, NaN, 2)), 7);
});

Deno.test("median() sorts by value, and takes the upper of two middles", () => {
  assertEquals(median([10, 9, 100]), 10);
  assertEquals(median([10, 9, 100, -2]), 10);
});

Deno.test("rootMeanSquare() of 1 and −7 is 5", () => {
  assertEquals(rootMeanSquare([1, -7]), 5);
});

Deno.test("meanStep() is the mean of stepsOf()", () => {
  const values = Float64Array.of(2, 3, 7, 14);

  assertEquals([...stepsOf(values)], [1, 4, 7]);
  assertEquals(meanStep(values), 4);
});

Deno.test("fitLine() finds a line under errors that have no mean and no slope", () => {
  const x = [1, 2, 3, 4];
  const errors = [1, -1, -1, 1];

  const { slope, intercept } = fitLine(x, x.map((value, index) => 5 - 2 * value + errors[index]));

  assertClose([slope, intercept], [-2, 5]);
});

Deno.test("fitLine() through one point is level", () => {
  assertEquals(fitLine([3], [7]), { slope: 0, intercept: 7 });
});
