// The one place that names Observable Plot, by its full specifier, so that the module can be imported from any folder.
import * as observable from "npm:@observablehq/plot@0.6.17";

/**
 * All of Observable Plot, from which the exported `Plot` is made.
 *
 * @ignore
 */
export const wholePlot: typeof observable = observable;

/** The parts of Plot that figures are drawn with. A page gets only these, which keeps its code small. */
export const Plot: Pick<typeof observable, UsedPart> = {
  area: observable.area,
  arrow: observable.arrow,
  cell: observable.cell,
  dot: observable.dot,
  frame: observable.frame,
  line: observable.line,
  link: observable.link,
  plot: observable.plot,
  rect: observable.rect,
  ruleX: observable.ruleX,
  ruleY: observable.ruleY,
  scale: observable.scale,
  text: observable.text,
  textX: observable.textX,
};

/**
 * The options of `Plot.plot`.
 *
 * @ignore
 */
export type PlotOptions = observable.PlotOptions;

/**
 * All that Observable Plot exports.
 *
 * @ignore
 */
export type PlotModule = typeof observable;

export type Mark = observable.Markish;
export type ScaleOptions = observable.ScaleOptions;

/** A browser's `document`, or one that stands in for it. */
export type PlotDocument = NonNullable<PlotOptions["document"]>;

type UsedPart =
  | "area"
  | "arrow"
  | "cell"
  | "dot"
  | "frame"
  | "line"
  | "link"
  | "plot"
  | "rect"
  | "ruleX"
  | "ruleY"
  | "scale"
  | "text"
  | "textX";
