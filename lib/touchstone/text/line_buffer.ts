export const LF = 0x0a;
export const CR = 0x0d;
export const EXCLAMATION = 0x21;
const SPACE = 0x20, COMMA = 0x2c, SEMICOLON = 0x3b;

/** Room after the text for a last line end, and for the scanner to read four bytes at once. */
const PADDING = 8;

export function findLineEnd(bytes: Uint8Array, from: number): number {
  let p = from;
  while (bytes[p] !== LF && bytes[p] !== CR) p++;
  return p;
}

/** The line that is still waiting for its end. */
export interface OpenLine {
  length: number;
  /** The length of its last token so far. */
  tokenLength: number;
  /** Where its comment starts, or −1. */
  commentStart: number;
}

/** Joins chunks into whole lines. A line ends with LF, CR or both (rule G3), or with the file (rule G11). */
export class LineBuffer {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  readonly open: OpenLine = { length: 0, tokenLength: 0, commentStart: -1 };
  #afterCr = false;

  /** `onLine` gets the start of a line in `bytes`, and returns the position of its line end. */
  constructor(readonly onLine: (start: number) => number) {}

  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const held = this.open.length, total = held + chunk.length;
    if (total + PADDING > this.bytes.length) {
      const larger = new Uint8Array(2 * total + PADDING);
      larger.set(this.bytes.subarray(0, held));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    const bytes = this.bytes;
    bytes.set(chunk, held);
    let end = total;
    while (end > held && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
    if (end === held) return this.#extendOpenLine(total);

    for (let p = this.#afterCr && bytes[0] === LF ? 1 : 0; p < end; p++) {
      p = this.onLine(p);
      if (bytes[p] === CR && bytes[p + 1] === LF && p + 1 < end) p++;
    }
    this.#afterCr = bytes[end - 1] === CR;
    bytes.copyWithin(0, end, total);
    Object.assign(this.open, { length: 0, tokenLength: 0, commentStart: -1 });
    this.#extendOpenLine(total - end);
  }

  finish(): void {
    if (this.open.length > 0) this.push(Uint8Array.of(LF));
  }

  #extendOpenLine(length: number): void {
    const { bytes, open } = this;
    for (let p = open.length; p < length && open.commentStart < 0; p++) {
      const byte = bytes[p];
      if (byte === EXCLAMATION) open.commentStart = p;
      open.tokenLength = byte <= SPACE || byte === COMMA || byte === SEMICOLON ? 0 : open.tokenLength + 1;
    }
    open.length = length;
  }
}
