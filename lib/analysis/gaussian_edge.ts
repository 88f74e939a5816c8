// An edge whose slope is a Gaussian. Its rise time is from 10 to 90 %, in seconds.
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatSi } from "../messages/format.ts";

/** The rise time, in standard deviations of the Gaussian. */
const RISE_IN_DEVIATIONS = 2.5631031310892007;
/** An edge starts this many rise times before its middle. It is then under a millionth of its height. */
export const EDGE_LEAD = 2;
/** The period of the response must hold this many rise times. */
const LEAST_RISES_IN_PERIOD = 8;

/** The spectrum of the edge's slope, which is 1 at DC. */
export function edgeSpectrum(riseTime: number, frequency: number): number {
  const deviation = riseTime / RISE_IN_DEVIATIONS;
  return Math.exp(-2 * (Math.PI * deviation * frequency) ** 2);
}

/** The rise time at which {@linkcode edgeSpectrum} falls to `share` at a frequency, rounded up to three digits. */
export function riseTimeFor(share: number, frequency: number): number {
  const exact = RISE_IN_DEVIATIONS * Math.sqrt(-Math.log(share) / 2) / (Math.PI * frequency);
  const lastDigit = 10 ** (Math.floor(Math.log10(exact)) - 2);
  return Math.ceil(exact / lastDigit) * lastDigit;
}

/** Throws unless `riseTime` is a time that fits in the period of a sweep whose step is `spacing`. */
export function checkRiseTime(riseTime: number, spacing: number): void {
  if (!Number.isFinite(riseTime) || riseTime <= 0) {
    const message = `riseTime must be a number of seconds above 0, such as 35e-12, but is ${showValue(riseTime)}`;
    throw rangeError("invalid-argument", message, { option: "riseTime" });
  }
  const slowest = 1 / (LEAST_RISES_IN_PERIOD * spacing);
  // The message rounds that time, so the rounded time must be taken too.
  if (riseTime <= Math.max(slowest, Number(slowest.toPrecision(3)))) return;
  const message = `A riseTime of ${formatSi(riseTime, "s", 3)} is too slow for a sweep in steps of ` +
    `${formatHertz(spacing)}. Give at most ${formatSi(slowest, "s", 3)}, in seconds, or use a finer sweep`;
  throw rangeError("outside-sweep", message, { option: "riseTime" });
}

/** The warning that a sweep cuts off the spectrum of an edge. `effect` follows "… can carry". */
export function describeFastEdge(riseTime: number, topFrequency: number, effect: string, enough: number): string {
  return `An edge of ${formatSi(riseTime, "s", 3)} is faster than a sweep to ${formatHertz(topFrequency)} can carry` +
    `${effect}. Give a riseTime of at least ${formatSi(enough, "s", 3)}, or use a wider sweep.`;
}
