import { returnLossOf } from "../../analysis/return_loss.ts";
import { selectTraces } from "../../analysis/select_traces.ts";
import { reflectionsOf } from "../../analysis/trace.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { entryTables, tabulate } from "../for_each_file.ts";
import type { EntryTableOptions } from "./entry_table_options.ts";

/**
 * Gives `return_loss_db` = −20 log₁₀|Sᵢᵢ| and `vswr` = (1 + |Sᵢᵢ|) / (1 − |Sᵢᵢ|) for each reflection `entry` at each
 * `frequency` (Hz). From |Sᵢᵢ| = 1 on, `vswr` is infinite. A frame of S may be any subset of rows.
 *
 * @param source A Network or a frame.
 * @param options The entries. By default, every reflection.
 * @returns A row for each file, entry and frequency.
 * @throws {RangeError} If an entry is not a reflection.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, returnLoss } from "@kzk/touchstone";
 *
 * assert.equal(returnLoss(parseTouchstone("# MHz S RI R 50\n1 0.5 0")).toRecords()[0].vswr, 3);
 * ```
 */
export function returnLoss(source: Source, options: EntryTableOptions = {}): Frame {
  checkOptions(options, ["entry"]);
  return tabulate(source, options, (dataset, own) => {
    const traces = selectTraces(dataset, own, () => "S");
    const reflections = reflectionsOf(traces, own, "compute the return loss");
    return entryTables(reflections, (trace) => ({ frequency: trace.frequencies, ...returnLossOf(trace) }));
  });
}
