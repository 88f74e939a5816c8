// All the data here is simulated.
import { convert, impedance, resonances } from "../../mod.ts";
import { apparentConnection, isLoadedByPort2 } from "../../lib/analysis/part_connection.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { fixed, line, listen, steps } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";
import { behindLeads, betweenPads, seriesTuned } from "./parts.ts";

const SWEEP = logarithmic(1e5, 1e8, 31);
const part = seriesTuned(0.5, 100e-9, 1e-9);
const heard = (source, table = impedance) => listen((own) => table(source, { ...own, connection: "reflection" }));

const PARTS = { series: betweenPads(SWEEP, part, [50, 75]), shunt: behindLeads(SWEEP, part, [50, 75]) };
for (const [connection, source] of Object.entries(PARTS)) {
  for (const table of [impedance, resonances]) {
    Deno.test(`${table.name}() warns of the reflection of a part in ${connection}`, () => {
      const { codes, warnings } = heard(source, table);
      assertEquals(codes, ["doubtful-connection"]);
      assertMatch(warnings[0].message, new RegExp(`load on port 2.*connection: "${connection}"`));
    });
  }
}

Deno.test("impedance() warns of the reflection of a part that was measured one way", () => {
  const source = inSeries(SWEEP, part);
  const values = source.values.map((value, index) => index % 4 < 2 ? value : 0);
  assertMatch(heard({ ...source, values }).warnings[0].message, /part in series/);
});

Deno.test("impedance() does not doubt the reflection of a line, or of two separate opens", () => {
  const opens = sampled(SWEEP, () => [polar(0.99, -2), polar(1e-4, 80), polar(1e-4, 80), polar(0.98, -3)]);
  assertEquals(heard(opens).codes, []);
  assertEquals(heard(line(SWEEP, 75, 1e-9)).codes, []);
});

Deno.test("impedance() does not doubt the reflection between two kinds of mode", () => {
  assertEquals(heard({ ...inSeries(SWEEP, part), modes: ["D1,2", "C1,2"] }).codes, []);
});

/** A two-port whose normalized B is `ratios[point]` times as large as its normalized C. */
function withRatios(ratios) {
  const entriesAt = (point) => [[1, 0], polar(50 * 0.01 * ratios[point], 80), polar(0.01 / 50, 60), [1, 0]];
  return convert(sampled(steps(0, 1, ratios.length), entriesAt, { parameter: "ABCD" }), "S");
}

Deno.test("a connection is apparent where it disturbs the line 100 times more than the other", () => {
  const found = [105, 95, 1 / 95, 1 / 105].map((ratio) => apparentConnection(withRatios([ratio])));
  assertEquals(found, ["series", undefined, undefined, "shunt"]);
});

Deno.test("a connection is apparent only at over half of the points", () => {
  assertEquals(apparentConnection(withRatios([1, 200, 200])), "series");
  assertEquals(apparentConnection(withRatios([1, 200, 200, 1])), undefined);
});

/** Of 20 points, the last `count` pass this power to port 2. */
function isLoaded({ reflected, passed, count = 20 }) {
  return isLoadedByPort2(sampled(steps(1, 1, 20), (frequency) => {
    const s21 = polar(frequency > 20 - count ? Math.sqrt(passed) : 0, 30);
    return [polar(Math.sqrt(reflected), -70), [0.5, 0.1], s21, [0.1, 0.2]];
  }));
}

for (const reflected of [0.8, 1.2]) {
  Deno.test(`port 2 loads a part from a tenth of the net power at port 1, where |S11|² is ${reflected}`, () => {
    assertEquals([0.019, 0.021].map((passed) => isLoaded({ reflected, passed })), [false, true]);
  });
}

Deno.test("port 2 loads a part only at over a tenth of the points", () => {
  assertEquals([2, 3].map((count) => isLoaded({ reflected: 0.5, passed: 0.4, count })), [false, true]);
});

Deno.test("impedance() does not doubt the reflection of a three-port", () => {
  assertEquals(heard(fixed("S", [0.4, 0.6, 0.6, 0.4, 0.1, 0.2, 0.3, 0.1, 0.2])).codes, []);
});

Deno.test("impedance() knows a part in shunt, in power waves on complex references", () => {
  const portImpedances = Float64Array.from(SWEEP.flatMap(() => [40, 35, 70, 48]));
  const source = convert({ ...PARTS.shunt, portImpedances, waves: "power" }, "S");
  for (const connection of ["reflection", "series"]) {
    const { warnings } = listen((options) => impedance(source, { ...options, connection }));
    assertMatch(warnings[0].message, /part in shunt/);
  }
});
