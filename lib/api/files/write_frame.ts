import { formatOfName, type WrittenFormat } from "../../files/formats.ts";
import { toPath } from "../../files/to_path.ts";
import { writeOutput } from "../../files/write_output.ts";
import { encoderFor } from "../../frame/encode_frame.ts";
import { ownFrame } from "../../frame/own_frame.ts";
import type { Frame } from "../../frame/polars.ts";

/**
 * Saves any frame as `.csv`, `.parquet`, `.arrow` or `.json`, by the extension. The file is replaced only once all of it
 * is written. In CSV, text that a spreadsheet would run as a formula gets an apostrophe; JSON has `null` for NaN and ±∞.
 *
 * @param path The file to write.
 * @param frame Any frame.
 * @returns A promise that resolves once the file is on the disk.
 * @throws {RangeError} If the extension is none of these.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { pl, readTouchstone, toNetwork, writeFrame } from "@kzk/touchstone";
 *
 * const path = await Deno.makeTempFile({ suffix: ".parquet" });
 * await writeFrame(path, await readTouchstone("fixtures/pad_50_75.s2p"));
 * assert.deepEqual(toNetwork(pl.readParquet(path)).references, [50, 75]);
 * await Deno.remove(path);
 * ```
 */
export async function writeFrame(path: string | URL, frame: Frame): Promise<void> {
  const file = toPath(path);
  const encode = encoderFor(file);
  // The name has an encoder, so it is that of a format that we write.
  const format = formatOfName(file) as WrittenFormat;
  await writeOutput(file, [encode(ownFrame(frame, "a frame"))], { format });
}
