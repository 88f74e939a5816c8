import { formatHertz } from "../display/format.ts";
import { warn, type WarningOptions } from "../display/warnings.ts";
import { gather } from "../matrix/indices.ts";
import { predictBackward } from "../matrix/predict.ts";
import { cubicResampler, linearResampler, resampleRectangular } from "../matrix/resample.ts";
import { firstOfEach } from "../network/interpolate.ts";
import type { Trace } from "./trace.ts";

/** How finely an uneven sweep is resampled at the most, unless it has more points than this itself. */
const UNEVEN_BINS = 4096;
const MOST_BINS = 1 << 21;
/** A gap above DC of more steps than this is worth a warning. */
const QUIET_GAP = 2;

/** A trace at 0, Δf, 2Δf and so on up to its last frequency, as an inverse FFT needs it. */
export function harmonicSpectrum(trace: Trace, options: WarningOptions): { step: number; pairs: Float64Array } {
  const distinct = firstOfEach(trace.frequencies, options);
  const frequencies = gather(trace.frequencies, distinct), measured = gather(trace.pairs(), distinct, 2);
  const points = frequencies.length, first = frequencies[0], last = frequencies[points - 1];
  const refuse = (cause: string) => new RangeError(`Cannot transform ${trace.entry} to time: ${cause}`);
  if (points < 2) throw refuse("it needs two frequencies or more");
  if (!measured.every(Number.isFinite)) throw refuse("it holds NaN; drop those frequencies first");

  const gaps = frequencies.subarray(1).map((f, k) => f - frequencies[k]).sort(), mean = (last - first) / (points - 1);
  const even = gaps[gaps.length - 1] - gaps[0] < 0.02 * mean;
  // An uneven sweep is resampled at its smallest step, within a bound on the number of bins.
  const wanted = even ? mean : Math.max(gaps[0], last / Math.max(UNEVEN_BINS, points));
  const bins = Math.max(1, Math.round(last / wanted)), step = last / bins;
  if (bins > MOST_BINS) throw refuse("the sweep is too narrow for how far it lies above DC");
  const missing = Math.ceil(first / step - 1e-6);
  const grid = new Float64Array(bins + 1 - missing).map((_, k) => (k + missing) * step);
  const known = grid.length === points && grid.every((f, k) => Math.abs(f - frequencies[k]) <= 1e-6 * step)
    ? measured
    : resample(frequencies, measured, grid);

  const pairs = new Float64Array(2 * (bins + 1));
  pairs.set(predictBackward(known, missing));
  pairs.set(known, 2 * missing);
  pairs[1] = 0; // A real response has a real value at DC.
  if (missing > QUIET_GAP && (even || first > QUIET_GAP * (frequencies[1] - first))) {
    const message =
      `${trace.entry} starts at ${formatHertz(first)}, so all below that was predicted from the rest, and the step ` +
      "and the impedance are estimates. Sweep from nearer DC to measure them.";
    warn(options, "dc-gap", message);
  }
  return { step, pairs };
}

/** A spline through the data with its main delay taken out, since a phase that turns fast is hard to interpolate. */
function resample(frequencies: Float64Array, pairs: Float64Array, grid: Float64Array): Float64Array {
  let turned = 0, swept = 0;
  for (let p = 2; p < pairs.length; p += 2) {
    const re = pairs[p] * pairs[p - 2] + pairs[p + 1] * pairs[p - 1],
      im = pairs[p + 1] * pairs[p - 2] - pairs[p] * pairs[p - 1];
    const weight = Math.hypot(re, im), span = frequencies[p / 2] - frequencies[p / 2 - 1];
    // By the slope in each interval, so that the wide ones of an uneven sweep, which may be aliased, count least.
    turned += weight * Math.atan2(im, re) / span;
    swept += weight;
  }
  const slope = swept > 0 ? turned / swept : 0;
  const rotate = (values: Float64Array, at: Float64Array, rate: number) =>
    values.map((value, k) =>
      value * Math.cos(rate * at[k >> 1]) + (k & 1 ? 1 : -1) * values[k ^ 1] * Math.sin(rate * at[k >> 1])
    );
  const resampler = (frequencies.length < 4 ? linearResampler : cubicResampler)(frequencies, grid);
  return rotate(resampleRectangular(rotate(pairs, frequencies, -slope), resampler), grid, slope);
}
