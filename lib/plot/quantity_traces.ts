import type { Dataset } from "../analysis/dataset.ts";
import { type ParameterOptions, selectTraces } from "../analysis/select_traces.ts";
import { type EntryOptions, reflectionsOf, type Trace } from "../analysis/trace.ts";
import { isWaveKind } from "../network/network.ts";
import { unitOf } from "../network/scale.ts";
import type { FigureOptions } from "./figure.ts";
import { type Quantity, QuantityView } from "./quantities.ts";

/** What to draw against frequency. */
export interface QuantityOptions extends FigureOptions, EntryOptions, ParameterOptions {
  /** By default `"db"` for S and T, and `"mag"` for the other kinds. */
  readonly quantity?: Quantity;
}

export const unitOfTrace = (trace: Trace): string => trace.normalized ? "" : unitOf(trace);

export function quantityTraces(source: Dataset, options: QuantityOptions): Trace[] {
  const quantity = options.quantity && new QuantityView(options.quantity).quantity;
  const traces = selectTraces(source, options, () => quantity === "vswr" || quantity === "delay" ? "S" : undefined);
  if (quantity === "vswr") return reflectionsOf(traces, options, "draw the VSWR");
  // The delay of a reflection is mostly spikes at its nulls, so it is drawn only on request.
  const transmissions = quantity === "delay" && options.entry === undefined
    ? traces.filter(({ row, col }) => row !== col)
    : [];
  return transmissions.length > 0 ? transmissions : traces;
}

export const viewFor = ({ parameter }: Trace, { quantity }: QuantityOptions): QuantityView =>
  new QuantityView(quantity ?? (isWaveKind(parameter) ? "db" : "mag"));

export const describeKind = ({ parameter, normalized }: Trace): string =>
  `${normalized ? "Normalized " : ""}${parameter} parameters`;
