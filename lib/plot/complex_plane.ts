import { magnitudesOf } from "../analysis/return_loss.ts";
import { mapTrace } from "../analysis/trace.ts";
import { type Complex, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import type { FigureOptions } from "./figure.ts";
import { type Point, renderPanel, strokeMarks } from "./line_panel.ts";
import { type MarkerOptions, readMarkers } from "./markers.ts";
import { type Mark, Plot } from "./observable.ts";
import type { Series } from "./series.ts";
import type { Theme } from "./theme.ts";
import { POINT_BUDGET, thinTo } from "./thin.ts";

export function circlePoints({ re, im }: Complex, radius: number, steps = 96): Point[] {
  return indices(steps + 1).map((
    k,
  ) => [re + radius * Math.cos(2 * Math.PI * k / steps), im + radius * Math.sin(2 * Math.PI * k / steps)]);
}

export interface PlanePlan {
  readonly series: readonly Series[];
  /** Drawn under the traces. */
  readonly marks: readonly Mark[];
  /** Half the side of the square that is shown. */
  readonly reach: number;
  readonly size: number;
  readout(series: Series, value: Complex, point: number): string;
}

/** Traces in the complex plane, on which x is the real part and y the imaginary. With no markers, the ends are marked. */
export function planePanel(
  plan: PlanePlan,
  theme: Theme,
  options: FigureOptions & MarkerOptions,
): { svg: string; notes: string[] } {
  const { series, reach, size } = plan, notes: string[] = [], budget = POINT_BUDGET / series.length;
  const lines = series.flatMap((one) => {
    const re = mapTrace(one.trace, (x) => x), im = mapTrace(one.trace, (_, y) => y), count = re.length;
    const kept = thinTo(budget, count, (k) => k / count, [re, im, magnitudesOf(one.trace)]);
    if (kept.length < count) notes.push("Long traces are thinned to their extremes.");
    if (re.some(Number.isNaN)) notes.push("A gap is a value that does not exist (NaN).");
    return strokeMarks(kept.map((k): Point => [re[k], im[k]]), one);
  });
  const sweep = series[0].trace.frequencies, ends = [...new Set([sweep[0], sweep[sweep.length - 1]])];
  const valueAt = (one: Series, point: number) => pairAt(one.trace.pairs(), point);
  const readings = readMarkers(
    series,
    options.markers ?? (series.length <= 4 ? ends : []),
    (one, point) => plan.readout(one, valueAt(one, point), point),
  );
  const dots = readings.flatMap(({ name, hits }) =>
    hits.map(({ series, point }) => ({ name, colour: series.colour, ...valueAt(series, point) }))
  );
  // Markers that fall on one spot share a label.
  const labels: { name: string; re: number; im: number }[] = [];
  for (const dot of dots) {
    const near = labels.find(({ re, im }) => Math.hypot((re - dot.re) / 2, im - dot.im) < 0.06 * reach);
    if (!near) labels.push({ ...dot });
    else if (!near.name.split(" ").includes(dot.name)) near.name += ` ${dot.name}`;
  }
  const axis = { domain: [-reach, reach], axis: null };
  const svg = renderPanel({
    width: size,
    height: size,
    margin: 6,
    x: { ...axis, ...options.x },
    y: { ...axis, ...options.y },
    marks: [
      ...plan.marks,
      ...lines,
      Plot.dot(dots, { x: "re", y: "im", fill: "colour", stroke: theme.paper, r: 4.5 }),
      Plot.text(labels, {
        x: "re",
        y: "im",
        text: "name",
        dy: -13,
        fill: theme.ink,
        stroke: theme.paper,
        fontWeight: 600,
      }),
    ],
  }, options);
  return { svg, notes: [...readings.map(({ note }) => note), ...notes] };
}
