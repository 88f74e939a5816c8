// A sweep is an ascending list of frequencies, in Hz.
import { indices } from "../matrix/indices.ts";
import { POSITION_ROUNDING } from "../matrix/resample_turning.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatRange, plural } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { notASource } from "./checks.ts";
import { checkedFrequencies } from "./create_network.ts";
import { isNetwork } from "./network.ts";
import type { Network } from "./types.ts";

/** Arithmetic, such as the change from GHz to Hz, moves a frequency by less than this share. */
export const FREQUENCY_ROUNDING = 1e-13;

/** Whether two sweeps differ only by the rounding of arithmetic. Networks must agree this well to be combined. */
export function isSameSweep(first: Float64Array, second: Float64Array): boolean {
  return agreeWithin(FREQUENCY_ROUNDING, first, second);
}

/**
 * Whether two sweeps agree to nine digits, as when two programs wrote one sweep with different precision.
 * Comparison and calibration use this test, because their resampling takes points that are this close as one point.
 */
export function isNearlySameSweep(first: Float64Array, second: Float64Array): boolean {
  return agreeWithin(POSITION_ROUNDING, first, second);
}

function agreeWithin(share: number, first: Float64Array, second: Float64Array): boolean {
  if (first.length !== second.length) return false;
  return first.every((frequency, point) => Math.abs(frequency - second[point]) <= share * frequency);
}

/** Refuses networks whose frequencies differ. `what` completes "Cannot …". */
export function requireSameSweep(first: Network, second: Network, what: string): void {
  if (isSameSweep(first.frequencies, second.frequencies)) return;
  const describe = ({ frequencies }: Network) => `${plural(frequencies.length, "point")}, ${formatRange(frequencies)}`;
  const sweeps = `${describe(first)}; ${describe(second)}`;
  const remedy = either(
    "bring them to one grid with interpolate",
    "measure all on one sweep, or bring them to one with the library's interpolate",
  );
  throw rangeError("sweep-mismatch", phrase`Cannot ${what} networks on different frequencies (${sweeps}); ${remedy}`);
}

/** The frequencies of a Network, or a checked copy of a list. */
export function frequenciesOf(sweep: ArrayLike<number> | Network): Float64Array {
  if (isNetwork(sweep)) return sweep.frequencies;
  if (Array.isArray(sweep) || ArrayBuffer.isView(sweep)) return checkedFrequencies("sweep", sweep);
  throw notASource(sweep, "a sweep (a list of Hz such as [1e9, 2e9], or a source)");
}

/** The position of the first point at each frequency, with a warning if that leaves any out. */
export function firstOfEach(frequencies: Float64Array, options: WarningOptions): number[] {
  const isRepeat = (point: number) => point > 0 && frequencies[point] === frequencies[point - 1];
  const repeated = frequencies.find((_, point) => isRepeat(point));
  if (repeated !== undefined) {
    warn(
      options,
      "frequency-repeated",
      `Where a frequency is repeated, as ${formatHertz(repeated)} is, its first point was used.`,
    );
  }
  return indices(frequencies.length).filter((point) => !isRepeat(point));
}

/** The frequencies that end a step of more than `widestStep`. The step up from DC does not count. */
export function afterWideSteps(frequencies: Float64Array, widestStep: number): Float64Array {
  return frequencies.filter((frequency, point) => {
    const before = frequencies[point - 1];
    return before > 0 && frequency - before > widestStep;
  });
}
