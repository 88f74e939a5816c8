import { open, readFile, stat } from "node:fs/promises";
import { attempt } from "./file_error.ts";

const CHUNK_BYTES = 1 << 20;

/** Bytes that arrive in pieces. A chunk is valid only until the next is asked for. */
export interface ByteSource {
  /** The length in bytes, or 0 if it is not known. */
  readonly size: number;
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export async function fileSource(path: string): Promise<ByteSource> {
  const { size } = await attempt("read", path, () => stat(path));
  return { size, chunks: () => readChunks(path) };
}

async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  const file = await attempt("read", path, () => open(path, "r"));
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    while (true) {
      const { bytesRead } = await attempt("read", path, () => file.read(buffer, 0, buffer.length, null));
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

export function* splitIntoChunks(bytes: Uint8Array): Generator<Uint8Array> {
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
export async function namedSource(path: string): Promise<NamedSource> {
  const status = await attempt("read", path, () => stat(path));
  return {
    name: path,
    ...(status.isFIFO() ? memorySource(await attempt("read", path, () => readFile(path))) : await fileSource(path)),
  };
}
