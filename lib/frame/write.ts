import { extname } from "node:path";
import { printable } from "../display/escape.ts";
import { toPath } from "../files/file_error.ts";
import { writeAtomically } from "../files/write_atomically.ts";
import { notASource } from "../network/network.ts";
import * as touchstone from "../touchstone/write.ts";
import type { WriteOptions } from "../touchstone/write/plan.ts";
import { type Frame, isFrame, pl, type Source } from "./polars.ts";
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

// Polars encodes to memory and we write the bytes, because its own writers can pass over a full disk.
const ENCODERS: Record<string, (frame: Frame) => Uint8Array> = {
  ".csv": (frame) => withoutFormulas(frame).writeCSV(),
  ".parquet": (frame) => frame.writeParquet({ compression: "zstd" }),
  ".arrow": (frame) => frame.writeIPC(),
  ".json": (frame) => frame.writeJSON({ format: "json" }),
};

/** A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first. */
function withoutFormulas(frame: Frame): Frame {
  const texts = frame.getColumns().filter(({ dtype }) => dtype.equals(pl.String) || dtype.equals(pl.Utf8));
  return texts.length === 0 ? frame : frame.withColumns(...texts.map(({ name }) => {
    const text = pl.col(name);
    return pl.when(text.str.contains(/^\s*[=+\-@]/)).then(pl.concatString([pl.lit("'"), text], "")).otherwise(text)
      .alias(name);
  }));
}

/**
 * Saves any frame as `.csv`, `.parquet`, `.arrow` or `.json`, by the extension. The file is replaced only once all of it
 * is written. In CSV, text that a spreadsheet would run as a formula gets an apostrophe; JSON has `null` for NaN and ±∞.
 *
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
  const file = toPath(path), encode = ENCODERS[extname(file).toLowerCase()];
  if (!encode) {
    throw new RangeError(
      `Cannot tell the format of ${printable(file)}; end its name with ${Object.keys(ENCODERS).join(", ")}`,
    );
  }
  if (!isFrame(frame)) throw notASource(frame, "a frame");
  await writeAtomically(file, [encode(frame)]);
}
