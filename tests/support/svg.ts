// Reads the numbers that a figure draws back from its SVG, as a person would: by the ticks of its axes.
import { DOMParser } from "linkedom";
import { assert } from "./assert.ts";

const PREFIXES = { f: 1e-15, p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, k: 1e3, M: 1e6, G: 1e9, T: 1e12, P: 1e15 };

const parse = (figure) => new DOMParser().parseFromString(figure.svg, "image/svg+xml");
export const numbersIn = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);

/** A tick's label as a number, such as 2.4e9 for `2.4 GHz`. */
function valueOf(label) {
  const [number, unit = ""] = label.replace("−", "-").split(" ");
  const prefix = unit.length > 1 ? unit[0] : "";
  return Number(number) * (PREFIXES[prefix] ?? 1);
}

/** The unbroken pieces of a path, each a list of [x, y] in pixels. */
function piecesOf(path) {
  return path.getAttribute("d").split("M").slice(1).map((piece) => piece.split("L").map(numbersIn));
}

/** Traces are the lines that are clipped to the panel. The grid of a Smith chart is not. */
function linesOf(panel, clipped) {
  const paths = [...panel.querySelectorAll('g[aria-label="line"] path')];
  return paths.filter((path) => Boolean(path.closest("[clip-path]")) === clipped);
}

/** Gives the function from pixels to values along a linear or logarithmic axis, "x" or "y". */
function scaleOf(panel, axis) {
  const ticks = ticksOf(panel, axis);
  const linear = straightScale(ticks);
  if (linear) return linear;
  const logarithmic = straightScale(ticks.map(({ pixel, value }) => ({ pixel, value: Math.log(value) })));
  assert(logarithmic, `The ticks of the ${axis} axis are on no linear or logarithmic scale`);
  return (pixel) => Math.exp(logarithmic(pixel));
}

/** The straight line through all the ticks, if there is one. */
function straightScale(ticks) {
  const first = ticks[0];
  const last = ticks.at(-1);
  const perPixel = (last.value - first.value) / (last.pixel - first.pixel);
  const scale = (pixel) => first.value + (pixel - first.pixel) * perPixel;
  return ticks.every(({ pixel, value }) => Math.abs(scale(pixel) - value) < Math.abs(perPixel)) ? scale : undefined;
}

function ticksOf(panel, axis) {
  return [...panel.querySelectorAll(`g[aria-label="${axis}-axis tick label"] text`)].map((text) => ({
    pixel: numbersIn(text.getAttribute("transform"))[axis === "x" ? 0 : 1],
    label: text.textContent,
    value: valueOf(text.textContent),
  }));
}

/** The ticks of an axis, "x" or "y", of each panel. A tick is `{ pixel, label, value }`. */
export function drawnTicks(figure, axis) {
  return [...parse(figure).querySelectorAll("g > svg")].map((panel) => ticksOf(panel, axis));
}

/** The frame of the first panel: its edges in pixels, and as `x` and `y` the values at the ends of its axes. */
export function drawnFrame(figure) {
  const panel = parse(figure).querySelector("g > svg");
  const frame = panel.querySelector('rect[aria-label="frame"]');
  const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => Number(frame.getAttribute(name)));
  const right = left + width;
  const bottom = top + height;
  const x = [left, right].map(scaleOf(panel, "x"));
  const y = [bottom, top].map(scaleOf(panel, "y"));
  return { left, right, top, bottom, x, y };
}

/** The x values of the triangles that mark values on one side of the first panel's y axis, "above" or "below". */
export function drawnTriangles(figure, side) {
  const panel = parse(figure).querySelector("g > svg");
  const triangles = [...panel.querySelectorAll(`g[aria-description="${side} the axis"] path`)];
  return triangles.map((triangle) => numbersIn(triangle.getAttribute("transform"))[0]).map(scaleOf(panel, "x"));
}

/** The middle of a label in a panel, as [x, y] in pixels, and whether it is clipped to the frame. */
export function drawnLabel(figure, words) {
  const label = [...parse(figure).querySelectorAll("g > svg text")].find(({ textContent }) => textContent === words);
  return { place: numbersIn(label.getAttribute("transform")), isClipped: Boolean(label.closest("[clip-path]")) };
}

/** The traces of a figure's first panel, each as `{ x, y }`: two lists, in the units of the axes. */
export function drawnTraces(figure) {
  const panel = parse(figure).querySelector("g > svg");
  const toX = scaleOf(panel, "x");
  const toY = scaleOf(panel, "y");
  return linesOf(panel, true).map((path) => {
    const points = piecesOf(path).flat();
    return { x: points.map(([x]) => toX(x)), y: points.map(([, y]) => toY(y)) };
  });
}

/** The traces, the curves of the grid and the labels of a Smith chart, with each place as a reflection [re, im]. */
export function drawnSmithChart(figure) {
  const panel = parse(figure).querySelector("g > svg");
  const grid = linesOf(panel, false).flatMap(piecesOf);
  // The grid fills the unit circle, so its extent gives the scale.
  const [left, right] = extent(grid.flat().map(([x]) => x));
  const [top, bottom] = extent(grid.flat().map(([, y]) => y));
  const toReflection = ([x, y]) => [(2 * x - left - right) / (right - left), (top + bottom - 2 * y) / (bottom - top)];
  return {
    traces: linesOf(panel, true).map((path) => piecesOf(path).flat().map(toReflection)),
    grid: grid.map((curve) => curve.map(toReflection)),
    labels: [...panel.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      place: toReflection(numbersIn(text.getAttribute("transform"))),
    })),
  };
}

const extent = (values) => [Math.min(...values), Math.max(...values)];

/** The dots of a figure's first panel, as `{ x, y, colour }`. Along an axis of texts, `x` is the nearest text. */
export function drawnDots(figure, { againstText = false } = {}) {
  const panel = parse(figure).querySelector("g > svg");
  const toX = againstText ? nearestText(panel) : scaleOf(panel, "x");
  const toY = scaleOf(panel, "y");
  return [...panel.querySelectorAll('g[aria-label="dot"] path')].map((dot) => {
    const [x, y] = numbersIn(dot.getAttribute("transform"));
    return { x: toX(x), y: toY(y), colour: dot.getAttribute("fill") };
  });
}

function nearestText(panel) {
  const labels = [...panel.querySelectorAll('g[aria-label="x-axis tick label"] text')];
  return (pixel) => {
    const distance = (label) => Math.abs(numbersIn(label.getAttribute("transform"))[0] - pixel);
    return labels.toSorted((first, second) => distance(first) - distance(second))[0].textContent;
  };
}

/** The colour of each trace of a figure's first panel. */
export function drawnColours(figure) {
  const panel = parse(figure).querySelector("g > svg");
  return linesOf(panel, true).map((path) => path.closest("[stroke]").getAttribute("stroke"));
}

/** Each panel of a figure, as a figure that the functions above can read. */
export function panelsOf(figure) {
  const panels = [...parse(figure).querySelectorAll("g > svg")];
  return panels.map((panel) => ({ svg: `<svg><g>${panel.outerHTML}</g></svg>` }));
}
