import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { type ByteSource, CHUNK_BYTES } from "../touchstone/byte_source.ts";
import { attemptSync } from "./file_error.ts";

/** The buffer of the last file that was closed. A new one for each small file would be slow. */
let spareBuffer: Uint8Array | undefined;

/** A file that is read once, from start to end. Call `close` in a `finally`. */
export class OpenFile implements ByteSource {
  readonly size: number;
  readonly #descriptor: number;
  readonly #buffer: Uint8Array;
  #chunk: Uint8Array;

  constructor(readonly path: string) {
    this.#descriptor = attemptSync("read", path, () => openSync(path, "r"));
    this.#buffer = spareBuffer ?? new Uint8Array(CHUNK_BYTES);
    spareBuffer = undefined;
    try {
      this.#chunk = this.#readChunk();
      // Asking the system for the size is slow, and a small file has shown its size already.
      this.size = this.#isAtLastChunk ? this.#chunk.length : this.#askForSize();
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

  close(): void {
    spareBuffer = this.#buffer;
    closeSync(this.#descriptor);
  }

  get #isAtLastChunk(): boolean {
    return this.#chunk.length < CHUNK_BYTES;
  }

  /** Reads until the buffer is full or the file ends. One read of a pipe may do neither. */
  #readChunk(): Uint8Array {
    let filled = 0;
    while (filled < CHUNK_BYTES) {
      const read = () => readSync(this.#descriptor, this.#buffer, filled, CHUNK_BYTES - filled, null);
      const length = attemptSync("read", this.path, read);
      if (length === 0) break;
      filled += length;
    }
    return this.#buffer.subarray(0, filled);
  }

  #askForSize(): number {
    return attemptSync("read", this.path, () => fstatSync(this.#descriptor)).size;
  }
}
