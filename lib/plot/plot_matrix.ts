import type { Source } from "../frame/polars.ts";
import { type Complex, complex, times } from "../matrix/complex.ts";
import { formatHertz } from "../messages/format.ts";
import { unitOf } from "../network/scale.ts";
import { describeReferences, describeRule, matrixNear, type MatrixOptions } from "./both_forms.ts";
import { composeFigure, type Figure, type FigureOptions, placed, text } from "./figure.ts";
import { BAR, COMPLEX_CELL, heatMap, LEFT, MAGNITUDE_CELL, TOP } from "./heat_map.ts";
import { singleLayer } from "./series.ts";
import { themeOf } from "./theme.ts";

/** Options of `plotMatrix`. */
export interface MatrixPlotOptions extends FigureOptions, MatrixOptions {}

const GAP = 34;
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
  const { frequency, cells: all } = matrixNear(layer, options);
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
          cellSize < COMPLEX_CELL && cellSize >= MAGNITUDE_CELL ? " and the number give" : " gives"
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
