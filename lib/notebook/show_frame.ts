import { recordsOf } from "../frame/batch.ts";
import type { Frame } from "../frame/polars.ts";
import { type MediaBundle, tableBundle, withDisplay } from "../messages/display.ts";
import { plural } from "../messages/format.ts";
import { formatCell } from "./format_cell.ts";

/** Polars shows this many rows too, but does not say that there are more. */
const DEFAULT_ROWS = 50;
const DEFAULT_DIGITS = 6;

/** Makes a frame show in a cell with its numbers rounded, and with a count of the rows that are left out. */
export function shown(frame: Frame, rows = DEFAULT_ROWS, digits = DEFAULT_DIGITS): Frame {
  return withDisplay(frame, () => render(frame, rows, digits));
}

function render(frame: Frame, rows: number, digits: number): MediaBundle {
  const { columns, height } = frame;
  const records = recordsOf(frame.head(Math.min(rows, height)));
  const body = records.map((record) => columns.map((name) => formatCell(record[name], name, digits)));
  const allRows = plural(height, "row");
  const caption = rows < height ? `First ${rows} of ${allRows}` : allRows;
  return tableBundle(caption, columns, body);
}
