import { type ByteSource, CHUNK_BYTES } from "../touchstone/byte_source.ts";
import { attemptSync } from "./file_error.ts";
import type { FileHandle, Opener } from "./file_handle.ts";

/** The buffer of the last file that was closed. A new one for each small file would be slow. */
let spareBuffer: Uint8Array | undefined;

/** A file that is read once, from start to end. Call `close` in a `finally`. */
export class OpenFile implements ByteSource {
  readonly size: number;
  readonly #handle: FileHandle;
  readonly #buffer: Uint8Array;
  #chunk: Uint8Array;

  constructor(readonly path: string, open: Opener) {
    this.#handle = attemptSync("read", path, () => open(path));
    this.#buffer = spareBuffer ?? new Uint8Array(CHUNK_BYTES);
    spareBuffer = undefined;
    try {
      this.#chunk = this.#readChunk();
      // Asking the system for the size is slow, and a small file has shown its size already.
      this.size = this.#isAtLastChunk ? this.#chunk.length : this.#status().size;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  *chunks(): Generator<Uint8Array> {
    while (!this.#isAtLastChunk) {
      yield this.#chunk;
      this.#chunk = this.#readChunk();
    }
    if (this.#chunk.length > 0) yield this.#chunk;
  }

  isPipe(): boolean {
    return this.#status().isPipe;
  }

  close(): void {
    spareBuffer = this.#buffer;
    this.#handle.close();
  }

  get #isAtLastChunk(): boolean {
    return this.#chunk.length < CHUNK_BYTES;
  }

  /** Reads until the buffer is full or the file ends. One read of a pipe may do neither. */
  #readChunk(): Uint8Array {
    let filled = 0;
    while (filled < CHUNK_BYTES) {
      const read = () => this.#handle.read(this.#buffer.subarray(filled));
      const length = attemptSync("read", this.path, read);
      if (length === 0) break;
      filled += length;
    }
    return this.#buffer.subarray(0, filled);
  }

  #status(): ReturnType<FileHandle["status"]> {
    return attemptSync("read", this.path, () => this.#handle.status());
  }
}
