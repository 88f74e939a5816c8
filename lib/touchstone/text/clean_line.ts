import type { Diagnostics } from "../diagnostics.ts";

/** A line as its content, in which each character keeps its column, and its comment. */
export interface CleanLine {
  readonly content: string;
  readonly comment?: string;
}

const ILLEGAL = /[^\t -~]/u;
// deno-lint-ignore no-control-regex
const BLANKS = /[\s\u200b-\u200f\u2060\x1a\0]/g;
const MINUS_SIGNS = /[\u2010-\u2015\u2212\ufe63\uff0d]/g;

/** Reports the first character of `text` that rule G2 forbids. `text` starts at `column`. */
export function checkCharacters(text: string, line: number, column: number, diagnostics: Diagnostics): boolean {
  const found = ILLEGAL.exec(text);
  if (!found) return true;
  const code = found[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  diagnostics.report(
    "illegal-character",
    { line, column: column + found.index },
    `The character U+${code} is not allowed`,
  );
  return false;
}

/** Splits off the comment, and undoes what editors and word processors do to the rest. */
export function cleanLine(text: string, line: number, diagnostics: Diagnostics): CleanLine {
  const mark = text.indexOf("!");
  let content = mark < 0 ? text : text.slice(0, mark), comment = mark < 0 ? undefined : text.slice(mark + 1);
  // A spreadsheet quotes a comment that holds its separator.
  if (comment !== undefined && content.trim() === '"') comment = comment.replace(/"[\s,;]*$/, "").replaceAll('""', '"');
  if (checkCharacters(text, line, 1, diagnostics)) return { content, comment };

  const minus = content.search(MINUS_SIGNS), nul = content.indexOf("\0");
  if (minus >= 0) {
    diagnostics.report("typographic-minus", { line, column: minus + 1 }, "A typographic dash was read as a minus sign");
  }
  if (nul >= 0) diagnostics.report("nul-byte", { line, column: nul + 1 }, "NUL bytes were read as blanks");
  content = content.replace(MINUS_SIGNS, "-").replace(BLANKS, " ");
  return { content, comment };
}
