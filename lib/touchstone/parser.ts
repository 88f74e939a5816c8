import { type ByteSource, memorySource } from "../files/byte_source.ts";
import { ProgressMeter } from "../messages/progress.ts";
import type { Version } from "../network/types.ts";
import { Diagnostics, Halt } from "./diagnostics.ts";
import { ScannedLine } from "./numbers/number_line.ts";
import type { ReadSettings } from "./read_options.ts";
import { type ParsedFile, Sections } from "./sections.ts";
import { checkCharacters, cleanLine } from "./text/clean_line.ts";
import { identifyForeignFormat } from "./text/foreign_formats.ts";
import { CR, EXCLAMATION, findLineEnd, LF, LineBuffer } from "./text/line_buffer.ts";
import { decodeLine, Transcoder } from "./text/transcoder.ts";

/** What the parser made of a file. `file` is absent if it gave up. */
export interface Outcome {
  readonly diagnostics: Diagnostics;
  readonly version?: Version;
  readonly file?: ParsedFile;
}

/** A line of numbers that is longer than this is no title. */
const TITLE_BYTES = 1 << 16;
/** Repair makes a string of each token, which takes some sixty times the memory of the line. */
const REPAIR_COST = 60;
const START = { line: 1, column: 1 };

/** The one parser behind the reader and the checker. It takes bytes in chunks of any size. */
class Parser {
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
  #line = 0;
  #consumed = 0;

  constructor(readonly settings: ReadSettings, judge: Diagnostics["judge"], size: number) {
    this.#diagnostics = new Diagnostics(judge, settings.limits, settings.name);
    this.#sections = new Sections(settings, this.#diagnostics, () => size > 0 ? this.#consumed / size : 0);
    this.#scanned = new ScannedLine(this.#buffer, settings.limits.tokenBytes);
    this.#meter = new ProgressMeter(
      `${judge === "reader" ? "Reading" : "Checking"} ${settings.name ?? "text"}`,
      size,
      settings,
    );
  }

  push(chunk: Uint8Array): void {
    this.#untilHalt(() => this.#transcoder.push(chunk));
    this.#meter.update(this.#consumed += chunk.length);
  }

  finish(): Outcome {
    const file = this.#untilHalt(() => {
      this.#transcoder.finish();
      this.#buffer.finish();
      return this.#sections.finish({ line: Math.max(1, this.#line), column: 1 });
    });
    return { diagnostics: this.#diagnostics, version: this.#sections.version, file };
  }

  close(): void {
    this.#meter.finish();
  }

  #untilHalt<T>(work: () => T): T | undefined {
    try {
      return this.halted ? undefined : work();
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      this.halted = true;
    }
  }

  #takeHead(head: Uint8Array, encoding?: string): void {
    const foreign = identifyForeignFormat(String.fromCharCode(...head));
    if (foreign) this.#diagnostics.halt("not-touchstone", START, `This is not a Touchstone file, but ${foreign}`);
    if (encoding) this.#diagnostics.report("encoding", START, `The file ${encoding}`);
  }

  #takeText(chunk: Uint8Array): void {
    this.#buffer.push(chunk);
    const { length, token, comment } = this.#buffer.open, { limits } = this.settings, line = this.#line + 1;
    if (comment >= 0 && length - comment > limits.commentBytes) {
      this.#diagnostics.exceed("commentBytes", { line, column: comment + 1 }, "The text of the comments");
    }
    // Whole lines are held to the limit on tokens as they are read; this keeps an endless one out of memory.
    if (comment < 0 && token > Math.max(limits.tokenBytes, 1 << 20)) {
      this.#diagnostics.exceed("tokenBytes", { line, column: length - token + 1 }, "The length of this token");
    }
    this.#checkLength(length, line);
  }

  /** A line of plain numbers never becomes a string. Any other is decoded and repaired. */
  #takeLine(start: number): number {
    const line = ++this.#line, sections = this.#sections, { bytes } = this.#buffer;
    const isPlainLikely = sections.expectsData ||
      (sections.admitsData && findLineEnd(bytes, start) - start > TITLE_BYTES);
    if (!isPlainLikely) return this.#takeTextLine(start, line);
    const stop = this.#scanned.scan(line, start), byte = bytes[stop];
    if (byte !== LF && byte !== CR && byte !== EXCLAMATION) return this.#takeTextLine(start, line);
    const end = byte === EXCLAMATION ? findLineEnd(bytes, start) : stop;
    this.#checkLength(end - start, line);
    if (this.#scanned.numbers.length > 0) sections.addNumbers(this.#scanned);
    if (end > stop + 1) {
      const comment = decodeLine(bytes.subarray(stop + 1, end)), column = stop - start + 1;
      checkCharacters(comment, line, column + 1, this.#diagnostics);
      sections.addComment(comment, { line, column });
    }
    return end;
  }

  #takeTextLine(start: number, line: number): number {
    const end = findLineEnd(this.#buffer.bytes, start);
    this.#checkLength(end - start, line);
    if (end === start) return end;
    const { content, comment } = cleanLine(
      decodeLine(this.#buffer.bytes.subarray(start, end)),
      line,
      this.#diagnostics,
    );
    if (content.length > Math.max(TITLE_BYTES, this.settings.limits.lineBytes / REPAIR_COST)) {
      this.#diagnostics.exceed(
        "lineBytes",
        { line, column: 1 },
        "This line is not plain numbers, and sixty times its length",
      );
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

export function contentSource(content: string | Uint8Array): ByteSource {
  if (typeof content === "string") return memorySource(new TextEncoder().encode(content));
  if (content instanceof Uint8Array) return memorySource(content);
  throw new TypeError("Expected the content of a file, as a string or a Uint8Array");
}

export function parse(source: ByteSource, settings: ReadSettings, judge: Diagnostics["judge"]): Outcome {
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
