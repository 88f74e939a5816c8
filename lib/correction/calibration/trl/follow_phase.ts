// Follows a phase along a sweep, and finds the straight line through it.
import type { Complex } from "../../../matrix/complex.ts";

export const TURN = 2 * Math.PI;

export const angleOf = ({ re, im }: Complex): number => Math.atan2(im, re);

/** `angle`, plus the whole turns that bring it nearest to `expected`. */
export function turnedNear(angle: number, expected: number): number {
  return angle + TURN * Math.round((expected - angle) / TURN);
}

/** Unwraps angles. Each is expected to go on at the mean rate so far, which carries the phase across gaps. */
export function followPhase(frequencies: ArrayLike<number>, angles: readonly number[]): number[] {
  const phases = [angles[0]];
  for (let point = 1; point < angles.length; point++) {
    const last = point - 1;
    const span = frequencies[last] - frequencies[0];
    const rate = span > 0 ? (phases[last] - phases[0]) / span : 0;
    const step = frequencies[point] - frequencies[last];
    phases.push(turnedNear(angles[point], phases[last] + rate * step));
  }
  return phases;
}

export interface StraightLine {
  readonly slope: number;
  /** The value at x = 0. */
  readonly intercept: number;
}

/** The least-squares line. Through a single point it is level. */
export function fitLine(x: readonly number[], y: readonly number[]): StraightLine {
  const meanX = mean(x);
  const meanY = mean(y);
  let covariance = 0;
  let variance = 0;
  for (let index = 0; index < x.length; index++) {
    covariance += (x[index] - meanX) * (y[index] - meanY);
    variance += (x[index] - meanX) ** 2;
  }
  const slope = variance > 0 ? covariance / variance : 0;
  return { slope, intercept: meanY - slope * meanX };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(mean(values.map((value) => value * value)));
}

/** The middle value, or the upper of the two. */
export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[Math.floor(values.length / 2)];
}
