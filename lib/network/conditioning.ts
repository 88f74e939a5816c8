import { magnitude, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import type { ConversionKernel } from "./conversion_kernel.ts";
import { type Rounding, roundingOf } from "./rounding.ts";
import type { Network } from "./types.ts";

/** A solve with a relative pivot below this has lost nine digits, which is all that most sources hold. */
const DOUBTFUL_PIVOT = 1e-9;

/** With a relative pivot above this, even a file of four digits gives a useful result. */
export const SAFE_PIVOT = 1e-2;

/** A result is doubtful if rounding can move it by this share of its size. */
const DOUBTFUL_CHANGE = 0.1;

/** Each trial moves the values another way, since one way may happen to cancel. */
const TRIALS = 3;

/** A change this small is so far from the limit that no more trials are needed. */
const HARMLESS_CHANGE = DOUBTFUL_CHANGE / 1000;

/** Tells whether the result of a conversion at a point may be no more than the rounding error of its source. */
export type DoubtTest = (point: number, pivot: number) => boolean;

/**
 * Makes a test that moves the source within its last digit, converts again, and sees how far the result moves.
 *
 * @param results The converted values. Those of a point must be there before it is tested.
 */
export function doubtTest(source: Network, results: Float64Array, kernel: ConversionKernel): DoubtTest {
  // Most conversions test no point, so the digits of the source are found only when they are first needed.
  let testByTrials: ((point: number) => boolean) | undefined;
  return (point, pivot) => {
    if (pivot < DOUBTFUL_PIVOT) return true;
    testByTrials ??= trialTest(source, results, kernel);
    return testByTrials(point);
  };
}

function trialTest(source: Network, results: Float64Array, kernel: ConversionKernel): (point: number) => boolean {
  const rounding = roundingOf(source);
  if (!rounding) return () => false;
  const size = 2 * source.ports ** 2;
  const weights = indices(TRIALS).map((trial) => trialWeights(size, trial));
  const nudged = new Float64Array(size);
  const movedResult = new Float64Array(size);
  return (point) => {
    for (const weightsOfTrial of weights) {
      nudge(source, point, rounding, weightsOfTrial, nudged);
      kernel.run(nudged, movedResult, 0);
      const change = relativeChange(results, point * size, movedResult);
      if (!(change < DOUBTFUL_CHANGE)) return true;
      if (change < HARMLESS_CHANGE) return false;
    }
    return false;
  };
}

/** Numbers from −1 to 1 that have no pattern, but are the same on every run. */
function trialWeights(count: number, trial: number): number[] {
  return indices(count, 1).map((index) => Math.cos(index ** 2 * (trial + Math.SQRT2)));
}

/** Writes the matrix at `point` to `nudged`, with each number moved by its weight times its rounding error. */
function nudge(source: Network, point: number, rounding: Rounding, weights: number[], nudged: Float64Array): void {
  const entries = source.ports * source.ports;
  for (let entry = 0; entry < entries; entry++) {
    const value = pairAt(source.values, point * entries + entry);
    const [firstError, secondError] = rounding(value, entry);
    const firstWeight = weights[2 * entry];
    const secondWeight = weights[2 * entry + 1];
    nudged[2 * entry] = value.re + (firstError.re * firstWeight + secondError.re * secondWeight);
    nudged[2 * entry + 1] = value.im + (firstError.im * firstWeight + secondError.im * secondWeight);
  }
}

/** How far `moved` is from the matrix at `offset` of `results`, as a share of that matrix's size. */
function relativeChange(results: Float64Array, offset: number, moved: Float64Array): number {
  let change = 0;
  let size = 0;
  for (let at = 0; at < moved.length; at += 2) {
    const re = results[offset + at];
    const im = results[offset + at + 1];
    change += magnitude(moved[at] - re, moved[at + 1] - im);
    size += magnitude(re, im);
  }
  return change / size;
}
