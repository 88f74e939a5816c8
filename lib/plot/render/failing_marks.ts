// The glow behind each stretch of a trace that is beyond its limit, and the shade over its frequencies.
import { failingStretches } from "../../analysis/margins.ts";
import type { PlacedLimit, Series } from "../chart.ts";
import { type Mark, Plot } from "../observable.ts";
import { judgedSeries } from "../place_limits.ts";
import type { Theme } from "../theme.ts";
import type { LineFrame } from "./overflow.ts";
import { shareAlong, valueAlong } from "./resolve_axis.ts";
import type { Path } from "./trace_marks.ts";

export const FAILING_NOTE = "Where a trace fails a limit, it glows red and its frequencies are shaded.";

/** Round ends make a single failing point a dot. */
const GLOW = { strokeWidth: 9, strokeOpacity: 0.35, strokeLinecap: "round", clip: true };
const SHADE_OPACITY = 0.1;
/** A shade reaches this many pixels past each end of its stretch, so that a single point shows. */
const SHADE_FRINGE = 1.5;

/** What fails of each series, as a series with gaps. There is one for each limit that it fails. */
export function failingSeries(limits: readonly PlacedLimit[], series: readonly Series[]): Series[] {
  return limits.flatMap((limit) =>
    judgedSeries(limit, series).map((whole) => {
      const { frequencies, values } = failingStretches({ frequencies: whole.x, values: whole.y }, limit);
      return { ...whole, x: frequencies, y: values };
    })
  ).filter(({ x }) => x.length > 0);
}

/** One mark for all, so that the glow does not darken where traces overlap. */
export function failingMark(paths: readonly Path[], theme: Theme): Mark {
  if (paths.length === 0) return null;
  const gap = [NaN, NaN];
  return Plot.line(paths.flatMap(({ points }) => [...points, gap]), { ...GLOW, stroke: theme.alarm });
}

/** A shade from the top of the frame to its bottom, wherever any of these series has a value. */
export function failingBands(failing: readonly Series[], frame: LineFrame, theme: Theme): Mark {
  if (failing.length === 0) return null;
  const fringe = SHADE_FRINGE / frame.width;
  const stretches = failing.flatMap(stretchesOf)
    .map((ends) => ends.map((x) => shareAlong(frame.x, x)))
    .map(([start, end]) => [Math.max(0, start - fringe), Math.min(1, end + fringe)])
    .filter(([start, end]) => start < end);
  const bands = merged(stretches).map((ends) => ends.map((share) => valueAlong(frame.x, share)));
  const look = { fill: theme.alarm, fillOpacity: SHADE_OPACITY, ariaDescription: "fails a limit" };
  return Plot.rect(bands, { ...look, x1: "0", x2: "1" });
}

/** The first and the last x of each run of values. */
function stretchesOf({ x, y }: Series): number[][] {
  const stretches: number[][] = [];
  for (const [index, value] of y.entries()) {
    if (Number.isNaN(value)) continue;
    if (index === 0 || Number.isNaN(y[index - 1])) stretches.push([x[index], x[index]]);
    else stretches[stretches.length - 1][1] = x[index];
  }
  return stretches;
}

/** Joins stretches that overlap, so that the shade is even. */
function merged(stretches: readonly number[][]): number[][] {
  const joined: number[][] = [];
  for (const [start, end] of stretches.toSorted((first, second) => first[0] - second[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}
