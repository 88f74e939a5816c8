import * as rf from "../../mod.ts";
import { causality } from "../../lib/analysis/causality.ts";
import { describeMetric, describeScore } from "../../lib/analysis/quality.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, column, fixed, steps } from "../support/networks.ts";
import { plus, polar, times } from "../support/phasors.ts";

function flawedQuality() {
  const matrices = [
    [0.1, 0, 0.9, 0, 0.8, 0, 0.1, 0],
    [0, 0.1, 0, -1.05, 0, -1.05, 0.2, 0],
    [-0.1, 0, -0.9, 0, -0.9, 0, 0, 0.1],
    [0.2, 0, 0, 0.5, 0, 0.5, -0.1, 0],
  ];
  return rf.quality(rf.createNetwork({ parameter: "S", frequencies: [1, 2, 3, 4], values: matrices.flat() }));
}

Deno.test("quality() gives the reference scores of a flawed two-port", () => {
  const table = flawedQuality();

  assertClose(column(table, "percent"), [58.158598324766686, 75.00025, 0]);
  assertEquals(column(table, "rating"), ["poor", "poor", "poor"]);
});

Deno.test("quality() finds the worst frequencies", () => {
  assertEquals(column(flawedQuality(), "worst_frequency").slice(0, 2), [2, 1]);
});

Deno.test("quality() rates only the passivity of a one-port at one frequency", () => {
  assertEquals(column(rf.quality(fixed("S", [0.5])), "rating"), ["good", "undetermined", "undetermined"]);
});

Deno.test("quality() does not rate the passivity of NaN", () => {
  assertEquals(column(rf.quality(fixed("S", [NaN, 0, 0, 0], 50, [1, 2, 3])), "rating")[0], "undetermined");
});

Deno.test("quality() finds a lossy load on a complex impedance passive, though its |S| is over 1", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1], values: [1, -60], portImpedances: [50, 40] });
  assert(Math.hypot(...rf.convert(load, "S").values) > 1.5);
  assertEquals(column(rf.quality(load), "percent")[0], 100);
});

Deno.test("quality() takes the mean asymmetry over all three pairs of a three-port", () => {
  const [, reciprocity] = rf.quality(fixed("S", [0.1, 0.2, 0.3, 0.21, 0, -0.1, 0.28, -0.04, 0.2])).toRecords();
  assertAlmostEquals(reciprocity.worst_value, (0.01 + 0.02 + 0.06) / 3, 1e-12);
});

Deno.test("causality() gives the share and the course of the entry that turns least clockwise", () => {
  // Its corners are right angles: to the right between sides of 1 and 1, left between 1 and 3, right between 3 and 0.5.
  const path = [[0, 0], [1, 0], [1, -1], [4, -1], [4, -1.5]];
  const network = sampled(steps(0, 1, 5), (point) => {
    return [polar(0.3, -20 * point), polar(0.1, -50 * point), times(path[point], polar(0.1, 40)), [0.2, 0.1]];
  });

  const { percent, course } = causality(network);

  assertAlmostEquals(percent, 100 * 2.5 / 5.5, 1e-10);
  assertClose(course.subarray(1, 4), [1 / 3, -1, 0.5]);
  assertEquals([course[0], course[4]], [NaN, NaN]);
});

const causalityOf = (valueAt) => causality(sampled(steps(0, 1, 12), (point) => [valueAt(point)])).percent;

Deno.test("causality() takes no rounding for a turn, in any direction and at any place", () => {
  for (const degrees of steps(5, 40, 9)) {
    for (const start of [polar(0.7, 130), polar(0.7, -45), polar(0.7, -135), polar(-0.055, degrees)]) {
      assertEquals(causalityOf((point) => plus(start, polar(0.01 * point, degrees))), 100);
    }
  }
});

Deno.test("causality() sees a slight turn to the left in small steps", () => {
  assertEquals(causalityOf((point) => [0.5 + 1e-5 * point, 0.3 + 1e-13 * point ** 2]), 0);
});

Deno.test("causality() passes over an entry that is only the rounding error of a zero", () => {
  assertEquals([1e-14, 1e-11].map((size) => causalityOf((point) => polar(size, 30 * point))), [100, 0]);
});

const metricOf = (metric, percent, rating) => ({ metric, percent, rating, worstFrequency: 2.4e9, worstValue: 0.75 });

const DESCRIPTIONS = [
  [metricOf("passivity", 100, "good"), "100 %, good; worst at 2.4 GHz, where the largest singular value is 0.75"],
  [metricOf("passivity", NaN, "undetermined"), "undetermined"],
  [metricOf("reciprocity", 100, "good"), "100 %, good"],
  [metricOf("reciprocity", 99.9999, "good"), "99.999 %, good; worst at 2.4 GHz, where the mean |Sij − Sji| is 0.75"],
  [metricOf("causality", 1.001, "poor"), "1.001 %, poor; worst at 2.4 GHz, where the clockwise turn is 0.75"],
  [metricOf("causality", 12.5, "poor"), "12.5 %, poor; worst at 2.4 GHz, where the clockwise turn is 0.75"],
];

for (const [metric, text] of DESCRIPTIONS) {
  Deno.test(`describeMetric() words a ${metric.metric} of ${metric.percent} %`, () => {
    assertEquals(describeMetric(metric), text);
  });
}

Deno.test("describeScore() names the worst frequency only of a flawed metric", () => {
  assertEquals(describeScore(metricOf("passivity", 100, "good")), "100 %, good");
  assertEquals(describeScore(metricOf("passivity", 99.95, "good")), "99.95 %, good; worst at 2.4 GHz");
});

/** The row of causality for a one-port that goes through these points at 0, 1, 2… Hz. */
function causalityRowOf(path) {
  return rf.quality(sampled(steps(0, 1, path.length), (point) => [path[point]])).toRecords()[2];
}

Deno.test("quality() rates the causality of three points, but not of two", () => {
  const rightTurn = [[0, 0], [0.25, 0], [0.25, -0.25]];
  assertEquals([causalityRowOf(rightTurn).percent, causalityRowOf(rightTurn.slice(1)).percent], [100, NaN]);
});

Deno.test("quality() gives a score that is exactly on a threshold the lower rating", () => {
  const { percent, rating } = causalityRowOf([[0, 0], [0.25, 0], [0.25, -0.25], [0.5, -0.25]]);
  assertEquals([percent, rating], [50, "inconclusive"]);
});

Deno.test("quality() names the first of several frequencies that are equally bad", () => {
  const table = rf.quality(fixed("S", [0.1, 0.5, 1.2, 0.3], 50, [1, 2, 3, 4]));
  // The ends of a sweep have no turn.
  assertEquals(column(table, "worst_frequency"), [1, 1, 2]);
});

Deno.test("quality() judges the causality of S, also if the source holds Z", () => {
  // It turns right and then left, by the same amount.
  const path = [[0, 0], [0.25, 0], [0.25, -0.25], [0.5, -0.25]];
  const impedances = rf.convert(sampled(steps(0, 1, 4), (point) => [path[point]]), "Z");
  assertAlmostEquals(column(rf.quality(impedances), "percent")[2], 50, 1e-9);
});

Deno.test("quality() scores an amplifier 0 %, and no less", () => {
  assertEquals(column(rf.quality(fixed("S", [0.1, 0.01, 8, 0.2])), "percent").slice(0, 2), [0, 0]);
});

Deno.test("quality() takes the size of a solver's complex impedance as the reference", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1], values: [75, 0], portImpedances: [30, 40] });
  assertAlmostEquals(column(rf.quality(load), "worst_value")[0], 0.2, 1e-12);
});
