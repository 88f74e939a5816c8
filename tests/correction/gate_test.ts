import * as rf from "../../mod.ts";
import { add, complex, div, mul, ONE, pairAt, sub, times } from "../../lib/matrix/complex.ts";
import { entryPairs, setEntryPairs } from "../../lib/matrix/entry_pairs.ts";
import { assert, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { assertClose, column, quiet, steps } from "../support/networks.ts";

/** The response repeats after 40 ns, and 1/bandwidth is 50 ps. */
const SWEEP = steps(25e6, 25e6, 800);
const FIRST_ECHO = { start: -100e-12, stop: 450e-12 };
const onePort = (frequencies, values) => rf.createNetwork({ parameter: "S", frequencies, values });

/** A lossy 25 Ω line of 300 ps, behind a lossy lead of 100 ps: its whole reflection, and its first echo. */
function steppedLine(frequencies) {
  const gamma = complex(-1 / 3);
  const roundTrip = (frequency, delay) => {
    const phase = -4 * Math.PI * frequency * delay;
    // The loss is that of one pole, so each echo is causal, and ends well inside a gate.
    return div(complex(Math.cos(phase), Math.sin(phase)), complex(1, -0.025 * phase));
  };
  const first = frequencies.map((frequency) => mul(gamma, roundTrip(frequency, 100e-12)));
  const whole = frequencies.map((frequency, point) => {
    const inner = roundTrip(frequency, 300e-12);
    return mul(first[point], div(sub(ONE, inner), add(ONE, times(inner, -1 / 9))));
  });
  const flatten = (values) => values.flatMap(({ re, im }) => [re, im]);
  return { whole: flatten(whole), first: flatten(first) };
}

function assertWithin(actual, expected, most) {
  assertEquals(actual.length, expected.length);
  const misses = steps(0, 1, actual.length / 2).map((point) => sub(pairAt(actual, point), pairAt(expected, point)));
  const largest = Math.max(...misses.map(({ re, im }) => Math.hypot(re, im)));
  assert(largest < most, `off by ${largest}`);
}

function gateAndListen(network, options) {
  const warnings = [];
  const { values } = rf.gate(network, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { values, warnings, codes: warnings.map(({ code }) => code) };
}

/** Each entry has an early and a late echo of its own. */
const EARLY = [[0.1, 200e-12], [-0.2, 150e-12], [0.4, 250e-12], [-0.15, 100e-12]];
const LATE = [[0.2, 1e-9], [0.1, 2e-9], [-0.05, 3e-9], [0.12, 1.5e-9]];

function twoPort(echoesOf = (entry) => [EARLY[entry], LATE[entry]]) {
  const values = new Float64Array(8 * SWEEP.length);
  for (const entry of [0, 1, 2, 3]) setEntryPairs(values, 4, entry, echoPairs(SWEEP, echoesOf(entry)));
  return rf.createNetwork({ parameter: "S", frequencies: SWEEP, values, references: [50, 75] });
}

const SWEEPS = {
  "that starts at its step": SWEEP,
  "with DC": steps(0, 25e6, 801),
  "far from DC": steps(20.013e9, 50e6, 401),
  "in two segments": [...steps(10e6, 10e6, 300), ...steps(3.03e9, 35e6, 480)],
};
for (const [name, frequencies] of Object.entries(SWEEPS)) {
  Deno.test(`gate() keeps the first echo of a lossy line, edges included, on a sweep ${name}`, () => {
    const { whole, first } = steppedLine(frequencies);
    const { values, codes } = gateAndListen(onePort(frequencies, whole), FIRST_ECHO);
    assertWithin(values, first, 1e-3);
    assertEquals(codes, []);
  });
}

for (const count of [401, 10_001]) {
  Deno.test(`gate() keeps the first echo of ${count} points in noise of 0.001, with no warning`, () => {
    const frequencies = steps(25e6, 20e9 / count, count);
    const { whole, first } = steppedLine(frequencies);
    let seed = 7;
    const noise = () => {
      seed = seed * 16807 % 2147483647;
      return 1e-3 * Math.sqrt(12) * (seed / 2147483647 - 0.5);
    };
    const { values, codes } = gateAndListen(onePort(frequencies, whole.map((part) => part + noise())), FIRST_ECHO);
    assertWithin(values, first, 3e-3);
    assertEquals(codes, []);
  });
}

Deno.test("gate() gates every entry by default", () => {
  assertWithin(rf.gate(twoPort(), FIRST_ECHO).values, twoPort((entry) => [EARLY[entry]]).values, 3e-4);
});

Deno.test("gate() removes the span from the named entry alone", () => {
  const { values } = rf.gate(twoPort(), { ...FIRST_ECHO, entry: "S21", action: "remove" });
  assertWithin(entryPairs(values, 4, 2), echoPairs(SWEEP, [LATE[2]]), 3e-4);
  for (const entry of [0, 1, 3]) assertEquals(entryPairs(values, 4, entry), entryPairs(twoPort().values, 4, entry));
});

Deno.test("gate() gates Z as S, and gives Z back", () => {
  const gated = rf.gate(rf.convert(twoPort(), "Z"), FIRST_ECHO);
  assertEquals([gated.parameter, gated.references], ["Z", [50, 75]]);
  assertWithin(rf.convert(gated, "S").values, twoPort((entry) => [EARLY[entry]]).values, 3e-4);
});

Deno.test("gate() gives a frame for a frame", () => {
  const expected = rf.toFrame(twoPort((entry) => [EARLY[entry]]));
  assertClose(column(rf.gate(rf.toFrame(twoPort()), FIRST_ECHO), "im"), column(expected, "im"), 1e-3);
});

Deno.test("gate() replaces a stray DC point, and says so", () => {
  const frequencies = SWEEPS["with DC"];
  const { whole, first } = steppedLine(frequencies);
  const { values, warnings } = gateAndListen(onePort(frequencies, whole.with(0, -0.9)), FIRST_ECHO);
  assertWithin(values, first, 1e-3);
  assertMatch(warnings[0].message, /The DC point of S11 disagrees/);
});

Deno.test("gate() names the frequencies that a stray last point spoils", () => {
  const { warnings } = gateAndListen(onePort(SWEEP, steppedLine(SWEEP).whole.with(-1, 0.8)), FIRST_ECHO);
  assertMatch(warnings[0].message, /S11 is doubtful at .* to 20 GHz/);
});

Deno.test("gate() warns of a gate under 4/bandwidth", () => {
  assertEquals(gateAndListen(twoPort(), { start: 100e-12, stop: 250e-12 }).codes, ["narrow-gate"]);
});

Deno.test("gate() warns of a gate beyond the period, as when nanoseconds are given for seconds", () => {
  assertEquals(gateAndListen(twoPort(), { start: 41e-9, stop: 42e-9 }).codes, ["gate-outside-period"]);
  assertEquals(gateAndListen(twoPort(), { start: 1, stop: 2 }).codes, ["gate-outside-period"]);
});

/** An all-pass, (z − a)/(1 − az). Its first two echoes, −a and 1 − a², add up to 1.25. */
function allPass(size) {
  const values = SWEEP.flatMap((frequency) => {
    const z = pairAt(echoPairs([frequency], [[1, 1e-9]]), 0);
    const { re, im } = div(sub(z, complex(0.5)), sub(ONE, times(z, 0.5)));
    return [size * re, size * im];
  });
  return onePort(SWEEP, values);
}

Deno.test("gate() warns where it makes a passive network active", () => {
  const { warnings } = gateAndListen(allPass(1), { start: -0.5e-9, stop: 1.5e-9 });
  assertMatch(warnings[0].message, /not passive at \d+ MHz to \d+ MHz.* is 1\.25/);
});

Deno.test("gate() does not warn of gain that the source had", () => {
  assertEquals(gateAndListen(allPass(2), { start: -0.5e-9, stop: 1.5e-9 }).codes, []);
});

Deno.test("gate() refuses wrong options, and says what to give", () => {
  assertThrows(() => rf.gate(twoPort()), TypeError, "two times in seconds");
  assertThrows(() => rf.gate(twoPort(), { start: 0, stop: "1 ns" }), RangeError, "stop must be a time in seconds");
  assertThrows(() => rf.gate(twoPort(), { start: 2e-9, stop: 1e-9 }), RangeError, "later than its start");
  assertThrows(() => rf.gate(twoPort(), { ...FIRST_ECHO, action: "notch" }), RangeError, '"keep", "remove"');
  assertThrows(() => rf.gate(twoPort(), { ...FIRST_ECHO, entry: "S31" }), RangeError, "no entry");
});

Deno.test("gate() refuses NaN, and names its frequency", () => {
  const network = onePort(SWEEP, steppedLine(SWEEP).whole.with(2, NaN));
  assertThrows(() => rf.gate(network, { ...FIRST_ECHO, ...quiet }), RangeError, "not finite at 50 MHz");
});
