import { basename, extname } from "node:path";
import { fileError } from "../files/file_error.ts";
import { KERNEL } from "./setup.ts";

/** mod.ts, or mod.js in a packed copy. */
const MODULE = new URL(`../../mod${extname(import.meta.url)}`, import.meta.url).href;

const EXAMPLE =
  'parseTouchstone("! Simulated: a minimum-loss pad\\n# GHz S RI R 50 75\\n1 0 0 0.5176 0 0.5176 0 0 0\\n2 0 0 0.5176 0 0.5176 0 0 0")';

/** The cells of a first notebook. A file's name appears only in code, as a string. */
function starterCells(
  files: readonly string[],
  modes?: readonly string[],
): [type: "markdown" | "code", source: string][] {
  const list = files.map((file) => `  ${JSON.stringify(file)},\n`).join("");
  const options = modes ? `, { modes: ${JSON.stringify(modes)} }` : "";
  const read = files.length === 0
    ? `touchstone.${EXAMPLE}`
    : files.length === 1
    ? `await touchstone.readTouchstone(${JSON.stringify(files[0])}${options})`
    : `await touchstone.readMany([\n${list}]${options})`;
  return [
    [
      "markdown",
      "# Touchstone files\n\nRun the cells in turn with Shift-Enter. Each row of the frame is one matrix entry at one frequency.",
    ],
    [
      "code",
      `import * as touchstone from ${JSON.stringify(MODULE)};\n\nconst data = ${read};\ntouchstone.preview(data)`,
    ],
    ["code", 'touchstone.plotResponse(data, { parameter: "S" })'],
    ["code", "touchstone.plotSmith(data)"],
    [
      "markdown",
      "Z in ohms, beside Z normalized to the port resistances. A field solver's own port impedances give way to 50 Ω first.",
    ],
    [
      "code",
      'const fixed = data.columns.includes("x_row") ? touchstone.renormalize(data, 50) : data;\ntouchstone.plotNormalization(touchstone.convert(fixed, "Z"))',
    ],
    ["code", "touchstone.quality(data)"],
  ];
}

/** Writes a notebook for `files` into the working folder, under a name that is free. Gives that name. */
export async function writeStarter(files: readonly string[], modes?: readonly string[]): Promise<string> {
  const cells = starterCells(files, modes).map(([type, source], k) => ({
    cell_type: type,
    id: `cell-${k + 1}`,
    metadata: {},
    source: source.split(/(?<=\n)/),
    ...(type === "code" ? { execution_count: null, outputs: [] } : {}),
  }));
  const text = `${
    JSON.stringify({ cells, metadata: { kernelspec: KERNEL }, nbformat: 4, nbformat_minor: 5 }, null, 1)
  }\n`;
  const stem = files.length === 1
    ? basename(files[0], extname(files[0])).replace(/[^\p{L}\p{N}_-]+/gu, "_")
    : "touchstone";
  for (let number = 1;; number++) {
    const name = `${stem}${number > 1 ? `_${number}` : ""}.ipynb`;
    try {
      await Deno.writeTextFile(name, text, { createNew: true });
      return name;
    } catch (error) {
      if (!(error instanceof Deno.errors.AlreadyExists)) throw fileError("write", name, error);
    }
  }
}
