// Limit lines and their labels. A line that has a bound is hatched and labelled on its forbidden side.
import { bandOf, type LimitLine } from "../../analysis/limit_line.ts";
import { indices } from "../../matrix/indices.ts";
import { printable, shorten } from "../../messages/escape.ts";
import { formatList } from "../../messages/format.ts";
import { formatReading } from "../axes.ts";
import type { Axis, LinePanel } from "../chart.ts";
import type { Point } from "../curves.ts";
import { type Mark, Plot } from "../observable.ts";
import type { Theme } from "../theme.ts";
import type { LineFrame } from "./overflow.ts";
import { isOnAxis, type ResolvedAxis, shareAlong, valueAlong } from "./resolve_axis.ts";
import { CHARACTER_WIDTH } from "./svg_markup.ts";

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
/** Likewise towards the forbidden side, for a line with a bound. The other side is for when the frame leaves no room. */
const BOUND_LABEL_OFFSETS = [16, 30, 44, -11, -25];
/** The pixels that the hatching and a label take. */
const FORBIDDEN_ROOM = 26;
const HATCH = { size: 6, step: 7 };

/** The marks for the limit lines that lie in the frame. */
export function limitMarks({ limitLines = [], y }: LinePanel, frame: LineFrame, theme: Theme): Mark[] {
  const inView = limitLines.filter((limit) => isInView(limit, frame));
  return [
    inView.map((limit) => [hatching(limit, frame, theme), limitRule(limit, frame, theme)]),
    limitLabels(inView, y, frame, theme),
  ];
}

/** The values that an axis of `height` pixels must show, so that each label has room on the forbidden side. */
export function levelsWithRoom(limits: readonly LimitLine[], axis: ResolvedAxis, height: number): number[] {
  return limits.map((limit) => {
    if (!limit.bound || !isOnAxis(axis, limit.value)) return limit.value;
    return valueAlong(axis, shareAlong(axis, limit.value) + forbiddenSide(limit) * FORBIDDEN_ROOM / height);
  });
}

/** A note on the limit lines that lie outside the frame. */
export function limitNotes({ limitLines = [], y }: LinePanel, frame: LineFrame): string[] {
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

/** 1 if values above the line fail, and −1 if those below it do. */
function forbiddenSide({ bound }: LimitLine): number {
  return bound === "upper" ? 1 : -1;
}

/** Where a line lies, in pixels from the lower left corner of the frame. */
function pixelsOf(limit: LimitLine, frame: LineFrame): { start: number; end: number; y: number } {
  const [start, end] = bandInView(limit, frame).map((x) => frame.width * shareAlong(frame.x, x));
  return { start, end, y: frame.height * shareAlong(frame.y, limit.value) };
}

function pointAt(frame: LineFrame, x: number, y: number): Point {
  return [valueAlong(frame.x, x / frame.width), valueAlong(frame.y, y / frame.height)];
}

function hatching(limit: LimitLine, frame: LineFrame, theme: Theme): Mark {
  if (!limit.bound) return null;
  const { start, end, y } = pixelsOf(limit, frame);
  const tipY = y + forbiddenSide(limit) * HATCH.size;
  const count = Math.max(1, Math.floor((end - start) / HATCH.step));
  const strokes = indices(count).flatMap((position) => {
    const x = start + position * HATCH.step;
    return [pointAt(frame, x, y), pointAt(frame, Math.min(end, x + HATCH.size), tipY), [NaN, NaN]];
  });
  return Plot.line(strokes, { stroke: theme.alarm, strokeWidth: 0.8, ariaDescription: "forbidden side" });
}

/** Each label stands inside the frame, and clear of the labels before it. */
function limitLabels(limits: readonly LimitLine[], axis: Axis, frame: LineFrame, theme: Theme): Mark[] {
  const longest = Math.floor((frame.width - 2 * LABEL_PADDING) / CHARACTER_WIDTH);
  const taken: LabelBox[] = [];
  // The lowest line chooses first, and takes the place below. So the labels are in the order of their lines.
  return limits.toSorted((first, second) => first.value - second.value).map((limit) => {
    const label = shorten(printable(labelOf(limit, axis, frame)), longest);
    if (!label) return null;
    const box = freeBox(limit, label.length * CHARACTER_WIDTH, frame, taken);
    taken.push(box);
    const middle = pointAt(frame, (box.left + box.right) / 2, box.y);
    return Plot.text([middle], { text: () => label, fill: theme.alarm, stroke: theme.paper });
  });
}

/** Such as `Rejection: S21 ≤ -20 dB`. It is cut down to the length of its line, since traces may pass beside that. */
function labelOf(limit: LimitLine, axis: Axis, frame: LineFrame): string {
  const { label = "", bound, value } = limit;
  if (!bound) return label;
  const entry = limit.entry?.toUpperCase() ?? "";
  const rule = `${entry} ${bound === "upper" ? "≤" : "≥"} ${formatReading(axis, value)}`.trim();
  const wordings = [rule, entry].map((detail) => [label, detail].filter(Boolean).join(": "));
  const { start, end } = pixelsOf(limit, frame);
  return wordings.find(({ length }) => length * CHARACTER_WIDTH <= end - start) ?? label;
}

/** A label is centred on a line with a bound, since a trace often crosses just past its end. Others stand at the end. */
function freeBox(limit: LimitLine, width: number, frame: LineFrame, taken: readonly LabelBox[]): LabelBox {
  const line = pixelsOf(limit, frame);
  const right = limit.bound ? (line.start + line.end + width) / 2 : line.end - LABEL_PADDING;
  const left = Math.max(LABEL_PADDING, Math.min(right, frame.width - LABEL_PADDING) - width);
  const offsets = limit.bound ? BOUND_LABEL_OFFSETS.map((offset) => forbiddenSide(limit) * offset) : LABEL_OFFSETS;
  const boxes = offsets.map((offset) => ({ left, right: left + width, y: line.y + offset }));
  const inside = boxes.filter(({ y }) => y >= LABEL_HEIGHT / 2 && y <= frame.height - LABEL_HEIGHT / 2);
  return inside.find((box) => !taken.some((other) => overlap(box, other))) ?? inside[0] ?? boxes[0];
}

function overlap(first: LabelBox, second: LabelBox): boolean {
  return first.left < second.right && second.left < first.right && Math.abs(first.y - second.y) < LABEL_HEIGHT;
}
