import { printable } from "../messages/escape.ts";
import { inCommand } from "../messages/phrase.ts";
import { formatPlace } from "../messages/warnings.ts";
import type { ByteSource } from "../touchstone/byte_source.ts";
import { causeOf, type Diagnostic, remedyOf } from "../touchstone/diagnostic.ts";
import { fetchLines } from "./fetch_lines.ts";
import type { Stream } from "./terminal.ts";

/** A long line is quoted only in part: this many characters, of which at most 70 are before the caret. */
const QUOTED_LENGTH = 110;
const MOST_BEFORE_CARET = 70;

/** Prints each diagnostic as a compiler does: its place and cause, the line with a caret, and the remedy. */
export function printDiagnostics(stream: Stream, source: ByteSource, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const lineNumbers = new Set(diagnostics.map(({ line }) => line));
  const lines = fetchLines(source, lineNumbers);
  for (const diagnostic of diagnostics) printDiagnostic(stream, diagnostic, lines.get(diagnostic.line));
}

function printDiagnostic(stream: Stream, diagnostic: Diagnostic, lineText: string | undefined): void {
  const { severity, code, line, column } = diagnostic;
  const place = stream.paint("place", formatPlace(diagnostic));
  const cause = printable(inCommand(causeOf(diagnostic)));
  stream.line(`${place}${stream.paint(severity, severity)}: ${cause} [${code}]`);

  const numberedMargin = ` ${line}`;
  const blankMargin = " ".repeat(numberedMargin.length);
  if (lineText !== undefined) {
    const { before, after } = quoteAround(lineText, column - 1);
    const caretIndent = " ".repeat([...before].length);
    stream.line(`${numberedMargin} | ${before}${after}`);
    stream.line(`${blankMargin} | ${caretIndent}${stream.paint(severity, "^")}`);
  }

  const remedy = inCommand(remedyOf(diagnostic));
  stream.line(`${blankMargin} = ${stream.paint("remedy", remedy)}`);
}

/** The text on each side of the index `caret`. An ellipsis marks each end that was cut. */
function quoteAround(text: string, caret: number): { before: string; after: string } {
  const start = Math.max(0, caret - MOST_BEFORE_CARET);
  const end = start + QUOTED_LENGTH;
  const before = printable(text.slice(start, caret));
  const after = printable(text.slice(caret, end));
  return {
    before: start > 0 ? `…${before}` : before,
    after: end < text.length ? `${after}…` : after,
  };
}
