import { cifft } from "npm:fourier-transform@2.5.0";
import { oneOf } from "../messages/arguments.ts";
import { formatSi } from "../messages/format.ts";
import { warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { portImpedanceError } from "../network/network.ts";
import { findEarlyEcho } from "./early_echo.ts";
import { type HarmonicSpectrum, harmonicSpectrum } from "./harmonic_spectrum.ts";
import { integrate, type Period } from "./period.ts";
import { findSlowTail } from "./slow_tail.ts";
import { type EntryOptions, isReflection, type Trace } from "./trace.ts";

/** Options of `timeDomain`. */
export interface TimeDomainOptions extends EntryOptions, ComputeOptions {
  /** The taper from DC to the last frequency. The default is `"hamming"`; `"rectangular"` is sharpest, and rings most. */
  readonly window?: "hamming" | "hann" | "blackman" | "rectangular";
}

export type TimeResponse = Record<"time" | "impulse" | "step" | "impedance", Float64Array>;

/** Each window as Σ aₘ cos(mπx), for x from 0 at DC to 1 just past the last frequency. */
const WINDOWS = { hamming: [0.54, 0.46], hann: [0.5, 0.5], blackman: [0.42, 0.5, 0.08], rectangular: [1] };
type Window = keyof typeof WINDOWS;

/** Under the Blackman window, an echo starts to rise this long before its peak, in units of 1/bandwidth. */
const RISE = 2;

/** The time before zero is at least this share of the period, and at least this many times 1/bandwidth. */
const LEAST_EARLY_SHARE = 1 / 16;
const LEAST_EARLY_TIME = 4;

/** A short sweep is padded to this many samples for each bin, but only up to `MOST_PADDED_SAMPLES`. */
const PADDING = 8;
const MOST_PADDED_SAMPLES = 2 ** 16;
const FEWEST_SAMPLES = 256;

/** The low-pass responses of an S trace over one period, 1/Δf, which starts a little before time zero. */
export function timeResponse(trace: Trace, options: TimeDomainOptions): TimeResponse {
  const window = oneOf("window", options.window ?? "hamming", Object.keys(WINDOWS) as Window[]);
  if (trace.solverImpedances) throw portImpedanceError("transform to time");
  const spectrum = harmonicSpectrum(trace, options);
  const bins = spectrum.pairs.length / 2;
  const wanted = toTime(spectrum, window);
  const size = wanted.samples.length;
  // Enough time before zero to hold the window's rise; the rest of the period is left for delay.
  const earlyShare = Math.max(LEAST_EARLY_SHARE, LEAST_EARLY_TIME / bins);
  const earlyCount = Math.round(size * Math.min(1 / 2, earlyShare));

  // What lies before time zero is judged under the window that rings least, whichever the user chose.
  const smooth = window === "blackman" ? wanted : toTime(spectrum, "blackman");
  const guard = RISE * spectrum.spacing / spectrum.measuredSpan;
  const dcPredicted = trace.frequencies[0] > 0;
  const slow = spectrum.estimated ? undefined : findSlowTail(smooth.samples, guard, dcPredicted);
  // Moves the end of the period to before time zero, and takes out the slow tail that has wrapped round.
  const unwrap = ({ samples }: Period) =>
    samples.map((_, index) => {
      const wrapped = (slow?.tail?.((index - earlyCount) / size) ?? 0) / size;
      return samples[(index - earlyCount + size) % size] - wrapped;
    });

  const time = wanted.samples.map((_, index) => (index - earlyCount) / (size * spectrum.spacing));
  const quietCount = Math.max(0, earlyCount - Math.ceil(guard * size));
  const echo = findEarlyEcho({ samples: unwrap(smooth), unit: smooth.unit }, quietCount, spectrum.estimated);
  const end = formatSi(time[size - 1], "s", 3);
  if (echo !== undefined) {
    warn(options, "coarse-sweep", describeEarlyEcho(trace, time[echo], end));
  } else if (slow?.unsettled) {
    warn(options, "coarse-sweep", describeUnsettled(trace, end));
  }

  const samples = unwrap(wanted);
  const step = integrate(samples);
  return {
    time,
    impulse: samples.map((sample) => sample / wanted.unit),
    step,
    impedance: step.map((rho) => isReflection(trace) ? impedanceOf(rho, trace.rRow) : NaN),
  };
}

function describeEarlyEcho({ entry }: Trace, echoTime: number, end: string): string {
  return `${entry} responds before time zero, at ${formatSi(echoTime, "s", 3)}, ` +
    "which shifts the step and the impedance. " +
    `A response later than ${end} is aliased, and wraps round to there: use a finer sweep. ` +
    "If it has none so late, the data is not causal, as when too much delay was de-embedded.";
}

function describeUnsettled({ entry }: Trace, end: string): string {
  return `${entry} has not settled by ${end}, so the rest is aliased, and tilts the step and the impedance. ` +
    "Use a finer sweep, or add the DC point.";
}

/** The inverse Fourier transform under a window, from time zero. */
function toTime({ pairs }: HarmonicSpectrum, window: Window): Period {
  const bins = pairs.length / 2;
  // Zero-padding to a power of two takes any number of points, and draws edges smoothly.
  const padded = Math.min(PADDING * bins, MOST_PADDED_SAMPLES);
  const size = 2 ** Math.ceil(Math.log2(Math.max(FEWEST_SAMPLES, 2 * bins, padded)));
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  let totalWeight = 0;
  for (let index = 0; index < bins; index++) {
    const taper = taperAt(window, index, bins);
    // Each bin but DC stands for its negative frequency too, and only the real part of the result is used.
    const weight = index === 0 ? taper : 2 * taper;
    re[index] = weight * pairs[2 * index];
    im[index] = weight * pairs[2 * index + 1];
    totalWeight += weight;
  }
  cifft(re, im);
  return { samples: re, unit: totalWeight / size };
}

function taperAt(window: Window, bin: number, bins: number): number {
  return WINDOWS[window].reduce((sum, term, order) => sum + term * Math.cos(order * Math.PI * bin / bins), 0);
}

function impedanceOf(rho: number, reference: number): number {
  return rho >= 1 ? Infinity : reference * (1 + rho) / (1 - rho);
}
