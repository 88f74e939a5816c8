import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inTemporaryFolder } from "./project.ts";

export const MEASUREMENT = "! Simulated\n# GHz S RI R 50\n1 0.5 0.1\n2 0.4 -0.2\n";

/** A test that needs links, signals or a POSIX shell. */
export const posixTest = (name, work) => Deno.test({ name, ignore: Deno.build.os === "windows" }, work);

/** Runs `work` in a new folder that holds `files`, given by name. Scripts can be executed. */
export const inFolderWith = (files, work) =>
  inTemporaryFolder((cwd) => {
    const path = (name) => join(cwd, name);
    for (const [name, content] of Object.entries<string>(files)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      const isScript = content.slice(0, 2) === "#!";
      writeFileSync(path(name), content, { mode: isScript ? 0o755 : 0o644 });
    }
    const read = (name) => readFileSync(path(name), "utf8");
    const names = (folder = ".") => readdirSync(path(folder)).sort();
    return work({ cwd, path, read, names });
  });

/** Waits for something that another process does. The deadline only ends a test that would hang. */
export async function until(condition) {
  const deadline = Date.now() + 180_000;
  while (!await condition()) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}
