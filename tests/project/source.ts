// Reads the library's own source.
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { ROOT } from "../support/project.ts";

export const LIB = join(ROOT, "lib");
export const CONFIG = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));

export const SOURCE_FILES = readdirSync(LIB, { recursive: true })
  .map((name) => join(LIB, String(name)))
  .filter((path) => path.endsWith(".ts"));

export const layerOf = (path) => relative(LIB, path).split(sep)[0];

/** The text of a file, without its lines of comment. */
export const codeOf = (path) => Deno.readTextFileSync(path).replace(/^ *(\/?\*|\/\/).*$/gm, "");

function specifiers(path, pattern) {
  return [...codeOf(path).matchAll(pattern)]
    .map(([, name]) => name)
    .filter((name) => !name.includes("$"))
    .map((name) => name.startsWith(".") ? resolve(dirname(path), name) : name);
}

/** All that a file imports: at once, later, or for types. */
export const importsOf = (path) => specifiers(path, /(?:from |^import |import\()"([^"]+)"/gm);

/** All that is loaded as soon as these files are. */
export function loadedWith(paths) {
  const loaded = new Set(paths);
  for (const path of loaded) {
    if (!path.startsWith(ROOT)) continue;
    for (const target of specifiers(path, /^(?:import|export) (?:(?!type)[^;]*? from )?"([^"]+)"/gm)) {
      loaded.add(target);
    }
  }
  return [...loaded];
}
