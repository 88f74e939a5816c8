import { calibrateOnePort, calibrateSolt, correct, createNetwork } from "../../mod.ts";
import { networkOf, simulatedAnalyser } from "../support/analyser.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, listen, steps } from "../support/networks.ts";
import { delayed, minus, over, plus, times } from "../support/phasors.ts";
import { eachKind, IDEAL, soltStandards, SWEEP } from "../support/reflects.ts";

const analyser = simulatedAnalyser(1, SWEEP);
const standards = soltStandards(analyser);
const { short, open, load } = standards.port1;

/** A two-port sweep with a reflection on one port, while the other is left open. */
function onPort(port) {
  return (reflection) =>
    analyser.measure((frequency) => {
      const entries = [reflection(frequency), [0, 0], [0, 0], delayed(1, 30e-12, frequency)];
      return port === 1 ? entries : entries.reverse();
    });
}

function assertRefused(changes, words, options = {}) {
  assertThrows(() => calibrateSolt({ ...standards, ...changes }, options), Error, words);
}

Deno.test("one file for two standards is refused, with both names", () => {
  assertThrows(() => calibrateOnePort({ short, open: short, load }), RangeError, "short and open hold the same data");
});

Deno.test("the one-ports of port 1 are refused for port 2", () => {
  assertRefused({ port2: standards.port1 }, "port1.short and port2.short hold the same data");
});

Deno.test("one standard that was measured twice is refused", () => {
  const again = analyser.measureReflection(() => [-0.999, 0.002]);
  assertRefused({ port1: { short, open: again, load } }, "port1.short and port1.open read almost alike");
});

Deno.test("a swapped short and open are refused behind any cable", () => {
  for (const seed of steps(1, 1, 30)) {
    const { port1, port2, thru } = soltStandards(simulatedAnalyser(seed, SWEEP));
    assertRefused(
      { port1, thru, port2: { ...port2, short: port2.open, open: port2.short } },
      "port2.short and port2.open look swapped",
    );
  }
});

Deno.test("good standards pass on sweeps that are coarse, narrow, logarithmic or of one point", () => {
  const sweeps = [
    steps(1e9, 450e6, 21),
    steps(0.3e9, 0.7e9, 12),
    steps(2.4e9, 1e6, 50),
    steps(0, 0.1, 45).map((power) => 1e6 * 10 ** power),
    [3e9],
  ];
  const warnings = [];
  for (const sweep of sweeps) {
    for (const seed of steps(1, 1, 50)) {
      calibrateSolt(soltStandards(simulatedAnalyser(seed, sweep)), { onWarning: (warning) => warnings.push(warning) });
    }
  }
  assertEquals(warnings, []);
});

Deno.test("checkPolarity: false calibrates an analyser that inverts its raw reflection", () => {
  function inverted(reflection) {
    const raw = analyser.measureReflection(reflection);
    return createNetwork({ ...raw, values: raw.values.map((value) => -value) });
  }
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const calibration = calibrateOnePort(eachKind(inverted), { checkPolarity: false, onWarning });
  assertEquals(warnings, []);
  assertClose(correct(inverted(() => [0.3, -0.4]), calibration).values, SWEEP.flatMap(() => [0.3, -0.4]), 1e-9);
});

Deno.test("a load that is swapped with a reflect is refused, with the name of that reflect", () => {
  assertRefused({ port1: { short: load, open, load: short } }, "port1.short and port1.load look swapped");
  assertRefused({ port1: { short, open: load, load: open } }, "port1.open and port1.load look swapped");
});

Deno.test("two-ports that were all measured on the other port are refused", () => {
  assertRefused({ port2: eachKind(onPort(1)) }, "port2.short, port2.open, port2.load came from the wrong port");
});

Deno.test("one two-port that was measured on the other port is refused by name", () => {
  for (const kind of ["short", "load"]) {
    const port1 = { ...eachKind(onPort(1)), [kind]: onPort(2)(IDEAL[kind]) };
    assertRefused({ port1 }, `that port1.${kind} came from the wrong port`);
  }
});

