// Cells that several kinds of starter have.
import { extname } from "node:path";
import { type Cell, code, literal, markdown } from "./cell.ts";

/** mod.ts, or mod.js in a packed copy. */
const MODULE = new URL(`../../../mod${extname(import.meta.url)}`, import.meta.url).href;

/** The heading, and the cell that imports the library and runs `lines`. */
export function openingCells(heading: string, lines: readonly string[]): Cell[] {
  return [
    markdown(`# ${heading}\n\nRun the cells in turn with Shift-Enter.`),
    code(`import * as touchstone from ${literal(MODULE)};`, "const { pl } = touchstone;", "", ...lines),
  ];
}

export function responseCell(entries: readonly string[], title: string): Cell {
  return code(`touchstone.plotResponse(data, { entry: ${literal(entries)}, title: ${literal(title)} })`);
}

export function normalizationCells(parameter: "Z" | "Y"): Cell[] {
  return [
    markdown(`${parameter} normalized to the port resistances, beside ${parameter} in its own unit.`),
    code(`touchstone.plotNormalization(data, { parameter: "${parameter}" })`),
  ];
}

export const SMITH_CELL: Cell = code("touchstone.plotSmith(data)");

export const QUALITY_CELLS: readonly Cell[] = [
  markdown("Is the data passive, reciprocal and causal?"),
  code("touchstone.quality(data)"),
];

export const FRAME_CELLS: readonly Cell[] = [
  markdown("For your own work, `data` is a Polars frame with a row for each matrix entry at each frequency."),
  code('touchstone.preview(data.select("frequency", "entry", "re", "im", "db", "deg"), { rows: 4 })'),
];
