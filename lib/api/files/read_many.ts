import { findFiles } from "../../files/find_files.ts";
import { fileLabels } from "../../frame/batch.ts";
import { requireRoom } from "../../frame/memory.ts";
import { checkedFields, checkMatches, checkSigns, fieldColumns } from "../../frame/path_fields.ts";
import { type Frame, pl } from "../../frame/polars.ts";
import { putTogether } from "../../frame/put_together.ts";
import { checkOptions, oneOf } from "../../messages/arguments.ts";
import { withErrorData } from "../../messages/errors.ts";
import { printable } from "../../messages/escape.ts";
import { plural } from "../../messages/format.ts";
import { ProgressMeter } from "../../messages/progress.ts";
import { emitWarning } from "../../messages/warnings.ts";
import type { Network } from "../../network/types.ts";
import { shown } from "../../notebook/show_frame.ts";
import { TouchstoneSyntaxError } from "../../touchstone/diagnostic.ts";
import { READ_OPTION_NAMES, type ReadOptions, resolveReadOptions } from "../../touchstone/read_options.ts";
import { readForFrame } from "./read_for_frame.ts";

/** Options of `readMany`. Those of the reader apply to every file. */
export interface ReadManyOptions extends Omit<ReadOptions, "name"> {
  /** What a file that cannot be read does: `"stop"`, the default, throws its error; `"skip"` names it in a warning. */
  readonly onError?: "stop" | "skip";
  /**
   * Gives a column for each named group that it finds in a file's path, as `/_(?<temperature>-?\d+)C/` does. A column
   * holds numbers if all its texts are numbers. A path that does not match has null, with a warning.
   */
  readonly fields?: RegExp;
}

/** A file that was skipped, and why. */
interface Failure {
  readonly path: string;
  readonly error: Error;
}

/** How many causes the message of an error lists. */
const MOST_CAUSES = 10;

/**
 * Reads every file that some paths or patterns name into one frame, whose `file` column holds each row's path. Patterns
 * take `*`, `**`, `?` and `{a,b}`, in any letter case. Transforms and tables then run file by file.
 *
 * @param globs A path or a pattern, or a list of them.
 * @param options What to do with a bad file, which columns to take from the paths, and the reader's options.
 * @returns One frame, with the files in the order of the patterns and then by name.
 * @throws {RangeError} If `fields` matches no path, has no named group, or has one named like a column of the frame.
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
  checkOptions(options, ["onError", "fields", ...READ_OPTION_NAMES]);
  const skips = oneOf("onError", options.onError ?? "stop", ["stop", "skip"]) === "skip";
  const reading = readerOptions(options);
  const fields = options.fields === undefined ? undefined : checkedFields(options.fields);
  const paths = await findFiles([globs].flat());
  if (fields) {
    checkMatches(fields, paths, options);
    checkSigns(fields, paths, options);
  }
  const networks = new Map<string, Network>();
  const failures: Failure[] = [];
  const meter = new ProgressMeter(`Reading ${plural(paths.length, "file")}`, paths.length, options);
  let rows = 0;
  try {
    for (const [index, path] of paths.entries()) {
      // The meter counts files, but its bar is kept alive through a long one.
      const onProgress = () => options.onProgress || meter.update(index);
      try {
        const network = await readForFrame(path, { ...reading, onProgress });
        networks.set(path, network);
        rows += network.values.length / 2;
      } catch (error) {
        if (!skips || !(error instanceof Error)) throw error;
        failures.push({ path, error });
        emitWarning(options, { code: "file-skipped", file: path, message: `The file was skipped. ${error.message}` });
      }
      requireRoom(rows, options.limits);
      meter.update(index + 1);
    }
  } finally {
    meter.finish();
  }
  if (networks.size === 0) throw noneRead(failures);
  return shown(putTogether([...networks.values()], labelsOfPaths([...networks.keys()], fields)));
}

/** A row for each path, with `file` and the fields. */
function labelsOfPaths(paths: readonly string[], fields: RegExp | undefined): Frame {
  const files = fileLabels(paths);
  return fields ? pl.DataFrame([...files.getColumns(), ...fieldColumns(fields, paths)]) : files;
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
  const message = [`None of the ${plural(failures.length, "file")} could be read:`, ...causes].join("\n  ");
  return withErrorData(new AggregateError(failures.map(({ error }) => error), message), "no-file-read", message);
}
