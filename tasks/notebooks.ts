/** Executes every notebook on the Deno kernel and writes pages to build/. With --update, it also saves the outputs. */
import { basename, join } from "node:path";
import { FAILURE } from "../lib/cli/exit_status.ts";
import { printError, say } from "../lib/cli/terminal.ts";
import { cleanUpOnSignals } from "../lib/files/clean_up.ts";
import { writeAtomically } from "../lib/files/write_atomically.ts";
import { runNotebook } from "../lib/jupyter/run_notebook.ts";
import { setUpJupyter } from "../lib/jupyter/setup.ts";
import { sourceLines } from "../lib/jupyter/starter.ts";

const ROOT = join(import.meta.dirname!, "..");
const NOTEBOOK_FOLDER = join(ROOT, "notebooks");
const PAGE_FOLDER = join(ROOT, "build", "notebooks");

async function runAll(savesOutputs: boolean): Promise<void> {
  const nbconvert = await setUpJupyter("nbconvert", ROOT, say);
  const names = notebookNames();
  await Deno.mkdir(PAGE_FOLDER, { recursive: true });

  for (const [index, name] of names.entries()) {
    say(`[${index + 1}/${names.length}] Running ${name}`);
    const notebookPath = join(NOTEBOOK_FOLDER, name);
    const pagePath = join(PAGE_FOLDER, `${basename(name, ".ipynb")}.html`);

    const { notebook, html } = await runNotebook(nbconvert, notebookPath);
    await writeAtomically(pagePath, withLinksToPages(html));
    if (savesOutputs) await writeAtomically(notebookPath, withLineEnds(notebook));
    console.log(pagePath);
  }
  say(`Open the pages in ${PAGE_FOLDER} with a browser.`);
}

function notebookNames(): string[] {
  const names = Array.from(Deno.readDirSync(NOTEBOOK_FOLDER), ({ name }) => name);
  return names.filter((name) => name.endsWith(".ipynb")).sort();
}

/** Makes each link to another notebook lead to that notebook's page. */
function withLinksToPages(html: string): string {
  return html.replace(/(href="\w+)\.ipynb"/g, '$1.html"');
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
  await runAll(Deno.args.includes("--update"));
} catch (error) {
  printError(error);
  Deno.exit(FAILURE);
}
