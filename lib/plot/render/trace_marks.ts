// The marks that draw traces, and the places of the markers on them.
import { groupBy } from "../../matrix/group_by.ts";
import type { Marker, Series } from "../chart.ts";
import type { Point } from "../curves.ts";
import { type Mark, Plot } from "../observable.ts";
import type { Stroke } from "../theme.ts";

/** The points that are drawn of one series. */
export interface Path {
  readonly points: readonly Point[];
  readonly stroke: Stroke;
}

/** Gives the place of a point in the frame, from 0 to 1 along each side. */
type ToFrame = (point: Point) => Point;

/** What a curve of Plot draws with. */
interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
}

export const GAP_NOTE = "A gap is a value that does not exist (NaN).";

const LINE_WIDTH = 1.7;
/** Each mark costs Plot some time, so more lines than this share a mark for each pattern. */
const MOST_LINE_MARKS = 100;
const MOST_DOTS = 300;
const MOST_LARGE_DOTS = 30;
/** A trace that spans less than this share of the frame is too short to see as a line. */
const SHORTEST_LINE = 0.01;
/** How far outside the frame a point may be, as a share of it, to allow for rounding. */
const TOLERANCE = 1e-9;

/** A line for each path, broken at NaN. A point with no neighbour gets a dot, if it is in the frame. */
export function traceMarks(paths: readonly Path[], toFrame: ToFrame): Mark[] {
  const lines = paths.filter(({ stroke }) => !stroke.symbol);
  const symbols = symbolMark(paths.filter(({ stroke }) => stroke.symbol), (point) => isInFrame(toFrame(point)));
  const dots = lines.map((path) => dotMark(path, toFrame));
  if (lines.length <= MOST_LINE_MARKS) {
    return [lines.map((path, position) => [lineMark(path), dots[position]]), symbols];
  }

  const byPattern = groupBy(lines, ({ stroke }) => `${stroke.dash} ${stroke.width}`);
  return [[...byPattern.values()].map(sharedLineMark), dots, symbols];
}

/** Whether a place, from 0 to 1 along each side of the frame, is in it. */
export function isInFrame(place: Point): boolean {
  return place.every((share) => share >= -TOLERANCE && share <= 1 + TOLERANCE);
}

/** Where a marker lies on each of these series, and in which colour. */
export function markerDots(marker: Marker, series: readonly Series[]): { x: number; y: number; colour: string }[] {
  const indexById = new Map(marker.points.map(({ seriesId, index }) => [seriesId, index]));
  return series.flatMap(({ id, x, y, stroke }) => {
    const index = indexById.get(id);
    return index === undefined ? [] : [{ x: x[index], y: y[index], colour: stroke.colour }];
  });
}

/** One mark for all the paths whose points are not joined. */
function symbolMark(paths: readonly Path[], isVisible: (point: Point) => boolean): Mark {
  const dots = paths.flatMap(({ points, stroke }) => points.filter(isVisible).map((point) => ({ point, stroke })));
  if (dots.length === 0) return null;
  return Plot.dot(dots.map(({ point }) => point), {
    fill: { value: dots.map(({ stroke }) => stroke.colour), scale: null },
    symbol: dots.map(({ stroke }) => stroke.symbol),
    r: dots.length > MOST_DOTS ? 2 : 4,
  });
}

function lineStyle({ dash, width = LINE_WIDTH }: Stroke) {
  return { strokeWidth: width, strokeDasharray: dash, clip: true };
}

function lineMark({ points, stroke }: Path): Mark {
  return Plot.line(points, { stroke: stroke.colour, ...lineStyle(stroke) });
}

function sharedLineMark(paths: readonly Path[]): Mark {
  const allPoints: Point[] = [];
  const owners: number[] = [];
  for (const [position, { points }] of paths.entries()) {
    for (const point of points) {
      allPoints.push(point);
      owners.push(position);
    }
  }
  const colours = owners.map((owner) => paths[owner].stroke.colour);
  return Plot.line(allPoints, {
    ...lineStyle(paths[0].stroke),
    z: owners,
    stroke: { value: colours, scale: null },
    curve: roundedCurve,
  });
}

/** Straight lines between points that are rounded to a tenth of a pixel. That is faster than rounding the text later. */
function roundedCurve(pen: Pen) {
  let isPenDown = false;
  return {
    lineStart(): void {
      isPenDown = false;
    },
    point(x: number, y: number): void {
      const roundedX = Math.round(10 * x) / 10;
      const roundedY = Math.round(10 * y) / 10;
      if (isPenDown) pen.lineTo(roundedX, roundedY);
      else pen.moveTo(roundedX, roundedY);
      isPenDown = true;
    },
    // Plot asks for these too, but a line needs nothing from them.
    lineEnd(): void {},
    areaStart(): void {},
    areaEnd(): void {},
  };
}

/** Dots for the points that a line would not show. */
function dotMark({ points, stroke }: Path, toFrame: ToFrame): Mark {
  const lone = lonePoints(points, toFrame).filter((point) => isInFrame(toFrame(point)));
  if (lone.length === 0) return null;
  // Of very many dots, some are drawn from all along the trace.
  const stride = Math.ceil(lone.length / MOST_DOTS);
  const dots = lone.filter((_point, index) => index % stride === 0);
  return Plot.dot(dots, { fill: stroke.colour, r: lone.length > MOST_LARGE_DOTS ? 1.5 : 3.5 });
}

/** The points with no neighbour; or the first point, if the trace hardly leaves it. */
function lonePoints(points: readonly Point[], toFrame: ToFrame): Point[] {
  if (points.length === 0) return [];
  const [startX, startY] = toFrame(points[0]);
  const standsStill = points.every((point) => {
    const [x, y] = toFrame(point);
    return Math.hypot(x - startX, y - startY) < SHORTEST_LINE;
  });
  if (standsStill) return points.slice(0, 1);
  return points.filter((point, index) => exists(point) && !exists(points[index - 1]) && !exists(points[index + 1]));
}

function exists(point: Point | undefined): boolean {
  return point !== undefined && !Number.isNaN(point[0] + point[1]);
}
