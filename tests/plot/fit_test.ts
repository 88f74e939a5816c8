import { datasetOf } from "../../lib/analysis/dataset.ts";
import { drawingOf } from "../../lib/api/figures/figure_of.ts";
import { modelData } from "../../lib/model/model.ts";
import { fitChart } from "../../lib/plot/charts/fit.ts";
import { evenSweep, logarithmicSweep, withResonances } from "../../lib/plot/charts/fit_sweeps.ts";
import { panelsIn } from "../../lib/plot/parts.ts";
import { convert, plotFit, renormalize, toFrame, toMixedMode } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { lowPassData, lowPassRational, modelOf } from "../support/known_model.ts";
import { assertClose, fixed } from "../support/networks.ts";
import { adviceOf, chartPanels, firstPanel, labelsIn, placedParts, textsOf } from "./charts.ts";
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

const chartOf = (shownModel, network, options = {}) => fitChart(modelData(shownModel), datasetOf(network), options);
const onePortModel = modelOf(lowPassRational(1));
const onePortAt = (...frequencies) => fixed("S", [0.3], 50, frequencies);

Deno.test("a fit chart shades the fitted band over the data only if the data leaves it", () => {
  const shadeFor = (...frequencies) => chartPanels(chartOf(onePortModel, onePortAt(...frequencies)))[0].shadedSpans;
  const band = [{ label: "", from: 0.1e9, to: 2e9, fringe: 0 }];

  assertEquals([shadeFor(0.5e9, 1e9), shadeFor(0.05e9, 1e9), shadeFor(0.5e9, 3e9)], [[], band, band]);
});

Deno.test("the axis of passivity ends at three times the top of the band or of the data", () => {
  const axisFor = (top) => chartPanels(chartOf(onePortModel, onePortAt(0.5e9, top)))[2].x;
  assertEquals([axisFor(1e9).range.domain, axisFor(3e9).range.domain], [[0, 6e9], [0, 9e9]]);
});

Deno.test("a violation within the linear axis keeps it, and one beyond makes it logarithmic", () => {
  const [near, far] = [5e9, 7e9].map((hertz) => chartPanels(chartOf(sharpResonance(hertz), onePortAt(1e9, 2e9)))[2].x);

  assertEquals([near.scale, far.scale], ["linear", "log"]);
  assertClose(far.range.domain.map(Math.log10), [6, Math.log10(7e11)], 1e-9);
});

Deno.test("a fit chart gives σ at both ends of the spectrum", () => {
  const offset = modelOf({ ...lowPassRational(1), constant: Float64Array.of(-0.125) });
  assertEquals(chartOf(offset, onePortAt(1e9, 2e9)).notes, [
    "The fitted band, 100 MHz to 2 GHz, is shaded.",
    "The model's σ is 0.375 at DC, and 0.125 at infinite frequency.",
  ]);
});

Deno.test("the verdict on passivity is the model's own, also where the curve shows no violation", () => {
  const verdictFor = (passive) => textsOf(chartOf(modelOf(lowPassRational(1), { passive }), onePortAt(1e9, 2e9)))[2];
  assertEquals([true, false].map(verdictFor), ["The model is passive", "The model is not passive"]);
});

Deno.test("a fit chart draws the data's own level and singular value", () => {
  const [response, , passivity] = chartPanels(chartOf(onePortModel, fixed("S", [-0.1], 50, [1e9, 2e9])));

  assertClose(response.series[0].y, [-20, -20]);
  assertClose(passivity.series[0].y, [0.1, 0.1]);
  assertEquals([response.series[0].label, passivity.series[0].label], ["S11 data", "Data"]);
});

Deno.test("each entry of a fit has its own colour, and a key for its three lines", () => {
  const chart = chartOf(model, data);

  const [response, error] = chartPanels(chart);
  const keys = chart.legend.slice(0, 4);
  const labelById = new Map([...response.series, ...error.series].map(({ id, label }) => [id, label]));
  assertEquals(labelsIn(chart.legend), ["S11", "S12", "S21", "S22", "Data", "Model", "Limit"]);
  assertEquals(new Set(keys.map(({ stroke }) => stroke.colour)).size, 4);
  assertEquals(error.series.map(({ stroke }) => stroke), keys.map(({ stroke }) => stroke));
  assertEquals(keys[2].seriesIds.map((id) => labelById.get(id)), ["S21 data", "S21 model", "S21 error"]);
});

Deno.test("a fit chart has the envelope of the error unless it shows every entry", () => {
  const chart = chartOf(model, data, { entry: ["S11", "S12", "S22"] });
  assertClose(chartPanels(chart)[1].series[3].y.slice(0, 2), [-40, -40], 1e-9);
});

Deno.test("a fit chart advises on entries only if it leaves some out", () => {
  assertEquals(adviceOf(chartOf(model, data)), []);
  assertEquals(adviceOf(chartOf(modelOf(lowPassRational(4)), lowPassData(4))), [
    "Choose other entries with the option entry.",
  ]);
});

