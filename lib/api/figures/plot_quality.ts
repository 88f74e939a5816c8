import type { Figure } from "../../notebook/figure.ts";
import { qualityChart } from "../../plot/charts/quality.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import type { FigureOptions } from "../../plot/figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws what is behind each IEEE 370 metric of `quality`, against frequency: the largest singular value, the asymmetry,
 * and how the least causal entry turns.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If a frame does not hold whole matrices.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotQuality, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotQuality(await readTouchstone("fixtures/bandpass.s2p")).svg, /Passivity: 100 %, good/);
 * ```
 */
export function plotQuality(source: PlotSource, options: FigureOptions = {}): Figure {
  checkFigureOptions(options, ["colorBy"]);
  return figureOf(qualityChart(layersOf(source), options), options);
}
