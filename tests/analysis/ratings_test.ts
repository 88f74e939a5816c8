// The ratings of IEEE 370, just below and just above each threshold.
import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { quiet, steps } from "../support/networks.ts";
import { plus, polar, times } from "../support/phasors.ts";

const ZERO = [0, 0];

function twoPort(matrices) {
  const frequencies = steps(1e9, 1e8, matrices.length);
  return rf.createNetwork({ parameter: "S", frequencies, values: matrices.flat(2), references: [50, 75] });
}

/** Passivity and reciprocity lose one per cent for each 0.001 beyond their limit. */
const excessFor = (percent) => (100 - percent) / 1000;

/** With no reflections, the largest singular value is the larger transmission. */
function withPassivity(percent) {
  return twoPort([[ZERO, polar(0.3, 20), polar(1.00001 + excessFor(percent), -70), ZERO]]);
}

function withReciprocity(percent) {
  const s12 = polar(0.5, -70);
  const s21 = plus(s12, polar(1e-6 + excessFor(percent), 25));
  return twoPort([[polar(0.1, 30), s12, s21, polar(0.2, -110)]]);
}

/** S21 makes one clockwise turn and one the other way, in the ratio of `percent` to the rest. */
function withCausality(percent) {
  const heights = [0, 0, -percent, 100 - 3 * percent];
  const course = heights.map((height, k) => times([0.1 * k, height / 1000], polar(1, 35)));
  return twoPort(course.map((s21, k) => [polar(0.1, -20 * k), polar(0.3, -30 * k), s21, polar(0.2, -40 * k)]));
}

const METRICS = {
  passivity: { networkWith: withPassivity, thresholds: [80, 99, 99.9] },
  reciprocity: { networkWith: withReciprocity, thresholds: [80, 99, 99.9] },
  causality: { networkWith: withCausality, thresholds: [20, 50, 80] },
};
const RATINGS = ["poor", "inconclusive", "acceptable", "good"];

for (const [metric, { networkWith, thresholds }] of Object.entries(METRICS)) {
  const ratingAt = (percent) => {
    const row = rf.quality(networkWith(percent), quiet).toRecords().find((row) => row.metric === metric);
    assertAlmostEquals(row.percent, percent, 1e-6);
    return row.rating;
  };

  thresholds.forEach((threshold, k) => {
    Deno.test(`the rating of ${metric} goes from ${RATINGS[k]} to ${RATINGS[k + 1]} at ${threshold} %`, () => {
      assertEquals([ratingAt(threshold - 0.01), ratingAt(threshold + 0.01)], [RATINGS[k], RATINGS[k + 1]]);
    });
  });
}
