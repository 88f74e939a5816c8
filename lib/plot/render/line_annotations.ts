// What is drawn over the lines of a panel: a threshold, limit lines, markers and a stamp.
import { bandOf, type LimitLine } from "../../analysis/limit_line.ts";
import { printable, shorten } from "../../messages/escape.ts";
import { formatList } from "../../messages/format.ts";
import { formatReading } from "../axes.ts";
import type { LinePanel, Marker, Series } from "../chart.ts";
import { type Mark, Plot } from "../observable.ts";
import { type Theme, THRESHOLD_DASH } from "../theme.ts";
import type { LineFrame } from "./overflow.ts";
import { isOnAxis, shareAlong, valueAlong } from "./resolve_axis.ts";
import { CHARACTER_WIDTH } from "./svg_markup.ts";
import { markerDots } from "./trace_marks.ts";

/** The place of a label, in pixels from the lower left corner of the frame. `y` is its middle. */
interface LabelBox {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

const LABEL_HEIGHT = 14;
const LABEL_PADDING = 4;
/** How far above its line a label is tried, in pixels and in this order. */
const LABEL_OFFSETS = [-11, 11, -25, 25, -39, 39];

/** The marks for all that lies in the frame. `shown` are the series that are not hidden. */
export function annotationMarks(panel: LinePanel, shown: readonly Series[], frame: LineFrame, theme: Theme): Mark[] {
  const { threshold, limitLines = [], markers = [], stamp } = panel;
  const markersInView = markers.filter(({ frequency }) => isOnAxis(frame.x, frequency));
  const limitsInView = limitLines.filter((limit) => isInView(limit, frame));
  const thresholdLook = { stroke: theme.alarm, strokeDasharray: THRESHOLD_DASH, clip: true };
  const stampLook = { fill: theme.alarm, fontSize: 13, fontWeight: 600 };
  return [
    threshold === undefined ? null : Plot.ruleY([threshold], thresholdLook),
    limitsInView.map((limit) => limitRule(limit, frame, theme)),
    limitLabels(limitsInView, frame, theme),
    markersInView.map((marker) => markerMarks(marker, shown, theme)),
    markerNames(markersInView, frame),
    stamp ? Plot.text([stamp], { ...stampLook, frameAnchor: "top", dy: -19 }) : null,
  ];
}

/** A note on the limit lines that lie outside the frame. */
export function annotationNotes({ limitLines = [], y }: LinePanel, frame: LineFrame): string[] {
  const outside = limitLines.filter((limit) => !isInView(limit, frame));
  if (outside.length === 0) return [];
  return [`Limits outside the view: ${formatList(outside, ({ value }) => formatReading(y, value))}.`];
}

function isInView(limit: LimitLine, frame: LineFrame): boolean {
  const [start, end] = bandInView(limit, frame);
  return start <= end && isOnAxis(frame.y, limit.value);
}

/** The part of a limit's band that is on the x axis. It ends before it starts if there is none. */
function bandInView(limit: LimitLine, { x }: LineFrame): [number, number] {
  const [from, to] = bandOf(limit);
  return [Math.max(x.low, from), Math.min(x.high, to)];
}

function limitRule(limit: LimitLine, frame: LineFrame, theme: Theme): Mark {
  const [x1, x2] = bandInView(limit, frame);
  return Plot.ruleY([limit.value], { x1, x2, stroke: theme.alarm, strokeWidth: 2.2, clip: true });
}

/** Each label stands at the end of its line, inside the frame and clear of the labels before it. */
function limitLabels(limits: readonly LimitLine[], frame: LineFrame, theme: Theme): Mark[] {
  const longest = Math.floor((frame.width - 2 * LABEL_PADDING) / CHARACTER_WIDTH);
  const taken: LabelBox[] = [];
  // The lowest line chooses first, and takes the place below. So the labels are in the order of their lines.
  return limits.toSorted((first, second) => first.value - second.value).map((limit) => {
    if (!limit.label) return null;
    const label = shorten(printable(limit.label), longest);
    const box = freeBox(limit, label.length * CHARACTER_WIDTH, frame, taken);
    taken.push(box);
    const x = valueAlong(frame.x, (box.left + box.right) / 2 / frame.width);
    const y = valueAlong(frame.y, box.y / frame.height);
    return Plot.text([[x, y]], { text: () => label, fill: theme.alarm, stroke: theme.paper });
  });
}

function freeBox(limit: LimitLine, width: number, frame: LineFrame, taken: readonly LabelBox[]): LabelBox {
  const lineEnd = frame.width * shareAlong(frame.x, bandInView(limit, frame)[1]);
  const lineY = frame.height * shareAlong(frame.y, limit.value);
  const left = Math.max(LABEL_PADDING, lineEnd - LABEL_PADDING - width);
  const boxes = LABEL_OFFSETS.map((offset) => ({ left, right: left + width, y: lineY + offset }));
  const inside = boxes.filter(({ y }) => y >= LABEL_HEIGHT / 2 && y <= frame.height - LABEL_HEIGHT / 2);
  return inside.find((box) => !taken.some((other) => overlap(box, other))) ?? inside[0] ?? boxes[0];
}

function overlap(first: LabelBox, second: LabelBox): boolean {
  return first.left < second.right && second.left < first.right && Math.abs(first.y - second.y) < LABEL_HEIGHT;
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
