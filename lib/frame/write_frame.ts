import { extname } from "node:path";
import { printable } from "../display/escape.ts";
import { toPath } from "../files/file_error.ts";
import { formatOfName, type WrittenFormat } from "../files/formats.ts";
import { writeOutput } from "../files/write_output.ts";
import { guardCsvText } from "./csv_text.ts";
import { ownFrame } from "./own_frame.ts";
import { type Frame, pl } from "./polars.ts";

// Polars encodes to memory and we write the bytes, because its own writers can pass over a full disk.
const ENCODERS: Record<string, (frame: Frame) => Uint8Array> = {
  ".csv": (frame) => guardCsvText(frame).writeCSV(),
  ".parquet": (frame) => frame.writeParquet({ compression: "zstd" }),
  ".arrow": (frame) => frame.writeIPC(),
  ".json": (frame) => withFilledWaves(frame).writeJSON({ format: "json" }),
};

/** Polars cannot read JSON in which a column starts with many nulls, as `waves` may in a batch. */
function withFilledWaves(frame: Frame): Frame {
  const hasWaves = frame.columns.includes("waves") && frame.getColumn("waves").dtype.equals(pl.String);
  return hasWaves ? frame.withColumns(pl.col("waves").fillNull(pl.lit(""))) : frame;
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
  const encode = encoderFor(toPath(path));
  const format = formatOfName(toPath(path)) as WrittenFormat; // It has an encoder.
  await writeOutput(path, [encode(ownFrame(frame, "a frame"))], { format });
}

export function encoderFor(path: string): (frame: Frame) => Uint8Array {
  const encode = ENCODERS[extname(path).toLowerCase()];
  if (encode) return encode;
  throw new RangeError(
    `Cannot tell the format of ${printable(path)}; end its name with ${Object.keys(ENCODERS).join(", ")}`,
  );
}
