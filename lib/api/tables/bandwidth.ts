import { type BandwidthOptions, bandwidthTables, checkBandLevels } from "../../analysis/bandwidth.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the band of each S `entry`. That of a transmission is within `drop` dB of its peak, and that of a reflection is
 * under `level` dB round its dip. It warns if the sweep has a second band. A frame of S may be any subset of rows.
 *
 * - `lower` and `upper` are the edges in Hz, interpolated in dB. An edge that is not in the sweep is NaN, as the lower
 *   one of a low-pass is. Both are NaN if a dip does not reach the level.
 * - `center` is their mean, and `width` their difference.
 * - `peak_frequency` and `peak_db` are the highest point of a transmission, or the lowest of a reflection.
 * - `ripple_db` is the distance from that point to the worst turning point in the band. A single hump has 0.
 *
 * @param source A Network or a frame.
 * @param options The entries, and where their edges are.
 * @returns A row for each file and entry.
 * @throws {RangeError} If `drop` is not positive, `level` is not negative, or the entry is not of S or has no default.
 * @example An antenna's band under −10 dB
 * ```ts
 * import assert from "node:assert/strict";
 * import { bandwidth, parseTouchstone } from "@kzk/touchstone";
 *
 * const antenna = parseTouchstone("# MHz S DB R 50\n1 -5 0\n2 -15 0\n3 -5 0");
 * assert.equal(Math.round(bandwidth(antenna).getColumn("width").get(0)), 1e6);
 * ```
 */
export function bandwidth(source: Source, options: BandwidthOptions = {}): Frame {
  checkOptions(options, ["entry", "drop", "level"]);
  checkBandLevels(options);
  return tabulate(source, options, bandwidthTables);
}
