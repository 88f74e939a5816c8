import type { Dataset } from "../../analysis/dataset.ts";
import { type ParameterOptions, selectTraces } from "../../analysis/select_traces.ts";
import { type EntryOptions, magnitudesOf } from "../../analysis/trace.ts";
import { magnitude } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { toDegrees } from "../../matrix/polar.ts";
import { formatNumber, formatSi } from "../../messages/format.ts";
import type { Chart, PlanePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { extent } from "../extent.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { type MarkerOptions, placeMarkers, sweepEnds } from "../markers.ts";
import { overlayTraces, planeSeries } from "../overlay.ts";
import { describeKinds, sharedUnit, unitNotes, unitOfTrace } from "../quantity_traces.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotPolar`. Marks of your own take the real part as x and the imaginary part as y. */
export interface PolarOptions extends FigureOptions, EntryOptions, ParameterOptions, MarkerOptions {}

const MOST_RINGS = 5;
/** A trace may pass the outer ring by this factor, so that a magnitude of 1.001 does not add a ring. */
const OVERSHOOT = 1.005;
/** The panel is larger than the outer ring by this factor, for the labels of the angles. */
const LABEL_ROOM = 1.16;

/** The chart of `plotPolar`: entries in the complex plane, on a grid of magnitude and angle. */
export const polarChart: ChartBuilder<PolarOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: PolarOptions = {}): Chart {
  const { width = 560 } = options;
  const theme = themeOf(options);
  const { shown, legend, notes, advice, subtitle } = overlayTraces(datasets, options, selectTraces);
  const traces = shown.map(({ trace }) => trace);
  const series = shown.map(planeSeries);

  const [, largest] = extent(traces.map(magnitudesOf));
  const rings = ringsUpTo(largest > 0 ? largest / OVERSHOOT : 1);
  const marked = placeMarkers(shown, options.markers ?? sweepEnds(shown), (position, point) => {
    const { x, y } = series[position];
    return `= ${formatPolar(x[point], y[point], unitOfTrace(traces[position]))}`;
  });
  const panel: PlanePanel = {
    kind: "plane",
    id: "polar",
    size: width,
    reach: LABEL_ROOM * rings[rings.length - 1],
    grid: { kind: "polar", rings, unit: sharedUnit(traces) ?? "" },
    series,
    markers: marked.markers,
  };

  return withUserText(options, {
    title: `${describeKinds(traces)}: magnitude and phase`,
    subtitle,
    legend,
    notes: [...marked.notes, ...unitNotes(shown, "mag"), ...notes],
    advice,
    theme,
    width,
    bodyHeight: width,
    body: [panel],
  });
}

/** Round radii in equal steps, the last of which is at least `largest`. */
function ringsUpTo(largest: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(largest / MOST_RINGS));
  const factor = [1, 2, 5].find((candidate) => MOST_RINGS * candidate * decade >= largest) ?? 10;
  const step = factor * decade;
  return indices(Math.ceil(largest / step), 1).map((ring) => ring * step);
}

function formatPolar(re: number, im: number, unit: string): string {
  return `${formatSi(magnitude(re, im), unit, 4)} ∠ ${formatNumber(toDegrees(re, im), 4)}°`;
}
