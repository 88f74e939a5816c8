import { ProgressMeter } from "../messages/progress.ts";
import type { Version } from "../network/types.ts";
import type { ByteSource } from "./byte_source.ts";
import { Diagnostics, Halt, type Judge } from "./diagnostics.ts";
import { ScannedLine } from "./numbers/number_line.ts";
import type { ReadSettings } from "./read_options.ts";
import { type ParsedFile, Sections } from "./sections.ts";
import { EXCLAMATION, isDigit, isLineEnd } from "./text/bytes.ts";
import { checkCharacters, cleanLine } from "./text/clean_line.ts";
import { identifyForeignFormat } from "./text/foreign_formats.ts";
import { findLineEnd, LineBuffer } from "./text/line_buffer.ts";
import { decodeLine, Transcoder } from "./text/transcoder.ts";

/** What the parser made of a file. `file` is absent if it gave up. */
export interface Outcome {
  readonly diagnostics: Diagnostics;
  readonly version?: Version;
  readonly file?: ParsedFile;
}

/** A line of numbers that is longer than this is data, and never a title. */
const LONGEST_TITLE = 64 * 1024;
/** Repair makes a string of each token, which takes some sixty times the memory of the line. */
const REPAIR_COST = 60;
/** A token whose line has not ended yet may grow this long, whatever the limit on tokens. */
const LONGEST_OPEN_TOKEN = 1024 * 1024;
const START_OF_FILE = { line: 1, column: 1 };

/** Parses all of a source at once. */
export function parse(source: ByteSource, settings: ReadSettings, judge: Judge): Outcome {
  const parser = new Parser(settings, judge, source.size);
  try {
    for (const chunk of source.chunks()) {
      parser.push(chunk);
      if (parser.halted) break;
    }
    return parser.finish();
  } finally {
    parser.close();
  }
}

/**
 * The one parser behind the reader and the checker. Call `push` with chunks of any size, then
 * `finish`, and `close` in a `finally`.
 */
