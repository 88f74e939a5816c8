import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { column, line, listen, steps } from "../support/networks.ts";
import { over, times } from "../support/phasors.ts";
import { delayed, logarithmic, noisy, onePort, sumOf } from "./signals.ts";

const FROM_DC = steps(0, 1e7, 2001);
const ROUND_TRIP = 2e-9;

/** The time response of a one-port, with its warnings, and a way to read a column at a time. */
function transform(frequencies, response, options = {}) {
  const heard = listen((own) => rf.timeDomain(onePort(frequencies, response), { ...own, ...options }));
  const time = column(heard.result, "time");
  const at = (name, seconds) => column(heard.result, name)[time.findIndex((t) => t >= seconds)];
  return { ...heard, at };
}

/** A capacitor in series between two 1 ns lines reflects 1 / (1 + jωτ), with τ = 2RC, and passes the rest. */
function dcBlock(farads) {
  const tau = 2 * 50 * farads;
  const pole = (f) => over(delayed(1, ROUND_TRIP)(f), [1, 2 * Math.PI * f * tau]);
  return {
    reflection: pole,
    transmission: (f) => times(pole(f), [0, 2 * Math.PI * f * tau]),
    charge: (seconds) => 1 - Math.exp(-(seconds - ROUND_TRIP) / tau),
  };
}

for (const window of ["hamming", "hann", "blackman", "rectangular"]) {
  Deno.test(`the TDR of a 100 nF DC block with its DC point is 50 Ω, then 50.5 Ω, in the ${window} window`, () => {
    const { at, codes } = transform(FROM_DC, dcBlock(100e-9).reflection, { window });

    assertAlmostEquals(at("impedance", 1e-9), 50, 0.01);
    assertAlmostEquals(at("impedance", 50e-9), 50.48, 0.01);
    assertEquals(codes, []);
  });
}

const SWEEPS = {
  "from DC": FROM_DC,
  "from one step above DC": FROM_DC.slice(1),
  "of 41 points": FROM_DC.slice(0, 41),
  "that is logarithmic above its DC point": [0, ...logarithmic(1e4, 2e10, 1001)],
  "that is logarithmic, with no DC point": logarithmic(1e4, 2e10, 1001),
};

for (const [name, frequencies] of Object.entries(SWEEPS)) {
  Deno.test(`the step of a DC block of any size follows its charge, on a sweep ${name}`, () => {
    for (const farads of [100e-9, 10e-9, 3e-9, 1e-9]) {
      const { reflection, charge } = dcBlock(farads);

      const { at, codes } = transform(frequencies, reflection);

      assertAlmostEquals(at("step", 20e-9), charge(20e-9), 0.004, `${farads} F`);
      assertAlmostEquals(at("step", 80e-9), charge(80e-9), 0.004, `${farads} F`);
      assertEquals(codes, []);
    }
  });
}

Deno.test("the step through a DC block starts at 1 and droops", () => {
  const { transmission, charge } = dcBlock(2e-9);

  const { at } = transform(FROM_DC, transmission);

  assertAlmostEquals(at("step", 1e-9), 0, 0.002);
  assertAlmostEquals(at("step", 60e-9), 1 - charge(60e-9), 0.002);
});

Deno.test("the steep phase at a DC block's corner does not spoil a logarithmic sweep from 100 Hz", () => {
  const { at } = transform(logarithmic(100, 6e9, 401), dcBlock(100e-6).transmission);

  assertAlmostEquals(at("step", 10e-9), 1, 0.002);
  assertAlmostEquals(at("step", 100e-9), 1, 0.002);
});

Deno.test("a DC point does not bend the spline through a sweep that is off the harmonic grid", () => {
  const { reflection, charge } = dcBlock(100e-9);

  const { at } = transform([0, ...steps(3e6, 1e7, 2001)], reflection);

  assertAlmostEquals(at("step", 50e-9), charge(50e-9), 0.002);
});

