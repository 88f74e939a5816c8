import { recordsOf } from "../frame/batch.ts";
import type { Frame } from "../frame/polars.ts";
import { type MediaBundle, tableBundle, withDisplay } from "../messages/display.ts";
import { plural } from "../messages/format.ts";
import { formatCell } from "./format_cell.ts";

/** What Polars itself shows, though with no sign that there is more. */
const KERNEL_ROWS = 50;

/** Makes a frame show in a cell with its numbers rounded, and with a count of the rows that are left out. */
export function shown(frame: Frame, rows = KERNEL_ROWS, digits = 6): Frame {
  return withDisplay(frame, () => render(frame, rows, digits));
}

function render(frame: Frame, rows: number, digits: number): MediaBundle {
  const { columns, height } = frame;
  const records = recordsOf(frame.head(Math.min(rows, height)));
  const body = records.map((record) => columns.map((name) => formatCell(record[name], name, digits)));
  const caption = rows < height ? `First ${rows} of ${plural(height, "row")}` : plural(height, "row");
  return tableBundle(caption, columns, body);
}
