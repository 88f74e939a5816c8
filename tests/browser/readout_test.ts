// What the cursor of a live figure reads. This needs no browser.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { read } from "../../lib/browser/live/move_cursor.ts";
import { matrixChart } from "../../lib/plot/charts/matrix.ts";
import { polarChart } from "../../lib/plot/charts/polar.ts";
import { smithChart } from "../../lib/plot/charts/smith.ts";
import { panelsIn } from "../../lib/plot/parts.ts";
import { assertEquals } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { polar } from "../support/phasors.ts";
import { side } from "./panels.ts";

const PLANE = side([-1, 1], [0, 400]);
const TWO_BANDS = { type: "band", domain: [1, 2], range: [0, 400] };

/** The reading on the first panel of a chart, both of whose sides have this scale. */
function readingAt(chart, scale, trace, point) {
  const [panel] = panelsIn(chart.body);
  return read({ panelId: panel.id, trace, point }, [{ panel, x: scale, y: scale }]);
}

const valuesOf = ({ rows }) => rows.map(({ value }) => value);

for (const [degrees, text] of [[30, "30°"], [110, "110°"], [-160, "−160°"], [-75, "−75°"]]) {
  Deno.test(`the cursor of a polar chart reads the size of a point, and its angle of ${text}`, () => {
    const network = sampled([1e9, 2e9], (frequency) => [frequency === 2e9 ? polar(0.6, degrees) : [0.1, 0.2]]);

    const reading = readingAt(polarChart([datasetOf(network)], {}), PLANE, 0, 1);

    assertEquals(reading.heading, "2 GHz");
    assertEquals(valuesOf(reading), [`0.6 ∠ ${text}`]);
  });
}

// Γ = (Z − 25) / (Z + 25) = 0.4 + j0.2 for Z = 50 + j25, whose admittance is (16 − j8) mS.
const SMITH_READINGS = {
  impedance: "0.44721 ∠ 26.565°, Z = 50 + j25 Ω",
  admittance: "0.44721 ∠ 26.565°, Z = 50 + j25 Ω, Y = 16 − j8 mS",
};

for (const [chart, text] of Object.entries(SMITH_READINGS)) {
  Deno.test(`the cursor of an ${chart} chart reads a load on the reference of its own port`, () => {
    const network = sampled([1e9], () => [[0.1, 0], [0, 0], [0, 0], [0.4, 0.2]], { references: [75, 25] });

    const reading = readingAt(smithChart([datasetOf(network)], { entry: "S22", chart }), PLANE, 0, 0);

    assertEquals(valuesOf(reading), [text]);
  });
}

Deno.test("the cursor of a heat map reads the entry in its row and column", () => {
  const network = sampled([1e9], () => [[0.1, 0], [0.05, 0.12], [3, -4], [0.2, 0]]);

  const reading = readingAt(matrixChart([datasetOf(network)], { parameter: "S" }), TWO_BANDS, 1, 0);

  assertEquals(reading.heading, "Row 2, column 1");
  assertEquals(valuesOf(reading), ["3 − j4", "5, or 13.979 dB"]);
  assertEquals(reading.anchor, { x: 100, y: 300 });
});
