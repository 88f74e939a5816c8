// A phase is known only up to whole turns, so unwrapping takes each step to be under 180°. These are the signs that a
// step was larger. On an even sweep, a delay that aliases to a plausible positive one leaves no sign.
import { formatHertz, formatSi } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { magnitudesOf } from "./return_loss.ts";
import type { Trace } from "./trace.ts";

const LARGE_TURN = 0.75 * Math.PI;
/** An interval is steady if its turn is this close to what the interval before predicts, ... */
const TURN_TOLERANCE = Math.PI / 9;
/** ... and the magnitude changes by less than this factor. Noise and nulls are not steady. */
const MAGNITUDE_TOLERANCE = 1.5;
/** Noise is all but never steady for this many intervals in a row. */
const STEADY_RUN = 5;
/** A causal phase rises only where the magnitude changes too, as in a notch: by this much, ... */
const MOST_RISE = Math.PI / 2;
/** ... and by this much more for each neper of that change. */
const RISE_PER_NEPER = 4;

/** The stretch between two neighbouring points. */
interface Interval {
  /** In Hz. */
  readonly start: number;
  /** In Hz. */
  readonly width: number;
  /** The change of the unwrapped phase, in radians. */
  readonly turn: number;
  /** The change of the magnitude, in nepers. */
  readonly growth: number;
}

/** Warns if `phase`, the unwrapped phase of the trace in radians, seems to have lost whole turns. */
export function warnOfAliasing(trace: Trace, phase: Float64Array, options: WarningOptions): void {
  const intervals = intervalsOf(trace, phase);
  const sign = mostlyLargeTurns(intervals) ?? outgrownStep(intervals) ?? steadyRise(intervals);
  if (sign) warn(options, "coarse-sweep", `The phase of ${trace.entry} ${sign} Use a finer sweep.`);
}

function intervalsOf(trace: Trace, phase: Float64Array): Interval[] {
  const { frequencies } = trace;
  const magnitudes = magnitudesOf(trace);
  const intervals = Array.from(frequencies.subarray(1), (end, k) => ({
    start: frequencies[k],
    width: end - frequencies[k],
    turn: phase[k + 1] - phase[k],
    growth: Math.log(magnitudes[k + 1] / magnitudes[k]),
  }));
  return intervals.filter(({ width }) => width > 0);
}

/** The turn in `interval` if the delay is the same as in `before`. */
function predictedTurn(before: Interval, interval: Interval): number {
  return before.turn * interval.width / before.width;
}

function isSteady(before: Interval | undefined, interval: Interval): boolean {
  const surprise = before ? Math.abs(interval.turn - predictedTurn(before, interval)) : 0;
  return surprise < TURN_TOLERANCE && Math.abs(interval.growth) < Math.log(MAGNITUDE_TOLERANCE);
}

function mostlyLargeTurns(intervals: readonly Interval[]): string | undefined {
  const large = intervals.filter(({ turn }) => Math.abs(turn) > LARGE_TURN);
  if (large.length <= intervals.length / 2) return undefined;
  return "turns by over 135° between most points, so its delay may be aliased.";
}

/** Finds where a steady delay comes to need over 180° a step, as it does at the top of a logarithmic sweep. */
function outgrownStep(intervals: readonly Interval[]): string | undefined {
  let run = 0;
  for (const [k, interval] of intervals.entries()) {
    if (run >= STEADY_RUN) {
      const predicted = predictedTurn(intervals[k - 1], interval);
      if (Math.abs(predicted) > LARGE_TURN && Math.abs(interval.turn - predicted) > Math.PI) {
        return `turns by over 180° between points from ${formatHertz(interval.start)}, so its delay is aliased there.`;
      }
    }
    run = isSteady(intervals[k - 1], interval) ? run + 1 : 0;
  }
  return undefined;
}

/** Finds a negative delay that lasts for longer than a causal network allows. */
function steadyRise(intervals: readonly Interval[]): string | undefined {
  const emptyRun = { count: 0, width: 0, rise: 0, level: 0, lowest: 0, highest: 0 };
  let run = { ...emptyRun };
  for (const [k, interval] of intervals.entries()) {
    if (!isSteady(intervals[k - 1], interval) || !(run.rise + interval.turn > 0)) {
      run = { ...emptyRun };
      continue;
    }
    run.count++;
    run.width += interval.width;
    run.rise += interval.turn;
    run.level += interval.growth;
    run.lowest = Math.min(run.lowest, run.level);
    run.highest = Math.max(run.highest, run.level);

    const longEnough = run.count > STEADY_RUN || run.count === intervals.length;
    if (longEnough && run.rise > MOST_RISE + RISE_PER_NEPER * (run.highest - run.lowest)) {
      const delay = -run.rise / (2 * Math.PI * run.width);
      return `rises steadily near ${formatHertz(interval.start)}, as for a delay of ${formatSi(delay, "s", 3)}. ` +
        `Unless too much delay was de-embedded, that is an aliased ${formatSi(delay + 1 / interval.width, "s", 3)} ` +
        "or more.";
    }
  }
  return undefined;
}
