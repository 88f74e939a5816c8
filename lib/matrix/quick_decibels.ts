// A frame has the dB of every value, and Math.log10 would be a third of the time that it takes to make.
import { DECIBELS_PER_NEPER } from "./polar.ts";

/** The logarithm is known at this many equal steps from 0 to 1, and so on up to 1.5. */
const STEPS = 128;
const KNOWN_NEPERS = new Float64Array(1.5 * STEPS + 1).map((_, step) => Math.log(step / STEPS));

/** The powers of two from 2⁻⁶⁴ to 2⁶⁴. */
const MOST_OCTAVES = 64;
const POWERS_OF_TWO = new Float64Array(2 * MOST_OCTAVES + 1).map((_, index) => 2 ** (index - MOST_OCTAVES));

const BITS = new DataView(new ArrayBuffer(8));

/** The exponent e of a number from 2ᵉ up to 2ᵉ⁺¹, which a double holds in its first twelve bits. */
function binaryExponent(number: number): number {
  BITS.setFloat64(0, number);
  return (BITS.getUint16(0) >> 4) - 1023;
}

/** 20 log₁₀(size). It is within a few units of the last digit of `Math.log10`, and exact for powers of ten. */
export function quickDecibels(size: number): number {
  // Bring the size to between 0.75 and 1.5, so that no digits cancel near 0 dB.
  const octaves = binaryExponent(size * (4 / 3));
  if (!(Math.abs(octaves) <= MOST_OCTAVES)) return 20 * Math.log10(size);
  const reduced = size * POWERS_OF_TWO[MOST_OCTAVES - octaves];

  // ln(a / b) = 2 artanh((a − b) / (a + b)), and from the nearest known b three terms of the series give every digit.
  const step = Math.floor(reduced * STEPS + 0.5);
  const rest = (reduced - step / STEPS) / (reduced + step / STEPS);
  const square = rest * rest;
  const restNepers = 2 * (rest + rest * square * (1 / 3 + square / 5));
  const decibels = DECIBELS_PER_NEPER * (octaves * Math.LN2 + KNOWN_NEPERS[step] + restNepers);
  const isNearlyWhole = Math.abs(decibels - Math.floor(decibels + 0.5)) < 1e-12;
  return isNearlyWhole ? 20 * Math.log10(size) : decibels;
}