Deno.test("an echo keeps its height beside a DC block, in noise", () => {
  const { reflection, charge } = dcBlock(100e-9);

  const { at, codes } = transform(FROM_DC, noisy(sumOf(reflection, delayed(-0.2, 7e-9)), 0.001));

  assertAlmostEquals(at("step", 10e-9), charge(10e-9) - 0.2, 0.005);
  assertEquals(codes, []);
});

Deno.test("a DC point that disagrees with the sweep does not tilt the step", () => {
  const { at } = transform(FROM_DC, (f) => f === 0 ? [1.088, 0] : delayed(0.9, 1e-9)(f));

  assertAlmostEquals(at("step", 80e-9), 0.9, 0.001);
});

Deno.test("timeDomain() warns of a slow tail that cannot be fitted", () => {
  const { codes, warnings } = transform(steps(3e5, 1e7, 2001), dcBlock(10e-9).reflection);

  assertEquals(codes, ["coarse-sweep"]);
  assertMatch(warnings[0].message, /S11 has not settled/);
});

Deno.test("timeDomain() warns of an echo that wraps to before time zero", () => {
  const { codes, warnings } = transform(FROM_DC, sumOf(delayed(0.5, 4e-9), delayed(-0.05, 97e-9)));

  assertEquals(codes, ["coarse-sweep"]);
  assertMatch(warnings[0].message, /S11 responds before time zero, at -3 ns.*aliased/);
});

Deno.test("timeDomain() warns of a wrapped echo however weak it is, if it is the main one", () => {
  assertEquals(transform(FROM_DC, delayed(0.001, 96e-9)).codes, ["coarse-sweep"]);
});

Deno.test("timeDomain() does not warn of an echo at time zero, or late in the period, in any window", () => {
  for (const window of ["hamming", "hann", "blackman", "rectangular"]) {
    const { at, codes } = transform(FROM_DC, sumOf(delayed(0.6, 0), delayed(0.3, 90e-9)), { window });

    assertAlmostEquals(at("step", 92e-9), 0.9, 0.002);
    assertEquals(codes, []);
  }
});

Deno.test("timeDomain() does not warn of noise alone", () => {
  for (const seed of steps(1, 1, 10)) {
    assertEquals(transform(steps(2e7, 2e7, 400), noisy(delayed(0, 0), 0.005, seed)).codes, []);
  }
});

Deno.test("timeDomain() of a band far from DC says how much was predicted, and that the impulse is an estimate", () => {
  const echoes = noisy(sumOf(delayed(0.1, 30e-9), delayed(0.3, 80e-9)), 0.002);

  const { codes, warnings } = transform(steps(2.4e9, 5e5, 201), echoes);

  assertEquals(codes, ["dc-gap"]);
  assertMatch(warnings[0].message, /96 % of the band from DC to 2.5 GHz was predicted.*impulse.*estimates/);
});

Deno.test("a DC point does not hide the gap between it and a band far above", () => {
  const { codes, warnings } = transform([0, ...steps(2.4e9, 1e6, 101)], delayed(0.3, 8e-9));

  assertEquals(codes, ["dc-gap"]);
  assertMatch(warnings[0].message, /no points between DC and 2.4 GHz, so 96 %/);
});

Deno.test("the share that was predicted is never rounded up to 100 %", () => {
  const { warnings } = transform(steps(9.99e8, 1e5, 11), delayed(0.3, 8e-9));

  assertMatch(warnings[0].message, /99.9 %/);
});

Deno.test("plotTimeDomain() of several sources says which one a warning is about", () => {
  const sources = { short: line(FROM_DC, 50, 1e-9), long: line(FROM_DC, 50, 97e-9) };

  const { warnings } = listen((options) => rf.plotTimeDomain(sources, { ...options, entry: "S21" }));

  assertEquals(warnings.map(({ file }) => file), ["long"]);
  assert(warnings[0].message.includes("aliased"));
});

Deno.test("timeDomain() warns of a gap of only two steps if it is half of the band", () => {
  const { codes, warnings } = transform([2e9, 3e9, 4e9], delayed(0.3, 0.1e-9));

  assertEquals(codes, ["dc-gap"]);
  assertMatch(warnings[0].message, /50 % of the band/);
});
