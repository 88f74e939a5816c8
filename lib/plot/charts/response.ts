import type { Dataset } from "../../analysis/dataset.ts";
import type { Trace } from "../../analysis/trace.ts";
import { rangeError } from "../../messages/errors.ts";
import { formatList } from "../../messages/format.ts";
import { formatReading, frequencyAxis } from "../axes.ts";
import type { Chart, LimitLine, LinePanel } from "../chart.ts";
import { withUserText } from "../figure_options.ts";
import { type MarkerOptions, placeMarkers } from "../markers.ts";
import { lineSeries, overlayTraces } from "../overlay.ts";
import { QUANTITIES, type Quantity, quantityAxis } from "../quantities.ts";
import {
  describeKind,
  quantityFor,
  type QuantityOptions,
  quantityTraces,
  sharedUnit,
  unitOfTrace,
} from "../quantity_traces.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotResponse`. For a logarithmic frequency axis give Plot's own `x: { type: "log" }`. */
export interface ResponseOptions extends QuantityOptions, MarkerOptions {
  /** Levels to draw, such as those of a mask. */
  readonly limitLines?: readonly LimitLine[];
}

/** The quantities whose unit depends on that of the entry. */
const QUANTITIES_WITH_ENTRY_UNIT: readonly Quantity[] = ["db", "mag", "re", "im"];
const MOST_UNITS_LISTED = 4;

/** The chart of `plotResponse`: one quantity of some entries against frequency. */
export function responseChart(datasets: readonly Dataset[], options: ResponseOptions = {}): Chart {
  const { width = 760, height = 380, limitLines = [], markers = [] } = options;
  const theme = themeOf(options);
  const { shown, legend, notes, subtitle } = overlayTraces(datasets, options, quantityTraces);
  const traces = shown.map(({ trace }) => trace);
  const quantity = quantityFor(traces[0], options);
  const { name, values } = QUANTITIES[quantity];

  const series = shown.map((line) => lineSeries(line, values(line.trace, options)));
  const marked = placeMarkers(shown, markers, (position, point) => {
    const axis = quantityAxis(quantity, unitOfTrace(traces[position]));
    return formatReading(axis, series[position].y[point]);
  });
  const panel: LinePanel = {
    kind: "lines",
    id: "response",
    width,
    height,
    x: frequencyAxis(series.map(({ x }) => x)),
    y: quantityAxis(quantity, sharedUnit(traces) ?? ""),
    series,
    limitLines: limitLines.map(checkedLimitLine),
    markers: marked.markers,
  };

  const limitLegend = limitLines.length > 0 ? [{ label: "Limit", stroke: { colour: theme.alarm } }] : [];
  return withUserText(options, {
    title: `${describeKind(traces[0])}: ${quantity === "vswr" ? name : name.toLowerCase()}`,
    subtitle,
    legend: [...legend, ...limitLegend],
    notes: [...marked.notes, ...unitNotes(traces, quantity), ...notes],
    theme,
    width,
    bodyHeight: height,
    body: [panel],
  });
}

function checkedLimitLine({ value, from, to, label }: LimitLine): LimitLine {
  if (Number.isFinite(value)) return { value, from, to, label };
  throw rangeError("invalid-argument", "A limit line needs a value, as in { value: -3, from: 2.3e9, to: 2.5e9 }", {
    option: "limitLines",
  });
}

/** A note that gives each entry's unit, if the axis cannot. */
function unitNotes(traces: readonly Trace[], quantity: Quantity): string[] {
  if (sharedUnit(traces) !== undefined || !QUANTITIES_WITH_ENTRY_UNIT.includes(quantity)) return [];
  return [`Units differ: ${formatList(traces, describeUnit, MOST_UNITS_LISTED)}.`];
}

function describeUnit(trace: Trace): string {
  const unit = unitOfTrace(trace);
  return unit ? `${trace.entry} in ${unit}` : `${trace.entry} has none`;
}
