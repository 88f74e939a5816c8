// Where a line of text may break: at a space, but not inside a value such as `Z = 14 − j9 Ω`.
import { shorten } from "../messages/escape.ts";

/** A sign that stands between two parts of one value. */
const SIGN = /^[+−=×∠]$/;
/** A unit, perhaps with a prefix before it and punctuation after it. */
const UNIT = /^([fpnµmkMGT]?(Hz|Bd|[sΩSHFm])|dB[ΩS]?|%)[).,:;]*$/;

/** The parts of a text between the spaces at which a line may break. */
export function unbreakableParts(text: string): string[] {
  const words = text.split(" ");
  const parts: string[] = [];
  for (const [position, word] of words.entries()) {
    const isJoined = position > 0 && belongTogether(words[position - 1], word);
    parts.push(isJoined ? `${parts.pop()} ${word}` : word);
  }
  return parts;
}

function belongTogether(first: string, second: string): boolean {
  return SIGN.test(first) || SIGN.test(second) || (/[\d∞]$/.test(first) && UNIT.test(second));
}

/** Breaks a paragraph into lines. A value that is longer than a line is broken too, and such a word is shortened. */
export function wrap(paragraph: string, columns: number): string[] {
  const parts = unbreakableParts(paragraph).flatMap((part) => part.length > columns ? part.split(" ") : part);
  const lines: string[] = [];
  let line = "";
  for (const fullPart of parts) {
    const part = shorten(fullPart, columns);
    if (line === "") {
      line = part;
    } else if (line.length + 1 + part.length <= columns) {
      line += ` ${part}`;
    } else {
      lines.push(line);
      line = part;
    }
  }
  return [...lines, line];
}
