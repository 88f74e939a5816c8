// All the data here is simulated.
import { bandwidth, convert, parseNetwork, pl, toFrame, toMixedMode } from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { inSeries, sampled, uncoupledLines } from "../support/circuits.ts";
import { column, listen, randomNetwork, steps } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";
import { onePort, seriesTuned, tunedFrequency } from "./parts.ts";

const SWEEP = steps(0, 1e6, 2001);
const ABOVE_DC = SWEEP.slice(1);
const HALF_POWER = 10 * Math.log10(2);
const [HENRIES, FARADS] = [100e-9, 1e-12];
const TUNED = inSeries(ABOVE_DC, seriesTuned(8, HENRIES, FARADS));

const bandOf = (source, options = {}) => bandwidth(source, options).toRecords()[0];

/** A two-port with |S21|² = 1 / (1 + K²), where K is `characteristic(frequency)`. Its S12 is flat. */
function filter(characteristic, frequencies = SWEEP) {
  return sampled(frequencies, (frequency) => {
    const s21 = polar(1 / Math.hypot(1, characteristic(frequency)), -frequency / 1e7);
    return [[0.1, 0.2], [0.01, 0], s21, [0.3, -0.1]];
  });
}

/** A Chebyshev band of order 3 from 900 to 1100 MHz. */
function rippled(rippleDb) {
  return filter((frequency) => {
    const x = (frequency - 1e9) / 1e8;
    return Math.sqrt(10 ** (rippleDb / 10) - 1) * (4 * x ** 3 - 3 * x);
  });
}

Deno.test("bandwidth() of a tuned two-port is R/(2πL) of S21, round its resonance", () => {
  const band = bandOf(TUNED, { drop: HALF_POWER });
  assertEquals([band.entry, band.ripple_db], ["S21", 0]);
  assertAlmostEquals(band.width, 108 / (2 * Math.PI * HENRIES), 1e4);
  assertAlmostEquals(Math.sqrt(band.lower * band.upper), tunedFrequency(HENRIES, FARADS), 1e4);
  assertAlmostEquals(band.center, Math.hypot(tunedFrequency(HENRIES, FARADS), 54 / (2 * Math.PI * HENRIES)), 1e4);
  assertAlmostEquals(band.peak_frequency, tunedFrequency(HENRIES, FARADS), 0.5e6);
  assertAlmostEquals(band.peak_db, 20 * Math.log10(100 / 108), 1e-3);
});

Deno.test("bandwidth() of a one-port is where S11 is under −10 dB", () => {
  // |Γ|² = (10² + X²) / (110² + X²) is 0.1 at this reactance.
  const reactance = Math.sqrt((0.1 * 110 ** 2 - 10 ** 2) / 0.9);
  const band = bandOf(onePort(ABOVE_DC, seriesTuned(60, HENRIES, FARADS)));
  assertEquals(band.entry, "S11");
  assertAlmostEquals(band.width, reactance / (2 * Math.PI * HENRIES), 1e4);
});

Deno.test("bandwidth() gives a dip that misses the level, with no edges", () => {
  const band = bandOf(onePort(ABOVE_DC, seriesTuned(150, HENRIES, FARADS)));
  assertEquals([band.lower, band.upper, band.width, band.ripple_db], [NaN, NaN, NaN, NaN]);
  assertAlmostEquals(band.peak_db, 20 * Math.log10(0.5), 1e-3);
});

Deno.test("bandwidth() of a low-pass has only an upper edge, 3 dB down", () => {
  const band = bandOf(filter((frequency) => (frequency / 700e6) ** 3));
  assertEquals([band.lower, band.center, band.width], [NaN, NaN, NaN]);
  assertAlmostEquals(band.upper, 700e6 * (10 ** 0.3 - 1) ** (1 / 6), 1e3);
});

Deno.test("bandwidth() of a high-pass has only a lower edge", () => {
  const band = bandOf(filter((frequency) => (100.5e6 / frequency) ** 3, ABOVE_DC), { drop: HALF_POWER });
  assertEquals(band.upper, NaN);
  assertAlmostEquals(band.lower, 100.5e6, 1e4);
  assertAlmostEquals(band.ripple_db, 0);
});

Deno.test("bandwidth() of a rippled band gives the ripple without the skirts", () => {
  const { result: band, codes } = listen((options) => bandOf(rippled(0.5), { ...options, drop: HALF_POWER }));
  assertAlmostEquals(band.ripple_db, 0.5, 1e-6);
  assertAlmostEquals(band.width, 2e8 * Math.cosh(Math.acosh(1 / Math.sqrt(10 ** 0.05 - 1)) / 3), 1e4);
  assertEquals(codes, []);
});

