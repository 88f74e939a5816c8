// What lies over the drawing: the cursor, its readout, and the box of a drag.
import { printable } from "../../messages/escape.ts";
import { unbreakableParts } from "../../plot/line_breaks.ts";
import type { Theme } from "../../plot/theme.ts";
import { clamp, type Reading, type ReadoutRow } from "./cursor.ts";
import { htmlElement, svgElement } from "./elements.ts";
import type { Box } from "./zoom.ts";

const READOUT_STYLE = "position:absolute;z-index:2;pointer-events:none;box-sizing:border-box;width:max-content;" +
  "max-width:100%;padding:5px 8px;border-radius:4px;opacity:0.95;font:12px/1.4 system-ui,sans-serif;" +
  "font-variant-numeric:tabular-nums;text-align:left;overflow-wrap:anywhere";
/** The pixels between the cursor and its readout. */
const READOUT_GAP = 14;

export function cursorMarks({ rules, dots }: Reading, theme: Theme): SVGElement[] {
  return [
    ...rules.map(({ x, top, bottom }) =>
      svgElement("line", { x1: x, x2: x, y1: top, y2: bottom, stroke: theme.muted })
    ),
    ...dots.map(({ x, y, colour }) => svgElement("circle", { cx: x, cy: y, r: 4, fill: colour, stroke: theme.paper })),
  ];
}

export function boxMark({ left, right, top, bottom }: Box, theme: Theme): SVGElement {
  const place = { x: left, y: top, width: right - left, height: bottom - top };
  return svgElement("rect", { ...place, "fill": theme.muted, "fill-opacity": 0.15, "stroke": theme.muted });
}

/** An empty readout. A screen reader speaks what is put in it. */
export function createReadout(): HTMLElement {
  const readout = htmlElement("div", `${READOUT_STYLE};display:none`);
  readout.role = "status";
  return readout;
}

export function hideReadout(readout: HTMLElement): void {
  readout.style.display = "none";
  readout.replaceChildren();
}

/** Fills the readout, and puts it beside the cursor, on the side that has room. */
export function showReadout(readout: HTMLElement, reading: Reading, svg: SVGSVGElement, theme: Theme): void {
  readout.replaceChildren(htmlElement("div", "font-weight:600", reading.heading), ...reading.rows.map(rowElement));
  const colours = { background: theme.paper, color: theme.ink, border: `1px solid ${theme.faint}` };
  Object.assign(readout.style, colours, { display: "block" });

  const { clientWidth, clientHeight } = svg;
  // In a narrow window the drawing is shrunk.
  const shrink = clientWidth / svg.viewBox.baseVal.width;
  const x = shrink * reading.anchor.x || 0;
  const y = shrink * reading.anchor.y || clientHeight / 2;
  const { offsetWidth: width, offsetHeight: height } = readout;
  const fitsRight = x + READOUT_GAP + width <= clientWidth;
  const left = fitsRight ? x + READOUT_GAP : x - READOUT_GAP - width;
  readout.style.left = `${clamp(left, 0, Math.max(0, clientWidth - width))}px`;
  readout.style.top = `${clamp(y + READOUT_GAP, 0, Math.max(0, clientHeight - height))}px`;
}

function rowElement({ label, value, colour }: ReadoutRow): HTMLElement {
  const swatch = htmlElement("span", "flex:none;width:8px;height:8px;border-radius:4px");
  swatch.style.background = colour ?? "none";
  const name = htmlElement("span", "flex:auto", printable(label));
  const parts = unbreakableParts(value).map((part) => htmlElement("span", "white-space:nowrap", part));
  const reading = htmlElement("span", "", ...parts.flatMap((part) => [" ", part]).slice(1));
  return htmlElement("div", "display:flex;gap:6px;align-items:baseline", swatch, name, reading);
}
