// What the tests of figures share.
import { DOMParser } from "linkedom";
import * as rf from "../../mod.ts";

/** The names of the functions that draw a figure. */
export const FIGURES = [
  "plotNormalization",
  "plotMatrix",
  "plotResponse",
  "plotGrid",
  "plotSmith",
  "plotPolar",
  "plotTimeDomain",
  "plotQuality",
];

/** With this height, the frame of a panel of lines runs from pixel 18 down to pixel 418. */
export const FRAME = { figureHeight: 460, top: 18, height: 400 };

const FIRST_TRACE = 'g[aria-label="line"] g[stroke="#0072b2"] path';

const parse = ({ svg }) => new DOMParser().parseFromString(svg, "image/svg+xml");

/** All the text that a figure shows. */
export function wordsOf(figure) {
  const labels = [...parse(figure).querySelectorAll("text")];
  return labels.map(({ textContent }) => textContent).join(" ");
}

/** The path of the first trace, which has the first colour. */
export function firstPath(figure) {
  return parse(figure).querySelector(FIRST_TRACE).getAttribute("d");
}

/** The points of the first trace, in pixels of its panel. */
export function firstPathPixels(figure) {
  const points = firstPath(figure).split(/[ML]/).slice(1);
  return points.map((point) => point.split(",").map(parseFloat));
}

export function onePort(frequencies, values) {
  return rf.createNetwork({ parameter: "S", frequencies, values });
}
