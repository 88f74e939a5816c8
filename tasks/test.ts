/**
 * Runs every test, and every example in the docs. Its arguments go to `deno test`.
 *
 * Deno loads the library again for each module of tests, which takes longer than most test files do. So the files of a
 * folder are joined into one module, a suite.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { glob } from "npm:tinyglobby@0.2.17";
import { cleanUpOnSignals } from "../lib/files/clean_up.ts";
import { withScratchFolder } from "../lib/files/scratch_folder.ts";

const ROOT = join(import.meta.dirname!, "..");
const TEST_FOLDER = join(ROOT, "tests");
const PATHS_WITH_EXAMPLES = ["README.md", "docs/", "mod.ts", "lib/"];

/** Each file of these folders is a suite of its own, since it may be slow, or put a mock page in the global scope. */
const SPLIT_FOLDERS = ["browser", "explorer", "jupyter", "project"];

/** One more than there are cores, because many tests wait for a kernel or a browser. */
const JOBS = navigator.hardwareConcurrency + 1;

const FLAGS = [
  "-A",
  "--no-check",
  "--doc",
  "--parallel",
  // With more megabytes for new objects, V8 collects garbage less often while it loads the library.
  "--v8-flags=--min-semi-space-size=32,--max-semi-space-size=64",
];

const folderOf = (file: string): string => file.split("/")[0];
const runsApart = (file: string): boolean => SPLIT_FOLDERS.includes(folderOf(file));
const suiteNameOf = (file: string): string => runsApart(file) ? file.replaceAll("/", "_") : `${folderOf(file)}.ts`;

/** The slow files come first, so that no core waits for one of them at the end. */
async function findTestFiles(): Promise<string[]> {
  const files = await glob("**/*_test.ts", { cwd: TEST_FOLDER });
  files.sort();
  return [...files.filter(runsApart), ...files.filter((file) => !runsApart(file))];
}

/** Writes a module for each suite into `scratch`. Returns their paths. */
async function writeSuites(scratch: string): Promise<string[]> {
  const paths: string[] = [];
  for (const [name, files] of Map.groupBy(await findTestFiles(), suiteNameOf)) {
    const path = join(scratch, name);
    await Deno.writeTextFile(path, files.map(importLine).join(""));
    paths.push(path);
  }
  return paths;
}

function importLine(file: string): string {
  const address = pathToFileURL(join(TEST_FOLDER, file));
  return `import ${JSON.stringify(address)};\n`;
}

/** Returns the exit status of `deno test`. */
async function runTests(scratch: string): Promise<number> {
  const suites = await writeSuites(scratch);
  const runner = new Deno.Command(Deno.execPath(), {
    args: ["test", ...FLAGS, ...suites, ...PATHS_WITH_EXAMPLES, ...Deno.args],
    cwd: ROOT,
    env: { DENO_JOBS: Deno.env.get("DENO_JOBS") ?? String(JOBS) },
  });
  const { code } = await runner.spawn().status;
  return code;
}

cleanUpOnSignals();
Deno.exitCode = await withScratchFolder(runTests);
