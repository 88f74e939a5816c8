import { magnitude } from "./complex.ts";

/** A value this much smaller than its neighbour counts as zero, and has no phase of its own. */
const NEGLIGIBLE = 1e-6;

/** How far a step may be from the trend of the step before, in radians, and still continue it. */
const TREND_TOLERANCE = Math.PI / 6;

/**
 * Gives the angle by which re, im pairs turn from each point to the next, in radians.
 *
 * A step is normally the shorter way round. But where the points move apart, as in a logarithmic sweep, a step that
 * continues the trend may exceed half a turn. A step to or from zero is 0.
 */
export function phaseSteps(x: Float64Array, pairs: Float64Array): Float64Array {
  const steps = new Float64Array(x.length - 1);
  for (let k = 0; k < steps.length; k++) {
    steps[k] = shorterTurn(pairs, k);
    if (k === 0) continue;
    const widening = (x[k + 1] - x[k]) / (x[k] - x[k - 1]);
    const mayExceedHalfTurn = widening > 1.001 || Math.abs(steps[k - 1]) > Math.PI;
    if (!mayExceedHalfTurn) continue;
    const expected = steps[k - 1] * widening;
    const nearest = steps[k] + 2 * Math.PI * Math.round((expected - steps[k]) / (2 * Math.PI));
    const isSmooth = k === 1 || continuesTrend(x, steps, k - 1);
    if (isSmooth && Math.abs(nearest - expected) < TREND_TOLERANCE) steps[k] = nearest;
  }
  return steps;
}

/** Whether step `k` turns at nearly the same rate as the step before it, as a delay does and noise does not. */
export function continuesTrend(x: Float64Array, steps: Float64Array, k: number): boolean {
  const rate = steps[k] / (x[k + 1] - x[k]);
  const rateBefore = steps[k - 1] / (x[k] - x[k - 1]);
  return Math.abs(rate - rateBefore) <= 0.1 * Math.abs(rate);
}

/** Whether pair `k` is zero, or as good as zero beside the pair `neighbour`. */
export function isNegligible(pairs: Float64Array, k: number, neighbour: number): boolean {
  const size = magnitude(pairs[2 * k], pairs[2 * k + 1]);
  return size <= NEGLIGIBLE * magnitude(pairs[2 * neighbour], pairs[2 * neighbour + 1]);
}

function shorterTurn(pairs: Float64Array, k: number): number {
  if (isNegligible(pairs, k, k + 1) || isNegligible(pairs, k + 1, k)) return 0;
  const from = 2 * k;
  const to = from + 2;
  const along = pairs[to] * pairs[from] + pairs[to + 1] * pairs[from + 1];
  const across = pairs[to + 1] * pairs[from] - pairs[to] * pairs[from + 1];
  return Math.atan2(across, along);
}
