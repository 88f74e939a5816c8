// A fixture as a ladder: a step of impedance, a thin slice of line, another step, and so on. These are the hot loops.
// Every array but `steps` has one re, im pair for each frequency.

/** The slices of a ladder, at some frequencies. */
export interface Slices {
  /** How many slices stand in front of the port. They hold what a limited band spreads to before time zero. */
  readonly leadCount: number;
  /** The factor of a round trip through one of those. They have no loss. */
  readonly leadTrip: Float64Array;
  /** The factor of a round trip through a slice behind the port. */
  readonly trip: Float64Array;
}

/** A ladder between the port and the end of its last slice. The far side is referred to that slice's impedance. */
export interface Ladder {
  /** The reflection at the port. */
  readonly outer: Float64Array;
  /** The reflection at the far side. */
  readonly inner: Float64Array;
  /** The transmission, divided by that of the same slices with no steps. */
  readonly through: Float64Array;
}

/** A step of ±1 would be an open or a short, behind which nothing can be seen. */
const LARGEST_STEP = 0.99;

/**
 * Finds the reflection coefficients of the first `count` steps (layer peeling).
 * Each is the impulse response at time zero, once the steps and slices before it have been removed.
 *
 * @param weights The share of each frequency in the impulse response. Their real parts sum to 1.
 */
export function peel(reflection: Float64Array, weights: Float64Array, slices: Slices, count: number): Float64Array {
  const rest = reflection.slice();
  for (let slice = 0; slice < slices.leadCount; slice++) multiply(rest, slices.leadTrip);

  const steps = new Float64Array(count);
  for (let slice = 0; slice < count; slice++) {
    let atTimeZero = 0;
    for (let at = 0; at < rest.length; at += 2) atTimeZero += weights[at] * rest[at] - weights[at + 1] * rest[at + 1];
    steps[slice] = Math.min(Math.max(atTimeZero, -LARGEST_STEP), LARGEST_STEP);
    removeSlice(rest, steps[slice], slice < slices.leadCount ? slices.leadTrip : slices.trip);
  }
  return steps;
}

/** Joins steps and slices into a ladder. It undoes {@linkcode peel}. */
export function buildLadder(steps: Float64Array, slices: Slices): Ladder {
  const { length } = slices.trip;
  const through = new Float64Array(length);
  for (let at = 0; at < length; at += 2) through[at] = 1;
  const ladder = { outer: new Float64Array(length), inner: new Float64Array(length), through };

  // The square of the transmission so far, counted from the port.
  const roundTrip = through.slice();
  for (let slice = 0; slice < slices.leadCount; slice++) removeSlice(roundTrip, 0, slices.leadTrip);

  for (const [slice, step] of steps.entries()) {
    const trip = slice < slices.leadCount ? slices.leadTrip : slices.trip;
    appendStep(ladder, roundTrip, step);
    multiply(ladder.inner, trip);
    multiply(roundTrip, trip);
  }
  return ladder;
}

/** Γ becomes (Γ − step) / ((1 − step·Γ) · trip). */
function removeSlice(reflection: Float64Array, step: number, trip: Float64Array): void {
  for (let at = 0; at < reflection.length; at += 2) {
    const topRe = reflection[at] - step;
    const topIm = reflection[at + 1];
    const bounceRe = 1 - step * reflection[at];
    const bounceIm = -step * topIm;
    const bottomRe = bounceRe * trip[at] - bounceIm * trip[at + 1];
    const bottomIm = bounceRe * trip[at + 1] + bounceIm * trip[at];
    const scale = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
    reflection[at] = (topRe * bottomRe + topIm * bottomIm) * scale;
    reflection[at + 1] = (topIm * bottomRe - topRe * bottomIm) * scale;
  }
}

/** Cascades a step to the far side of a ladder. */
function appendStep({ outer, inner, through }: Ladder, roundTrip: Float64Array, step: number): void {
  const passed = Math.sqrt(1 - step * step);
  for (let at = 0; at < outer.length; at += 2) {
    // The bounces between the ladder and the step sum to 1 / (1 − step·inner).
    const bottomRe = 1 - step * inner[at];
    const bottomIm = -step * inner[at + 1];
    const scale = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
    const bouncesRe = bottomRe * scale;
    const bouncesIm = -bottomIm * scale;

    outer[at] += step * (roundTrip[at] * bouncesRe - roundTrip[at + 1] * bouncesIm);
    outer[at + 1] += step * (roundTrip[at] * bouncesIm + roundTrip[at + 1] * bouncesRe);
    inner[at] -= step;
    multiplyPair(inner, at, bouncesRe, bouncesIm);

    const gainRe = passed * bouncesRe;
    const gainIm = passed * bouncesIm;
    multiplyPair(through, at, gainRe, gainIm);
    multiplyPair(roundTrip, at, gainRe * gainRe - gainIm * gainIm, 2 * gainRe * gainIm);
  }
}

function multiply(pairs: Float64Array, factors: Float64Array): void {
  for (let at = 0; at < pairs.length; at += 2) multiplyPair(pairs, at, factors[at], factors[at + 1]);
}

function multiplyPair(pairs: Float64Array, at: number, re: number, im: number): void {
  const productRe = pairs[at] * re - pairs[at + 1] * im;
  pairs[at + 1] = pairs[at] * im + pairs[at + 1] * re;
  pairs[at] = productRe;
}
