// Controls, line separators, the marks that reorder text, and what XML forbids.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Spells out each character that could move a cursor, end a line or start a terminal escape. A tab is a blank. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => character === "\t" ? " " : escapeCodePoint(character));
}

/** `é` as `\u{e9}`. */
export const escapeCodePoint = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Text for the content or a quoted attribute of HTML or SVG. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** Text for HTML in a notebook, where a typesetter would take `$…$` or `\(…\)` for a formula. */
export function escapeCellText(text: string): string {
  // Typesetters join plain text across comments and line breaks, but not across an element.
  return escapeMarkup(text).replace(/[$\\]/g, "<span>$&</span>");
}

/** At most `length` characters, with an ellipsis for the rest. */
export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

/** A short, printable quotation for a message. */
export const quote = (text: string): string => `"${printable(shorten(text, 48))}"`;
