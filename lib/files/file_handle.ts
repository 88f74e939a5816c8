/** A file that is open for reading. Deno and Node each have their own. */
export interface FileHandle {
  /** Reads into `buffer`, and gives the number of bytes: 0 at the end. */
  read(buffer: Uint8Array): number;
  status(): { size: number; isPipe: boolean };
  close(): void;
}

export type Opener = (path: string) => FileHandle;

/** Opens a file with Deno's own API. Loading `node:fs` would be a quarter of the time of `touchstone check`. */
export function openInDeno(path: string): FileHandle {
  const file = Deno.openSync(path);
  return {
    read: (buffer) => file.readSync(buffer) ?? 0,
    status() {
      const { size, isFifo } = file.statSync();
      return { size, isPipe: isFifo === true };
    },
    close: () => file.close(),
  };
}
