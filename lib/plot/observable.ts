// The one place that names Observable Plot, by its full specifier, so that the module can be imported from any folder.
import * as observable from "npm:@observablehq/plot@0.6.17";

/**
 * The copy of Observable Plot that this module uses.
 *
 * @ignore
 */
export const Plot: typeof observable = observable;

/**
 * The options of `Plot.plot`.
 *
 * @ignore
 */
export type PlotOptions = observable.PlotOptions;

export type Mark = observable.Markish;
export type ScaleOptions = observable.ScaleOptions;

/** A browser's `document`, or one that stands in for it. */
export type PlotDocument = NonNullable<PlotOptions["document"]>;
