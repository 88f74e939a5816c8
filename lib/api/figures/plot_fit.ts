import type { Source } from "../../frame/polars.ts";
import { type Model, modelData } from "../../model/model.ts";
import type { Figure } from "../../notebook/figure.ts";
import { fitChart, type FitPlotOptions } from "../../plot/charts/fit.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { soleDataset } from "../../plot/files.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf } from "./plot_source.ts";

/**
 * Draws how well a model fits: the data with the model, the error, and the largest singular value from DC to well
 * beyond the fitted band.
 *
 * Of a large matrix it shows a few entries, the worst fitted among them, and the largest error of any entry.
 *
 * @param model What `fitModel` gave.
 * @param source A Network, or a frame of one file. It may have other frequencies and references than the fitted data.
 * @param options The entries to show, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {TypeError} If `model` is not a Model.
 * @throws {RangeError} If the source has other ports or modes than the model, or holds several files.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fitModel, plotFit, readNetwork } from "@kzk/touchstone";
 *
 * const filter = await readNetwork("fixtures/bandpass.s2p");
 * assert.match(plotFit(fitModel(filter), filter).svg, /The model is passive/);
 * ```
 */
export function plotFit(model: Model, source: Source, options: FitPlotOptions = {}): Figure {
  checkFigureOptions(options, ["entry"]);
  const data = modelData(model);
  const dataset = soleDataset(layersOf(source), "draw a fit");
  return figureOf(fitChart(data, dataset, options), options);
}
