// Observable Plot as the figures use it. A page has it in its bundle, and a program loads it for its first figure. So
// each of the two says where it comes from, with `supplyPlot`.
import type * as observable from "npm:@observablehq/plot@0.6.19";

/** The parts of Plot that figures are drawn with. A page gets only these, which keeps its code small. */
export type PlotParts = Pick<typeof observable, UsedPart>;

let getParts: () => PlotParts;

/** Says how to get Plot. The function is called for each use of a part. */
export function supplyPlot(supplier: () => PlotParts): void {
  getParts = supplier;
}

/** Use it only inside functions: a use at the top of a file would load Plot with the library. */
export const Plot = new Proxy({} as PlotParts, { get: (_, name: UsedPart) => getParts()[name] });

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
