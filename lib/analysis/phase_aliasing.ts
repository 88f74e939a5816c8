// A phase is known only up to whole turns, so unwrapping takes each step to be under 180°.
// This file looks for signs that a step was larger.
// On an even sweep, a delay that aliases to a plausible positive one leaves no sign.
import { formatHertz, formatSi } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";

const LARGE_TURN = 0.75 * Math.PI;
/** In a steady interval, the turn is this close to what the interval before it predicts. */
const TURN_TOLERANCE = Math.PI / 9;
/** In a steady interval, the magnitude changes by less than this many nepers. Noise and nulls are not steady. */
const GROWTH_TOLERANCE = Math.log(1.5);
/** Noise is almost never steady for this many intervals in a row. */
const STEADY_RUN = 5;
/** How far a causal phase may rise while the magnitude stays the same. */
const MOST_RISE = Math.PI / 2;
/** How much further it may rise for each neper that the magnitude changes, as it does in a notch. */
const RISE_PER_NEPER = 4;

/** A trace as magnitude and phase. */
export interface PolarTrace {
  readonly entry: string;
  readonly frequencies: Float64Array;
  readonly sizes: Float64Array;
  /** Unwrapped, in radians. */
  readonly phase: Float64Array;
}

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

/** Warns if the unwrapped phase seems to have lost whole turns. */
export function warnOfAliasing(trace: PolarTrace, options: WarningOptions): void {
  const intervals = intervalsOf(trace);
  const sign = findMostlyLargeTurns(intervals) ?? findOutgrownStep(intervals) ?? findSteadyRise(intervals);
  if (sign) warn(options, "coarse-sweep", `The phase of ${trace.entry} ${sign} Use a finer sweep.`);
}

function intervalsOf({ frequencies, sizes, phase }: PolarTrace): Interval[] {
  const intervals: Interval[] = [];
  for (let point = 0; point + 1 < frequencies.length; point++) {
    const start = frequencies[point];
    const width = frequencies[point + 1] - start;
    const turn = phase[point + 1] - phase[point];
    const growth = Math.log(sizes[point + 1] / sizes[point]);
    if (width > 0) intervals.push({ start, width, turn, growth });
  }
  return intervals;
}

/** The turn in an interval if the delay is the same as in the interval before it. */
function predictedTurn(intervals: readonly Interval[], index: number): number {
  const before = intervals[index - 1];
  return before.turn * intervals[index].width / before.width;
}

function isSteady(intervals: readonly Interval[], index: number): boolean {
  const { turn, growth } = intervals[index];
  const surprise = index === 0 ? 0 : Math.abs(turn - predictedTurn(intervals, index));
  return surprise < TURN_TOLERANCE && Math.abs(growth) < GROWTH_TOLERANCE;
}

function findMostlyLargeTurns(intervals: readonly Interval[]): string | undefined {
  const large = intervals.filter(({ turn }) => Math.abs(turn) > LARGE_TURN);
  if (large.length <= intervals.length / 2) return undefined;
  return "turns by over 135° between most points, so its delay may be aliased.";
}

/** Finds where a steady delay starts to need over 180° a step, as it does at the top of a logarithmic sweep. */
function findOutgrownStep(intervals: readonly Interval[]): string | undefined {
  let steadyCount = 0;
  for (let index = 0; index < intervals.length; index++) {
    const { start, turn } = intervals[index];
    if (steadyCount >= STEADY_RUN) {
      const predicted = predictedTurn(intervals, index);
      if (Math.abs(predicted) > LARGE_TURN && Math.abs(turn - predicted) > Math.PI) {
        return `turns by over 180° between points from ${formatHertz(start)}, so its delay is aliased there.`;
      }
    }
    steadyCount = isSteady(intervals, index) ? steadyCount + 1 : 0;
  }
  return undefined;
}

/** Steady intervals in a row, over which the phase has risen. Levels are in nepers, from the start of the run. */
interface RisingRun {
  count: number;
  width: number;
  rise: number;
  level: number;
  lowestLevel: number;
  highestLevel: number;
}

/** Finds a negative delay that lasts for longer than a causal network allows. */
function findSteadyRise(intervals: readonly Interval[]): string | undefined {
  let run: RisingRun | undefined;
  for (let index = 0; index < intervals.length; index++) {
    const interval = intervals[index];
    const hasRisen = (run?.rise ?? 0) + interval.turn > 0;
    if (!hasRisen || !isSteady(intervals, index)) {
      run = undefined;
      continue;
    }
    run ??= { count: 0, width: 0, rise: 0, level: 0, lowestLevel: 0, highestLevel: 0 };
    extendRun(run, interval);
    const isLongEnough = run.count > STEADY_RUN || run.count === intervals.length;
    const causalRise = MOST_RISE + RISE_PER_NEPER * (run.highestLevel - run.lowestLevel);
    if (isLongEnough && run.rise > causalRise) return describeRise(run, interval);
  }
  return undefined;
}

function extendRun(run: RisingRun, { width, turn, growth }: Interval): void {
  run.count++;
  run.width += width;
  run.rise += turn;
  run.level += growth;
  run.lowestLevel = Math.min(run.lowestLevel, run.level);
  run.highestLevel = Math.max(run.highestLevel, run.level);
}

function describeRise(run: RisingRun, lastInterval: Interval): string {
  const delay = -run.rise / (2 * Math.PI * run.width);
  const seenDelay = formatSi(delay, "s", 3);
  const likelyDelay = formatSi(delay + 1 / lastInterval.width, "s", 3);
  return `rises steadily near ${formatHertz(lastInterval.start)}, as for a delay of ${seenDelay}. ` +
    `Unless too much delay was de-embedded, that is an aliased ${likelyDelay} or more.`;
}
