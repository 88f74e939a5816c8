// The hot loop of the writer. Run `deno task bench` after a change here.
import { EXACT_POWERS, productError } from "../numbers/exact_decimal.ts";

/** A decimal of this many digits is unchanged by a trip through a double. */
export const SAFE_DIGITS = 15;
/** In place of a number of digits: as many as it takes to read back the same double. */
export const EXACT_DIGITS = 0;

const SPACE = 0x20;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LETTER_E = 0x65;
const FOUR_ZEROS = 0x30303030;

const FIRST_CAPACITY = 65_536;
/** More than any number and its separator need. */
const NUMBER_BYTES = 64;
/** 10^22 is the largest power of ten that a double holds exactly. */
const LARGEST_EXACT_POWER = 22;
/** 0.00001 is written as it is, and anything smaller with an exponent. */
const LOWEST_PLAIN_EXPONENT = -5;

/** The four ASCII digits of each number from 0 to 9999. The first digit is in the lowest byte. */
const FOUR_DIGITS = new Uint32Array(10_000);

function fillFourDigits(): void {
  for (let number = 0; number < FOUR_DIGITS.length; number++) {
    const thousands = Math.floor(number / 1000);
    const hundreds = Math.floor(number / 100) % 10;
    const tens = Math.floor(number / 10) % 10;
    const ones = number % 10;
    FOUR_DIGITS[number] = FOUR_ZEROS + thousands + (hundreds << 8) + (tens << 16) + (ones << 24);
  }
}

/** The power of ten of the first digit of `size`, limited to the range of the exact powers. */
function decimalExponent(size: number): number {
  if (size >= 1) {
    let exponent = 0;
    while (exponent < LARGEST_EXACT_POWER && size >= EXACT_POWERS[exponent + 1]) exponent++;
    return exponent;
  }
  let places = 1;
  while (places < LARGEST_EXACT_POWER && size * EXACT_POWERS[places] < 1) places++;
  return -places;
}

/** The integer nearest to the exact product. `Math.round` would see a product that is already rounded. */
function roundProduct(size: number, power: number): number {
  const product = size * power;
  const floor = Math.floor(product);
  const roundsUp = product - floor - 0.5 + productError(size, power, product) >= 0;
  return floor + +roundsUp; // A branch here would be mispredicted half of the time.
}

/** Spells numbers and ASCII text into bytes. It makes no string for a number of up to 15 digits. */
export class ByteWriter {
  #bytes = new Uint8Array(FIRST_CAPACITY);
  #view = new DataView(this.#bytes.buffer);
  /** The number of bytes written since the last `take`. */
  length = 0;

  constructor() {
    // Filled on first use, so that a program that only reads starts sooner.
    if (FOUR_DIGITS[0] === 0) fillFourDigits();
  }

  /** Gives what was written since the last call. It is valid until the next write. */
  take(): Uint8Array {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  text(text: string): void {
    this.#reserve(text.length);
    const bytes = this.#bytes;
    const start = this.length;
    for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
    this.length = start + text.length;
  }

  /** Writes a space, and then `value` to `digits` significant digits, with no trailing zeros. */
  number(value: number, digits: number): void {
    this.#reserve(NUMBER_BYTES);
    const bytes = this.#bytes;
    const isExact = digits === EXACT_DIGITS;
    bytes[this.length++] = SPACE;

    // To save a branch, the sign is always written, and a positive number overwrites it. An exact −0 keeps it.
    bytes[this.length] = MINUS;
    this.length += +(value < 0 || (isExact && 1 / value < 0));
    const size = Math.abs(value);
    if (size === 0) {
      bytes[this.length++] = ZERO;
      return;
    }

    // The fast way: scale the number so that its digits are one integer.
    const precision = isExact ? SAFE_DIGITS : digits;
    const exponent = decimalExponent(size);
    const shift = precision - 1 - exponent;
    if (precision <= SAFE_DIGITS && shift >= 0 && shift <= LARGEST_EXACT_POWER) {
      const power = EXACT_POWERS[shift];
      const integer = roundProduct(size, power);
      const hasRightLength = integer >= EXACT_POWERS[precision - 1] && integer < EXACT_POWERS[precision];
      if (hasRightLength && (!isExact || integer / power === size)) {
        this.#spell(integer * EXACT_POWERS[SAFE_DIGITS - precision], exponent);
        return;
      }
    }

    // The slow way. Rounding the largest doubles up would give Infinity, so those are written in full.
    const rounded = isExact ? size : Number(size.toPrecision(digits));
    this.text(String(rounded < Infinity ? rounded : size));
  }

  /** Writes d.dddddddddddddd × 10^exponent, given its 15 digits as an integer. */
  #spell(integer: number, exponent: number): void {
    const bytes = this.#bytes;
    const start = this.length;
    let digitsStart = start;
    let point = start + 1;

    if (exponent < 0 && exponent >= LOWEST_PLAIN_EXPONENT) {
      // A fraction such as 0.0123: write zeros, and then the digits in their final place.
      this.#view.setUint32(start, FOUR_ZEROS, true);
      this.#view.setUint32(start + 4, FOUR_ZEROS, true);
      digitsStart = start - exponent;
      this.#putSixteenDigits(integer, digitsStart);
    } else {
      // The whole part moves left, over the leading zero, to make room for the point.
      this.#putSixteenDigits(integer, digitsStart);
      if (exponent > 0) point += exponent;
      for (let index = start; index < point; index++) bytes[index] = bytes[index + 1];
    }
    bytes[point] = POINT;

    // Drop trailing zeros, and the point too if no digit follows it.
    let end = digitsStart + 16;
    while (bytes[end - 1] === ZERO) end--;
    this.length = end === point + 1 ? point : end;

    if (exponent >= LOWEST_PLAIN_EXPONENT) return;
    bytes[this.length++] = LETTER_E;
    this.text(String(exponent));
  }

  /** Puts a zero and the 15 digits of `integer` at `start`. `| 0` keeps the arithmetic in 32-bit integers. */
  #putSixteenDigits(integer: number, start: number): void {
    const view = this.#view;
    const upperHalf = Math.floor(integer / 1e8) | 0;
    const lowerHalf = (integer - upperHalf * 1e8) | 0;
    const firstGroup = upperHalf / 10_000 | 0;
    const thirdGroup = lowerHalf / 10_000 | 0;
    view.setUint32(start, FOUR_DIGITS[firstGroup], true);
    view.setUint32(start + 4, FOUR_DIGITS[upperHalf - firstGroup * 10_000], true);
    view.setUint32(start + 8, FOUR_DIGITS[thirdGroup], true);
    view.setUint32(start + 12, FOUR_DIGITS[lowerHalf - thirdGroup * 10_000], true);
  }

  #reserve(room: number): void {
    if (this.length + room <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + room));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
