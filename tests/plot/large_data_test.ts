import * as rf from "../../mod.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { plainAxis } from "../../lib/plot/axes.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { assertClose, quiet, randomNetwork, real, steps } from "../support/networks.ts";
import { seeded } from "../support/random.ts";
import { drawnTraces } from "../support/svg.ts";
import { seriesOf } from "./charts.ts";
import { THEME } from "./drawing.ts";
import { FIGURES, firstPathPixels, FRAME, onePort, wordsOf } from "./support.ts";

const MOST_BYTES = 300_000;

/** A two-port of 100,001 noisy points. At one of them, S11 is −80 dB. */
function longSweep() {
  const random = seeded(1);
  const points = 100_001;
  const values = new Float64Array(8 * points).map(() => 0.2 + 0.2 * random());
  values.set([1e-4, 0], 8 * 54_321);
  return rf.createNetwork({ parameter: "S", frequencies: steps(1e5, 1e5, points), values });
}

/** A 32-port whose strongest path from port 1 leads to port 17. */
function manyPorts() {
  const ports = 32;
  const network = randomNetwork(1, ports, { references: 50 });
  for (const point of network.frequencies.keys()) {
    const row = ports * point + 16;
    network.values[2 * ports * row] = 0.9;
  }
  return network;
}

for (const [description, make] of [["100,001 points", longSweep], ["32 ports", manyPorts]]) {
  Deno.test(`every figure of ${description} stays under 300 kB`, () => {
    const network = make();
    for (const name of FIGURES) assert(rf[name](network, quiet).svg.length < MOST_BYTES, name);
  });
}

Deno.test("plotResponse() keeps the depth of a notch of one point when it thins a trace", () => {
  const figure = rf.plotResponse(longSweep(), { entry: "S11", y: { domain: [-100, 0] }, height: FRAME.figureHeight });
  const depths = firstPathPixels(figure).map(([, y]) => y);
  assertEquals(Math.max(...depths), FRAME.top + 0.8 * FRAME.height);
});

Deno.test("plotResponse() shows the strongest entries of a 32-port, and says so", () => {
  assertMatch(wordsOf(rf.plotResponse(manyPorts())), /S17_1.*Showing 6 of 1024 entries/);
});

Deno.test("plotGrid() shows the first four ports of a 32-port, and says so", () => {
  assertStringIncludes(wordsOf(rf.plotGrid(manyPorts())), "Showing the first 4 ports");
});

Deno.test("plotResponse() draws each of 150 files as a line of its own", () => {
  const levels = steps(0.1, 0.005, 150).map((level) => [level, level / 2]);
  const networks = levels.map((pair) => onePort([1e9, 2e9], real(...pair)));

  const traces = drawnTraces(rf.plotResponse(networks, { quantity: "mag" }));

  assertEquals(traces.length, 150);
  assertClose(traces.flatMap(({ y }) => y), levels.flat(), 2e-3);
});

Deno.test("plotResponse() keeps the colour of each entry in a batch of 150 files", () => {
  const networks = steps(1, 1, 150).map((seed) => randomNetwork(seed, 2));

  const { svg } = rf.plotResponse(networks, { entry: ["S11", "S21"] });

  const colours = [...svg.matchAll(/<path [^>]*>/g)].filter(([path]) => /d="M[^"]*L[^"]*L/.test(path))
    .map(([path]) => /stroke="(.*?)"/.exec(path)[1]);
  assertEquals(colours, networks.flatMap(() => ["#0072b2", "#d55e00"]));
});

// A figure may draw 14,000 points, which are shared among its panels and their lines.
const POINTS = 4000;
const fixedAxis = (low, high) => plainAxis("", { rule: "fixed", domain: [low, high] });

/** A line that zigzags from each point to the next, so that every stretch of it has two extremes. */
function zigzag(label) {
  const x = steps(0, 1, POINTS);
  return seriesOf(label, x, x.map((point) => point % 2));
}

function panelOf(labels, width = 1400) {
  const axes = { x: fixedAxis(0, POINTS), y: fixedAxis(-1, 2) };
  return { kind: "lines", id: labels.join(""), width, height: 200, ...axes, series: labels.map(zigzag) };
}

/** The number of points in each line that is drawn. */
function drawnCounts(panels, view = {}) {
  const chart = { title: "", legend: [], notes: [], theme: THEME, width: 1400, bodyHeight: 200, body: panels };
  const { svg } = renderChart(chart, createDocument(), view);
  const counts = [...svg.matchAll(/ d="([^"]*)"/g)].map(([, path]) => path.split("L").length);
  return counts.filter((count) => count > 100);
}

/** A line draws two thirds of its share, since a third is kept for gaps. */
function assertShares(counts, shares) {
  assertClose(counts, shares.map((share) => share * 2 / 3), 0.01);
}

Deno.test("each panel gets an equal share of the points, which its lines share equally", () => {
  const counts = drawnCounts([panelOf(["a", "b"]), panelOf(["c", "d", "e", "f"])]);
  assertShares(counts, [3500, 3500, 1750, 1750, 1750, 1750]);
});

Deno.test("a hidden line leaves its share of the points to the others", () => {
  const counts = drawnCounts([panelOf(["a", "b", "c", "d", "e"])], { hidden: ["b"] });
  assertShares(counts, [3500, 3500, 3500, 3500]);
});

Deno.test("the share of a line is at most four points for each pixel of its panel's width", () => {
  assertShares(drawnCounts([panelOf(["a"], 450)]), [1800]);
});
