import { basename, extname } from "node:path";
import { fileError } from "../files/file_error.ts";
import { KERNEL } from "./setup.ts";

/** mod.ts, or mod.js in a packed copy. */
const MODULE = new URL(`../../mod${extname(import.meta.url)}`, import.meta.url).href;

/** The data of a notebook for which no file was named or found. */
const EXAMPLE_FILE = [
  "! Simulated: a minimum-loss pad",
  "# GHz S RI R 50 75",
  "1 0 0 0.5176 0 0.5176 0 0 0",
  "2 0 0 0.5176 0 0.5176 0 0 0",
].join("\n");

/** Writes a notebook for `files` into the working folder, under a name that is free. Returns that name. */
export async function writeStarter(files: readonly string[], modes?: readonly string[]): Promise<string> {
  const notebook = {
    cells: starterCells(files, modes).map((cell, index) => ({ ...cell, id: `cell-${index + 1}` })),
    metadata: { kernelspec: KERNEL },
    nbformat: 4,
    nbformat_minor: 5,
  };
  const text = JSON.stringify(notebook, null, 1) + "\n";
  const stem = notebookStem(files);

  for (let number = 1;; number++) {
    const name = number === 1 ? `${stem}.ipynb` : `${stem}_${number}.ipynb`;
    try {
      await Deno.writeTextFile(name, text, { createNew: true });
      return name;
    } catch (error) {
      if (!(error instanceof Deno.errors.AlreadyExists)) throw fileError("write", name, error);
    }
  }
}

/** A notebook for one file is named after it, in letters, digits, `_` and `-`. */
function notebookStem(files: readonly string[]): string {
  if (files.length !== 1) return "touchstone";
  const [file] = files;
  return basename(file, extname(file)).replace(/[^\p{L}\p{N}_-]+/gu, "_");
}

/** A file's name appears only in code, as a string, so that it is never taken for Markdown. */
function starterCells(files: readonly string[], modes?: readonly string[]): object[] {
  return [
    markdownCell(
      "# Touchstone files\n\n" +
        "Run the cells in turn with Shift-Enter. Each row of the frame is one matrix entry at one frequency.",
    ),
    codeCell(
      `import * as touchstone from ${JSON.stringify(MODULE)};\n\n` +
        `const data = ${codeToRead(files, modes)};\n` +
        "touchstone.preview(data)",
    ),
    codeCell('touchstone.plotResponse(data, { parameter: "S" })'),
    codeCell("touchstone.plotSmith(data)"),
    markdownCell(
      "Z in ohms, beside Z normalized to the port resistances. " +
        "Data with a field solver's own port impedances is first renormalized to 50 Ω.",
    ),
    codeCell(
      'const fixed = data.columns.includes("x_row") ? touchstone.renormalize(data, 50) : data;\n' +
        'touchstone.plotNormalization(touchstone.convert(fixed, "Z"))',
    ),
    codeCell("touchstone.quality(data)"),
  ];
}

/** An expression that gives the frame of `files`. */
function codeToRead(files: readonly string[], modes?: readonly string[]): string {
  if (files.length === 0) return `touchstone.parseTouchstone(${JSON.stringify(EXAMPLE_FILE)})`;

  const options = modes ? `, { modes: ${JSON.stringify(modes)} }` : "";
  const quotedNames = files.map((file) => JSON.stringify(file));
  if (files.length === 1) return `await touchstone.readTouchstone(${quotedNames[0]}${options})`;

  const list = quotedNames.map((name) => `  ${name},\n`).join("");
  return `await touchstone.readMany([\n${list}]${options})`;
}

function markdownCell(text: string): object {
  return { cell_type: "markdown", metadata: {}, source: sourceLines(text) };
}

function codeCell(code: string): object {
  return { cell_type: "code", metadata: {}, source: sourceLines(code), execution_count: null, outputs: [] };
}

/** A notebook stores the text of a cell as a list of lines, each with its line end. */
export const sourceLines = (text: string): string[] => text.split(/(?<=\n)/);
