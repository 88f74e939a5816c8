import { basename, dirname, isAbsolute, relative, sep } from "node:path";
import { cleanUpOnSignals } from "../files/clean_up.ts";
import { attempt } from "../files/file_error.ts";
import { formatOfName } from "../files/formats.ts";
import { type LabOptions, openLab } from "../jupyter/open_lab.ts";
import { requireNotebook } from "../jupyter/run_notebook.ts";
import { writeStarter } from "../jupyter/starter.ts";
import { portsInName } from "../touchstone/vocabulary.ts";
import type { Invocation } from "./arguments.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { expand, modesOf } from "./input.ts";
import { say } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** With no FILE, the starter notebook reads at most this many of the folder's files. */
const MOST_FOUND_FILES = 20;
const HIGHEST_PORT = 65535;

/** `touchstone lab`. */
export async function run(call: Invocation): Promise<number> {
  cleanUpOnSignals();
  const options = labOptionsOf(call);
  const namesNotebook = call.files.some((file) => formatOfName(file) === "a notebook");
  const { folder, open } = namesNotebook ? await findNotebook(call) : await prepareStarter(call);

  const status = await openLab(folder, { ...options, open }, say);
  return status === SUCCESS ? SUCCESS : FAILURE;
}

/** The folder that JupyterLab serves, and the notebook in it that is shown first. */
interface Start {
  readonly folder: string;
  readonly open?: string;
}

/** A notebook outside the working folder is served from its own folder. */
async function findNotebook(call: Invocation): Promise<Start> {
  const [notebook, ...others] = call.files;
  if (others.length > 0 || call.has("modes")) {
    throw new UsageError("lab opens one notebook as it is; name no other file with it, and no --modes");
  }
  await requireNotebook(notebook);

  const pathFromHere = relative(".", notebook);
  const steps = pathFromHere.split(sep);
  const isOutside = steps[0] === ".." || isAbsolute(pathFromHere);
  if (isOutside) return { folder: dirname(notebook), open: basename(notebook) };
  return { folder: ".", open: steps.join("/") };
}

async function prepareStarter(call: Invocation): Promise<Start> {
  const modes = modesOf(call);
  const files = await filesForStarter(call);
  if (!files) return { folder: "." };

  const starter = await writeStarter(files, modes);
  say(`Wrote ${starter}.`);
  return { folder: ".", open: starter };
}

export function labOptionsOf(call: Invocation): LabOptions {
  return { port: call.wholeNumber("port", HIGHEST_PORT), browser: !call.has("no-browser") };
}

/**
 * The files that were named, or else the Touchstone files of the working folder. If none was named and the folder
 * already has a notebook, no starter is wanted, and the result is `undefined`.
 */
async function filesForStarter(call: Invocation): Promise<readonly string[] | undefined> {
  const namedFiles = await expand(call.files);
  for (const file of namedFiles) await attempt("read", file, () => Deno.stat(file));
  if (namedFiles.length > 0) return namedFiles;

  const names = await Array.fromAsync(Deno.readDir("."), ({ name }) => name);
  if (names.some((name) => name.endsWith(".ipynb"))) return undefined;
  const touchstoneFiles = names.filter((name) => portsInName(name) !== undefined);
  return touchstoneFiles.sort().slice(0, MOST_FOUND_FILES);
}
