import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { type ByteSource, CHUNK_BYTES, memorySource } from "../touchstone/byte_source.ts";
import { attemptSync } from "./file_error.ts";

/** Bytes that can be read more than once, and what to call them. */
export interface NamedSource extends ByteSource {
  readonly name: string;
}

/** The buffer of the last file that was read to its end. A new one for each small file would be slow. */
let spareBuffer: Uint8Array | undefined;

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
  const file = attemptSync("read", path, () => openSync(path, "r"));
  const buffer = spareBuffer ?? new Uint8Array(CHUNK_BYTES);
  spareBuffer = undefined;
  try {
    while (true) {
      const length = attemptSync("read", path, () => readSync(file, buffer, 0, buffer.length, null));
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    spareBuffer = buffer;
    closeSync(file);
  }
}
