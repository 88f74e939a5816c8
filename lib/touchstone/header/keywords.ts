import { quote } from "../../messages/escape.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";

/** Rules K5 to K16. */
const KEYWORDS = [
  "Version",
  "Number of Ports",
  "Two-Port Data Order",
  "Number of Frequencies",
  "Number of Noise Frequencies",
  "Reference",
  "Matrix Format",
  "Mixed-Mode Order",
  "Begin Information",
  "End Information",
  "Network Data",
  "Noise Data",
  "End",
] as const;

export type Keyword = typeof KEYWORDS[number];

/** Other names that programs give to keywords. Each can mean nothing else. */
const ALIASES: Partial<Record<Keyword, readonly string[]>> = {
  "Number of Ports": ["Number of Port", "Number Ports"],
  "Two-Port Data Order": ["Two-Port Order", "Two-Ports Order", "Two-Ports Data Order", "Data Order"],
  "Number of Frequencies": ["Number of Frequency", "Number of Frequency Points", "Number Frequencies"],
  "Number of Noise Frequencies": ["Number of Noise Frequency", "Number of Noise Frequency Points"],
  "Mixed-Mode Order": ["Mixed-Mode Data Order"],
};

/** A line that begins with something in square brackets. */
export interface KeywordLine extends Place {
  readonly keyword?: Keyword;
  /** With its brackets, as the file has it. */
  readonly written: string;
  /** The line with all but the argument blanked out, so that columns hold. */
  readonly argument: string;
}

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "").replace(/^2port/, "twoport");

const KEYWORD_BY_LETTERS = new Map<string, Keyword>(
  KEYWORDS.flatMap((keyword) => [keyword, ...ALIASES[keyword] ?? []].map((name) => [letters(name), keyword] as const)),
);

export function parseKeywordLine(content: string, line: number): KeywordLine {
  const open = content.indexOf("["), close = content.indexOf("]"), end = close < open ? content.length : close + 1;
  const written = content.slice(open, end), name = letters(written);
  const keyword = close < open ? undefined : KEYWORD_BY_LETTERS.get(name);
  return { line, column: open + 1, keyword, written, argument: " ".repeat(end) + content.slice(end) };
}

/** Rules K1, K2 and K4. */
export function checkKeywordForm(found: KeywordLine, diagnostics: Diagnostics): void {
  const { keyword, written, column, argument, line } = found, after = column - 1 + written.length;
  if (column > 1) diagnostics.report("keyword-indented", found, `[${keyword}] does not start in column 1`);
  if (written.toLowerCase() !== `[${keyword}]`.toLowerCase()) {
    diagnostics.report("keyword-spelling", found, `${quote(written)} was read as [${keyword}]`);
  }
  if (/\S/.test(argument[after] ?? "")) {
    diagnostics.report("keyword-spelling", { line, column: after + 1 }, `A blank must follow [${keyword}]`);
  }
}

/** Whether an unknown keyword may be a misspelling or an extension that changes what the numbers mean. */
export const mayChangeMeaning = ({ written }: KeywordLine): boolean =>
  /^\[\W*(v.{4,6}n|r.{5,8}nces?)\b|ref|imped|matr|format|mix|mode\b|order|sparse|binary|pole|residue|numb|nois|^[^\]]*$/i
    .test(written);
