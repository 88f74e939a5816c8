// Which columns tell the lines of a table apart.
import { presentIn } from "../column_names.ts";
import { groupRows } from "../group_rows.ts";
import type { Frame } from "../polars.ts";
import { isNumeric, isText, KEY_COLUMNS } from "./choose_columns.ts";

/** The columns that the figure uses already. */
interface ColumnRoles {
  readonly against: string;
  readonly columns: readonly string[];
  readonly colorBy?: string;
}

/** In our tables, these follow from the numbers in their row. */
const VERDICT_COLUMNS = ["rating", "passed"];
/** A column that leaves fewer points than this to a line is a value or a remark, and names no group. */
const FEWEST_POINTS_PER_LINE = 2;

/** Gives the columns that tell lines apart, and whether a line still has several rows at one x. */
export function findKeys(frame: Frame, roles: ColumnRoles): { keys: string[]; hasDoubledRows: boolean } {
  const { against, columns, colorBy } = roles;
  const countGroups = (names: readonly string[]) => groupRows(frame, [...new Set(names)]).firstRows.length;
  // A sweep may hold a frequency twice, and then says so in `repeat`.
  const countPoints = (names: readonly string[]) => countGroups([...names, against, ...presentIn(frame, ["repeat"])]);
  const mostLines = frame.height / FEWEST_POINTS_PER_LINE;
  const unused = frame.columns.filter((name) => ![against, ...columns, ...VERDICT_COLUMNS].includes(name));

  const keys = colorBy === undefined ? [] : [colorBy];
  let lineCount = countGroups(keys);
  function addIfItSplits(name: string, most: number): void {
    const count = countGroups([...keys, name]);
    if (count === lineCount || count > most) return;
    keys.push(name);
    lineCount = count;
  }

  for (const name of KEY_COLUMNS.filter((key) => unused.includes(key))) addIfItSplits(name, Infinity);
  for (const name of unused.filter((other) => isText(frame, other))) addIfItSplits(name, mostLines);

  // Other columns, such as a temperature, are keys only where they separate rows that have the same x.
  let pointCount = countPoints(keys);
  if (pointCount === frame.height) return { keys, hasDoubledRows: false };
  const others = unused
    .filter((name) => isNumeric(frame, name) || isFlagOrDate(frame, name))
    .map((name) => ({ name, count: countGroups([...keys, name]) }))
    .filter(({ count }) => count <= mostLines)
    .sort((first, second) => first.count - second.count);
  for (const { name } of others) {
    if (countPoints([...keys, name]) === pointCount) continue;
    addIfItSplits(name, mostLines);
    pointCount = countPoints(keys);
    if (pointCount === frame.height) break;
  }
  return { keys, hasDoubledRows: pointCount < frame.height };
}

function isFlagOrDate(frame: Frame, name: string): boolean {
  return /^(Bool|Date)/.test(frame.getColumn(name).dtype.variant);
}
