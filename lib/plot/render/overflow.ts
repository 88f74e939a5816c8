// Values beyond the y axis. A line leaves the frame there, a triangle marks the edge, and a note says how far it goes.
import { groupBy } from "../../matrix/group_by.ts";
import { formatList } from "../../messages/format.ts";
import { formatReading } from "../axes.ts";
import type { Axis, Series } from "../chart.ts";
import type { Point } from "../curves.ts";
import { type Mark, Plot } from "../observable.ts";
import { isAboveAxis, isBelowAxis, isOnAxis, type ResolvedAxis, shareAlong } from "./resolve_axis.ts";
import type { Overflow } from "./view.ts";

/** The frame of a panel of lines: its axes, and its size in pixels. */
export interface LineFrame {
  readonly x: ResolvedAxis;
  readonly y: ResolvedAxis;
  readonly width: number;
  readonly height: number;
}

const SIDES = {
  above: { sign: "▲", rotate: 0, reach: "up to", isBeyond: isAboveAxis, further: Math.max, edge: "high" },
  below: { sign: "▼", rotate: 180, reach: "down to", isBeyond: isBelowAxis, further: Math.min, edge: "low" },
} as const;

const PIXELS_PER_TRIANGLE = 24;
const MOST_LISTED = 4;

/** The triangles for the series that pass the ends of the y axis, and what the notes need to know of them. */
export function findOverflows(
  series: readonly Series[],
  frame: LineFrame,
  yAxis: Axis,
): { marks: Mark[]; overflows: Overflow[] } {
  const marks: Mark[] = [];
  const overflows: Overflow[] = [];
  for (const side of ["above", "below"] as const) {
    const { rotate, reach, isBeyond, further, edge } = SIDES[side];
    // One triangle to a stretch of the edge, however many series pass there.
    const triangles = new Map<number, { x: number; colour: string }>();
    for (const line of series) {
      const beyond = pointsBeyond(line, frame, (value) => isBeyond(frame.y, value));
      if (beyond.length === 0) continue;
      for (const [x] of beyond) {
        const stretch = Math.round(shareAlong(frame.x, x) * frame.width / PIXELS_PER_TRIANGLE);
        if (!triangles.has(stretch)) triangles.set(stretch, { x, colour: line.stroke.colour });
      }
      const extreme = beyond.reduce((furthest, [, y]) => further(furthest, y), beyond[0][1]);
      overflows.push({ side, text: `${line.label} ${reach} ${formatReading(yAxis, extreme)}` });
    }
    if (triangles.size === 0) continue;

    const look = { symbol: "triangle", rotate, r: 3, ariaDescription: `${side} the axis` } as const;
    const colours = [...triangles.values()].map(({ colour }) => colour);
    const places = [...triangles.values()].map(({ x }) => [x, frame.y[edge]]);
    marks.push(Plot.dot(places, { ...look, fill: { value: colours, scale: null } }));
  }
  return { marks, overflows };
}

/** A note for each side, for all the panels of a figure. */
export function overflowNotes(overflows: readonly Overflow[]): string[] {
  return [...groupBy(overflows, ({ side }) => side)].map(([side, members]) => {
    const list = formatList([...new Set(members.map(({ text }) => text))], String, MOST_LISTED);
    return `${SIDES[side].sign} marks values ${side} the axis: ${list}.`;
  });
}

function pointsBeyond({ x, y }: Series, frame: LineFrame, isBeyond: (value: number) => boolean): Point[] {
  const { low, high } = frame.x;
  // In a close zoom, the line may cross the frame with no point on it.
  const passesOver = x.length === 2 && x[0] < low && x[1] > high;
  const points: Point[] = [];
  for (let index = 0; index < x.length; index++) {
    if (!isBeyond(y[index])) continue;
    if (isOnAxis(frame.x, x[index])) points.push([x[index], y[index]]);
    else if (passesOver) points.push([index === 0 ? low : high, y[index]]);
  }
  return points;
}
