import type { Dataset } from "../../analysis/dataset.ts";
import { selectTraces } from "../../analysis/select_traces.ts";
import { type EntryOptions, magnitudesOf, reflectionsOf, type Trace } from "../../analysis/trace.ts";
import { complex } from "../../matrix/complex.ts";
import { oneOf } from "../../messages/arguments.ts";
import type { Chart, PlanePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { extent } from "../extent.ts";
import { type FigureOptions, subtitleOf, withUserText } from "../figure_options.ts";
import { soleDataset } from "../files.ts";
import { immittanceText } from "../immittance_text.ts";
import { type MarkerOptions, placeMarkers, sweepEnds } from "../markers.ts";
import { overlayTraces, planeSeries } from "../overlay.ts";
import { themeOf } from "../theme.ts";
import { designCircles, NO_CIRCLES, type SmithCircles } from "./smith_circles.ts";
import { describeReferences, smithReference } from "./smith_readout.ts";

/** Options of `plotSmith`. Marks of your own take Re Γ as x and Im Γ as y. */
export interface SmithOptions extends FigureOptions, EntryOptions, MarkerOptions {
  /** The grid. The default is `"impedance"`. */
  readonly chart?: "impedance" | "admittance";
  /** Stability, gain and noise circles. */
  readonly circles?: SmithCircles;
}

/** The chart shrinks to show |Γ| up to this. */
const MOST_REFLECTION = 3;
/** The unit circle, and the labels around it. */
const LEAST_REACH = 1.16;

/** The chart of `plotSmith`: reflections on a grid of impedance or admittance. */
export const smithChart: ChartBuilder<SmithOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: SmithOptions = {}): Chart {
  const { width = 560 } = options;
  const theme = themeOf(options);
  const gridKind = oneOf("chart", options.chart ?? "impedance", ["impedance", "admittance"] as const);
  const { shown, legend, notes, advice, subtitle } = overlayTraces(datasets, options, selectReflections);
  const series = shown.map((member) => ({ ...planeSeries(member), reference: smithReference(member.trace) }));
  const design = options.circles
    ? designCircles(soleDataset(datasets, "draw circles"), options.circles, theme, options)
    : NO_CIRCLES;

  const [, largest] = extent(shown.map(({ trace }) => magnitudesOf(trace)));
  const marked = placeMarkers(shown, options.markers ?? sweepEnds(shown), (position, point) => {
    const { x, y, reference } = series[position];
    return `gives ${immittanceText(reference, complex(x[point], y[point]), point, gridKind === "admittance")}`;
  });
  const panel: PlanePanel = {
    kind: "plane",
    id: "smith",
    size: width,
    reach: Math.max(LEAST_REACH, 1.05 * Math.min(largest || 0, MOST_REFLECTION)),
    grid: { kind: gridKind },
    series,
    markers: marked.markers,
    circles: design.circles,
    crosses: design.crosses,
  };

  const allNotes = [...marked.notes, ...design.notes, ...notes];
  if (largest > MOST_REFLECTION) allNotes.push(`Where |Γ| is over ${MOST_REFLECTION}, the trace is off the chart.`);
  return withUserText(options, {
    title: `Smith chart of ${gridKind}`,
    subtitle: subtitleOf(subtitle, `Grid normalized to ${describeReferences(shown)}`),
    legend: [...legend, ...design.legend],
    notes: allNotes,
    advice,
    theme,
    width,
    bodyHeight: width,
    body: [panel],
  });
}

function selectReflections(dataset: Dataset, options: SmithOptions): Trace[] {
  const traces = selectTraces(dataset, { ...options, parameter: "S" });
  return reflectionsOf(traces, options, "draw a Smith chart");
}
