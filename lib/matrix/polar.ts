const RADIANS_PER_DEGREE = Math.PI / 180;

export const toDegrees = (re: number, im: number): number => Math.atan2(im, re) / RADIANS_PER_DEGREE;
export const toDecibels = (magnitude: number): number => 20 * Math.log10(magnitude);
export const fromDecibels = (decibels: number): number => 10 ** (decibels / 20);

/** Writes re and im at `offset`. Quarter turns are taken off in degrees, so that 1∠180° is exactly −1. */
export function setPolar(target: Float64Array, offset: number, magnitude: number, degrees: number): void {
  const angle = degrees > 360 || degrees < -360 ? degrees % 360 : degrees;
  const quarters = Math.round(angle / 90);
  const rest = (angle - 90 * quarters) * RADIANS_PER_DEGREE;
  const cos = magnitude * Math.cos(rest), sin = magnitude * Math.sin(rest);
  const turn = quarters & 3;
  // Adding 0 turns −0 into 0, which keeps the phase of −1 at +180°.
  target[offset] = (turn === 0 ? cos : turn === 1 ? -sin : turn === 2 ? -cos : sin) + 0;
  target[offset + 1] = (turn === 0 ? sin : turn === 1 ? cos : turn === 2 ? -sin : -cos) + 0;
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
