import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { fixed, randomNetwork, real, steps } from "../support/networks.ts";
import { drawnFrame, drawnLabel, drawnTicks } from "../support/svg.ts";
import { onePort } from "./support.ts";

/** The width of a digit in the widest common font, at 12 pixels. */
const DIGIT_WIDTH = 7.6;

const labelsOf = (figure, axis) => drawnTicks(figure, axis)[0].map(({ label }) => label);
const sweepOf = (frequencies) => fixed("S", [0.3], 75, frequencies);
/** Ten points to a decade. */
const logSweep = (firstPower, count) => sweepOf(steps(firstPower, 0.1, count).map((power) => 10 ** power));
const zoomed = (network, x) =>
  renderChart(responseChart([datasetOf(network)]), createDocument(), { zoom: { response: { x } } });

const NARROWED = {
  "a domain": (network, domain) => rf.plotResponse(network, { x: { domain } }),
  "a zoom": zoomed,
};

for (const [way, narrow] of Object.entries(NARROWED)) {
  Deno.test(`${way} of 19 to 22 MHz on a logarithmic sweep has round, even ticks`, () => {
    const [ticks] = drawnTicks(narrow(logSweep(3, 61), [19e6, 22e6]), "x");
    assertEquals(ticks.map(({ value }) => value), steps(19e6, 5e5, 7));
    assertAlmostEquals(ticks[1].pixel - ticks[0].pixel, ticks[6].pixel - ticks[5].pixel, 0.2);
  });

  Deno.test(`${way} of three decades on a logarithmic sweep stays logarithmic`, () => {
    assertEquals(labelsOf(narrow(logSweep(3, 61), [1e4, 1e7]), "x"), ["10 kHz", "100 kHz", "1 MHz", "10 MHz"]);
  });

  Deno.test(`${way} from 0 Hz on a logarithmic sweep is linear`, () => {
    assertEquals(labelsOf(narrow(logSweep(3, 61), [0, 1e9]), "x")[0], "0 Hz");
  });

  Deno.test(`${way} of a few hertz at 1 GHz has labels that differ and have room`, () => {
    const figure = narrow(logSweep(3, 71), [1e9, 1e9 + 4]);
    const labels = labelsOf(figure, "x");
    assert(labels.length >= 2);
    assertEquals(new Set(labels).size, labels.length);
    assertLabelsHaveRoom(figure);
  });
}

function assertLabelsHaveRoom(figure) {
  for (const ticks of drawnTicks(figure, "x")) {
    for (const [previous, { pixel, label }] of ticks.slice(1).entries()) {
      const needed = DIGIT_WIDTH * (label.length + ticks[previous].label.length) / 2;
      assert(pixel - ticks[previous].pixel > needed, `${ticks[previous].label} touches ${label}`);
    }
  }
}

Deno.test("a logarithmic sweep of one decade has a logarithmic axis", () => {
  assertEquals(labelsOf(rf.plotResponse(logSweep(6, 11)), "x"), ["1 MHz", "2 MHz", "5 MHz", "10 MHz"]);
});

Deno.test("a linear sweep of one decade has a linear axis", () => {
  assertEquals(labelsOf(rf.plotResponse(sweepOf(steps(1e6, 1e6, 10))), "x").slice(2, 4), ["3 MHz", "4 MHz"]);
});

Deno.test("a narrow axis that the user makes logarithmic has round ticks", () => {
  const figure = rf.plotResponse(logSweep(3, 61), { x: { type: "log", domain: [19e6, 22e6] } });
  assertEquals(drawnTicks(figure, "x")[0].map(({ value }) => value), steps(19e6, 5e5, 7));
});

for (const [first, last] of [[0, 20e9], [1e7, 21e9], [2.4e9, 2.4835e9], [1e5, 9e8], [140e9, 220e9]]) {
  Deno.test(`the labels of a grid from ${first} to ${last} Hz do not touch`, () => {
    const frequencies = Float64Array.from(steps(first, (last - first) / 4, 5));
    const network = randomNetwork(1, 4, { frequencies });
    for (const width of [700, 1080]) assertLabelsHaveRoom(rf.plotGrid(network, { width }));
  });
}

for (const [least, most] of [[1, 1e9], [1e-8, 0.1], [2e6, 3e7]]) {
  Deno.test(`an axis from ${least} to ${most} writes all its numbers alike`, () => {
    const labels = labelsOf(rf.plotResponse(onePort([1, 2], real(least, most)), { quantity: "mag" }), "y");
    assert(labels.length > 2);
    for (const label of labels) assertMatch(label, /^0$|e/);
  });
}

const falling = onePort(steps(1e9, 1e9, 3), real(1, 0.5, 0.1));

Deno.test("the label of a short limit line in a corner stays inside the frame", () => {
  const label = "Stop band, at least 20 dB";
  const figure = rf.plotResponse(falling, { limitLines: [{ value: -20, to: 1.05e9, label }], y: { domain: [-20, 0] } });

  const [x, y] = drawnLabel(figure, label).place;
  const { left, bottom } = drawnFrame(figure);
  assert(x - 3.3 * label.length > left);
  assert(y + 6 < bottom);
});

Deno.test("the labels of two close limit lines stand apart, in the order of their lines", () => {
  const figure = rf.plotResponse(falling, {
    limitLines: [{ value: -9, label: "Upper" }, { value: -9.1, label: "Lower" }],
  });
  assert(drawnLabel(figure, "Lower").place[1] - drawnLabel(figure, "Upper").place[1] > 12);
});

Deno.test("markers at one place share a label", () => {
  assertEquals(drawnLabel(rf.plotResponse(falling, { markers: [2e9, 2.01e9] }), "M1 M2").isClipped, false);
});
