/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS: Float64Array = new Float64Array(23).map((_, k) => Number(`1e${k}`));

/** Beyond this the low half of a power, or a product's error term, would leave the normal range. */
const RANGE = 260;
/** Each power of ten as the sum of two doubles, filled on first use. */
const POWERS = new Float64Array(2 * (2 * RANGE + 1));
const SPLITTER = 2 ** 27 + 1;
const DOUBT = 2 ** -90;

/** a·b − fl(a·b), exactly, by Dekker's method. */
export function productError(a: number, b: number, product: number): number {
  const sa = SPLITTER * a, aHigh = sa - (sa - a), aLow = a - aHigh;
  const sb = SPLITTER * b, bHigh = sb - (sb - b), bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function fillPower(exponent: number, slot: number): void {
  const shift = exponent < 0 ? 4 * -exponent + 128 : 0, power = 10n ** BigInt(Math.abs(exponent));
  // A negative power is scaled by 2^shift to make an integer of 128 bits or more.
  const exact = exponent < 0 ? (1n << BigInt(shift)) / power : power, high = Number(exact);
  const unscale = (x: number) => x * 2 ** -(shift >> 1) * 2 ** -(shift >> 1);
  POWERS[slot] = unscale(high);
  POWERS[slot + 1] = unscale(Number(exact - BigInt(high)));
}

/**
 * The double nearest to (head × 10^tailDigits + tail) × 10^exponent, or NaN if this cannot be certain of it.
 *
 * It is the idea of Eisel and Lemire with pairs of doubles for 128-bit integers, which JavaScript lacks: compute to
 * about 100 bits, and accept if both ends of the error interval round alike. With a full tail of 15 digits after a
 * full head, any digits that were dropped lie well within that interval.
 */
export function exactDecimal(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (exponent < -RANGE || exponent > RANGE) return NaN;
  const slot = 2 * (exponent + RANGE);
  if (POWERS[slot] === 0) fillPower(exponent, slot);
  const scale = EXACT_POWERS[tailDigits], scaled = head * scale;
  const high = scaled + tail, low = productError(head, scale, scaled) + (tail - (high - scaled));
  const power = POWERS[slot], product = high * power;
  const rest = productError(high, power, product) + (high * POWERS[slot + 1] + low * power);
  const doubt = product * DOUBT, above = product + (rest + doubt);
  return above === product + (rest - doubt) ? above : NaN;
}
