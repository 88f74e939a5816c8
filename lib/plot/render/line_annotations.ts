// What is drawn over the lines of a panel: a threshold, limit lines, markers and a stamp.
import type { LinePanel, Marker, Series } from "../chart.ts";
import { type Mark, Plot } from "../observable.ts";
import { type Theme, THRESHOLD_DASH } from "../theme.ts";
import { limitMarks } from "./limit_marks.ts";
import type { LineFrame } from "./overflow.ts";
import { isOnAxis, shareAlong } from "./resolve_axis.ts";
import { CHARACTER_WIDTH } from "./svg_markup.ts";
import { markerDots } from "./trace_marks.ts";

/** The marks for all that lies in the frame. `shown` are the series that are not hidden. */
export function annotationMarks(panel: LinePanel, shown: readonly Series[], frame: LineFrame, theme: Theme): Mark[] {
  const { threshold, markers = [], stamp } = panel;
  const markersInView = markers.filter(({ frequency }) => isOnAxis(frame.x, frequency));
  const thresholdLook = { stroke: theme.alarm, strokeDasharray: THRESHOLD_DASH, clip: true };
  const stampLook = { fill: theme.alarm, fontSize: 13, fontWeight: 600 };
  return [
    threshold === undefined ? null : Plot.ruleY([threshold], thresholdLook),
    limitMarks(panel, frame, theme),
    markersInView.map((marker) => markerMarks(marker, shown, theme)),
    markerNames(markersInView, frame),
    stamp ? Plot.text([stamp], { ...stampLook, frameAnchor: "top", dy: -19 }) : null,
  ];
}

function markerMarks(marker: Marker, shown: readonly Series[], theme: Theme): Mark[] {
  const dots = markerDots(marker, shown).filter(({ y }) => Number.isFinite(y));
  return [
    Plot.ruleX([marker.frequency], { stroke: theme.muted, strokeDasharray: "2 3", clip: true }),
    Plot.dot(dots, { x: "x", y: "y", fill: "colour", stroke: theme.paper, r: 4, clip: true }),
  ];
}

/** The names above the frame. Markers that are too close for a label each share one. */
function markerNames(markers: readonly Marker[], frame: LineFrame): Mark[] {
  const labels: { frequency: number; text: string }[] = [];
  for (const { frequency, name } of markers.toSorted((first, second) => first.frequency - second.frequency)) {
    const last = labels.at(-1);
    const gap = last ? frame.width * (shareAlong(frame.x, frequency) - shareAlong(frame.x, last.frequency)) : Infinity;
    if (last && gap < CHARACTER_WIDTH * (last.text.length + name.length + 2) / 2) last.text += ` ${name}`;
    else labels.push({ frequency, text: name });
  }
  return labels.map(({ frequency, text }) =>
    Plot.textX([frequency], { text: () => text, frameAnchor: "top", dy: -14 })
  );
}
