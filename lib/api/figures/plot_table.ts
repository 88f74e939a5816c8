import { ownFrame } from "../../frame/own_frame.ts";
import type { Frame } from "../../frame/polars.ts";
import { readLines } from "../../frame/table/read_lines.ts";
import type { Figure } from "../../notebook/figure.ts";
import { tableChart, type TablePlotOptions } from "../../plot/charts/table.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { columnWords } from "../../plot/column_words.ts";
import { figureOf } from "./figure_of.ts";

/**
 * Draws columns of any table against another, with a line for each file, entry or other group of rows, and a panel for
 * each unit. Rows that form no line, such as one for each file, are dots.
 *
 * @param frame A table of this module, or one of your own. Its rows may be in any order.
 * @param options The columns, the x axis and the colours, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If the table has no rows, or lacks a column that an option names.
 * @throws {TypeError} If a column to draw holds text.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotTable, readTouchstone, stability } from "@kzk/touchstone";
 *
 * const table = stability(await readTouchstone("fixtures/transistor.s2p"));
 * assert.match(plotTable(table, { columns: ["k_factor", "mu"] }).svg, /K and µ against frequency/);
 * ```
 */
export function plotTable(frame: Frame, options: TablePlotOptions = {}): Figure {
  checkFigureOptions(options, ["columns", "against", "colorBy"]);
  const table = ownFrame(frame, "a frame");
  const chart = tableChart(readLines(table, options), columnWords(table.columns), options);
  return figureOf(chart, options);
}