export class Parser {
  /** Whether the parser has given up, so that the rest of the file need not be read. */
  halted = false;
  readonly #diagnostics: Diagnostics;
  readonly #sections: Sections;
  readonly #buffer = new LineBuffer((start) => this.#takeLine(start));
  readonly #scanned: ScannedLine;
  readonly #transcoder = new Transcoder(
    (chunk) => this.#takeText(chunk),
    (head, encoding) => this.#takeHead(head, encoding),
  );
  readonly #meter: ProgressMeter;
  #lineNumber = 0;
  #bytesRead = 0;

  /** `size` is the length of the file in bytes, or 0 if that is not known. */
  constructor(readonly settings: ReadSettings, judge: Judge, size: number) {
    const shareRead = () => size > 0 ? this.#bytesRead / size : 0;
    const verb = judge === "reader" ? "Reading" : "Checking";
    this.#diagnostics = new Diagnostics(judge, settings.limits, settings.name);
    this.#sections = new Sections(settings, this.#diagnostics, shareRead);
    this.#scanned = new ScannedLine(this.#buffer, settings.limits.tokenBytes);
    this.#meter = new ProgressMeter(`${verb} ${settings.name ?? "text"}`, size, settings);
  }

  push(chunk: Uint8Array): void {
    this.#untilHalt(() => this.#transcoder.push(chunk));
    this.#bytesRead += chunk.length;
    this.#meter.update(this.#bytesRead);
  }

  finish(): Outcome {
    const file = this.#untilHalt(() => {
      this.#transcoder.finish();
      this.#buffer.finish();
      return this.#sections.finish({ line: Math.max(1, this.#lineNumber), column: 1 });
    });
    return { diagnostics: this.#diagnostics, version: this.#sections.version, file };
  }

  close(): void {
    this.#buffer.release();
    this.#meter.finish();
  }

  #untilHalt<T>(work: () => T): T | undefined {
    if (this.halted) return undefined;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      this.halted = true;
      return undefined;
    }
  }

  #takeHead(head: Uint8Array, encoding?: string): void {
    const foreignFormat = identifyForeignFormat(head);
    if (foreignFormat) {
      const cause = `This is not a Touchstone file, but ${foreignFormat}`;
      this.#diagnostics.halt("not-touchstone", START_OF_FILE, cause);
    }
    if (encoding) this.#diagnostics.report("encoding", START_OF_FILE, `The file ${encoding}`);
  }

  #takeText(chunk: Uint8Array): void {
    this.#buffer.push(chunk);
    this.#checkOpenLine();
  }

  /** Holds a line to the limits before it has ended, so that an endless one cannot fill the memory. */
  #checkOpenLine(): void {
    const { length, tokenLength, commentStart } = this.#buffer.open;
    const { commentBytes, tokenBytes } = this.settings.limits;
    const line = this.#lineNumber + 1;
    const inComment = commentStart >= 0;
    if (inComment && length - commentStart > commentBytes) {
      const place = { line, column: commentStart + 1 };
      this.#diagnostics.exceed("commentBytes", place, "The text of the comments");
    }
    if (!inComment && tokenLength > Math.max(tokenBytes, LONGEST_OPEN_TOKEN)) {
      const place = { line, column: length - tokenLength + 1 };
      this.#diagnostics.exceed("tokenBytes", place, "The length of this token");
    }
    this.#checkLength(length, line);
  }

  /**
   * Takes the line that begins at `start`, and returns the position of its end. A line of plain
   * numbers never becomes a string. Any other is decoded and repaired.
   */
  #takeLine(start: number): number {
    this.#lineNumber++;
    if (!this.#sections.expectsData && !this.#mayStartData(start)) {
      return this.#takeTextLine(start);
    }
    const { bytes } = this.#buffer;
    const numbersEnd = this.#scanned.scan(this.#lineNumber, start);
    const nextByte = bytes[numbersEnd];
    const hasComment = nextByte === EXCLAMATION;
    if (!hasComment && !isLineEnd(nextByte)) return this.#takeTextLine(start);

    const end = hasComment ? findLineEnd(bytes, numbersEnd) : numbersEnd;
    this.#checkLength(end - start, this.#lineNumber);
    if (this.#scanned.numbers.length > 0) this.#sections.addNumbers(this.#scanned);
    if (end > numbersEnd + 1) {
      this.#takeComment(bytes.subarray(numbersEnd + 1, end), numbersEnd - start + 1);
    }
    return end;
  }

  /** Whether this line, if it is plain numbers, is the first of the data and cannot be a title. */
  #mayStartData(start: number): boolean {
    const { bytes } = this.#buffer;
    if (!this.#sections.admitsData) return false;
    if (isDigit(bytes[start]) && this.#sections.hasOptionLine) return true;
    return findLineEnd(bytes, start) - start > LONGEST_TITLE;
  }

  /** Takes what follows the `!` that stands at `column`. */
  #takeComment(bytes: Uint8Array, column: number): void {
    const line = this.#lineNumber;
    const comment = decodeLine(bytes);
    checkCharacters(comment, line, column + 1, this.#diagnostics);
    this.#sections.addComment(comment, { line, column });
  }

  #takeTextLine(start: number): number {
    const line = this.#lineNumber;
    const end = findLineEnd(this.#buffer.bytes, start);
    this.#checkLength(end - start, line);
    if (end === start) return end;

    const text = decodeLine(this.#buffer.bytes.subarray(start, end));
    const { content, comment } = cleanLine(text, line, this.#diagnostics);
    if (content.length > Math.max(LONGEST_TITLE, this.settings.limits.lineBytes / REPAIR_COST)) {
      const what = "This line is not plain numbers. Its repair takes sixty times its length, which";
      this.#diagnostics.exceed("lineBytes", { line, column: 1 }, what);
    }
    this.#sections.addContent(content, line);
    if (comment !== undefined) this.#sections.addComment(comment, { line, column: content.length + 1 });
    return end;
  }

  #checkLength(length: number, line: number): void {
    if (length > this.settings.limits.lineBytes) {
      this.#diagnostics.exceed("lineBytes", { line, column: 1 }, "The length of this line");
    }
  }
}
