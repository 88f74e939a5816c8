// One half of a fixture as a line whose impedance varies along it, read from the reflection at its port.
// A cell is 1 / the highest frequency: about the width of an echo.
import { type Complex, complex, mul, pairAt, setPair } from "../matrix/complex.ts";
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

/** A half, from its port to the device. */
export interface Profile extends Ladder {
  /** The impedance of the line at the device, divided by the port's reference. */
  readonly impedanceRatio: number;
}

/**
 * Models what lies between a port and the device.
 *
 * @param reflection At the port, as re, im pairs. What returns from the device and beyond is ignored.
 * @param propagation Of the whole 2x-thru, which is also that of a round trip through one half.
 */
export function profileOf(frequencies: Float64Array, reflection: Float64Array, propagation: Propagation): Profile {
  const { spacing, pairs } = taperedSpectrum(frequencies, reflection);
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
  const size = Math.exp(-share * loss);
  return complex(size * Math.cos(share * lag), -size * Math.sin(share * lag));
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

/** The trapezoid rule over phase, and not over frequency, so that dispersion does not mix the slices' echoes. */
function weightsOf(propagations: readonly Complex[]): Float64Array {
  const last = propagations.length - 1;
  const lagAt = (bin: number) => propagations[Math.min(Math.max(bin, 0), last)].im;
  return Float64Array.from(propagations, (_, bin) => (lagAt(bin + 1) - lagAt(bin - 1)) / (2 * lagAt(last)));
}
