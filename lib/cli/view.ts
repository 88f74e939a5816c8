import { join } from "node:path";
import { boundData, describeThinning, PAGE_BUDGET } from "../browser/explorer/bound_data.ts";
import { type ExploredFile, hasData, unusedName } from "../browser/explorer/explored_file.ts";
import { readFile } from "../browser/explorer/read_file.ts";
import { writeOutput } from "../files/write_output.ts";
import { explorerPage } from "../notebook/explorer.ts";
import type { Invocation } from "./arguments.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { expand, openInput, readOptionsOf } from "./input.ts";
import { openInBrowser } from "./open_in_browser.ts";
import { printWarning, say } from "./terminal.ts";

/** `touchstone view`. A file that the reader refuses is in the page with its findings, and makes the exit status 1. */
export async function run(call: Invocation): Promise<number> {
  const options = readOptionsOf(call);
  const files: ExploredFile[] = [];
  for (const path of await expand(call.files)) {
    const input = await openInput(path, call.text("name"));
    const file = readFile(input.name, input, options);
    files.push({ ...file, name: unusedName(file.name, files) });
    for (const warning of file.warnings) printWarning(warning);
    if (file.refusal) printWarning({ code: "file-skipped", message: file.refusal });
  }

  const page = await explorerPage(files);
  const output = call.text("output") ?? join(await Deno.makeTempDir({ prefix: "touchstone-" }), "explorer.html");
  await writeOutput(output, page, { format: "HTML" }, { onWarning: printWarning });
  const thinning = describeThinning(boundData(files, PAGE_BUDGET).files);
  if (thinning) say(thinning);
  if (!call.has("output")) {
    say(`The page is ${output}`);
    if (!await openInBrowser(output)) say("No browser could be started; open the page in one.");
  }
  return files.every(hasData) ? SUCCESS : FAILURE;
}
