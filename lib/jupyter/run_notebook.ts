import { basename, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { printable } from "../display/escape.ts";
import { attempt } from "../files/file_error.ts";
import { type Jupyter, KERNEL } from "./setup.ts";
import { lastLines, runQuietly } from "./subprocess.ts";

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
  const scratch = await Deno.makeTempDir({ prefix: "touchstone-" }), name = basename(path).replace(/\.ipynb$/, "");
  const convert = async (input: string, ...args: string[]) => {
    // nbconvert takes its input as a pattern.
    const pattern = input.replace(/[[*?]/g, "[$&]");
    const { success, output } = await runQuietly([...nbconvert.command, pattern, `--output-dir=${scratch}`, ...args], {
      ...nbconvert.env,
      NO_COLOR: "1",
    });
    if (!success) throw new Error(`${printable(path)} failed.\n${explainFailure(output)}`);
  };
  try {
    const settings = [
      `kernel_name=${KERNEL.name}`,
      "timeout=-1",
      "startup_timeout=300",
      "record_timing=False",
      "coalesce_streams=True",
    ];
    await convert(
      resolve(path),
      "--to=notebook",
      "--execute",
      `--output=${name}.ipynb`,
      ...settings.map((setting) => `--ExecutePreprocessor.${setting}`),
    );
    const executed = join(scratch, `${name}.ipynb`);
    await convert(executed, "--to=html", "--output=page.html", "--HTMLExporter.embed_images=True");
    return { notebook: await Deno.readTextFile(executed), html: await Deno.readTextFile(join(scratch, "page.html")) };
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}

/** The failing cell and its error, without Python's traceback or the kernel's stack. */
function explainFailure(output: string): string {
  const text = stripVTControlCharacters(output),
    start = text.lastIndexOf("An error occurred while executing the following cell:");
  const lines = (start < 0 ? lastLines(text, 2) : text.slice(start)).split("\n");
  return lines.filter((line) => line.trim() !== "" && !/^\s+at |^Stack trace:/.test(line)).join("\n");
}
