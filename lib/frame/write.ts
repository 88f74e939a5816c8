import * as touchstone from "../touchstone/write.ts";
import type { WriteOptions } from "../touchstone/write/plan.ts";
import type { Source } from "./polars.ts";
import { asNetwork } from "./to_network.ts";

/**
 * Gives the text of a valid Touchstone file, or refuses and says what to do. Y, Z, H, G and the noise resistance are
 * normalized for version 1, and not for version 2.
 *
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
  return touchstone.formatTouchstone(asNetwork(source), options);
}

/**
 * Streams what `formatTouchstone` would give to a file. The file is replaced only once all of it is written.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, writeTouchstone } from "@kzk/touchstone";
 *
 * const path = await Deno.makeTempFile({ suffix: ".s1p" });
 * await writeTouchstone(path, parseTouchstone("# Hz S RI R 50\n100 0.5 0"));
 * assert.equal(await Deno.readTextFile(path), "# Hz S RI R 50\n100 0.5 0\n");
 * await Deno.remove(path);
 * ```
 */
export async function writeTouchstone(path: string | URL, source: Source, options: WriteOptions = {}): Promise<void> {
  await touchstone.writeTouchstone(path, asNetwork(source), options);
}
