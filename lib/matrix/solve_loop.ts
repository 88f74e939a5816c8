import type { Matrix } from "./matrix.ts";

/** The loss that is added to a singular loop, and then taken out again by refinement. */
const TRIAL_LOSS = 1e-10;
const REFINEMENTS = 3;

/** The outputs have settled if the last refinement moved them by less than this. */
const SETTLED = 1e-9;

/**
 * Gives `view` · `loop`⁻¹ · `drive`: what is seen from outside of the waves in a feedback loop.
 *
 * A loop with no loss may be singular, so that the waves in it are not unique. The result still exists if the wave that
 * is free to circle is not driven, or cannot be seen. It is then the limit of a small loss. Otherwise it is NaN.
 */
export function solveLoop(view: Matrix, loop: Matrix, drive: Matrix): Matrix {
  const exact = loop.solve(drive);
  if (!exact.hasNaN()) return view.times(exact);

  const lossy = loop.plusDiagonal(TRIAL_LOSS);
  let waves = lossy.solve(drive);
  let correction = waves;
  for (let step = 0; step < REFINEMENTS; step++) {
    correction = lossy.solve(drive.minus(loop.times(waves)));
    waves = waves.plus(correction);
  }
  const hasSettled = view.times(correction).pairs.every((change) => Math.abs(change) < SETTLED);
  return view.times(waves).scaled(hasSettled ? 1 : NaN);
}
