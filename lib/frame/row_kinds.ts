// The labels of a frame's rows repeat from point to point. Each distinct set of them is read and checked once.
import { cellOneOf, showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { entryNamer, parameterOfEntry } from "../network/entry_names.ts";
import { isWaveKind, PARAMETERS } from "../network/parameters.ts";
import { unitOf } from "../network/scale.ts";
import type { Parameter } from "../network/types.ts";
import { presentIn } from "./column_names.ts";
import { groupRows } from "./group_rows.ts";
import { type Frame, gatherRows, pickColumns } from "./polars.ts";
import { inFileOfRow, numberColumn, optionalCells, optionalNumberColumn, requireColumn } from "./read_columns.ts";

const LABEL_COLUMNS = [
  "entry",
  "parameter",
  "row",
  "col",
  "unit",
  "normalized",
  "ports",
  "waves",
  "mode_row",
  "mode_col",
  "name_row",
  "name_col",
];

/** The cells of one row in the label columns. A column that the frame lacks is `undefined`, and an empty cell `null`. */
type Cells = Readonly<Record<string, unknown>>;

/** What the labels of a row say. */
export interface RowKind {
  readonly parameter: Parameter;
  /** From 0. */
  readonly row: number;
  /** From 0. */
  readonly col: number;
  /** Always false for S and T. */
  readonly normalized: boolean;
  /** The size of the matrix, or 0 if the row does not say. */
  readonly ports: number;
  readonly cells: Cells;
}

/** Gives the distinct kinds of row in a frame, and the position among them of each row's kind. */
export function readRowKinds(frame: Frame): { kinds: RowKind[]; kindOf: Uint32Array } {
  for (const name of ["parameter", "row", "col"]) requireColumn(frame, name);
  const names = presentIn(frame, LABEL_COLUMNS);
  const { groupOf, firstRows } = groupRows(frame, names);
  const distinct = gatherRows(pickColumns(frame, names), firstRows);
  const columns = names.map((name) => optionalCells(distinct, name)!);
  const rows = numberColumn(distinct, "row");
  const cols = numberColumn(distinct, "col");
  const ports = optionalNumberColumn(distinct, "ports");

  const kinds = Array.from(firstRows, (firstRow, k) => {
    const cells = Object.fromEntries(names.map((name, position) => [name, columns[position][k] ?? null]));
    try {
      const parameter = cellOneOf("parameter", cells.parameter, PARAMETERS);
      const kind = {
        parameter,
        row: matrixIndex("row", rows[k]),
        col: matrixIndex("col", cols[k]),
        normalized: !isWaveKind(parameter) && readNormalized(cells.normalized),
        ports: ports?.[k] || 0,
        cells,
      };
      checkEntry(kind);
      checkUnit(kind);
      return kind;
    } catch (error) {
      throw inFileOfRow(frame, firstRow, error);
    }
  });
  return { kinds, kindOf: groupOf };
}

/** The text of a cell. It is empty for null, which is what CSV makes of an empty text. */
export function textOf(cell: unknown): string {
  return String(cell ?? "");
}

function matrixIndex(name: string, fromOne: number): number {
  if (Number.isInteger(fromOne) && fromOne >= 1) return fromOne - 1;
  throw rangeError("invalid-column", `The column ${name} counts from 1, but holds ${fromOne}`);
}

/** What a cell of the column `normalized` says, also after a cast to numbers or text. */
function readNormalized(cell: unknown): boolean {
  if (cell === undefined) {
    throw rangeError(
      "missing-column",
      "The frame has no column normalized, so its values may be in either form; keep it when you select columns",
    );
  }
  const text = String(cell).trim();
  if (/^(true|1|1\.0+)$/i.test(text)) return true;
  if (/^(false|0|0\.0+)$/i.test(text)) return false;
  throw rangeError(
    "invalid-column",
    `The column normalized holds ${showValue(cell)}, so the values may be in either form; ` +
      "make it true or false, or 1 or 0",
  );
}

/** `entry` follows from other columns, so an edit to it is refused. A label of the user's own is left alone. */
function checkEntry(kind: RowKind): void {
  const entry = textOf(kind.cells.entry);
  // The numbers in a mixed-mode name depend on the whole matrix, which a subset may not show.
  if (!parameterOfEntry(entry) || kind.cells.mode_row || kind.cells.mode_col) return;
  if (/^.[SDC]{2}/i.test(entry)) {
    throw rangeError(
      "missing-column",
      `The frame has the mixed-mode entry ${quote(entry)}, but no mode_row and mode_col to say which ports it pairs; ` +
        "keep them when you select columns",
    );
  }
  const expected = entryNamer(kind)(kind.row, kind.col);
  if (entry.toUpperCase() !== expected) throw staleLabel("entry", entry, expected);
}

function checkUnit(kind: RowKind): void {
  if (kind.cells.unit === undefined) return;
  const unit = textOf(kind.cells.unit);
  const expected = kind.normalized ? "" : unitOf(kind);
  if (unit !== expected) throw staleLabel("unit", unit, expected);
}

function staleLabel(name: string, found: string, expected: string): RangeError {
  return rangeError(
    "stale-column",
    `The column ${name} says ${quote(found)} where parameter, row, col and normalized say ${quote(expected)}, ` +
      `as after an edit; drop ${name} if they are right, or use selectPorts to reorder ports`,
  );
}
