import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { failingStretches } from "../../lib/analysis/margins.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { drawnFrame, drawnLabel } from "../support/svg.ts";
import { wordsOf } from "./support.ts";

const rows = [-21, -1, -5, -1, -31].map((db, point) => `${point + 1} -14 35 ${db} ${-36 * point} -40 70 -6 -110`);
const filter = rf.toNetwork(rf.parseTouchstone(`# GHz S DB R 75\n${rows.join("\n")}\n`));
const loss = { entry: "S21", bound: "lower", value: -3, from: 2e9, to: 4e9, label: "Loss" };
const GLOW = /stroke-width="9"/;

const svgOf = (line, options = {}) => rf.plotResponse(filter, { limitLines: [line], ...options }).svg;

function svgInView(view) {
  const chart = responseChart([datasetOf(filter)], { entry: ["S21", "S11"], limitLines: [loss] });
  return renderChart(chart, createDocument(), view).svg;
}

Deno.test("a failing stretch runs from crossing to crossing, and stops at the edge of the band", () => {
  const curve = { frequencies: Float64Array.of(1, 2, 3, 4, 5), values: Float64Array.of(0, 4, 0, 0, 8) };
  const { frequencies, values } = failingStretches(curve, { bound: "upper", value: 1, to: 4.5 });
  assertEquals([...frequencies], [1.25, 2, 2.75, 2.75, 4.125, 4.5, 4.5]);
  assertEquals([...values], [1, 4, 1, NaN, 1, 4, NaN]);
});

Deno.test("plotResponse() marks a trace that fails", () => {
  assertMatch(svgOf(loss), GLOW);
});

Deno.test("plotResponse() does not hold other entries to a line", () => {
  assertNotMatch(svgOf({ ...loss, value: -5.5 }, { entry: ["S21", "S11", "S12"] }), GLOW);
});

Deno.test("plotResponse() draws a line only with its entry and its quantity", () => {
  assertMatch(svgOf(loss, { entry: "s2_1" }), /Loss/);
  assertNotMatch(svgOf(loss, { entry: "S11" }), /Loss|Limit/);
  assertNotMatch(svgOf(loss, { quantity: "deg" }), /Loss|Limit/);
});

Deno.test("plotResponse() draws a line with no entry and no bound on any quantity, and marks nothing", () => {
  const svg = svgOf({ value: -3, label: "Loss" }, { quantity: "deg" });
  assertMatch(svg, /Loss/);
  assertNotMatch(svg, GLOW);
});

Deno.test("plotResponse() says that a line fails where the sweep does not cover it", () => {
  assertMatch(svgOf({ ...loss, value: -50, to: 9e9 }), /fails for S21: data is missing/);
});

Deno.test("a zoom between two points keeps the mark of a failing stretch", () => {
  assertMatch(svgInView({ zoom: { response: { x: [2.6e9, 2.9e9] } } }), GLOW);
});

Deno.test("hiding an entry hides its line and its marks", () => {
  const svg = svgInView({ hidden: new Set(["0-0"]) });
  assertNotMatch(svg, GLOW);
  assertNotMatch(svg, /Loss/);
});

/** The pixel of a level in a figure's frame. Pixels count downwards. */
function pixelOfLevel(figure, level) {
  const { top, bottom, y: [low, high] } = drawnFrame(figure);
  return bottom + (top - bottom) * (level - low) / (high - low);
}

// Each line lies beyond the data, at an end of the axis.
for (const [bound, value, label, side] of [["upper", 3, "L: S21 ≤ 3 dB", -1], ["lower", -45, "L: S21 ≥ -45 dB", 1]]) {
  Deno.test(`the hatching and the label of the ${bound} limit are on its forbidden side`, () => {
    const figure = rf.plotResponse(filter, { limitLines: [{ entry: "S21", bound, value, label: "L" }] });
    const line = pixelOfLevel(figure, value);
    const [, tip] = figure.svg.match(/"forbidden side".*?L[\d.]+,([\d.]+)/s);
    assertAlmostEquals(Number(tip), line + 6 * side, 1);
    assertAlmostEquals(drawnLabel(figure, label).place[1], line + 16 * side, 1);
  });
}

Deno.test("the label of a short limit leaves out its rule, and then its entry", () => {
  assertMatch(svgOf(loss), />Loss: S21 ≥ -3 dB</);
  assertMatch(svgOf({ ...loss, to: 2.5e9 }), />Loss: S21</);
  assertMatch(svgOf({ ...loss, to: 2.2e9 }), />Loss</);
});

Deno.test("a line with no bound has no hatching, and only its own label", () => {
  const figure = rf.plotResponse(filter, { limitLines: [{ value: -3, label: "Loss" }] });
  assertNotMatch(figure.svg, /forbidden side/);
  assert(drawnLabel(figure, "Loss"));
});

Deno.test("the frequencies at which traces fail are shaded once, from crossing to crossing", () => {
  const figure = rf.plotResponse([filter, filter], { limitLines: [loss] });
  const [, shades] = figure.svg.match(/"fails a limit"[^>]*>(.*?)<\/g>/s);
  assertEquals(shades.match(/<rect/g).length, 1);
  const [start, width] = ["x", "width"].map((name) => Number(shades.match(` ${name}="(.*?)"`)[1]));
  // S21 is below −3 dB from 2.5 to 3.5 GHz, of an axis from 1 to 5 GHz.
  const { left, right } = drawnFrame(figure);
  assertAlmostEquals((start - left) / (right - left), 1.5 / 4, 0.005);
  assertAlmostEquals(width / (right - left), 1 / 4, 0.01);
});

const vswr = { entry: "S11", quantity: "vswr", bound: "upper", value: 2 };
const CHOICES = {
  "the entries of the lines": [[loss, { ...loss, entry: "s22" }], {}, "S21 S22"],
  "the quantity that has most lines": [[vswr, loss, loss], {}, "S21"],
  "the entries of the lines of a given quantity": [[loss, vswr], { quantity: "vswr" }, "S11"],
  "no entry that the source lacks": [[loss, { ...loss, entry: "S31" }], {}, "S21"],
  "all entries if a line names none": [[loss, { value: -3 }], {}, "S11 S12 S21 S22"],
};

for (const [name, [limitLines, options, entries]] of Object.entries(CHOICES)) {
  Deno.test(`plotResponse() with no entry draws ${name}`, () => {
    assertMatch(wordsOf(rf.plotResponse(filter, { limitLines, ...options })), new RegExp(`[a-zR] ${entries} Limit`));
  });
}
