import type { Figure } from "../../notebook/figure.ts";
import { gridChart } from "../../plot/charts/grid.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import type { QuantityOptions } from "../../plot/quantity_traces.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws each entry of the matrix in a panel of its own, at its row and column. Of more than four ports it shows the
 * first four, unless `entry` names others.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The entries and the quantity, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry does not exist, or the VSWR of a transmission is asked for.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotGrid, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotGrid(await readTouchstone("fixtures/three_port.s3p")).svg, />S32</);
 * ```
 */
export function plotGrid(source: PlotSource, options: QuantityOptions = {}): Figure {
  checkFigureOptions(options, ["parameter", "entry", "quantity", "colorBy"]);
  return figureOf(gridChart(layersOf(source), options), options);
}
