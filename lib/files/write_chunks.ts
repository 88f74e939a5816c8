import { writeSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { attempt, fileError } from "./file_error.ts";

/** Writes some of the bytes, and returns how many. */
type Sink = (bytes: Uint8Array) => Promise<number>;

/** Writes to an open file. */
export function fileSink(file: FileHandle): Sink {
  return async (bytes) => {
    const { bytesWritten } = await file.write(bytes, 0, bytes.length);
    return bytesWritten;
  };
}

/** Writes to a stream that the process was started with, such as standard output. */
export function streamSink(descriptor: number): Sink {
  return async (bytes) => {
    while (true) {
      try {
        return writeSync(descriptor, bytes);
      } catch (error) {
        const isPipeFull = (error as { code?: string }).code === "EAGAIN";
        if (!isPipeFull) throw error;
        await sleep(1);
      }
    }
  };
}

/** Writes every byte of every chunk. `path` is used in messages. */
export async function writeChunks(chunks: Iterable<Uint8Array>, sink: Sink, path: string): Promise<void> {
  for (const chunk of chunks) {
    let written = 0;
    while (written < chunk.length) {
      const count = await attempt("write", path, () => sink(chunk.subarray(written)));
      if (count === 0) throw fileError("write", path, { code: "ENOSPC" });
      written += count;
    }
    // A write may finish without waiting. Let the event loop run, so that a signal can be handled.
    await nextTurn();
  }
}
