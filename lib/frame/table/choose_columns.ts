// Which columns of a table a figure draws, and against which.
import { showValue } from "../../messages/arguments.ts";
import { rangeError } from "../../messages/errors.ts";
import { printable, quote } from "../../messages/escape.ts";
import { formatList } from "../../messages/format.ts";
import { presentIn } from "../column_names.ts";
import { groupRows, isConstantInGroups } from "../group_rows.ts";
import type { Frame } from "../polars.ts";

/** The columns along which our tables run. */
export const SWEEP_COLUMNS = ["frequency", "time"];
/** The columns of our tables that say what a row is of. */
export const KEY_COLUMNS = ["file", "entry", "term", "metric", "label", "kind", "port", "from_port", "to_port", "unit"];

/** Where a table has all the columns `has`, drawing each of its numbers would bury the ones that matter. */
const USUAL_COLUMNS = [
  { has: ["normalized_mag", "unnormalized_mag"], drawn: ["normalized_mag", "unnormalized_mag"] },
  { has: ["re", "im", "db"], drawn: ["db"] },
  { has: ["metric", "percent"], drawn: ["percent"] },
];
const NEVER_DRAWN_UNASKED = ["row", "col", "ports", "r_row", "r_col", "x_row", "x_col", "scale", "repeat"];
const MOST_LISTED_COLUMNS = 30;

export function isNumeric(frame: Frame, name: string): boolean {
  return /^(U?Int|Float|Decimal)/.test(frame.getColumn(name).dtype.variant);
}

export function isText(frame: Frame, name: string): boolean {
  return ["String", "Utf8", "Categorical"].includes(frame.getColumn(name).dtype.variant);
}

/** The value of an option, which must be the name of a column. */
export function namedColumn(frame: Frame, option: string, name: unknown): string {
  if (typeof name === "string" && frame.columns.includes(name)) return name;
  const known = formatList(frame.columns, printable, MOST_LISTED_COLUMNS);
  const message = `The table has no column ${showValue(name)}, which ${option} names; its columns are ${known}`;
  throw rangeError("missing-column", message, { option });
}

/** The column that the user names. By default the sweep, or else what the rows are of. */
export function chooseAgainst(frame: Frame, given: string | undefined): string {
  if (given !== undefined) return namedColumn(frame, "against", given);
  const texts = frame.columns.filter((name) => isText(frame, name));
  const candidates = [...presentIn(frame, SWEEP_COLUMNS), ...presentIn(frame, KEY_COLUMNS), ...texts];
  const varying = candidates.find((name) => groupRows(frame, [name]).firstRows.length > 1);
  if (candidates.length > 0) return varying ?? candidates[0];

  const message = "The table has no column frequency or time; name the column of the x axis, " +
    `as in { against: ${quote(frame.columns[0])} }`;
  throw rangeError("missing-column", message, { option: "against" });
}

/** The columns that the user names. By default, the numbers that are not `taken` for something else. */
export function chooseColumns(
  frame: Frame,
  given: string | readonly string[] | undefined,
  taken: readonly (string | undefined)[],
): string[] {
  const names = given === undefined ? usualColumns(frame, taken) : [...new Set([given].flat())];
  if (names.length > 0) return names.map((name) => namedColumn(frame, "columns", name));
  throw rangeError("invalid-argument", "There is no column to draw; name one that holds numbers with columns", {
    option: "columns",
  });
}

function usualColumns(frame: Frame, taken: readonly (string | undefined)[]): string[] {
  const usual = USUAL_COLUMNS.find(({ has }) => presentIn(frame, has).length === has.length);
  if (usual) return usual.drawn;

  const excluded = [...taken, ...SWEEP_COLUMNS, ...KEY_COLUMNS, ...NEVER_DRAWN_UNASKED];
  const numbers = frame.columns.filter((name) => !excluded.includes(name) && isNumeric(frame, name));
  if (!frame.columns.includes("file")) return numbers;

  // A number that stays the same through each file's sweep, such as a temperature, is a label.
  const files = groupRows(frame, ["file"]);
  const varying = numbers.filter((name) => !isConstantInGroups(frame, name, files));
  return varying.length > 0 ? varying : numbers;
}
