// What is drawn over the lines of a panel: a threshold, limit lines and markers.
import { printable } from "../../messages/escape.ts";
import type { LimitLine, LinePanel, Marker, Series } from "../chart.ts";
import { type Mark, Plot } from "../observable.ts";
import { type Theme, THRESHOLD_DASH } from "../theme.ts";
import type { ResolvedAxis } from "./resolve_axis.ts";
import { markerDots } from "./trace_marks.ts";

/** The marks for all that lies on the x axis. `shown` are the series that are not hidden. */
export function annotationMarks(panel: LinePanel, shown: readonly Series[], xAxis: ResolvedAxis, theme: Theme): Mark[] {
  const { threshold, limitLines = [], markers = [] } = panel;
  const markersInView = markers.filter(({ frequency }) => frequency >= xAxis.low && frequency <= xAxis.high);
  return [
    threshold === undefined ? null : Plot.ruleY([threshold], { stroke: theme.alarm, strokeDasharray: THRESHOLD_DASH }),
    limitLines.map((limit) => limitMarks(limit, xAxis, theme)),
    markersInView.map((marker) => markerMarks(marker, shown, theme)),
  ];
}

function limitMarks({ value, from, to, label }: LimitLine, { low, high }: ResolvedAxis, theme: Theme): Mark[] {
  const start = Math.max(low, from ?? 0);
  const end = Math.min(high, to ?? high);
  const isOutOfView = Math.max(start, end) > high || Math.min(start, end) < low;
  if (isOutOfView) return [];

  const rule = Plot.ruleY([value], { x1: start, x2: end, stroke: theme.alarm, strokeWidth: 2.2, clip: true });
  if (!label) return [rule];
  const caption = Plot.text([[end, value]], {
    text: () => printable(label),
    textAnchor: "end",
    dx: -4,
    dy: 11,
    fill: theme.alarm,
    stroke: theme.paper,
  });
  return [rule, caption];
}

function markerMarks(marker: Marker, shown: readonly Series[], theme: Theme): Mark[] {
  const dots = markerDots(marker, shown).filter(({ y }) => Number.isFinite(y));
  return [
    Plot.ruleX([marker.frequency], { stroke: theme.muted, strokeDasharray: "2 3", clip: true }),
    Plot.textX([marker.frequency], { text: () => marker.name, frameAnchor: "top", dy: -14 }),
    Plot.dot(dots, { x: "x", y: "y", fill: "colour", stroke: theme.paper, r: 4, clip: true }),
  ];
}
