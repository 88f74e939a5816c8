import { quote } from "../../messages/escape.ts";
import type { Code } from "../codes.ts";
import type { Diagnostics } from "../diagnostics.ts";

export type DecimalMark = "." | ",";

/** One token of a line, with any number in it spelt with a decimal point. */
export interface Cell {
  readonly text: string;
  readonly column: number;
}

/** Something that a spreadsheet does to a line, such as writing a decimal comma. */
export interface Habit {
  readonly code: Code;
  readonly column: number;
  readonly cause: string;
}

/** A line's tokens, and the habits that were undone to get them. Each kind of habit is listed once. */
export interface Cells {
  readonly cells: readonly Cell[];
  readonly habits: readonly Habit[];
}

const DECIMAL_COMMA = /^[+-]?\d*,\d+([ed][+-]?\d+)?$/i;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
const QUOTED_NUMBER = /"\s*[+-]?[\d.]*(,[\d.]+)+([ed][+-]?\d+)?\s*"/gi;
const EMPTY_CELL = /(?<=[^\s,;])\s*[,;]\s*[,;]/;
const DECIMAL_POINT = /\d\.|\.\d/;
const TOKEN = /[^\s,;]+/g;
/** Stands for a comma that is part of a number while the line is split. Cleaning has removed every NUL. */
const INNER_COMMA = "\0";

/** Splits lines that may have passed through a spreadsheet, in any locale. */
export class CellSplitter {
  /** Once a comma has been a decimal mark, a line that is only `0,5` is one number and not two. */
  sawDecimalComma = false;

  constructor(readonly decimalMark?: DecimalMark) {}

  split(content: string): Cells {
    const { text, habits } = this.#findSeparators(content);
    const lineHasPoint = DECIMAL_POINT.test(text);
    const cells: Cell[] = [];
    for (const match of text.matchAll(TOKEN)) {
      const column = match.index + 1;
      const written = match[0].replaceAll(INNER_COMMA, ",");
      const { plain, code } = this.#respell(written, lineHasPoint);
      cells.push({ text: plain, column });
      if (!code || habits.some((habit) => habit.code === code)) continue;
      const cause = code === "ambiguous-comma"
        ? `The comma in ${quote(written)} may mark decimals or thousands`
        : `${quote(written)} was read as ${plain}`;
      habits.push({ code, column, cause });
    }
    return { cells, habits };
  }

  /** Gives the line with no quotes, and with `INNER_COMMA` for each comma that is not a separator. */
  #findSeparators(content: string): { text: string; habits: Habit[] } {
    if (!/[,;"]/.test(content)) return { text: content, habits: [] };
    const marked = content.replace(QUOTED_NUMBER, markInnerCommas);
    const unquoted = marked.replaceAll('"', " ");
    const end = endOfLastCell(unquoted);
    const trimmed = unquoted.slice(0, end);
    const text = this.#commasAreInNumbers(trimmed) ? markInnerCommas(trimmed) : trimmed;

    const habits: Habit[] = [];
    const trailing = unquoted.slice(end).search(/[,;]/);
    const separators = [marked.search(/[;"]/), text.indexOf(","), trailing < 0 ? -1 : end + trailing];
    const separator = separators.find((index) => index >= 0);
    if (separator !== undefined) {
      const cause = "Commas, semicolons or quotes were read as separators";
      habits.push({ code: "separator", column: separator + 1, cause });
    }
    const emptyCell = text.search(EMPTY_CELL);
    if (emptyCell >= 0) {
      const cause = "A cell between two numbers is empty";
      habits.push({ code: "empty-cell", column: emptyCell + 1, cause });
    }
    return { text, habits };
  }

  #commasAreInNumbers(text: string): boolean {
    if (!text.includes(",")) return false;
    if (text.includes(";")) return true;
    const words = text.trim().split(/\s+/);
    if (words.length === 1 && !this.sawDecimalComma) return false;
    const patterns = this.decimalMark === "."
      ? [GROUPED_BY_COMMAS]
      : [DECIMAL_COMMA, GROUPED_BY_COMMAS, GROUPED_BY_POINTS];
    return words
      .filter((word) => word.includes(","))
      .every((word) => patterns.some((pattern) => pattern.test(word)));
  }

  /** The token as a plain number. `code` names the habit that was undone, if there was one. */
  #respell(written: string, lineHasPoint: boolean): { plain: string; code?: Code } {
    const mark = this.decimalMark;
    if (mark === "," && GROUPED_BY_POINTS.test(written)) {
      return { plain: written.replaceAll(".", "").replace(",", "."), code: "digit-grouping" };
    }
    if (!written.includes(",")) return { plain: written };

    const mayBeGrouped = GROUPED_BY_COMMAS.test(written);
    if (mark === "." && mayBeGrouped) {
      return { plain: written.replaceAll(",", ""), code: "digit-grouping" };
    }
    const mayBeDecimal = DECIMAL_COMMA.test(written);
    const commaIsDecimalMark = mark ? mark === "," : !lineHasPoint;
    if (mayBeDecimal && commaIsDecimalMark) {
      this.sawDecimalComma = true;
      return { plain: written.replace(",", "."), code: "decimal-comma" };
    }
    if (!mark && (mayBeDecimal || mayBeGrouped || GROUPED_BY_POINTS.test(written))) {
      return { plain: written.replace(/[.,]/g, ""), code: "ambiguous-comma" };
    }
    return { plain: written };
  }
}

function markInnerCommas(text: string): string {
  return text.replaceAll(",", INNER_COMMA);
}

/** The length of a line without the blanks and the empty cells at its end. */
function endOfLastCell(text: string): number {
  let end = text.length;
  while (end > 0 && " \t,;".includes(text[end - 1])) end--;
  return end;
}

/** Reports the habits of a line that is to be used. Those of a line of prose do not matter. */
export function reportHabits(habits: readonly Habit[], line: number, diagnostics: Diagnostics): void {
  for (const { code, column, cause } of habits) diagnostics.report(code, { line, column }, cause);
}
