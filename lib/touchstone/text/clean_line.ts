import type { Diagnostics } from "../diagnostics.ts";

/** A line as its content, in which each character keeps its column, and its comment. */
interface CleanLine {
  readonly content: string;
  readonly comment?: string;
}

const ILLEGAL_CHARACTER = /[^\t -~]/u;
/** White space, invisible marks, the end-of-file mark of DOS, and NUL. */
// deno-lint-ignore no-control-regex
const BLANKS = /[\s\u200b-\u200f\u2060\x1a\0]/g;
const MINUS_SIGNS = /[\u2010-\u2015\u2212\ufe63\uff0d]/g;

/**
 * Reports the first character of `text` that the format forbids, and returns whether all are allowed.
 * `text` starts at `column`.
 */
export function checkCharacters(text: string, line: number, column: number, diagnostics: Diagnostics): boolean {
  const found = ILLEGAL_CHARACTER.exec(text);
  if (!found) return true;
  const hex = found[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const place = { line, column: column + found.index };
  diagnostics.report("illegal-character", place, `The character U+${hex} is not allowed`);
  return false;
}

/** Splits off the comment, and undoes what editors and word processors do to the rest. */
export function cleanLine(text: string, line: number, diagnostics: Diagnostics): CleanLine {
  const parts = splitOffComment(text);
  if (checkCharacters(text, line, 1, diagnostics)) return parts;

  const { content, comment } = parts;
  const minus = content.search(MINUS_SIGNS);
  if (minus >= 0) {
    const cause = "A typographic dash was read as a minus sign";
    diagnostics.report("typographic-minus", { line, column: minus + 1 }, cause);
  }
  const nul = content.indexOf("\0");
  if (nul >= 0) {
    diagnostics.report("nul-byte", { line, column: nul + 1 }, "NUL bytes were read as blanks");
  }
  return { content: content.replace(MINUS_SIGNS, "-").replace(BLANKS, " "), comment };
}

function splitOffComment(text: string): CleanLine {
  const mark = text.indexOf("!");
  if (mark < 0) return { content: text };
  const content = text.slice(0, mark);
  const comment = text.slice(mark + 1);
  if (content.trim() !== '"') return { content, comment };
  // A spreadsheet puts quotes round a comment that holds its separator, and doubles those inside.
  return { content, comment: comment.replace(/"[\s,;]*$/, "").replaceAll('""', '"') };
}
