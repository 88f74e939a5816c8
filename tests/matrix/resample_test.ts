import {
  cubicResampler,
  linearResampler,
  nearestIndex,
  resamplePolar,
  resampleRectangular,
} from "../../lib/matrix/resample.ts";
import { meanRate, resampleTurning } from "../../lib/matrix/resample_turning.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import { polar, sampled } from "./samples.ts";

/** Uneven positions. */
const KNOWN = Float64Array.of(1, 2, 4, 5, 8, 10);
const BETWEEN = Float64Array.of(9.5, 1.25, 4.5, 3, 7);

const cubic = (x) => 3 - 2 * x + 0.5 * x ** 2 + 0.1 * x ** 3;

/** A cubic with a leading factor of 1, times a number of magnitude 5. It does not turn. */
const steadyCubic = (x) => [3 * (x ** 3 + 1), -4 * (x ** 3 + 1)];

function turningAt(targets, pairs) {
  return resampleTurning(pairs, 1, KNOWN, Float64Array.from(targets));
}

Deno.test("nearestIndex() takes the nearer neighbour, the lower at a tie, and an end from outside", () => {
  const targets = [-3, 2.9, 3, 3.1, 5, 7, 99];

  assertEquals(targets.map((target) => nearestIndex(KNOWN, target)), [0, 1, 1, 2, 3, 4, 5]);
});

Deno.test("linearResampler() follows the straight line of each target's own interval", () => {
  const resampled = linearResampler(KNOWN, BETWEEN)(Float64Array.of(0, 8, 2, -2, 7, 3));

  assertClose(resampled, [4, 2, 0, 5, 4]);
});

Deno.test("linearResampler() holds the end values outside the known range", () => {
  const resampled = linearResampler(KNOWN, Float64Array.of(0, 11))(Float64Array.of(6, 8, 2, -2, 7, 3));

  assertEquals([...resampled], [6, 3]);
});

Deno.test("linearResampler() copies a known point whose neighbours are NaN", () => {
  const resampled = linearResampler(KNOWN, Float64Array.of(4))(Float64Array.of(6, NaN, 2, NaN, 7, 3));

  assertEquals([...resampled], [2]);
});

Deno.test("cubicResampler() is exact for a cubic", () => {
  assertClose(cubicResampler(KNOWN, BETWEEN)(KNOWN.map(cubic)), BETWEEN.map(cubic));
});

Deno.test("resampleRectangular() keeps the real and the imaginary part apart", () => {
  const straight = (x) => [2 * x - 1, 5 - 3 * x];

  const resampled = resampleRectangular(sampled(KNOWN, straight), linearResampler(KNOWN, BETWEEN));

  assertClose(resampled, sampled(BETWEEN, straight));
});

Deno.test("resamplePolar() is exact for a spiral whose size and phase are straight lines", () => {
  const spiral = (x) => polar(2 - 0.1 * x, 0.4 - 0.9 * x);

  assertClose(resamplePolar(sampled(KNOWN, spiral), KNOWN, BETWEEN), sampled(BETWEEN, spiral));
});

Deno.test("resamplePolar() gives a zero the phase of its neighbour, on both sides", () => {
  const known = Float64Array.of(3, 4, 0, 0, -8, 6);

  const resampled = resamplePolar(known, Float64Array.of(1, 2, 3), Float64Array.of(1.5, 2.5));

  assertClose(resampled, [1.5, 2, -4, 3]);
});

Deno.test("resampleTurning() is exact for a delay, and has no doubt of it", () => {
  const delay = (x) => polar(0.7, 0.3 - 0.9 * x);

  const { pairs, doubt } = turningAt(BETWEEN, sampled(KNOWN, delay));

  assertClose(pairs, sampled(BETWEEN, delay));
  assertAlmostEquals(doubt, 0, 1e-12);
});

Deno.test("resampleTurning() is exact for a straight line that passes near zero, where the phase turns fast", () => {
  const straight = (x) => [x - 4.4, 0.3];

  assertClose(turningAt(BETWEEN, sampled(KNOWN, straight)).pairs, sampled(BETWEEN, straight));
});

// By Newton's form, the fourth point adds the leading factor times the distances to the other three.
const NEAREST_THREE = [
  { target: 1.25, nearest: [1, 2, 4] },
  { target: 2.5, nearest: [1, 2, 4] },
  { target: 3.5, nearest: [2, 4, 5] },
  { target: 7, nearest: [5, 8, 10] },
  { target: 9.5, nearest: [5, 8, 10] },
];

for (const { target, nearest } of NEAREST_THREE) {
  Deno.test(`resampleTurning() at ${target} doubts as much as the farthest of four points adds to a cubic`, () => {
    const distances = nearest.reduce((product, x) => product * Math.abs(target - x), 1);

    const { pairs, doubt } = turningAt([target], sampled(KNOWN, steadyCubic));

    assertClose(pairs, steadyCubic(target));
    assertAlmostEquals(doubt, 5 * distances, 1e-9);
  });
}

Deno.test("resampleTurning() gives the largest doubt of all entries and targets", () => {
  const records = sampled(KNOWN, (x) => [1, 0, ...steadyCubic(x), x, 0]);

  const { doubt } = resampleTurning(records, 3, KNOWN, Float64Array.of(1.25, 7, 2.5));

  assertAlmostEquals(doubt, 5 * (7 - 5) * (8 - 7) * (10 - 7), 1e-9);
});

Deno.test("resampleTurning() copies a point that is off by rounding alone, whatever its neighbours hold", () => {
  const gigahertz = KNOWN.map((x) => x * 1e9);
  const pairs = sampled(KNOWN, (x) => x === 5 ? [0.3, -0.4] : [NaN, NaN]);

  const resampled = resampleTurning(pairs, 1, gigahertz, Float64Array.of(5e9 - 1, 5e9, 5e9 + 1));

  assertEquals([...resampled.pairs], [0.3, -0.4, 0.3, -0.4, 0.3, -0.4]);
  assertEquals(resampled.doubt, 0);
});

Deno.test("resampleTurning() still takes out a delay far from a NaN", () => {
  const delay = (x) => polar(0.7, 0.3 - 0.9 * x);
  const pairs = sampled(KNOWN, (x) => x === 10 ? [NaN, NaN] : delay(x));

  assertClose(turningAt([3], pairs).pairs, delay(3));
});

Deno.test("meanRate() weighs each step by the sizes at both of its ends", () => {
  const pairs = Float64Array.from([polar(1, 0.5), polar(2, 0.7), polar(5, 1.7)].flat());
  const expected = (1 * 2 * 0.2 + 2 * 5 * 1) / (1 * 2 * 3 + 2 * 5 * 2);

  assertAlmostEquals(meanRate(Float64Array.of(1, 4, 6), pairs), expected, 1e-14);
});

Deno.test("meanRate() of zeros is 0", () => {
  assertEquals(meanRate(KNOWN, new Float64Array(2 * KNOWN.length)), 0);
});

Deno.test("resamplePolar() ignores the phase of a value that is only rounding error", () => {
  const pairs = Float64Array.from([polar(1e-20, -2), polar(0.8, 0.6)].flat());

  assertClose(resamplePolar(pairs, Float64Array.of(1, 5), Float64Array.of(2)), polar(0.2, 0.6));
});

Deno.test("resamplePolar() follows a delay past half a turn a step, where the steps widen by only 1 %", () => {
  const x = Float64Array.of(0, 100, 201);
  const delay = (position) => polar(0.7, -0.0313 * position);

  assertClose(resamplePolar(sampled(x, delay), x, Float64Array.of(150)), delay(150));
});
