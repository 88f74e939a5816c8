// All the data here is simulated.
import { pl, resonances, toFrame } from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { logarithmic, sampled } from "../support/circuits.ts";
import { column, steps } from "../support/networks.ts";
import { plus, polar } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";
import { betweenPads, inverse, omega, onePort, parallelTuned, seriesTuned, tunedFrequency } from "./parts.ts";

const COARSE = logarithmic(1e6, 3e9, 12);
const FINE = steps(200e6, 0.1e6, 1001);
const TUNED = tunedFrequency(12e-9, 33e-12);
const SERIES = seriesTuned(0.7, 12e-9, 33e-12);

function assertOneResonance(table, expected, tolerance = 1e-8) {
  assertEquals(column(table, "kind"), [expected.kind]);
  const [{ frequency, ohms }] = table.toRecords();
  assertAlmostEquals(frequency / expected.frequency, 1, tolerance);
  assertAlmostEquals(ohms / expected.ohms, 1, tolerance);
}

function withNoise(impedanceAt, ohms) {
  const random = seeded(7);
  return (frequency) => plus(impedanceAt(frequency), [0, ohms * (random() + random() + random() - 1.5)]);
}

Deno.test("resonances() finds a series resonance between two far points", () => {
  assertOneResonance(resonances(onePort(COARSE, SERIES, 75)), { kind: "series", frequency: TUNED, ohms: 0.7 });
});

Deno.test("resonances() finds the top of a sharp parallel resonance between two points", () => {
  const tank = betweenPads(COARSE, parallelTuned(20e3, 12e-9, 33e-12), [30, 75]);
  assertOneResonance(resonances(tank, { connection: "series" }), { kind: "parallel", frequency: TUNED, ohms: 20e3 });
});

Deno.test("resonances() finds L/(RC) at the self-resonance of a coil", () => {
  const coil = (frequency) => inverse(plus(inverse([0.5, omega(frequency) * 1e-7]), [0, omega(frequency) * 1e-12]));
  const expected = { kind: "parallel", frequency: tunedFrequency(1e-7, 1e-12), ohms: 1e-7 / (0.5 * 1e-12) };
  assertOneResonance(resonances(onePort(COARSE, coil)), expected, 1e-4);
});

Deno.test("resonances() finds each quarter wave of a shorted line on a coarse sweep", () => {
  const stub = sampled(steps(30e6, 110e6, 40), (frequency) => [polar(0.95, 180 - 720 * frequency * 1e-9)]);
  const rows = resonances(stub).toRecords();
  assertEquals(rows.length, 17);
  rows.forEach(({ frequency, kind }, index) => {
    assertAlmostEquals(frequency, 250e6 * (index + 1), 15e6);
    assertEquals(kind, index % 2 === 0 ? "parallel" : "series");
  });
});

Deno.test("resonances() counts a resonance that is on a repeated point once", () => {
  const network = onePort([0, 1e6, 2e6, 2e6, 3e6], (frequency) => [5, frequency / 1e6 - 2]);
  assertOneResonance(resonances(network), { kind: "series", frequency: 2e6, ohms: 5 });
});

Deno.test("resonances() passes over a NaN", () => {
  const network = onePort(COARSE, (frequency) => frequency === COARSE[8] ? [NaN, NaN] : SERIES(frequency));
  assertOneResonance(resonances(network), { kind: "series", frequency: TUNED, ohms: 0.7 });
});

for (const noise of [1e-4, 0.5, 5]) {
  Deno.test(`resonances() finds none in a resistor with ${noise} Ω of noise`, () => {
    assertEquals(resonances(onePort(FINE, withNoise(() => [47, 0], noise))).height, 0);
  });
}

Deno.test("resonances() finds none where the phase is random", () => {
  const random = seeded(3);
  assertEquals(resonances(onePort(FINE, () => polar(1e-3, 360 * random()))).height, 0);
});

Deno.test("resonances() finds one where noise crosses zero many times", () => {
  const network = onePort(FINE, withNoise(seriesTuned(10, 12e-9, 33e-12), 0.3));
  assertOneResonance(resonances(network), { kind: "series", frequency: TUNED, ohms: 10 }, 5e-3);
});

Deno.test("resonances() of a batch has no row for a file with none", () => {
  const labelled = (file, impedanceAt) => toFrame(onePort(COARSE, impedanceAt)).withColumns(pl.lit(file).alias("file"));
  const batch = pl.concat([labelled("resistor", () => [47, 0]), labelled("tuned", SERIES)]);
  assertEquals(column(resonances(batch), "file"), ["tuned"]);
});
