import { magnitude } from "./complex.ts";
import { turnedNear } from "./polar.ts";

/** A value this much smaller than its neighbour counts as zero, and has no phase of its own. */
const NEGLIGIBLE = 1e-6;

/** How far a step may be from the trend of the step before, in radians, and still continue it. */
const TREND_TOLERANCE = Math.PI / 6;

/** Two steps turn at the same rate if their rates differ by at most this share. */
const RATE_TOLERANCE = 0.1;

/** An interval that is this many times as wide as the one before is wider by more than rounding. */
const LEAST_WIDENING = 1.001;

/**
 * Gives the angle by which re, im pairs turn from each point to the next, in radians.
 *
 * A step is normally the shorter way round. But where the points move apart, as in a logarithmic sweep, a step that
 * continues the trend may exceed half a turn. A step to or from zero is 0.
 */
export function phaseSteps(x: Float64Array, pairs: Float64Array): Float64Array {
  const steps = new Float64Array(x.length - 1);
  for (let index = 0; index < steps.length; index++) {
    steps[index] = shorterTurn(pairs, index);
    if (index === 0) continue;
    const widening = (x[index + 1] - x[index]) / (x[index] - x[index - 1]);
    const mayExceedHalfTurn = widening > LEAST_WIDENING || Math.abs(steps[index - 1]) > Math.PI;
    if (!mayExceedHalfTurn) continue;
    const expected = steps[index - 1] * widening;
    const nearest = turnedNear(steps[index], expected);
    const isSmooth = index === 1 || continuesTrend(x, steps, index - 1);
    if (isSmooth && Math.abs(nearest - expected) < TREND_TOLERANCE) steps[index] = nearest;
  }
  return steps;
}

/** Whether step `index` turns at nearly the same rate as the step before it, as a delay does and noise does not. */
export function continuesTrend(x: Float64Array, steps: Float64Array, index: number): boolean {
  const rate = steps[index] / (x[index + 1] - x[index]);
  const rateBefore = steps[index - 1] / (x[index] - x[index - 1]);
  return Math.abs(rate - rateBefore) <= RATE_TOLERANCE * Math.abs(rate);
}

/** Whether pair `index` is zero, or as good as zero beside the pair `neighbour`. */
export function isNegligible(pairs: Float64Array, index: number, neighbour: number): boolean {
  const size = magnitude(pairs[2 * index], pairs[2 * index + 1]);
  return size <= NEGLIGIBLE * magnitude(pairs[2 * neighbour], pairs[2 * neighbour + 1]);
}

function shorterTurn(pairs: Float64Array, index: number): number {
  if (isNegligible(pairs, index, index + 1) || isNegligible(pairs, index + 1, index)) return 0;
  const from = 2 * index;
  const to = from + 2;
  const along = pairs[to] * pairs[from] + pairs[to + 1] * pairs[from + 1];
  const across = pairs[to + 1] * pairs[from] - pairs[to] * pairs[from + 1];
  return Math.atan2(across, along);
}
