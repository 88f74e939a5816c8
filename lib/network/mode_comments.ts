// Recognizes comments that say that data is mixed-mode. They become false when the data is made single-ended.
import { hasOnlyHeadingWords } from "./heading_words.ts";
import type { Mode } from "./modes.ts";

/** A comment that says "mixed mode" and no more. Prose about mixed mode is common in single-ended files. */
const LABEL = /^\W*mixed[-_. ]?mode([-_. ]+(data|(s[- ]?)?param(eter)?s?|matrix|format))?(\W+(yes|true|on|1))?\W*$/i;
/** The start of `UserPortDefinitions,D1,D2,C1,C2`. */
const PORT_LIST = /^\W*(?:user ?)?port[ _]?(?:definitions?|order)\W+(?=[SDC]\d)/i;
const LISTED_MODE = /\b([SDC])(\d+)\b/g;
/** The start of `[Mixed-Mode Order] D1,2 C1,2`. */
export const MODE_ORDER_KEYWORD = /^\W*mixed[- ]?mode order\W+(?=[SDC]\d)/i;
/** Such as `Sdd21`. */
const MODAL_ENTRY = /[SYZ]_?([dcs])([dcs])_?(\d)[,_]?(\d)(?!\d)/gi;
/** Such as `S21`. */
const PLAIN_ENTRY = /\b[SYZ]\d\d\b/i;
/** No list of modes or of columns is longer. */
const LONGEST_COMMENT = 10_000;

/** One row of a mixed-mode matrix, as an instrument names it: D1 is the differential mode of its first pair. */
export interface LogicalMode {
  readonly kind: Mode["kind"];
  readonly port: number;
}

/** The mixed-mode entries that a comment names, in the form "DD21". A formula that also has S21 in it names none. */
export function modalEntriesIn(text: string): string[] {
  if (PLAIN_ENTRY.test(text)) return [];
  return [...text.matchAll(MODAL_ENTRY)].map((match) => match.slice(1).join("").toUpperCase());
}

/** Whether the comments together name all the entries of a mixed-mode matrix. */
export function nameEveryEntry(comments: readonly string[], ports: number): boolean {
  return new Set(comments.flatMap(modalEntriesIn)).size === ports * ports;
}

/** The rows that a list such as `UserPortDefinitions,D1,D2,C1,C2` gives. Any other comment gives none. */
export function listedModes(text: string): LogicalMode[] {
  const label = PORT_LIST.exec(text);
  if (!label) return [];
  const list = text.slice(label[0].length).toUpperCase();
  const modes = [...list.matchAll(LISTED_MODE)].map(([, kind, port]) => ({
    kind: kind as Mode["kind"],
    port: Number(port),
  }));
  return modes.some(({ kind }) => kind === "D") ? modes : [];
}

/** The comments that say that data of this many ports is mixed-mode. */
export function findModeComments(comments: readonly string[], ports: number): Set<string> {
  const candidates = comments.filter((text) => text.length <= LONGEST_COMMENT);
  const everyEntryIsNamed = nameEveryEntry(candidates, ports);

  function declaresModes(text: string): boolean {
    const entries = modalEntriesIn(text);
    if (entries.length > 0 && everyEntryIsNamed) return true;
    if (ports === 1) return false;
    // A heading of columns may name only the first row.
    if (entries.length >= ports) return hasOnlyHeadingWords(text.replace(MODAL_ENTRY, " "));
    return LABEL.test(text) || MODE_ORDER_KEYWORD.test(text) || listedModes(text).length > 0;
  }
  return new Set(candidates.filter(declaresModes));
}

/** The comments that stay true when mixed-mode data is made single-ended. */
export function withoutModeComments(comments: readonly string[], ports: number): string[] {
  const outdated = findModeComments(comments, ports);
  return comments.filter((text) => !outdated.has(text));
}
