import type { Dataset } from "../../analysis/dataset.ts";
import { checkedLimitLines, type LimitLine } from "../../analysis/limit_line.ts";
import { QUANTITIES } from "../../analysis/quantity.ts";
import { aboutFile } from "../../messages/warnings.ts";
import { formatReading, frequencyAxis } from "../axes.ts";
import type { Chart, LinePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { withUserText } from "../figure_options.ts";
import { type MarkerOptions, placeMarkers } from "../markers.ts";
import { lineSeries, overlayTraces } from "../overlay.ts";
import { missingDataNotes, placeLimits } from "../place_limits.ts";
import { quantityAxis } from "../quantities.ts";
import {
  describeKinds,
  quantityFor,
  type QuantityOptions,
  quantityTraces,
  sharedUnit,
  unitNotes,
  unitOfTrace,
} from "../quantity_traces.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotResponse`. For a logarithmic frequency axis give Plot's own `x: { type: "log" }`. */
export interface ResponseOptions extends QuantityOptions, MarkerOptions {
  /**
   * Levels to draw, such as those of a mask. Where a trace fails one that has a `bound`, it is marked.
   * If each names an entry, those entries are the default of `entry`.
   */
  readonly limitLines?: readonly LimitLine[];
}

/** The chart of `plotResponse`: one quantity of some entries against frequency. */
export const responseChart: ChartBuilder<ResponseOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: ResponseOptions = {}): Chart {
  const { width = 760, height = 380, limitLines = [], markers = [] } = options;
  const theme = themeOf(options);
  const { shown, legend, notes, advice, subtitle } = overlayTraces(datasets, options, quantityTraces);
  const traces = shown.map(({ trace }) => trace);
  const quantity = quantityFor(traces[0], options);
  const { name, values } = QUANTITIES[quantity];

  const series = shown.map((line) => {
    const fileOptions = aboutFile(options, datasets[line.filePosition].file);
    return lineSeries(line, values(line.trace, fileOptions));
  });
  const marked = placeMarkers(shown, markers, (position, point) => {
    const axis = quantityAxis(quantity, unitOfTrace(traces[position]));
    return `= ${formatReading(axis, series[position].y[point])}`;
  });
  const limits = placeLimits(checkedLimitLines(limitLines), shown, quantity);
  const panel: LinePanel = {
    kind: "lines",
    id: "response",
    width,
    height,
    x: frequencyAxis(series.map(({ x }) => x)),
    y: quantityAxis(quantity, sharedUnit(traces) ?? ""),
    series,
    limitLines: limits,
    markers: marked.markers,
  };

  const limitLabel = limits.some(({ bound }) => bound) ? "Limit, hatched on the side that fails" : "Limit";
  const limitLegend = limits.length > 0 ? [{ label: limitLabel, stroke: { colour: theme.alarm } }] : [];
  return withUserText(options, {
    title: `${describeKinds(traces)}: ${quantity === "vswr" ? name : name.toLowerCase()}`,
    subtitle,
    legend: [...legend, ...limitLegend],
    notes: [...marked.notes, ...missingDataNotes(limits, series), ...unitNotes(shown, quantity), ...notes],
    advice,
    theme,
    width,
    bodyHeight: height,
    body: [panel],
  });
}
