import { cleanUpOnSignals } from "../files/clean_up.ts";
import { attempt } from "../files/file_error.ts";
import { type LabOptions, openLab } from "../jupyter/open_lab.ts";
import { writeStarter } from "../jupyter/starter.ts";
import { portsInName } from "../touchstone/vocabulary.ts";
import type { Invocation } from "./arguments.ts";
import { FAILURE, SUCCESS } from "./exit_status.ts";
import { expand, modesOf } from "./input.ts";
import { say } from "./terminal.ts";

/** With no FILE, the starter notebook reads at most this many of the folder's files. */
const MOST_FOUND_FILES = 20;
const HIGHEST_PORT = 65535;

/** `touchstone lab`. */
export async function run(call: Invocation): Promise<number> {
  cleanUpOnSignals();
  const options = labOptionsOf(call);
  const modes = modesOf(call);
  const files = await filesForStarter(call);

  let starter: string | undefined;
  if (files) {
    starter = await writeStarter(files, modes);
    say(`Wrote ${starter}.`);
  }

  const status = await openLab(".", { ...options, open: starter }, say);
  return status === SUCCESS ? SUCCESS : FAILURE;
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
