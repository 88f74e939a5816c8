import { checkOptions, wholeNumber } from "../display/arguments.ts";
import { type MediaBundle, tableBundle, withDisplay } from "../display/cell.ts";
import { plural } from "../display/format.ts";
import { formatCell } from "./format_cell.ts";
import { ownFrame } from "./own_frame.ts";
import { type Frame, stack } from "./polars.ts";

/** Options of `preview`. */
export interface PreviewOptions {
  /** How many rows to show. The default is 10; `Infinity` shows all. */
  readonly rows?: number;
  /** The significant digits of each number. The default is 6. */
  readonly digits?: number;
}

/** What Polars itself shows, though with no sign that there is more. */
const KERNEL_ROWS = 50;

/**
 * Gives the same frame, which in a notebook shows rounded and says how many rows it leaves out. Frames from this module
 * do so already; one that Polars made, by `filter` or `select`, is cut at 50 rows with no sign of it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { pl, preview, readTouchstone } from "@kzk/touchstone";
 *
 * const s21 = (await readTouchstone("fixtures/bandpass.s2p")).filter(pl.col("entry").eq(pl.lit("S21")));
 * assert.equal(preview(s21, { rows: 5 }).height, s21.height);
 * ```
 */
export function preview(frame: Frame, options: PreviewOptions = {}): Frame {
  const copy = ownFrame(frame, "a frame").clone();
  checkOptions(options, ["rows", "digits"]);
  const rows = options.rows === Infinity ? copy.height : wholeNumber("rows", options.rows ?? 10, 0);
  const digits = wholeNumber("digits", options.digits ?? 6, 1, 17);
  return withDisplay(copy, () => render(copy, rows, digits));
}

/** How every frame that this module returns is shown. */
export const shown = (frame: Frame): Frame => withDisplay(frame, () => render(frame, KERNEL_ROWS, 6));

/** Polars cannot give the records of a struct that it holds as one value, as in a frame of one row. Doubling expands it. */
function recordsOf(frame: Frame): Record<string, unknown>[] {
  return stack([frame, frame]).toRecords().slice(0, frame.height);
}

function render(frame: Frame, rows: number, digits: number): MediaBundle {
  const { columns, height } = frame;
  const body = recordsOf(frame.head(Math.min(rows, height))).map((record) =>
    columns.map((name) => formatCell(record[name], name, digits))
  );
  return tableBundle(
    rows < height ? `First ${rows} of ${plural(height, "row")}` : plural(height, "row"),
    columns,
    body,
  );
}
