import { checkEyeOptions } from "../../analysis/eye.ts";
import type { Figure } from "../../notebook/figure.ts";
import { eyeChart, type EyePlotOptions } from "../../plot/charts/eye.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws the worst-case opening that `eye` measures, over 64 patterns of symbols. Of several channels, each has its
 * opening drawn, and the patterns are those of the worst.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The symbol rate, which is needed; the other options of `eye`, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry is a reflection, or the sweep cannot carry the symbol rate.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotEye, readTouchstone } from "@kzk/touchstone";
 *
 * const pair = await readTouchstone("fixtures/coupled_pair.s4p");
 * assert.match(plotEye(pair, { symbolRate: 5e9, levels: 4 }).svg, /PAM4 eye at 5 GBd/);
 * ```
 */
export function plotEye(source: PlotSource, options: EyePlotOptions): Figure {
  checkFigureOptions(options, ["symbolRate", "entry", "riseTime", "levels", "colorBy"]);
  checkEyeOptions(options);
  return figureOf(eyeChart(layersOf(source), options), options);
}