Deno.test("bandwidth() counts the valley of a low-pass at DC as ripple", () => {
  const lowPass = filter((frequency) => 0.5 * (2 * (frequency / 700e6) ** 2 - 1));
  assertAlmostEquals(bandOf(lowPass).ripple_db, 10 * Math.log10(1.25), 1e-4);
});

Deno.test("bandwidth() warns if ripple splits the band", () => {
  assertEquals(listen((options) => bandwidth(rippled(4), options)).codes, ["several-bands"]);
});

Deno.test("bandwidth() finds the edges beside a perfect match", () => {
  const band = bandOf(parseNetwork("# MHz S RI\n1 0.4 0\n2 0 0\n4 0 0.5"), { level: -20 });
  assertAlmostEquals(band.lower, 1.75e6, 1e-3);
  assertAlmostEquals(band.upper, 2.4e6, 1e-3);
});

Deno.test("bandwidth() does not end a band at a NaN", () => {
  const lowPass = filter((frequency) => frequency === 300e6 ? NaN : (frequency / 700e6) ** 3);
  assertAlmostEquals(bandOf(lowPass, { drop: HALF_POWER }).upper, 700e6, 1e3);
});

Deno.test("bandwidth() of one point has no edges", () => {
  const band = bandOf(parseNetwork("# MHz S DB\n1 -20 30"));
  assertEquals([band.lower, band.upper, band.peak_frequency], [NaN, NaN, 1e6]);
});

Deno.test("bandwidth() gives a row for each entry of a list", () => {
  assertEquals(column(bandwidth(TUNED, { entry: ["S22", "S12"] }), "entry"), ["S22", "S12"]);
});

Deno.test("bandwidth() takes the only entry of a frame", () => {
  assertEquals(bandOf(toFrame(TUNED).filter(pl.col("entry").eq(pl.lit("S22")))).entry, "S22");
});

Deno.test("bandwidth() takes SDD21 in mixed mode", () => {
  const pair = toMixedMode(uncoupledLines([1e9, 2e9], [[1, 3], [2, 4]]), [[1, 2], [3, 4]]);
  assertEquals(bandOf(pair).entry, "SDD21");
});

Deno.test("bandwidth() asks for the entry of a three-port", () => {
  assertThrows(() => bandwidth(randomNetwork(1, 3)), RangeError, "give the option entry");
});

Deno.test("bandwidth() warns of an option that does not apply to the entry", () => {
  assertEquals(listen((options) => bandwidth(TUNED, { ...options, level: -6 })).codes, ["unknown-option"]);
  assertEquals(listen((options) => bandwidth(TUNED, { ...options, entry: "S11", drop: 3 })).codes, ["unknown-option"]);
});

for (
  const options of [{ drop: -3 }, { drop: 0 }, { level: 0 }, { drop: "3" }, { level: 10 }, { level: NaN }, {
    entry: "Y21",
  }]
) {
  Deno.test(`bandwidth() refuses ${Deno.inspect(options)}`, () => {
    assertThrows(() => bandwidth(TUNED, options), RangeError, "such as");
  });
}

/** A two-port whose S21 has these levels in dB, in steps of 1 MHz from `start`. */
function withLevels(levels, start = 100e6) {
  return sampled(steps(start, 1e6, levels.length), (frequency) => {
    const level = levels[Math.round((frequency - start) / 1e6)];
    return [[0.1, 0.2], [0.01, 0], polar(10 ** (level / 20), frequency / 1e5), [0.3, -0.1]];
  });
}

Deno.test("bandwidth() puts each edge on the straight line in dB between two points", () => {
  const band = bandOf(withLevels([-Infinity, -12, -2, -1, -3, -7]));
  assertAlmostEquals(band.lower, 101.8e6, 1e-3);
  assertAlmostEquals(band.upper, 104.25e6, 1e-3);
});

Deno.test("bandwidth() finds the deepest valley on either side of the peak", () => {
  const levels = [-9, -2.9, -0.5, -1.2, 0, -0.4, -0.2, -2.5, -8];
  assertAlmostEquals(bandOf(withLevels(levels)).ripple_db, 1.2, 1e-12);
  assertAlmostEquals(bandOf(withLevels(levels.toReversed())).ripple_db, 1.2, 1e-12);
});

Deno.test("bandwidth() counts the first point as a valley only below a tenth of the peak's frequency", () => {
  const levels = [...steps(-1.8, 0.2, 10), -0.5, -1, -1.5, -9];
  assertAlmostEquals(bandOf(withLevels(levels, 0.9e6)).ripple_db, 1.8, 1e-12);
  assertEquals(bandOf(withLevels(levels, 1.1e6)).ripple_db, 0);
});

