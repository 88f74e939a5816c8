import { open, stat } from "node:fs/promises";
import { formatOfName } from "./formats.ts";

/** How much of the file is read. It is enough for the comments of a model with thousands of ports. */
const HEAD_BYTES = 1 << 20;
/** The reader skips titles and headings. A file that starts with more lines of them is taken for ordinary text. */
const MOST_PROSE_LINES = 100;

/** How each of our other outputs starts. It may quote Touchstone text, or resemble it by chance. */
// deno-lint-ignore no-control-regex
const OTHER_FORMAT = /^\s*(<[!?a-z]|\{|\[\s*[{\]]|PAR1|ARROW1|%PDF-|PNG\r\n\x1a)/i;
const KEYWORD = /^\[(version|number of ports|network data)\]/i;
const OPTION_LINE = /^#\s*(([kmgt]?hz|[syzhg]|ri|ma|db|r\s*[\d.]*)(\s|$)|$)/i;
const STARTS_WITH_NUMBER = /^[+.]?\d/;
const NUMBER = /^[+-]?(\d+([.,]\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
/** What a spreadsheet leaves round the words. */
const QUOTES_AND_SEPARATORS = /[",;]/g;

/**
 * Whether a file exists and seems to be Touchstone, by its name or by its first lines. The parser is not asked, because
 * a measurement that it would refuse is still worth keeping.
 */
export async function holdsTouchstone(path: string): Promise<boolean> {
  const status = await stat(path).catch(() => undefined);
  if (!status?.isFile() || status.size === 0) return false;
  const head = await readHead(path).catch(() => "");
  if (OTHER_FORMAT.test(head)) return false;
  return formatOfName(path) === "Touchstone" || startsAsTouchstone(head);
}

/** The ASCII characters at the start of a file. Dropping all other bytes makes UTF-16 read like UTF-8. */
async function readHead(path: string): Promise<string> {
  const file = await open(path, "r");
  try {
    const bytes = new Uint8Array(HEAD_BYTES);
    const { bytesRead } = await file.read(bytes, 0, HEAD_BYTES, 0);
    const ascii = bytes.subarray(0, bytesRead).filter((byte) => byte > 0 && byte < 128);
    return new TextDecoder().decode(ascii);
  } finally {
    await file.close();
  }
}

function startsAsTouchstone(head: string): boolean {
  const lines = head.split(/[\r\n]+/)
    .map(withoutComment)
    .filter((line) => withoutSeparators(line) !== "")
    .slice(0, MOST_PROSE_LINES);
  const plainLines = lines.map(withoutSeparators);
  if (plainLines.some((line) => KEYWORD.test(line))) return true;

  const optionLineIndex = plainLines.findIndex((line) => OPTION_LINE.test(line));
  if (optionLineIndex < 0) return lines.length > 0 && isPoint(lines[0]);
  const linesAfter = plainLines.slice(optionLineIndex + 1);
  return linesAfter.some((line) => STARTS_WITH_NUMBER.test(line));
}

const withoutComment = (line: string): string => line.split("!")[0].trim();
const withoutSeparators = (line: string): string => line.replace(QUOTES_AND_SEPARATORS, " ").trim();

/** Whether a line is a frequency followed by pairs of numbers. A file with no option line starts like this. */
function isPoint(line: string): boolean {
  const words = line.split(/\s+/);
  return words.length >= 3 && words.length % 2 === 1 && words.every((word) => NUMBER.test(word));
}
