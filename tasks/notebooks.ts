/** Executes every notebook on the Deno kernel and writes pages to build/. With --update, it also saves the outputs. */
import { join } from "node:path";
import { printError, say } from "../lib/cli/terminal.ts";
import { cleanUpOnSignals } from "../lib/files/clean_up.ts";
import { writeAtomically } from "../lib/files/write_atomically.ts";
import { runNotebook } from "../lib/jupyter/run_notebook.ts";
import { setUpJupyter } from "../lib/jupyter/setup.ts";

const root = join(import.meta.dirname!, ".."),
  notebooks = join(root, "notebooks"),
  pages = join(root, "build", "notebooks");

/** `deno fmt --check` wants each cell to end with a line end, though `deno fmt` does not add one. */
function withLineEnds(json: string): string {
  const notebook: { cells: { source: string[] }[] } = JSON.parse(json);
  for (const cell of notebook.cells) cell.source = `${cell.source.join("").trimEnd()}\n`.split(/(?<=\n)/);
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

cleanUpOnSignals();
try {
  const nbconvert = await setUpJupyter("nbconvert", root, say);
  const names = [...Deno.readDirSync(notebooks)].map(({ name }) => name).filter((name) => name.endsWith(".ipynb"))
    .sort();
  await Deno.mkdir(pages, { recursive: true });
  for (const [k, name] of names.entries()) {
    say(`[${k + 1}/${names.length}] Running ${name}`);
    const { notebook, html } = await runNotebook(nbconvert, join(notebooks, name)),
      page = join(pages, name.replace(/ipynb$/, "html"));
    await writeAtomically(page, html.replace(/(href="\w+)\.ipynb"/g, '$1.html"'));
    if (Deno.args.includes("--update")) await writeAtomically(join(notebooks, name), withLineEnds(notebook));
    console.log(page);
  }
  say(`Open the pages in ${pages} with a browser.`);
} catch (error) {
  printError((error as Error).message);
  Deno.exit(1);
}