Deno.test("a standard on another sweep is refused by name", () => {
  const { thru } = soltStandards(simulatedAnalyser(1, SWEEP.slice(1)));
  assertRefused({ thru }, "thru has 119 points");
});

Deno.test("a thru that passes nothing is refused", () => {
  assertRefused({ thru: analyser.measurePair(IDEAL.load) }, "thru passes almost nothing in S21");
});

Deno.test("a thru in the place of the isolation is refused", () => {
  const isolation = analyser.measure(() => [[0, 0], [0.99, 0], [0.99, 0], [0, 0]]);
  assertRefused({ isolation }, "isolation passes about as much as thru");
});

Deno.test("a misspelt standard is refused", () => {
  assertRefused({ Port2: standards.port2 }, "is unknown; give { port1, port2, thru, isolation }");
});

Deno.test("an unknown thru with one path is refused", () => {
  assertRefused({ port2: undefined }, "needs both ports", { kit: { thru: "unknown" } });
});

Deno.test("a thruDelay in picoseconds is refused", () => {
  assertRefused({}, "thruDelay must be in seconds", { kit: { thru: "unknown" }, thruDelay: 80 });
});

Deno.test("a swapped short and open warn where neither a kit nor a thru can confirm it", () => {
  const { warnings } = listen((options) => calibrateOnePort({ short: open, open: short, load }, options));
  assertEquals(warnings.map(({ code }) => code), ["swapped-standards"]);
});

Deno.test("an analyser that inverts every reading gives no warning in SOLT", () => {
  const invert = (raw) => createNetwork({ ...raw, values: raw.values.map((value) => -value) });
  const inverted = { port1: eachKind(invert, standards.port1), thru: invert(standards.thru) };
  assertEquals(listen((options) => calibrateSolt(inverted, options)).warnings, []);
});

/** A kit whose short and open are not opposite, read by an inverting analyser whose source match is 2 ns away. */
function invertingAnalyserWithKit() {
  const reflections = { ...IDEAL, open: (frequency) => delayed(1, 5e-12, frequency) };
  function read(reflection, frequency) {
    const mismatch = minus([1, 0], times(delayed(0.1, 2e-9, frequency), reflection));
    return plus([0.03, 0.02], over(times(delayed(-0.8, 3e-9, frequency), reflection), mismatch));
  }
  return {
    kit: eachKind((reflection) => networkOf(SWEEP, (frequency) => [reflection(frequency)]), reflections),
    raw: eachKind(
      (reflection) => networkOf(SWEEP, (frequency) => [read(reflection(frequency), frequency)]),
      reflections,
    ),
  };
}

Deno.test("a kit's shape clears the standards of an analyser that inverts", () => {
  const { kit, raw } = invertingAnalyserWithKit();
  assertEquals(listen((options) => calibrateOnePort(raw, { kit, ...options })).warnings, []);
});

Deno.test("a kit's shape shows a swapped short and open on an analyser that inverts", () => {
  const { kit, raw } = invertingAnalyserWithKit();
  const swapped = { ...raw, short: raw.open, open: raw.short };
  assertThrows(() => calibrateOnePort(swapped, { kit }), RangeError, "short and open look swapped");
});

Deno.test("calibrateOnePort() refuses a standard on other frequencies, though it has as many", () => {
  const shifted = createNetwork({ ...open, frequencies: SWEEP.map((frequency) => frequency + 1e6) });
  assertThrows(() => calibrateOnePort({ short, open: shifted, load }), RangeError, "The sweeps differ: short has");
  assertThrows(() => calibrateOnePort({ short, open: load, load: shifted }), RangeError, "The sweeps differ");
});

Deno.test("calibrateOnePort() refuses a port that is not 1 or 2", () => {
  for (const port of [0, 3]) {
    assertEquals(assertThrows(() => calibrateOnePort(standards.port1, { port }), RangeError).option, "port");
  }
});

