// The glow behind each stretch of a trace that is beyond its limit.
import { failingStretches } from "../../analysis/margins.ts";
import type { PlacedLimit, Series } from "../chart.ts";
import { type Mark, Plot } from "../observable.ts";
import { judgedSeries } from "../place_limits.ts";
import type { Theme } from "../theme.ts";
import type { Path } from "./trace_marks.ts";

export const FAILING_NOTE = "A trace is highlighted in red where it fails a limit.";

/** Round ends make a single failing point a dot. */
const GLOW = { strokeWidth: 9, strokeOpacity: 0.35, strokeLinecap: "round", clip: true };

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
