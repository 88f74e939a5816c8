import { intervalOf } from "../../matrix/resample.ts";
import type { Domain, LinePanel, Series } from "../chart.ts";
import type { Point } from "../curves.ts";
import { Plot } from "../observable.ts";
import { annotationMarks } from "./line_annotations.ts";
import { longestTickLabel, resolveAxis, type ResolvedAxis, shareAlong } from "./resolve_axis.ts";
import { runPlot } from "./run_plot.ts";
import { CHARACTER_WIDTH } from "./svg_markup.ts";
import { thin } from "./thin.ts";
import { GAP_NOTE, type Path, traceMarks } from "./trace_marks.ts";
import type { PanelContext, PanelDrawing } from "./view.ts";

const MOST_POINTS_PER_PIXEL = 4;
const PIXELS_PER_X_TICK = 95;
const PIXELS_PER_Y_TICK = 45;
/** About how much of a panel its margins take. */
const USUAL_MARGINS = { width: 90, height: 50 };
const LEAST_MARGIN_LEFT = 60;

/** Draws lines on a pair of axes. The y axis fits what is in view, unless the user or the zoom sets it. */
export function renderLinePanel(panel: LinePanel, context: PanelContext): PanelDrawing {
  const { width, height } = panel;
  const { theme, userOptions, hidden } = context;
  const shown = panel.series.filter(({ id }) => !hidden.has(id));

  const xAxis = resolveAxis(panel.x, {
    values: panel.series.map(({ x }) => x),
    tickRoom: Math.max(3, (width - USUAL_MARGINS.width) / PIXELS_PER_X_TICK),
  }, userOptions.x);
  const inView = shown.map((series) => partInView(series, xAxis));
  const values = inView.map(({ y }) => y);
  const yAxis = resolveAxis(panel.y, {
    values,
    levels: panel.limitLines?.map(({ value }) => value),
    tickRoom: Math.max(4, (height - USUAL_MARGINS.height) / PIXELS_PER_Y_TICK),
  }, userOptions.y);

  // Values beyond our own axis rest on its edge, where they can be seen. The user's axis cuts them off.
  const isUsersAxis = Boolean(userOptions.y?.domain);
  const bounds: Domain = isUsersAxis ? farBeyond(yAxis) : [yAxis.low, yAxis.high];
  const budget = Math.min(MOST_POINTS_PER_PIXEL * width, context.pointBudget / inView.length);
  const paths = inView.map((series) => pathOf(series, xAxis, bounds, budget));

  const hasValues = someValue(values, (value) => !Number.isNaN(value));
  const marginLeft = panel.marginLeft ?? roomForTicks(yAxis, panel.y.label);
  const drawn = runPlot({
    width,
    height,
    marginLeft,
    marginRight: 34,
    marginTop: 18,
    marginBottom: panel.x.label ? 42 : 26,
    x: xAxis.scale,
    y: { labelOffset: marginLeft - 10, ...yAxis.scale },
    marks: [
      Plot.frame({ stroke: theme.faint }),
      hasValues ? null : Plot.text(["No value exists here"], { frameAnchor: "middle", fill: theme.muted }),
      traceMarks(paths),
      annotationMarks(panel, shown, xAxis, theme),
    ],
  }, context);
  if (panel.omitsNotes) return { ...drawn, notes: [] };

  const notes = isUsersAxis ? [] : edgeNotes(values, yAxis);
  if (someValue(values, Number.isNaN)) notes.push(GAP_NOTE);
  if (xAxis.isLog && shown.some(({ x }) => x[0] === 0)) notes.push("A logarithmic axis leaves out the point at DC.");
  return { ...drawn, notes };
}

/** The points on the axis, and one beyond each end, so that the line runs to the frame. */
function partInView(series: Series, { low, high, isLog }: ResolvedAxis): Series {
  const { x, y } = series;
  let start = intervalOf(x, low);
  while (start > 0 && x[start - 1] === x[start]) start--;
  while (isLog && x[start] <= 0) start++;
  const end = intervalOf(x, high) + 2;
  return { ...series, x: x.subarray(start, end), y: y.subarray(start, end) };
}

/** Bounds that are well outside the frame. They keep an infinite value drawable. */
function farBeyond({ low, high, isLog }: ResolvedAxis): Domain {
  const reach = 3 * (high - low);
  return [isLog ? low / 1000 : low - reach, high + reach];
}

function pathOf({ x, y, stroke }: Series, xAxis: ResolvedAxis, [floor, ceiling]: Domain, budget: number): Path {
  const kept = thin([y], budget, (index) => shareAlong(xAxis, x[index]));
  const points = kept.map((index): Point => [x[index], Math.min(ceiling, Math.max(floor, y[index]))]);
  return { points, stroke };
}

function roomForTicks(yAxis: ResolvedAxis, label: string | null): number {
  const ticksWidth = Math.round(longestTickLabel(yAxis) * CHARACTER_WIDTH);
  return Math.max(LEAST_MARGIN_LEFT, ticksWidth + (label ? 40 : 16));
}

function edgeNotes(values: readonly Float64Array[], { low, high }: ResolvedAxis): string[] {
  const rounding = 1e-9 * (high - low);
  const notes: string[] = [];
  if (someValue(values, (value) => value < low - rounding)) {
    notes.push("Values below the axis, such as an exact zero, are drawn on its lower edge.");
  }
  if (someValue(values, (value) => value > high + rounding)) {
    notes.push("Values above the axis are drawn on its upper edge.");
  }
  return notes;
}

function someValue(lists: readonly Float64Array[], test: (value: number) => boolean): boolean {
  return lists.some((list) => list.some(test));
}
