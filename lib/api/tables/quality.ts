import { qualityMetrics } from "../../analysis/quality.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the IEEE 370 frequency-domain metrics: `metric`, `percent`, `rating`, `worst_frequency` (Hz) and
 * `worst_value`. With pos(x) = max(x, 0):
 *
 * - passivity: 100 pos(1 − mean(pos(σ − 1.00001)) / 0.1), where σ is the largest singular value of S;
 * - reciprocity: 100 pos(1 − mean(pos(ρ − 10⁻⁶)) / 0.1), where ρ is the mean of |Sᵢⱼ − Sⱼᵢ| off the diagonal;
 * - causality: the share of an entry's turning that is clockwise, for the worst entry.
 *
 * A percentage is a mean, so it can be "good" in spite of one bad point. `worst_value` shows that point: the largest σ,
 * the largest ρ, or how far the worst entry turns clockwise, scaled to ±1. Causal data stays above zero.
 *
 * A metric is NaN, and "undetermined", if S holds NaN, or has one port (reciprocity) or two points (causality).
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options Where warnings and progress go.
 * @returns A row for each file and metric.
 * @throws {RangeError} If a frame does not hold whole matrices.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { quality, readTouchstone } from "@kzk/touchstone";
 *
 * const [passivity] = quality(await readTouchstone("fixtures/bandpass.s2p")).toRecords();
 * assert.deepEqual([passivity.percent, passivity.rating], [100, "good"]);
 * ```
 */
export function quality(source: Source, options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  return tabulate(source, options, (dataset, own) => {
    const metrics = qualityMetrics(dataset.network(), own);
    return {
      metric: metrics.map(({ metric }) => metric),
      percent: Float64Array.from(metrics, ({ percent }) => percent),
      rating: metrics.map(({ rating }) => rating),
      worst_frequency: Float64Array.from(metrics, ({ worstFrequency }) => worstFrequency),
      worst_value: Float64Array.from(metrics, ({ worstValue }) => worstValue),
    };
  });
}
