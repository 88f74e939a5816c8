import { extname } from "node:path";
import { rangeError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { guardCsvText } from "./csv_text.ts";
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

/** The function that encodes a frame in the format that a path names. */
export function encoderFor(path: string): (frame: Frame) => Uint8Array {
  const encode = ENCODERS[extname(path).toLowerCase()];
  if (encode) return encode;
  throw rangeError(
    "wrong-extension",
    `Cannot tell the format of ${printable(path)}; end its name with ${Object.keys(ENCODERS).join(", ")}`,
  );
}
