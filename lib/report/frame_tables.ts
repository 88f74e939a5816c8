// A frame as tables that fit on paper.
import { recordsOf } from "../frame/batch.ts";
import type { Frame } from "../frame/polars.ts";
import { plural } from "../messages/format.ts";
import { formatCell } from "../notebook/format_cell.ts";
import { caption, table } from "./page.ts";

const MOST_ROWS = 100;
/** Paper cannot scroll, so a wider frame goes on in another table. */
const COLUMNS_PER_TABLE = 8;
const MOST_COLUMNS = 4 * COLUMNS_PER_TABLE;
const DIGITS = 6;
const EMPTY_CELL = "–";

/** Gives the HTML of a frame, after a line that says what is left out, if anything is. */
export function frameTables(frame: Frame): string {
  if (frame.height === 0) return caption("This table has no rows.");
  const columns = frame.columns.slice(0, MOST_COLUMNS);
  const records = recordsOf(frame.head(Math.min(frame.height, MOST_ROWS)));
  const isSplit = columns.length > COLUMNS_PER_TABLE;

  const parts = omissions(frame);
  for (let first = 0; first < columns.length; first += COLUMNS_PER_TABLE) {
    const names = columns.slice(first, first + COLUMNS_PER_TABLE);
    const rows = records.map((record) => names.map((name) => cellText(record[name], name)));
    if (first > 0) parts.push(caption("More columns of the same rows:"));
    parts.push(isSplit ? numberedTable(names, rows) : table(names, rows, "frame"));
  }
  return parts.join("\n");
}

/** The numbers let the reader follow a row from one table to the next. */
function numberedTable(names: readonly string[], rows: readonly string[][]): string {
  const numberedRows = rows.map((cells, position) => [String(position + 1), ...cells]);
  return table(["#", ...names], numberedRows, "frame");
}

function cellText(value: unknown, column: string): string {
  return value === null ? EMPTY_CELL : formatCell(value, column, DIGITS);
}

function omissions({ height, width }: Frame): string[] {
  const lines: string[] = [];
  if (height > MOST_ROWS) lines.push(describeCut(MOST_ROWS, height, "row"));
  if (width > MOST_COLUMNS) lines.push(describeCut(MOST_COLUMNS, width, "column"));
  return lines.map(caption);
}

function describeCut(shown: number, total: number, noun: string): string {
  return `The first ${shown} of ${plural(total, noun)}, with ${plural(total - shown, noun)} left out.`;
}
