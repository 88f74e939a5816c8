/**
 * Touchstone files as Polars dataframes and Observable Plot figures, for Deno's Jupyter kernel.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, normalize, plotNormalization, readTouchstone } from "@kzk/touchstone";
 *
 * const zu = convert(await readTouchstone("fixtures/pad_50_75.s2p"), "Z"); // in ohms
 * assert.equal(normalize(zu).getColumn("re").get(1).toFixed(6), Math.SQRT2.toFixed(6));
 * assert.match(plotNormalization(zu).svg, /^<svg/);
 * ```
 *
 * @module
 */

// Read
export { parseTouchstone, readTouchstone } from "./lib/frame/read.ts";
export { readMany, type ReadManyOptions } from "./lib/frame/read_many.ts";
export { type Limits, parseNetwork, readNetwork, type ReadOptions, TouchstoneSyntaxError } from "./lib/core.ts";

// Build
export { createNetwork, type NetworkInit } from "./lib/core.ts";
export { type FrameOptions, toFrame } from "./lib/frame/to_frame.ts";
export { toNetwork } from "./lib/frame/to_network.ts";

// Forms
export { convert, denormalize, normalize } from "./lib/frame/forms.ts";
export type { NormalizeOptions } from "./lib/core.ts";

// Operate
export {
  cascade,
  connect,
  deembed,
  interpolate,
  mergeSweeps,
  renormalize,
  selectPorts,
  terminate,
  toMixedMode,
  toSingleEnded,
} from "./lib/frame/operations.ts";
export type {
  CascadeOptions,
  ChainOptions,
  ConnectOptions,
  DeembedOptions,
  InterpolateOptions,
  PortOrder,
  TerminateOptions,
} from "./lib/core.ts";

// Check and write
export { type CheckOptions, type CheckResult, checkTouchstone, type Diagnostic } from "./lib/core.ts";
export { formatTouchstone, writeTouchstone } from "./lib/frame/write.ts";
export { writeFrame } from "./lib/frame/write_frame.ts";
export { type ReportOptions, writeReport } from "./lib/report/report.ts";
export type { MatrixFormat, WriteOptions } from "./lib/core.ts";

// Tables
export { compareNormalization } from "./lib/frame/compare_normalization.ts";
export type { ComparisonOptions } from "./lib/frame/compare_normalization.ts";
export {
  type EntryTableOptions,
  gain,
  groupDelay,
  noiseFigure,
  noiseFrame,
  quality,
  returnLoss,
  stability,
  timeDomain,
} from "./lib/frame/tables.ts";
export { preview, type PreviewOptions } from "./lib/frame/preview.ts";
export type { GainOptions } from "./lib/analysis/gain.ts";
export type { NoiseFigureOptions } from "./lib/analysis/noise_figure.ts";
export type { TimeDomainOptions } from "./lib/analysis/time_domain.ts";

// Figures
export { type NormalizationPlotOptions, plotNormalization } from "./lib/plot/plot_normalization.ts";
export { type MatrixPlotOptions, plotMatrix } from "./lib/plot/plot_matrix.ts";
export { type LimitLine, plotResponse, type ResponseOptions } from "./lib/plot/plot_response.ts";
export { plotGrid } from "./lib/plot/plot_grid.ts";
export { plotSmith, type SmithOptions } from "./lib/plot/plot_smith.ts";
export { plotPolar, type PolarOptions } from "./lib/plot/plot_polar.ts";
export { plotTimeDomain, type TimeDomainPlotOptions } from "./lib/plot/plot_time_domain.ts";
export { plotQuality } from "./lib/plot/plot_quality.ts";
export { explainNormalization, type Explanation } from "./lib/plot/explain_normalization.ts";
export type { Figure, FigureOptions } from "./lib/plot/figure.ts";
export type { MatrixOptions } from "./lib/plot/both_forms.ts";
export type { QuantityOptions } from "./lib/plot/quantity_traces.ts";
export type { MarkerOptions } from "./lib/plot/markers.ts";
export type { Quantity } from "./lib/plot/quantities.ts";
export type { PlotSource } from "./lib/plot/series.ts";
export type { SmithCircles } from "./lib/plot/smith_circles.ts";

// The same copies as this module uses
export { Plot, type PlotOptions } from "./lib/plot/observable.ts";
export { pl } from "./lib/frame/polars.ts";

// Shared types
export type {
  Complex,
  ComputeOptions,
  Format,
  FrequencyUnit,
  HybridScaling,
  Network,
  Noise,
  Origin,
  Parameter,
  Progress,
  ProgressOptions,
  TouchstoneWarning,
  Version,
  WarningOptions,
} from "./lib/core.ts";
export type { EntryOptions } from "./lib/analysis/trace.ts";
export type { SameKind } from "./lib/frame/adapter.ts";
export type { Frame, Source } from "./lib/frame/polars.ts";
export type { ParameterOptions } from "./lib/frame/traces.ts";
