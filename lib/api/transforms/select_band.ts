import { rowsInBand } from "../../frame/band_rows.ts";
import { ownFrame } from "../../frame/own_frame.ts";
import type { Source } from "../../frame/polars.ts";
import { isNetwork } from "../../network/network.ts";
import { type BandOptions, checkedBand, selectBand as selectBandNetwork } from "../../network/select_band.ts";
import { shown } from "../../notebook/show_frame.ts";
import type { SameKind } from "../for_each_file.ts";

/**
 * Keeps the points with from ≤ f ≤ to, in Hz. Nothing is interpolated, and the form stays as it is. A frame keeps all
 * its columns. A Network's noise data and port impedances are cut to the band too.
 *
 * @param source A Network, any rows of a frame, or a table with `frequency`.
 * @param options The ends of the band. One may be left out.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {RangeError} If an end is not a frequency, or a file has no point in the band.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, selectBand } from "@kzk/touchstone";
 *
 * const band = selectBand(await readTouchstone("fixtures/bandpass.s2p"), { from: 2.4e9, to: 2.5e9 });
 * assert.equal(band.getColumn("frequency").min(), 2.4e9);
 * ```
 */
export function selectBand<T extends Source>(source: T, options: BandOptions): SameKind<T> {
  if (isNetwork(source)) return selectBandNetwork(source, options) as SameKind<T>;
  return shown(rowsInBand(ownFrame(source), checkedBand(options))) as SameKind<T>;
}
