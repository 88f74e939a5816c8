import { datasetOf } from "../../analysis/dataset.ts";
import { differencesOf } from "../../analysis/difference.ts";
import { selectTraces } from "../../analysis/select_traces.ts";
import { ownFrame } from "../../frame/own_frame.ts";
import { type Frame, isFrame, type Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { align } from "../../network/align.ts";
import type { Network } from "../../network/types.ts";
import { tabulate } from "../for_each_file.ts";
import { batchOf } from "../sources.ts";
import type { EntryTableOptions } from "./entry_table_options.ts";

/**
 * Compares two devices, such as a measurement and its simulation. For each `frequency` (Hz) and `entry` it gives
 * `error` = |a − b|, and a minus b in `db` and in `deg`, which is within ±180°.
 *
 * The rows are at the frequencies of `a` where the sweeps overlap, on its references and in its kind, un-normalized.
 * `b` is interpolated with its delay taken out. If that may be off by over 0.001 in S, there is a warning.
 *
 * @param a A Network, or a frame of whole matrices.
 * @param b Likewise. A batch is compared with one unit, or with a batch of the same files.
 * @param options The entries. By default, all.
 * @returns A row for each file, entry and frequency.
 * @throws {RangeError} If the sweeps do not overlap, or the port counts or the modes differ.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { difference, parseTouchstone } from "@kzk/touchstone";
 *
 * const measured = parseTouchstone("# GHz S RI R 50\n1 0.5 0");
 * const simulated = parseTouchstone("# GHz S RI R 50\n1 0.25 0");
 * assert.equal(difference(measured, simulated).toRecords()[0].error, 0.25);
 * ```
 */
export function difference(a: Source, b: Source, options: EntryTableOptions = {}): Frame {
  checkOptions(options, ["entry"]);
  const sources = [a, b].map((source) => isFrame(source) ? ownFrame(source) : source);
  // The batch gives the labels, on whichever side it stands.
  const leader = sources.find((source) => batchOf(source).datasets.length > 1) ?? sources[0];

  return tabulate(leader, options, (dataset, own, partner) => {
    const [first, second] = sources.map((source) => source === leader ? dataset.network() : partner(source));
    const tracesOf = (network: Network) => selectTraces(datasetOf(network), own);
    const [firstTraces, secondTraces] = align(first, second, own).map(tracesOf);
    return firstTraces.map((trace, position) => ({
      frequency: trace.frequencies,
      entry: trace.entry,
      ...differencesOf(trace.pairs(), secondTraces[position].pairs()),
    }));
  });
}
