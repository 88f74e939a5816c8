import type { Source } from "../../frame/polars.ts";
import { derive, isNetwork } from "../../network/network.ts";
import { denormalize } from "../../network/normalize.ts";
import type { Network } from "../../network/types.ts";
import { soleNetwork } from "../sources.ts";

/**
 * Gives the un-normalized Network of a frame that holds whole matrices of one file, in any order of rows.
 *
 * @param source A frame, or a Network.
 * @returns A Network with no noise data and no comments, if it came from a frame.
 * @throws {RangeError} If the frame holds several files, lacks an entry, or has columns that disagree.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { pl, readTouchstone, toNetwork } from "@kzk/touchstone";
 *
 * const band = (await readTouchstone("fixtures/bandpass.s2p")).filter(pl.col("frequency").gtEq(2.4e9));
 * assert.equal(toNetwork(band.sort("db")).frequencies[0], 2.4e9);
 * ```
 */
export function toNetwork(source: Source): Network {
  const network = denormalize(soleNetwork(source));
  if (isNetwork(source)) return network;
  // The frame keeps its network for the next call, so the caller gets arrays of their own.
  const { frequencies, values, portImpedances } = network;
  return derive(network, {
    frequencies: frequencies.slice(),
    values: values.slice(),
    portImpedances: portImpedances?.slice(),
  });
}
