import { abs, angleOf, complex, conj, mul, pairAt, setPair } from "../matrix/complex.ts";
import { gather } from "../matrix/indices.ts";
import { turnPairs } from "../matrix/polar.ts";
import { predictBackward } from "../matrix/predict.ts";
import { cubicResampler, linearResampler, resampleRectangular } from "../matrix/resample.ts";
import { meanStep, stepsOf } from "../matrix/statistics.ts";
import type { ErrorCode } from "../messages/error_codes.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz } from "../messages/format.ts";
import { either, withRemedy } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { firstOfEach } from "../network/sweep.ts";
import type { Trace } from "./trace.ts";

/** An uneven sweep is resampled to at most this many bins, unless it has more points itself. */
const UNEVEN_BINS = 4096;
const MOST_BINS = 2 ** 21;
/** A gap above DC of up to this many steps is predicted well, and gives no warning. */
const QUIET_GAP = 2;
/** A gap of more than one step does give a warning if it is over this share of the band. */
const QUIET_SHARE = 0.25;
/** A frequency this close to a bin, as a share of the spacing, lies on it. */
const BIN_TOLERANCE = 1e-6;
/** The steps of an even sweep differ by less than this share. */
const EVEN_TOLERANCE = 0.02;

/** A trace at 0, Δf, 2Δf and so on up to its last frequency, as an inverse FFT needs it. */
export interface HarmonicSpectrum {
  /** Δf, in Hz. */
  readonly spacing: number;
  /** As re, im pairs. */
  readonly pairs: Float64Array;
  /** The width of the band that was measured, in Hz. */
  readonly measuredSpan: number;
  /** Whether so much was predicted below the sweep that the response is an estimate. */
  readonly estimated: boolean;
}

/** As much of a trace as a transform needs. */
export type Samples = Pick<Trace, "entry" | "frequencies" | "pairs">;

interface Sweep {
  readonly frequencies: Float64Array;
  readonly pairs: Float64Array;
}

/** Puts a trace on a harmonic grid, and predicts the bins below its sweep. */
export function harmonicSpectrum(trace: Samples, options: WarningOptions): HarmonicSpectrum {
  const whole = usableSweep(trace, options);

  // The DC point is kept out of the spline. It may be far from its neighbour, in frequency or in value.
  const keepsDcApart = whole.frequencies[0] === 0 && whole.frequencies.length > 2;
  const sweep = keepsDcApart ? { frequencies: whole.frequencies.subarray(1), pairs: whole.pairs.subarray(2) } : whole;
  const [first, second] = sweep.frequencies;
  const last = sweep.frequencies[sweep.frequencies.length - 1];

  const bins = Math.max(1, Math.round(last / wantedSpacing(sweep.frequencies)));
  if (bins > MOST_BINS) {
    const cause = 'the sweep is too narrow for how far it lies above DC; use timeDomain with mode: "band-pass"';
    throw refusal(trace, "outside-sweep", cause);
  }
  const spacing = last / bins;
  const missingBins = Math.ceil(first / spacing - BIN_TOLERANCE);
  const grid = new Float64Array(bins + 1 - missingBins).map((_, point) => (point + missingBins) * spacing);
  const known = liesOn(sweep.frequencies, grid, spacing) ? sweep.pairs : resample(sweep, grid, spacing);

  const pairs = new Float64Array(2 * (bins + 1));
  pairs.set(predictBackward(known, missingBins));
  pairs.set(known, 2 * missingBins);
  // A real response has a real value at DC.
  setPair(pairs, 0, complex(keepsDcApart ? whole.pairs[0] : pairs[0]));

  const spansManySteps = missingBins > QUIET_GAP && first > QUIET_GAP * (second - first);
  const fillsMuchOfBand = missingBins > 1 && first > QUIET_SHARE * last;
  const estimated = spansManySteps || fillsMuchOfBand;
  if (estimated) {
    const gap = keepsDcApart ? "has no points between DC and" : "starts at";
    const fact =
      `${trace.entry} ${gap} ${formatHertz(first)}, so ${formatShare(first / last)} of the band from DC to ` +
      `${formatHertz(last)} was predicted, not measured. The impulse, the step and the impedance are all ` +
      "estimates. Sweep from nearer DC to measure them.";
    const remedy = either(
      'With mode: "band-pass", timeDomain and its figure need no DC.',
      "With --mode band-pass, the figure needs no DC.",
    );
    warn(options, "dc-gap", withRemedy(fact, remedy));
  }
  return { spacing, pairs, measuredSpan: last - first, estimated };
}

/** The first point at each frequency. There must be two or more, and all must be finite. */
function usableSweep(trace: Samples, options: WarningOptions): Sweep {
  const distinct = firstOfEach(trace.frequencies, options);
  if (distinct.length < 2) throw refusal(trace, "too-few-points", "it needs two frequencies or more");
  const pairs = gather(trace.pairs(), distinct, 2);
  if (!pairs.every(Number.isFinite)) throw refusal(trace, "not-finite", "it holds NaN; drop those frequencies first");
  return { frequencies: gather(trace.frequencies, distinct), pairs };
}

function refusal({ entry }: Samples, code: ErrorCode, cause: string): RangeError {
  return rangeError(code, `Cannot transform ${entry} to time: ${cause}`);
}

/** Two digits, or as many as it takes not to round up to 100 %. */
export function formatShare(share: number): string {
  const digits = Math.max(2, Math.ceil(-Math.log10(1 - share)));
  return `${Number((100 * share).toPrecision(digits))} %`;
}

/** The step of an even sweep. For an uneven one it is the smallest step, within a bound on the number of bins. */
function wantedSpacing(frequencies: Float64Array): number {
  const last = frequencies[frequencies.length - 1];
  const gaps = stepsOf(frequencies).sort();
  const step = meanStep(frequencies);
  const even = gaps[gaps.length - 1] - gaps[0] < EVEN_TOLERANCE * step;
  return even ? step : Math.max(gaps[0], last / Math.max(UNEVEN_BINS, frequencies.length));
}

function liesOn(frequencies: Float64Array, grid: Float64Array, spacing: number): boolean {
  if (frequencies.length !== grid.length) return false;
  return grid.every((frequency, point) => Math.abs(frequency - frequencies[point]) <= BIN_TOLERANCE * spacing);
}

/** A spline through the data with its main delay taken out, since a phase that turns fast is hard to interpolate. */
function resample(sweep: Sweep, grid: Float64Array, spacing: number): Float64Array {
  const slope = meanPhaseSlope(sweep, spacing);
  const makeResampler = sweep.frequencies.length < 4 ? linearResampler : cubicResampler;
  const pairs = resampleRectangular(
    turnPairs(sweep.pairs, sweep.frequencies, -slope),
    makeResampler(sweep.frequencies, grid),
  );
  return turnPairs(pairs, grid, slope);
}

/**
 * In radians per Hz. Each interval counts by its slope, so that the wide ones, which may be aliased, count least.
 * Those below `lowest` do not count: at the corner of a DC block, the slope is far steeper than any delay's.
 */
function meanPhaseSlope({ frequencies, pairs }: Sweep, lowest: number): number {
  let sum = 0;
  let totalWeight = 0;
  for (let point = 1; point < frequencies.length; point++) {
    if (frequencies[point] < lowest) continue;
    const turn = mul(pairAt(pairs, point), conj(pairAt(pairs, point - 1)));
    const weight = abs(turn);
    sum += weight * angleOf(turn) / (frequencies[point] - frequencies[point - 1]);
    totalWeight += weight;
  }
  return totalWeight > 0 ? sum / totalWeight : 0;
}
