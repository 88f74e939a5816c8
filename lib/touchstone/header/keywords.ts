import { quote } from "../../messages/escape.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";

/** All the keywords of the format; see "Keywords" in docs/format.md. */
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
  /** Absent if the name is unknown. */
  readonly keyword?: Keyword;
  /** The name with its brackets, as the file has it. */
  readonly written: string;
  /** The line with all but the argument blanked out, so that each character keeps its column. */
  readonly argument: string;
}

/** Signs that an unknown keyword is a misspelling, or an extension that changes what the numbers mean. */
const SIGNS_OF_MEANING: readonly RegExp[] = [
  // [Version] or [Reference] with a typo
  /^\[\W*(v.{4,6}n|r.{5,8}nces?)\b/i,
  // A part of a word that describes the data
  /ref|imped|matr|format|mix|mode\b|order|sparse|binary|pole|residue|numb|nois/i,
  // No closing bracket
  /^[^\]]*$/,
];

/** A name with only its letters and digits, in lower case, so that small differences in spelling do not count. */
function simplify(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "").replace(/^2port/, "twoport");
}

const KEYWORD_BY_SIMPLE_NAME = new Map<string, Keyword>();
for (const keyword of KEYWORDS) {
  const names = [keyword, ...ALIASES[keyword] ?? []];
  for (const name of names) KEYWORD_BY_SIMPLE_NAME.set(simplify(name), keyword);
}

/** Splits a line that has a `[` into the keyword and its argument. */
export function parseKeywordLine(content: string, line: number): KeywordLine {
  const open = content.indexOf("[");
  const close = content.indexOf("]");
  const isClosed = close > open;
  const end = isClosed ? close + 1 : content.length;
  const written = content.slice(open, end);
  return {
    line,
    column: open + 1,
    keyword: isClosed ? KEYWORD_BY_SIMPLE_NAME.get(simplify(written)) : undefined,
    written,
    argument: " ".repeat(end) + content.slice(end),
  };
}

/** A keyword starts in column 1, is spelt exactly but for case, and has a blank before its argument. */
export function checkKeywordForm(found: KeywordLine, diagnostics: Diagnostics): void {
  const { written, argument, line, column } = found;
  const proper = `[${found.keyword}]`;
  if (column > 1) diagnostics.report("keyword-indented", found, `${proper} does not start in column 1`);
  if (written.toLowerCase() !== proper.toLowerCase()) {
    diagnostics.report("keyword-spelling", found, `${quote(written)} was read as ${proper}`);
  }
  const nextColumn = column + written.length;
  if (/\S/.test(argument.charAt(nextColumn - 1))) {
    diagnostics.report("keyword-spelling", { line, column: nextColumn }, `A blank must follow ${proper}`);
  }
}

/** Whether it is unsafe to pass over an unknown keyword. */
export function mayChangeMeaning({ written }: KeywordLine): boolean {
  return SIGNS_OF_MEANING.some((sign) => sign.test(written));
}
