import { escapeCodePoint } from "../../messages/escape.ts";

/** A file may hold only ASCII (rule G2), so any other character is written as its code point: `\u{b5}` for µ. */
export const toAscii = (text: string): string => text.replace(/[^\t -~]|\\(?=u\{)/gu, escapeCodePoint);

/** Undoes {@linkcode toAscii}. */
export function fromAscii(text: string): string {
  if (!text.includes("\\u{")) return text;
  return text.replace(/\\u\{(10[\da-f]{4}|[\da-f]{1,5})\}/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
}
