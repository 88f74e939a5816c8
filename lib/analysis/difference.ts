import { magnitude } from "../matrix/complex.ts";
import { toDecibels, toDegrees } from "../matrix/polar.ts";

/** The columns of `difference`, for one entry. */
export type Differences = Record<"error" | "db" | "deg", Float64Array>;

/** Compares two lists of re, im pairs. Each result is the first minus the second. */
export function differencesOf(first: Float64Array, second: Float64Array): Differences {
  const points = first.length / 2;
  const error = new Float64Array(points);
  const db = new Float64Array(points);
  const deg = new Float64Array(points);
  for (let point = 0; point < points; point++) {
    const firstRe = first[2 * point];
    const firstIm = first[2 * point + 1];
    const secondRe = second[2 * point];
    const secondIm = second[2 * point + 1];
    error[point] = magnitude(firstRe - secondRe, firstIm - secondIm);
    // Equal values differ by 0 dB and 0°, also if both are zero.
    if (error[point] === 0) continue;

    db[point] = toDecibels(magnitude(firstRe, firstIm) / magnitude(secondRe, secondIm));
    // The angle of first × conj(second) is the difference of the phases, within ±180°. A zero has no phase.
    const along = firstRe * secondRe + firstIm * secondIm;
    const across = firstIm * secondRe - firstRe * secondIm;
    deg[point] = Number.isFinite(db[point]) ? toDegrees(along, across) : NaN;
  }
  return { error, db, deg };
}
