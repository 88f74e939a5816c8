import type { FixtureHalves } from "../../correction/plain_split.ts";
import { splitThru as splitNetwork, type SplitThruOptions } from "../../correction/split_thru.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { mapDatasets, type SameKind, sameKindAs } from "../for_each_file.ts";
import { batchOf } from "../sources.ts";

/**
 * Splits a 2x-thru, which is the two halves of a fixture joined with no device, after IEEE 370.
 *
 * The halves must be equally long, and meet in a stretch of plain line. A four-port is one differential pair, whose
 * two modes are split each by itself. The sweep should start near DC.
 *
 * @param twoXThru A two-port, or a four-port that is single-ended or in mixed mode.
 * @param options `embedded`, for the impedance-corrected split, and the `portOrder` of a four-port.
 * @returns `left` and `right` for `deembed`, as S on the source's frequencies: frames for a frame, else Networks.
 * @throws {RangeError} If the source has not 2 or 4 ports, or `embedded` has other ports or frequencies.
 * @example Each half of a line of 1 ns delays by 0.5 ns
 * ```ts
 * import assert from "node:assert/strict";
 * import { createNetwork, groupDelay, splitThru } from "@kzk/touchstone";
 *
 * const frequencies = Array.from({ length: 200 }, (_, point) => (point + 1) * 50e6);
 * const values = frequencies.flatMap((frequency) => {
 *   const phase = -2 * Math.PI * frequency * 1e-9;
 *   const through = [Math.cos(phase), Math.sin(phase)];
 *   return [0, 0, ...through, ...through, 0, 0];
 * });
 * const { left } = splitThru(createNetwork({ parameter: "S", frequencies, values }));
 * const delay = groupDelay(left, { entry: "S21" }).getColumn("delay").get(0);
 * assert.ok(Math.abs(delay - 0.5e-9) < 1e-15);
 * ```
 */
export function splitThru<T extends Source>(
  twoXThru: T,
  options: SplitThruOptions<Source> = {},
): FixtureHalves<SameKind<T>> {
  const { datasets, labels } = batchOf(twoXThru);
  checkOptions(options, ["embedded", "portOrder"]);
  const halves = mapDatasets(datasets, options, (dataset, own, partner) => {
    const embedded = own.embedded === undefined ? undefined : partner(own.embedded);
    return splitNetwork(dataset.network(), { ...own, embedded });
  });
  return {
    left: sameKindAs(twoXThru, halves.map(({ left }) => left), labels),
    right: sameKindAs(twoXThru, halves.map(({ right }) => right), labels),
  };
}
