import { escapeCodePoint } from "../../messages/escape.ts";

/** Any character but a tab or printable ASCII, and a backslash that would be read as the start of an escape. */
const NEEDS_ESCAPE = /[^\t -~]|\\(?=u\{)/gu;
/** From `\u{0}` to `\u{10ffff}`. */
const ESCAPE = /\\u\{(10[\da-f]{4}|[\da-f]{1,5})\}/g;

/** A file may hold only ASCII, so any other character is written as its code point: `\u{b5}` for µ. */
export function toAscii(text: string): string {
  return text.replace(NEEDS_ESCAPE, escapeCodePoint);
}

/** Undoes {@linkcode toAscii}. */
export function fromAscii(text: string): string {
  if (!text.includes("\\u{")) return text;
  return text.replace(ESCAPE, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
}
