import type { Frame } from "../../frame/polars.ts";
import { putTogether } from "../../frame/put_together.ts";
import { shown } from "../../notebook/show_frame.ts";
import type { ReadOptions } from "../../touchstone/read_options.ts";
import { readForFrame } from "./read_for_frame.ts";

/**
 * Reads a Touchstone file of any version into a frame, with a row for each frequency and matrix entry. Values come in
 * ohms and siemens: version 1 is un-normalized on the way in. For noise data and comments, use `readNetwork`.
 *
 * @param path The file.
 * @param options What settles a file that is in doubt, and where warnings go.
 * @returns A frame in the long layout.
 * @throws {TouchstoneSyntaxError} If the file has no one sensible meaning.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone } from "@kzk/touchstone";
 *
 * const [, , s21] = (await readTouchstone("fixtures/pad_50_75.s2p")).toRecords();
 * assert.deepEqual([s21.entry, Number(s21.db).toFixed(2)], ["S21", "-5.72"]);
 * ```
 */
export async function readTouchstone(path: string | URL, options: ReadOptions = {}): Promise<Frame> {
  return shown(putTogether([await readForFrame(path, options)]));
}
