// From a chart to a figure that shows in a cell and saves to a file. This is the one place that names linkedom, by its
// full specifier, so that the module can be imported from any folder. It loads no Polars.
import { Buffer } from "node:buffer";
import { parseHTML } from "npm:linkedom@0.18.15";
import { toPath } from "../files/file_error.ts";
import { formatOfName } from "../files/formats.ts";
import { writeOutput } from "../files/write_output.ts";
import { type MediaBundle, withDisplay } from "../messages/display.ts";
import { rangeError } from "../messages/errors.ts";
import { escapeMarkup, printable } from "../messages/escape.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import type { Chart } from "../plot/chart.ts";
import type { FigureOptions } from "../plot/figure_options.ts";
import type { PlotDocument } from "../plot/observable.ts";
import { renderChart } from "../plot/render/render_chart.ts";
import { renderPng } from "./png.ts";

/** A drawing, which shows in a notebook cell. */
export interface Figure {
  /** One SVG element that holds its title, its legend and its background. */
  readonly svg: string;
  /** Writes the figure as `.svg` or `.png`, as the name ends. It never replaces a Touchstone file. */
  save(path: string | URL): Promise<void>;
}

/** Whoever asks for one of these expects a conversion, so a warning would not be enough. */
const OTHER_PICTURE_FORMATS = /\.(jpe?g|pdf|eps|gif|webp)$/i;

/** A document to draw on where there is no browser. */
export function createDocument(): PlotDocument {
  const window = parseHTML("<!doctype html><html><body></body></html>");
  return (window as unknown as { document: PlotDocument }).document;
}

/** Draws a chart, with the options and marks for Observable Plot that are among `options`. */
export function createFigure(chart: Chart, options: FigureOptions = {}): Figure {
  const { svg } = renderChart(chart, createDocument(), { plot: options });
  const { title, width } = chart;
  const figure = { svg, save: (path: string | URL) => saveFigure(path, svg, options) };
  return Object.freeze(withDisplay(figure, () => mediaBundle(svg, title, width)));
}

function mediaBundle(svg: string, title: string, width: number): MediaBundle {
  const address = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  return {
    // JupyterLab shows no SVG from a notebook that it does not trust yet, but it does show an image.
    "text/html": `<img alt="${escapeMarkup(title)}" width="${width}" style="max-width:100%" src="${address}">`,
    "image/svg+xml": svg,
    "text/plain": `Figure: ${printable(title)}`,
  };
}

async function saveFigure(path: string | URL, svg: string, options: WarningOptions): Promise<void> {
  const file = toPath(path);
  if (OTHER_PICTURE_FORMATS.test(file)) {
    const message = `Cannot save ${printable(file)}: end the name with .svg or .png`;
    throw rangeError("wrong-extension", message, { file });
  }
  if (formatOfName(file) === "PNG") {
    return await writeOutput(file, [await renderPng(svg, options)], { format: "PNG" }, options);
  }
  await writeOutput(file, `${svg}\n`, { format: "SVG" }, options);
}
