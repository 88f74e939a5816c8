import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { attemptSync } from "./file_error.ts";

/** Small enough to stay in the processor's cache while it is parsed. */
const CHUNK_BYTES = 1 << 17;

/** Bytes that arrive in pieces. A chunk is valid only until the next is asked for. */
export interface ByteSource {
  /** The length in bytes, or 0 if it is not known. */
  readonly size: number;
  chunks(): Iterable<Uint8Array>;
}

export function fileSource(path: string): ByteSource {
  return { size: attemptSync("read", path, () => statSync(path)).size, chunks: () => readChunks(path) };
}

function* readChunks(path: string): Generator<Uint8Array> {
  const file = attemptSync("read", path, () => openSync(path, "r"));
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    while (true) {
      const length = attemptSync("read", path, () => readSync(file, buffer, 0, buffer.length, null));
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

function* splitIntoChunks(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
}

export const memorySource = (bytes: Uint8Array): ByteSource => ({
  size: bytes.length,
  chunks: () => splitIntoChunks(bytes),
});

/** Bytes that can be read more than once, and what to call them. */
export interface NamedSource extends ByteSource {
  readonly name: string;
}

/** A pipe gives its bytes only once, so they are kept. */
export function namedSource(path: string): NamedSource {
  const isPipe = attemptSync("read", path, () => statSync(path)).isFIFO();
  return {
    name: path,
    ...(isPipe ? memorySource(attemptSync("read", path, () => readFileSync(path))) : fileSource(path)),
  };
}
