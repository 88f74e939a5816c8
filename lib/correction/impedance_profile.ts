// One half of a fixture as a line whose impedance varies along it, read from the reflection at its port.
// A cell is 1 / the highest frequency: about the width of an echo.
import { type Complex, complex, fromPolar, mul, pairAt, setPair, sub } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { buildLadder, type Ladder, peel, type Slices } from "./peel.ts";
import type { Propagation } from "./propagation.ts";
import { fadeOut, taperedSpectrum } from "./thru_response.ts";

/** An echo at the port spreads to before time zero, so the profile starts this many cells early. */
const LEAD_CELLS = 4;
/** The device's echo spreads too. So the steps fade over the last cells before it, or over this share of the half. */
const GUARD_CELLS = 4;
const GUARD_SHARE = 0.5;
/** They are gone after this share of the guard. */
const FADE_SHARE = 0.75;

/** From the port to the device and back. It is as long as the whole 2x-thru. */
export interface RoundTrip {
  /** In seconds. */
  readonly delay: number;
  readonly propagation: Propagation;
}

/** A half, from its port to the device. */
export interface Profile extends Ladder {
  /** The impedance of the line at the device, divided by the port's reference. */
  readonly impedanceRatio: number;
}

/**
 * Models what lies between a port and the device.
 *
 * @param reflection At the port, as re, im pairs. What returns from the device and beyond is ignored.
 */
export function profileOf(
  frequencies: Float64Array,
  reflection: Float64Array,
  { delay, propagation }: RoundTrip,
): Profile {
  const { spacing, pairs } = taperedSpectrum(frequencies, reflection, delay);
  const onGrid = indices(pairs.length / 2).map((bin) => propagation(bin * spacing));
  const onSweep = Array.from(frequencies, propagation);

  // A slice is one sample of time: a round trip through it is half a turn at the top of the grid.
  const slicesInHalf = Math.max(1, onGrid.at(-1)!.im / Math.PI);
  const slicesInCell = 2 * (onGrid.length - 1) * spacing / frequencies.at(-1)!;
  const leadCount = Math.round(LEAD_CELLS * slicesInCell);
  const guard = Math.min(GUARD_CELLS * slicesInCell, GUARD_SHARE * slicesInHalf);
  const wholeSlices = Math.floor(slicesInHalf);

  const peeled = peel(pairs, weightsOf(onGrid), slicesOf(onGrid, slicesInHalf, leadCount), leadCount + wholeSlices);
  const guardStart = leadCount + slicesInHalf - guard;
  const steps = peeled.map((step, slice) => step * fadeOut((slice - guardStart) / (FADE_SHARE * guard)));

  const ladder = buildLadder(steps, slicesOf(onSweep, slicesInHalf, leadCount));
  // Part of a slice is left between the ladder and the device.
  const leftOver = 1 - wholeSlices / slicesInHalf;
  for (const [point, whole] of onSweep.entries()) {
    setPair(ladder.inner, point, mul(pairAt(ladder.inner, point), factorOf(whole, leftOver)));
  }
  return { ...ladder, impedanceRatio: steps.reduce((ratio, step) => ratio * (1 + step) / (1 - step), 1) };
}

/** exp(−share · γℓ). */
function factorOf({ re: loss, im: lag }: Complex, share: number): Complex {
  return fromPolar(Math.exp(-share * loss), -share * lag);
}

function slicesOf(propagations: readonly Complex[], slicesInHalf: number, leadCount: number): Slices {
  const trip = new Float64Array(2 * propagations.length);
  const leadTrip = new Float64Array(trip.length);
  for (const [point, whole] of propagations.entries()) {
    setPair(trip, point, factorOf(whole, 1 / slicesInHalf));
    setPair(leadTrip, point, factorOf(complex(0, whole.im), 1 / slicesInHalf));
  }
  return { leadCount, leadTrip, trip };
}

/**
 * The trapezoid rule for ∫ dγ / j. Taken over γ and not over frequency, the echo of a later slice sums to nothing
 * despite loss and dispersion.
 */
function weightsOf(propagations: readonly Complex[]): Float64Array {
  const last = propagations.length - 1;
  const scale = complex(0, -1 / (2 * propagations[last].im));
  const weights = new Float64Array(2 * propagations.length);
  for (let bin = 0; bin <= last; bin++) {
    const change = sub(propagations[Math.min(bin + 1, last)], propagations[Math.max(bin - 1, 0)]);
    setPair(weights, bin, mul(change, scale));
  }
  return weights;
}
