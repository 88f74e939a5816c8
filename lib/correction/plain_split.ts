// The plain split of IEEE 370. An echo from the middle of a 2x-thru returns after the delay of the whole. So all that
// a port reflects before then belongs to the half at that port.
import {
  abs,
  add,
  angleOf,
  type Complex,
  div,
  fromPolar,
  mul,
  ONE,
  pairAt,
  setPair,
  sub,
  times,
} from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { FULL_TURN, turnedNear } from "../matrix/polar.ts";
import { QUIET } from "../network/convert.ts";
import { derive } from "../network/network.ts";
import { renormalize } from "../network/renormalize.ts";
import { ENTRIES, S11, S12, S21, S22 } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";
import { earlyReflection } from "./thru_response.ts";

/** The two halves of a fixture, each the way round that `cascade(left, device, right)` takes it. */
export interface FixtureHalves<Half = Network> {
  /** Its left side faces the analyser, and its right side the device. */
  readonly left: Half;
  /** Its left side faces the device, and its right side the analyser. */
  readonly right: Half;
}

/**
 * Splits a two-port into halves that transmit alike.
 *
 * @param thru S, with the same reference at both ports. The halves have it too.
 * @param delay From one port to the other, in seconds.
 */
export function plainHalves(thru: Network, delay: number): FixtureHalves {
  const { frequencies, values } = thru;
  const [ohms] = thru.references;
  const leftEcho = earlyReflection(frequencies, entryPairs(values, ENTRIES, S11), delay);
  const rightEcho = earlyReflection(frequencies, entryPairs(values, ENTRIES, S22), delay);

  const left = new Float64Array(values.length);
  const right = new Float64Array(values.length);
  const rootAt = continuousRoot(delay);
  for (let point = 0; point < frequencies.length; point++) {
    const first = ENTRIES * point;
    const through = times(add(pairAt(values, first + S21), pairAt(values, first + S12)), 0.5);
    const leftOuter = pairAt(leftEcho.pairs, point);
    const rightOuter = pairAt(rightEcho.pairs, point);
    // What a port reflects later comes from the other half.
    const leftInner = div(sub(pairAt(values, first + S22), rightOuter), through);
    const rightInner = div(sub(pairAt(values, first + S11), leftOuter), through);
    const halfThrough = rootAt(frequencies[point], mul(through, sub(ONE, mul(leftInner, rightInner))));
    setReciprocal(left, first, leftOuter, halfThrough, leftInner);
    setReciprocal(right, first, rightInner, halfThrough, rightOuter);
  }

  // The cut leaves no echo, so each inner port is referred to the impedance of the line there.
  const step = (leftEcho.step + rightEcho.step) / 2;
  const middleOhms = ohms * (1 + step) / (1 - step);
  return {
    left: renormalize(derive(thru, { values: left, references: [ohms, middleOhms] }), ohms, QUIET),
    right: renormalize(derive(thru, { values: right, references: [middleOhms, ohms] }), ohms, QUIET),
  };
}

function setReciprocal(values: Float64Array, first: number, s11: Complex, through: Complex, s22: Complex): void {
  setPair(values, first + S11, s11);
  setPair(values, first + S12, through);
  setPair(values, first + S21, through);
  setPair(values, first + S22, s22);
}

/**
 * Gives a function that takes the square root of a transmission, at one rising frequency after another.
 * It halves the unwrapped phase. The delay says how many turns to expect since the last point, or since DC.
 */
function continuousRoot(delay: number): (frequency: number, square: Complex) => Complex {
  let lastFrequency = 0;
  let lastPhase = 0;
  return (frequency, square) => {
    const expected = lastPhase - FULL_TURN * delay * (frequency - lastFrequency);
    const phase = turnedNear(angleOf(square), expected);
    if (!Number.isNaN(phase)) {
      lastFrequency = frequency;
      lastPhase = phase;
    }
    return fromPolar(Math.sqrt(abs(square)), phase / 2);
  };
}
