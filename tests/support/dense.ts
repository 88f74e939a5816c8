import { RealMatrix } from "../../lib/matrix/dense/real_matrix.ts";
import { assert, assertEquals } from "./assert.ts";
import { seeded } from "./random.ts";

/** A matrix with entries between −1 and 1. */
export function randomMatrix(rows, cols, seed = 1) {
  const random = seeded(seed);
  return new RealMatrix(rows, cols, Float64Array.from({ length: rows * cols }, () => 2 * random() - 1));
}

export function fromRows(rows) {
  return new RealMatrix(rows[0].length, rows.length, Float64Array.from(rows.flat())).transpose();
}

/** Asserts that two lists of numbers differ nowhere by more than the tolerance. */
export function assertNear(actual, expected, tolerance) {
  assertEquals(actual.length, expected.length);
  for (let index = 0; index < actual.length; index++) {
    const message = `entry ${index} is ${actual[index]}, not ${expected[index]}`;
    assert(Math.abs(actual[index] - expected[index]) <= tolerance, message);
  }
}

/** Asserts that each expected [re, im] has an eigenvalue of its own within the tolerance, and that none is left. */
export function assertSpectrum({ re, im }, expected, tolerance) {
  assertEquals(re.length, expected.length);
  const unmatched = Array.from(re, (value: number, index) => [value, im[index]]);
  for (const [wantedRe, wantedIm] of expected) {
    const distances = unmatched.map(([x, y]) => Math.hypot(x - wantedRe, y - wantedIm));
    const nearest = Math.min(...distances);
    assert(nearest <= tolerance, `the nearest to (${wantedRe}, ${wantedIm}) is ${nearest} away`);
    unmatched.splice(distances.indexOf(nearest), 1);
  }
}

export const dot = (left, right) => left.reduce((sum, value, index) => sum + value * right[index], 0);
