import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { inProgram } from "../../lib/messages/phrase.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { withAdvice } from "../../lib/plot/advice.ts";
import { gridChart } from "../../lib/plot/charts/grid.ts";
import { matrixChart } from "../../lib/plot/charts/matrix.ts";
import { normalizationChart } from "../../lib/plot/charts/normalization.ts";
import { polarChart } from "../../lib/plot/charts/polar.ts";
import { qualityChart } from "../../lib/plot/charts/quality.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { smithChart } from "../../lib/plot/charts/smith.ts";
import { timeDomainChart } from "../../lib/plot/charts/time_domain.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { assertClose, fixed, quiet, steps } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { drawnTraces } from "../support/svg.ts";
import { onePort, wordsOf } from "./support.ts";

const render = (chart, view = {}) => renderChart(chart, createDocument(), view);

const transistor = await rf.readNetwork(fixture("transistor.s2p"));

const FIGURES = {
  plotResponse: [responseChart, { markers: [4e9], limitLines: [{ value: -3, label: "Mask" }] }],
  plotGrid: [gridChart, {}],
  plotMatrix: [matrixChart, {}],
  plotNormalization: [normalizationChart, { parameter: "H" }],
  plotPolar: [polarChart, {}],
  plotQuality: [qualityChart, {}],
  plotSmith: [smithChart, { circles: { frequency: 4e9, stability: true, gain: [16], noise: [1] } }],
  plotTimeDomain: [timeDomainChart, {}],
};

for (const [name, [build, ownOptions]] of Object.entries(FIGURES)) {
  Deno.test(`a copy of the chart of ${name}() draws the same figure`, () => {
    // structuredClone throws on a function, such as the user's here.
    const options = { ...quiet, ...ownOptions, x: { tickFormat: (value) => `at ${value}` } };
    const copy = structuredClone(build([datasetOf(transistor, "transistor.s2p")], options));
    assertEquals(render(withAdvice(copy, inProgram), { plot: options }).svg, rf[name](transistor, options).svg);
  });
}

/** 20,001 points, 100 kHz apart from 1 GHz. The reflection is real, and is a tenth of the frequency in GHz. */
const FREQUENCIES = steps(1e9, 1e5, 20_001);
const ramp = [datasetOf(onePort(FREQUENCIES, FREQUENCIES.flatMap((frequency) => [frequency / 1e10, 0])))];
const NARROW_BAND = { zoom: { response: { x: [2e9, 2.01e9] } } };

Deno.test("a chart holds every point of a long trace", () => {
  const [panel] = responseChart(ramp).body;
  assertEquals([...panel.series[0].x], FREQUENCIES);
});

Deno.test("renderChart() draws every point of a narrow band that is zoomed in on", () => {
  const [{ y }] = drawnTraces(render(responseChart(ramp, { quantity: "re" }), NARROW_BAND));
  assertClose(y.slice(0, 101), steps(0.2, 1e-5, 101), 1e-5);
});

Deno.test("renderChart() makes new ticks for a zoom, even if the user gave ticks", () => {
  const drawing = render(responseChart(ramp), { ...NARROW_BAND, plot: { x: { ticks: [1e9, 3e9] } } });
  assertMatch(wordsOf(drawing), /2\.002 GHz 2\.004 GHz/);
});

Deno.test("renderChart() leaves out the label of a limit line that is outside the zoom", () => {
  const chart = responseChart(ramp, { limitLines: [{ value: -14, to: 1.5e9, label: "Mask" }] });
  assertMatch(wordsOf(render(chart)), /Mask/);
  assertNotMatch(wordsOf(render(chart, NARROW_BAND)), /Mask/);
});

Deno.test("renderChart() no longer thins a trace in a small part of the complex plane", () => {
  const chart = smithChart(ramp);
  const zoom = { smith: { x: [0.19, 0.21], y: [-0.01, 0.01] } };
  assertMatch(wordsOf(render(chart)), /thinned/);
  assertNotMatch(wordsOf(render(chart, { zoom })), /thinned/);
});

const twoPort = [datasetOf(fixed("S", [0.1, 0.2, 0.7, 0.4], [50, 75], [1e9, 2e9]))];

Deno.test("renderChart() leaves out the series of a legend item that is hidden", () => {
  const chart = responseChart(twoPort, { quantity: "mag" });
  const { seriesIds } = chart.legend.find(({ label }) => label === "S12");

  const traces = drawnTraces(render(chart, { hidden: seriesIds }));

  assertClose(traces.map(({ y }) => y[0]), [0.1, 0.7, 0.4], 2e-3);
});

Deno.test("renderChart() gives the frame of each panel of a grid, side by side", () => {
  const { frames } = render(gridChart(twoPort, { width: 800, height: 200 }));

  const [s11, s12, s21] = frames;
  assertEquals(frames.map(({ id }) => id), ["S11", "S12", "S21", "S22"]);
  assertEquals(s11.x.domain, [1e9, 2e9]);
  assertAlmostEquals(s12.x.range[0] - s11.x.range[0], 400, 1e-9);
  assert(Math.min(...s21.y.range) > Math.max(...s11.y.range));
});
