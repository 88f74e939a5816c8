import { requireRoom } from "../../frame/memory.ts";
import type { Frame } from "../../frame/polars.ts";
import { putTogether, putTogetherWide } from "../../frame/put_together.ts";
import { checkOptions, oneOf } from "../../messages/arguments.ts";
import { requireNetwork } from "../../network/checks.ts";
import { copyNetwork } from "../../network/copy_network.ts";
import type { Network } from "../../network/types.ts";
import { shown } from "../../notebook/show_frame.ts";
import type { Limits } from "../../touchstone/limits.ts";

/** Options of `toFrame`. */
export interface FrameOptions {
  /** `"long"`, the default, has a row for each frequency and entry. `"wide"` has one for each frequency, for spreadsheets. */
  readonly layout?: "long" | "wide";
  /** Of these, `frameBytes` counts. */
  readonly limits?: Limits;
}

/**
 * Gives a Network as a frame, with a row for each frequency and matrix entry. Noise data and comments stay behind.
 *
 * @param network The Network.
 * @param options The layout, and the limit on memory.
 * @returns A frame in the form that the network has.
 * @throws {RangeError} If the frame would need too much memory.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseNetwork, toFrame } from "@kzk/touchstone";
 *
 * const network = parseNetwork("# GHz S RI R 50\n1 0.1 0 0.9 0 0.02 0 0.3 0");
 * assert.deepEqual(toFrame(network).getColumn("entry").toArray(), ["S11", "S12", "S21", "S22"]);
 * assert.equal(toFrame(network, { layout: "wide" }).toRecords()[0].S21_re, 0.9);
 * ```
 */
export function toFrame(network: Network, options: FrameOptions = {}): Frame {
  requireNetwork(network);
  checkOptions(options, ["layout", "limits"]);
  requireRoom(network.values.length / 2, options.limits);
  const layout = oneOf("layout", options.layout ?? "long", ["long", "wide"] as const);
  return shown(layout === "long" ? putTogether([copyNetwork(network)]) : putTogetherWide([network]));
}
