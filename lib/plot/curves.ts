// Circles and arcs in the complex plane, as lists of points.
import { abs, type Complex } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";

export type Point = [x: number, y: number];

const STEPS = 96;
/** An arc ends just outside the rim of a Smith chart. */
const RIM = 1.01;

export function pointOnCircle(centre: Complex, radius: number, radians: number): Point {
  return [centre.re + radius * Math.cos(radians), centre.im + radius * Math.sin(radians)];
}

export function circlePoints(centre: Complex, radius: number, steps = STEPS): Point[] {
  return indices(steps + 1).map((step) => pointOnCircle(centre, radius, 2 * Math.PI * step / steps));
}

/** The part of a circle that lies on a Smith chart, if any. A stability circle may be a thousand times its size. */
export function visibleArc({ centre, radius }: { centre: Complex; radius: number }): Point[] {
  if (!(radius > 0 && radius < Infinity)) return [];
  // The law of cosines gives the angle, seen from the circle's centre, at which the circle crosses the rim.
  const distance = abs(centre);
  const cosine = (distance ** 2 + radius ** 2 - RIM ** 2) / (2 * distance * radius);
  if (cosine >= 1) return [];

  const halfAngle = cosine > -1 ? Math.acos(cosine) : Math.PI;
  const towardsOrigin = Math.atan2(-centre.im, -centre.re);
  const halfSteps = STEPS / 2;
  const angles = indices(STEPS + 1, -halfSteps).map((step) => towardsOrigin + halfAngle * step / halfSteps);
  return angles.map((angle) => pointOnCircle(centre, radius, angle));
}
