// A comment such as "freq reS11 imS11" names the columns. The format's rules win over it, but a conflict is reported.
import { hasHeadingWord, hasOnlyHeadingWords } from "../../network/heading_words.ts";
import type { Format } from "../../network/types.ts";
import type { Diagnostics } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import type { PlacedComment } from "./placed_comment.ts";

const LONGEST_HEADING = 2000;
/** Such as `S21`, `S(2,1)` or `S[2_1]`. */
const ENTRY = /[SYZHG][([]?(\d)[,_]?(\d)(?!\d)[)\]]?/gi;
const FIRST_ENTRY = /[SYZHG][([]?1[,_]?1/i;
/** Xyce centres each name in a wide column. Other programs start at the margin, or write `freq`. */
const XYCE_HEADING = /^\s+Freq\s+(Re|mag|magdb)[YZ]11\s+(Im|ang)[YZ]11\b/;

/** Whether a comment could be a heading at all. This test is cheap enough for every comment. */
export function couldBeHeading(text: string): boolean {
  return text.length <= LONGEST_HEADING && FIRST_ENTRY.test(text);
}

/** Whether a comment holds only the names of columns. */
export function isColumnHeading(text: string): boolean {
  if (text.length > LONGEST_HEADING || text.search(ENTRY) < 0) return false;
  const otherWords = text.replace(ENTRY, " ");
  return hasHeadingWord(otherWords) && hasOnlyHeadingWords(otherWords);
}

/** Warns of each way in which the names of columns in a comment disagree with the format. */
export function checkColumnHeading(heading: PlacedComment, layout: Layout, diagnostics: Diagnostics): void {
  const { text } = heading;
  const conflicts = [orderConflict(text, layout)];
  if (isColumnHeading(text)) {
    conflicts.push(unitConflict(text, layout), angleConflict(text), formatConflict(text, layout));
  }
  for (const conflict of conflicts) {
    if (conflict) diagnostics.report("column-heading", heading, `This heading ${conflict}`);
  }
}

function orderConflict(text: string, { ports, matrix, columnFirst, options }: Layout): string | undefined {
  if (ports === 1 || matrix !== "full") return undefined;
  const entries = new Set([...text.matchAll(ENTRY)].map(([, row, column]) => row + column));
  // Prose may mention a few entries in any order.
  if (entries.size !== ports * ports && !isColumnHeading(text)) return undefined;

  const [first, second] = entries;
  const rightSecond = columnFirst ? "21" : "12";
  const wrongSecond = columnFirst ? "12" : "21";
  if (first !== "11" || second !== wrongSecond) return undefined;
  const { parameter } = options;
  return `puts ${parameter}${second} second, but in this file's format the second entry is ${parameter}${rightSecond}`;
}

function unitConflict(text: string, { options }: Layout): string | undefined {
  const unit = /[kmg]?hz/i.exec(text)?.[0];
  if (!unit || unit.toLowerCase() === options.frequencyUnit.toLowerCase()) return undefined;
  return `gives frequencies in ${unit}, but the option line says ${options.frequencyUnit}`;
}

function angleConflict(text: string): string | undefined {
  if (!/rad/i.test(text)) return undefined;
  return "gives angles in radians, but every angle in the format is in degrees";
}

function formatConflict(text: string, { options }: Layout): string | undefined {
  const format = namedFormat(text);
  if (!format || format === options.format) return undefined;
  return `names ${format} columns, but the option line says ${options.format}`;
}

/** The format that a heading names, if it names DB or RI. */
function namedFormat(text: string): Format | undefined {
  // The "re" in "freq" is not a real part.
  const words = text.replace(/freq(uency)?/gi, "");
  if (/db/i.test(words)) return "DB";
  if (/re/i.test(words) && /im/i.test(words)) return "RI";
  return undefined;
}

/** Warns if Y or Z was read as normalized, but has the heading of a simulator that does not normalize. */
export function checkSimulatorHeading(heading: PlacedComment, layout: Layout, diagnostics: Diagnostics): void {
  const { valuesNormalized, storageGiven, references } = layout;
  const { parameter } = layout.options;
  const wasScaled = valuesNormalized && parameter !== "S" && references.some((ohms) => ohms !== 1);
  if (!wasScaled || storageGiven || !XYCE_HEADING.test(heading.text)) return;
  const cause = `This heading is like that of Xyce, which does not normalize ${parameter}; ` +
    "the values were taken as normalized to R, as version 1 requires";
  diagnostics.report("simulator-heading", heading, cause);
}
