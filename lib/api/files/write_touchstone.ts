import type { Source } from "../../frame/polars.ts";
import { writeTouchstone as writeNetwork } from "../../files/write_touchstone.ts";
import type { WriteOptions } from "../../touchstone/write/plan.ts";
import { soleNetwork } from "../sources.ts";

/**
 * Streams what `formatTouchstone` would give to a file. The file is replaced only once all of it is written.
 *
 * @param path The file to write.
 * @param source A Network, or a frame of one file.
 * @param options The version, the format, the unit and the digits.
 * @returns A promise that resolves once the file is on the disk.
 * @throws {RangeError} If the version cannot hold the data, or the data has NaN or a repeated frequency.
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
  await writeNetwork(path, soleNetwork(source), options);
}
