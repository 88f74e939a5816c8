import { continuesTrend, phaseSteps } from "../../lib/matrix/phase_steps.ts";
import { setPolar, unwrappedPhase } from "../../lib/matrix/polar.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import { polar, sampled } from "./samples.ts";

function pairOf(magnitude, degrees) {
  const pair = new Float64Array(2);
  setPolar(pair, 0, magnitude, degrees);
  return [...pair];
}

Deno.test("setPolar() agrees with Math.cos and Math.sin", () => {
  for (let degrees = -400; degrees <= 400; degrees += 0.37) {
    const radians = degrees * Math.PI / 180;
    assertClose(pairOf(1, degrees), [Math.cos(radians), Math.sin(radians)], 2e-15);
  }
});

Deno.test("setPolar() is exact at quarter turns", () => {
  assertEquals(pairOf(2, 0), [2, 0]);
  assertEquals(pairOf(2, 90), [0, 2]);
  assertEquals(pairOf(2, 180), [-2, 0]);
  assertEquals(pairOf(2, -90), [0, -2]);
  assertEquals(pairOf(2, 3600090), [0, 2]);
});

/** The steps that are found in values whose true phase at each position is known. */
function stepsFound(positions, phases) {
  return phaseSteps(Float64Array.from(positions), sampled(phases, (phase) => polar(0.5, phase)));
}

Deno.test("setPolar() takes whole turns off a huge angle of either sign with no rounding", () => {
  // 10²⁰ leaves 280 when it is divided by 360.
  assertEquals(pairOf(2, 1e20), pairOf(2, 280));
  assertEquals(pairOf(2, -1e20), pairOf(2, -280));
});

Deno.test("setPolar() gives a zero no sign, at any angle", () => {
  for (const degrees of [30, 120, 210, 300]) assertEquals(pairOf(0, degrees), [0, 0]);
});

Deno.test("unwrappedPhase() carries its turns across a NaN", () => {
  const phases = [-1, -3, -5, NaN, -7, -9];

  const unwrapped = unwrappedPhase(sampled(phases, (phase) => polar(2, phase)));

  assertEquals(unwrapped[3], NaN);
  assertClose(unwrapped.filter(Number.isFinite), [-1, -3, -5, -7, -9]);
});

for (const rate of [1, -1]) {
  const times = (values) => values.map((value) => rate * value);

  Deno.test(`phaseSteps() follows a rate of ${rate} past half a turn where the points move apart`, () => {
    const positions = [1, 3, 7, 15];

    assertClose(stepsFound(positions, times(positions)), times([2, 4, 8]));
  });

  Deno.test(`phaseSteps() keeps to a rate of ${rate} past half a turn when the steps become even`, () => {
    const positions = [1, 2, 4, 8, 12, 16];

    assertClose(stepsFound(positions, times(positions)), times([1, 2, 4, 4, 4]));
  });

  Deno.test(`phaseSteps() takes the shorter way on even steps, against a rate of ${3 * rate}`, () => {
    assertClose(stepsFound([1, 2, 3, 4], times([0, 3, 6, 9.2])), times([3, 3, 3.2 - 2 * Math.PI]));
  });

  Deno.test(`phaseSteps() leaves a rate of ${rate} only for a step more than 30° off its trend`, () => {
    const lastStep = (step) => stepsFound([0, 1, 3, 7], times([0, 1, 3, 3 + step])).subarray(2);

    assertClose(lastStep(4.5), times([4.5]));
    assertClose(lastStep(3.5), times([3.5]));
    assertClose(lastStep(4.55), times([4.55 - 2 * Math.PI]));
    assertClose(lastStep(3.45), times([3.45 - 2 * Math.PI]));
  });

  Deno.test(`continuesTrend() allows a rate of ${rate} to differ from the one before by a tenth`, () => {
    const positions = Float64Array.of(1, 3, 7);
    const continues = (before) => continuesTrend(positions, Float64Array.from(times([2 * before, 4])), 1);

    assertEquals([0.89, 0.91, 1.09, 1.11].map(continues), [false, true, true, false]);
  });
}

Deno.test("phaseSteps() sees no trend in steps whose rates differ", () => {
  assertClose(stepsFound([0, 1, 3, 7], [0, 0.2, 2.2, 6.2]), [0.2, 2, 4 - 2 * Math.PI]);
});

Deno.test("phaseSteps() gives no turn to or from a value that is as good as zero", () => {
  const pairs = Float64Array.from([polar(1, 0), polar(1, 1), polar(1e-7, 2), polar(1, 3), polar(1e-5, 4)].flat());

  assertClose(phaseSteps(Float64Array.of(1, 2, 3, 4, 5), pairs), [1, 0, 0, 1]);
  assertEquals([...phaseSteps(Float64Array.of(1, 2), pairs.subarray(4, 8))], [0]);
});
