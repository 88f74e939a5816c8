import { largestSize, stepsOf } from "../matrix/statistics.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { formatRange, formatSi } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";

/** A span of time, as `timeDomain` counts it: for a reflection, there and back. */
export interface TimeGate {
  /** Where the gate's flat top begins, in seconds. It may be negative. */
  readonly start: number;
  /** Where the flat top ends, in seconds. */
  readonly stop: number;
}

/** Each side of a gate falls to zero over this time, in units of 1/bandwidth. */
const SIDE_WIDTH = 1;
/** An echo is about this wide, in the same units, so a narrower gate cannot hold one. */
const LEAST_SPAN = 4;

const EXAMPLE = "{ start: 0, stop: 500e-12 }";

/** The time over which each side of a gate falls to zero, in seconds. */
export function sideWidth(bandwidth: number): number {
  return SIDE_WIDTH / bandwidth;
}

/** Refuses anything but two times in order. */
export function checkGate(gate: TimeGate): void {
  if (typeof gate !== "object" || gate === null || Array.isArray(gate)) {
    throw typeError("invalid-argument", `A gate must be an object with two times in seconds, such as ${EXAMPLE}`);
  }
  for (const option of ["start", "stop"] as const) {
    if (Number.isFinite(gate[option])) continue;
    const message = `The gate's ${option} must be a time in seconds, as in ${EXAMPLE}, ` +
      `but is ${showValue(gate[option])}`;
    throw rangeError("invalid-argument", message, { option });
  }
  if (gate.stop <= gate.start) {
    const message = `The gate runs ${describeGate(gate)}; give a stop that is later than its start`;
    throw rangeError("invalid-argument", message, { option: "stop" });
  }
}

/** `from 0 s to 500 ps`. */
export function describeGate({ start, stop }: TimeGate): string {
  return `from ${formatTime(start)} to ${formatTime(stop)}`;
}

/** Warns of a gate that is narrower than a sweep can resolve, or that lies outside its period. */
export function warnOfUnfitGate(gate: TimeGate, frequencies: Float64Array, options: WarningOptions): void {
  const span = gate.stop - gate.start;
  const leastSpan = LEAST_SPAN / (frequencies[frequencies.length - 1] - frequencies[0]);
  // The message rounds that time, so a gate of just the rounded width must give no warning.
  if (span < 0.99 * leastSpan) {
    const message = `The gate is ${formatTime(span)} wide, and a sweep of ${formatRange(frequencies)} cannot resolve ` +
      `less than ${formatTime(leastSpan)}. Echoes beside the gate leak in, and those in it change size. ` +
      "Widen the gate, or use a wider sweep.";
    warn(options, "narrow-gate", message);
  }

  const step = largestSize(stepsOf(frequencies));
  const period = 1 / step;
  if (gate.stop > period || gate.start < -period / 2 || span >= period) {
    const message = `The gate ${describeGate(gate)} does not fit the period: with steps of ` +
      `${formatSi(step, "Hz", 3)}, the response repeats after ${formatTime(period)}. So the gate also takes echoes ` +
      "from other times. Check that its times are in seconds, or use a finer sweep.";
    warn(options, "gate-outside-period", message);
  }
}

function formatTime(seconds: number): string {
  return formatSi(seconds, "s", 3);
}
