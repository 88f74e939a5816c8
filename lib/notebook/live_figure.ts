// From a chart to the HTML of its live figure.
import { Buffer } from "node:buffer";
import { packData, unpackData } from "../browser/packed_data.ts";
import { escapeMarkup } from "../messages/escape.ts";
import { plural } from "../messages/format.ts";
import { boundChart, MOST_SERIES, seriesIn } from "../plot/bound_chart.ts";
import { type CarriedOptions, carryOptions, restoreOptions } from "../plot/carried_options.ts";
import type { Chart } from "../plot/chart.ts";
import type { PlotOptions } from "../plot/observable.ts";
import { liveHtml } from "./live_html.ts";

/** A figure as it was drawn still. */
export interface StillFigure {
  readonly chart: Chart;
  readonly options: PlotOptions;
  readonly svg: string;
  /** Draws the chart again with other options. */
  redraw(options: PlotOptions): string;
}

/** The most bytes of the user's own marks that go into a page. */
const MOST_OPTION_BYTES = 1_000_000;

/** JupyterLab shows no SVG from a notebook that it does not trust yet, but it does show an image. */
export function stillHtml({ chart: { title, width }, svg }: StillFigure): string {
  const address = `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  return `<img alt="${escapeMarkup(title)}" width="${width}" style="max-width:100%" src="${address}">`;
}

/**
 * Gives the live figure. One that a page could not draw faithfully stays still, and says why.
 * It rejects if the page's code cannot be built.
 */
export async function liveFigureHtml(still: StillFigure): Promise<string> {
  if (seriesIn(still.chart).length > MOST_SERIES) {
    return keptStill(still, `it has over ${plural(MOST_SERIES, "trace")}`);
  }
  const options = faithfulOptions(still);
  if (!options) return keptStill(still, "one of its own marks or options for Plot cannot be carried into a page");
  return await liveHtml("figure", stillHtml(still), { chart: boundChart(still.chart), options });
}

function keptStill(still: StillFigure, reason: string): string {
  const note = `<div style="font:11px system-ui,sans-serif;opacity:0.7">This figure is still, since ${reason}.</div>`;
  return stillHtml(still) + note;
}

/** The user's options as a page would get them, if they draw the very same figure. */
function faithfulOptions({ options, svg, redraw }: StillFigure): CarriedOptions | undefined {
  try {
    const bytes = packData(carryOptions(options));
    if (bytes.length > MOST_OPTION_BYTES) return undefined;
    const carried = unpackData(bytes) as CarriedOptions;
    return redraw(restoreOptions(carried)) === svg ? carried : undefined;
  } catch {
    // Plot refused what was left of an option.
    return undefined;
  }
}
