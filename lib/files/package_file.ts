import type { Buffer } from "node:buffer";
import { readFile } from "node:fs/promises";

/** Reads a file of an npm package, such as `npm:name@1.2.3/font.ttf`. */
export function readPackageFile(specifier: string): Promise<Buffer> {
  // In an npm package, where every file of this library ends with .js, a package goes by its bare name.
  const isPacked = import.meta.url.endsWith(".js");
  const name = isPacked ? specifier.replace(/^npm:(.+)@[\d.]+/, "$1") : specifier;
  return readFile(new URL(import.meta.resolve(name)));
}
