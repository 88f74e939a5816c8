// All the data here is simulated.
import { pl, resonances, toFrame } from "../../mod.ts";
import { resonanceColumns } from "../../lib/analysis/resonances.ts";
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

/** The resonances of these impedances, at 1, 2, 3… Hz by default. */
function resonancesIn(impedances, frequencies = steps(1, 1, impedances.length)) {
  return resonanceColumns(Float64Array.from(frequencies), Float64Array.from(impedances.flat()));
}

const withSine = (sine) => [Math.sqrt(1 - sine ** 2), sine];

Deno.test("a reactance counts from 1 % of the impedance", () => {
  const kindsFor = (sine) => resonancesIn([withSine(-0.5), withSine(sine)]).kind;
  assertEquals([kindsFor(0.009), kindsFor(0.011)], [[], ["series"]]);
});

Deno.test("a faint change of sign between two runs of one sign is no resonance", () => {
  assertEquals(resonancesIn([0.5, -0.005, 0.4].map(withSine)).kind, []);
});

Deno.test("a resonance on a point with no impedance at all has 0 Ω", () => {
  const { frequency, ohms } = resonancesIn([[0, -5], [0, 0], [0, 4]]);
  assertEquals([...frequency, ...ohms], [2, 0]);
});

Deno.test("a resonance between two points at one frequency has the geometric mean of their resistances", () => {
  const { frequency, ohms } = resonancesIn([[2, -5], [8, 4]], [7, 7]);
  assertEquals([...frequency, ...ohms], [7, 4]);
});

// X = f − 4/f is zero at 2 Hz, which is a third of the way from 1 to 8 Hz on a logarithmic scale.
const RESISTANCES = [
  { start: 1, end: 27, expected: 3, rule: "a power of the frequency" },
  { start: 0, end: 3, expected: 1, rule: "a straight line from zero" },
  { start: 3, end: 0, expected: 2, rule: "a straight line to zero" },
  { start: 0.9, end: -0.3, expected: 0.5, rule: "a straight line to a negative value" },
  { start: -0.9, end: 0.3, expected: 0.5, rule: "the size of a straight line from a negative value" },
];

for (const { start, end, expected, rule } of RESISTANCES) {
  Deno.test(`the resistance at a resonance follows ${rule}`, () => {
    assertAlmostEquals(resonancesIn([[start, -3], [end, 7.5]], [1, 8]).ohms[0], expected, 1e-12);
  });
}

/** 40 points whose X/|Z| has this size, and changes sign half way. A zigzag adds second differences of 0.04. */
function zigzag(size) {
  return steps(0, 1, 40).map((point) => withSine((point < 20 ? -size : size) + 0.01 * (-1) ** point));
}

Deno.test("a reactance counts from four times the roughness round it", () => {
  assertEquals([resonancesIn(zigzag(0.14)).kind, resonancesIn(zigzag(0.16)).kind], [[], ["series"]]);
});

/** 12 points that jump between two phases, of which the first `activeCount` are far from passive. */
function rough(sine, activeCount = 0) {
  return steps(0, 1, 12).map((point) => {
    const [resistance, reactance] = withSine(sine * (-1) ** point);
    return [point < activeCount ? -resistance : resistance, reactance];
  });
}

Deno.test("a reactance counts on a rough curve from 70 % of the impedance", () => {
  assertEquals([rough(0.69), rough(0.71)].map((curve) => resonancesIn(curve).kind.length), [0, 11]);
});

Deno.test("a rough curve has no resonance if over a tenth of its points are far from passive", () => {
  assertEquals([rough(0.8, 1), rough(0.8, 2)].map((curve) => resonancesIn(curve).kind.length), [11, 0]);
});

Deno.test("a point is far from passive if its resistance is below −0.3 of the impedance", () => {
  // These sines leave cosines of 0.28 and 0.31.
  assertEquals([rough(0.96, 2), rough(0.95, 2)].map((curve) => resonancesIn(curve).kind.length), [11, 0]);
});

Deno.test("a rough curve is taken for noise only from eight points", () => {
  assertEquals([7, 8].map((count) => resonancesIn(rough(0.5).slice(0, count)).kind.length), [6, 0]);
});

Deno.test("a reactance at DC starts no resonance", () => {
  assertEquals(resonancesIn([[1, -5], [1, 4], [1, 6]], [0, 1, 2]).kind, []);
});

Deno.test("a point with no impedance at all between two inductive ones is no resonance", () => {
  assertEquals(resonancesIn([[0, 5], [0, 0], [0, 4]]).kind, []);
});

Deno.test("a resonance is at the middle one of five faint crossings", () => {
  const { frequency } = resonancesIn([-0.5, 0.005, -0.005, 0.005, -0.005, 0.5].map(withSine));
  assertEquals([...frequency].map(Math.floor), [3]);
});

Deno.test("an open between an inductive and a capacitive point does not spoil their resonance", () => {
  // B = f − 4/f is zero at 2 Hz.
  const { frequency, ohms } = resonancesIn([inverse([0.1, -3]), [Infinity, NaN], inverse([0.1, 3])], [1, 2, 4]);
  assertAlmostEquals(frequency[0], 2, 1e-12);
  assertAlmostEquals(ohms[0], 10, 1e-12);
});

Deno.test("a short burst of noise does not hide a reactance on a curve that is smooth beyond it", () => {
  // Of the 33 points round the strongest one, 12 are rough.
  const sineAt = (point) => {
    if (point === 36) return 0.3;
    if (point < 20) return -0.2;
    return Math.abs(point - 36) <= 6 ? 0.2 + 0.05 * (-1) ** point : 0.2;
  };
  assertEquals(resonancesIn(steps(0, 1, 60).map(sineAt).map(withSine)).kind, ["series"]);
});
