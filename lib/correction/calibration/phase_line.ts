// A cable or an adapter has no phase at DC. So the phase of a sweep, continued down to DC, tells its sign.
import { indices } from "../../matrix/indices.ts";
import { phaseSteps } from "../../matrix/phase_steps.ts";

export const DEGREE = Math.PI / 180;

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

/** The angle from −π to π that points the same way. */
export function wrapAngle(radians: number): number {
  return Math.atan2(Math.sin(radians), Math.cos(radians));
}

/** The continuous phase of re, im pairs, in radians. */
export function unwrappedPhase(frequencies: Float64Array, pairs: Float64Array): number[] {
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
  const line = leastSquares(frequencies, phases, points);
  const half = Math.floor(points.length / 2);
  const shifts = [points.slice(0, half + 1), points.slice(half)].map((part) => {
    return Math.abs(leastSquares(frequencies, phases, part).phaseAtDc - line.phaseAtDc);
  });
  const doubt = Math.max(...shifts);
  return { ...line, doubt: Number.isNaN(doubt) ? Infinity : doubt };
}

function leastSquares(frequencies: Float64Array, phases: readonly number[], points: readonly number[]) {
  const mean = (valueAt: (point: number) => number) => {
    return points.reduce((sum, point) => sum + valueAt(point), 0) / points.length;
  };
  const centre = mean((point) => frequencies[point]);
  const meanPhase = mean((point) => phases[point]);
  const covariance = mean((point) => (frequencies[point] - centre) * (phases[point] - meanPhase));
  const slope = covariance / mean((point) => (frequencies[point] - centre) ** 2);
  return { phaseAtDc: meanPhase - slope * centre, delay: -slope / (2 * Math.PI) };
}
