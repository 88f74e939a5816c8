import { gather } from "../../matrix/indices.ts";
import { rangeError } from "../../messages/errors.ts";
import { printable } from "../../messages/escape.ts";
import { plural } from "../../messages/format.ts";
import { type CellValue, cellValue } from "../../plot/colouring.ts";
import { shortFileNames } from "../../plot/file_names.ts";
import type { TableLines } from "../../plot/table_lines.ts";
import { presentIn } from "../column_names.ts";
import { groupRows, membersOf } from "../group_rows.ts";
import { type Frame, gatherRows, pickColumns } from "../polars.ts";
import { numberColumn, optionalCells } from "../read_columns.ts";
import { chooseAgainst, chooseColumns, isNumeric, namedColumn, SWEEP_COLUMNS } from "./choose_columns.ts";
import { findKeys } from "./find_keys.ts";

/** The columns that the user names. */
interface ColumnChoice {
  readonly columns?: string | readonly string[];
  readonly against?: string;
  readonly colorBy?: string;
}

/** What our column `unit` may hold. With anything else it is the user's, and may name a unit under test. */
const ENTRY_UNITS: readonly CellValue[] = [undefined, "", "Ω", "S"];
const MOST_LINES = 50_000;
const EMPTY_CELL = "(empty)";

/** Cuts a table into lines. The number of calls into Polars does not depend on the number of lines. */
export function readLines(frame: Frame, choice: ColumnChoice): TableLines {
  if (frame.height === 0) {
    throw rangeError("empty-frame", "The frame has no rows: the filter or the search that made it found nothing");
  }
  const against = chooseAgainst(frame, choice.against);
  const colorBy = choice.colorBy === undefined ? undefined : namedColumn(frame, "colorBy", choice.colorBy);
  const columns = chooseColumns(frame, choice.columns, [against, colorBy]);
  const values = columns.map((name) => numberColumn(frame, name));
  const { x, categories } = readAxis(frame, against);

  const { keys, hasDoubledRows } = findKeys(frame, { against, columns, colorBy });
  const groups = groupRows(frame, keys);
  requireFewLines(groups.firstRows.length, keys);
  const keyCells = keys.map((name) => labelsAt(frame, name, groups.firstRows));
  const units = entryUnitsAt(frame, groups.firstRows);
  const rowsByLine = membersOf(groups).map((members) => orderedRows(members, x));
  const lines = rowsByLine.map((rows, line) => ({
    labels: Object.fromEntries(keys.map((name, key) => [name, keyCells[key][line]])),
    entryUnit: units[line],
    x: gather(x, rows),
    values: values.map((column) => gather(column, rows)),
  })).filter((line) => line.x.length > 0);
  if (lines.length === 0) {
    const message = `The column ${printable(against)} holds no number; name another with against`;
    throw rangeError("invalid-column", message, { option: "against" });
  }

  const notes: string[] = [];
  const leftOut = frame.height - lines.reduce((sum, line) => sum + line.x.length, 0);
  if (leftOut > 0) notes.push(`Left out: ${plural(leftOut, "row")} with no finite ${against}.`);
  if (hasDoubledRows && !categories) notes.push(`Several rows have the same ${against}, so the points are not joined.`);

  const needsDots = categories !== undefined ||
    hasDoubledRows ||
    lines.every((line) => line.x.length === 1) ||
    turnsBack(frame, against, rowsByLine);
  return { against, categories, columns, keys, lines, needsDots, file: soleFile(frame), notes };
}

/** The place of each row along the x axis. Texts stand at 0, 1, 2, …, as they first appear. */
function readAxis(frame: Frame, name: string): { x: Float64Array; categories?: string[] } {
  // A trip through JSON may have made text of a sweep.
  if (isNumeric(frame, name) || SWEEP_COLUMNS.includes(name)) return { x: numberColumn(frame, name) };
  const { groupOf, firstRows } = groupRows(frame, [name]);
  const categories = labelsAt(frame, name, firstRows).map((label) => String(label ?? EMPTY_CELL));
  return { x: Float64Array.from(groupOf), categories };
}

function requireFewLines(count: number, keys: readonly string[]): void {
  if (count <= MOST_LINES) return;
  const message = `The table makes ${plural(count, "line")}, one for each ${printable(keys.join(" and "))}, ` +
    `and a figure takes ${plural(MOST_LINES, "line")}; filter it first`;
  throw rangeError("invalid-argument", message);
}

function cellsAt(frame: Frame, name: string, rows: Uint32Array): CellValue[] {
  return optionalCells(gatherRows(pickColumns(frame, [name]), rows), name)!.map(cellValue);
}

/** Some cells of a column, as a legend shows them. */
function labelsAt(frame: Frame, name: string, rows: Uint32Array): CellValue[] {
  const cells = cellsAt(frame, name, rows);
  if (name !== "file") return cells;
  const names = shortFileNames(cells.map((cell) => ({ file: cell?.toString() })));
  return cells.map((cell, position) => typeof cell === "string" ? names[position] : cell);
}

function entryUnitsAt(frame: Frame, rows: Uint32Array): string[] {
  const cells = frame.columns.includes("unit") ? cellsAt(frame, "unit", rows) : [];
  const areOurs = cells.every((cell) => ENTRY_UNITS.includes(cell));
  return Array.from(rows, (_, line) => areOurs ? String(cells[line] ?? "") : "");
}

/** The rows that have a place on the x axis, from left to right. */
function orderedRows(members: Uint32Array, x: Float64Array): Uint32Array {
  const isPlaced = (row: number) => Number.isFinite(x[row]);
  const rows = members.every(isPlaced) ? members : members.filter(isPlaced);
  return ascends(rows, x) ? rows : rows.toSorted((first, second) => x[first] - x[second]);
}

function ascends(rows: Uint32Array, values: Float64Array): boolean {
  return rows.every((row, position) => position === 0 || values[rows[position - 1]] <= values[row]);
}

/** Whether x goes to and fro along the sweep, as `re` does. A line from left to right would then be a zigzag. */
function turnsBack(frame: Frame, against: string, rowsByLine: readonly Uint32Array[]): boolean {
  const [name] = presentIn(frame, SWEEP_COLUMNS);
  if (name === undefined || SWEEP_COLUMNS.includes(against) || !isNumeric(frame, name)) return false;
  const sweep = numberColumn(frame, name);
  return rowsByLine.some((rows) => !ascends(rows, sweep) && !ascends(rows.toReversed(), sweep));
}

function soleFile(frame: Frame): string | undefined {
  if (!frame.columns.includes("file")) return undefined;
  const { firstRows } = groupRows(frame, ["file"]);
  return firstRows.length === 1 ? cellsAt(frame, "file", firstRows)[0]?.toString() : undefined;
}
