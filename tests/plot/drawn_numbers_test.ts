import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose, steps } from "../support/networks.ts";
import { minus, over, plus, polar } from "../support/phasors.ts";
import { drawnSmithChart, drawnTraces } from "../support/svg.ts";

/** A figure rounds to a tenth of a pixel, which is less than this share of its largest value. */
const RESOLUTION = 2e-3;

const POINTS = steps(0, 1, 9);
const FREQUENCIES = POINTS.map((point) => 1e9 + 1e8 * point);

/** The magnitude and the unwrapped phase of each entry at a point. No two are alike. */
const ENTRIES = {
  S11: (point) => [0.2 + 0.05 * point, 40 - 25 * point],
  S12: (point) => [0.05 + 0.01 * point, -20 - 35 * point],
  S21: (point) => [3 - 0.2 * point, 150 - 72 * point],
  S22: (point) => [0.7 - 0.04 * point, -100 - 15 * point],
};

const valuesOf = (entry) => POINTS.map((point) => polar(...ENTRIES[entry](point)));
const amplifier = rf.createNetwork({
  parameter: "S",
  frequencies: FREQUENCIES,
  values: POINTS.flatMap((point) => Object.values(ENTRIES).flatMap((entry) => polar(...entry(point)))),
  references: [50, 75],
});

const QUANTITIES = {
  db: (magnitude) => 20 * Math.log10(magnitude),
  mag: (magnitude) => magnitude,
  deg: (_, degrees) => degrees - 360 * Math.round(degrees / 360),
  unwrapped: (_, degrees) => degrees,
  re: (magnitude, degrees) => polar(magnitude, degrees)[0],
  im: (magnitude, degrees) => polar(magnitude, degrees)[1],
};

for (const [quantity, expected] of Object.entries(QUANTITIES)) {
  Deno.test(`plotResponse() draws the quantity ${quantity} of each entry`, () => {
    for (const [entry, polarAt] of Object.entries(ENTRIES)) {
      const [{ y }] = drawnTraces(rf.plotResponse(amplifier, { entry, quantity }));
      assertClose(y, POINTS.map((point) => expected(...polarAt(point))), RESOLUTION, entry);
    }
  });
}

Deno.test("plotResponse() draws each point at its frequency", () => {
  const [{ x }] = drawnTraces(rf.plotResponse(amplifier, { entry: "S21" }));
  assertClose(x, FREQUENCIES, RESOLUTION);
});

Deno.test("plotResponse() draws the VSWR of the port that is named", () => {
  const [{ y }] = drawnTraces(rf.plotResponse(amplifier, { entry: "S22", quantity: "vswr" }));
  const magnitudes = POINTS.map((point) => ENTRIES.S22(point)[0]);
  assertClose(y, magnitudes.map((gamma) => (1 + gamma) / (1 - gamma)), RESOLUTION);
});

Deno.test("plotResponse() draws a delay of 2 ns for a phase that falls by 72° in 100 MHz", () => {
  const [{ y }] = drawnTraces(rf.plotResponse(amplifier, { entry: "S21", quantity: "delay" }));
  assertClose(y, POINTS.map(() => 2e-9), RESOLUTION);
});

const ONE = [1, 0];

/** The normalized impedance or admittance that a reflection stands for. */
const CHARTS = {
  impedance: (gamma) => over(plus(ONE, gamma), minus(ONE, gamma)),
  admittance: (gamma) => over(minus(ONE, gamma), plus(ONE, gamma)),
};

for (const [chart, meaningOf] of Object.entries(CHARTS)) {
  const draw = () => drawnSmithChart(rf.plotSmith(amplifier, { chart }));

  Deno.test(`the Smith chart of ${chart} draws each reflection at its own value`, () => {
    assertClose(draw().traces.flat(2), ["S11", "S22"].flatMap(valuesOf).flat(), RESOLUTION);
  });

  Deno.test(`each curve of the ${chart} grid has a constant real or imaginary part of ${chart}`, () => {
    const { grid } = draw();
    assert(grid.length > 10);
    for (const curve of grid) {
      // Towards infinity, a tenth of a pixel is a large change.
      const values = curve.map(meaningOf).filter(([re, im]) => Math.hypot(re, im) < 8);
      const isConstant = (part) => values.every((value) => Math.abs(value[part] - values[0][part]) < 0.03);
      assert(isConstant(0) || isConstant(1), `The curve from ${curve[0]} is no line of the ${chart} grid`);
    }
  });

  Deno.test(`each number on the axis of the ${chart} grid stands at that ${chart}`, () => {
    const labels = draw().labels.filter(({ text }) => /^[\d.]+$/.test(text));
    assertEquals(labels.length, 6);
    for (const { text, place } of labels) assertAlmostEquals(meaningOf(place)[0], Number(text), 0.02);
  });

  Deno.test(`each number on the rim of the ${chart} grid stands at that imaginary ${chart}`, () => {
    const labels = draw().labels.filter(({ text }) => text.includes("j"));
    assertEquals(labels.length, 10);
    for (const { text, place } of labels) {
      const onRim = place.map((part) => part / Math.hypot(...place));
      assertAlmostEquals(meaningOf(onRim)[1], Number(text.replace("−", "-").replace("j", "")), 0.02);
    }
  });
}
