import { EXACT_POWERS, productError } from "../numbers/exact_decimal.ts";

const MINUS = 0x2d, POINT = 0x2e, ZERO = 0x30, E = 0x65;
/** The digits that survive any trip through a double. */
export const SAFE_DIGITS = 15;
/** Enough for any number and its separator. */
const NUMBER_BYTES = 32;

/** The four ASCII digits of 0 to 9999, first digit lowest. */
const QUADS = new Uint32Array(10000);

/** Spells numbers and ASCII text into bytes, with no string for a number of up to 15 digits. */
export class ByteWriter {
  #bytes = new Uint8Array(1 << 16);
  #view = new DataView(this.#bytes.buffer);
  length = 0;

  constructor() {
    if (QUADS[0] !== 0) return;
    for (let k = 0; k < QUADS.length; k++) {
      QUADS[k] = 0x30303030 + (k / 1000 | 0) + ((k / 100 | 0) % 10 << 8) + ((k / 10 | 0) % 10 << 16) + (k % 10 << 24);
    }
  }

  /** What was written since the last call. It is valid until the next write. */
  take(): Uint8Array {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  text(text: string): void {
    this.#reserve(text.length);
    const bytes = this.#bytes;
    let p = this.length;
    for (let k = 0; k < text.length; k++) bytes[p++] = text.charCodeAt(k);
    this.length = p;
  }

  /** A blank, then `value` to `digits` digits without trailing zeros; with 0, to as many as read back the same. */
  number(value: number, digits: number): void {
    this.#reserve(2 * NUMBER_BYTES);
    const bytes = this.#bytes;
    bytes[this.length++] = 0x20;
    bytes[this.length] = MINUS;
    this.length += +(value < 0 || (digits === 0 && 1 / value < 0));
    const size = Math.abs(value), precision = digits || SAFE_DIGITS;
    if (size === 0) return void (bytes[this.length++] = ZERO);

    let exponent = size >= 1 ? 0 : -1;
    if (size >= 1) { while (exponent < 22 && size >= EXACT_POWERS[exponent + 1]) exponent++; }
    else while (exponent > -22 && size * EXACT_POWERS[-exponent] < 1) exponent--;
    const shift = precision - 1 - exponent;
    if (precision <= SAFE_DIGITS && shift >= 0 && shift <= 22) {
      const power = EXACT_POWERS[shift], scaled = size * power, floor = Math.floor(scaled);
      const integer = floor + +(scaled - floor - 0.5 + productError(size, power, scaled) >= 0);
      const inRange = integer >= EXACT_POWERS[precision - 1] && integer < EXACT_POWERS[precision];
      if (inRange && (digits > 0 || integer / power === size)) {
        return this.#spell(integer * EXACT_POWERS[SAFE_DIGITS - precision], exponent);
      }
    }
    const rounded = digits > 0 ? Number(size.toPrecision(digits)) : size;
    this.text(String(rounded < Infinity ? rounded : size));
  }

  /** Writes d.dddddddddddddd × 10^exponent, given its 15 digits as an integer. */
  #spell(integer: number, exponent: number): void {
    const bytes = this.#bytes, view = this.#view, start = this.length;
    const fraction = exponent < 0 && exponent >= -5;
    // The digits go in with one leading zero, placed so that a fraction such as 0.0123 needs no moving.
    const first = fraction ? start - exponent : start;
    const high = Math.floor(integer / 1e8) | 0, low = (integer - high * 1e8) | 0;
    const highQuad = high / 10000 | 0, lowQuad = low / 10000 | 0;
    if (fraction) {
      view.setUint32(start, 0x30303030, true);
      view.setUint32(start + 4, 0x30303030, true);
    }
    view.setUint32(first, QUADS[highQuad], true);
    view.setUint32(first + 4, QUADS[high - highQuad * 10000], true);
    view.setUint32(first + 8, QUADS[lowQuad], true);
    view.setUint32(first + 12, QUADS[low - lowQuad * 10000], true);
    const whole = fraction ? 0 : exponent < 0 ? 1 : exponent + 1;
    for (let p = start; p < start + whole; p++) bytes[p] = bytes[p + 1];
    const point = fraction ? start + 1 : start + whole;
    bytes[point] = POINT;
    let end = first + 16;
    while (bytes[end - 1] === ZERO) end--;
    this.length = end === point + 1 ? point : end;
    if (exponent >= -5) return;
    bytes[this.length++] = E;
    this.text(String(exponent));
  }

  #reserve(room: number): void {
    if (this.length + room <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + room));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}

/** `hertz` / 10^shift, by moving the decimal point of its digits, so that no rounding enters. */
export function shiftedDecimal(hertz: number, shift: number): string {
  if (shift === 0 || hertz === 0) return String(hertz);
  const [mantissa, power] = hertz.toExponential().split("e"), exponent = Number(power) - shift;
  const digits = mantissa.replace(".", "");
  if (exponent < -9 || exponent > 20) return `${mantissa}e${exponent}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  const whole = exponent + 1;
  return digits.length <= whole ? digits.padEnd(whole, "0") : `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}
