/** Opens JupyterLab on the notebooks. It takes the flags of `touchstone lab`. */
import { join } from "node:path";
import { FAILURE } from "../lib/cli/exit_status.ts";
import { labOptionsOf } from "../lib/cli/lab.ts";
import { parseInvocation } from "../lib/cli/parse_invocation.ts";
import { printError, say } from "../lib/cli/terminal.ts";
import { cleanUpOnSignals } from "../lib/files/clean_up.ts";
import { openLab } from "../lib/jupyter/open_lab.ts";

const ROOT = join(import.meta.dirname!, "..");
const FIRST_NOTEBOOK = "notebooks/01_tour.ipynb";

cleanUpOnSignals();
try {
  const call = parseInvocation("lab", Deno.args);
  const options = { ...labOptionsOf(call), open: call.files[0] ?? FIRST_NOTEBOOK };
  const status = await openLab(ROOT, options, say);
  Deno.exit(status);
} catch (error) {
  printError(error);
  Deno.exit(FAILURE);
}
