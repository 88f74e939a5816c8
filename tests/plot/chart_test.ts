import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { inProgram } from "../../lib/messages/phrase.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { withAdvice } from "../../lib/plot/advice.ts";
import { boundChart } from "../../lib/plot/bound_chart.ts";
import { carryOptions, restoreOptions } from "../../lib/plot/carried_options.ts";
import { gridChart } from "../../lib/plot/charts/grid.ts";
import { matrixChart } from "../../lib/plot/charts/matrix.ts";
import { normalizationChart } from "../../lib/plot/charts/normalization.ts";
import { polarChart } from "../../lib/plot/charts/polar.ts";
import { qualityChart } from "../../lib/plot/charts/quality.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { smithChart } from "../../lib/plot/charts/smith.ts";
import { timeDomainChart } from "../../lib/plot/charts/time_domain.ts";
import { group, text } from "../../lib/plot/parts.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { assertClose, fixed, quiet, steps } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { drawnTraces } from "../support/svg.ts";
import { chartPanels, seriesOf } from "./charts.ts";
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

/** A line whose x is the number of its point, and whose y rises evenly but for a notch at point 4,321. */
function notched(label, count) {
  const x = new Float64Array(count).map((_, point) => point);
  return { ...seriesOf(label, [], []), x, y: x.map((point) => point === 4321 ? -9 : 2 * point) };
}

const chartAround = (...panels) => ({ notes: [], body: [text(0, 0, "Heading"), group(0, 0, panels)] });

Deno.test("boundChart() leaves a chart of 130,000 points as it is", () => {
  const chart = chartAround({ kind: "lines", series: [notched("long", 129_000), notched("short", 1000)] });
  assert(boundChart(chart) === chart);
});

Deno.test("boundChart() thins the long series only, keeps notches and markers, and counts what is left", () => {
  const series = [notched("long", 70_000), notched("short", 10_000), notched("longer", 80_000)];
  const markers = [{ points: [{ seriesId: "longer", index: 50_001 }] }];

  const bounded = boundChart(chartAround({ kind: "heat-map" }, { kind: "lines", series, markers }));

  const { series: [long, short, longer], markers: [{ points }] } = chartPanels(bounded)[1];
  assert(short === series[1]);
  // The long ones have 60,000 points each to spend, and a third of that is kept for gaps.
  assertClose([long.x.length, longer.x.length], [40_000, 40_000], 1e-3);
  assert(long.x.every((x, point) => point === 0 || x > long.x[point - 1]));
  assertEquals([long.y[long.x.indexOf(4321)], longer.y[points[0].index]], [-9, 100_002]);
  const kept = (long.x.length + 10_000 + longer.x.length).toLocaleString("en-US");
  assertMatch(bounded.notes[0], new RegExp(`thinned to ${kept} points of 160,000 points`));
});

Deno.test("boundChart() keeps each point of a Smith chart with its frequency and its reference", () => {
  const line = notched("S11", 140_000);
  const frequencies = line.x.map((point) => point + 7);
  const reference = new Float64Array(280_000).map((_, index) => index);

  const bounded = boundChart(chartAround({ kind: "plane", series: [{ ...line, frequencies, reference }] }));

  const [thinned] = chartPanels(bounded)[0].series;
  const notch = thinned.y.indexOf(-9);
  assert(thinned.x.length < 130_000);
  assertEquals([thinned.frequencies[notch], ...thinned.reference.slice(2 * notch, 2 * notch + 2)], [4328, 8642, 8643]);
});

Deno.test("the user's marks and options draw the same after they were carried as plain data", () => {
  const { Plot } = rf;
  const rows = [{ at: 1.2e9, level: -5 }, { at: 1.5e9, level: -9 }, { at: 1.8e9, level: -12 }];
  const place = { x: "at", y: ({ level }) => level - 1 };
  const marks = [
    Plot.dot(rows, { ...place, fill: "red", r: ({ level }) => -level }),
    Plot.dot(rows, { ...place, sort: "level", reverse: true, fill: "at" }),
    [
      Plot.line(rows, { ...place, stroke: ({ level }) => level < -6 ? "red" : "blue" }),
      Plot.frame({ stroke: "green" }),
    ],
    Plot.text(rows, { ...place, text: "level", sort: "level", dy: 4 }),
    Plot.ruleX(rows, { x: "at", filter: ({ level }) => level < -6 }),
    Plot.ruleY([-7]),
    Plot.arrow(rows, { x1: "at", y1: "level", x2: 1.4e9, y2: -2 }),
    Plot.link(rows, { x1: "at", y1: "level", x2: 1.6e9, y2: -28 }),
    Plot.rectY([0], { x1: 1.1e9, x2: 1.3e9, y1: -20, y2: -15 }),
    Plot.areaY(rows, { x: "at", y1: -25, y2: "level" }),
  ];
  const options = { marks, y: { domain: [-30, 0] }, marginLeft: 99, clip: false };
  const chart = responseChart(twoPort);

  const restored = restoreOptions(structuredClone(carryOptions(options)));

  assertEquals(render(chart, { plot: restored }).svg, render(chart, { plot: options }).svg);
});

Deno.test("options and marks that a page cannot draw are not carried", () => {
  const options = { grid: true, title: "Ours", clip: { type: "Sphere" }, marks: [rf.Plot.tickX([1]), () => null] };
  assertEquals(carryOptions(options), { plain: { grid: true }, marks: [] });
});

Deno.test("boundChart() keeps the extremes of the real part, and a reference that is one number", () => {
  const { x, y, ...line } = notched("S11", 140_000);
  const series = [{ ...line, x: y, y: x, frequencies: x, reference: 75 }];

  const [thinned] = chartPanels(boundChart(chartAround({ kind: "plane", series })))[0].series;

  assertEquals([thinned.frequencies[thinned.x.indexOf(-9)], thinned.reference], [4321, 75]);
});

Deno.test("boundChart() keeps a marked point in its place, and the peak of the magnitude on the plane", () => {
  // The points lie on the two axes in turn. One between the axes has the largest magnitude, but neither largest part.
  const frequencies = new Float64Array(130_001).map((_, point) => point);
  const x = frequencies.map((point) => point % 2).with(5005, 0.6);
  const y = frequencies.map((point) => 1 - point % 2).with(5005, 0.9);
  const markers = [{ points: [{ seriesId: "S11", index: 77 }] }];

  const bounded = boundChart(chartAround({ kind: "plane", series: [{ id: "S11", x, y, frequencies }], markers }));

  const kept = chartPanels(bounded)[0].series[0].frequencies;
  assert(kept.includes(5005) && kept.includes(77));
  assertEquals(kept, kept.toSorted());
});

Deno.test("boundChart() keeps an extreme of the imaginary part that is none of the magnitude", () => {
  const frequencies = new Float64Array(130_001).map((_, point) => point);
  const x = frequencies.map((point) => point % 2).with(5005, 0.5);
  const y = new Float64Array(x.length).with(5005, -0.1);

  const bounded = boundChart(chartAround({ kind: "plane", series: [{ id: "S11", x, y, frequencies }] }));

  assert(chartPanels(bounded)[0].series[0].y.includes(-0.1));
});
