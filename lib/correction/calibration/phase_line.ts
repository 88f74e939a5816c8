// A cable or an adapter has no phase at DC. So the phase of a sweep, continued down to DC, tells its sign.
import { gather, indices } from "../../matrix/indices.ts";
import { phaseSteps } from "../../matrix/phase_steps.ts";
import { FULL_TURN } from "../../matrix/polar.ts";
import { fitLine } from "../../matrix/statistics.ts";

/** The line is fitted to this share of the sweep, at its low end, or to `FITTED_RATIO` times the first frequency. */
const FITTED_SHARE = 0.1;
const FITTED_RATIO = 4;
const FEWEST_FITTED_POINTS = 6;

export interface PhaseLine {
  /** In radians, not wrapped. */
  readonly phaseAtDc: number;
  /** In seconds. */
  readonly delay: number;
  /** How far `phaseAtDc` moves if half of the points are left out, in radians. It is infinite for too few points. */
  readonly doubt: number;
}

/** The phase of re, im pairs in radians. Where the sweep widens, a step may exceed half a turn. */
export function continuousPhase(frequencies: Float64Array, pairs: Float64Array): number[] {
  const phases = [Math.atan2(pairs[1], pairs[0])];
  for (const step of phaseSteps(frequencies, pairs)) phases.push(phases.at(-1)! + step);
  return phases;
}

/** The straight line through the low end of a continuous phase. */
export function fitPhaseLine(frequencies: Float64Array, phases: readonly number[]): PhaseLine {
  const highest = Math.max(FITTED_RATIO * frequencies[0], FITTED_SHARE * frequencies.at(-1)!);
  const points = indices(phases.length).filter((point) => {
    return point < FEWEST_FITTED_POINTS || frequencies[point] <= highest;
  });
  const line = lineThrough(frequencies, phases, points);
  const half = Math.floor(points.length / 2);
  const shifts = [points.slice(0, half + 1), points.slice(half)].map((part) => {
    return Math.abs(lineThrough(frequencies, phases, part).phaseAtDc - line.phaseAtDc);
  });
  const doubt = Math.max(...shifts);
  return { ...line, doubt: Number.isNaN(doubt) ? Infinity : doubt };
}

/** Both are NaN if the points have only one frequency. */
function lineThrough(frequencies: Float64Array, phases: readonly number[], points: readonly number[]) {
  const ownFrequencies = gather(frequencies, points);
  if (ownFrequencies[0] === ownFrequencies.at(-1)) return { phaseAtDc: NaN, delay: NaN };
  const { slope, intercept } = fitLine(ownFrequencies, points.map((point) => phases[point]));
  return { phaseAtDc: intercept, delay: -slope / FULL_TURN };
}
