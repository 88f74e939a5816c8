import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { type FileHandle, type Opener, openInDeno } from "./file_handle.ts";

function openInNode(path: string): FileHandle {
  const descriptor = openSync(path, "r");
  return {
    read: (buffer) => readSync(descriptor, buffer),
    status() {
      const status = fstatSync(descriptor);
      return { size: status.size, isPipe: status.isFIFO() };
    },
    close: () => closeSync(descriptor),
  };
}

/** Opens a file for reading, in Deno or in Node. */
export const openAnywhere: Opener = typeof Deno === "undefined" ? openInNode : openInDeno;
