import { quote } from "../../messages/escape.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Cell } from "../text/cells.ts";
import type { LineBuffer } from "../text/line_buffer.ts";
import { NumberList } from "./number_list.ts";
import { parseShifted, scanNumbers } from "./scan_numbers.ts";

/** The numbers of one line of data. The parser reuses the object for the next line. */
export interface NumberLine extends Place {
  readonly numbers: NumberList;
  /** The first number times 10^shift, rounded once. */
  first(shift: number): number;
}

/** More numbers than any line has. It is not `Infinity`, so that the scanner counts with small integers. */
const ALL_NUMBERS = 2 ** 30 - 1;

/** A clean line, read straight from its bytes. */
export class ScannedLine implements NumberLine {
  readonly numbers: NumberList = new NumberList();
  readonly column = 1;
  line = 0;
  readonly #shiftedFirst = new NumberList();
  #start = 0;

  constructor(readonly buffer: LineBuffer, readonly longestToken: number) {}

  /** Reads the line that begins at `start`, and returns the position at which its plain numbers end. */
  scan(line: number, start: number): number {
    const { bytes, view } = this.buffer;
    this.line = line;
    this.#start = start;
    this.numbers.length = 0;
    return scanNumbers(bytes, view, start, this.numbers, this.longestToken, ALL_NUMBERS, 0);
  }

  first(shift: number): number {
    if (shift === 0) return this.numbers.items[0];
    // Multiplying would round a second time, so the number is scanned again.
    const { bytes, view } = this.buffer;
    const shifted = this.#shiftedFirst;
    shifted.length = 0;
    scanNumbers(bytes, view, this.#start, shifted, this.longestToken, 1, shift);
    return shifted.length === 1 ? shifted.items[0] : Infinity;
  }
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const NAN = /^[+-]?([qs]?nan(\(\w*\))?|1\.#(qnan|snan|ind)\d*(e\+0+)?)$/i;
const INFINITY = /^[+-]?(inf(inity)?|∞|1\.#inf\d*(e\+0+)?)$/i;

/** Fortran writes the exponent of a double with D. */
const withExponentE = (text: string): string => text.replace(/d/i, "e");

/** The value of a token in any spelling that programs give to numbers, or `undefined`. */
export function valueOf(text: string): number | undefined {
  if (PLAIN_NUMBER.test(text)) return Number(withExponentE(text));
  if (NAN.test(text)) return NaN;
  if (INFINITY.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return undefined;
}

/** A line that needed repair. What is not a number is reported, and becomes NaN to keep the count right. */
export function repairedLine(cells: readonly Cell[], line: number, diagnostics: Diagnostics): NumberLine {
  const numbers = new NumberList(cells.length);
  for (const { text, column } of cells) numbers.push(readCell(text, { line, column }, diagnostics));
  const [{ text, column }] = cells;
  const first = (shift: number) => PLAIN_NUMBER.test(text) ? parseShifted(withExponentE(text), shift) : NaN;
  return { line, column, numbers, first };
}

/** −∞ is kept, because it is an exact zero if it turns out to be in dB. */
function readCell(text: string, place: Place, diagnostics: Diagnostics): number {
  const value = valueOf(text);
  if (value === undefined) {
    diagnostics.report("bad-number", place, `${quote(text)} is not a number`);
    return NaN;
  }
  if (value === Infinity) {
    diagnostics.report("out-of-range", place, `${quote(text)} is not a finite number`);
    return NaN;
  }
  if (Number.isNaN(value)) {
    diagnostics.report("not-a-number", place, `${quote(text)} marks a value that was not measured`);
  } else if (/d/i.test(text)) {
    diagnostics.report("fortran-exponent", place, `The D in ${quote(text)} was read as E`);
  }
  return value;
}
