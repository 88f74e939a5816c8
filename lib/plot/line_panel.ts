import { intervalOf } from "../matrix/resample.ts";
import { type Axis, type AxisPlan, resolveAxis } from "./axes.ts";
import { CHARACTER_WIDTH, type FigureOptions } from "./figure.ts";
import { type Mark, Plot, type PlotOptions, renderPlot } from "./observable.ts";
import type { Stroke, Theme } from "./theme.ts";
import { POINT_BUDGET, thinTo } from "./thin.ts";

export interface Line extends Stroke {
  /** Ascending. */
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export type Point = [x: number, y: number];

export interface PanelPlan {
  readonly lines: readonly Line[];
  readonly x: AxisPlan;
  /** From the values that are in view. */
  readonly y: (values: readonly Float64Array[]) => AxisPlan;
  readonly marks?: readonly Mark[];
  readonly width: number;
  readonly height: number;
  /** How many panels share the figure's budget of points. */
  readonly panels?: number;
  readonly marginLeft?: number;
}

/** A line through points, broken at NaN. A point with no neighbour is drawn as a dot, or it would not show. */
export function strokeMarks(points: readonly Point[], { colour, dash, width = 1.7 }: Stroke): Mark[] {
  const drawn = (k: number) => points[k] !== undefined && !Number.isNaN(points[k][0] + points[k][1]);
  const still = points.every(([x, y]) => Math.abs(x - points[0][0]) + Math.abs(y - points[0][1]) < 1e-9);
  const lone = still ? points.slice(0, 1) : points.filter((_, k) => drawn(k) && !drawn(k - 1) && !drawn(k + 1));
  return [
    Plot.line(points, { stroke: colour, strokeWidth: width, strokeDasharray: dash, clip: true }),
    lone.length > 0 ? Plot.dot(lone.slice(0, 300), { fill: colour, r: lone.length > 30 ? 1.5 : 3.5 }) : null,
  ];
}

/** Draws with our options under the user's. Text and size are the figure's business, not a panel's. */
export function renderPanel(own: PlotOptions, user: FigureOptions): string {
  const { x, y, width, height } = own, marks = [own.marks, user.marks];
  return renderPlot({
    ...own,
    ...user,
    x,
    y,
    width,
    height,
    marks,
    title: undefined,
    subtitle: undefined,
    caption: undefined,
  });
}

function inView(line: Line, { low, high, log }: Axis): Line {
  // One point beyond each end, so that the line runs to the frame.
  let first = intervalOf(line.x, low);
  while (first > 0 && line.x[first - 1] === line.x[first]) first--;
  while (log && line.x[first] <= 0) first++;
  const end = intervalOf(line.x, high) + 2;
  return { ...line, x: line.x.subarray(first, end), y: line.y.subarray(first, end) };
}

/** One set of axes with lines. The notes say what could not be drawn to scale. */
export function linePanel(plan: PanelPlan, theme: Theme, user: FigureOptions): { svg: string; notes: string[] } {
  const { width, height } = plan, xs = plan.lines.map(({ x }) => x);
  const x = resolveAxis(plan.x, user.x, Math.max(3, (width - 90) / 95), xs),
    lines = plan.lines.map((line) => inView(line, x));
  const values = lines.map(({ y }) => y),
    yPlan = plan.y(values),
    y = resolveAxis(yPlan, user.y, Math.max(4, (height - 50) / 45), values);

  const budget = Math.min(4 * width, POINT_BUDGET / (plan.panels ?? 1) / lines.length), span = y.high - y.low;
  const along = x.log
    ? (at: number) => Math.log(at / x.low) / Math.log(x.high / x.low)
    : (at: number) => (at - x.low) / (x.high - x.low);
  // Values beyond our own axis rest on its edge, where they can be seen. The user's axis cuts them off.
  const [floor, ceiling] = user.y?.domain
    ? [y.log ? y.low / 1e3 : y.low - 3 * span, y.high + 3 * span]
    : [y.low, y.high];
  const marks = lines.flatMap((line) => {
    const kept = thinTo(budget, line.x.length, (k) => along(line.x[k]), [line.y]);
    return strokeMarks(kept.map((k): Point => [line.x[k], Math.min(ceiling, Math.max(floor, line.y[k]))]), line);
  });
  const some = (test: (value: number) => boolean) => values.some((list) => list.some(test));
  const notes = [
    some((value) => value < floor - 1e-9 * span) && !user.y?.domain &&
    "Values below the axis, such as an exact zero, are drawn on its lower edge.",
    some((value) => value > ceiling + 1e-9 * span) && !user.y?.domain &&
    "Values above the axis are drawn on its upper edge.",
    some(Number.isNaN) && "A gap is a value that does not exist (NaN).",
    x.log && xs.some((list) => list[0] === 0) && "A logarithmic axis leaves out the point at DC.",
  ].filter((note) => note !== false);

  const widest = Math.max(...tickLabels(y).map((label) => label.length));
  const marginLeft = plan.marginLeft ?? Math.max(60, Math.round(widest * CHARACTER_WIDTH) + (yPlan.label ? 40 : 16));
  const svg = renderPanel({
    width,
    height,
    marginLeft,
    marginRight: 34,
    marginTop: 18,
    marginBottom: plan.x.label ? 42 : 26,
    x: x.scale,
    y: { labelOffset: marginLeft - 10, ...y.scale },
    marks: [
      Plot.frame({ stroke: theme.faint }),
      some((value) => !Number.isNaN(value))
        ? null
        : Plot.text(["No value exists here"], { frameAnchor: "middle", fill: theme.muted }),
      ...marks,
      ...plan.marks ?? [],
    ],
  }, user);
  return { svg, notes };
}

/** Near enough to what the ticks will be, to leave room for them. */
function tickLabels({ scale, low, high, log }: Axis): string[] {
  const step = 10 ** Math.floor(Math.log10((high - low) / 4));
  const ticks = log && Array.isArray(scale.ticks)
    ? scale.ticks
    : [0, 1].flatMap((k) => [Math.ceil(low / step) + k, Math.floor(high / step) - k]).map((k) => k * step);
  return ticks.map((tick, k) => String(typeof scale.tickFormat === "function" ? scale.tickFormat(tick, k) : tick));
}
