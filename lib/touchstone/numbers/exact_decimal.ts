/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS: Float64Array = new Float64Array(23).map((_, exponent) => Number(`1e${exponent}`));

/** Beyond this, the low half of a power or the error of a product would be too small for a double. */
const LARGEST_EXPONENT = 260;
/** Each power of ten as the sum of two doubles, high and then low. A power is filled in on first use. */
const POWERS = new Float64Array(2 * (2 * LARGEST_EXPONENT + 1));
/** Multiplying by this splits a double into two halves of 26 bits (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;
/** A safe bound on the relative error of the arithmetic on pairs of doubles. */
const RELATIVE_ERROR = 2 ** -90;

/** What was lost when a × b was rounded to `product`, exactly, by Dekker's method. */
export function productError(a: number, b: number, product: number): number {
  const aScaled = SPLITTER * a;
  const aHigh = aScaled - (aScaled - a);
  const aLow = a - aHigh;
  const bScaled = SPLITTER * b;
  const bHigh = bScaled - (bScaled - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function fillPower(exponent: number, slot: number): void {
  const power = 10n ** BigInt(Math.abs(exponent));
  // A negative power is scaled by 2^shift to make an integer of 128 bits or more.
  const shift = exponent < 0 ? 4 * -exponent + 128 : 0;
  const scaled = exponent < 0 ? 2n ** BigInt(shift) / power : power;
  const high = Number(scaled);
  const low = Number(scaled - BigInt(high));
  // 2^−shift may be too small for a double, so it is applied in two halves.
  const halfScale = 2 ** (-shift / 2);
  POWERS[slot] = high * halfScale * halfScale;
  POWERS[slot + 1] = low * halfScale * halfScale;
}

/**
 * The double nearest to (head × 10^tailDigits + tail) × 10^exponent, or NaN if this cannot be certain of it.
 *
 * It is the idea of Eisel and Lemire with pairs of doubles for 128-bit integers, which JavaScript lacks: compute to
 * about 100 bits, and accept if both ends of the error interval round alike. With a full tail of 15 digits after a
 * full head, any digits that were dropped lie well within that interval.
 */
export function exactDecimal(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (exponent < -LARGEST_EXPONENT || exponent > LARGEST_EXPONENT) return NaN;
  const slot = 2 * (exponent + LARGEST_EXPONENT);
  if (POWERS[slot] === 0) fillPower(exponent, slot);

  // All the digits, as the integer high + low.
  const scale = EXACT_POWERS[tailDigits];
  const scaledHead = head * scale;
  const high = scaledHead + tail;
  const low = productError(head, scale, scaledHead) + (tail - (high - scaledHead));

  // That integer times the power of ten, as product + rest.
  const power = POWERS[slot];
  const product = high * power;
  const rest = productError(high, power, product) + (high * POWERS[slot + 1] + low * power);

  const margin = product * RELATIVE_ERROR;
  const upper = product + (rest + margin);
  const lower = product + (rest - margin);
  return upper === lower ? upper : NaN;
}
