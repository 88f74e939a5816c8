// Reaches into an installed npm package by its full specifier, such as `npm:name@1.2.3/font.ttf`.
import type { Buffer } from "node:buffer";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";

const required = new Map<string, unknown>();

/** Reads a file of a package. */
export function readPackageFile(specifier: string): Promise<Buffer> {
  return readFile(pathOf(specifier));
}

/** Loads an ES module of a package without waiting. */
export function requirePackage<Exports>(specifier: string): Exports {
  if (!required.has(specifier)) required.set(specifier, requireModule(pathOf(specifier)));
  return required.get(specifier) as Exports;
}

function pathOf(specifier: string): string {
  // In an npm package, where every file of this library ends with .js, a package goes by its bare name.
  const isPacked = import.meta.url.endsWith(".js");
  const name = isPacked ? specifier.replace(/^npm:(.+)@[\d.]+/, "$1") : specifier;
  return fileURLToPath(import.meta.resolve(name));
}

function requireModule(path: string): unknown {
  try {
    return createRequire(path)(path);
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_REQUIRE_ESM") throw error;
    return requireAsCommonJs(path);
  }
}

/** Node before 20.19 can require only CommonJS, so esbuild makes that of the module. */
function requireAsCommonJs(path: string): unknown {
  const esbuild = createRequire(import.meta.url)("esbuild");
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(path));
  return module.exports;
}
