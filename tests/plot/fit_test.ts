import { drawingOf } from "../../lib/api/figures/figure_of.ts";
import { panelsIn } from "../../lib/plot/parts.ts";
import { convert, plotFit, renormalize, toFrame, toMixedMode } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { lowPassData, lowPassRational, modelOf } from "../support/known_model.ts";
import { wordsOf } from "./support.ts";

const model = modelOf(lowPassRational(2));
/** S21 is off by 0.01. */
const data = lowPassData(2, { 2: [0.006, -0.008] });

const panelOf = (figure, id) => panelsIn(drawingOf(figure).chart.body).find((panel) => panel.id === id);
const lineOf = (figure, id, label) => panelOf(figure, id).series.find((series) => series.label === label);

function assertSays(figure, words) {
  assert(wordsOf(figure).includes(words), wordsOf(figure));
}

/** A one-port with a resonance of Q = 500,000, at whose centre S11 is 1.5. */
function sharpResonance(hertz) {
  const omega = 2 * Math.PI * hertz;
  const damping = 1e-6 * omega;
  const poles = [{ re: -damping, im: omega }];
  return modelOf({ ...lowPassRational(1), poles, residues: Float64Array.of(1.5 * damping, 0) }, { passive: false });
}

Deno.test("plotFit() draws each entry of the model in dB", () => {
  const { x, y } = lineOf(plotFit(model, data), "response", "S21 model");
  assertAlmostEquals(y[x.indexOf(1e9)], 20 * Math.log10(3 / 16 / Math.SQRT2), 1e-9);
});

Deno.test("plotFit() draws the complex distance between model and data", () => {
  for (const level of lineOf(plotFit(model, data), "error", "S21 error").y) assertAlmostEquals(level, -40, 1e-9);
});

Deno.test("plotFit() gives the errors against the data that it is given", () => {
  assertSays(plotFit(model, data), "RMS 0.005, largest 0.01");
});

Deno.test("plotFit() takes a frame of Z on other references to the model's S", () => {
  assertSays(plotFit(model, toFrame(convert(renormalize(data, [20, 90]), "Z"))), "RMS 0.005, largest 0.01");
});

Deno.test("plotFit() draws the largest singular value from DC to beyond the band", () => {
  const { x, y } = lineOf(plotFit(model, data), "passivity", "Model");
  const atDc = Math.sqrt(15 + Math.sqrt(221)) / 16; // That of [[1, 2], [3, 4]] / 16.
  assertEquals([x[0], x.at(-1)], [0, 6e9]);
  assertAlmostEquals(y[0], atDc, 1e-12);
  assertAlmostEquals(y.at(-1), atDc / Math.hypot(1, 6), 1e-12);
});

Deno.test("plotFit() marks the limit of 1 and the fitted band", () => {
  const { threshold, shadedSpans: [{ from, to }] } = panelOf(plotFit(model, data), "passivity");
  assertEquals([threshold, from, to], [1, 0.1e9, 2e9]);
});

Deno.test("plotFit() shows a sharp resonance between two points of the data", () => {
  const { y } = lineOf(plotFit(sharpResonance(1.2345e9), lowPassData(1)), "response", "S11 model");
  assertAlmostEquals(Math.max(...y), 20 * Math.log10(1.5), 1e-6);
});

Deno.test("plotFit() shows a sharp violation far beyond the band", () => {
  const figure = plotFit(sharpResonance(777e9), lowPassData(1));
  assertSays(figure, "not passive: σ reaches 1.5 at 777 GHz");
  assertAlmostEquals(Math.max(...lineOf(figure, "passivity", "Model").y), 1.5, 1e-6);
});

Deno.test("plotFit() says when the worst violation is at infinite frequency", () => {
  const rising = { ...lowPassRational(1), constant: Float64Array.of(-1.2) };
  assertSays(plotFit(modelOf(rising, { passive: false }), lowPassData(1)), "σ reaches 1.2 at infinite frequency");
});

Deno.test("plotFit() shows a few entries of twelve ports, and the worst fitted among them", () => {
  const figure = plotFit(modelOf(lowPassRational(12)), lowPassData(12, { 82: [0, 0.1] }));
  assertEquals(panelOf(figure, "response").series.length, 2 * 7);
  assertSays(figure, "S7_11 is added, since it has the largest error");
});

Deno.test("plotFit() adds no entry that is only as badly fitted as one that it shows", () => {
  const figure = plotFit(modelOf(lowPassRational(4)), lowPassData(4, { 3: [0, 0.1000001], 12: [0, 0.1] }));
  assertEquals(panelOf(figure, "response").series.length, 2 * 4);
});

Deno.test("plotFit() draws the error of entries that are not chosen", () => {
  const { y } = lineOf(plotFit(model, data, { entry: "S11" }), "error", "Largest error of any entry");
  assertAlmostEquals(y[0], -40, 1e-9);
});

Deno.test("plotFit() refuses data of another port count", () => {
  const error = assertThrows(
    () => plotFit(model, lowPassData(3)),
    RangeError,
    "The model has 2 ports, and the data has 3",
  );
  assertEquals(error.code, "wrong-port-count");
});

Deno.test("plotFit() refuses data in other modes", () => {
  const mixed = toMixedMode(renormalize(data, 50), [[1, 2]]);
  assertThrows(() => plotFit(model, mixed), RangeError, "The model is single-ended, and the data is in the modes");
});

Deno.test("plotFit() refuses a Network in place of the model", () => {
  assertThrows(() => plotFit(data, model), TypeError, "Expected a Model");
});
