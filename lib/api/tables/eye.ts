import { channelTraces } from "../../analysis/channel_traces.ts";
import { checkEyeOptions, eyeOf, type EyeOptions } from "../../analysis/eye.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the opening that the worst pattern of symbols leaves, for a swing of 1, with no equalizer, jitter or noise.
 *
 * `eye_height` is the main cursor / (`levels` − 1), less the sizes of all other cursors, at the best time. `eye_width`
 * is in seconds; for PAM4 it is that of the outer eyes, which are narrowest. A closed eye has a negative height and a
 * width of 0. By default `entry` is the strongest path out of the first port: S21 of a two-port, and SDD21 in mixed mode.
 *
 * @param source A Network, or a frame. A frame of S may be any subset of rows.
 * @param options The symbol rate, which is needed; the entries, the rise time and the number of levels.
 * @returns A row for each file and entry.
 * @throws {RangeError} If an entry is a reflection, or the sweep cannot carry the symbol rate.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { eye, readTouchstone, toMixedMode } from "@kzk/touchstone";
 *
 * const channel = toMixedMode(await readTouchstone("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.ok(eye(channel, { symbolRate: 5e9 }).getColumn("eye_height").get(0) > 0.5);
 * ```
 */
export function eye(source: Source, options: EyeOptions): Frame {
  checkOptions(options, ["symbolRate", "entry", "riseTime", "levels"]);
  checkEyeOptions(options);
  return tabulate(source, options, (dataset, own) =>
    channelTraces(dataset, own).map((trace) => {
      const { height, width } = eyeOf(trace, own);
      return { entry: [trace.entry], eye_height: Float64Array.of(height), eye_width: Float64Array.of(width) };
    }));
}
