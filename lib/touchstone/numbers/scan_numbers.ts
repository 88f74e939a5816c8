import { EXACT_POWERS, exactDecimal } from "./exact_decimal.ts";
import type { NumberList } from "./number_list.ts";

const TAB = 0x09, SPACE = 0x20, EXCLAMATION = 0x21, PLUS = 0x2b, MINUS = 0x2d, POINT = 0x2e, ZERO = 0x30, E = 0x65;

/** Below these, one or four more digits leave an integer that a double holds exactly. */
const ROOM_FOR_ONE = 9e14, ROOM_FOR_FOUR = 9e11;
const MOST_TAIL_DIGITS = 15;

/**
 * Appends the numbers that follow `start` to `list`, each times 10^shift and exactly as `Number()` would round it.
 *
 * Stops after `most` numbers, or at the first thing that is not a plain, finite number (rule G8) of at most `longest`
 * bytes, and returns that position: for a clean line, its end or its `!`. The line must end within `bytes`, with three
 * bytes to spare.
 */
export function scanNumbers(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  list: NumberList,
  longest: number,
  most: number,
  shift: number,
): number {
  const powers = EXACT_POWERS;
  let p = start, byte = bytes[p];
  for (let found = 0; found < most; found++) {
    while (byte === SPACE || byte === TAB) byte = bytes[++p];
    if (byte < PLUS) break;
    const first = p;
    // Without a branch, since signs are random.
    const signed = +(byte === MINUS) | +(byte === PLUS), sign = 1 - 2 * +(byte === MINUS);
    p += signed;
    byte = bytes[p];

    // −0 is no small integer, so the engine compiles these for doubles at once, and not again when they outgrow 32 bits.
    let head = -0, tail = -0, tailDigits = 0, exponent = 0, firstDigit = p;
    for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++p]) {
      if (head < ROOM_FOR_ONE) head = head * 10 + (byte - ZERO);
      else if (tailDigits === MOST_TAIL_DIGITS) exponent++;
      else {
        tail = tail * 10 + (byte - ZERO);
        tailDigits++;
      }
    }
    if (byte === POINT) {
      p++;
      firstDigit++;
      // Four bytes at a time. Fewer digits are counted without a branch, since their number varies at random.
      for (let count = 4; count === 4 && head < ROOM_FOR_FOUR;) {
        let four = view.getInt32(p, true) ^ 0x30303030;
        const others = (four + 0x76767676 | four) & 0x80808080;
        if (others !== 0) {
          count = (31 - Math.clz32(others & (0 - others | 0))) >> 3;
          four = four << (24 - 8 * count) << 8;
        }
        const pairs = (Math.imul(four, 10) + (four >> 8)) & 0x00ff00ff;
        head = head * powers[count] + ((pairs & 0xff) * 100 + (pairs >> 16));
        exponent -= count;
        p += count;
      }
      for (byte = bytes[p]; (byte - ZERO) >>> 0 < 10; byte = bytes[++p]) {
        if (head < ROOM_FOR_ONE) head = head * 10 + (byte - ZERO);
        else if (tailDigits === MOST_TAIL_DIGITS) continue;
        else {
          tail = tail * 10 + (byte - ZERO);
          tailDigits++;
        }
        exponent--;
      }
    }
    if (p === firstDigit) return first;

    if ((byte | 0x20) === E) {
      byte = bytes[++p];
      const exponentSign = 1 - 2 * +(byte === MINUS);
      p += +(byte === MINUS) | +(byte === PLUS);
      byte = bytes[p];
      if ((byte - ZERO) >>> 0 >= 10) return first;
      let written = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++p]) {
        if (written < 1e8) written = written * 10 + (byte - ZERO);
      }
      exponent += Math.imul(exponentSign, written);
    }
    if (byte > EXCLAMATION || p - first > longest) return first;

    exponent += shift;
    let value: number;
    if (tailDigits === 0 && exponent >= -22 && exponent <= 22) {
      // Both operands are exact, so the one operation rounds correctly (Clinger).
      value = exponent < 0 ? head / powers[-exponent] : head * powers[exponent];
    } else {
      value = exactDecimal(head, tail, tailDigits, exponent);
      if (value !== value) value = Math.abs(parseShifted(new TextDecoder().decode(bytes.subarray(first, p)), shift));
      if (value === Infinity) return first;
    }
    list.push(sign * value);
  }
  return p;
}

/** A decimal number times 10^shift, rounded once, so that 1.1 GHz is exactly 1100000000 Hz. */
export function parseShifted(text: string, shift: number): number {
  const [digits, exponent = "0"] = text.split(/e/i);
  return Number(`${digits}e${Math.max(-1e9, Math.min(1e9, Number(exponent))) + shift}`);
}
