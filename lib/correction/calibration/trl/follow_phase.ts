// Follows a phase along a sweep that may have gaps.
import { turnedNear } from "../../../matrix/polar.ts";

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
