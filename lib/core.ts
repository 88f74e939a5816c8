/**
 * The part of the library that needs neither Polars nor a DOM: reading, checking, writing and transforming Networks.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, readNetwork } from "@kzk/touchstone/core";
 *
 * const z = convert(await readNetwork("fixtures/pad_50_75.s2p"), "Z");
 * assert.equal(z.values[0].toFixed(3), "86.603");
 * ```
 *
 * @module
 */

import "./notebook/outputs.ts";

// Read, check and write
export { readNetwork } from "./files/read_network.ts";
export { parseNetwork } from "./touchstone/read.ts";
export { type CheckOptions, type CheckResult, checkTouchstone } from "./touchstone/check.ts";
export { formatTouchstone } from "./touchstone/write.ts";
export { writeTouchstone } from "./files/write_touchstone.ts";
export { type Diagnostic, TouchstoneSyntaxError } from "./touchstone/diagnostic.ts";
export type { Limits } from "./touchstone/limits.ts";
export type { ReadOptions } from "./touchstone/read_options.ts";
export type { MatrixFormat } from "./touchstone/vocabulary.ts";
export type { WriteOptions } from "./touchstone/write/plan.ts";

// Build
export { createNetwork, type NetworkInit } from "./network/create_network.ts";
export type {
  Format,
  FrequencyUnit,
  HybridScaling,
  Network,
  Noise,
  Origin,
  Parameter,
  Version,
} from "./network/types.ts";

// Ideal parts
export { type ElementOptions, seriesElement, shuntElement } from "./network/elements.ts";
export type { PartOptions } from "./network/reciprocal_part.ts";
export { transmissionLine, type TransmissionLineOptions } from "./network/transmission_line.ts";

// Forms
export { type ComputeOptions, convert } from "./network/convert.ts";
export { denormalize, normalize, type NormalizeOptions } from "./network/normalize.ts";

// Operate
export { cascade, type CascadeOptions } from "./network/cascade.ts";
export { connect, type ConnectOptions } from "./network/connect.ts";
export { deembed, type DeembedOptions } from "./correction/deembed.ts";
export { interpolate, type InterpolateOptions } from "./network/interpolate.ts";
export { mergeSweeps } from "./network/merge_sweeps.ts";
export { toMixedMode, toSingleEnded } from "./network/mixed_mode.ts";
export { renormalize } from "./network/renormalize.ts";
export type { PortId } from "./network/port_index.ts";
export { type BandOptions, selectBand } from "./network/select_band.ts";
export { selectPorts } from "./network/select_ports.ts";
export type { ChainOptions, PortOrder } from "./network/sides.ts";
export { terminate, type TerminateOptions } from "./network/terminate.ts";

// Shared types
export type { ErrorData } from "./messages/errors.ts";
export type { Progress, ProgressOptions } from "./messages/progress.ts";
export type { TouchstoneWarning, WarningOptions } from "./messages/warnings.ts";
export type { Complex } from "./matrix/complex.ts";
