// Draws one panel that is written by hand, and reads back what was drawn in the units of its axes.
import { DOMParser } from "linkedom";
import { createDocument } from "../../lib/notebook/figure.ts";
import { plainAxis } from "../../lib/plot/axes.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { numbersIn } from "../support/svg.ts";

export const THEME = themeOf({});

/** A figure rounds to a tenth of a pixel, which is less than this share of its largest value. */
export const RESOLUTION = 2e-3;
export const TRACE = 'g[stroke="#123456"] path';
export const SHADE = 'g[aria-description="fails a limit"] rect';

const document = createDocument();

export function fixedAxis(low, high, more = {}) {
  return { ...plainAxis(null, { rule: "fixed", domain: [low, high] }), ...more };
}

/** A limit on the series "a" and "b". */
export const limit = (fields) => ({ seriesIds: ["a", "b"], ...fields });

/** The frame is 500 pixels wide for x from 100 to 200, and 400 high for y from −40 to 0. */
export function linePanel(series, fields = {}) {
  const axes = { x: fixedAxis(100, 200), y: fixedAxis(-40, 0) };
  return { kind: "lines", id: "panel", width: 594, height: 444, ...axes, series, ...fields };
}

/** The function from pixels to values along one scale of a frame. */
function inverseOf({ type, domain: [low, high], range: [start, end] }, offset) {
  return (pixel) => {
    const share = (pixel + offset - start) / (end - start);
    return type === "log" ? low * (high / low) ** share : low + share * (high - low);
  };
}

export function drawPanel(panel, view = {}) {
  const chart = { title: "", legend: [], notes: [], theme: THEME, width: 600, bodyHeight: 400, body: [panel] };
  const { svg, frames: [frame] } = renderChart(chart, document, view);
  const root = new DOMParser().parseFromString(svg, "image/svg+xml");
  const [, top] = numbersIn(root.querySelector("svg > g").getAttribute("transform"));
  // Plot moves its marks by half a pixel, to make them crisp.
  const toX = inverseOf(frame.x, 0.5);
  const toY = inverseOf(frame.y, top + 0.5);
  const toValues = ([x, y]) => [toX(x), toY(y)];
  const all = (selector) => [...root.querySelectorAll(selector)];
  const numberOf = (element, name) => Number(element.getAttribute(name));
  const placeOf = (element) => toValues(numbersIn(element.getAttribute("transform")));

  return {
    frame,
    all,
    /** The notes, joined by semicolons. */
    notes: root.querySelector("desc").textContent,
    /** The points of all the paths that the selector finds. */
    points: (selector) =>
      all(selector).flatMap((path) => path.getAttribute("d").split(/[ML]/).slice(1).map(numbersIn).map(toValues)),
    /** The places of texts or symbols. */
    places: (selector) => all(selector).map(placeOf),
    /** The centres of round dots. */
    dots: () => all("circle").map((dot) => toValues([numberOf(dot, "cx"), numberOf(dot, "cy")])),
    /** The left and the right end of each rectangle. */
    spans: (selector) =>
      all(selector).map((rect) => [toX(numberOf(rect, "x")), toX(numberOf(rect, "x") + numberOf(rect, "width"))]),
    /** Each straight line as [x1, y1, x2, y2]. */
    rules: (selector) =>
      all(selector).map((line) =>
        ["1", "2"].flatMap((end) => toValues([numberOf(line, `x${end}`), numberOf(line, `y${end}`)]))
      ),
    /** The place of each text but those of the axes, by its words. */
    labels: () => Object.fromEntries(all('g[aria-label="text"] text').map((text) => [text.textContent, placeOf(text)])),
  };
}
