import type { Source } from "../../frame/polars.ts";
import { formatTouchstone as formatNetwork } from "../../touchstone/write.ts";
import type { WriteOptions } from "../../touchstone/write/plan.ts";
import { soleNetwork } from "../sources.ts";

/**
 * Gives the text of a valid Touchstone file, or refuses and says what to do. Y, Z, H, G and the noise resistance are
 * normalized for version 1, and not for version 2.
 *
 * @param source A Network, or a frame of one file.
 * @param options The version, the format, the unit and the digits.
 * @returns The text, in ASCII.
 * @throws {RangeError} If the version cannot hold the data, or the data has NaN or a repeated frequency.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { formatTouchstone, parseTouchstone } from "@kzk/touchstone";
 *
 * const load = parseTouchstone("# MHz Z RI R 50\n100 1.5 0");
 * assert.match(formatTouchstone(load, { version: "2.0", frequencyUnit: "MHz" }), /^100 75 0$/m);
 * ```
 */
export function formatTouchstone(source: Source, options: WriteOptions = {}): string {
  return formatNetwork(soleNetwork(source), options);
}
