import type { Trace } from "../analysis/trace.ts";
import { formatComplex, formatHertz, formatNumber } from "../display/format.ts";
import type { ComparisonOptions } from "../frame/compare_normalization.ts";
import type { Source } from "../frame/polars.ts";
import { abs, type Complex, complex, pairAt, times } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { unitOf } from "../network/scale.ts";
import { extent } from "./axes.ts";
import { comparedTraces, describeReferences, describeRule } from "./both_forms.ts";
import { composeFigure, type Figure, type FigureOptions, placed, text } from "./figure.ts";
import { renderPanel } from "./line_panel.ts";
import { pointNear } from "./markers.ts";
import { Plot } from "./observable.ts";
import { singleLayer } from "./series.ts";
import { themeOf } from "./theme.ts";

/** Which matrix of a sweep to show in both forms. */
export interface MatrixOptions extends ComparisonOptions {
  /** In Hz; the nearest point is used. By default, the middle one. */
  readonly frequency?: number;
}

/** Options of `plotMatrix`. */
export interface MatrixPlotOptions extends FigureOptions, MatrixOptions {}

/** The un-normalized value of each entry that has a point at the chosen frequency. */
export function matrixNear(
  source: Source,
  options: MatrixOptions,
): { frequency: number; cells: { trace: Trace; value: Complex }[] } {
  const traces = comparedTraces(source, options),
    sweep = traces[0].frequencies,
    frequency = sweep[pointNear(sweep, options.frequency)];
  const cells = traces.flatMap((trace) => {
    const point = trace.frequencies.indexOf(frequency);
    return point < 0 ? [] : [{ trace, value: pairAt(trace.pairs(), point) }];
  });
  return { frequency, cells };
}

interface Cell {
  readonly row: number;
  readonly col: number;
  readonly value: Complex;
  readonly unit: string;
}

const GAP = 34, TOP = 46, LEFT = 28, BAR = 46, BAR_STEPS = 24;
/** Past this, a heat map would be a large file of cells too small to tell apart. */
const MOST_PORTS = 32;

/**
 * Draws three heat maps at one frequency: the normalized matrix, the factors, and their product entry by entry, which
 * is the un-normalized matrix. The numbers stand in the cells where they fit.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotMatrix, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotMatrix(await readTouchstone("fixtures/pad_50_75.s2p"), { frequency: 1e9 }).svg, /129\.9 Ω/);
 * ```
 */
export function plotMatrix(source: Source, options: MatrixPlotOptions = {}): Figure {
  const theme = themeOf(options), layer = singleLayer(source, "draw one matrix"), { width = 940 } = options;
  const { frequency, cells: all } = matrixNear(layer.source, options);
  const ports = [...new Set(all.flatMap(({ trace }) => [trace.row + 1, trace.col + 1]))].sort((a, b) => a - b),
    shown = ports.slice(0, MOST_PORTS);
  const cells = all.filter(({ trace }) => Math.max(trace.row, trace.col) < shown[shown.length - 1]),
    traces = cells.map(({ trace }) => trace);
  const size = Math.floor((width - 2 * GAP - 3 * LEFT - 20) / 3), cellSize = size / shown.length;
  const forms: [string, (cell: typeof cells[0]) => Complex][] = [
    ["Normalized", ({ trace, value }) => times(value, 1 / trace.scale)],
    ["Factor", ({ trace }) => complex(trace.scale)],
    ["Un-normalized", ({ value }) => value],
  ];
  const maps = forms.map(([heading, valueOf], k) => {
    const data = cells.map((cell) => ({
      row: cell.trace.row + 1,
      col: cell.trace.col + 1,
      value: valueOf(cell),
      unit: k > 0 ? unitOf(cell.trace) : "",
    }));
    const operator = k > 0
      ? text(-GAP / 2 + 6, TOP + size / 2 + 8, k === 1 ? "×" : "=", 'text-anchor="middle" font-size="24"')
      : "";
    const title = text(LEFT + size / 2, 18, heading, 'text-anchor="middle" font-weight="600"');
    return placed(6 + k * (LEFT + size + GAP), 0, operator + title + heatMap(data, shown, size, options));
  });
  return composeFigure(
    {
      title: `${traces[0].parameter} matrix at ${formatHertz(frequency)}, multiplied entry by entry`,
      subtitle: [layer.file, `${describeRule(traces)}, with ${describeReferences(traces)}`].filter(Boolean).join(" · "),
      notes: [
        `Rows are responses and columns are stimuli. The colour${
          cellSize < 62 && cellSize >= 40 ? " and the number give" : " gives"
        } the magnitude.`,
        ...(shown.length < ports.length ? [`Showing the first ${MOST_PORTS} of ${ports.length} ports.`] : []),
        ...(cells.some(({ value }) => Number.isNaN(value.re))
          ? ["A grey cell is a value that does not exist (NaN)."]
          : []),
      ],
      width,
      height: TOP + size + BAR,
      body: maps.join(""),
    },
    theme,
    options,
  );
}

function heatMap(cells: readonly Cell[], ports: readonly number[], size: number, options: FigureOptions): string {
  const sizes = cells.map(({ value }) => abs(value)),
    [, high] = extent([sizes]),
    [low] = extent([sizes], (value) => value > 1e-9 * high);
  const log = high > 100 * low,
    cellSize = size / ports.length,
    ramp = Plot.scale({ color: { type: "linear", scheme: "blues", domain: [-0.1, 1.05] } });
  const share = (value: number) => log ? Math.max(0, Math.log(value / low) / Math.log(high / low)) : value / high || 0;
  const label = ({ value, unit }: Cell) =>
    cellSize >= 62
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
      cellSize >= 40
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
