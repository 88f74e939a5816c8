// Heights are those of the impulse response, on which an ideal thru peaks at 1.
import { indexOfLargest, largestSize, median } from "../matrix/statistics.ts";
import { integrate, type Period } from "./period.ts";

/** An echo of this height counts. It is 1 Ω on 50 Ω. */
const LEAST_ECHO = 0.01;
/** A lower echo counts too, if it has this share of the highest. */
const MAIN_ECHO_SHARE = 0.5;
/** An echo must be this many times the median height, which stands for the noise. */
const NOISE_MARGIN = 10;
/** An echo must be higher than this, which the rounding of a file's digits could make. */
const ROUNDING = 1e-6;
/** The step may drift by this much before time zero. It is 2 Ω on 50 Ω. */
const MOST_DRIFT = 0.02;

/**
 * Looks for a response where a causal one has none.
 *
 * @param period A period that starts before time zero.
 * @param count How many of its samples lie clear before time zero.
 * @param estimated Whether much of the band was predicted. That smears every echo, so only a main one counts.
 * @returns The index of the highest of those samples, if they hold an echo or move the step.
 */
export function findEarlyEcho({ samples, unit }: Period, count: number, estimated: boolean): number | undefined {
  if (count === 0) return undefined;
  const heights = samples.map((sample) => Math.abs(sample) / unit);
  const index = indexOfLargest(heights.subarray(0, count));
  const peak = largestSize(heights);
  const noise = Math.max(ROUNDING, NOISE_MARGIN * median(heights));

  const isAbove = (height: number) => heights[index] > Math.max(height, noise);
  if (isAbove(MAIN_ECHO_SHARE * peak)) return index;
  if (estimated) return undefined;
  // An amplifier's errors grow with its gain.
  const gain = Math.max(1, peak);
  const drifts = integrate(samples.subarray(0, count)).some((step) => Math.abs(step) > MOST_DRIFT * gain);
  return drifts || isAbove(LEAST_ECHO * gain) ? index : undefined;
}

/** The two causes of a response before time zero. `end` is the time at which the period ends. */
export function explainEarlyResponse(end: string): string {
  return `Either the response lasts longer than ${end} and is aliased: use a finer sweep. ` +
    "Or the data is not causal, as when too much delay was de-embedded.";
}
