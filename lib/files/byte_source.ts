import { readFileSync, statSync } from "node:fs";
import { type ByteSource, memorySource } from "../touchstone/byte_source.ts";
import { attemptSync } from "./file_error.ts";
import { OpenFile } from "./open_file.ts";

/** Bytes that can be read more than once, and what to call them. */
export interface NamedSource extends ByteSource {
  readonly name: string;
}

/** The bytes of a file. It is opened each time that its chunks are asked for. */
export function fileSource(path: string): ByteSource {
  const { size } = attemptSync("read", path, () => statSync(path));
  return { size, chunks: () => readChunks(path) };
}

/** As {@linkcode fileSource}, but a pipe can be read again too: its bytes are kept in memory. */
export function namedSource(path: string): NamedSource {
  const status = attemptSync("read", path, () => statSync(path));
  if (!status.isFIFO()) return { name: path, ...fileSource(path) };
  const bytes = attemptSync("read", path, () => readFileSync(path));
  return { name: path, ...memorySource(bytes) };
}

function* readChunks(path: string): Generator<Uint8Array> {
  const file = new OpenFile(path);
  try {
    yield* file.chunks();
  } finally {
    file.close();
  }
}
