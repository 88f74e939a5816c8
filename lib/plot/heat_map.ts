import { abs, type Complex } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { formatComplex, formatNumber } from "../messages/format.ts";
import { extent } from "./axes.ts";
import { type FigureOptions, text } from "./figure.ts";
import { renderPanel } from "./line_panel.ts";
import { Plot } from "./observable.ts";

interface Cell {
  readonly row: number;
  readonly col: number;
  readonly value: Complex;
  readonly unit: string;
}

/** The room for the heading and the ticks, and for the colour bar. */
export const TOP = 46, LEFT = 28, BAR = 46;
const BAR_STEPS = 24;
/** The smallest cells that hold a complex number, and a magnitude. */
export const COMPLEX_CELL = 62, MAGNITUDE_CELL = 40;

export function heatMap(
  cells: readonly Cell[],
  ports: readonly number[],
  size: number,
  options: FigureOptions,
): string {
  const sizes = cells.map(({ value }) => abs(value)),
    [, high] = extent([sizes]),
    [low] = extent([sizes], (value) => value > 1e-9 * high);
  const log = high > 100 * low,
    cellSize = size / ports.length,
    ramp = Plot.scale({ color: { type: "linear", scheme: "blues", domain: [-0.1, 1.05] } });
  const share = (value: number) => log ? Math.max(0, Math.log(value / low) / Math.log(high / low)) : value / high || 0;
  const label = ({ value, unit }: Cell) =>
    cellSize >= COMPLEX_CELL
      ? `${formatComplex(value, cellSize >= 80 ? 4 : 3).replace(/ ([+−]) j/, "\n$1 j")} ${unit}`.trim()
      : formatNumber(abs(value), cellSize >= 52 ? 3 : 2);
  const ticks = ports.filter((_, k) => k % Math.ceil(ports.length / 10) === 0),
    axis = {
      type: "band",
      domain: ports,
      ticks,
      label: null,
      tickSize: 0,
      padding: ports.length > 12 ? 0 : 0.03,
      round: false,
    } as const;
  const map = renderPanel({
    width: LEFT + size,
    height: TOP + size,
    marginLeft: LEFT,
    marginTop: TOP,
    marginRight: 0,
    marginBottom: 0,
    x: { ...axis, axis: "top", ...options.x },
    y: { ...axis, ...options.y },
    marks: [
      Plot.cell(cells, {
        x: "col",
        y: "row",
        shapeRendering: "crispEdges",
        fill: ({ value }) => Number.isNaN(value.re) ? "#bbbbbb" : ramp.apply(share(abs(value))),
      }),
      cellSize >= MAGNITUDE_CELL
        ? Plot.text(cells, {
          x: "col",
          y: "row",
          text: label,
          fontSize: cellSize >= 80 ? 12 : 10,
          lineHeight: 1.25,
          fill: ({ value }) => share(abs(value)) > 0.6 ? "#ffffff" : "#111111",
        })
        : null,
    ],
  }, options);
  const units = new Set(cells.map(({ unit }) => unit)), step = size / BAR_STEPS, top = TOP + size + 12;
  const bar = indices(BAR_STEPS).map((k) =>
    `<rect x="${(LEFT + k * step).toFixed(1)}" y="${top}" width="${(step + 0.6).toFixed(1)}" height="8" fill="${
      ramp.apply(k / (BAR_STEPS - 1))
    }"/>`
  );
  const end = (value: number) => `${formatNumber(value, 3)} ${units.size === 1 ? cells[0].unit : ""}`.trim();
  return map + bar.join("") + text(LEFT, top + 22, end(log ? low : 0)) +
    text(LEFT + size, top + 22, end(high), 'text-anchor="end"') +
    (log ? text(LEFT + size / 2, top + 22, "log", 'text-anchor="middle"') : "");
}