/** Two-ports in which port 2 reads each ideal standard, and port 1 reads this share of it. */
function withShareOnPort1(share) {
  const entriesOf = (reflection) => [times(reflection, [share, 0]), [0, 0], [0, 0], reflection];
  return eachKind((reflection) => networkOf([1e9, 2e9], () => entriesOf(reflection())));
}

Deno.test("a port is idle if its readings change by under 5 % of those of the other port", () => {
  assertEquals(calibrateOnePort(withShareOnPort1(0.051), { port: 1 }).method, "one-port");
  assertThrows(() => calibrateOnePort(withShareOnPort1(0.049), { port: 1 }), RangeError, "changes on port 2");
});

Deno.test("a load that was swapped with the open is named so if that explains over nine points in ten", () => {
  const frequencies = steps(1e9, 1e8, 20);
  const withStrayPoints = (count) => () => {
    const shortAt = (frequency) => [frequencies.indexOf(frequency) < count ? 30 : -1, 0];
    calibrateOnePort({
      short: networkOf(frequencies, (frequency) => [shortAt(frequency)]),
      open: networkOf(frequencies, () => [[0, 0]]),
      load: networkOf(frequencies, () => [[1, 0]]),
    });
  };
  assertThrows(withStrayPoints(1), RangeError, "open and load look swapped");
  assertThrows(withStrayPoints(2), RangeError, "short, open, load give a source match");
});

Deno.test("switch terms with the wrong number of ports are refused by name", () => {
  const twoPort = analyser.switchTerms;
  for (
    const [switchTerms, words] of [
      [load, "switchTerms has 1 port, but must have 2"],
      [{ forward: twoPort, reverse: load }, "forward has 2 ports, but must have 1"],
      [{ forward: load, reverse: twoPort }, "reverse has 2 ports, but must have 1"],
    ]
  ) {
    assertRefused({}, words, { kit: { thru: "unknown" }, switchTerms });
  }
});

Deno.test("a one-path calibration refuses a reflection on port 2", () => {
  const calibration = calibrateSolt({ port1: standards.port1, thru: standards.thru });
  assertEquals(assertThrows(() => correct(load, calibration, { port: 2 }), RangeError).option, "port");
});

Deno.test("a standard is blamed for the wrong port only if over a tenth of the points are poor", () => {
  const frequencies = steps(1e9, 1e8, 20);
  // Port 2 reads the same for the short and the open, and something else for the load.
  const poorAt = (count) => (options) => {
    const sweepOf = (reflectionAt, onPort2) =>
      networkOf(frequencies, (frequency) => [[reflectionAt(frequency), 0], [0, 0], [0, 0], [onPort2, 0]]);
    const loadAt = (frequency) => frequencies.indexOf(frequency) < count ? 0.95 : 0;
    calibrateOnePort({ short: sweepOf(() => -1, 1), open: sweepOf(() => 1, 1), load: sweepOf(loadAt, 0) }, options);
  };
  assertEquals(listen(poorAt(2)).codes, ["poor-standards"]);
  assertThrows(() => listen(poorAt(3)), RangeError, "that load came from the wrong port");
});

Deno.test("a port is not idle if its load makes its readings change by over 5 %", () => {
  const load = networkOf([1e9, 2e9], () => [[0, 0.03], [0, 0], [0, 0], [0, 0]]);
  assertEquals(calibrateOnePort({ ...withShareOnPort1(0.049), load }, { port: 1 }).method, "one-port");
});

Deno.test("checkPolarity: true checks as the default does", () => {
  assertRefused({ port1: { short: open, open: short, load } }, "look swapped", { checkPolarity: true });
});

Deno.test("one two-port of port 2 that was measured on port 1 is refused by name", () => {
  const port2 = { ...eachKind(onPort(2)), load: onPort(1)(IDEAL.load) };
  assertRefused({ port2 }, "that port2.load came from the wrong port");
});
