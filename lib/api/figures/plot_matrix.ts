import type { Source } from "../../frame/polars.ts";
import { createFigure, type Figure } from "../../notebook/figure.ts";
import { matrixChart, type MatrixPlotOptions } from "../../plot/charts/matrix.ts";
import { layersOf } from "./plot_source.ts";

/**
 * Draws three heat maps at one frequency: the normalized matrix, the factors, and their product entry by entry, which
 * is the un-normalized matrix. The numbers stand in the cells where they fit.
 *
 * @param source A Network, or a frame of one file.
 * @param options The frequency and the kind of matrix, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG.
 * @throws {RangeError} If the source holds several files, the frequency is outside the sweep, or `parameter` is S or T.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotMatrix, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotMatrix(await readTouchstone("fixtures/pad_50_75.s2p"), { frequency: 1e9 }).svg, /129\.9 Ω/);
 * ```
 */
export function plotMatrix(source: Source, options: MatrixPlotOptions = {}): Figure {
  return createFigure(matrixChart(layersOf(source), options), options);
}
