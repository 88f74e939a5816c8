// The entries of a 2x-thru in time. A cell is 1 / the highest frequency: about the width of an echo.
import { cfft } from "../analysis/fourier.ts";
import { type HarmonicSpectrum, harmonicSpectrum, type Samples } from "../analysis/harmonic_spectrum.ts";
import { integrate, toTime } from "../analysis/period.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { gather, indices } from "../matrix/indices.ts";
import { extendInStrides } from "../matrix/predict.ts";
import { cubicResampler, resampleRectangular } from "../matrix/resample.ts";
import { QUIET } from "../network/convert.ts";
import { ENTRIES, S21 } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";

/** The band is continued by this share of itself, so that its sudden end does not ring. */
const EXTENSION = 1;
/** The cut fades over this many cells on each side of the middle, but over no more than this share of the delay. */
const FADE_CELLS = 2;
const FADE_SHARE = 0.25;
/** An echo at the port spreads to before time zero. So many cells of that are kept, and as many again fade. */
const LEAD_CELLS = 16;
/** They take at most this share of the period, whose end may hold late echoes. */
const LEAD_SHARE = 0.1;

/** Prediction works best on points between which the 2x-thru's phase moves by about this share of a turn. */
const TURNS_PER_STRIDE = 0.2;
/** It needs at least this many of them. */
const FEWEST_STRIDES = 100;

/** Values at 0, 1, 2, … times `spacing`, which is in Hz. */
export type Spectrum = Pick<HarmonicSpectrum, "spacing" | "pairs">;

/** One period of an impulse response. The later samples are also the times before zero. */
interface Impulse {
  readonly samples: Float64Array;
  /** The time between samples, in seconds. */
  readonly interval: number;
  /** The step of the frequencies that it was made of, in Hz. */
  readonly spacing: number;
}

/** What a port reflects before some time. */
export interface EarlyReflection {
  /** At the frequencies of the sweep. */
  readonly pairs: Float64Array;
  /** The step response at that time. */
  readonly step: number;
}

/** The time of the peak of the impulse response of S21, in seconds. */
export function thruDelay({ frequencies, values }: Network): number {
  const { samples, interval } = impulseOf(frequencies, entryPairs(values, ENTRIES, S21));
  let peak = 0;
  for (let index = 1; index < samples.length; index++) {
    if (Math.abs(samples[index]) > Math.abs(samples[peak])) peak = index;
  }
  // The top of a parabola through three samples.
  const before = samples.at(peak - 1)!;
  const after = samples[(peak + 1) % samples.length];
  const curvature = before - 2 * samples[peak] + after;
  const offset = curvature === 0 ? 0 : (before - after) / (2 * curvature);
  return Math.max(0, peak + offset) * interval;
}

/** Keeps the part of a reflection that returns before `delay`. */
export function earlyReflection(frequencies: Float64Array, pairs: Float64Array, delay: number): EarlyReflection {
  const { samples, interval, spacing } = impulseOf(frequencies, pairs, delay);
  const cell = 1 / frequencies.at(-1)!;
  const period = 1 / spacing;
  const fade = Math.max(interval, Math.min(FADE_CELLS * cell, FADE_SHARE * delay));
  const lead = Math.min(LEAD_CELLS * cell, LEAD_SHARE * period);

  const re = samples.map((sample, index) => {
    const time = index * interval;
    const untilCut = fadeOut((time - delay + fade) / (2 * fade));
    const beforeZero = fadeOut((period - time - lead) / lead);
    return sample * Math.max(untilCut, beforeZero);
  });
  const im = new Float64Array(re.length);
  cfft(re, im);

  const grid = re.subarray(0, re.length / 2).map((_, bin) => bin * spacing);
  const onGrid = new Float64Array(re.length);
  for (let bin = 0; bin < grid.length; bin++) {
    onGrid[2 * bin] = re[bin];
    onGrid[2 * bin + 1] = im[bin];
  }
  return { pairs: resampleRectangular(onGrid, cubicResampler(grid, frequencies)), step: re[0] };
}

/** How far the step response of a reflection moves within a cell of `delay`. */
export function unevennessAt(frequencies: Float64Array, pairs: Float64Array, delay: number): number {
  const { samples, interval } = impulseOf(frequencies, pairs, delay);
  const cell = 1 / frequencies.at(-1)!;
  const first = Math.max(0, Math.round((delay - cell) / interval));
  const last = Math.round((delay + cell) / interval);
  const steps = integrate(samples.subarray(first, last + 1));
  return Math.max(...steps) - Math.min(...steps);
}

/** 1 up to a `progress` of 0, then half a cosine, and 0 from 1 on. */
export function fadeOut(progress: number): number {
  if (progress <= 0) return 1;
  if (progress >= 1) return 0;
  return (1 + Math.cos(Math.PI * progress)) / 2;
}

/**
 * An entry from DC to beyond the sweep. Only the predicted part is tapered, so the measured values stay.
 *
 * @param delay That of the 2x-thru, if it is known. It makes the prediction better on a dense sweep.
 */
export function taperedSpectrum(frequencies: Float64Array, pairs: Float64Array, delay?: number): Spectrum {
  const { spacing, pairs: measured } = harmonicSpectrum(finiteTrace(frequencies, pairs), QUIET);
  const measuredBins = measured.length / 2;
  const addedBins = Math.ceil(EXTENSION * measuredBins);
  const stride = delay === undefined ? 1 : strideFor(delay * spacing, measuredBins);
  const extended = extendInStrides(measured, { before: 0, after: addedBins, stride });
  const tapered = extended.map((part, index) => {
    const bin = Math.floor(index / 2);
    return part * fadeOut((bin - measuredBins) / addedBins);
  });
  return { spacing, pairs: tapered };
}

function impulseOf(frequencies: Float64Array, pairs: Float64Array, delay?: number): Impulse {
  const { spacing, pairs: spectrum } = taperedSpectrum(frequencies, pairs, delay);
  const bins = spectrum.length / 2;
  const size = 2 ** Math.ceil(Math.log2(2 * bins));
  const { samples } = toTime(spectrum, () => 1, size);
  return { samples, interval: 1 / (size * spacing), spacing };
}

/** How many bins apart the points of one prediction are. */
function strideFor(turnsPerBin: number, bins: number): number {
  const stride = Math.min(TURNS_PER_STRIDE / turnsPerBin, bins / FEWEST_STRIDES);
  return Math.max(1, Math.floor(stride));
}

/** The points that hold no NaN. */
function finiteTrace(frequencies: Float64Array, pairs: Float64Array): Samples {
  const finite = indices(frequencies.length).filter((point) =>
    Number.isFinite(pairs[2 * point] + pairs[2 * point + 1])
  );
  return {
    entry: "the 2x-thru",
    frequencies: gather(frequencies, finite),
    pairs: () => gather(pairs, finite, 2),
  };
}
