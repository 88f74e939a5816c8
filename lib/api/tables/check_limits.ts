import { checkedLimits, type LimitLine } from "../../analysis/limit_line.ts";
import { warnOfLimitSigns } from "../../analysis/limit_signs.ts";
import { judgeLimits, verdictColumns } from "../../analysis/limits.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Holds each file to the limit lines that {@linkcode plotResponse} draws. Gives `label`, `entry`, `passed`, `margin`
 * and `worst_frequency` (Hz).
 *
 * The margin is the least distance from the limit, in the unit of the line's value, and a negative one fails. It is
 * taken at each point in the band, and at the band's edges, which are interpolated. If the sweep does not cover the
 * band, has no point in it, or has NaN there, the line fails with a margin of NaN and a warning. An upper limit
 * above 0 dB on a reflection warns too, since it is likely to be a return loss with the wrong sign.
 *
 * @param source A Network or a frame. It is converted if an entry is of another kind.
 * @param limitLines Each needs `entry`, `bound` and `value`.
 * @param options Where warnings and progress go.
 * @returns A row for each file and line.
 * @throws {RangeError} If there is no line, if a line is incomplete, or if a file lacks its entry.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { checkLimits, readTouchstone } from "@kzk/touchstone";
 *
 * const filter = await readTouchstone("fixtures/bandpass.s2p");
 * const verdicts = checkLimits(filter, [{ entry: "S21", bound: "lower", value: -3, from: 2.38e9, to: 2.42e9 }]);
 * assert.equal(verdicts.toRecords()[0].passed, true);
 * ```
 */
export function checkLimits(source: Source, limitLines: readonly LimitLine[], options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  const limits = checkedLimits(limitLines);
  warnOfLimitSigns(limits, options);
  return tabulate(source, options, (dataset, own) => verdictColumns(judgeLimits(dataset, limits, own)));
}
