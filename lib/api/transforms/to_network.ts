import type { Source } from "../../frame/polars.ts";
import { copyNetwork } from "../../network/copy_network.ts";
import { isNetwork } from "../../network/network.ts";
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
  // A frame keeps its network for the next call, so the caller gets a copy.
  return isNetwork(source) ? network : copyNetwork(network);
}
