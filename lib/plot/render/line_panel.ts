import { intervalOf } from "../../matrix/resample.ts";
import { formatReading } from "../axes.ts";
import type { Axis, LinePanel, Series } from "../chart.ts";
import type { Point } from "../curves.ts";
import { extent } from "../extent.ts";
import { Plot } from "../observable.ts";
import { horizontalScale, verticalScale } from "./axis_scale.ts";
import { FAILING_NOTE, failingBands, failingMark, failingSeries } from "./failing_marks.ts";
import { levelsWithRoom, limitNotes } from "./limit_marks.ts";
import { annotationMarks } from "./line_annotations.ts";
import { findOverflows, type LineFrame } from "./overflow.ts";
import { isOnAxis, resolveAxis, type ResolvedAxis, shareAlong, valueAlong } from "./resolve_axis.ts";
import { runPlot } from "./run_plot.ts";
import { shadedSpanMarks } from "./shaded_spans.ts";
import { thin } from "./thin.ts";
import { GAP_NOTE, type Path, traceMarks } from "./trace_marks.ts";
import type { PanelContext, PanelDrawing } from "./view.ts";

const MOST_POINTS_PER_PIXEL = 4;
const MARGIN = { top: 18, right: 34, leastLeft: 60, bottom: 26, bottomWithLabel: 42 };
/** The room left of the frame that the labels of the ticks cannot use. */
const BESIDE_TICKS = { plain: 10, withLabel: 40 };
/** A value further than this many frames beyond the axis is drawn at that distance. So infinity can be drawn. */
const FRAMES_BEYOND = 10;
/** On an axis of very many decades, that distance is more than a number can hold. */
const LOG_BOUNDS = { least: 1e-300, most: 1e300 };

/** Draws lines on a pair of axes. The y axis fits what is in view, unless the user or the zoom sets it. */
export function renderLinePanel(wholePanel: LinePanel, context: PanelContext): PanelDrawing {
  const panel = withoutHiddenLimits(wholePanel, context.hidden);
  const { width, height } = panel;
  const { theme, hidden, userOptions: { x: userX = {}, y: userY = {} } } = context;
  const shown = panel.series.filter(({ id }) => !hidden.has(id));

  const xAxis = resolveAxis(panel.x, { values: panel.series.map(({ x }) => x) }, userX);
  const inView = shown.map((series) => partInView(series, xAxis));
  const values = inView.map(({ y }) => y);
  const whole = userX.domain ? shown.map(({ y }) => y) : undefined;
  const marginBottom = panel.x.label ? MARGIN.bottomWithLabel : MARGIN.bottom;
  const frameHeight = height - MARGIN.top - marginBottom;
  const { limitLines = [] } = panel;
  const axisWith = (levels: number[]) => resolveAxis(panel.y, { values, whole, levels }, userY);
  let yAxis = axisWith(limitLines.map(({ value }) => value));
  if (limitLines.some(({ bound }) => bound)) yAxis = axisWith(levelsWithRoom(limitLines, yAxis, frameHeight));

  const hasValues = someValue(values, (value) => !Number.isNaN(value));
  // Ticks beside no value would be made up.
  const userScale = hasValues || limitLines.length > 0 ? userY : { ticks: [], ...userY };
  const vertical = verticalScale({ axis: panel.y, resolved: yAxis, userScale }, frameHeight);
  const besideTicks = vertical.scale.label ? BESIDE_TICKS.withLabel : BESIDE_TICKS.plain;
  const marginLeft = Math.max(panel.marginLeft ?? MARGIN.leastLeft, vertical.labelWidth + besideTicks);
  const frame: LineFrame = { x: xAxis, y: yAxis, width: width - marginLeft - MARGIN.right, height: frameHeight };

  const budget = Math.min(MOST_POINTS_PER_PIXEL * width, context.pointBudget / inView.length);
  const paths = inView.map((series) => pathOf(series, frame, budget));
  const failing = failingSeries(limitLines, inView);
  const { marks: triangles, overflows } = findOverflows(inView, frame, panel.y);
  const drawn = runPlot({
    width,
    height,
    marginLeft,
    marginRight: MARGIN.right,
    marginTop: MARGIN.top,
    marginBottom,
    x: horizontalScale({ axis: panel.x, resolved: xAxis, userScale: userX }, frame.width, MARGIN.right),
    y: { labelOffset: marginLeft - 10, ...vertical.scale },
    marks: [
      Plot.frame({ stroke: theme.faint }),
      hasValues ? null : Plot.text(["No value exists here"], { frameAnchor: "middle", fill: theme.muted }),
      (panel.shadedSpans ?? []).map((span) => shadedSpanMarks(span, frame, theme)),
      failingBands(failing, frame, theme),
      failingMark(failing.map((series) => pathOf(series, frame, budget)), theme),
      traceMarks(paths, ([x, y]) => [shareAlong(xAxis, x), shareAlong(yAxis, y)]),
      triangles,
      annotationMarks(panel, shown, frame, theme),
    ],
  }, context);

  const notes = [
    ...horizontalNotes(shown, panel.x, xAxis),
    ...limitNotes(panel, frame),
  ];
  if (failing.length > 0) notes.push(FAILING_NOTE);
  if (hasValues && someValue(values, Number.isNaN)) notes.push(GAP_NOTE);
  if (inView.some(({ x, stroke }, position) => stroke.symbol && paths[position].points.length < x.length)) {
    notes.push("Of dots that crowd together, only the highest and the lowest are drawn.");
  }
  return { ...drawn, notes, overflows };
}

/** The limit of an entry is hidden with the last trace of that entry. */
function withoutHiddenLimits(panel: LinePanel, hidden: ReadonlySet<string>): LinePanel {
  const limitLines = panel.limitLines?.filter(({ entry, seriesIds }) => {
    return entry === undefined || seriesIds.some((id) => !hidden.has(id));
  });
  return { ...panel, limitLines };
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

function pathOf({ x, y, stroke }: Series, frame: LineFrame, budget: number): Path {
  const floor = Math.max(valueAlong(frame.y, -FRAMES_BEYOND), frame.y.isLog ? LOG_BOUNDS.least : -Infinity);
  const ceiling = Math.min(valueAlong(frame.y, 1 + FRAMES_BEYOND), LOG_BOUNDS.most);
  const kept = thin([y], budget, (index) => shareAlong(frame.x, x[index]));
  const points = kept.map((index): Point => [x[index], Math.min(ceiling, Math.max(floor, y[index]))]);
  return { points, stroke };
}

/** What the x axis leaves out. */
function horizontalNotes(shown: readonly Series[], axis: Axis, resolved: ResolvedAxis): string[] {
  const lists = shown.map(({ x }) => x);
  const notes: string[] = [];
  if (resolved.isLog && lists.some((x) => x[0] <= 0)) {
    const leftOut = axis.unit === "Hz" ? "the point at DC" : "the points at zero and below";
    notes.push(`A logarithmic axis leaves out ${leftOut}.`);
  }

  const [first, last] = extent(lists, (value) => !resolved.isLog || value > 0);
  if (Number.isNaN(first) || (isOnAxis(resolved, first) && isOnAxis(resolved, last))) return notes;
  const whole = `${formatReading(axis, first)} to ${formatReading(axis, last)}`;
  return [...notes, `Only a part is shown: the data runs from ${whole}.`];
}

function someValue(lists: readonly Float64Array[], test: (value: number) => boolean): boolean {
  return lists.some((list) => list.some(test));
}
