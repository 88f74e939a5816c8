import type { Figure } from "../../notebook/figure.ts";
import { normalizationChart, type NormalizationPlotOptions } from "../../plot/charts/normalization.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws the normalized and the un-normalized form side by side, with the factor of each entry between them. S is
 * converted to Z. Entries of different units, as those of H and G, get a row each.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The kind of matrix, the entries and the quantity, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry does not exist, `parameter` is S or T, or the ports have a field solver's impedances.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotNormalization, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotNormalization(await readTouchstone("fixtures/pad_50_75.s2p")).svg, /Z21 × 61.24 Ω/);
 * ```
 */
export function plotNormalization(source: PlotSource, options: NormalizationPlotOptions = {}): Figure {
  checkFigureOptions(options, ["parameter", "hybridScaling", "entry", "quantity", "colorBy"]);
  return figureOf(normalizationChart(layersOf(source), options), options);
}
