import { abs, angleOf, type Complex, conj, magnitudes, mul, pairAt, sub } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { continuesTrend, phaseSteps } from "../matrix/phase_steps.ts";
import { intervalOf } from "../matrix/resample.ts";
import { largestSize } from "../matrix/statistics.ts";
import { formatHertz } from "../messages/format.ts";
import { type Phrase, withRemedy } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { matrixAt } from "./network.ts";
import { isWaveKind } from "./parameters.ts";
import type { Network } from "./types.ts";

/** Half way along a turn of 45°, a straight line is 0.7 dB too small. */
const FAST_TURN = Math.PI / 4;

/** A small entry, such as crosstalk, is judged more leniently: its straight line is 3 dB too small here. */
const VERY_FAST_TURN = Math.PI / 2;

/** An S-parameter below this may be noise, whose phase turns at random. */
const NOISE_FLOOR = 0.03;

/** How many steps on each side must agree for a turn to be a delay's. */
const STEADY_STEPS = 3;

/** A target this close to a point, as a share of the interval, is on that point. */
const ROUNDING = 1e-9;

/** One entry of the matrix across frequency. */
interface EntrySweep {
  readonly frequencies: Float64Array;
  readonly pairs: Float64Array;
  readonly steps: Float64Array;
}

/**
 * Warns if the phase turns too fast in an interval that holds one of `targets`. Other intervals do not matter.
 *
 * @param network Its frequencies are all different.
 * @param isPolar Whether magnitude and phase are interpolated, and not re and im.
 */
export function warnOfCoarseSweep(
  network: Network,
  targets: Float64Array,
  isPolar: boolean,
  options: WarningOptions,
): void {
  const { frequencies, ports, values } = network;
  const intervals = intervalsBetween(frequencies, targets);
  if (intervals.length === 0) return;
  const largest = new Map(intervals.map((interval) => [interval, largestEntry(network, interval)]));
  const floor = isWaveKind(network.parameter) ? NOISE_FLOOR : 0;

  for (let entry = 0; entry < ports * ports; entry++) {
    const pairs = entryPairs(values, ports * ports, entry);
    const sweep = { frequencies, pairs, steps: phaseSteps(frequencies, pairs) };
    const coarse = intervals.find((interval) => {
      if (isPolar) return network.parameter === "S" && turnsBackwards(sweep, interval);
      const size = Math.min(abs(pairAt(pairs, interval)), abs(pairAt(pairs, interval + 1)));
      const isLarge = size > Math.max(floor, largest.get(interval)! / 2);
      return cutsCorner(sweep, interval, isLarge);
    });
    if (coarse === undefined) continue;
    warn(options, "coarse-sweep", describeCoarseInterval(frequencies[coarse], frequencies[coarse + 1], isPolar));
    return;
  }
}

function describeCoarseInterval(start: number, end: number, isPolar: boolean): Phrase {
  const place = `between ${formatHertz(start)} and ${formatHertz(end)}`;
  if (isPolar) {
    return `The phase seems to rise ${place}. ` +
      "It may fall by over 180° instead, and is then wrong in between. Use a finer sweep.";
  }
  return withRemedy(
    `The phase turns by over 45° ${place}, so values in between come out too small.`,
    'Use the method "polar", or a finer sweep.',
  );
}

/** The intervals that have a target strictly inside them. */
function intervalsBetween(frequencies: Float64Array, targets: Float64Array): number[] {
  const intervals = new Set<number>();
  for (const target of targets) {
    const interval = intervalOf(frequencies, target);
    const margin = ROUNDING * (frequencies[interval + 1] - frequencies[interval]);
    if (target > frequencies[interval] + margin && target < frequencies[interval + 1] - margin) intervals.add(interval);
  }
  return [...intervals];
}

function largestEntry(network: Network, point: number): number {
  return largestSize(magnitudes(matrixAt(network, point).pairs));
}

/** Whether a straight line across interval `interval` falls well inside the arc that the entry follows. */
function cutsCorner(sweep: EntrySweep, interval: number, isLarge: boolean): boolean {
  const turn = Math.abs(sweep.steps[interval]);
  if (isLarge) return turn > FAST_TURN && (isSteady(sweep, interval) || !runsStraight(sweep, interval));
  return turn > VERY_FAST_TURN && isSteady(sweep, interval);
}

/** A delay turns clockwise. One that seems to turn the other way has been sampled too coarsely. */
function turnsBackwards(sweep: EntrySweep, interval: number): boolean {
  return sweep.steps[interval] > FAST_TURN && isSteady(sweep, interval);
}

/** Whether the steps round interval `interval` all turn at the same rate. */
function isSteady({ frequencies, steps }: EntrySweep, interval: number): boolean {
  const first = Math.max(0, Math.min(interval - STEADY_STEPS, steps.length - 1 - 2 * STEADY_STEPS));
  const last = Math.min(steps.length - 1, first + 2 * STEADY_STEPS);
  for (let step = first + 1; step <= last; step++) {
    if (!continuesTrend(frequencies, steps, step)) return false;
  }
  return last > first;
}

/** Whether the entry keeps its direction. Its phase still turns fast where it passes close to zero, as at a good match. */
function runsStraight({ pairs, steps }: EntrySweep, interval: number): boolean {
  const chord = (from: number): Complex => sub(pairAt(pairs, from + 1), pairAt(pairs, from));
  const neighbours = [interval - 1, interval + 1].filter((other) => other >= 0 && other < steps.length);
  return neighbours.length > 0 && neighbours.every((other) => {
    const bend = mul(chord(other), conj(chord(interval)));
    return Math.abs(angleOf(bend)) < FAST_TURN;
  });
}
