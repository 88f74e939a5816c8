import { delimiter, dirname, join } from "node:path";
import { ROOT, succeed } from "./project.ts";

const CODE_BLOCK = /^```(.*)\n([^]*?)^```/gm;

const docFiles = [...Deno.readDirSync(join(ROOT, "docs"))].filter(({ name }) => name.endsWith(".md"));

/** The pages of the manual, as paths from the root of the project. */
export const PAGES = ["README.md", ...docFiles.map(({ name }) => `docs/${name}`)];

export function readPage(page) {
  return Deno.readTextFileSync(join(ROOT, page));
}

export function codeBlocks(text) {
  return [...text.matchAll(CODE_BLOCK)].map(([, language, code]) => ({ language, code }));
}

/** Pastes commands into a shell that has this Deno, and `bin`, on its PATH. */
export function paste(commands, cwd, bin, env = {}) {
  const PATH = [bin, dirname(Deno.execPath()), Deno.env.get("PATH")].join(delimiter);
  return succeed("bash", ["-ec", commands], { cwd, env: { ...env, PATH } });
}
