// A frame has the angle of every value, and Math.atan2 would be a third of the time that it takes to make.
import { DEGREES_PER_RADIAN } from "./polar.ts";

/** The arctangent is known at this many equal steps from 0 to 1. */
const STEPS = 64;
const KNOWN_DEGREES = new Float64Array(STEPS + 1).map((_, step) => Math.atan(step / STEPS) * DEGREES_PER_RADIAN);

/** For each octant, the axis that the angle is measured from, and its direction. See `octant` below for the order. */
const AXES = Float64Array.of(0, 90, 180, 90, -0, -90, -180, -90);
const DIRECTIONS = Float64Array.of(1, -1, -1, 1, -1, 1, 1, -1);

/** The angle of re + j·im in degrees, from −180 to 180. It is within a few units of the last digit of `Math.atan2`. */
export function quickDegrees(re: number, im: number): number {
  const across = Math.abs(re);
  const up = Math.abs(im);
  const tangent = Math.min(across, up) / Math.max(across, up);
  // On an axis the sign of a zero counts, and infinities and NaN have rules of their own.
  if (!(tangent > 0)) return Math.atan2(im, re) * DEGREES_PER_RADIAN;

  // The rest from the nearest known tangent is so small that four terms of the series give every digit.
  const step = Math.floor(tangent * STEPS + 0.5);
  const rest = (tangent - step / STEPS) / (1 + tangent * step / STEPS);
  const square = rest * rest;
  const restRadians = rest + rest * square * (-1 / 3 + square * (1 / 5 - square / 7));
  // Tables and not branches: the signs of measured data are hard for the processor to predict.
  const octant = Number(up > across) + 2 * Number(re < 0) + 4 * Number(im < 0);
  return AXES[octant] + DIRECTIONS[octant] * (KNOWN_DEGREES[step] + restRadians * DEGREES_PER_RADIAN);
}
