// Runs work on each file of a source. A frame is taken apart once, and the result is put together once.
import type { Columns } from "../analysis/columns.ts";
import { type Dataset, inFile } from "../analysis/dataset.ts";
import type { Trace } from "../analysis/trace.ts";
import type { Batch } from "../frame/batch.ts";
import { requireRoom } from "../frame/memory.ts";
import type { Frame, Source } from "../frame/polars.ts";
import { putTogether } from "../frame/put_together.ts";
import { stackTables } from "../frame/stack_tables.ts";
import { plural } from "../messages/format.ts";
import { ProgressMeter } from "../messages/progress.ts";
import { emitWarning, type TouchstoneWarning } from "../messages/warnings.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { isNetwork } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { shown } from "../notebook/show_frame.ts";
import { batchOf, type Partner, partnerFinder } from "./sources.ts";

/** What a transform gives: a Network for a Network, and a frame for a frame. */
export type SameKind<T extends Source> = T extends Network ? Network : Frame;

/** The work on one file. Its options name that file in each warning. */
type Work<Input, Options, Result> = (input: Input, options: Options, partner: Partner) => Result;

/** Gives the result of `work` for each dataset. */
export function mapDatasets<Options extends ComputeOptions, Result>(
  datasets: readonly Dataset[],
  options: Options,
  work: Work<Dataset, Options, Result>,
): Result[] {
  const partnerOf = partnerFinder();
  // The caller's own onProgress hears of the work within each file, and not of this.
  const isMetered = datasets.length > 1 && !options?.onProgress;
  const meter = isMetered
    ? new ProgressMeter(`Computing ${plural(datasets.length, "file")}`, datasets.length, {})
    : null;
  try {
    return datasets.map((dataset, position) => {
      meter?.update(position);
      const fileOptions = position === 0 ? options : withoutOptionWarnings(options);
      return inFile(dataset, fileOptions, (own) => work(dataset, own, partnerOf(dataset)));
    });
  } finally {
    meter?.finish();
  }
}

/** A misspelt option is the same for every file, so only the first file warns of it. */
function withoutOptionWarnings<Options extends ComputeOptions>(options: Options): Options {
  const onWarning = (warning: TouchstoneWarning) => {
    if (warning.code !== "unknown-option") emitWarning(options, warning);
  };
  return { ...options, onWarning };
}

/** Runs a function from Network to Network on a source, and gives back the kind of source that it was. */
export function transform<T extends Source, Options extends ComputeOptions>(
  source: T,
  options: Options,
  work: Work<Network, Options, Network>,
): SameKind<T> {
  const { datasets, labels } = batchOf(source);
  const networks = mapDatasets(datasets, options, (dataset, own, partner) => work(dataset.network(), own, partner));
  return sameKindAs(source, networks, labels);
}

/** One result for each file of a source, as the kind of source that it was. */
export function sameKindAs<T extends Source>(source: T, networks: Network[], labels: Batch["labels"]): SameKind<T> {
  if (isNetwork(source)) return networks[0] as SameKind<T>;
  for (const { values } of networks) requireRoom(values.length / 2);
  return shown(putTogether(networks, labels)) as SameKind<T>;
}

/** Makes a table, or a list of tables, for each file of a source, and stacks them into one frame. */
export function tabulate<Options extends ComputeOptions>(
  source: Source,
  options: Options,
  work: Work<Dataset, Options, Columns | Columns[]>,
): Frame {
  const { datasets, labels } = batchOf(source);
  const tables = mapDatasets(datasets, options, work).map((result) => [result].flat());
  return shown(stackTables(tables, labels));
}

/** Makes a table for each trace, with `entry` as its second column. */
export function entryTables(traces: readonly Trace[], columnsOf: (trace: Trace) => Columns): Columns[] {
  return traces.map((trace) => {
    const [axis, ...values] = Object.entries(columnsOf(trace));
    return Object.fromEntries([axis, ["entry", trace.entry], ...values]);
  });
}
