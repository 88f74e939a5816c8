import type { Figure } from "../../notebook/figure.ts";
import { smithChart, type SmithOptions } from "../../plot/charts/smith.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws reflections on a Smith chart, Γ = (z − 1) / (z + 1), and reads markers out in ohms or siemens.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The entries, the grid, markers and circles, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry is no reflection, a marker is outside the sweep, or the source of circles is not
 * one two-port.
 * @throws {TypeError} If noise circles are asked of a frame, which holds no noise data.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotSmith, readNetwork } from "@kzk/touchstone";
 *
 * const transistor = await readNetwork("fixtures/transistor.s2p");
 * const figure = plotSmith(transistor, { circles: { frequency: 4e9, stability: true, noise: [1, 2] } });
 * assert.match(figure.svg, /normalized to 50 Ω/);
 * ```
 */
export function plotSmith(source: PlotSource, options: SmithOptions = {}): Figure {
  checkFigureOptions(options, ["entry", "markers", "chart", "circles", "colorBy"]);
  return figureOf(smithChart(layersOf(source), options), options);
}
