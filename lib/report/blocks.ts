// A report is first a list of blocks. Its figures are drawn last, still or live.
import type { Drawing } from "../api/figures/figure_of.ts";
import { drawStill, warnOfStillPage } from "../notebook/figure.ts";
import { liveFigureHtml, type StillFigure } from "../notebook/live_figure.ts";
import { stillFormOf, withCodeOnce } from "../notebook/live_html.ts";
import type { ReportOptions } from "./report_options.ts";

/** HTML that is safe already, or a figure to draw. A figure is drawn without its advice. */
export type Block = string | Drawing;

/** The blocks inside one element. */
export function enclose(name: string, blocks: readonly Block[]): Block[] {
  return [`<${name}>`, ...blocks, `</${name}>`];
}

/** Gives the HTML of the blocks. If live figures cannot be built, they are still, with one warning. */
export async function renderBlocks(blocks: readonly Block[], options: ReportOptions): Promise<string> {
  let mayBeLive = options.live === true;

  async function figureHtml(drawing: Drawing): Promise<string> {
    const still = drawStill(drawing.chart, drawing.options);
    if (!mayBeLive || drawing.options.live === false) return still.svg;
    try {
      return await liveOrPlain(still);
    } catch {
      mayBeLive = false;
      warnOfStillPage(options);
      return still.svg;
    }
  }

  const pieces: string[] = [];
  for (const block of blocks) {
    pieces.push(typeof block === "string" ? block : `<figure>${await figureHtml(block)}</figure>`);
  }
  return withCodeOnce(pieces.join("\n"));
}

/** A figure that has to stay still is given without the reason, which only a programmer could use. */
async function liveOrPlain(still: StillFigure): Promise<string> {
  const html = await liveFigureHtml(still);
  const isLive = stillFormOf(html) !== html;
  return isLive ? html : still.svg;
}
