import { inProgram } from "../../messages/phrase.ts";
import { createFigure, type Figure } from "../../notebook/figure.ts";
import { withAdvice } from "../../plot/advice.ts";
import type { Chart } from "../../plot/chart.ts";
import type { FigureOptions } from "../../plot/figure_options.ts";

/** What a figure was drawn from. The chart's advice is not among its notes. */
export interface Drawing {
  readonly chart: Chart;
  readonly options: FigureOptions;
}

const DRAWINGS = new WeakMap<object, Drawing>();

/** The figure that a program gets, whose advice names options. */
export function figureOf(chart: Chart, options: FigureOptions): Figure {
  const figure = createFigure(withAdvice(chart, inProgram), options);
  DRAWINGS.set(figure, { chart, options: { ...options } });
  return figure;
}

/** What `value` was drawn from, if it is one of our figures. */
export function drawingOf(value: object): Drawing | undefined {
  return DRAWINGS.get(value);
}
