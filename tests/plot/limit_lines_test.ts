import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { failingStretches } from "../../lib/analysis/margins.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";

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
  assertNotMatch(svgOf({ ...loss, value: -5.5 }), GLOW);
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
