// All the data here is simulated.
import { impedance, resonances } from "../../mod.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { line, listen } from "../support/networks.ts";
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
