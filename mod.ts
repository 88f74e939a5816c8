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

import "./lib/notebook/install.ts";

// Read and build
export { parseTouchstone } from "./lib/api/files/parse_touchstone.ts";
export { readMany, type ReadManyOptions } from "./lib/api/files/read_many.ts";
export { readTouchstone } from "./lib/api/files/read_touchstone.ts";
export { type Limits, parseNetwork, readNetwork, type ReadOptions, TouchstoneSyntaxError } from "./lib/core.ts";
export { createNetwork, type NetworkInit } from "./lib/core.ts";
export { type FrameOptions, toFrame } from "./lib/api/transforms/to_frame.ts";
export { toNetwork } from "./lib/api/transforms/to_network.ts";

// Convert and normalize
export { convert } from "./lib/api/transforms/convert.ts";
export { denormalize } from "./lib/api/transforms/denormalize.ts";
export { normalize } from "./lib/api/transforms/normalize.ts";
export type { NormalizeOptions } from "./lib/core.ts";

// Check and write
export { type CheckOptions, type CheckResult, checkTouchstone, type Diagnostic } from "./lib/core.ts";
export { formatTouchstone } from "./lib/api/files/format_touchstone.ts";
export { writeFrame } from "./lib/api/files/write_frame.ts";
export { writeTouchstone } from "./lib/api/files/write_touchstone.ts";
export type { MatrixFormat, WriteOptions } from "./lib/core.ts";

// Transform
export { cascade } from "./lib/api/transforms/cascade.ts";
export { connect } from "./lib/api/transforms/connect.ts";
export { interpolate } from "./lib/api/transforms/interpolate.ts";
export { mergeSweeps } from "./lib/api/transforms/merge_sweeps.ts";
export { renormalize } from "./lib/api/transforms/renormalize.ts";
export { selectBand } from "./lib/api/transforms/select_band.ts";
export { selectEntries } from "./lib/api/transforms/select_entries.ts";
export { selectPorts } from "./lib/api/transforms/select_ports.ts";
export { terminate } from "./lib/api/transforms/terminate.ts";
export { toMixedMode } from "./lib/api/transforms/to_mixed_mode.ts";
export { toSingleEnded } from "./lib/api/transforms/to_single_ended.ts";
export type {
  BandOptions,
  CascadeOptions,
  ChainOptions,
  ConnectOptions,
  InterpolateOptions,
  PortId,
  PortOrder,
  TerminateOptions,
} from "./lib/core.ts";

// Ideal parts
export { seriesElement } from "./lib/api/parts/series_element.ts";
export { shuntElement } from "./lib/api/parts/shunt_element.ts";
export { transmissionLine } from "./lib/api/parts/transmission_line.ts";
export type { Sweep } from "./lib/api/parts/sweep.ts";
export type { ElementOptions, PartOptions, TransmissionLineOptions } from "./lib/core.ts";

// Tables
export { bandwidth } from "./lib/api/tables/bandwidth.ts";
export { checkLimits } from "./lib/api/tables/check_limits.ts";
export { compareNormalization } from "./lib/api/tables/compare_normalization.ts";
export { difference } from "./lib/api/tables/difference.ts";
export { gain } from "./lib/api/tables/gain.ts";
export { groupDelay } from "./lib/api/tables/group_delay.ts";
export { impedance } from "./lib/api/tables/impedance.ts";
export { noiseFigure } from "./lib/api/tables/noise_figure.ts";
export { noiseFrame } from "./lib/api/tables/noise_frame.ts";
export { preview, type PreviewOptions } from "./lib/api/tables/preview.ts";
export { quality } from "./lib/api/tables/quality.ts";
export { resonances } from "./lib/api/tables/resonances.ts";
export { returnLoss } from "./lib/api/tables/return_loss.ts";
export { stability } from "./lib/api/tables/stability.ts";
export { throughPaths } from "./lib/api/tables/through_paths.ts";
export { timeDomain } from "./lib/api/tables/time_domain.ts";
export { pulseResponse } from "./lib/api/tables/pulse_response.ts";
export { eye } from "./lib/api/tables/eye.ts";
export type { ComparisonOptions } from "./lib/analysis/compared_kind.ts";
export type { EntryTableOptions } from "./lib/api/tables/entry_table_options.ts";
export type { BandwidthOptions } from "./lib/analysis/bandwidth.ts";
export type { ImpedanceOptions } from "./lib/analysis/part_impedance.ts";
export type { GainOptions } from "./lib/analysis/gain.ts";
export type { NoiseFigureOptions } from "./lib/analysis/noise_figure.ts";
export type { TimeDomainOptions } from "./lib/analysis/time_domain.ts";
export type { PulseOptions } from "./lib/analysis/pulse.ts";
export type { EyeOptions } from "./lib/analysis/eye.ts";

// Correction
export { deembed } from "./lib/api/correction/deembed.ts";
export { extendPorts } from "./lib/api/correction/extend_ports.ts";
export { gate } from "./lib/api/correction/gate.ts";
export { portDelays } from "./lib/api/correction/port_delays.ts";
export { splitThru } from "./lib/api/correction/split_thru.ts";
export type { DeembedOptions } from "./lib/core.ts";
export type { ExtendPortsOptions } from "./lib/correction/extend_ports.ts";
export type { GateOptions } from "./lib/correction/gate.ts";
export type { FixtureHalves } from "./lib/correction/plain_split.ts";
export type { SplitThruOptions } from "./lib/correction/split_thru.ts";
export type { TimeGate } from "./lib/correction/time_gate.ts";

