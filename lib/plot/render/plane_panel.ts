import { magnitude } from "../../matrix/complex.ts";
import { formatList } from "../../messages/format.ts";
import type { PlanePanel, Series } from "../chart.ts";
import type { Point } from "../curves.ts";
import { type Mark, Plot, type ScaleOptions } from "../observable.ts";
import type { Theme } from "../theme.ts";
import { circleMarks } from "./circle_marks.ts";
import { polarGridMarks } from "./polar_grid.ts";
import { runPlot } from "./run_plot.ts";
import { smithGridMarks } from "./smith_grid.ts";
import { thin } from "./thin.ts";
import { GAP_NOTE, isInFrame, markerDots, type Path, traceMarks } from "./trace_marks.ts";
import type { PanelContext, PanelDrawing } from "./view.ts";

/** The names of the markers at one place. */
interface MarkerLabel {
  readonly x: number;
  readonly y: number;
  readonly names: Set<string>;
}

/** Markers that are closer than this share of the panel's width have one label. */
const LABEL_DISTANCE = 0.03;

/** Draws traces in the complex plane, over their grid. */
export function renderPlanePanel(panel: PlanePanel, context: PanelContext): PanelDrawing {
  const { size, reach, grid } = panel;
  const { theme, userOptions, hidden, isZoomed } = context;
  const shown = panel.series.filter(({ id }) => !hidden.has(id));
  const xScale = { domain: [-reach, reach], axis: null, ...userOptions.x };
  const yScale = { domain: [-reach, reach], axis: null, ...userOptions.y };

  const isCropped = isZoomed || Boolean(userOptions.x?.domain ?? userOptions.y?.domain);
  const inView = isCropped ? shown.map((series) => partInView(series, xScale, yScale)) : shown;
  const paths = inView.map((series) => pathOf(series, context.pointBudget / shown.length));
  const [left, right] = xScale.domain;
  const [bottom, top] = yScale.domain;
  const toFrame = ([x, y]: Point): Point => [(x - left) / (right - left), (y - bottom) / (top - bottom)];
  const drawn = runPlot({
    width: size,
    height: size,
    margin: 6,
    x: xScale,
    y: yScale,
    // The grid may then be larger than the panel.
    clip: isCropped ? true : undefined,
    marks: [
      grid.kind === "polar" ? polarGridMarks(grid, theme) : smithGridMarks(grid, theme),
      circleMarks(panel, theme),
      traceMarks(paths, toFrame),
      markerMarks(panel, shown, LABEL_DISTANCE * Math.abs(right - left), theme),
    ],
  }, context);

  const notes: string[] = [];
  if (paths.some(({ points }, position) => points.length < inView[position].x.length)) {
    notes.push("Long traces are thinned to their extremes.");
  }
  const isOutside = (point: Point) => !Number.isNaN(point[0] + point[1]) && !isInFrame(toFrame(point));
  const cut = shown.filter(({ x, y }) => isCropped && x.some((re, index) => isOutside([re, y[index]])));
  if (cut.length > 0) notes.push(`Points outside the view: ${formatList(cut, ({ label }) => label)}.`);
  if (shown.some(({ x }) => x.some(Number.isNaN))) notes.push(GAP_NOTE);
  return { ...drawn, notes };
}

/** The stretch from the first to the last point in view, and one more point at each end. It gets the whole budget. */
function partInView(series: Series, xScale: ScaleOptions, yScale: ScaleOptions): Series {
  const { x, y } = series;
  const isInView = (re: number, index: number) => isOnScale(re, xScale) && isOnScale(y[index], yScale);
  const first = x.findIndex(isInView);
  // A line between two points may still cross the view.
  if (first < 0) return series;
  const start = Math.max(0, first - 1);
  const end = x.findLastIndex(isInView) + 2;
  return { ...series, x: x.subarray(start, end), y: y.subarray(start, end) };
}

function isOnScale(value: number, { domain }: ScaleOptions): boolean {
  const [from, to] = domain as Iterable<number>;
  return value >= Math.min(from, to) && value <= Math.max(from, to);
}

function pathOf({ x, y, stroke }: Series, budget: number): Path {
  const magnitudes = x.map((re, index) => magnitude(re, y[index]));
  const kept = thin([x, y, magnitudes], budget, (index) => index / x.length);
  return { points: kept.map((index): Point => [x[index], y[index]]), stroke };
}

function markerMarks({ markers }: PlanePanel, shown: readonly Series[], labelDistance: number, theme: Theme): Mark[] {
  const dots = markers.flatMap((marker) => markerDots(marker, shown).map((dot) => ({ ...dot, name: marker.name })));
  const labels: MarkerLabel[] = [];
  for (const { x, y, name } of dots) {
    // A label is about twice as wide as it is high.
    const near = labels.find((label) => Math.hypot((label.x - x) / 2, label.y - y) < labelDistance);
    if (near) near.names.add(name);
    else labels.push({ x, y, names: new Set([name]) });
  }
  return [
    Plot.dot(dots, { x: "x", y: "y", fill: "colour", stroke: theme.paper, r: 4.5 }),
    Plot.text(labels, {
      x: "x",
      y: "y",
      text: ({ names }: MarkerLabel) => [...names].join(" "),
      dy: -13,
      fill: theme.ink,
      stroke: theme.paper,
      fontWeight: 600,
    }),
  ];
}
