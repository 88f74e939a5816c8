import { magnitudesOf } from "../analysis/return_loss.ts";
import { selectTraces } from "../analysis/select_traces.ts";
import { type EntryOptions, reflectionsOf } from "../analysis/trace.ts";
import { oneOf } from "../messages/arguments.ts";
import { extent } from "./axes.ts";
import { planePanel } from "./complex_plane.ts";
import { composeFigure, type Figure, type FigureOptions } from "./figure.ts";
import type { MarkerOptions } from "./markers.ts";
import { collectSeries, type PlotSource, singleLayer } from "./series.ts";
import { circleMarks, type SmithCircles } from "./smith_circles.ts";
import { smithGrid } from "./smith_grid.ts";
import { describeReferences, smithReadout } from "./smith_readout.ts";
import { themeOf } from "./theme.ts";

/** Options of `plotSmith`. Marks of your own take Re Γ as x and Im Γ as y. */
export interface SmithOptions extends FigureOptions, EntryOptions, MarkerOptions {
  /** The grid. The default is `"impedance"`. */
  readonly chart?: "impedance" | "admittance";
  /** Stability, gain and noise circles. */
  readonly circles?: SmithCircles;
}

/** The chart shrinks to show |Γ| up to this. */
const MOST_REFLECTION = 3;

/**
 * Draws reflections on a Smith chart, Γ = (z − 1) / (z + 1), and reads markers out in ohms or siemens.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotSmith, readNetwork } from "@kzk/touchstone";
 *
 * const transistor = await readNetwork("fixtures/transistor.s2p");
 * const figure = plotSmith(transistor, { circles: { frequency: 4e9, stability: true, noise: [1, 2] } });
 * assert.match(figure.svg, /normalized to 50 Ω/);
 * ```
 */
export function plotSmith(source: PlotSource, options: SmithOptions = {}): Figure {
  const theme = themeOf(options), { width = 560 } = options;
  const admittance = oneOf("chart", options.chart ?? "impedance", ["impedance", "admittance"]) === "admittance";
  const { series, legend, notes, subtitle } = collectSeries(
    source,
    options,
    theme,
    (part, own) => reflectionsOf(selectTraces(part, { ...own, parameter: "S" }), own, "draw a Smith chart"),
  );
  const circles = options.circles &&
    circleMarks(singleLayer(source, "draw circles"), options.circles, theme, options);
  const [, largest] = extent(series.map(({ trace }) => magnitudesOf(trace)));
  if (largest > MOST_REFLECTION) notes.push(`Where |Γ| is over ${MOST_REFLECTION}, the trace is off the chart.`);
  const panel = planePanel(
    {
      series,
      reach: Math.max(1.16, 1.05 * Math.min(largest || 0, MOST_REFLECTION)),
      size: width,
      marks: [...smithGrid(admittance, theme), ...circles?.marks ?? []],
      readout: ({ trace }, gamma, point) => smithReadout(trace, gamma, point, admittance),
    },
    theme,
    options,
  );
  return composeFigure(
    {
      title: `Smith chart of ${admittance ? "admittance" : "impedance"}`,
      subtitle: [subtitle, `Grid normalized to ${describeReferences(series)}`].filter(Boolean).join(" · "),
      legend: [...legend, ...circles?.legend ?? []],
      notes: [...panel.notes, ...(circles ? [circles.notes.join(" ")] : []), ...notes],
      width,
      height: width,
      body: panel.svg,
    },
    theme,
    options,
  );
}
