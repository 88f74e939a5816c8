import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { attempt } from "../files/file_error.ts";
import { withScratchFolder } from "../files/scratch_folder.ts";
import { plainError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { notebookPage, type PageOptions } from "./page/notebook_page.ts";
import { type Jupyter, KERNEL } from "./setup.ts";
import { type NotebookInput, writeStandIn } from "./stand_in.ts";
import { withStillFigures } from "./still_figures.ts";
import { lastLines, runQuietly } from "./subprocess.ts";

const EXECUTE_FLAGS = [
  `kernel_name=${KERNEL.name}`,
  "timeout=-1",
  "startup_timeout=300",
  "record_timing=False",
  "coalesce_streams=True",
].map((setting) => `--ExecutePreprocessor.${setting}`);

/** nbconvert prints this before the cell that failed. */
const FAILED_CELL_HEADING = "An error occurred while executing the following cell:";
const STACK_LINE = /^\s+at |^Stack trace:/;

/** A notebook after a run from the top: as JSON, and as a page. The notebook's own file is not changed. */
interface Executed {
  /** Its figures are still, so it is fit to commit. */
  readonly notebook: string;
  /** Its figures are live. */
  readonly html: string;
}

/** Throws if the file is not a notebook. Call it first, because setting up Jupyter can take minutes. */
export async function requireNotebook(path: string): Promise<void> {
  const text = await attempt("read", path, () => Deno.readTextFile(path));
  if (isNotebook(text)) return;
  const message = `${printable(path)} is not a Jupyter notebook; name an .ipynb file`;
  throw plainError("notebook-failed", message, { file: path });
}

function isNotebook(text: string): boolean {
  try {
    return Array.isArray(JSON.parse(text).cells);
  } catch {
    return false;
  }
}

interface RunOptions extends PageOptions {
  /** A notebook, as JSON, that is run in place of what the file holds. */
  readonly standIn?: string;
}

/** Executes every cell on the Deno kernel, in the notebook's folder. Throws if a cell does. */
export async function runNotebook(nbconvert: Jupyter, path: string, options: RunOptions = {}): Promise<Executed> {
  const json = await withScratchFolder((scratch) => execute(nbconvert, path, scratch, options));
  return { notebook: withStillFigures(json), html: await notebookPage(json, path, options) };
}

/** Gives the JSON of the executed notebook. All files that this makes go into the folder `scratch`. */
async function execute(nbconvert: Jupyter, path: string, scratch: string, { standIn }: RunOptions): Promise<string> {
  const input = standIn === undefined ? ownFile(path) : await writeStandIn(standIn, path, scratch);
  const command = [
    ...nbconvert.command,
    escapeWildcards(input.path),
    "--to=notebook",
    "--execute",
    `--output-dir=${scratch}`,
    // The output gets a fixed name, because nbconvert gives braces in that name a special meaning.
    "--output=executed.ipynb",
    `--KernelManager.connection_file=${join(scratch, "connection.json")}`,
    ...EXECUTE_FLAGS,
    ...input.flags,
  ];
  const env = { ...nbconvert.env, ...input.env, NO_COLOR: "1" };
  const { success, output } = await runQuietly(command, { env, cwd: nbconvert.cwd });
  if (!success) {
    throw plainError("notebook-failed", `${printable(path)} failed.\n${explainFailure(output)}`, { file: path });
  }
  return await Deno.readTextFile(join(scratch, "executed.ipynb"));
}

const ownFile = (path: string): NotebookInput => ({ path: resolve(path), flags: [], env: {} });

/** nbconvert takes its input as a pattern, in which `[*]` stands for a real `*`. */
const escapeWildcards = (path: string): string => path.replace(/[[*?]/g, "[$&]");

/** The failing cell and its error, without Python's traceback or the kernel's stack. */
function explainFailure(output: string): string {
  const text = stripVTControlCharacters(output);
  const cellStart = text.lastIndexOf(FAILED_CELL_HEADING);
  const explanation = cellStart < 0 ? lastLines(text, 2) : text.slice(cellStart);
  return explanation.split("\n")
    .filter((line) => line.trim() !== "" && !STACK_LINE.test(line))
    .join("\n");
}
