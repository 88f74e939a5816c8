// The exact test of passivity.
import type { RationalModel } from "../rational.ts";
import { possibleCrossings } from "./crossings.ts";
import { findPeaks, gainAt, type GainPoint, sampleFrequencies } from "./peaks.ts";

/** Rounding cannot tell a gain above this from 1, and the Hamiltonian matrix is nearly singular there. */
const HIGHEST_SURE_GAIN = 1 - 1e-8;

/**
 * Points at which a model's gain exceeds 1, or is too near 1 to tell. The model is passive if there are none.
 *
 * The gain can pass 1 only at a crossing, so one point between each two crossings decides for the whole interval.
 * Crossings are costly to find. They are not sought once sampling has found a violation, so the list may be incomplete.
 */
export function findViolations(rational: RationalModel): GainPoint[] {
  const unstable = rational.poles.filter((pole) => !(pole.re < 0));
  if (unstable.length > 0) return unstable.map((pole) => unknownGainAt(pole.im / (2 * Math.PI)));

  // The samples include zero and infinity, where the Hamiltonian matrices need a gain under 1.
  const frequencies = withMidpoints(sampleFrequencies(rational));
  const sampled = violationsNear(rational, frequencies);
  if (sampled.length > 0) return sampled;

  const crossings = possibleCrossings(rational);
  if (!crossings) return [unknownGainAt(Infinity)];
  return violationsNear(rational, withMidpoints([...crossings, ...frequencies]));
}

const unknownGainAt = (frequency: number): GainPoint => ({ frequency, gain: NaN });

function violationsNear(rational: RationalModel, frequencies: readonly number[]): GainPoint[] {
  const samples = frequencies.map((frequency) => gainAt(rational, frequency));
  return findPeaks(rational, samples).filter(({ gain }) => !(gain <= HIGHEST_SURE_GAIN));
}

/** The frequencies in rising order, with one more inside each interval. */
function withMidpoints(frequencies: readonly number[]): number[] {
  const rising = [...new Set(frequencies)].sort((left, right) => left - right);
  return rising.flatMap((frequency, index) => {
    if (index === 0) return [frequency];
    const previous = rising[index - 1];
    const inside = frequency < Infinity ? (previous + frequency) / 2 : 2 * previous;
    return [inside, frequency];
  });
}
