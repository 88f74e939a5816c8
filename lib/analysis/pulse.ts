// The response of a channel to one symbol: its step response, less the same step one symbol later.
import { largestMagnitude } from "../matrix/dense/vectors.ts";
import { meanStep, stepsOf } from "../matrix/statistics.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatSi } from "../messages/format.ts";
import { either, factIn, phrase, phraseOf, remedyIn, withRemedy } from "../messages/phrase.ts";
import { emitWarning, type TouchstoneWarning, warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { describeFastEdge, edgeSpectrum, riseTimeFor } from "./gaussian_edge.ts";
import { timeResponse } from "./time_domain.ts";
import { type EntryOptions, magnitudesOf, type Trace } from "./trace.ts";

/** Options of `pulseResponse`. */
export interface PulseOptions extends EntryOptions, ComputeOptions {
  /** Symbols per second, such as `10e9`. For PAM4 it is half the bit rate. */
  readonly symbolRate: number;
  /** From 10 to 90 % of the transmitter's Gaussian edge, in seconds. The default is 0.4 of a symbol. */
  readonly riseTime?: number;
}

/** The response to a pulse of 1, whose rising edge has its middle at time zero. */
export interface Pulse {
  readonly symbolTime: number;
  readonly riseTime: number;
  /** The times at which the step was computed. The pulse lasts one symbol longer. */
  readonly time: Float64Array;
  at(time: number): number;
}

/** In symbols. An ideal thru then has an eye of 0.997. */
const DEFAULT_RISE = 0.4;
/** The period of the response must hold this many symbols. */
const LEAST_SYMBOLS_IN_PERIOD = 4;
/** The signal at the end of the sweep is judged over this share of the band, so that a notch cannot hide it. */
const TOP_OF_BAND = 0.05;
/** What is left there may be this share of the largest transmission. An eye is then off by about as much. */
const MOST_CUT_OFF = 0.01;
/** Over this last share of the period, a step that has settled moves by less than `MOST_DRIFT` of its height. */
const END_OF_PERIOD = 1 / 8;
const MOST_DRIFT = 0.005;
/** The warnings that put a step response in doubt. */
const DOUBTS = ["coarse-sweep", "dc-gap", "stray-point"];
/** A sweep that is short or uneven cannot be tested for a wrong first point. */
const BAD_FIRST_POINT = phrase`A wrong first point does this too: leave it out${either(" with selectBand", "")}.`;

/** Throws unless `symbolRate` is a number above zero. */
export function checkSymbolRate({ symbolRate }: PulseOptions): void {
  if (Number.isFinite(symbolRate) && symbolRate > 0) return;
  const message = "symbolRate must be a number of symbols per second above 0, as in { symbolRate: 10e9 }, " +
    `but is ${showValue(symbolRate)}`;
  throw rangeError("invalid-argument", message, { option: "symbolRate" });
}

/** The pulse response of an S trace. */
export function pulseOf(trace: Trace, options: PulseOptions): Pulse {
  checkSweepCarries(trace, options.symbolRate);
  const symbolTime = 1 / options.symbolRate;
  const riseTime = options.riseTime ?? DEFAULT_RISE * symbolTime;

  let isInDoubt = false;
  function onWarning(warning: TouchstoneWarning): void {
    // The loss of the channel may slow a fast edge enough for the sweep, so warnOfCutOff judges that instead.
    if (warning.code === "fast-edge") return;
    if (!DOUBTS.includes(warning.code)) return emitWarning(options, warning);
    isInDoubt = true;
    const words = phraseOf(warning);
    const fact = `The pulse and the eye are in doubt. ${factIn(words)}`;
    warn(options, warning.code, withRemedy(fact, remedyIn(words) ?? BAD_FIRST_POINT));
  }
  const { time, step } = timeResponse(trace, { riseTime, onWarning });
  warnOfCutOff(trace, riseTime, options);
  if (!isInDoubt && !hasSettled(step)) {
    const message = `The step of ${trace.entry} still moves at ${formatSi(time[time.length - 1], "s", 3)}, where ` +
      "the response ends, so the pulse and the eye miss what comes later. Use a finer sweep, from nearer DC.";
    warn(options, "coarse-sweep", message);
  }

  const timeStep = meanStep(time);
  const stepAt = (seconds: number) => valueBetween(step, (seconds - time[0]) / timeStep);
  return { symbolTime, riseTime, time, at: (seconds) => stepAt(seconds) - stepAt(seconds - symbolTime) };
}

function checkSweepCarries({ frequencies }: Trace, symbolRate: number): void {
  const top = frequencies[frequencies.length - 1];
  const span = top - frequencies[0];
  // A sweep of one frequency is refused later, by the transform.
  if (!(span > 0)) return;
  const rate = formatSi(symbolRate, "Bd", 4);
  if (symbolRate / 2 > top) {
    const message = `A symbolRate of ${rate} needs a sweep to ${formatHertz(symbolRate / 2)} at least, but this one ` +
      `ends at ${formatHertz(top)}. Use a wider sweep, or a lower rate`;
    throw rangeError("outside-sweep", message, { option: "symbolRate" });
  }

  const finestStep = stepsOf(frequencies).reduce((least, step) => step > 0 ? Math.min(least, step) : least, span);
  const slowest = LEAST_SYMBOLS_IN_PERIOD * finestStep;
  // The message rounds that rate, so the rounded rate must be taken too.
  if (symbolRate < Math.min(slowest, Number(slowest.toPrecision(4)))) {
    const message = `A symbolRate of ${rate} is too slow for a sweep in steps of ${formatHertz(finestStep)}. ` +
      `Give at least ${formatSi(slowest, "Bd", 4)}, in symbols per second, or use a finer sweep`;
    throw rangeError("outside-sweep", message, { option: "symbolRate" });
  }
}

/** Warns if the signal, after the channel, has not died down where the sweep ends. */
function warnOfCutOff(trace: Trace, riseTime: number, options: PulseOptions): void {
  const top = trace.frequencies[trace.frequencies.length - 1];
  const sizes = magnitudesOf(trace);
  const nearTop = sizes.filter((_size, point) => trace.frequencies[point] >= (1 - TOP_OF_BAND) * top);
  const allowedShare = MOST_CUT_OFF * largestMagnitude(sizes) / largestMagnitude(nearTop);
  const isCutOff = edgeSpectrum(riseTime, top) > allowedShare;
  if (!isCutOff) return;
  const effect = ` through ${trace.entry}, so the pulse rings, and the eye is in doubt`;
  warn(options, "fast-edge", describeFastEdge(riseTime, top, effect, riseTimeFor(allowedShare, top)));
}

function hasSettled(step: Float64Array): boolean {
  const last = step[step.length - 1];
  const ending = step.subarray(Math.floor((1 - END_OF_PERIOD) * step.length));
  return largestMagnitude(ending.map((value) => value - last)) <= MOST_DRIFT * largestMagnitude(step);
}

/** The cubic through the four samples round a fractional index. Beyond each end, the value stays as it is there. */
function valueBetween(samples: Float64Array, position: number): number {
  if (position <= 1) return samples[1];
  if (position >= samples.length - 2) return samples[samples.length - 2];
  const index = Math.floor(position);
  const x = position - index;
  const outer = x * (x - 1) * ((x + 1) * samples[index + 2] - (x - 2) * samples[index - 1]) / 6;
  const inner = (x + 1) * (x - 2) * ((x - 1) * samples[index] - x * samples[index + 1]) / 2;
  return outer + inner;
}
