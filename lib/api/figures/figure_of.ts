import { inProgram } from "../../messages/phrase.ts";
import { createFigure, type Figure } from "../../notebook/figure.ts";
import { withAdvice } from "../../plot/advice.ts";
import type { Chart } from "../../plot/chart.ts";
import type { FigureOptions } from "../../plot/figure_options.ts";

/** The figure that a program gets, whose advice names options. */
export function figureOf(chart: Chart, options: FigureOptions): Figure {
  return createFigure(withAdvice(chart, inProgram), options);
}
