// A line of words that has no ! is a title or a footer. A line of data with a typo must never pass for one.
import { valueOf } from "../numbers/number_line.ts";
import type { Cell } from "./cells.ts";

/** The frequency and one pair. */
const SMALLEST_POINT = 3;
const START_OF_NUMBER = /^[+-]?[\d.]{2,}[,\d]/;

const isNumber = ({ text }: Cell): boolean => valueOf(text) !== undefined;

export function countNumbers(cells: readonly Cell[]): number {
  return cells.filter(isNumber).length;
}

/** Above the option line, a line is prose unless it is clearly a point. */
export function isProseAboveOptions(cells: readonly Cell[], numbers: number): boolean {
  return numbers < SMALLEST_POINT || !isNumber(cells[0]) || 2 * numbers <= cells.length;
}

/** Below the option line, a line is prose only if it is mostly words, and does not start like a frequency. */
export function isProseBelowOptions(cells: readonly Cell[], numbers: number): boolean {
  return 2 * numbers < cells.length && !START_OF_NUMBER.test(cells[0].text);
}

/** Whether a word is a number, or has a digit and so may be a mistyped one. */
export function mayBeFrequency(cell: Cell): boolean {
  return /\d/.test(cell.text) || isNumber(cell);
}
