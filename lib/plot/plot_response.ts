import { printable } from "../messages/escape.ts";
import { formatList } from "../messages/format.ts";
import { frequencyAxis } from "./axes.ts";
import { composeFigure, type Figure } from "./figure.ts";
import { linePanel } from "./line_panel.ts";
import { type MarkerOptions, readMarkers } from "./markers.ts";
import { type Mark, Plot } from "./observable.ts";
import { describeKind, type QuantityOptions, quantityTraces, unitOfTrace, viewFor } from "./quantity_traces.ts";
import { collectSeries, type PlotSource } from "./series.ts";
import { type Theme, themeOf } from "./theme.ts";

/** A level of a specification, over some band. */
export interface LimitLine {
  /** In the unit of the axis. */
  readonly value: number;
  /** In Hz. By default, the start of the sweep. */
  readonly from?: number;
  /** In Hz. By default, the end of the sweep. */
  readonly to?: number;
  /** Written beside the line. */
  readonly label?: string;
}

/** Options of `plotResponse`. For a logarithmic frequency axis give Plot's own `x: { type: "log" }`. */
export interface ResponseOptions extends QuantityOptions, MarkerOptions {
  /** Levels to draw, such as those of a mask. */
  readonly limitLines?: readonly LimitLine[];
}

/**
 * Draws one quantity of some entries against frequency, for one file or several.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotResponse, readTouchstone } from "@kzk/touchstone";
 *
 * const filter = await readTouchstone("fixtures/bandpass.s2p");
 * const figure = plotResponse(filter, { entry: "S21", markers: [2.4e9], limitLines: [{ value: -3 }] });
 * assert.match(figure.svg, /M1, 2.4 GHz/);
 * ```
 */
export function plotResponse(source: PlotSource, options: ResponseOptions = {}): Figure {
  const theme = themeOf(options), { width = 760, height = 380, limitLines = [], markers = [] } = options;
  const { series, legend, notes, subtitle } = collectSeries(source, options, theme, quantityTraces);
  const view = viewFor(series[0].trace, options), units = [...new Set(series.map(({ trace }) => unitOfTrace(trace)))];
  const lines = series.map((one) => ({ ...one, x: one.trace.frequencies, y: view.values(one.trace, options) }));
  const x = frequencyAxis(lines.map(({ x }) => x));
  const readings = readMarkers(lines, markers, (line, point) => view.readout(unitOfTrace(line.trace), line.y[point]));
  const [first, last] = options.x?.domain ? [...options.x.domain as Iterable<number>] : x.domain;
  const panel = linePanel(
    {
      lines,
      x,
      y: (values) => view.axis(units.length === 1 ? units[0] : "", values, limitLines.map(({ value }) => value)),
      marks: [
        ...limitLines.flatMap((limit) =>
          limitMarks({ ...limit, from: Math.max(first, limit.from ?? 0), to: Math.min(last, limit.to ?? last) }, theme)
        ),
        ...readings.flatMap(({ name, frequency, hits }) => [
          Plot.ruleX([frequency], { stroke: theme.muted, strokeDasharray: "2 3", clip: true }),
          Plot.textX([frequency], { text: () => name, frameAnchor: "top", dy: -14 }),
          Plot.dot(hits, {
            x: (hit) => hit.series.x[hit.point],
            y: (hit) => finite(hit.series.y[hit.point]),
            fill: (hit) => hit.series.colour,
            stroke: theme.paper,
            r: 4,
            clip: true,
          }),
        ]),
      ],
      width,
      height,
    },
    theme,
    options,
  );
  const mixedUnits = units.length > 1 && ["db", "mag", "re", "im"].includes(view.quantity);
  const unitNote = `Units differ: ${
    formatList(
      series,
      ({ trace }) => `${trace.entry} ${unitOfTrace(trace) ? `in ${unitOfTrace(trace)}` : "has none"}`,
      4,
    )
  }.`;
  return composeFigure(
    {
      title: `${describeKind(series[0].trace)}: ${view.quantity === "vswr" ? view.name : view.name.toLowerCase()}`,
      subtitle,
      legend: [...legend, ...(limitLines.length > 0 ? [{ label: "Limit", colour: theme.alarm }] : [])],
      notes: [...readings.map(({ note }) => note), ...(mixedUnits ? [unitNote] : []), ...notes, ...panel.notes],
      width,
      height,
      body: panel.svg,
    },
    theme,
    options,
  );
}

const finite = (value: number): number => Number.isFinite(value) ? value : NaN;

function limitMarks({ value, from, to, label }: LimitLine & { from: number; to: number }, theme: Theme): Mark[] {
  if (!Number.isFinite(value)) {
    throw new RangeError("A limit line needs a value, as in { value: -3, from: 2.3e9, to: 2.5e9 }");
  }
  const start = from > 0 ? from : Number.MIN_VALUE; // A logarithmic axis has no zero.
  return [
    Plot.ruleY([value], { x1: start, x2: to, stroke: theme.alarm, strokeWidth: 2.2, clip: true }),
    label
      ? Plot.text([[to, value]], {
        text: () => printable(label),
        textAnchor: "end",
        dx: -4,
        dy: 11,
        fill: theme.alarm,
        stroke: theme.paper,
      })
      : null,
  ];
}
