import type { Chart, Panel, Part } from "../chart.ts";
import type { PlotDocument, PlotOptions, ScaleOptions } from "../observable.ts";
import { panelsIn } from "../parts.ts";
import { renderHeatMap } from "./heat_map.ts";
import { renderLinePanel } from "./line_panel.ts";
import { overflowNotes } from "./overflow.ts";
import { renderPlanePanel } from "./plane_panel.ts";
import { renderHeader, renderSheet } from "./sheet.ts";
import { groupMarkup, keyMarkup, textMarkup } from "./svg_markup.ts";
import type { Drawing, Overflow, PanelContext, PanelDrawing, PanelFrame, PixelScale, View, Zoom } from "./view.ts";

/** At about 12 bytes a point, this keeps a figure under 300 kB. */
const POINT_BUDGET = 14_000;

/**
 * Draws a chart with Observable Plot.
 *
 * @param chart What to draw. It is not changed, so it can be drawn again with another view.
 * @param document Makes the elements. Nothing is added to it.
 * @param view The zoom, the hidden series, and the user's own options for Plot.
 */
export function renderChart(chart: Chart, document: PlotDocument, view: View = {}): Drawing {
  const hidden = new Set(view.hidden);
  const pointBudget = POINT_BUDGET / panelsIn(chart.body).length;
  const frames: PanelFrame[] = [];
  const notes = [...chart.notes];
  const overflows: Overflow[] = [];

  /** `left` and `top` are the corner of the part's group, in the whole figure. */
  function renderPart(part: Part, left: number, top: number): string {
    if (part.kind === "text") return textMarkup(part);
    if (part.kind === "key") return keyMarkup(part, hidden);
    if (part.kind === "group") {
      const innerLeft = left + Math.round(part.left);
      const innerTop = top + Math.round(part.top);
      const content = part.parts.map((inner) => renderPart(inner, innerLeft, innerTop));
      return groupMarkup(part.left, part.top, content.join(""));
    }

    const zoom = view.zoom?.[part.id];
    const userOptions = withZoom(view.plot ?? {}, zoom);
    const isZoomed = zoom !== undefined;
    const drawn = renderPanel(part, { document, theme: chart.theme, userOptions, isZoomed, hidden, pointBudget });
    frames.push({ id: part.id, x: shifted(drawn.x, left), y: shifted(drawn.y, top) });
    notes.push(...drawn.notes);
    overflows.push(...drawn.overflows ?? []);
    return drawn.svg;
  }

  const header = renderHeader(chart, hidden);
  const body = chart.body.map((part) => renderPart(part, 0, header.height)).join("");
  return { svg: renderSheet(chart, header, body, [...notes, ...overflowNotes(overflows)]), frames };
}

function renderPanel(panel: Panel, context: PanelContext): PanelDrawing {
  switch (panel.kind) {
    case "lines":
      return renderLinePanel(panel, context);
    case "plane":
      return renderPlanePanel(panel, context);
    case "heat-map":
      return renderHeatMap(panel, context);
  }
}

function withZoom(options: PlotOptions, zoom: Zoom = {}): PlotOptions {
  return { ...options, x: zoomedScale(options.x, zoom.x), y: zoomedScale(options.y, zoom.y) };
}

function zoomedScale(scale: ScaleOptions | undefined, domain: Zoom["x"]): ScaleOptions | undefined {
  if (!domain) return scale;
  // The user chose the ticks for another domain.
  const { ticks: _ticks, ...rest } = scale ?? {};
  return { ...rest, domain };
}

function shifted(scale: PixelScale, pixels: number): PixelScale {
  return { ...scale, range: scale.range.map((pixel) => pixel + pixels) };
}