// Calibration
export { calibrateOnePort } from "./lib/api/correction/calibrate_one_port.ts";
export { calibrateSolt } from "./lib/api/correction/calibrate_solt.ts";
export { calibrateTrl } from "./lib/api/correction/calibrate_trl.ts";
export { correct } from "./lib/api/correction/correct.ts";
export { errorTerms } from "./lib/api/correction/error_terms.ts";
export { lineParameters } from "./lib/api/correction/line_parameters.ts";
export type { TrlLine, TrlOptions, TrlStandards } from "./lib/api/correction/calibrate_trl.ts";
export type { KitOptions } from "./lib/correction/calibration/calibrate_port.ts";
export type { Calibration } from "./lib/correction/calibration/calibration.ts";
export type { CorrectOptions } from "./lib/correction/calibration/correct.ts";
export type { Kit, StandardCoefficients } from "./lib/correction/calibration/kit.ts";
export type { OnePortOptions } from "./lib/correction/calibration/one_port.ts";
export type { PortStandards } from "./lib/correction/calibration/port_terms.ts";
export type { SoltOptions, SoltStandards } from "./lib/correction/calibration/solt.ts";
export type { SwitchTerms } from "./lib/correction/calibration/switch_terms.ts";

// Models
export { evaluateModel } from "./lib/api/models/evaluate_model.ts";
export { fitModel } from "./lib/api/models/fit_model.ts";
export { formatSpice } from "./lib/api/models/format_spice.ts";
export { writeSpice } from "./lib/api/models/write_spice.ts";
export type { FitOptions } from "./lib/model/fit_model.ts";
export type { Model } from "./lib/model/model.ts";
export type { SpiceOptions } from "./lib/model/spice/format_spice.ts";

// Figures
export { plotNormalization } from "./lib/api/figures/plot_normalization.ts";
export { plotMatrix } from "./lib/api/figures/plot_matrix.ts";
export { plotResponse } from "./lib/api/figures/plot_response.ts";
export { plotFit } from "./lib/api/figures/plot_fit.ts";
export { plotGrid } from "./lib/api/figures/plot_grid.ts";
export { plotSmith } from "./lib/api/figures/plot_smith.ts";
export { plotPolar } from "./lib/api/figures/plot_polar.ts";
export { plotTimeDomain } from "./lib/api/figures/plot_time_domain.ts";
export { plotEye } from "./lib/api/figures/plot_eye.ts";
export { plotQuality } from "./lib/api/figures/plot_quality.ts";
export { plotTable } from "./lib/api/figures/plot_table.ts";
export { explainNormalization } from "./lib/api/figures/explain_normalization.ts";
export type { PlotSource } from "./lib/api/figures/plot_source.ts";
export type { Figure } from "./lib/notebook/figure.ts";
export type { MatrixOptions } from "./lib/plot/both_forms.ts";
export type { ExplanationOptions } from "./lib/notebook/explanation.ts";
export type { LimitLine } from "./lib/analysis/limit_line.ts";
export type { FitPlotOptions } from "./lib/plot/charts/fit.ts";
export type { MatrixPlotOptions } from "./lib/plot/charts/matrix.ts";
export type { NormalizationPlotOptions } from "./lib/plot/charts/normalization.ts";
export type { PolarOptions } from "./lib/plot/charts/polar.ts";
export type { ResponseOptions } from "./lib/plot/charts/response.ts";
export type { SmithOptions } from "./lib/plot/charts/smith.ts";
export type { SmithCircles } from "./lib/plot/charts/smith_circles.ts";
export type { TablePlotOptions } from "./lib/plot/charts/table.ts";
export type { TimeDomainPlotOptions } from "./lib/plot/charts/time_domain.ts";
export type { EyePlotOptions } from "./lib/plot/charts/eye.ts";
export type { Explanation } from "./lib/plot/explanation.ts";
export type { FigureOptions } from "./lib/plot/figure_options.ts";
export type { MarkerOptions } from "./lib/plot/markers.ts";
export type { Quantity } from "./lib/analysis/quantity.ts";
export type { QuantityOptions } from "./lib/plot/quantity_traces.ts";

// Reports
export { writeReport } from "./lib/report/write_report.ts";
export type { ReportOptions, ReportSection } from "./lib/report/report_options.ts";

// The explorer
export { explore } from "./lib/api/figures/explore.ts";
export type { Explorer } from "./lib/notebook/explorer.ts";

// Plot and Polars
export { Plot } from "./lib/notebook/exported_plot.ts";
export type { PlotOptions } from "./lib/plot/observable.ts";
export { pl } from "./lib/frame/polars.ts";

// Shared types
export type {
  Complex,
  ComputeOptions,
  ErrorData,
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
export type { SameKind } from "./lib/api/for_each_file.ts";
export type { Frame, Source } from "./lib/frame/polars.ts";
export type { ParameterOptions } from "./lib/analysis/select_traces.ts";
