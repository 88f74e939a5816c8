// The one place that names Observable Plot and a DOM, by full specifiers, so that the module imports from any folder.
import * as observable from "npm:@observablehq/plot@0.6.17";
import { parseHTML } from "npm:linkedom@0.18.15";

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
export type Scale = observable.ScaleOptions;

/** The little of an element that is used here. */
interface SvgElement {
  readonly outerHTML: string;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  querySelectorAll(selector: string): Iterable<SvgElement>;
  remove(): void;
}

const GEOMETRY = ["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "width", "height"];

/** One `<svg>` element that depends on no style sheet, with coordinates to a tenth of a pixel. */
export function renderPlot(options: PlotOptions): string {
  const { document } = parseHTML("<!doctype html><html><body></body></html>") as unknown as Pick<
    PlotOptions,
    "document"
  >;
  // Plot's own legends are HTML, and the continuous ones need a canvas.
  const noLegend = (scale?: Scale) => ({ ...scale, legend: false });
  const { color, opacity, symbol } = options;
  const legends = { color: noLegend(color), opacity: noLegend(opacity), symbol: noLegend(symbol) };
  const svg = observable.plot({ ...options, ...legends, document, figure: false }) as unknown as SvgElement;
  for (const style of svg.querySelectorAll("style")) style.remove();
  for (const name of ["class", "font-family", "font-size"]) svg.removeAttribute(name);
  svg.setAttribute("overflow", "visible");
  for (const element of svg.querySelectorAll("*")) {
    for (const name of GEOMETRY) {
      const value = element.getAttribute(name);
      if (!value || value.endsWith("em")) continue;
      element.setAttribute(
        name,
        value.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => String(Math.round(10 * Number(number)) / 10)),
      );
    }
  }
  return svg.outerHTML;
}
