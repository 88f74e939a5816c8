// The lowest points of a sweep set the level of the whole step, so one wrong point there tilts a TDR by ohms.
// Each of them is predicted from the points above it. A wrong one is missed by far more than those that follow.
import { distancesBetween } from "../matrix/complex.ts";
import { largestMagnitude } from "../matrix/dense/vectors.ts";
import { indices } from "../matrix/indices.ts";
import { predictBackward } from "../matrix/predict.ts";
import { stepsOf } from "../matrix/statistics.ts";
import type { Trace } from "./trace.ts";

/** So many of the lowest points may be stray. */
const SUSPECTS = 4;
/** The miss at a suspect is compared with the misses at so many points above it. */
const NEIGHBOURS = 6;
/** A prediction fits this many echoes to this many points. */
const ECHOES = 16;
const POINTS = 128;
/** The sweep must start with this many steps that differ by less than this share. */
const FEWEST_STEPS = 32;
const EVEN_TOLERANCE = 0.02;
/** A stray point is missed by this many times as much as any of its neighbours. */
const STRAY_RATIO = 10;
/**
 * A DC block, skin effect or a resonance also reaches the next point, which is then missed by `SKIRT_RATIO` times as
 * much as those above it. Beside such a skirt, a stray point has to stand out more.
 */
const SKIRT_RATIO = 3;
const STRAY_RATIO_BESIDE_SKIRT = 100;

/**
 * Finds whether the lowest points above DC disagree with the rest of the sweep.
 * A wrong point spoils the whole matrix, and shows best in a strong entry, so the strongest of the column is tested too.
 *
 * @returns The lowest frequency above the stray points, if there are any.
 */
export function findSoundStart(trace: Trace): number | undefined {
  const column = trace.column ?? [trace];
  const strengths = column.map((entry) => largestMagnitude(entry.pairs().subarray(0, 2 * FEWEST_STEPS)));
  const strongest = column[strengths.indexOf(Math.max(...strengths))];
  return soundStartOf(trace) ?? (strongest && soundStartOf(strongest));
}

function soundStartOf(trace: Trace): number | undefined {
  const first = trace.frequencies[0] > 0 ? 0 : 1;
  const frequencies = trace.frequencies.subarray(first, first + POINTS);
  const steps = stepsOf(frequencies);
  const evenSteps = steps.findIndex((step) => !(Math.abs(step / steps[0] - 1) < EVEN_TOLERANCE));
  const count = evenSteps < 0 ? steps.length : evenSteps;
  if (count < FEWEST_STEPS) return undefined;

  const pairs = trace.pairs().subarray(2 * first, 2 * (first + count + 1));
  const misses = indices(SUSPECTS + NEIGHBOURS).map((point) => {
    const predicted = predictBackward(pairs.subarray(2 * point + 2), 1, ECHOES);
    return distancesBetween(predicted, pairs.subarray(2 * point, 2 * point + 2))[0];
  });
  const lastStray = indices(SUSPECTS).findLast((point) => {
    const [miss, next, ...later] = misses.slice(point, point + 1 + NEIGHBOURS);
    const floor = Math.max(...later);
    const ratio = next > SKIRT_RATIO * floor ? STRAY_RATIO_BESIDE_SKIRT : STRAY_RATIO;
    // Within one step of DC, a true response can change faster than the points above can show.
    const weight = Math.min(1, frequencies[point] / steps[0]) ** 2;
    return weight * miss > ratio * Math.max(next, floor);
  });
  return lastStray === undefined ? undefined : frequencies[lastStray + 1];
}
