// The hot loop of the reader. It is one long function, with bit tricks, because that was measured to be faster.
import { EXACT_POWERS, exactDecimal } from "./exact_decimal.ts";
import type { NumberList } from "./number_list.ts";

// These are not imported, since the engine builds only a module's own constants into its code.
const TAB = 0x09;
const SPACE = 0x20;
const EXCLAMATION = 0x21;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;
/** Setting this bit makes a letter lower case. */
const LOWER_CASE = 0x20;

/** Below these, one or four more digits leave an integer that a double holds exactly. */
const ROOM_FOR_ONE = 9e14;
const ROOM_FOR_FOUR = 9e11;
const MOST_TAIL_DIGITS = 15;
/** The largest power of ten that a double holds exactly. */
const MOST_EXACT_EXPONENT = 22;
/** An exponent beyond this gives zero or infinity anyway. */
const HUGE_EXPONENT = 1e9;

/**
 * Appends the numbers that follow `start` to `list`, each times 10^shift and exactly as `Number()` would round it.
 *
 * Stops after `most` numbers, or at the first thing that is not a plain, finite number of at most `longest`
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
  let at = start;
  let byte = bytes[at];
  for (let found = 0; found < most; found++) {
    while (byte === SPACE || byte === TAB) byte = bytes[++at];
    if (byte < PLUS) break;
    const tokenStart = at;

    // The sign. It is read without a branch, since signs are random.
    const sign = 1 - 2 * +(byte === MINUS);
    at += +(byte === MINUS) | +(byte === PLUS);
    byte = bytes[at];

    // The number is (head × 10^tailDigits + tail) × 10^exponent. The tail takes the digits that do not fit the head.
    // Both start at −0, so that the engine compiles them as doubles at once, and not first as integers.
    let head = -0;
    let tail = -0;
    let tailDigits = 0;
    let exponent = 0;
    let firstDigit = at;

    // The digits before the point. `(byte - ZERO) >>> 0 < 10` tests for a digit with one comparison.
    for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) {
      if (head < ROOM_FOR_ONE) head = head * 10 + (byte - ZERO);
      else if (tailDigits === MOST_TAIL_DIGITS) exponent++;
      else {
        tail = tail * 10 + (byte - ZERO);
        tailDigits++;
      }
    }

    // The digits after the point.
    if (byte === POINT) {
      at++;
      firstDigit++;
      // Four bytes at a time. Fewer digits are counted without a branch, since their number varies at random.
      for (let count = 4; count === 4 && head < ROOM_FOR_FOUR;) {
        // Each byte that is a digit becomes its value. Each other byte sets its top bit in `others`.
        let four = view.getInt32(at, true) ^ 0x30303030;
        const others = (four + 0x76767676 | four) & 0x80808080;
        if (others !== 0) {
          // Keep the digits before the first other byte.
          count = (31 - Math.clz32(others & (0 - others | 0))) >> 3;
          four = four << (24 - 8 * count) << 8;
        }
        // Four digits become two numbers from 0 to 99, and then one.
        const pairs = (Math.imul(four, 10) + (four >> 8)) & 0x00ff00ff;
        head = head * powers[count] + ((pairs & 0xff) * 100 + (pairs >> 16));
        exponent -= count;
        at += count;
      }
      for (byte = bytes[at]; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) {
        if (head < ROOM_FOR_ONE) head = head * 10 + (byte - ZERO);
        else if (tailDigits === MOST_TAIL_DIGITS) continue;
        else {
          tail = tail * 10 + (byte - ZERO);
          tailDigits++;
        }
        exponent--;
      }
    }
    if (at === firstDigit) return tokenStart;

    // The exponent.
    if ((byte | LOWER_CASE) === LOWER_E) {
      byte = bytes[++at];
      const exponentSign = 1 - 2 * +(byte === MINUS);
      at += +(byte === MINUS) | +(byte === PLUS);
      byte = bytes[at];
      if ((byte - ZERO) >>> 0 >= 10) return tokenStart;
      let written = 0;
      for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]) {
        if (written < HUGE_EXPONENT / 10) written = written * 10 + (byte - ZERO);
      }
      exponent += Math.imul(exponentSign, written);
    }
    // Only a blank, a line end or a comment may follow a number.
    if (byte > EXCLAMATION || at - tokenStart > longest) return tokenStart;

    exponent += shift;
    let value: number;
    if (tailDigits === 0 && exponent >= -MOST_EXACT_EXPONENT && exponent <= MOST_EXACT_EXPONENT) {
      // Both operands are exact, so the one operation rounds correctly (Clinger).
      value = exponent < 0 ? head / powers[-exponent] : head * powers[exponent];
    } else {
      value = exactDecimal(head, tail, tailDigits, exponent);
      if (Number.isNaN(value)) value = magnitudeFromText(bytes.subarray(tokenStart, at), shift);
      if (value === Infinity) return tokenStart;
    }
    list.push(sign * value);
  }
  return at;
}

/** The slow way, for the rare number that the fast ways cannot round with certainty. */
function magnitudeFromText(token: Uint8Array, shift: number): number {
  return Math.abs(parseShifted(new TextDecoder().decode(token), shift));
}

/** A decimal number times 10^shift, rounded once, so that 1.1 GHz is exactly 1100000000 Hz. */
export function parseShifted(text: string, shift: number): number {
  const [digits, written = "0"] = text.split(/e/i);
  const exponent = Math.max(-HUGE_EXPONENT, Math.min(HUGE_EXPONENT, Number(written)));
  return Number(`${digits}e${exponent + shift}`);
}
