// Which traces, and which quantity of them, a figure against frequency shows.
import type { Dataset } from "../analysis/dataset.ts";
import { type ParameterOptions, selectTraces } from "../analysis/select_traces.ts";
import { type EntryOptions, reflectionsOf, type Trace } from "../analysis/trace.ts";
import { isWaveKind } from "../network/network.ts";
import { unitOf } from "../network/scale.ts";
import type { FigureOptions } from "./figure_options.ts";
import { checkedQuantity, type Quantity } from "./quantities.ts";

/** What to draw against frequency. */
export interface QuantityOptions extends FigureOptions, EntryOptions, ParameterOptions {
  /** By default `"db"` for S and T, and `"mag"` for the other kinds. */
  readonly quantity?: Quantity;
}

/** The traces that the options name, or else those for which the quantity has a meaning. */
export function quantityTraces(dataset: Dataset, options: QuantityOptions): Trace[] {
  const quantity = options.quantity && checkedQuantity(options.quantity);
  if (quantity !== "vswr" && quantity !== "delay") return selectTraces(dataset, options);

  const traces = selectTraces(dataset, options, () => "S");
  if (quantity === "vswr") return reflectionsOf(traces, options, "draw the VSWR");

  // The delay of a reflection is mostly spikes at its nulls, so it is drawn only on request.
  const transmissions = traces.filter(({ row, col }) => row !== col);
  return options.entry === undefined && transmissions.length > 0 ? transmissions : traces;
}

/** The quantity that the options name, or else the usual one for this kind of trace. */
export function quantityFor({ parameter }: Trace, { quantity }: QuantityOptions): Quantity {
  return checkedQuantity(quantity ?? (isWaveKind(parameter) ? "db" : "mag"));
}

export function unitOfTrace(trace: Trace): string {
  return trace.normalized ? "" : unitOf(trace);
}

/** The unit that all the traces have, or `undefined` if they differ. */
export function sharedUnit(traces: readonly Trace[]): string | undefined {
  const unit = unitOfTrace(traces[0]);
  return traces.every((trace) => unitOfTrace(trace) === unit) ? unit : undefined;
}

/** Such as "Normalized Z parameters". */
export function describeKind({ parameter, normalized }: Trace): string {
  return normalized ? `Normalized ${parameter} parameters` : `${parameter} parameters`;
}
