import { quote } from "../display/escape.ts";
import { entryNamer, parameterOfEntry } from "../network/entry_names.ts";
import { type EntryPlace, unitOf } from "../network/scale.ts";
import type { Parameter } from "../network/types.ts";
import { parseNormalized } from "./normalized_flag.ts";
import type { Frame } from "./polars.ts";

const LABELS = ["entry", "unit", "parameter", "row", "col", "normalized", "mode_row", "mode_col"];

/** The labels of one row, as text. A null is empty, and a column that the frame lacks is undefined. */
type Labels = Record<string, string | undefined>;

/**
 * `entry` and `unit` follow from other columns, which are what counts. So an edit that makes them say something else is
 * refused. A label of the user's that is no entry's name is left alone.
 */
export function checkLabels(frame: Frame): void {
  const names = LABELS.filter((name) => frame.columns.includes(name));
  const distinct = frame.select(...names).unique();
  const cells = distinct.toObject() as Record<string, unknown[]>;
  for (let k = 0; k < distinct.height; k++) {
    const labels = Object.fromEntries(names.map((name) => [name, String(cells[name][k] ?? "")]));
    checkEntry(labels);
    checkUnit(labels);
  }
}

function placeOf({ parameter = "", row, col }: Labels): Pick<EntryPlace, "parameter" | "row" | "col"> {
  return { parameter: parameter.toUpperCase() as Parameter, row: Number(row) - 1, col: Number(col) - 1 };
}

function checkEntry(labels: Labels): void {
  const { entry = "" } = labels;
  // The numbers in a mixed-mode name depend on the whole matrix, which a subset may not show.
  if (!parameterOfEntry(entry) || labels.mode_row || labels.mode_col) return;
  if (/^.[SDC]{2}/i.test(entry)) {
    throw new RangeError(
      `The frame has the mixed-mode entry ${quote(entry)}, but no mode_row and mode_col to say which ports it pairs; ` +
        "keep them when you select columns",
    );
  }
  const place = placeOf(labels);
  const expected = entryNamer(place)(place.row, place.col);
  if (entry.toUpperCase() !== expected) throw staleLabel("entry", entry, expected);
}

function checkUnit(labels: Labels): void {
  const normalized = parseNormalized(labels.normalized);
  if (labels.unit === undefined || normalized === undefined) return;
  const expected = normalized ? "" : unitOf(placeOf(labels));
  if (labels.unit !== expected) throw staleLabel("unit", labels.unit, expected);
}

function staleLabel(name: string, found: string, expected: string): RangeError {
  return new RangeError(
    `The column ${name} says ${quote(found)} where parameter, row, col and normalized say ${quote(expected)}, ` +
      `as after an edit; drop ${name} if they are right, or use selectPorts to reorder ports`,
  );
}
