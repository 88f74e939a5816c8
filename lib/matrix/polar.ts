export const RADIANS_PER_DEGREE = Math.PI / 180;
export const DEGREES_PER_RADIAN = 180 / Math.PI;
export const DECIBELS_PER_NEPER = 20 / Math.LN10;
export const FULL_TURN = 2 * Math.PI;

/** The cosine and the sine of 0, 1, 2 and 3 quarter turns. */
const QUARTER_COSINES = Float64Array.of(1, 0, -1, 0);
const QUARTER_SINES = Float64Array.of(0, 1, 0, -1);

export const toDegrees = (re: number, im: number): number => Math.atan2(im, re) / RADIANS_PER_DEGREE;
export const toDecibels = (magnitude: number): number => 20 * Math.log10(magnitude);
export const powerDecibels = (ratio: number): number => 10 * Math.log10(ratio);
export const fromDecibels = (decibels: number): number => 10 ** (decibels / 20);

/**
 * Writes re and im at `offset`. Quarter turns are taken off in degrees, so that 1∠180° is exactly −1.
 * The reader calls this for each value of a file, so it is a hot loop.
 */
export function setPolar(target: Float64Array, offset: number, magnitude: number, degrees: number): void {
  const angle = degrees > 360 || degrees < -360 ? degrees % 360 : degrees;
  const quarters = Math.floor(angle / 90 + 0.5);
  const x = (angle - 90 * quarters) * RADIANS_PER_DEGREE;
  const x2 = x * x;

  // Within ±45° these Taylor series are good to the last bit, and much quicker than a call to Math.sin.
  // deno-fmt-ignore
  const sin = x + x * x2 * (-1 / 6 + x2 * (1 / 120 + x2 * (-1 / 5040 + x2 * (1 / 362880 +
    x2 * (-1 / 39916800 + x2 * (1 / 6227020800 + x2 * (-1 / 1307674368000 + x2 / 355687428096000)))))));
  // deno-fmt-ignore
  const cos = 1 + x2 * (-1 / 2 + x2 * (1 / 24 + x2 * (-1 / 720 + x2 * (1 / 40320 +
    x2 * (-1 / 3628800 + x2 * (1 / 479001600 + x2 * (-1 / 87178291200 + x2 / 20922789888000)))))));

  const quadrant = quarters & 3; // Modulo 4, for negative numbers too.
  const quarterCos = QUARTER_COSINES[quadrant];
  const quarterSin = QUARTER_SINES[quadrant];
  // Adding 0 turns −0 into 0, which keeps the phase of −1 at +180°.
  target[offset] = magnitude * (cos * quarterCos - sin * quarterSin) + 0;
  target[offset + 1] = magnitude * (sin * quarterCos + cos * quarterSin) + 0;
}

/** The phase of re, im pairs in radians, with no step larger than π. It carries on across NaN. */
export function unwrappedPhase(pairs: Float64Array): Float64Array {
  const phase = new Float64Array(pairs.length / 2);
  let previous = NaN;
  for (let point = 0; point < phase.length; point++) {
    const angle = Math.atan2(pairs[2 * point + 1], pairs[2 * point]);
    phase[point] = turnedNear(angle, Number.isNaN(previous) ? angle : previous);
    if (!Number.isNaN(angle)) previous = phase[point];
  }
  return phase;
}

/** `angle`, plus the whole turns that bring it nearest to `expected`. */
export function turnedNear(angle: number, expected: number): number {
  return angle + FULL_TURN * Math.round((expected - angle) / FULL_TURN);
}

/** The angle from −π to π that points the same way. */
export function wrapAngle(radians: number): number {
  return Math.atan2(Math.sin(radians), Math.cos(radians));
}

/** Turns each pair by `rate` times its position. */
export function turnPairs(pairs: Float64Array, positions: Float64Array, rate: number): Float64Array {
  const turned = new Float64Array(pairs.length);
  positions.forEach((position, point) => {
    const cos = Math.cos(rate * position);
    const sin = Math.sin(rate * position);
    turned[2 * point] = pairs[2 * point] * cos - pairs[2 * point + 1] * sin;
    turned[2 * point + 1] = pairs[2 * point] * sin + pairs[2 * point + 1] * cos;
  });
  return turned;
}
