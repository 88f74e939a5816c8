import { magnitudesOf } from "../analysis/return_loss.ts";
import { type ParameterOptions, selectTraces } from "../analysis/select_traces.ts";
import type { EntryOptions } from "../analysis/trace.ts";
import { abs, ZERO } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { toDegrees } from "../matrix/polar.ts";
import { formatNumber, formatSi } from "../messages/format.ts";
import { extent } from "./axes.ts";
import { circlePoints, planePanel } from "./complex_plane.ts";
import { composeFigure, type Figure, type FigureOptions } from "./figure.ts";
import type { MarkerOptions } from "./markers.ts";
import { Plot } from "./observable.ts";
import { describeKind, unitOfTrace } from "./quantity_traces.ts";
import { collectSeries, type PlotSource } from "./series.ts";
import { themeOf } from "./theme.ts";

/** Options of `plotPolar`. Marks of your own take the real part as x and the imaginary part as y. */
export interface PolarOptions extends FigureOptions, EntryOptions, ParameterOptions, MarkerOptions {}

/**
 * Draws entries in the complex plane, on a grid of magnitude and angle.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotPolar, readNetwork } from "@kzk/touchstone";
 *
 * assert.match(plotPolar(await readNetwork("fixtures/transistor.s2p"), { entry: "S21" }).svg, /90°/);
 * ```
 */
export function plotPolar(source: PlotSource, options: PolarOptions = {}): Figure {
  const theme = themeOf(options), { width = 560 } = options;
  const { series, legend, notes, subtitle } = collectSeries(
    source,
    options,
    theme,
    (part, own) => selectTraces(part, own),
  );
  const units = new Set(series.map(({ trace }) => unitOfTrace(trace))), unit = units.size === 1 ? [...units][0] : "";
  const largest = extent(series.map(({ trace }) => magnitudesOf(trace)))[1] / 1.005 || 1,
    decade = 10 ** Math.floor(Math.log10(largest / 5));
  const step = decade * [1, 2, 5, 10].find((factor) => 5 * factor * decade >= largest)!;
  const rings = indices(Math.ceil(largest / step), 1).map((k) => k * step), outer = rings[rings.length - 1];
  const ray = (
    degrees: number,
    length: number,
  ) => [length * Math.cos(degrees * Math.PI / 180), length * Math.sin(degrees * Math.PI / 180)];
  const angles = indices(12, -5).map((k) => 30 * k);
  const panel = planePanel(
    {
      series,
      reach: 1.16 * outer,
      size: width,
      marks: [
        ...rings.map((radius) =>
          Plot.line(circlePoints(ZERO, radius), {
            stroke: radius === outer ? theme.muted : theme.faint,
            strokeWidth: 1,
          })
        ),
        ...angles.map((angle) => Plot.line([[0, 0], ray(angle, outer)], { stroke: theme.faint, strokeWidth: 1 })),
        Plot.text(angles.map((angle) => ray(angle, 1.09 * outer)), {
          text: angles.map((angle) => `${angle}°`.replace("-", "−")),
          fill: theme.muted,
        }),
        Plot.text(rings.map((radius) => ray(75, radius)), {
          text: rings.map((radius) => formatSi(radius, unit)),
          fill: theme.muted,
          stroke: theme.paper,
          fontSize: 11,
        }),
      ],
      readout: ({ trace }, value) =>
        `${formatSi(abs(value), unitOfTrace(trace), 4)} ∠ ${formatNumber(toDegrees(value.re, value.im), 4)}°`,
    },
    theme,
    options,
  );
  const title = `${describeKind(series[0].trace)}: magnitude and phase`;
  return composeFigure(
    { title, subtitle, legend, notes: [...panel.notes, ...notes], width, height: width, body: panel.svg },
    theme,
    options,
  );
}
