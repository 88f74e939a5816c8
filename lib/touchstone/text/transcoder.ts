/** How many bytes are needed to tell what a file is. */
const HEAD_BYTES = 2048;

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

function wideEncodingOf(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows as a zero in every other byte.
  const zeros = [0, 0], sample = head.subarray(0, 64);
  sample.forEach((byte, k) => zeros[k & 1] += Number(byte === 0));
  if (sample.length < 8 || Math.max(...zeros) < 0.4 * sample.length || Math.min(...zeros) > 1) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Passes chunks on with ASCII as single bytes: a byte-order mark is removed, and UTF-16 becomes UTF-8. */
export class Transcoder {
  #head: Uint8Array | undefined = new Uint8Array(0);
  #wide?: TextDecoder;

  /** `onHead` gets the start of the text first, and what was unusual about its encoding. */
  constructor(
    readonly onChunk: (chunk: Uint8Array) => void,
    readonly onHead: (head: Uint8Array, encoding?: string) => void = () => {},
  ) {}

  push(chunk: Uint8Array): void {
    if (!this.#head) return this.onChunk(this.#narrow(chunk));
    const head = new Uint8Array(this.#head.length + chunk.length);
    head.set(this.#head);
    head.set(chunk, this.#head.length);
    this.#head = head;
    if (head.length >= HEAD_BYTES) this.#begin(head);
  }

  finish(): void {
    if (this.#head) this.#begin(this.#head);
    if (this.#wide) this.onChunk(new TextEncoder().encode(this.#wide.decode()));
  }

  #begin(head: Uint8Array): void {
    this.#head = undefined;
    const wide = wideEncodingOf(head), marked = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
    if (wide) this.#wide = new TextDecoder(wide);
    const text = this.#narrow(marked ? head.subarray(3) : head);
    const sample = text.subarray(0, wide ? HEAD_BYTES / 2 - 2 : HEAD_BYTES - 3);
    this.onHead(sample, wide ? "is in UTF-16" : marked ? "begins with a byte-order mark" : undefined);
    this.onChunk(text);
  }

  #narrow(chunk: Uint8Array): Uint8Array {
    return this.#wide ? new TextEncoder().encode(this.#wide.decode(chunk, { stream: true })) : chunk;
  }
}
