// How far a curve stays from a limit line. A verdict and the marks in a figure both come from this.
import { FREQUENCY_ROUNDING } from "../network/sweep.ts";
import { bandOf, type LimitLine } from "./limit_line.ts";

/** A level in dB or degrees that is stored as re and im comes back off by less than this share. */
const VALUE_ROUNDING = 1e-12;
const LARGEST_PHASE_STEP = 180;

/** Values at ascending frequencies. */
export interface Curve {
  readonly frequencies: Float64Array;
  readonly values: Float64Array;
}

/** The part of a curve that lies in a line's band. Its `values` are margins, which are negative where it fails. */
export interface Margins extends Curve {
  /** How many are points of the sweep. The others are edges of the band that lie between two points. */
  readonly sweepPoints: number;
}

/** The margin at each point in the band, and at each edge of the band that lies between two points. */
export function marginsOf(curve: Curve, line: LimitLine): Margins {
  const { frequencies } = curve;
  const [from, to] = bandOf(line);
  let start = 0;
  while (start < frequencies.length && isBelow(frequencies[start], from)) start++;
  let end = start;
  while (end < frequencies.length && !isBelow(to, frequencies[end])) end++;

  const isInsideSweep = (point: number): boolean => point > 0 && point < frequencies.length;
  const hasLowerEdge = isInsideSweep(start) && isBelow(from, frequencies[start]);
  const hasUpperEdge = isInsideSweep(end) && isBelow(frequencies[end - 1], to);
  const first = hasLowerEdge ? start - 1 : start;
  const afterLast = hasUpperEdge ? end + 1 : end;

  // The neighbours outside the band are taken too, and then moved to its edges.
  const margins = {
    frequencies: frequencies.slice(first, afterLast),
    values: pointMargins(curve.values.subarray(first, afterLast), line),
    sweepPoints: end - start,
  };
  if (hasLowerEdge) {
    margins.frequencies[0] = from;
    margins.values[0] = marginBetween(curve, start - 1, from, line);
  }
  if (hasUpperEdge) {
    const last = margins.values.length - 1;
    margins.frequencies[last] = to;
    margins.values[last] = marginBetween(curve, end - 1, to, line);
  }
  return margins;
}

/** An end of the line's band that lies outside the sweep, if there is one. */
export function uncoveredEnd(frequencies: Float64Array, line: LimitLine): number | undefined {
  const lowest = frequencies[0];
  const highest = frequencies[frequencies.length - 1];
  return bandOf(line).filter(Number.isFinite).find((end) => isBelow(end, lowest) || isBelow(highest, end));
}

/** Whether one frequency is below another by more than rounding. */
function isBelow(frequency: number, other: number): boolean {
  return frequency * (1 + FREQUENCY_ROUNDING) < other;
}

function pointMargins(values: Float64Array, { value: level, bound, quantity }: LimitLine): Float64Array {
  const sign = bound === "upper" ? 1 : -1;
  // At a level of 0 dB or 0°, the rounding does not vanish.
  const leastSize = quantity === "db" || quantity === "deg" ? 1 : 0;
  const rounding = VALUE_ROUNDING * Math.max(Math.abs(level), leastSize);
  const margins = new Float64Array(values.length);
  for (let point = 0; point < values.length; point++) {
    const margin = sign * (level - values[point]);
    margins[point] = Math.abs(margin) <= rounding ? 0 : margin;
  }
  return margins;
}

/** The margin at a frequency between `point` and the next one, on the straight line that joins them. */
function marginBetween({ frequencies, values }: Curve, point: number, frequency: number, line: LimitLine): number {
  const [before, after] = pointMargins(values.subarray(point, point + 2), line);
  const step = after - before;
  const isPhaseWrap = line.quantity === "deg" && Math.abs(step) > LARGEST_PHASE_STEP;
  // No straight line leads to infinity or across a wrap, so the worse of the two counts.
  if (!Number.isFinite(step) || isPhaseWrap) return Math.min(before, after);
  const share = (frequency - frequencies[point]) / (frequencies[point + 1] - frequencies[point]);
  return before + share * step;
}

/** The stretches of a curve that lie beyond a limit, each from crossing to crossing, with NaN between them. */
export function failingStretches(curve: Curve, line: LimitLine): Curve {
  const margins = marginsOf(curve, line);
  const frequencies: number[] = [];
  const values: number[] = [];

  function add(frequency: number, margin: number): void {
    frequencies.push(frequency);
    values.push(line.bound === "upper" ? line.value - margin : line.value + margin);
  }

  function addCrossing(failing: number, neighbour: number): void {
    // In this form it also holds for a margin of minus infinity.
    const share = 1 - margins.values[neighbour] / (margins.values[neighbour] - margins.values[failing]);
    const step = margins.frequencies[neighbour] - margins.frequencies[failing];
    // There is no crossing at the end of the band, or towards NaN.
    if (Number.isFinite(share)) add(margins.frequencies[failing] + share * step, 0);
  }

  const fails = (point: number): boolean => margins.values[point] < 0;
  for (let point = 0; point < margins.values.length; point++) {
    if (!fails(point)) continue;
    if (!fails(point - 1)) addCrossing(point, point - 1);
    add(margins.frequencies[point], margins.values[point]);
    if (fails(point + 1)) continue;
    addCrossing(point, point + 1);
    add(frequencies[frequencies.length - 1], NaN);
  }
  return { frequencies: Float64Array.from(frequencies), values: Float64Array.from(values) };
}
