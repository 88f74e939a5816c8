// How a Model shows in a cell and in `console.log`.
import { type MediaBundle, tableBundle } from "../messages/display.ts";
import { formatNumber, formatRange } from "../messages/format.ts";
import { formatOhms } from "../network/summarize.ts";
import type { ModelData } from "./model.ts";
import { orderOf } from "./rational.ts";

const ERROR_DIGITS = 2;

export function summaryOf({ rational, source, rmsError, maxError, passive }: ModelData): MediaBundle {
  const rows = [
    ["Ports", String(rational.ports)],
    ["References", formatOhms(rational.references)],
    ["Band", formatRange(source.band)],
    ["Order", String(orderOf(rational.poles))],
    ["Error", describeErrors(rmsError, maxError)],
    ["Passive", passive ? "yes, at every frequency" : "no"],
  ];
  return tableBundle(source.name ? `Model of ${source.name}` : "Model", [], rows);
}

/** Such as `RMS 0.0015, largest 0.012`. */
export function describeErrors(rms: number, largest: number): string {
  return `RMS ${formatNumber(rms, ERROR_DIGITS)}, largest ${formatNumber(largest, ERROR_DIGITS)}`;
}
