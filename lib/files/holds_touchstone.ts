import { open, stat } from "node:fs/promises";
import { formatOfName } from "./formats.ts";

/** Room for the comments of a model with thousands of ports. */
const HEAD_BYTES = 1 << 20;
/** The reader passes over titles and headings. A file with more lines of prose than this is a text. */
const MOST_PROSE_LINES = 100;

/** How SVG, HTML, JSON, Parquet and Arrow start. A page may well quote a Touchstone file. */
const OTHER_FORMAT = /^\s*(<[!?a-z]|\{|\[\s*[{\]]|PAR1|ARROW1)/i;
const KEYWORD = /^\[(version|number of ports|network data)\]/i;
const OPTION_LINE = /^#\s*(([kmgt]?hz|[syzhg]|ri|ma|db|r\s*[\d.]*)(\s|$)|$)/i;
const NUMBER = /^[+-]?(\d+([.,]\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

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

/** The ASCII in the start of a file, which is the same in UTF-8 and UTF-16. */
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
    .map((line) => line.split("!")[0].trim())
    .filter((line) => /[^\s",;]/.test(line))
    .slice(0, MOST_PROSE_LINES);
  // A spreadsheet leaves quotes and separators round the words.
  const plainLines = lines.map((line) => line.replace(/[",;]/g, " ").trim());
  if (plainLines.some((line) => KEYWORD.test(line))) return true;

  const optionLine = plainLines.findIndex((line) => OPTION_LINE.test(line));
  if (optionLine >= 0) return plainLines.slice(optionLine + 1).some((line) => /^[+.]?\d/.test(line));
  return lines.length > 0 && isPoint(lines[0]);
}

/** A frequency and pairs of numbers, as a file with no option line starts. */
function isPoint(line: string): boolean {
  const words = line.split(/\s+/);
  return words.length >= 3 && words.length % 2 === 1 && words.every((word) => NUMBER.test(word));
}
