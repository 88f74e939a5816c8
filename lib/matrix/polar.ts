const RADIANS_PER_DEGREE = Math.PI / 180;
const QUARTER_COSINES = Float64Array.of(1, 0, -1, 0);

export const toDegrees = (re: number, im: number): number => Math.atan2(im, re) / RADIANS_PER_DEGREE;
export const toDecibels = (magnitude: number): number => 20 * Math.log10(magnitude);
export const fromDecibels = (decibels: number): number => 10 ** (decibels / 20);

/** Writes re and im at `offset`. Quarter turns are taken off in degrees, so that 1∠180° is exactly −1. */
export function setPolar(target: Float64Array, offset: number, magnitude: number, degrees: number): void {
  const angle = degrees > 360 || degrees < -360 ? degrees % 360 : degrees;
  const quarters = Math.floor(angle / 90 + 0.5), x = (angle - 90 * quarters) * RADIANS_PER_DEGREE, z = x * x;
  // Within ±45° these Taylor series are good to the last bit, and much quicker than a call to Math.sin.
  // deno-fmt-ignore
  const sin = x + x * z * (-1 / 6 + z * (1 / 120 + z * (-1 / 5040 + z * (1 / 362880 + z * (-1 / 39916800 +
    z * (1 / 6227020800 + z * (-1 / 1307674368000 + z / 355687428096000)))))));
  // deno-fmt-ignore
  const cos = 1 + z * (-1 / 2 + z * (1 / 24 + z * (-1 / 720 + z * (1 / 40320 + z * (-1 / 3628800 +
    z * (1 / 479001600 + z * (-1 / 87178291200 + z / 20922789888000)))))));
  const along = QUARTER_COSINES[quarters & 3], across = QUARTER_COSINES[(quarters + 3) & 3];
  // Adding 0 turns −0 into 0, which keeps the phase of −1 at +180°.
  target[offset] = magnitude * (cos * along - sin * across) + 0;
  target[offset + 1] = magnitude * (sin * along + cos * across) + 0;
}

/** The phase of re, im pairs in radians, with no step larger than π. It carries on across NaN. */
export function unwrappedPhase(pairs: Float64Array): Float64Array {
  const phase = new Float64Array(pairs.length / 2);
  let previous = NaN;
  for (let k = 0; k < phase.length; k++) {
    const angle = Math.atan2(pairs[2 * k + 1], pairs[2 * k]);
    const turns = Number.isNaN(previous) ? 0 : Math.round((previous - angle) / (2 * Math.PI));
    phase[k] = angle + 2 * Math.PI * turns;
    if (!Number.isNaN(angle)) previous = phase[k];
  }
  return phase;
}
