import type { ByteSource } from "../touchstone/byte_source.ts";
import { findLineEnd, LineBuffer } from "../touchstone/text/line_buffer.ts";
import { decodeLine, Transcoder } from "../touchstone/text/transcoder.ts";

/** The search ends at a line that is longer than this, because quoting it would take too much memory. */
const LONGEST_LINE_BYTES = 4 * 1024 * 1024;

/** The text of some lines of a file, by their numbers from 1. It reads only as far as the last of them. */
export function fetchLines(source: ByteSource, wanted: ReadonlySet<number>): Map<number, string> {
  const found = new Map<number, string>();
  let lineNumber = 0;

  function takeLine(start: number): number {
    const end = findLineEnd(buffer.bytes, start);
    lineNumber++;
    if (wanted.has(lineNumber)) found.set(lineNumber, decodeLine(buffer.bytes.subarray(start, end)));
    return end;
  }

  const buffer = new LineBuffer(takeLine);
  const transcoder = new Transcoder((chunk) => buffer.push(chunk));
  for (const chunk of source.chunks()) {
    transcoder.push(chunk);
    if (found.size === wanted.size || buffer.open.length > LONGEST_LINE_BYTES) return found;
  }
  transcoder.finish();
  buffer.finish();
  return found;
}
