/** The words that a heading of columns puts round the names of entries. */
const HEADING_WORD =
  /frequency|freq|[kmg]?hz|real|imag|magnitude|mag|angle|ang|phase|deg|rad|arg|db|re|im|ma|ri|\bf\b/gi;

/** Whether a text has a word such as "freq", "mag" or "dB". */
export function hasHeadingWord(text: string): boolean {
  return text.search(HEADING_WORD) >= 0;
}

/** Whether a text has no other words than those. */
export function hasOnlyHeadingWords(text: string): boolean {
  return !/[a-z\d]/i.test(text.replace(HEADING_WORD, ""));
}
