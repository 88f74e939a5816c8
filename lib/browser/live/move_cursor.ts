// Puts the cursor on a panel of any kind, moves it by keys, and reads it.
import type { HeatMapPanel, LinePanel, Panel, PlanePanel } from "../../plot/chart.ts";
import { clamp, type Cursor, isOnSide, type Pixel, type Placed, pointNearest, type Reading } from "./cursor.ts";
import { locateOnHeatMap, readHeatMap } from "./read_heat_map.ts";
import { locateOnLines, readLines } from "./read_lines.ts";
import { locateOnPlane, readPlane } from "./read_plane.ts";

export const hasLines = (placed: Placed): placed is Placed<LinePanel> => placed.panel.kind === "lines";
const isPlane = (placed: Placed): placed is Placed<PlanePanel> => placed.panel.kind === "plane";

/** The cursor nearest to a pixel. There is none on a panel whose traces are all hidden. */
export function locate(placed: Placed, pixel: Pixel): Cursor | undefined {
  if (traceCount(placed.panel) === 0) return undefined;
  if (hasLines(placed)) return locateOnLines(placed, pixel);
  return isPlane(placed) ? locateOnPlane(placed, pixel) : locateOnHeatMap(placed as Placed<HeatMapPanel>, pixel);
}

export function read(cursor: Cursor, all: readonly Placed[]): Reading {
  const placed = panelOf(cursor, all);
  if (hasLines(placed)) return readLines(placed, cursor, all);
  return isPlane(placed) ? readPlane(placed, cursor) : readHeatMap(placed as Placed<HeatMapPanel>, cursor);
}

export function panelOf({ panelId }: Cursor, all: readonly Placed[]): Placed {
  return all.find(({ panel }) => panel.id === panelId)!;
}

/** Where the keyboard starts: in the middle of the first panel that shows a trace. */
export function firstCursor(all: readonly Placed[]): Cursor | undefined {
  const placed = all.find(({ panel }) => traceCount(panel) > 0);
  return placed && locate(placed, { x: (placed.x.start + placed.x.end) / 2, y: (placed.y.start + placed.y.end) / 2 });
}

/** Moves along the trace, and stops at the last point in view. */
export function stepPoints(cursor: Cursor, steps: number, all: readonly Placed[]): Cursor {
  const placed = panelOf(cursor, all);
  const sweep = sweepOf(placed.panel, cursor.trace);
  let point = clamp(cursor.point + steps, 0, sweep.length - 1);
  while (hasLines(placed) && point !== cursor.point && !isOnSide(placed.x, placed.x.toPixel(sweep[point]))) {
    point -= Math.sign(steps);
  }
  return { ...cursor, point };
}

/** Moves to the next or the previous trace. After the last trace of a panel comes the first of the next. */
export function stepTraces(cursor: Cursor, step: number, all: readonly Placed[]): Cursor {
  const traces = all.flatMap(({ panel }) =>
    Array.from({ length: traceCount(panel) }, (_, trace) => ({ panel, trace }))
  );
  const position = traces.findIndex(({ panel, trace }) => panel.id === cursor.panelId && trace === cursor.trace);
  const from = traces[position];
  const to = traces[clamp(position + step, 0, traces.length - 1)];
  const place = sweepOf(from.panel, from.trace)[cursor.point];
  return { panelId: to.panel.id, trace: to.trace, point: pointNearest(sweepOf(to.panel, to.trace), place) };
}

function traceCount(panel: Panel): number {
  return panel.kind === "heat-map" ? panel.ports.length : panel.series.length;
}

/** What ascends along a trace. */
function sweepOf(panel: Panel, trace: number): Float64Array {
  if (panel.kind === "heat-map") return Float64Array.from(panel.ports.keys());
  return panel.kind === "lines" ? panel.series[trace].x : panel.series[trace].frequencies;
}
