import { add, magnitude, pairAt, setPair, times } from "../matrix/complex.ts";
import type { ConversionKernel } from "./conversion_kernel.ts";
import { matrixAt } from "./network.ts";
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

/** Tells whether the result of a conversion at a point may be no more than the rounding error of its source. */
export type DoubtTest = (point: number, pivot: number, result: Float64Array) => boolean;

/** Makes a test that moves the source within its last digit, converts again, and sees how far the result moves. */
export function doubtTest(source: Network, kernel: ConversionKernel): DoubtTest {
  let rounding: Rounding | undefined;
  let isInspected = false;
  return (point, pivot, result) => {
    if (pivot < DOUBTFUL_PIVOT) return true;
    if (!isInspected) rounding = roundingOf(source);
    isInspected = true;
    if (!rounding) return false;
    const moved = new Float64Array(result.length);
    for (let trial = 0; trial < TRIALS; trial++) {
      kernel.run(nudged(matrixAt(source, point).pairs, rounding, trial), moved, 0);
      const change = relativeChange(result, moved);
      if (!(change < DOUBTFUL_CHANGE)) return true;
      // Far from the limit, one trial is enough.
      if (change < DOUBTFUL_CHANGE / 1000) return false;
    }
    return false;
  };
}

function nudged(pairs: Float64Array, rounding: Rounding, trial: number): Float64Array {
  const result = new Float64Array(pairs.length);
  for (let entry = 0; entry < pairs.length / 2; entry++) {
    const value = pairAt(pairs, entry);
    const [first, second] = rounding(value, entry);
    const move = add(times(first, weight(2 * entry, trial)), times(second, weight(2 * entry + 1, trial)));
    setPair(result, entry, add(value, move));
  }
  return result;
}

/** A number from −1 to 1 with no pattern, but the same on every run. */
function weight(index: number, trial: number): number {
  return Math.cos((index + 1) ** 2 * (trial + Math.SQRT2));
}

function relativeChange(before: Float64Array, after: Float64Array): number {
  let change = 0;
  let size = 0;
  for (let k = 0; k < before.length; k += 2) {
    change += magnitude(after[k] - before[k], after[k + 1] - before[k + 1]);
    size += magnitude(before[k], before[k + 1]);
  }
  return change / size;
}
