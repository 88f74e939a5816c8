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

/** A clean line, read straight from its bytes. */
export class ScannedLine implements NumberLine {
  readonly numbers: NumberList = new NumberList();
  readonly #first = new NumberList();
  line = 0;
  #start = 0;

  constructor(readonly buffer: LineBuffer, readonly longestToken: number) {}

  get column(): number {
    return 1;
  }

  /** Returns the position at which the plain numbers end. */
  scan(line: number, start: number): number {
    this.line = line;
    this.#start = start;
    this.numbers.length = 0;
    return scanNumbers(this.buffer.bytes, this.buffer.view, start, this.numbers, this.longestToken, 2 ** 30 - 1, 0);
  }

  first(shift: number): number {
    if (shift === 0) return this.numbers.items[0];
    this.#first.length = 0;
    scanNumbers(this.buffer.bytes, this.buffer.view, this.#start, this.#first, this.longestToken, 1, shift);
    return this.#first.length === 1 ? this.#first.items[0] : Infinity;
  }
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const NAN = /^[+-]?([qs]?nan(\(\w*\))?|1\.#(qnan|snan|ind)\d*(e\+0+)?)$/i;
const INFINITY = /^[+-]?(inf(inity)?|∞|1\.#inf\d*(e\+0+)?)$/i;

/** The value of a token in any spelling that programs give to numbers, or `undefined`. */
export function valueOf(text: string): number | undefined {
  if (PLAIN_NUMBER.test(text)) return Number(text.replace(/d/i, "e"));
  if (NAN.test(text)) return NaN;
  return INFINITY.test(text) ? (text[0] === "-" ? -Infinity : Infinity) : undefined;
}

/** A line that needed repair. What is no number is reported, and a stand-in keeps the count right. */
export function repairedLine(cells: readonly Cell[], line: number, diagnostics: Diagnostics): NumberLine {
  const numbers = new NumberList();
  for (const { text, column } of cells) {
    const value = valueOf(text), place = { line, column };
    if (value === undefined) diagnostics.report("bad-number", place, `${quote(text)} is not a number`);
    else if (Number.isNaN(value)) {
      diagnostics.report("not-a-number", place, `${quote(text)} marks a value that was not measured`);
    } else if (value === Infinity) diagnostics.report("out-of-range", place, `${quote(text)} is not a finite number`);
    else if (/d/i.test(text)) diagnostics.report("fortran-exponent", place, `The D in ${quote(text)} was read as E`);
    numbers.push(value === undefined || value === Infinity ? NaN : value);
  }
  const [{ text, column }] = cells;
  const first = (shift: number) => PLAIN_NUMBER.test(text) ? parseShifted(text.replace(/d/i, "e"), shift) : NaN;
  return { line, column, numbers, first };
}
