// The worst-case eye, by peak distortion. Symbols run from −1/2 to 1/2. A sample is its own symbol times the main
// cursor, plus each other symbol times the pulse a whole number of symbols away. At worst, all of those push one way.
import { indices } from "../matrix/indices.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { warn } from "../messages/warnings.ts";
import { isRoundTrip } from "./distance.ts";
import { checkSymbolRate, type Pulse, pulseOf, type PulseOptions } from "./pulse.ts";
import type { Trace } from "./trace.ts";

/** Options of `eye`. */
export interface EyeOptions extends PulseOptions {
  /** 2 for NRZ, which is the default, or 4 for PAM4. */
  readonly levels?: 2 | 4;
}

/** The space between two neighbouring levels that no pattern enters, against time. */
export interface Opening {
  readonly top: Float64Array;
  readonly bottom: Float64Array;
}

export interface Eye {
  /** At the best time. It is negative if the eye is closed. */
  readonly height: number;
  /** In seconds. It is that of the narrowest opening, and 0 if the eye is closed. */
  readonly width: number;
  readonly pulse: Pulse;
  /** The values that a symbol can have, ascending. */
  readonly symbols: readonly number[];
  /** The middle of the width, or the best time if the eye is closed. */
  readonly centre: number;
  /** The times of the openings, from a symbol before the best time to a symbol after it. */
  readonly time: Float64Array;
  readonly openings: readonly Opening[];
}

interface Cursors {
  readonly main: number;
  /** The sum of the sizes of all the others. */
  readonly interference: number;
}

/** A scan takes this many steps to each side of its middle. */
const SCAN_STEPS = 64;

/** Throws unless the symbol rate and the number of levels can be used. */
export function checkEyeOptions(options: EyeOptions): void {
  checkSymbolRate(options);
  const { levels = 2 } = options;
  if (levels === 2 || levels === 4) return;
  const message = `levels must be 2 for NRZ or 4 for PAM4, but is ${showValue(levels)}`;
  throw rangeError("invalid-argument", message, { option: "levels" });
}

/** The worst-case eye of a transmission, for a swing of 1. */
export function eyeOf(trace: Trace, options: EyeOptions): Eye {
  if (isRoundTrip(trace)) {
    const message = `Cannot find the eye of ${trace.entry}: it needs a transmission, such as S21 or SDD21`;
    throw rangeError("wrong-entry", message, { option: "entry" });
  }
  const { levels = 2 } = options;
  const pulse = pulseOf(trace, options);
  const peakTime = whereLargest(pulse.time, (time) => Math.abs(pulse.at(time)));
  const isInverted = pulse.at(peakTime) < 0;
  if (isInverted) {
    const message = `${trace.entry} inverts the signal, so this is the eye of a receiver that inverts it back. ` +
      "If it should not, check the order of the ports in each pair.";
    warn(options, "inverted-channel", message);
  }

  const polarity = isInverted ? -1 : 1;
  function heightAt(time: number): number {
    const { main, interference } = cursorsAt(pulse, time, polarity);
    return main / (levels - 1) - interference;
  }
  const roughTime = whereLargest(scan(peakTime, pulse.symbolTime), heightAt);
  const bestTime = whereLargest(scan(roughTime, pulse.symbolTime / SCAN_STEPS), heightAt);
  const height = heightAt(bestTime);

  const time = scan(bestTime, pulse.symbolTime);
  const cursors = Array.from(time, (seconds) => cursorsAt(pulse, seconds, polarity));
  const symbols = indices(levels).map((level) => level / (levels - 1) - 1 / 2);
  const openings = indices(levels - 1).map((level) => openingBetween(symbols[level], symbols[level + 1], cursors));
  const [start, end] = height > 0 ? positiveSpan(time, thresholdMargins(openings)) : [bestTime, bestTime];
  return { height, width: end - start, pulse, symbols, centre: (start + end) / 2, time, openings };
}

/** Calls `visit` with the pulse at each whole number of symbols from `time`, for as long as the pulse lasts. */
export function forEachCursor(pulse: Pulse, time: number, visit: (value: number, symbol: number) => void): void {
  const first = Math.floor((pulse.time[0] - time) / pulse.symbolTime);
  const last = Math.ceil((pulse.time[pulse.time.length - 1] - time) / pulse.symbolTime) + 1;
  for (let symbol = first; symbol <= last; symbol++) {
    visit(pulse.at(time + symbol * pulse.symbolTime), symbol);
  }
}

function cursorsAt(pulse: Pulse, time: number, polarity: number): Cursors {
  let interference = 0;
  forEachCursor(pulse, time, (value, symbol) => {
    if (symbol !== 0) interference += Math.abs(value);
  });
  return { main: polarity * pulse.at(time), interference };
}

function openingBetween(lower: number, upper: number, cursors: readonly Cursors[]): Opening {
  return {
    top: Float64Array.from(cursors, ({ main, interference }) => upper * main - interference / 2),
    bottom: Float64Array.from(cursors, ({ main, interference }) => lower * main + interference / 2),
  };
}

/** At each time, the least room round any threshold. A threshold is fixed, in the middle of its opening at the best time. */
function thresholdMargins(openings: readonly Opening[]): Float64Array {
  const margins = openings.map(({ top, bottom }) => {
    const threshold = (top[SCAN_STEPS] + bottom[SCAN_STEPS]) / 2;
    return top.map((value, index) => Math.min(value - threshold, threshold - bottom[index]));
  });
  return margins[0].map((_margin, index) => Math.min(...margins.map((margin) => margin[index])));
}

/** The times between which `values` stay above zero, round the middle of a scan. */
export function positiveSpan(time: Float64Array, values: Float64Array): [number, number] {
  function crossing(direction: number): number {
    let inside = SCAN_STEPS;
    while (values[inside + direction] > 0) inside += direction;
    const outside = inside + direction;
    if (outside < 0 || outside === values.length) return time[inside];
    const share = values[inside] / (values[inside] - values[outside]);
    return time[inside] + share * (time[outside] - time[inside]);
  }
  return [crossing(-1), crossing(1)];
}

/** Even times from `reach` before `middle` to `reach` after it. */
function scan(middle: number, reach: number): Float64Array {
  return new Float64Array(2 * SCAN_STEPS + 1).map((_, step) => middle + reach * (step / SCAN_STEPS - 1));
}

function whereLargest(times: Float64Array, valueAt: (time: number) => number): number {
  const values = times.map(valueAt);
  const largest = values.reduce((most, value) => Math.max(most, value));
  return times[values.indexOf(largest)];
}
