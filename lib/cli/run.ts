import { pageWriter } from "../files/page_writer.ts";
import { requireNotebook, runNotebook } from "../jupyter/run_notebook.ts";
import { setUpJupyter } from "../jupyter/setup.ts";
import type { Invocation } from "./arguments.ts";
import { SUCCESS } from "./exit_status.ts";
import { notebookWithSettings } from "./set_flag.ts";
import { printWarning, say } from "./terminal.ts";

/** `touchstone run`. */
export async function run(call: Invocation): Promise<number> {
  const [notebook] = call.files;
  const output = call.text("output")!;
  await requireNotebook(notebook);
  const standIn = await notebookWithSettings(notebook, call);
  const writePage = await pageWriter(output);

  const nbconvert = await setUpJupyter("nbconvert", ".", say);
  say(`Running ${notebook} …`);
  const { html } = await runNotebook(nbconvert, notebook, {
    standIn,
    hideCode: call.has("hide-code"),
    onWarning: printWarning,
  });

  await writePage(html);
  say(`Wrote ${output}.`);
  return SUCCESS;
}
