import type { Figure } from "../../notebook/figure.ts";
import { responseChart, type ResponseOptions } from "../../plot/charts/response.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { withLimitedEntries } from "../../plot/limit_views.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws one quantity of some entries against frequency, for one file or several.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The entries and the quantity, markers and limit lines, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry does not exist, a marker is outside the sweep, or a limit line has no value.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotResponse, readTouchstone } from "@kzk/touchstone";
 *
 * const filter = await readTouchstone("fixtures/bandpass.s2p");
 * const figure = plotResponse(filter, { entry: "S21", markers: [2.4e9], limitLines: [{ value: -3 }] });
 * assert.match(figure.svg, /M1, 2.4 GHz/);
 * ```
 */
export function plotResponse(source: PlotSource, options: ResponseOptions = {}): Figure {
  checkFigureOptions(options, ["parameter", "entry", "quantity", "markers", "limitLines", "colorBy"]);
  const layers = layersOf(source);
  return figureOf(responseChart(layers, withLimitedEntries(layers, options)), options);
}
