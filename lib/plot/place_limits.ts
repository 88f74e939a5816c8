// Which limit lines a figure draws, and which of its series each one judges.
import type { LimitLine } from "../analysis/limit_line.ts";
import { worstPoint } from "../analysis/limits.ts";
import type { Quantity } from "../analysis/quantity.ts";
import { isNamed } from "../analysis/trace.ts";
import { formatList } from "../messages/format.ts";
import type { PlacedLimit, Series } from "./chart.ts";
import { idsOf, type ShownTrace } from "./overlay.ts";

const MOST_NAMED_SERIES = 3;

/** The lines whose entry and quantity are shown. A line that names no entry is for every trace. */
export function placeLimits(
  lines: readonly LimitLine[],
  shown: readonly ShownTrace[],
  quantity: Quantity,
): PlacedLimit[] {
  return lines
    .filter((line) => line.quantity === undefined || line.quantity === quantity)
    .map((line) => {
      const limited = shown.filter(({ trace }) => line.entry === undefined || isNamed(trace, line.entry));
      return { ...line, quantity, seriesIds: idsOf(limited) };
    })
    .filter(({ seriesIds }) => seriesIds.length > 0);
}

/** The series that a limit judges. One with no bound judges none. */
export function judgedSeries({ bound, seriesIds }: PlacedLimit, series: readonly Series[]): Series[] {
  if (bound === undefined) return [];
  const ids = new Set(seriesIds);
  return series.filter(({ id }) => ids.has(id));
}

/** A note for each limit that fails for want of data, since no mark on a trace can show that. */
export function missingDataNotes(limits: readonly PlacedLimit[], series: readonly Series[]): string[] {
  return limits.flatMap((limit) => {
    const lacking = judgedSeries(limit, series)
      .filter(({ x, y }) => worstPoint({ frequencies: x, values: y }, limit).missing !== undefined);
    if (lacking.length === 0) return [];
    const name = limit.label ? `"${limit.label}"` : `at ${limit.value}`;
    const labels = formatList(lacking, ({ label }) => label, MOST_NAMED_SERIES);
    return [`The limit ${name} fails for ${labels}: data is missing in its band.`];
  });
}