Deno.test("bandwidth() gives no ripple for a single dip to a perfect match", () => {
  assertEquals(bandOf(parseNetwork("# MHz S RI\n1 0.4 0\n2 0 0\n4 0 0.5")).ripple_db, 0);
});

Deno.test("bandwidth() names the frequencies of a second band and of its own", () => {
  const { warnings } = listen((options) => bandwidth(withLevels([-9, -2.4, -8, 0, -7]), options));
  assertMatch(warnings[0].message, /^S21 has another band at 101 MHz; the result is the one at 103 MHz\./);
});

Deno.test("bandwidth() does not take a hump under 0.5 dB above the edges for a second band", () => {
  assertEquals(listen((options) => bandwidth(withLevels([-9, -2.6, -8, 0, -7]), options)).codes, []);
});

Deno.test("bandwidth() does not warn of an option that applies to one entry of a list", () => {
  const both = { entry: ["S21", "S11"], drop: 1, level: -6 };
  assertEquals(listen((options) => bandwidth(TUNED, { ...options, ...both })).codes, []);
});

for (const other of ["S13", "S31"]) {
  Deno.test(`bandwidth() does not take a frame of S21 and ${other} for a two-port`, () => {
    const isEntry = (name) => pl.col("entry").eq(pl.lit(name));
    const frame = toFrame(randomNetwork(1, 3)).filter(isEntry("S21").or(isEntry(other)));
    assertThrows(() => bandwidth(frame), RangeError, "give the option entry");
  });
}

/** A one-port with these real reflections at 1, 2, 3… MHz. */
function withReflections(sizes) {
  return sampled(steps(1e6, 1e6, sizes.length), (frequency) => [[sizes[frequency / 1e6 - 1], 0]]);
}

Deno.test("bandwidth() counts the points that lie exactly on the level as part of the band", () => {
  const band = bandOf(withReflections([0.5, 0.1, 0.1, 0.01, 0.1, 0.1, 0.4]), { level: -20 });
  assertEquals([band.lower, band.upper], [2e6, 6e6]);
});

Deno.test("bandwidth() gives a width of 0 for a dip that only touches the level", () => {
  const band = bandOf(withReflections([0.5, 0.1, 0.4]), { level: -20 });
  assertEquals([band.center, band.width], [2e6, 0]);
});

Deno.test("bandwidth() gives the first of several equal peaks", () => {
  assertEquals(bandOf(withReflections([0.5, 0.1, 0.1, 0.4])).peak_frequency, 2e6);
});

Deno.test("bandwidth() does not take a flat step on a skirt for ripple", () => {
  assertEquals(bandOf(withReflections([0.5, 0.2, 0.2, 0.01, 0.1, 0.1, 0.4])).ripple_db, 0);
});

Deno.test("bandwidth() warns of a second band at the first point", () => {
  const { warnings } = listen((options) => bandwidth(withLevels([-1, -8, 0, -7]), options));
  assertMatch(warnings[0].message, /another band at 100 MHz/);
});

Deno.test("bandwidth() gives the frequency of a peak that lies above a NaN", () => {
  assertEquals(bandOf(withLevels([-9, NaN, -2, 0, -7])).peak_frequency, 103e6);
});

Deno.test("bandwidth() takes S21 of a source that holds Z", () => {
  const band = bandOf(convert(withLevels([-9, -1, -7]), "Z"));
  assertEquals(band.entry, "S21");
  assertAlmostEquals(band.width, 0.875e6, 1e-3);
});

Deno.test("bandwidth() gives the positive peak of an amplifier", () => {
  assertAlmostEquals(bandOf(withLevels([4, 12, 7])).peak_db, 12, 1e-12);
});

Deno.test("bandwidth() gives no peak for an entry that is all NaN", () => {
  const band = bandOf(withLevels([NaN, NaN]));
  assertEquals([band.peak_frequency, band.peak_db], [NaN, NaN]);
});

Deno.test("bandwidth() finds a perfect match in a sweep that also has a NaN", () => {
  assertEquals(bandOf(withReflections([NaN, 0.5, 0, 0.2, 0.4])).peak_frequency, 3e6);
});

Deno.test("bandwidth() tells two close bands apart in its warning", () => {
  const { warnings } = listen((options) => bandwidth(withLevels([-1, -8, 0, -7], 2.401e9), options));
  assertMatch(warnings[0].message, /at 2\.401 GHz; the result is the one at 2\.403 GHz/);
});
