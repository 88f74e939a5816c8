import { typeError } from "../messages/errors.ts";

/** Small enough to stay in the processor's cache while it is parsed. */
export const CHUNK_BYTES = 128 * 1024;

/** Bytes that arrive in pieces. A chunk is valid only until the next is asked for. */
export interface ByteSource {
  /** The length in bytes, or 0 if it is not known. */
  readonly size: number;
  chunks(): Iterable<Uint8Array>;
}

/** A source of bytes that are in memory already. */
export function memorySource(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, chunks: () => splitIntoChunks(bytes) };
}

/** A source for the content of a file, as a caller gave it. */
export function contentSource(content: string | Uint8Array): ByteSource {
  if (typeof content === "string") return memorySource(new TextEncoder().encode(content));
  if (content instanceof Uint8Array) return memorySource(content);
  throw typeError("invalid-argument", "Expected the content of a file, as a string or a Uint8Array");
}

function* splitIntoChunks(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}
