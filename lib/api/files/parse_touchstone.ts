import type { Frame } from "../../frame/polars.ts";
import { putTogether } from "../../frame/put_together.ts";
import { shown } from "../../notebook/show_frame.ts";
import type { ReadOptions } from "../../touchstone/read_options.ts";
import { parseForFrame } from "./read_for_frame.ts";

/**
 * As `readTouchstone`, from the text or the bytes of a file.
 *
 * @param content The whole file.
 * @param options What settles a file that is in doubt, and where warnings go.
 * @returns A frame in the long layout.
 * @throws {TouchstoneSyntaxError} If the content has no one sensible meaning.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone } from "@kzk/touchstone";
 *
 * const [load] = parseTouchstone("# MHz Z RI R 50\n100 1.5 0").toRecords();
 * assert.deepEqual([load.frequency, load.re, load.unit], [100e6, 75, "Ω"]);
 * ```
 */
export function parseTouchstone(content: string | Uint8Array, options: ReadOptions = {}): Frame {
  return shown(putTogether([parseForFrame(content, options)]));
}
