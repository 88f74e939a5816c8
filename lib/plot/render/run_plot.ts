// The one call of `Plot.plot`, and the tidying of the element that it gives.
import { type Mark, Plot, type PlotOptions } from "../observable.ts";
import type { PanelContext, PanelDrawing, PixelScale } from "./view.ts";
import { type DrawnElement, xmlOf } from "./xml_of.ts";

interface PlotElement extends DrawnElement {
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  querySelectorAll(selector: string): Iterable<{ remove(): void }>;
  scale(name: "x" | "y"): PixelScale;
}

/** Draws one panel, with the user's options over ours and the user's marks on top. The SVG needs no style sheet. */
export function runPlot(ours: PlotOptions, { document, userOptions }: PanelContext): Omit<PanelDrawing, "notes"> {
  const { style } = userOptions;
  if (!ours.clip) exemptFromClipping(ours.marks ?? []);
  const root = Plot.plot({
    ...ours,
    ...userOptions,
    // The panel has already merged the user's scales with its own, and taken its size from the chart.
    x: ours.x,
    y: ours.y,
    width: ours.width,
    height: ours.height,
    marks: [ours.marks, userOptions.marks],
    clip: userOptions.clip ?? true,
    // Plot assigns a string to `style`, which only a browser's element allows.
    style: typeof style === "string" ? undefined : style,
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
  if (typeof style === "string") root.setAttribute("style", style);
  return { svg: xmlOf(root), x: plainScale(root.scale("x")), y: plainScale(root.scale("y")) };
}

/** The panel takes its font from the figure, and its labels may reach past its edges. */
function removeStyling(root: PlotElement): void {
  for (const style of root.querySelectorAll("style")) style.remove();
  for (const name of ["class", "font-family", "font-size"]) root.removeAttribute(name);
  root.setAttribute("overflow", "visible");
}

/** The option `clip` is for the user's marks. Ours are clipped only where they ask for it. */
function exemptFromClipping(marks: readonly Mark[]): void {
  for (const mark of marks) {
    if (Array.isArray(mark)) exemptFromClipping(mark);
    else if (mark) (mark as { clip?: unknown }).clip ??= false;
  }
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
