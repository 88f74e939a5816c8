import type { PlanePanel } from "../chart.ts";
import { type Point, visibleArc } from "../curves.ts";
import { type Mark, Plot } from "../observable.ts";
import type { Theme } from "../theme.ts";

/** The places along an arc where its label is tried, from the middle outwards. */
const LABEL_SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/** The room that a label needs, in units of the reflection coefficient. */
const LABEL_ROOM = { width: 0.2, height: 0.08 };
/** The grid has its own labels within this distance of the real axis. */
const GRID_LABEL_ROOM = 0.09;

/** The circles and the crosses of a panel, with the labels of the circles on top. */
export function circleMarks({ circles = [], crosses = [] }: PlanePanel, theme: Theme): Mark[] {
  const lines: Mark[] = [];
  const labels: Mark[] = [];
  const takenSpots: Point[] = [];
  for (const circle of circles) {
    const { colour, dash } = circle.stroke;
    const arc = visibleArc(circle);
    lines.push(Plot.line(arc, { stroke: colour, strokeDasharray: dash, strokeWidth: 1.4 }));
    if (!circle.label || arc.length === 0) continue;

    const spot = freeSpot(arc, takenSpots);
    takenSpots.push(spot);
    const look = { fill: colour, stroke: theme.paper, strokeWidth: 6, fontSize: 11 };
    labels.push(Plot.text([spot], { ...look, text: () => circle.label }));
  }
  const crossMark = Plot.dot(crosses, { x: "re", y: "im", symbol: "times", stroke: theme.ink, r: 4 });
  return [lines, crossMark, labels];
}

/** A place on the arc where a label covers no other. If there is none, its middle. */
function freeSpot(arc: readonly Point[], takenSpots: readonly Point[]): Point {
  const spots = LABEL_SHARES.map((share) => arc[Math.round(share * (arc.length - 1))]);
  const isFree = (spot: Point) =>
    Math.abs(spot[1]) > GRID_LABEL_ROOM && takenSpots.every((taken) => areApart(spot, taken));
  return spots.find(isFree) ?? spots[0];
}

function areApart([x, y]: Point, [otherX, otherY]: Point): boolean {
  return Math.abs(x - otherX) > LABEL_ROOM.width || Math.abs(y - otherY) > LABEL_ROOM.height;
}
