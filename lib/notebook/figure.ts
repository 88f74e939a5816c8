// From a chart to a figure that shows in a cell and saves to a file. It loads no Polars.
import { formatOfName } from "../files/formats.ts";
import { loadLinkedom, loadPlot } from "../files/lazy_packages.ts";
import { toPath } from "../files/to_path.ts";
import { writeOutput } from "../files/write_output.ts";
import { type MediaBundle, withDisplay } from "../messages/display.ts";
import { rangeError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import type { Chart } from "../plot/chart.ts";
import type { FigureOptions } from "../plot/figure_options.ts";
import { type PlotDocument, type PlotOptions, supplyPlot } from "../plot/observable.ts";
import { renderChart } from "../plot/render/render_chart.ts";
import { liveFigureHtml, type StillFigure, stillHtml } from "./live_figure.ts";
import { livePage } from "./live_html.ts";
import { renderPng } from "./png.ts";

supplyPlot(loadPlot);

/** A drawing, which shows in a notebook cell. */
export interface Figure {
  /** One SVG element that holds its title, its legend and its background. */
  readonly svg: string;
  /** Writes the figure as `.svg`, `.png` or a live `.html`, as the name ends. It never replaces a Touchstone file. */
  save(path: string | URL): Promise<void>;
}

/** Whoever asks for one of these expects a conversion, so a warning would not be enough. */
const OTHER_PICTURE_FORMATS = /\.(jpe?g|pdf|eps|gif|webp)$/i;

/** A document to draw on where there is no browser. */
export function createDocument(): PlotDocument {
  const window = loadLinkedom().parseHTML("<!doctype html><html><body></body></html>");
  return (window as unknown as { document: PlotDocument }).document;
}

/** Draws a chart, with the options and marks for Observable Plot that are among `options`. */
export function drawStill(chart: Chart, options: FigureOptions): StillFigure {
  const redraw = (plot: PlotOptions) => renderChart(chart, createDocument(), { plot }).svg;
  return { chart, options, svg: redraw(options), redraw };
}

/** Draws a chart as a figure that shows in a cell, and can be saved. */
export function createFigure(chart: Chart, options: FigureOptions = {}): Figure {
  const still = drawStill(chart, options);
  const figure = { svg: still.svg, save: (path: string | URL) => saveFigure(path, still, options) };
  return Object.freeze(withDisplay(figure, () => mediaBundle(still, options)));
}

async function mediaBundle(still: StillFigure, { live = true }: FigureOptions): Promise<MediaBundle> {
  return {
    "text/html": live ? await liveFigureHtml(still).catch(() => stillHtml(still)) : stillHtml(still),
    "image/svg+xml": still.svg,
    "text/plain": `Figure: ${printable(still.chart.title)}`,
  };
}

/** A page of the figure alone. Whoever saves one expects it to be live, so a still one comes with a warning. */
async function figurePage(still: StillFigure, options: FigureOptions): Promise<string> {
  const { title } = still.chart;
  if (options.live === false) return livePage(title, stillHtml(still));
  try {
    return livePage(title, await liveFigureHtml(still));
  } catch {
    warnOfStillPage(options);
    return livePage(title, stillHtml(still));
  }
}

/** Says that a page which was to be live is not. */
export function warnOfStillPage(options: WarningOptions): void {
  const message = "The page holds a still picture, since its code could not be built. That needs permission to run " +
    "esbuild, which deno run -A gives.";
  warn(options, "still-page", message);
}

async function saveFigure(path: string | URL, still: StillFigure, options: FigureOptions): Promise<void> {
  const { svg } = still;
  const file = toPath(path);
  if (OTHER_PICTURE_FORMATS.test(file)) {
    const message = `Cannot save ${printable(file)}: end the name with .svg, .png or .html`;
    throw rangeError("wrong-extension", message, { file });
  }
  if (formatOfName(file) === "PNG") {
    return await writeOutput(file, [await renderPng(svg, options)], { format: "PNG" }, options);
  }
  if (formatOfName(file) === "HTML") {
    return await writeOutput(file, await figurePage(still, options), { format: "HTML" }, options);
  }
  await writeOutput(file, `${svg}\n`, { format: "SVG" }, options);
}