Deno.test("the panels of a fit stand below each other, and fill the body", () => {
  const chart = chartOf(onePortModel, onePortAt(1e9, 2e9), { height: 150 });

  const [first, second, third] = placedParts(chart, "lines").map(({ top }) => top);
  assert(second >= first + 150 && third >= second + 150);
  assertEquals(third + 150, chart.bodyHeight);
});

Deno.test("the sweeps of a model run from end to end, in equal steps or equal ratios", () => {
  const landmarks = (sweep) => [sweep[0], sweep[(sweep.length - 1) / 2], sweep.at(-1)];
  assertClose(landmarks(evenSweep([4, 100])), [4, 52, 100]);
  assertClose(landmarks(logarithmicSweep([4, 100])), [4, 20, 100]);
});

Deno.test("a model is sampled round each resonance, as far as that lies in the domain", () => {
  const poles = [{ re: -2 * Math.PI * 4, im: 2 * Math.PI * 100 }];
  assertClose(withResonances({ poles }, [200, 97, 97, 1], [95, 105]), [95, 96, 97, 98, 100, 102, 104, 105]);
});

Deno.test("the keys of the data and of the model stand for their own lines in every panel", () => {
  const chart = chartOf(onePortModel, onePortAt(1e9, 2e9));

  const allSeries = chartPanels(chart).flatMap(({ series }) => series);
  const membersOf = ({ seriesIds }) => labelsIn(allSeries.filter(({ id }) => seriesIds.includes(id)));
  assertEquals(chart.legend.slice(1, 3).map(membersOf), [["S11 data", "Data"], ["S11 model", "Model"]]);
});

Deno.test("the title of a fit counts a pair of poles as two", () => {
  assertEquals(chartOf(sharpResonance(1e9), onePortAt(1e9, 2e9)).title, "Model of order 2, against the data");
});

Deno.test("an entry that is chosen alone has its own model and its own error", () => {
  const [response, error] = chartPanels(chartOf(model, data, { entry: "S21" }));

  const { x, y } = response.series[1];
  assertAlmostEquals(y[x.indexOf(1e9)], 20 * Math.log10(3 / 16 / Math.SQRT2), 1e-9);
  assertAlmostEquals(error.series[0].y[0], -40, 1e-9);
});

Deno.test("a model is drawn at each point of the data, and finely between them", () => {
  const [, { x }] = firstPanel(chartOf(onePortModel, onePortAt(1e9, 1.2345e9, 1.9e9))).series;

  const widestStep = Math.max(...x.slice(1).map((frequency, point) => frequency - x[point]));
  assert(x.includes(1.2345e9));
  assert(widestStep < 1e7);
});

/** The model has its band from 100 MHz to 2 GHz. */
const LOGARITHMIC_AXES = [
  ["the data", 1e9, [1e5, 1e6, 1e7, 1e10], [1e3, 1e12]],
  ["the data above DC", 1e9, [0, 1e5, 1e6, 1e7, 1e10], [1e3, 1e12]],
  ["a real pole", 1e11, [1e5, 1e6, 1e7, 1e10], [1e3, 1e13]],
];

for (const [name, corner, sweep, domain] of LOGARITHMIC_AXES) {
  Deno.test(`a logarithmic sweep has a logarithmic axis of passivity, to two decades beyond ${name}`, () => {
    const poles = [{ re: -2 * Math.PI * corner, im: 0 }];

    const { x } = chartPanels(chartOf(modelOf({ ...lowPassRational(1), poles }), onePortAt(...sweep)))[2];

    assertEquals(x.scale, "log");
    assertClose(x.range.domain.map(Math.log10), domain.map(Math.log10));
  });
}

Deno.test("the data's singular value is that of its S on the model's reference", () => {
  // On 50 Ω, a load of 150 Ω reflects a half.
  const [, , passivity] = chartPanels(chartOf(onePortModel, fixed("Z", [150], 75, [1e9, 2e9])));
  assertClose(passivity.series[0].y, [0.5, 0.5]);
});

Deno.test("a slight violation far beyond the band makes the axis of passivity logarithmic", () => {
  const rising = modelOf({ ...lowPassRational(1), constant: Float64Array.of(-1.001) }, { passive: false });
  assertEquals(chartPanels(chartOf(rising, onePortAt(1e9, 2e9)))[2].x.scale, "log");
});

Deno.test("on a logarithmic axis, the model's singular value has no coarse step, and the data has no DC", () => {
  const [, , { series }] = chartPanels(chartOf(onePortModel, onePortAt(0, 1e5, 1.2345e6, 1e7, 1e10)));

  const [ofData, ofModel] = series.map(({ x }) => x);
  const widestRatio = Math.max(...ofModel.slice(1).map((frequency, point) => frequency / ofModel[point]));
  assert(widestRatio < 1.1);
  assert(ofModel.includes(1.2345e6));
  assertEquals([...ofData], [1e5, 1.2345e6, 1e7, 1e10]);
});
