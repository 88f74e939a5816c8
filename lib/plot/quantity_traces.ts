// Which traces, and which quantity of them, a figure against frequency shows.
import type { Dataset } from "../analysis/dataset.ts";
import { checkedQuantity, type Quantity, usualQuantity } from "../analysis/quantity.ts";
import { type ParameterOptions, selectTraces } from "../analysis/select_traces.ts";
import { type EntryOptions, reflectionsOf, type Trace } from "../analysis/trace.ts";
import { groupBy } from "../matrix/group_by.ts";
import { formatList } from "../messages/format.ts";
import { unitOf } from "../network/scale.ts";
import type { FigureOptions } from "./figure_options.ts";

/** What to draw against frequency. */
export interface QuantityOptions extends FigureOptions, EntryOptions, ParameterOptions {
  /** By default `"db"` for S and T, and `"mag"` for the other kinds. */
  readonly quantity?: Quantity;
}

/** The quantities whose unit depends on that of the entry. */
const QUANTITIES_WITH_ENTRY_UNIT: readonly Quantity[] = ["db", "mag", "re", "im"];
const MOST_LABELS_PER_UNIT = 4;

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
  return checkedQuantity(quantity ?? usualQuantity(parameter));
}

export function unitOfTrace(trace: Trace): string {
  return trace.normalized ? "" : unitOf(trace);
}

/** The unit that all the traces have, or `undefined` if they differ. */
export function sharedUnit(traces: readonly Trace[]): string | undefined {
  const unit = unitOfTrace(traces[0]);
  return traces.every((trace) => unitOfTrace(trace) === unit) ? unit : undefined;
}

/** Such as "Normalized Z parameters", or "S and Z parameters". */
export function describeKinds(traces: readonly Trace[]): string {
  const kinds = new Set(traces.map(({ parameter, normalized }) => normalized ? `normalized ${parameter}` : parameter));
  const list = [...kinds].join(" and ");
  return `${list[0].toUpperCase()}${list.slice(1)} parameters`;
}

/** A note that gives the unit of each line, if they share an axis and differ in unit. */
export function unitNotes(lines: readonly { label: string; trace: Trace }[], quantity: Quantity): string[] {
  const byUnit = groupBy(lines, ({ trace }) => unitOfTrace(trace));
  if (byUnit.size === 1 || !QUANTITIES_WITH_ENTRY_UNIT.includes(quantity)) return [];
  const parts = [...byUnit].map(([unit, members]) => {
    const labels = formatList(members, ({ label }) => label, MOST_LABELS_PER_UNIT);
    return unit ? `${labels} in ${unit}` : `${labels} with no unit`;
  });
  return [`Units differ: ${parts.join("; ")}.`];
}
