import type { Source } from "../../frame/polars.ts";
import type { Figure } from "../../notebook/figure.ts";
import { matrixChart, type MatrixPlotOptions } from "../../plot/charts/matrix.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf } from "./plot_source.ts";

/**
 * Draws three heat maps at one frequency: the normalized matrix, the factors, and their product entry by entry, which
 * is the un-normalized matrix. The numbers stand in the cells where they fit. With `parameter: "S"` or `"T"`, which
 * have one form only, it draws one map.
 *
 * @param source A Network, or a frame of one file.
 * @param options The frequency and the kind of matrix, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If the source holds several files, or the frequency is outside the sweep.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotMatrix, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotMatrix(await readTouchstone("fixtures/pad_50_75.s2p"), { frequency: 1e9 }).svg, /129\.9 Ω/);
 * ```
 */
export function plotMatrix(source: Source, options: MatrixPlotOptions = {}): Figure {
  checkFigureOptions(options, ["parameter", "hybridScaling", "frequency"]);
  return figureOf(matrixChart(layersOf(source), options), options);
}
