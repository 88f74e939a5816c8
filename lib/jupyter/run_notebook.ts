import { rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { withCleanUp } from "../files/clean_up.ts";
import { attempt } from "../files/file_error.ts";
import { printable } from "../messages/escape.ts";
import { type Jupyter, KERNEL } from "./setup.ts";
import { lastLines, runQuietly } from "./subprocess.ts";

const EXECUTE_FLAGS = [
  `kernel_name=${KERNEL.name}`,
  "timeout=-1",
  "startup_timeout=300",
  "record_timing=False",
  "coalesce_streams=True",
].map((setting) => `--ExecutePreprocessor.${setting}`);

/** A notebook after a run from the top: as JSON, and as a page. The notebook's own file is not changed. */
export interface Executed {
  readonly notebook: string;
  readonly html: string;
}

/** Refuses, before Jupyter is set up for it, what is not a notebook. */
export async function requireNotebook(path: string): Promise<void> {
  const text = await attempt("read", path, () => Deno.readTextFile(path));
  try {
    if (Array.isArray(JSON.parse(text).cells)) return;
  } catch { /* Said below. */ }
  throw new Error(`${printable(path)} is not a Jupyter notebook; name an .ipynb file`);
}

/** Executes every cell on the Deno kernel, in the notebook's folder. Fails if a cell does. */
export async function runNotebook(nbconvert: Jupyter, path: string): Promise<Executed> {
  const scratch = await Deno.makeTempDir({ prefix: "touchstone-" });
  const convert = async (input: string, ...flags: string[]): Promise<void> => {
    // nbconvert takes its input as a pattern.
    const pattern = input.replace(/[[*?]/g, "[$&]");
    const command = [...nbconvert.command, pattern, `--output-dir=${scratch}`, ...flags];
    const env = { ...nbconvert.env, NO_COLOR: "1" };
    const { success, output } = await runQuietly(command, { env, cwd: nbconvert.cwd });
    if (!success) throw new Error(`${printable(path)} failed.\n${explainFailure(output)}`);
  };
  return await withCleanUp(async () => {
    const connection = `--KernelManager.connection_file=${join(scratch, "connection.json")}`;
    // nbconvert takes the name of its output as a template, in which braces are special.
    await convert(resolve(path), "--to=notebook", "--execute", "--output=executed.ipynb", connection, ...EXECUTE_FLAGS);
    // The page takes its title from this name.
    const executed = join(scratch, `${basename(path, ".ipynb")}.ipynb`);
    await Deno.rename(join(scratch, "executed.ipynb"), executed);
    await convert(executed, "--to=html", "--output=page.html", "--HTMLExporter.embed_images=True");
    return { notebook: await Deno.readTextFile(executed), html: await Deno.readTextFile(join(scratch, "page.html")) };
  }, () => rmSync(scratch, { recursive: true, force: true }));
}

/** The failing cell and its error, without Python's traceback or the kernel's stack. */
function explainFailure(output: string): string {
  const text = stripVTControlCharacters(output),
    start = text.lastIndexOf("An error occurred while executing the following cell:");
  const lines = (start < 0 ? lastLines(text, 2) : text.slice(start)).split("\n");
  return lines.filter((line) => line.trim() !== "" && !/^\s+at |^Stack trace:/.test(line)).join("\n");
}
