import { largestMagnitude } from "../matrix/dense/vectors.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatNumber, formatSi } from "../messages/format.ts";
import { either, type Phrase, phrase, withRemedy } from "../messages/phrase.ts";
import { warn } from "../messages/warnings.ts";
import { portImpedanceError } from "../network/checks.ts";
import { type ComputeOptions, QUIET } from "../network/convert.ts";
import { explainEarlyResponse, findEarlyEcho } from "./early_echo.ts";
import { checkRiseTime, describeFastEdge, EDGE_LEAD, edgeSpectrum } from "./gaussian_edge.ts";
import { type HarmonicSpectrum, harmonicSpectrum } from "./harmonic_spectrum.ts";
import { integrate, type Period, type Taper, toTime } from "./period.ts";
import { findSlowTail } from "./slow_tail.ts";
import { findSoundStart } from "./stray_start.ts";
import { type EntryOptions, isReflection, type Trace } from "./trace.ts";
import { chooseWindow, type Window, windowWeight } from "./windows.ts";

/** Options of `timeDomain`. */
export interface TimeDomainOptions extends EntryOptions, ComputeOptions {
  /** The default is `"low-pass"`. `"band-pass"` needs no DC, and gives only the size of the impulse response. */
  readonly mode?: "low-pass" | "band-pass";
  /** The taper over the band. The default is `"hamming"`; `"rectangular"` is sharpest, and rings most. */
  readonly window?: "hamming" | "hann" | "blackman" | "rectangular";
  /** From 10 to 90 % of a Gaussian edge, in seconds. It takes the place of the window. */
  readonly riseTime?: number;
  /** The speed on the line, as a share of the speed of light. It adds `distance`: one way, for a reflection. */
  readonly velocityFactor?: number;
}

export type TimeResponse = Record<"time" | "impulse" | "step" | "impedance", Float64Array>;

/** A sweep carries an edge, to within about 1 % of its rise time, if that is at least this many times 1/bandwidth. */
const FASTEST_EDGE = 1;

/** Under the Blackman window, an echo starts to rise this long before its peak, in units of 1/bandwidth. */
const RISE = 2;

/** The time before zero is at least this share of the period, and at least this many times 1/bandwidth. */
const LEAST_EARLY_SHARE = 1 / 16;
const LEAST_EARLY_TIME = 4;

/** A short sweep is padded to this many samples for each bin, but only up to `MOST_PADDED_SAMPLES`. */
const PADDING = 8;
const MOST_PADDED_SAMPLES = 2 ** 16;
const FEWEST_SAMPLES = 256;

/** Stray points are reported if they move the step by more than this. It is 1 Ω on 50 Ω. */
const MOST_SHIFT = 0.01;

/** The low-pass responses of an S trace over one period, 1/Δf, which starts a little before time zero. */
export function timeResponse(trace: Trace, options: TimeDomainOptions): TimeResponse {
  const { response, aliasing } = transform(trace, options);
  const strayStart = describeStrayStart(trace, response.step, options);
  // A stray point also looks like aliasing, so it is named in place of that.
  if (strayStart) warn(options, "stray-point", strayStart);
  else if (aliasing) warn(options, "coarse-sweep", aliasing);
  return response;
}

/** The responses, and a description of any sign that they are aliased. */
function transform(trace: Trace, options: TimeDomainOptions): { response: TimeResponse; aliasing?: string } {
  const window = chooseWindow(options.window);
  if (trace.solverImpedances) throw portImpedanceError("transform to time");
  const spectrum = harmonicSpectrum(trace, options);
  const bins = spectrum.pairs.length / 2;
  const { riseTime } = options;
  const hasEdge = riseTime !== undefined;
  const taper = hasEdge ? edgeTaper(spectrum, riseTime, options) : windowTaper(window, bins);
  const size = sampleCount(bins, hasEdge);
  const wanted = toTime(spectrum.pairs, taper, size);
  // Enough time before zero to hold the rise; the rest of the period is left for delay.
  const edgeShare = EDGE_LEAD * (riseTime ?? 0) * spectrum.spacing;
  const earlyCount = Math.round(size * earlyShareOf(bins, edgeShare));

  // What lies before time zero is judged under the window that rings least, whichever the user chose.
  const smooth = window === "blackman" ? wanted : toTime(spectrum.pairs, windowTaper("blackman", bins), size);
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
  const unsettled = slow?.unsettled ? describeUnsettled(trace, end) : undefined;
  const aliasing = echo === undefined ? unsettled : describeEarlyEcho(trace, time[echo], end);

  const samples = unwrap(wanted);
  const step = integrate(hasEdge ? unwrap(toTime(spectrum.pairs, sharpenedForSum(taper, size), size)) : samples);
  const response = {
    time,
    impulse: samples.map((sample) => sample / wanted.unit),
    step,
    impedance: step.map((rho) => isReflection(trace) ? impedanceOf(rho, trace.rRow) : NaN),
  };
  return { response, aliasing };
}

