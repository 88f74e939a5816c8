import { delayOf } from "../../analysis/group_delay.ts";
import { selectTraces } from "../../analysis/select_traces.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { entryTables, tabulate } from "../for_each_file.ts";
import type { EntryTableOptions } from "./entry_table_options.ts";

/**
 * Gives the `delay` τ = −dφ/dω, in seconds, of each S `entry` at each `frequency` (Hz), by central differences of the
 * unwrapped phase. It warns where the phase shows that the sweep is too coarse for the delay. A frame of S may be any
 * subset of rows.
 *
 * @param source A Network or a frame.
 * @param options The entries. By default, all of them.
 * @returns A row for each file, entry and frequency.
 * @throws {RangeError} If there is no such entry, or it has only one frequency.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { groupDelay, parseTouchstone } from "@kzk/touchstone";
 *
 * const line = parseTouchstone("# MHz S MA R 50\n100 1 -36\n200 1 -72");
 * assert.equal(groupDelay(line).getColumn("delay").get(0).toPrecision(6), "1.00000e-9");
 * ```
 */
export function groupDelay(source: Source, options: EntryTableOptions = {}): Frame {
  checkOptions(options, ["entry"]);
  return tabulate(source, options, (dataset, own) => {
    const traces = selectTraces(dataset, own, () => "S");
    return entryTables(traces, (trace) => ({ frequency: trace.frequencies, delay: delayOf(trace, own) }));
  });
}
