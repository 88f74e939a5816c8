import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import type { PlacedComment } from "./placed_comment.ts";

const ENTRY = /[SYZHG][([]?(\d)[,_]?(\d)(?!\d)[)\]]?/gi;
const HEADING_WORD =
  /frequency|freq|[kmg]?hz|real|imag|magnitude|mag|angle|ang|phase|deg|rad|arg|db|re|im|ma|ri|\bf\b/gi;
/** Xyce centres each name in a wide column. Other programs start at the margin, or write `freq`. */
const XYCE_HEADING = /^\s+Freq\s+(Re|mag|magdb)[YZ]11\s+(Im|ang)[YZ]11\b/;

/** Whether a text has no words but those that a heading puts round the names of entries. */
export function hasOnlyHeadingWords(text: string): boolean {
  return !/[a-z\d]/i.test(text.replace(HEADING_WORD, ""));
}

/** Whether a comment is nothing but the names of columns. Such a one would be false of the data once converted. */
export function isColumnHeading(text: string): boolean {
  if (text.length > 2000 || text.search(ENTRY) < 0) return false;
  const words = text.replace(ENTRY, " ");
  return words.search(HEADING_WORD) >= 0 && hasOnlyHeadingWords(words);
}

/** Warns if the names of columns in a comment go against the format, which wins. */
export function checkColumnHeading(text: string, place: Place, layout: Layout, diagnostics: Diagnostics): void {
  const { ports, matrix, columnFirst, options } = layout;
  const entries = [...new Set([...text.matchAll(ENTRY)].map(([, row, col]) => row + col))];
  const report = (says: string, rule: string) =>
    diagnostics.report("column-heading", place, `This heading ${says}, but ${rule}`);
  const [first, second] = columnFirst ? ["21", "12"] : ["12", "21"], isHeading = isColumnHeading(text);
  const listsAll = entries.length === ports * ports || isHeading;
  if (ports > 1 && matrix === "full" && listsAll && entries[0] === "11" && entries[1] === second) {
    const name = options.parameter;
    report(`puts ${name}${second} second`, `in this file's format the second entry is ${name}${first}`);
  }
  if (!isHeading) return;
  const unit = /[kmg]?hz/i.exec(text)?.[0];
  if (unit && unit.toLowerCase() !== options.frequencyUnit.toLowerCase()) {
    report(`gives frequencies in ${unit}`, `the option line says ${options.frequencyUnit}`);
  }
  if (/rad/i.test(text)) report("gives angles in radians", "every angle in the format is in degrees");
  const words = text.replace(/freq(uency)?/gi, "");
  const format = /db/i.test(words) ? "DB" : /re/i.test(words) && /im/i.test(words) ? "RI" : undefined;
  if (format && format !== options.format) report(`names ${format} columns`, `the option line says ${options.format}`);
}

/** Warns if Y or Z was un-normalized by the format's rule, and has the heading of a simulator that ignores the rule. */
export function checkSimulatorHeading(heading: PlacedComment, layout: Layout, diagnostics: Diagnostics): void {
  const { options: { parameter }, valuesNormalized, storageGiven, references } = layout;
  const wasScaled = valuesNormalized && parameter !== "S" && references.some((ohms) => ohms !== 1);
  if (!wasScaled || storageGiven || !XYCE_HEADING.test(heading.text)) return;
  const cause = `This heading is like that of Xyce, which does not normalize ${parameter}; ` +
    "the values were taken as normalized to R, as version 1 requires";
  diagnostics.report("simulator-heading", heading, cause);
}

/** Whether a comment could be a heading at all; cheap enough for every comment. */
export const namesEntries = (text: string): boolean => text.length <= 2000 && /[SYZHG][([]?1[,_]?1/i.test(text);
