import { gather } from "../matrix/indices.ts";
import { turningResampler } from "../matrix/resample_turning.ts";
import { meanStep, stepsOf } from "../matrix/statistics.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatList, formatNumber } from "../messages/format.ts";
import { either, type Phrase, withRemedy } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { firstOfEach } from "../network/sweep.ts";
import type { Trace } from "./trace.ts";

/** A frequency this close to the grid, as a share of the step, lies on it. */
const GRID_TOLERANCE = 1e-4;
/** An uneven sweep is resampled to at most this many steps, unless it has more itself. */
const UNEVEN_STEPS = 4096;
/** Resampling that may be off by more than this gives a warning. */
const MOST_DOUBT = 0.01;

/** Even steps from the first frequency of a sweep to its last. They need not be harmonics. */
export interface EvenSweep {
  readonly count: number;
  /** Δf, in Hz. */
  readonly spacing: number;
  /** From the first frequency to the last, in Hz. */
  readonly bandwidth: number;
  /** The values of a trace at the even steps, as re, im pairs. */
  sample(trace: Trace): Float64Array;
  /** Takes re, im pairs at the even steps back to the sweep's own frequencies. */
  restore(pairs: Float64Array): Float64Array;
}

/** The even steps for traces at these frequencies. `verb` completes "Cannot … S11". */
export function evenSweep(frequencies: Float64Array, verb: string, options: WarningOptions): EvenSweep {
  const distinct = firstOfEach(frequencies, options);
  if (distinct.length < 2) throw rangeError("too-few-points", `Cannot ${verb} it: it needs two frequencies or more`);
  const known = gather(frequencies, distinct);
  const bandwidth = known[known.length - 1] - known[0];
  const isEven = hasEvenSteps(frequencies);
  const steps = isEven ? known.length - 1 : stepsForUneven(known, bandwidth);
  const spacing = bandwidth / steps;
  const layout = { count: steps + 1, spacing, bandwidth };
  if (isEven) return { ...layout, sample: (trace) => finitePairs(trace, verb), restore: (pairs) => pairs };

  const grid = Float64Array.from({ length: steps + 1 }, (_, point) => known[0] + point * spacing);
  const toGrid = turningResampler(known, grid);
  return {
    ...layout,
    sample(trace) {
      const { pairs, doubt } = toGrid(gather(finitePairs(trace, verb), distinct, 2));
      if (doubt > MOST_DOUBT) warn(options, "coarse-sweep", describeDoubt(trace, doubt));
      return pairs;
    },
    restore: (pairs) => turningResampler(grid, frequencies)(pairs).pairs,
  };
}

function hasEvenSteps(frequencies: Float64Array): boolean {
  const [first] = frequencies;
  const step = meanStep(frequencies);
  return frequencies.every((frequency, point) => Math.abs(frequency - first - point * step) <= GRID_TOLERANCE * step);
}

/** How many even steps are as fine as the smallest step of the sweep, up to a limit. */
function stepsForUneven(frequencies: Float64Array, bandwidth: number): number {
  const gaps = stepsOf(frequencies);
  const smallest = gaps.reduce((least, gap) => Math.min(least, gap));
  return Math.min(Math.round(bandwidth / smallest), Math.max(UNEVEN_STEPS, gaps.length));
}

function finitePairs(trace: Trace, verb: string): Float64Array {
  const pairs = trace.pairs();
  if (pairs.every(Number.isFinite)) return pairs;
  const spoiled = trace.frequencies.filter((_, point) => !Number.isFinite(pairs[2 * point] + pairs[2 * point + 1]));
  const places = formatList([...spoiled], formatHertz);
  const message = `Cannot ${verb} ${trace.entry}: it is not finite at ${places}; drop those frequencies first`;
  throw rangeError("not-finite", message);
}

function describeDoubt({ entry }: Trace, doubt: number): Phrase {
  const fact = `The sweep is uneven, and too coarse in places to put ${entry} on even steps: ` +
    `values may be off by ${formatNumber(doubt, 2)}.`;
  return withRemedy(fact, either("Use an even sweep, or keep its fine part with selectBand.", "Use an even sweep."));
}
