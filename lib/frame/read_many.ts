import { checkOptions, oneOf } from "../display/arguments.ts";
import { printable } from "../display/escape.ts";
import { plural } from "../display/format.ts";
import { ProgressMeter } from "../display/progress.ts";
import { emitWarning } from "../display/warnings.ts";
import { findFiles } from "../files/find_files.ts";
import { TouchstoneSyntaxError } from "../touchstone/diagnostics.ts";
import { READ_OPTION_NAMES, type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";
import { requireRoom } from "./memory.ts";
import { type Frame, pl, stack } from "./polars.ts";
import { shown } from "./preview.ts";
import { readTouchstone } from "./read.ts";

/** Options of `readMany`. Those of the reader apply to every file. */
export interface ReadManyOptions extends Omit<ReadOptions, "name"> {
  /** What a file that cannot be read does: `"stop"`, the default, throws its error; `"skip"` names it in a warning. */
  readonly onError?: "stop" | "skip";
}

/** A file that was skipped, and why. */
interface Failure {
  readonly path: string;
  readonly error: Error;
}

/** How many causes the message of an error lists. */
const MOST_CAUSES = 10;

export const withFile = (frame: Frame, path: string): Frame => frame.withColumns(pl.lit(printable(path)).alias("file"));

/**
 * Reads every file that some paths or patterns name into one frame, whose `file` column holds each row's path. Patterns
 * take `*`, `**`, `?` and `{a,b}`, in any letter case. Transforms and tables then run file by file.
 *
 * @throws {AggregateError} If every file was skipped. Its `errors` has the error of each.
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
  checkOptions(options, ["onError", ...READ_OPTION_NAMES]);
  const skips = oneOf("onError", options.onError ?? "stop", ["stop", "skip"]) === "skip";
  const reading = readerOptions(options);
  const paths = await findFiles([globs].flat());
  const frames: Frame[] = [];
  const failures: Failure[] = [];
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
        failures.push({ path, error: error as Error });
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
  if (frames.length === 0) throw noneRead(failures);
  return shown(stack(frames));
}

/** The options that the reader knows, checked once. A wrong option is not the fault of a file, and is never skipped. */
function readerOptions(options: ReadManyOptions): ReadOptions {
  const known: readonly string[] = [...READ_OPTION_NAMES, "onWarning"];
  const reading = Object.fromEntries(Object.entries(options).filter(([name]) => known.includes(name)));
  resolveReadOptions(reading);
  return reading;
}

/** The error gives the causes itself, because a notebook can lose the warnings of a cell that throws. */
function noneRead(failures: readonly Failure[]): AggregateError {
  const causes = failures.slice(0, MOST_CAUSES).map(({ path, error }) =>
    // A syntax error starts with its file and line.
    error instanceof TouchstoneSyntaxError ? error.message : `${printable(path)}: ${error.message}`
  );
  if (failures.length > MOST_CAUSES) causes.push(`and ${failures.length - MOST_CAUSES} more, in this error's errors`);
  return new AggregateError(
    failures.map(({ error }) => error),
    [`None of the ${plural(failures.length, "file")} could be read:`, ...causes].join("\n  "),
  );
}
