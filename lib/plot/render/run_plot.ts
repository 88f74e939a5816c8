// The one call of `Plot.plot`, and the tidying of the element that it gives.
import { Plot, type PlotOptions } from "../observable.ts";
import type { PanelContext, PanelDrawing, PixelScale } from "./view.ts";

/** The little of an element that is used here. */
interface SvgElement {
  readonly outerHTML: string;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  querySelectorAll(selector: string): Iterable<SvgElement>;
  remove(): void;
}

interface PlotElement extends SvgElement {
  scale(name: "x" | "y"): PixelScale;
}

/** The attributes that hold pixels. */
const GEOMETRY = ["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "width", "height"];
/** A number with more than one decimal, or with decimals and a negative exponent. */
const FINE_NUMBER = /-?\d+\.(?:\d+e-\d+|\d\d+)/g;

/** Draws one panel, with the user's options over ours and the user's marks on top. The SVG needs no style sheet. */
export function runPlot(ours: PlotOptions, { document, userOptions }: PanelContext): Omit<PanelDrawing, "notes"> {
  const root = Plot.plot({
    ...ours,
    ...userOptions,
    // The panel has already merged the user's scales with its own, and taken its size from the chart.
    x: ours.x,
    y: ours.y,
    width: ours.width,
    height: ours.height,
    marks: [ours.marks, userOptions.marks],
    // The figure writes its own text and legend. Plot's are HTML, and some need a canvas.
    title: undefined,
    subtitle: undefined,
    caption: undefined,
    color: { ...userOptions.color, legend: false },
    opacity: { ...userOptions.opacity, legend: false },
    symbol: { ...userOptions.symbol, legend: false },
    figure: false,
    document,
  }) as unknown as PlotElement;

  removeStyling(root);
  for (const element of root.querySelectorAll("*")) roundGeometry(element);
  return { svg: root.outerHTML, x: plainScale(root.scale("x")), y: plainScale(root.scale("y")) };
}

/** The panel takes its font from the figure, and its labels may reach past its edges. */
function removeStyling(root: SvgElement): void {
  for (const style of root.querySelectorAll("style")) style.remove();
  for (const name of ["class", "font-family", "font-size"]) root.removeAttribute(name);
  root.setAttribute("overflow", "visible");
}

/** Rounds coordinates to a tenth of a pixel, which makes the file smaller. */
function roundGeometry(element: SvgElement): void {
  for (const name of GEOMETRY) {
    const value = element.getAttribute(name);
    if (!value || value.endsWith("em")) continue;
    element.setAttribute(name, value.replace(FINE_NUMBER, roundToTenth));
  }
}

function roundToTenth(number: string): string {
  return String(Math.round(10 * Number(number)) / 10);
}

function plainScale({ type, domain, range }: PixelScale): PixelScale {
  const offset = type === "band" ? 0 : lineOffset();
  return { type, domain: [...domain], range: range.map((pixel) => pixel + offset) };
}

/** Plot moves lines and ticks by half a pixel to make them crisp, except on a screen of high density. */
function lineOffset(): number {
  const { devicePixelRatio = 1 } = globalThis as { devicePixelRatio?: number };
  return devicePixelRatio > 1 ? 0 : 0.5;
}
