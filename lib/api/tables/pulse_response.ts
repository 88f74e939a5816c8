import { channelTraces } from "../../analysis/channel_traces.ts";
import { checkSymbolRate, pulseOf, type PulseOptions } from "../../analysis/pulse.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { entryTables, tabulate } from "../for_each_file.ts";

/**
 * Gives the response of a channel to one symbol of height 1, as `pulse` against `time` in seconds. The middle of the
 * symbol's rising edge leaves at time zero.
 *
 * By default `entry` is the strongest path out of the first port: S21 of a two-port, and SDD21 in mixed mode.
 *
 * @param source A Network, or a frame. A frame of S may be any subset of rows.
 * @param options The symbol rate, which is needed; the entries, and the rise time.
 * @returns A row for each file, entry and time.
 * @throws {RangeError} If the sweep ends below half the symbol rate, or is too coarse to hold four symbols.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { pulseResponse, readTouchstone } from "@kzk/touchstone";
 *
 * const pair = await readTouchstone("fixtures/coupled_pair.s4p");
 * assert.deepEqual(pulseResponse(pair, { symbolRate: 5e9 }).columns, ["time", "entry", "pulse"]);
 * ```
 */
export function pulseResponse(source: Source, options: PulseOptions): Frame {
  checkOptions(options, ["symbolRate", "entry", "riseTime"]);
  checkSymbolRate(options);
  return tabulate(source, options, (dataset, own) =>
    entryTables(channelTraces(dataset, own), (trace) => {
      const { time, at } = pulseOf(trace, own);
      return { time, pulse: time.map(at) };
    }));
}
