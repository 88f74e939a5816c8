import { checkOptions } from "../messages/arguments.ts";
import type { PlotOptions } from "./observable.ts";

/** Our own options that every figure takes. */
const COMMON_OPTIONS = ["title", "subtitle", "caption", "theme", "width", "height", "live"];

/** The other options of `Plot.plot`. */
const PLOT_OPTIONS: readonly string[] = [
  ...["x", "y", "r", "color", "opacity", "symbol", "length", "fx", "fy", "projection", "facet", "marks"] as const,
  ...["margin", "marginTop", "marginRight", "marginBottom", "marginLeft", "aspectRatio"] as const,
  ...["inset", "insetTop", "insetRight", "insetBottom", "insetLeft"] as const,
  ...["clamp", "nice", "zero", "round", "align", "padding", "axis", "grid", "label", "labelArrow"] as const,
  ...["style", "className", "figure", "ariaLabel", "ariaDescription", "document", "clip"] as const,
] satisfies (keyof PlotOptions)[];

/** Warns of each option that neither the figure, whose own options are `own`, nor Observable Plot knows. */
export function checkFigureOptions(options: object, own: readonly string[]): void {
  checkOptions(options, [...own, ...COMMON_OPTIONS], PLOT_OPTIONS);
}
