import { delimiter, dirname, join } from "node:path";
import { ROOT, succeed } from "./project.ts";

export const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(join(ROOT, "docs"))].filter(({ isFile }) => isFile).map(({ name }) => `docs/${name}`),
];
export const readPage = (page) => Deno.readTextFileSync(join(ROOT, page));

export const codeBlocks = (text) =>
  [...text.matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code }));

/** Pastes commands into a shell that has this Deno, and `bin`, on its PATH. */
export function paste(commands, cwd, bin, env = {}) {
  const PATH = [bin, dirname(Deno.execPath()), Deno.env.get("PATH")].join(delimiter);
  return succeed("bash", ["-ec", commands], { cwd, env: { ...env, PATH } });
}
