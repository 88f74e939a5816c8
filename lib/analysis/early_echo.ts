// Heights are those of the impulse response, on which an ideal thru peaks at 1.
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
  const index = indexOfHighest(heights.subarray(0, count));
  const sorted = heights.toSorted();
  const peak = sorted[sorted.length - 1];
  const noise = Math.max(ROUNDING, NOISE_MARGIN * sorted[Math.floor(sorted.length / 2)]);

  const isAbove = (height: number) => heights[index] > Math.max(height, noise);
  if (isAbove(MAIN_ECHO_SHARE * peak)) return index;
  if (estimated) return undefined;
  // An amplifier's errors grow with its gain.
  const gain = Math.max(1, peak);
  const drifts = integrate(samples.subarray(0, count)).some((step) => Math.abs(step) > MOST_DRIFT * gain);
  return drifts || isAbove(LEAST_ECHO * gain) ? index : undefined;
}

function indexOfHighest(heights: Float64Array): number {
  return heights.reduce((highest, height, index) => height > heights[highest] ? index : highest, 0);
}
