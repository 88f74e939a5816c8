// The core of multiline TRL at one frequency, after Marks (1991), with the weights of Hatab (2022).
//
// Between the error boxes A and B, a line reads A · diag(z, 1/z) · B = z · F + G/z. The matrices F and G have rank
// one, and are the same for all lines. So any two sums of the readings span the same plane as F and G, and these are
// the only two directions in it with no determinant. Neither the lengths nor γ are needed to find them.
import { abs, abs2, add, type Complex, conj, div, mul, ONE, sqrt, sub, times } from "../../../matrix/complex.ts";
import { addScaled, mixedDeterminant, perpendicularPart, scaled, type Transfer, ZERO_TRANSFER } from "./transfer.ts";

/** The thru's reading, split into the parts of the two waves on the line. */
export interface Waves {
  /** F. */
  readonly forward: Transfer;
  /** G. */
  readonly backward: Transfer;
  /** z of each reading. The thru is first, with 1. */
  readonly transmissions: readonly Complex[];
}

/** Lines that are closer in phase than this sine differ by rounding alone. */
const LEAST_SEPARATION = 1e-7;

/** The waves in the readings of the thru and the lines, or nothing if all lines are at 0° or 180°. */
export function separateWaves(readings: readonly Transfer[]): Waves | undefined {
  const rough = roughTransmissions(readings);
  if (separationOf(rough) < LEAST_SEPARATION) return undefined;
  const firstPass = separateWithWeights(readings, rough);
  const waves = separateWithWeights(readings, firstPass.transmissions);
  return Number.isFinite(separationOf(waves.transmissions)) ? waves : undefined;
}

/** The raw S21 of each reading over that of the thru. It is z, but for a ripple from the mismatch of the ports. */
export function roughTransmissions(readings: readonly Transfer[]): Complex[] {
  return readings.map(({ t22 }) => div(readings[0].t22, t22));
}

/** The largest |sin| of the difference in phase between two lines. */
export function separationOf(transmissions: readonly Complex[]): number {
  let largest = 0;
  for (let first = 0; first < transmissions.length; first++) {
    for (let second = 0; second < first; second++) {
      const ratio = div(transmissions[first], transmissions[second]);
      largest = Math.max(largest, Math.abs(ratio.im) / abs(ratio));
    }
  }
  return largest;
}

function separateWithWeights(readings: readonly Transfer[], estimates: readonly Complex[]): Waves {
  // With these weights, each pair of lines counts by how well it tells the two waves apart.
  let forwardSum = ZERO_TRANSFER;
  let backwardSum = ZERO_TRANSFER;
  for (let line = 0; line < readings.length; line++) {
    const weight = conj(estimates[line]);
    forwardSum = addScaled(forwardSum, weight, readings[line]);
    backwardSum = addScaled(backwardSum, div(ONE, weight), readings[line]);
  }
  // Near 0° and 180° the two sums are almost parallel, which would cost digits.
  const [first, second] = singularCombinations(forwardSum, perpendicularPart(backwardSum, forwardSum));
  const firstPart = scaled(amountOf(first, second, readings[0]), first);
  const secondPart = scaled(amountOf(second, first, readings[0]), second);

  // |F22/G22| is the product of the two source matches, which is below 1 in any analyser. The other root inverts it.
  // This holds at each frequency by itself, for lines with no loss too, so the root cannot flip at 180°.
  const isFirstForward = abs2(firstPart.t22) < abs2(secondPart.t22);
  const forward = isFirstForward ? firstPart : secondPart;
  const backward = isFirstForward ? secondPart : firstPart;
  const transmissions = readings.map((reading) => transmissionOf(reading, forward, backward));
  return { forward, backward, transmissions };
}

/** The two combinations x · p + y · q whose determinant is zero. */
function singularCombinations(p: Transfer, q: Transfer): [Transfer, Transfer] {
  // They solve a x² + 2b xy + c y² = 0. The root's sign is the one that adds to b, so that no digits are lost.
  const a = mixedDeterminant(p, p);
  const b = mixedDeterminant(p, q);
  const c = mixedDeterminant(q, q);
  const root = sqrt(sub(mul(b, b), mul(a, c)));
  const sum = mul(conj(b), root).re >= 0 ? add(b, root) : sub(b, root);
  const negatedSum = times(sum, -1);
  return [addScaled(scaled(negatedSum, p), a, q), addScaled(scaled(c, p), negatedSum, q)];
}

/** How many times `wave` is in a reading that is made of it and `otherWave`. */
function amountOf(wave: Transfer, otherWave: Transfer, reading: Transfer): Complex {
  return div(mixedDeterminant(reading, otherWave), mixedDeterminant(wave, otherWave));
}

/** Each wave gives z. This is their mean. */
function transmissionOf(reading: Transfer, forward: Transfer, backward: Transfer): Complex {
  const fromForward = amountOf(forward, backward, reading);
  const fromBackward = div(ONE, amountOf(backward, forward, reading));
  return times(add(fromForward, fromBackward), 0.5);
}
