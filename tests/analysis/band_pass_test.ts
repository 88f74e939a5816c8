import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { column, steps } from "../support/networks.ts";

const BAND_PASS = { mode: "band-pass" };
const WAVEGUIDE = steps(75.013e9, 1e8, 351);

function reflection(frequencies, echoes) {
  return rf.createNetwork({ parameter: "S", frequencies, values: echoPairs(frequencies, echoes) });
}

function peakOf(network, options = {}) {
  const rows = rf.timeDomain(network, { ...BAND_PASS, ...options }).toRecords();
  return rows.reduce((best, row) => row.impulse > best.impulse ? row : best);
}

function warningsOf(network, options) {
  const warnings = [];
  rf.timeDomain(network, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

Deno.test("a band-pass response under no window is the Dirichlet kernel", () => {
  const short = reflection(steps(10e9, 10e9, 5), [[-1, 23e-12]]);
  for (const { time, impulse } of rf.timeDomain(short, { ...BAND_PASS, window: "rectangular" }).toRecords()) {
    const angle = Math.PI * 10e9 * (time - 23e-12);
    assertAlmostEquals(impulse, Math.abs(Math.sin(5 * angle) / (5 * Math.sin(angle))), 1e-12);
  }
});

for (const window of ["hamming", "hann", "blackman"]) {
  Deno.test(`a band-pass echo peaks at its size and time under the ${window} window`, () => {
    const peak = peakOf(reflection(WAVEGUIDE, [[-0.3, 2e-9], [0.1, 5e-9]]), { window });
    assertAlmostEquals(peak.impulse, 0.3, 1e-3);
    assertAlmostEquals(peak.time, 2e-9, 2e-12);
  });
}

/** The weights of five points, in a window that ends one step beyond them: from the middle outwards. */
const WEIGHTS = { hamming: [1, 0.77, 0.31], hann: [1, 0.75, 0.25], blackman: [1, 0.63, 0.13] };

for (const [window, [middle, inner, outer]] of Object.entries(WEIGHTS)) {
  Deno.test(`a band-pass echo has the shape of the ${window} window, centred on the band`, () => {
    const short = reflection(steps(10e9, 10e9, 5), [[-1, 23e-12]]);
    for (const { time, impulse } of rf.timeDomain(short, { ...BAND_PASS, window }).toRecords()) {
      const angle = 2 * Math.PI * 10e9 * (time - 23e-12);
      const sum = middle + 2 * inner * Math.cos(angle) + 2 * outer * Math.cos(2 * angle);
      assertAlmostEquals(impulse, Math.abs(sum) / (middle + 2 * inner + 2 * outer), 1e-12);
    }
  });
}

Deno.test("a band-pass response works on 1 MHz at 77 GHz", () => {
  assertAlmostEquals(peakOf(reflection(steps(77e9, 5e3, 201), [[0.5, 30e-6]])).time, 30e-6, 1e-7);
});

Deno.test("a band-pass response takes an uneven sweep", () => {
  const segments = [...steps(8e9, 1e7, 200), ...steps(10e9, 2.5e7, 81)];
  const peak = peakOf(reflection(segments, [[0.4, 3e-9]]));
  assertAlmostEquals(peak.impulse, 0.4, 1e-3);
  assertAlmostEquals(peak.time, 3e-9, 2e-11);
});

Deno.test("a band-pass response of an uneven sweep far from DC has each of two echoes", () => {
  const segments = [...steps(8e9, 1e7, 200), ...steps(10e9, 2e7, 101)];
  const echoes = [[0.4, 1e-9], [-0.15, 4e-9]];

  const rows = rf.timeDomain(reflection(segments, echoes), BAND_PASS).toRecords();

  for (const [size, seconds] of echoes) {
    const near = rows.filter(({ time }) => Math.abs(time - seconds) < 1e-10);
    assertAlmostEquals(Math.max(...near.map(({ impulse }) => impulse)), Math.abs(size), 5e-3);
  }
});

Deno.test("a band-pass table has a distance, but no step and no impedance", () => {
  const table = rf.timeDomain(reflection(WAVEGUIDE, [[0.3, 2e-9]]), { ...BAND_PASS, velocityFactor: 1 });
  assertEquals(table.columns, ["time", "entry", "impulse", "distance"]);
  assertAlmostEquals(column(table, "distance")[900], column(table, "time")[900] * 299_792_458 / 2, 1e-12);
});

Deno.test("the warning for a band far from DC points to band-pass, which gives none", () => {
  const network = reflection(WAVEGUIDE, [[0.3, 2e-9]]);
  assertMatch(warningsOf(network, {})[0].message, /mode: "band-pass"/);
  assertEquals(warningsOf(network, BAND_PASS), []);
});

Deno.test("a band-pass response warns of a peak that wrapped round to before time zero", () => {
  assertMatch(warningsOf(reflection(WAVEGUIDE, [[0.3, 9.7e-9]]), BAND_PASS)[0].message, /peaks before time zero/);
});

Deno.test("band-pass refuses what needs a step", () => {
  const network = reflection(WAVEGUIDE, [[0.3, 2e-9]]);
  assertThrows(() => rf.timeDomain(network, { ...BAND_PASS, riseTime: 1e-10 }), RangeError, "no riseTime");
  assertThrows(() => rf.plotTimeDomain(network, { ...BAND_PASS, quantity: "impedance" }), RangeError, "needs DC");
});

Deno.test("a band-pass response weights each point by its place in the window", () => {
  const frequencies = steps(10e9, 1e9, 8);
  const values = frequencies.flatMap((_, point) => point === 2 ? [0.6, -0.8] : [0, 0]);
  const network = rf.createNetwork({ parameter: "S", frequencies, values });

  const { impulse } = peakOf(network, { window: "hann", onWarning() {} });

  // The weights are sin²(πk/9) for k from 1 to 8, and their sum is 9/2.
  assertAlmostEquals(impulse, Math.sin(Math.PI * 3 / 9) ** 2 / 4.5, 1e-12);
});

Deno.test("a band-pass peak counts as early only if it is over 2/bandwidth before zero", () => {
  const countAt = (seconds) => warningsOf(reflection(WAVEGUIDE, [[0.3, seconds]]), BAND_PASS).length;
  assertEquals([countAt(-1.8 / 35e9), countAt(-2.2 / 35e9)], [0, 1]);
});

Deno.test("the warning of an early band-pass peak gives its time and the end of the period", () => {
  const [{ message }] = warningsOf(reflection(WAVEGUIDE, [[0.3, -156e-12]]), BAND_PASS);
  // A sixteenth of the 10 ns lies before time zero.
  assertMatch(message, /^S11 peaks before time zero, at -156 ps\. .* longer than 9\.37 ns /);
});

Deno.test("a band-pass response warns of a repeated frequency", () => {
  const network = reflection([WAVEGUIDE[0], ...WAVEGUIDE], [[0.3, 2e-9]]);
  assertEquals(warningsOf(network, BAND_PASS).map(({ code }) => code), ["frequency-repeated"]);
});

Deno.test("band-pass refuses the port impedances of a solver", () => {
  const portImpedances = Float64Array.from(WAVEGUIDE.flatMap(() => [40, 5]));
  const network = { ...reflection(WAVEGUIDE, [[0.3, 2e-9]]), portImpedances };
  assertThrows(() => rf.timeDomain(network, BAND_PASS), Error, "Cannot transform to time");
});

Deno.test("a band-pass response of a perfect match has no early peak", () => {
  assertEquals(warningsOf(reflection(WAVEGUIDE, [[0, 2e-9]]), BAND_PASS), []);
});

Deno.test("a band-pass response of 16 points has a quarter of its period before time zero", () => {
  const table = rf.timeDomain(reflection(WAVEGUIDE.slice(0, 16), [[0.3, 2e-9]]), BAND_PASS);
  assertAlmostEquals(column(table, "time")[0], -2.5e-9, 1e-15);
});
