import type { Figure } from "../../notebook/figure.ts";
import { polarChart, type PolarOptions } from "../../plot/charts/polar.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws entries in the complex plane, on a grid of magnitude and angle.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The entries and the markers, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry does not exist, or a marker is outside the sweep.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotPolar, readNetwork } from "@kzk/touchstone";
 *
 * assert.match(plotPolar(await readNetwork("fixtures/transistor.s2p"), { entry: "S21" }).svg, /90°/);
 * ```
 */
export function plotPolar(source: PlotSource, options: PolarOptions = {}): Figure {
  checkFigureOptions(options, ["parameter", "entry", "markers", "colorBy"]);
  return figureOf(polarChart(layersOf(source), options), options);
}
