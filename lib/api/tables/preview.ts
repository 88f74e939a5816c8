import { ownFrame } from "../../frame/own_frame.ts";
import type { Frame } from "../../frame/polars.ts";
import { checkOptions, wholeNumber } from "../../messages/arguments.ts";
import { shown } from "../../notebook/show_frame.ts";

/** Options of `preview`. */
export interface PreviewOptions {
  /** How many rows to show. The default is 10; `Infinity` shows all. */
  readonly rows?: number;
  /** The significant digits of each number. The default is 6. */
  readonly digits?: number;
}

/**
 * Gives the same frame, which in a notebook shows rounded and says how many rows it leaves out. Frames from this module
 * do so already; one that Polars made, by `filter` or `select`, is cut at 50 rows with no sign of it.
 *
 * @param frame Any frame.
 * @param options How many rows and digits to show.
 * @returns A clone, with all the rows.
 * @throws {RangeError} If `rows` or `digits` is not a whole number in range.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { preview, readTouchstone, selectEntries } from "@kzk/touchstone";
 *
 * const s21 = selectEntries(await readTouchstone("fixtures/bandpass.s2p"), "S21");
 * assert.equal(preview(s21, { rows: 5 }).height, s21.height);
 * ```
 */
export function preview(frame: Frame, options: PreviewOptions = {}): Frame {
  const copy = ownFrame(frame, "a frame").clone();
  checkOptions(options, ["rows", "digits"]);
  const rows = options.rows === Infinity ? copy.height : wholeNumber("rows", options.rows ?? 10, 0);
  const digits = wholeNumber("digits", options.digits ?? 6, 1, 17);
  return shown(copy, rows, digits);
}
