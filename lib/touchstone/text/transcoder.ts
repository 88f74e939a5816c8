/** How many bytes are needed to tell what a file is. */
const HEAD_BYTES = 2048;
const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** UTF-16 with no byte-order mark is recognized from this many bytes, and from no fewer than the least. */
const SAMPLE_BYTES = 64;
const LEAST_SAMPLE_BYTES = 8;
/** In UTF-16, half of the bytes of ASCII text are zero. This leaves room for some other characters. */
const LEAST_SHARE_OF_ZEROS = 0.4;
const NO_BYTES = new Uint8Array(0);

const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const WINDOWS_1252 = new TextDecoder("windows-1252");

/** One line as text: UTF-8 if it is that, and otherwise Windows-1252, which gives a meaning to every byte. */
export function decodeLine(bytes: Uint8Array): string {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return WINDOWS_1252.decode(bytes);
  }
}

/** Passes chunks on with ASCII as single bytes: a byte-order mark is removed, and UTF-16 becomes UTF-8. */
export class Transcoder {
  /** The first bytes, while there are too few to tell the encoding. */
  #held: Uint8Array | undefined = NO_BYTES;
  #utf16?: TextDecoder;

  /** `onHead` gets the start of the text first, and what was unusual about its encoding. */
  constructor(
    readonly onChunk: (chunk: Uint8Array) => void,
    readonly onHead: (head: Uint8Array, encoding?: string) => void = () => {},
  ) {}

  push(chunk: Uint8Array): void {
    if (!this.#held) return this.onChunk(this.#toUtf8(chunk));
    if (this.#held.length === 0 && chunk.length >= HEAD_BYTES) return this.#begin(chunk);
    this.#held = joinBytes(this.#held, chunk);
    if (this.#held.length >= HEAD_BYTES) this.#begin(this.#held);
  }

  finish(): void {
    if (this.#held) this.#begin(this.#held);
    if (this.#utf16) this.onChunk(new TextEncoder().encode(this.#utf16.decode()));
  }

  #begin(head: Uint8Array): void {
    this.#held = undefined;
    const utf16 = findUtf16(head);
    if (utf16) this.#utf16 = new TextDecoder(utf16);
    const hasMark = UTF8_MARK.every((byte, index) => head[index] === byte);
    const text = this.#toUtf8(hasMark ? head.subarray(UTF8_MARK.length) : head);

    // `onHead` gets only what is certain to be there, so the size of the chunks makes no difference.
    if (utf16) {
      this.onHead(text.subarray(0, HEAD_BYTES / 2 - 2), "is in UTF-16");
    } else {
      const encoding = hasMark ? "begins with a byte-order mark" : undefined;
      this.onHead(text.subarray(0, HEAD_BYTES - UTF8_MARK.length), encoding);
    }
    this.onChunk(text);
  }

  #toUtf8(chunk: Uint8Array): Uint8Array {
    if (!this.#utf16) return chunk;
    return new TextEncoder().encode(this.#utf16.decode(chunk, { stream: true }));
  }
}

/** Which UTF-16 a file is in, if any. */
function findUtf16(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";

  // With no mark, UTF-16 shows as a zero in every other byte.
  const length = Math.min(head.length, SAMPLE_BYTES);
  if (length < LEAST_SAMPLE_BYTES) return undefined;
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) {
    if (head[index] === 0) zeros[index % 2]++;
  }
  const [evenZeros, oddZeros] = zeros;
  const manyZeros = LEAST_SHARE_OF_ZEROS * length;
  if (oddZeros >= manyZeros && evenZeros <= 1) return "utf-16le";
  if (evenZeros >= manyZeros && oddZeros <= 1) return "utf-16be";
  return undefined;
}

function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}
