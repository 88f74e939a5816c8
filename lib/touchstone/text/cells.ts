import { quote } from "../../messages/escape.ts";
import type { Code } from "../codes.ts";
import type { Diagnostics } from "../diagnostics.ts";

/** One token of a line, with any number in it spelt with a decimal point. */
export interface Cell {
  readonly text: string;
  readonly column: number;
}

/** A line's tokens, and the habits of a spreadsheet that were undone to get them. */
export interface Cells {
  readonly cells: readonly Cell[];
  readonly habits: readonly { readonly code: Code; readonly column: number; readonly cause: string }[];
}

const DECIMAL_COMMA = /^[+-]?\d*,\d+([ed][+-]?\d+)?$/i;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/;
const QUOTED_NUMBER = /"\s*[+-]?[\d.]*(,[\d.]+)+([ed][+-]?\d+)?\s*"/gi;
/** Stands for a comma that is part of a number while the line is split. Cleaning has removed every NUL. */
const INNER_COMMA = "\0";

/** Splits lines that may have passed through a spreadsheet, in any locale. */
export class CellSplitter {
  /** Once a comma has been a decimal mark, a line with one number such as `0,5` is not two. */
  sawDecimalComma = false;

  constructor(readonly decimalMark?: "." | ",") {}

  split(content: string): Cells {
    const habits: Cells["habits"][number][] = [];
    const note = (code: Code, index: number, cause: string) => {
      if (index >= 0 && !habits.some((habit) => habit.code === code)) habits.push({ code, column: index + 1, cause });
    };
    let text = content.replace(QUOTED_NUMBER, (cell) => cell.replaceAll(",", INNER_COMMA));
    const separator = text.search(/[;"]/);
    text = text.replaceAll('"', " ");
    let end = text.length;
    while (end > 0 && " \t,;".includes(text[end - 1])) end--;
    const trailing = text.slice(end).search(/[,;]/);
    text = text.slice(0, end);
    if (text.includes(",") && this.#commasAreInNumbers(text)) text = text.replaceAll(",", INNER_COMMA);
    const first = [separator, text.indexOf(","), trailing < 0 ? -1 : end + trailing].find((index) => index >= 0);
    note("separator", first ?? -1, "Commas, semicolons or quotes were read as separators");
    note("empty-cell", text.search(/(?<=[^\s,;])\s*[,;]\s*[,;]/), "A cell between two numbers is empty");

    const hasPoint = /\d\.|\.\d/.test(text), cells: Cell[] = [];
    for (const { 0: token, index } of text.matchAll(/[^\s,;]+/g)) {
      const written = token.replaceAll(INNER_COMMA, ",");
      const { plain, habit } = this.#respell(written, hasPoint);
      if (habit === "ambiguous-comma") {
        note(habit, index, `The comma in ${quote(written)} may mark decimals or thousands`);
      } else if (habit) note(habit, index, `${quote(written)} was read as ${plain}`);
      cells.push({ text: plain, column: index + 1 });
    }
    return { cells, habits };
  }

  #commasAreInNumbers(text: string): boolean {
    if (text.includes(";")) return true;
    const words = text.trim().split(/\s+/);
    if (words.length === 1 && !this.sawDecimalComma) return false;
    const patterns = this.decimalMark === "."
      ? [GROUPED_BY_COMMAS]
      : [DECIMAL_COMMA, GROUPED_BY_COMMAS, GROUPED_BY_POINTS];
    return words.every((word) => !word.includes(",") || patterns.some((pattern) => pattern.test(word)));
  }

  #respell(written: string, lineHasPoint: boolean): { plain: string; habit?: Code } {
    const mark = this.decimalMark;
    if (mark === "," && GROUPED_BY_POINTS.test(written)) {
      return { plain: written.replaceAll(".", "").replace(",", "."), habit: "digit-grouping" };
    }
    if (!written.includes(",")) return { plain: written };
    const grouped = GROUPED_BY_COMMAS.test(written), decimal = DECIMAL_COMMA.test(written);
    if (mark === "." && grouped) return { plain: written.replaceAll(",", ""), habit: "digit-grouping" };
    if (decimal && (mark === "," || (!mark && !lineHasPoint))) {
      this.sawDecimalComma = true;
      return { plain: written.replace(",", "."), habit: "decimal-comma" };
    }
    const ambiguous = !mark && (decimal || grouped || GROUPED_BY_POINTS.test(written));
    return ambiguous ? { plain: written.replace(/[.,]/g, ""), habit: "ambiguous-comma" } : { plain: written };
  }
}

/** Reports the habits of a line that is to be used; those of a line of prose do not matter. */
export function reportHabits({ habits }: Cells, line: number, diagnostics: Diagnostics): void {
  for (const { code, column, cause } of habits) diagnostics.report(code, { line, column }, cause);
}
