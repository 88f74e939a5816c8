import { oneOf } from "../display/arguments.ts";
import { printable } from "../display/escape.ts";
import { plural } from "../display/format.ts";
import { ProgressMeter } from "../display/progress.ts";
import { emitWarning } from "../display/warnings.ts";
import { findFiles } from "../files/find_files.ts";
import { type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";
import { requireRoom } from "./memory.ts";
import { type Frame, pl, stack } from "./polars.ts";
import { shown } from "./preview.ts";
import { readTouchstone } from "./read.ts";

/** Options of `readMany`. Those of the reader apply to every file. */
export interface ReadManyOptions extends Omit<ReadOptions, "name"> {
  /** What a file that cannot be read does: `"stop"`, the default, throws its error; `"skip"` names it in a warning. */
  readonly onError?: "stop" | "skip";
}

export const withFile = (frame: Frame, path: string): Frame => frame.withColumns(pl.lit(printable(path)).alias("file"));

/**
 * Reads every file that some paths or patterns name into one frame, whose `file` column holds each row's path. Patterns
 * take `*`, `**`, `?` and `{a,b}`, in any letter case. Transforms and tables then run file by file.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readMany } from "@kzk/touchstone";
 *
 * const batch = await readMany("fixtures/batch/*.s2p");
 * assert.equal(batch.getColumn("file").get(0), "fixtures/batch/unit_01.s2p");
 * ```
 */
export async function readMany(globs: string | readonly string[], options: ReadManyOptions = {}): Promise<Frame> {
  const { onError = "stop", ...reading } = options, skips = oneOf("onError", onError, ["stop", "skip"]) === "skip";
  resolveReadOptions({ ...reading, onWarning() {} }); // A wrong option is not the fault of a file, and is never skipped.
  const paths = await findFiles([globs].flat()), frames: Frame[] = [];
  const meter = new ProgressMeter(`Reading ${plural(paths.length, "file")}`, paths.length, options);
  let rows = 0;
  try {
    for (const [index, path] of paths.entries()) {
      try {
        // The meter counts files, but is kept alive through a long one.
        const frame = await readTouchstone(path, {
          ...reading,
          onProgress: () => options.onProgress || meter.update(index),
        });
        frames.push(withFile(frame, path));
        rows += frame.height;
      } catch (error) {
        if (!skips) throw error;
        emitWarning(options, {
          code: "file-skipped",
          file: path,
          message: `The file was skipped. ${(error as Error).message}`,
        });
      }
      requireRoom(rows, options.limits);
      meter.update(index + 1);
    }
  } finally {
    meter.finish();
  }
  if (frames.length === 0) {
    throw new Error(`None of the ${plural(paths.length, "file")} could be read; the warnings say why`);
  }
  return shown(stack(frames));
}
