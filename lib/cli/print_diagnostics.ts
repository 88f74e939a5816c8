import { printable } from "../messages/escape.ts";
import { formatPlace } from "../messages/warnings.ts";
import { inCommand } from "../messages/phrase.ts";
import type { ByteSource } from "../touchstone/byte_source.ts";
import { causeOf, type Diagnostic, remedyOf } from "../touchstone/diagnostics.ts";
import { findLineEnd, LineBuffer } from "../touchstone/text/line_buffer.ts";
import { decodeLine, Transcoder } from "../touchstone/text/transcoder.ts";
import { type Stream } from "./terminal.ts";

const BEFORE_CARET = 70, AFTER_CARET = 40;
/** Past this, a line is not worth holding in order to quote it. */
const LONGEST_QUOTED = 1 << 22;

/** Reads the file again, as far as the last of the wanted lines. */
function fetchLines(source: ByteSource, wanted: ReadonlySet<number>): Map<number, string> {
  const found = new Map<number, string>();
  let line = 0;
  const buffer: LineBuffer = new LineBuffer((start) => {
    const end = findLineEnd(buffer.bytes, start);
    if (wanted.has(++line)) found.set(line, decodeLine(buffer.bytes.subarray(start, end)));
    return end;
  });
  const transcoder = new Transcoder((chunk) => buffer.push(chunk));
  for (const chunk of source.chunks()) {
    transcoder.push(chunk);
    if (found.size === wanted.size || buffer.open.length > LONGEST_QUOTED) return found;
  }
  transcoder.finish();
  buffer.finish();
  return found;
}

/** Prints each diagnostic as a compiler does: its place and cause, the line with a caret, and the remedy. */
export function printDiagnostics(
  stream: Stream,
  source: ByteSource,
  diagnostics: readonly Diagnostic[],
): void {
  if (diagnostics.length === 0) return;
  const lines = fetchLines(source, new Set(diagnostics.map(({ line }) => line)));
  for (const diagnostic of diagnostics) {
    const { severity, code, line, column } = diagnostic,
      text = lines.get(line),
      gutter = " ".repeat(String(line).length + 1);
    const cause = printable(inCommand(causeOf(diagnostic)));
    stream.line(
      `${stream.paint("place", formatPlace(diagnostic))}${stream.paint(severity, severity)}: ${cause} [${code}]`,
    );
    if (text !== undefined) {
      const start = Math.max(0, column - 1 - BEFORE_CARET),
        end = Math.max(column - 1 + AFTER_CARET, BEFORE_CARET + AFTER_CARET);
      const before = (start > 0 ? "…" : "") + printable(text.slice(start, column - 1));
      stream.line(` ${line} | ${before}${printable(text.slice(column - 1, end))}${text.length > end ? "…" : ""}`);
      stream.line(`${gutter} | ${" ".repeat([...before].length)}${stream.paint(severity, "^")}`);
    }
    stream.line(`${gutter} = ${stream.paint("remedy", inCommand(remedyOf(diagnostic)))}`);
  }
}
