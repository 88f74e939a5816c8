import { basename, extname } from "node:path";
import { fileError } from "../files/file_error.ts";
import { sourceLines } from "./notebook_format.ts";
import { KERNEL } from "./setup.ts";
import type { Cell } from "./starter/cell.ts";
import { starterCells } from "./starter/starter_cells.ts";

/** Writes a notebook for `files` into the working folder, under a name that is free. Returns that name. */
export async function writeStarter(files: readonly string[], modes?: readonly string[]): Promise<string> {
  const cells = await starterCells(files, modes);
  const notebook = {
    cells: cells.map(storedCell),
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

/** A cell as a notebook stores it. */
function storedCell({ type, text }: Cell, index: number): object {
  const cell = { cell_type: type, id: `cell-${index + 1}`, metadata: {}, source: sourceLines(text) };
  return type === "code" ? { ...cell, execution_count: null, outputs: [] } : cell;
}