/** Describes the stray points at the start of the sweep, if there are any and the step depends on them. */
function describeStrayStart(trace: Trace, step: Float64Array, options: TimeDomainOptions): Phrase | undefined {
  const from = findSoundStart(trace);
  if (from === undefined) return undefined;
  const first = trace.frequencies.findIndex((frequency) => frequency >= from);
  const frequencies = trace.frequencies.subarray(first);
  const rest = { ...trace, frequencies, pairs: () => trace.pairs().subarray(2 * first) };
  const other = transform(rest, { ...options, ...QUIET }).response.step;
  const shift = largestMagnitude(step.map((value, index) => value - other[index]));
  // An amplifier's errors grow with its gain.
  if (!(shift > MOST_SHIFT * Math.max(1, largestMagnitude(other)))) return undefined;
  const leaveOut = either(
    `Leave it out with selectBand(source, { from: ${from} })`,
    "Remove it from a copy of the file",
  );
  return withRemedy(
    `The data below ${formatHertz(from)} does not fit the rest of the sweep, and moves the step of ${trace.entry} ` +
      `by up to ${formatNumber(shift, 2)}.`,
    phrase`${leaveOut}. If the device resonates there, use a finer sweep.`,
  );
}

function describeEarlyEcho({ entry }: Trace, echoTime: number, end: string): string {
  return `${entry} responds before time zero, at ${formatSi(echoTime, "s", 3)}, ` +
    `which shifts the step and the impedance. ${explainEarlyResponse(end)}`;
}

function describeUnsettled({ entry }: Trace, end: string): string {
  return `${entry} has not settled by ${end}, so the rest is aliased, and tilts the step and the impedance. ` +
    "Use a finer sweep, or add the DC point.";
}

/** The share of the period that lies before time zero. */
export function earlyShareOf(bins: number, edgeShare = 0): number {
  return Math.min(1 / 2, Math.max(LEAST_EARLY_SHARE, LEAST_EARLY_TIME / bins, edgeShare));
}

/** Zero-padding to a power of two takes any number of points, and draws edges smoothly. An edge always gets it all. */
export function sampleCount(bins: number, hasEdge: boolean): number {
  const padded = hasEdge ? PADDING * bins : Math.min(PADDING * bins, MOST_PADDED_SAMPLES);
  return 2 ** Math.ceil(Math.log2(Math.max(FEWEST_SAMPLES, 2 * bins, padded)));
}

function windowTaper(window: Window, bins: number): Taper {
  return (bin) => windowWeight(window, bin, bins);
}

/** The spectrum of a Gaussian edge. It warns if the sweep cuts that off. */
function edgeTaper({ pairs, spacing }: HarmonicSpectrum, riseTime: number, options: TimeDomainOptions): Taper {
  checkRiseTime(riseTime, spacing);
  if (options.window !== undefined) {
    const message = "Give riseTime or window, not both: a window would slow the edge";
    throw rangeError("invalid-argument", message, { option: "window" });
  }
  const topFrequency = (pairs.length / 2 - 1) * spacing;
  const fastest = FASTEST_EDGE / topFrequency;
  // The message rounds that time, so just the rounded time must give no warning.
  if (riseTime < Math.min(fastest, Number(fastest.toPrecision(3)))) {
    const effect = ", so the step is slower than that, and rings";
    warn(options, "fast-edge", describeFastEdge(riseTime, topFrequency, effect, fastest));
  }
  return (bin) => edgeSpectrum(riseTime, bin * spacing);
}

/** The trapezoid rule scales each bin by x / tan x, which would slow an edge. This taper undoes that. */
function sharpenedForSum(taper: Taper, size: number): Taper {
  return (bin) => {
    const x = Math.PI * bin / size;
    return bin === 0 ? taper(bin) : taper(bin) * Math.tan(x) / x;
  };
}

function impedanceOf(rho: number, reference: number): number {
  return rho >= 1 ? Infinity : reference * (1 + rho) / (1 - rho);
}
