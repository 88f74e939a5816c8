import { CHUNK_BYTES } from "../byte_source.ts";
import { CR, EXCLAMATION, isLineEnd, isSeparator, LF } from "./bytes.ts";

/** Room after the text for a last line end, and for the scanner to read four bytes at once. */
const PADDING = 8;
/** A buffer that a long line has made larger than this is not kept for the next file. */
const LARGEST_SPARE = 4 * CHUNK_BYTES;
const NO_BYTES = new Uint8Array(0);

/** The buffer of the last file. A new one for each small file would be slow. */
let spareBytes: Uint8Array = NO_BYTES;

/** The position of the next line end. There must be one. */
export function findLineEnd(bytes: Uint8Array, from: number): number {
  let position = from;
  while (!isLineEnd(bytes[position])) position++;
  return position;
}

/** The line that is still waiting for its end. */
interface OpenLine {
  length: number;
  /** The length of its last token so far. */
  tokenLength: number;
  /** Where its comment starts, or −1. */
  commentStart: number;
}

const emptyLine = (): OpenLine => ({ length: 0, tokenLength: 0, commentStart: -1 });

/** Joins chunks into whole lines. A line ends with LF, CR or both, or with the file. */
export class LineBuffer {
  /** The open line, and then the latest chunk. */
  bytes: Uint8Array = spareBytes;
  view: DataView = new DataView(this.bytes.buffer);
  open: OpenLine = emptyLine();
  /** Whether the last line ended with CR, so that an LF in the next chunk belongs to it. */
  #endedWithCr = false;

  /** `onLine` gets the start of a line in `bytes`, and returns the position of its line end. */
  constructor(readonly onLine: (start: number) => number) {
    spareBytes = NO_BYTES;
  }

  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const held = this.open.length;
    const total = held + chunk.length;
    this.#makeRoom(total);
    this.bytes.set(chunk, held);

    let linesEnd = total;
    while (linesEnd > held && !isLineEnd(this.bytes[linesEnd - 1])) linesEnd--;
    if (linesEnd === held) return this.#extendOpenLine(total);

    this.#passLines(linesEnd);
    this.bytes.copyWithin(0, linesEnd, total);
    this.open = emptyLine();
    this.#extendOpenLine(total - linesEnd);
  }

  /** Passes on a last line that has no line end. */
  finish(): void {
    if (this.open.length > 0) this.push(Uint8Array.of(LF));
  }

  /** Leaves the memory to the next buffer. This one must not be used again. */
  release(): void {
    if (this.bytes.length <= LARGEST_SPARE) spareBytes = this.bytes;
  }

  #makeRoom(length: number): void {
    if (length + PADDING <= this.bytes.length) return;
    const larger = new Uint8Array(2 * length + PADDING);
    larger.set(this.bytes.subarray(0, this.open.length));
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  #passLines(end: number): void {
    const { bytes } = this;
    let start = this.#endedWithCr && bytes[0] === LF ? 1 : 0;
    while (start < end) {
      const lineEnd = this.onLine(start);
      const isCrLf = bytes[lineEnd] === CR && bytes[lineEnd + 1] === LF;
      start = lineEnd + (isCrLf ? 2 : 1);
    }
    this.#endedWithCr = bytes[end - 1] === CR;
  }

  #extendOpenLine(length: number): void {
    const { bytes, open } = this;
    for (let position = open.length; position < length && open.commentStart < 0; position++) {
      const byte = bytes[position];
      if (byte === EXCLAMATION) open.commentStart = position;
      open.tokenLength = isSeparator(byte) ? 0 : open.tokenLength + 1;
    }
    open.length = length;
  }
}
