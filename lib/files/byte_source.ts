import type { ByteSource } from "../touchstone/byte_source.ts";
import type { Opener } from "./file_handle.ts";
import { OpenFile } from "./open_file.ts";

/** Bytes that can be read more than once, and what to call them. */
export interface NamedSource extends ByteSource {
  readonly name: string;
}

/** The bytes of a file, which is opened each time that they are asked for. A pipe gives its bytes once, so they are kept. */
export function namedSource(path: string, open: Opener): NamedSource {
  const file = new OpenFile(path, open);
  try {
    if (!file.isPipe()) return { name: path, size: file.size, chunks: () => readChunks(path, open) };
    const chunks = Array.from(file.chunks(), (chunk) => chunk.slice());
    const size = chunks.reduce((sum, { length }) => sum + length, 0);
    return { name: path, size, chunks: () => chunks };
  } finally {
    file.close();
  }
}

function* readChunks(path: string, open: Opener): Generator<Uint8Array> {
  const file = new OpenFile(path, open);
  try {
    yield* file.chunks();
  } finally {
    file.close();
  }
}
