/** Opens JupyterLab on the notebooks. It takes the flags of `touchstone lab`. */
import { join } from "node:path";
import { parseInvocation } from "../lib/cli/arguments.ts";
import { printError, say } from "../lib/cli/terminal.ts";
import { cleanUpOnSignals } from "../lib/files/clean_up.ts";
import { openLab } from "../lib/jupyter/open_lab.ts";

cleanUpOnSignals();
try {
  const call = parseInvocation("lab", Deno.args);
  const options = {
    open: call.files[0] ?? "notebooks/01_tour.ipynb",
    port: call.wholeNumber("port", 65535),
    browser: !call.has("no-browser"),
  };
  Deno.exit(await openLab(join(import.meta.dirname!, ".."), options, say));
} catch (error) {
  printError((error as Error).message);
  Deno.exit(1);
}
