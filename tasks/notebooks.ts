/**
 * Executes the notebooks that are named, or all, on the Deno kernel, and writes their pages and an index to build/.
 * With --update, it also saves the outputs.
 */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { FAILURE } from "../lib/cli/exit_status.ts";
import { printError, say } from "../lib/cli/terminal.ts";
import { cleanUpOnSignals } from "../lib/files/clean_up.ts";
import { writeAtomically } from "../lib/files/write_atomically.ts";
import { sourceLines } from "../lib/jupyter/notebook_format.ts";
import { runNotebook } from "../lib/jupyter/run_notebook.ts";
import { setUpJupyter } from "../lib/jupyter/setup.ts";
import { plainError } from "../lib/messages/errors.ts";
import { quote } from "../lib/messages/escape.ts";
import { indexPage, pageNameOf } from "./notebook_index.ts";

const ROOT = join(import.meta.dirname!, "..");
const NOTEBOOK_FOLDER = join(ROOT, "notebooks");
const PAGE_FOLDER = join(ROOT, "build", "notebooks");

async function runAll(names: readonly string[], savesOutputs: boolean): Promise<void> {
  const nbconvert = await setUpJupyter("nbconvert", ROOT, say);
  await Deno.mkdir(PAGE_FOLDER, { recursive: true });

  for (const [index, name] of names.entries()) {
    say(`[${index + 1}/${names.length}] Running ${name}`);
    const notebookPath = join(NOTEBOOK_FOLDER, name);
    const pagePath = join(PAGE_FOLDER, pageNameOf(name));

    const { notebook, html } = await runNotebook(nbconvert, notebookPath);
    await writeAtomically(pagePath, withLinksToPages(html));
    if (savesOutputs) await writeAtomically(notebookPath, withLineEnds(notebook));
    console.log(pagePath);
  }
  say(`Open ${await writeIndex()} with a browser.`);
}

/** Lists every page that there is, from earlier runs too. Returns the path of the index. */
async function writeIndex(): Promise<string> {
  const names = notebookNames().filter((name) => existsSync(join(PAGE_FOLDER, pageNameOf(name))));
  const path = join(PAGE_FOLDER, "index.html");
  await writeAtomically(path, await indexPage(names.map((name) => join(NOTEBOOK_FOLDER, name))));
  return path;
}

/** Takes a notebook's path, its name, or a part of its name such as `02` or `tour`. */
function findNotebooks(word: string): string[] {
  const names = notebookNames();
  const found = names.filter((name) => name.includes(basename(word)));
  if (found.length > 0) return found;
  throw plainError("usage", `No notebook is named ${quote(word)}. Choose from ${names.join(", ")}.`);
}

function notebookNames(): string[] {
  const names = Array.from(Deno.readDirSync(NOTEBOOK_FOLDER), ({ name }) => name);
  return names.filter((name) => name.endsWith(".ipynb")).sort();
}

/** Makes each link to another notebook lead to that notebook's page. */
function withLinksToPages(html: string): string {
  return html.replace(/(href="\w+)\.ipynb(?=["#])/g, "$1.html");
}

/** `deno fmt --check` wants each cell to end with a line end, though `deno fmt` does not add one. */
function withLineEnds(json: string): string {
  const notebook: { cells: { source: string[] }[] } = JSON.parse(json);
  for (const cell of notebook.cells) {
    const text = cell.source.join("").trimEnd();
    cell.source = sourceLines(`${text}\n`);
  }
  return JSON.stringify(notebook, null, 1) + "\n";
}

cleanUpOnSignals();
try {
  const words = Deno.args.filter((word) => word !== "--update");
  const names = words.length > 0 ? [...new Set(words.flatMap(findNotebooks))] : notebookNames();
  await runAll(names, Deno.args.includes("--update"));
} catch (error) {
  printError(error);
  Deno.exit(FAILURE);
}
