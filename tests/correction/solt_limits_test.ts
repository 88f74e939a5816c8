// The limits at which a simulated short, open, load or thru is refused or warned of, and what a calibration notes.
import {
  calibrateOnePort,
  calibrateSolt,
  convert,
  correct,
  createNetwork,
  mergeSweeps,
  renormalize,
  toMixedMode,
} from "../../mod.ts";
import { calibrationData } from "../../lib/correction/calibration/calibration.ts";
import { standardOf } from "../../lib/correction/calibration/standards.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assert, assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, listen, quiet, randomNetwork, steps } from "../support/networks.ts";
import { delayed, minus, over, polar, times } from "../support/phasors.ts";
import { eachKind, FLUSH_THRU, soltStandards } from "../support/reflects.ts";
import { assertSilent, assertWarns, codesWithNonePrinted, pairsOver, withNaN, ZERO } from "./sweeps.ts";

const SWEEP = steps(50e6, 50e6, 20);
const analyser = simulatedAnalyser(2, SWEEP);
const standards = soltStandards(analyser);
const { switchTerms } = analyser;
const UNKNOWN_THRU = { kit: { thru: "unknown" }, switchTerms };

const notesOf = (calibration) => calibrationData(calibration).notes;
const changed = (network, fields) => createNetwork({ ...network, ...fields });

function soltWith(changes, settings = {}) {
  return (options = {}) => calibrateSolt({ ...standards, ...changes }, { ...settings, ...options });
}

/** The standards on a port whose only error is a source match, which is 0.1 but at the points in `matches`. */
function portWithMatches(matches) {
  const readingOf = (reflection) => (frequency) => {
    const match = polar(matches.get(SWEEP.indexOf(frequency)) ?? 0.1, 80);
    return [over(reflection(), minus([1, 0], times(match, reflection())))];
  };
  const port = eachKind((reflection) => networkOf(SWEEP, readingOf(reflection)));
  return (options) => calibrateOnePort(port, { checkPolarity: false, ...options });
}

Deno.test("a source match of over 0.9 warns, with its frequencies", () => {
  assertSilent(portWithMatches(new Map([[4, 0.89]])));
  assertWarns(
    portWithMatches(new Map([[4, 0.91], [9, 2]])),
    "poor-standards",
    "At 250 MHz, 500 MHz, short, open, load give",
  );
});

Deno.test("a poor source match at over a third of the points is refused", () => {
  const poorAt = (count) => portWithMatches(new Map(steps(3, 1, count).map((point) => [point, 0.95])));
  assertWarns(poorAt(6), "poor-standards", "200 MHz, 250 MHz, 300 MHz and 3 more");
  assertThrows(() => poorAt(7)({}), RangeError, "a source match that no working port has");
});

Deno.test("a poor source match at just a third of the points only warns", () => {
  const matchAt = (frequency) => polar(frequency === 2e9 ? 0.95 : 0.1, 80);
  const port = eachKind((reflection) =>
    networkOf([1e9, 2e9, 3e9], (at) => [over(reflection(), minus([1, 0], times(matchAt(at), reflection())))])
  );
  assertWarns((options) => calibrateOnePort(port, { checkPolarity: false, ...options }), "poor-standards", "At 2 GHz,");
});

Deno.test("a point at which two standards read exactly alike warns", () => {
  const port = eachKind((reflection) => networkOf(SWEEP, () => [reflection()]));
  const open = changed(port.open, { values: port.open.values.with(2 * 5, -1) });
  assertWarns((options) => calibrateOnePort({ ...port, open }, options), "poor-standards", "At 300 MHz,");
});

Deno.test("a kit that defines two standards within 5 % of each other is refused", () => {
  const kit = { open: networkOf(SWEEP, () => [[-0.96, 0]]) };
  assertThrows(() => calibrateOnePort(standards.port1, { kit }), RangeError, "defines its short and its open alike");
});

Deno.test("a kit may define two standards 6 % apart", () => {
  const kit = { open: networkOf(SWEEP, () => [[-0.94, 0]]) };
  const port = { ...matchedPort(1), open: kit.open };
  assertSilent((options) => calibrateOnePort(port, { kit, ...options }));
});

const pairsOnBothPorts = eachKind(analyser.measurePair);
const antenna = (frequency) => delayed(0.4, 130e-12, frequency);

Deno.test("calibrateOnePort() takes the port that is named, of two-ports with standards on both", () => {
  const calibration = calibrateOnePort(pairsOnBothPorts, { port: 2 });
  assertClose(correct(analyser.measureReflection(antenna, 2), calibration).values, pairsOver(SWEEP, antenna));
  assertEquals(notesOf(calibration), ["It is for port 2 of the analyser."]);
});

Deno.test("calibrateOnePort() with one-ports and a named port takes that reflection from a two-port", () => {
  const calibration = calibrateOnePort(standards.port2, { port: 2 });
  assertClose(correct(analyser.measurePair(antenna), calibration).values, pairsOver(SWEEP, antenna));
});

Deno.test("calibrateOnePort() does not know the port unless every standard is a two-port", () => {
  const mixed = { ...standards.port1, open: pairsOnBothPorts.open };
  assertEquals(notesOf(calibrateOnePort(mixed)), ["It is for the port that the standards were on."]);
  assertEquals(notesOf(calibrateOnePort(pairsOnBothPorts)), ["It is for port 1 of the analyser."]);
});

Deno.test("each port of a calibration has the reference of its own standards", () => {
  const unequal = eachKind((network) => changed(network, { references: [40, 75] }), pairsOnBothPorts);
  const referencesOf = (calibration) => calibrationData(calibration).references;
  assertEquals(referencesOf(calibrateOnePort(unequal, { port: 2 })), [75]);
  assertEquals(referencesOf(soltWith({ port1: unequal, port2: unequal })(quiet)), [40, 75]);
  assertEquals(referencesOf(soltWith({ port1: unequal, port2: undefined })(quiet)), [40, 40]);
  const port2 = eachKind((network) => changed(network, { references: [60] }), standards.port2);
  assertEquals(referencesOf(soltWith({ port2 })(quiet)), [50, 60]);
});

Deno.test("calibrateSolt() gives each port its kit and its onWarning", () => {
  const wobbly = (frequency) => [0.03 * Math.sin(frequency / 40e6), 0];
  const load = networkOf(steps(0, 0.11e9, 11), (frequency) => [wobbly(frequency)]);
  const thru = networkOf(steps(0, 0.11e9, 11), (frequency) => FLUSH_THRU().with(0, wobbly(frequency)));
  assertEquals(codesWithNonePrinted(soltWith({}, { kit: { load } })), ["coarse-sweep", "coarse-sweep"]);
  assertEquals(codesWithNonePrinted(soltWith({}, { kit: { thru } })), ["coarse-sweep"]);
});

Deno.test("calibrateSolt() notes what it did with the switch terms", () => {
  const notesWith = (settings) => notesOf(soltWith({}, settings)(quiet));
  assertEquals(notesWith({}), []);
  assertEquals(notesWith({ switchTerms }), ["The switch terms were not used, since the twelve terms contain them."]);
  assertEquals(notesWith(UNKNOWN_THRU), ["The twelve terms contain the switch terms."]);
  assertEquals(notesWith({ kit: { thru: "unknown" } }), ["No switch terms were given."]);
});

Deno.test("a thruDelay is refused with a known thru, and outside 0 to 1 µs", () => {
  assertThrows(soltWith({}, { thruDelay: 1e-12 }), RangeError, 'thruDelay is for kit: { thru: "unknown" }');
  for (const thruDelay of [-1e-12, 1.1e-6, "0"]) {
    assertThrows(soltWith({}, { ...UNKNOWN_THRU, thruDelay }), RangeError, "from 0 to 1e-6");
  }
  assertSilent(soltWith({}, { ...UNKNOWN_THRU, thruDelay: 0 }));
  // At each point, 1 µs is a whole number of turns.
  assertSilent(soltWith({}, { ...UNKNOWN_THRU, thruDelay: 1e-6 }));
});

function matchedPort(tracking) {
  return eachKind((reflection) => networkOf(SWEEP, () => [times(reflection(), [tracking, 0])]));
}

/** SOLT on an analyser with no mismatch, whose reflection tracking is 1 on port 1 and 0.5 on port 2. */
function withRawThru(entriesAt, more = {}, settings = {}) {
  // Two loads that read exactly alike would be taken for one file.
  const port2 = { ...matchedPort(0.5), load: networkOf(SWEEP, () => [[1e-9, 0]]) };
  return soltWith({ port1: matchedPort(1), port2, thru: networkOf(SWEEP, entriesAt), ...more }, settings);
}

const passing = (forward, reverse) => () => [ZERO, [reverse, 0], [forward, 0], ZERO];

Deno.test("a thru must pass over −50 dB of the reflection tracking, each way", () => {
  assertEquals(listen(withRawThru(passing(0.0031, 0.0016))).codes, ["poor-standards"]);
  assert(assertThrows(withRawThru(passing(0.0029, 0.5))).message.endsWith("almost nothing in S21; check the file"));
  assertThrows(withRawThru(passing(1, 0.0014)), RangeError, "in S12; check the file, or leave out port2");
});

Deno.test("the isolation must pass under half as much as the thru", () => {
  const leaking = (size) => withRawThru(passing(1, 0.5), { isolation: networkOf(SWEEP, passing(0, size)) });
  assertEquals(leaking(0.24)(quiet).method, "SOLT");
  assertThrows(leaking(0.26), RangeError, "isolation passes about as much as thru");
});

Deno.test("a thru that shows a load match of over 0.9 on either port is refused", () => {
  const reflecting = (s11, s22) => withRawThru(() => [[0, s11], [0.5, 0], [1, 0], [0, s22 / 2]]);
  assertSilent(reflecting(0.89, 0.89));
  assertThrows(reflecting(0.91, 0), RangeError, "thru reads as a full reflection");
  assertThrows(reflecting(0, 0.91), RangeError, "thru reads as a full reflection");
});

Deno.test("the trackings of transmission and of reflection may differ by 30 %", () => {
  assertSilent(withRawThru(passing(1.28, 0.5)));
  assertWarns(withRawThru(passing(1.32, 0.5)), "poor-standards", "or a standard is wrong");
  assertSilent(withRawThru(() => [ZERO, [0.5, 0], [1, 0.28], ZERO]));
  assertWarns(withRawThru(() => [ZERO, [0.5, 0], [1, 0.32], ZERO]), "poor-standards");
});

Deno.test("the trackings may disagree at under a tenth of the points", () => {
  const offAt = (count) => withRawThru((frequency) => passing(SWEEP.indexOf(frequency) < count ? 2 : 1, 0.5)());
  assertSilent(offAt(1));
  assertWarns(offAt(2), "poor-standards");
});

/** A raw thru that has these entries at its first `count` points, and is sound at the others. */
const spoiledAt = (count, entries) => (frequency) => SWEEP.indexOf(frequency) < count ? entries : passing(1, 0.5)();

Deno.test("a thru may pass almost nothing at half of the points, and no more", () => {
  const blockedAt = (count) => withRawThru(spoiledAt(count, passing(0.001, 0.5)()));
  assertWarns(blockedAt(10), "poor-standards");
  assertThrows(blockedAt(11), RangeError, "almost nothing in S21");
});

Deno.test("the isolation may pass as much as the thru at half of the points, and no more", () => {
  const leakingAt = (count) => {
    const isolation = networkOf(SWEEP, (frequency) => passing(SWEEP.indexOf(frequency) < count ? 0.6 : 0, 0)());
    return withRawThru(passing(1, 0.5), { isolation });
  };
  assertWarns(leakingAt(10), "poor-standards");
  assertThrows(leakingAt(11), RangeError, "isolation passes about as much as thru");
});

Deno.test("a thru must show a sound load match at over half of the points", () => {
  const reflectingAt = (count) => withRawThru(spoiledAt(count, passing(1, 0.5)().with(0, [0, 0.95])));
  assertSilent(reflectingAt(9));
  assertThrows(reflectingAt(10), RangeError, "thru reads as a full reflection");
});

Deno.test("trackings of opposite sign point to a swapped short and open", () => {
  const work = withRawThru(passing(1, -0.5), {}, { checkPolarity: false });
  assertWarns(work, "poor-standards", "the short and the open of one port look swapped");
});

for (
  const [fault, changes, words] of [
    ["a thru in mixed mode", { thru: toMixedMode(standards.thru, [[1, 2]], quiet) }, "thru is in mixed mode"],
    [
      "a thru on port impedances",
      { thru: changed(standards.thru, { portImpedances: pairsOver(SWEEP, () => [45, -3, 60, 2]) }) },
      "Cannot calibrate with thru",
    ],
    [
      "NaN, by its frequency",
      { thru: changed(standards.thru, { values: standards.thru.values.with(8 * 3 + 5, NaN) }) },
      "thru has no finite value at 200 MHz",
    ],
    [
      "NaN as the very first number",
      { thru: changed(standards.thru, { values: standards.thru.values.with(0, NaN) }) },
      "thru has no finite value at 50 MHz",
    ],
    [
      "an infinite value",
      { thru: changed(standards.thru, { values: standards.thru.values.with(8, Infinity) }) },
      "thru has no finite value at 100 MHz",
    ],
    [
      "a three-port as a load",
      { port1: { ...standards.port1, load: randomNetwork(1, 3, { frequencies: SWEEP }, SWEEP.length) } },
      "port1.load has 3 ports, but must have 1 or 2",
    ],
    [
      "a three-port as a short",
      { port1: { ...standards.port1, short: randomNetwork(1, 3, { frequencies: SWEEP }, SWEEP.length) } },
      "port1.short has 3 ports, but must have 1 or 2",
    ],
    ["the thru as the isolation", { isolation: standards.thru }, "isolation and thru hold the same data"],
    [
      "a sweep with one other point",
      { thru: changed(standards.thru, { frequencies: SWEEP.with(5, 310e6) }) },
      "thru has the same ends, but other points between them",
    ],
    ["a one-port as the isolation", { isolation: standards.port1.load }, "isolation has 1 port, but must have 2"],
    ["an isolation on another sweep", { isolation: networkOf([1e9], FLUSH_THRU) }, "isolation has 1 point"],
    ["null for the standards of a port", { port1: null }, "by name, as { short, open, load }"],
    ["a list for the standards of a port", { port1: Object.values(standards.port1) }, "by name"],
  ]
) {
  Deno.test(`calibrateSolt() refuses ${fault}`, () => {
    assertThrows(soltWith(changes), Error, words);
  });
}

Deno.test("a standard that has no S at a point says so to onWarning", () => {
  const work = soltWith({ thru: withNaN(convert(standards.thru, "Z")) });
  assertEquals(codesWithNonePrinted((options) => assertThrows(() => work(options))), ["no-result"]);
});

Deno.test("a SOLT calibration has two ports", () => {
  assertEquals(soltWith({})().ports, 2);
});

Deno.test("the standards of port 2 may be one-ports and two-ports together", () => {
  for (const kind of ["short", "load"]) {
    const calibration = calibrateOnePort({ ...pairsOnBothPorts, [kind]: standards.port2[kind] }, { port: 2 });
    assertClose(correct(analyser.measureReflection(antenna, 2), calibration).values, pairsOver(SWEEP, antenna));
  }
});

Deno.test("a known thru need not be reciprocal", () => {
  const thru = (frequency) => [[0.1, 0.05], delayed(0.5, 90e-12, frequency), delayed(0.9, 40e-12, frequency), [0, 0.2]];
  const device = randomDevice(2);

  const calibration = soltWith({ thru: analyser.measure(thru) }, { kit: { thru: networkOf(SWEEP, thru) } })();

  assertClose(correct(analyser.measure(device), calibration).values, networkOf(SWEEP, device).values, 1e-9);
});

Deno.test("calibrateSolt() refuses switch terms that are on another sweep, or are the thru", () => {
  const shifted = changed(switchTerms, { frequencies: SWEEP.map((frequency) => frequency + 1e6) });
  assertThrows(soltWith({}, { ...UNKNOWN_THRU, switchTerms: shifted }), RangeError, "The sweeps differ");
  assertThrows(soltWith({}, { ...UNKNOWN_THRU, switchTerms: standards.thru }), RangeError, "hold the same data");
});

Deno.test("at one frequency, a load that reads like S11 of the thru is not taken for the same file", () => {
  const port1 = eachKind((reflection) => networkOf([1e9], () => [reflection()]));
  assertEquals(calibrateSolt({ port1, thru: networkOf([1e9], FLUSH_THRU) }).method, "one-path SOLT");
});

Deno.test("the name of a standard has its file, without control characters", () => {
  const { name } = standardOf("thru", { ...standards.thru, origin: { name: "new\x1b.s2p" } }, {});
  assert(name.startsWith("thru (new") && !name.includes("\x1b"), name);
});

Deno.test("the data files of a kit are brought to the reference of each port", () => {
  const thru = (frequency) => [[0.1, 0.05], delayed(0.9, 40e-12, frequency), delayed(0.9, 40e-12, frequency), [0, 0.2]];
  // The load is 60 Ω, and both files are on 50 Ω.
  const kit = { load: networkOf(SWEEP, () => [[1 / 11, 0]]), thru: renormalize(networkOf(SWEEP, thru, [40, 75]), 50) };
  const portOn = (ohms, port) => {
    const load = analyser.measureReflection(() => [(60 - ohms) / (60 + ohms), 0], port);
    return eachKind((network) => changed(network, { references: [ohms] }), { ...standards[`port${port}`], load });
  };
  const device = randomDevice(2);

  const calibration = calibrateSolt({ port1: portOn(40, 1), port2: portOn(75, 2), thru: analyser.measure(thru) }, {
    kit,
  });

  assertClose(correct(analyser.measure(device), calibration).values, networkOf(SWEEP, device).values, 1e-9);
});

Deno.test("an analyser may invert both readings while port 2 drives, and neither while port 1 does", () => {
  const port2 = { ...matchedPort(-0.5), load: networkOf(SWEEP, () => [[1e-9, 0]]) };
  assertSilent(withRawThru(passing(1, -0.5), { port2 }));
});

Deno.test("a one-path calibration uses the isolation and the kit's thru", () => {
  const leaky = simulatedAnalyser(2, SWEEP, { leaky: true });
  const thru = (frequency) => [[0.1, 0.05], delayed(0.9, 40e-12, frequency), delayed(0.9, 40e-12, frequency), [0, 0.2]];
  const sweeps = { ...soltStandards(leaky, thru), port2: undefined, isolation: leaky.measurePair(() => ZERO) };
  const device = randomDevice(2);
  const raw = mergeSweeps(leaky.measure(device), leaky.measure((frequency) => device(frequency).reverse()));

  const calibration = calibrateSolt(sweeps, { kit: { thru: networkOf(SWEEP, thru) } });

  assertClose(correct(raw, calibration).values, networkOf(SWEEP, device).values, 1e-9);
});

Deno.test("the frequencies of a standard may have been written with fewer digits", () => {
  assertSilent(
    soltWith({ thru: changed(standards.thru, { frequencies: SWEEP.map((frequency) => frequency + 0.01) }) }),
  );
});

Deno.test("calibrateSolt() refuses a reverse switch term that is on another sweep", () => {
  const termOn = (frequencies) => networkOf(frequencies, () => [[0.1, 0.2]]);
  const terms = { forward: termOn(SWEEP), reverse: termOn(SWEEP.slice(1)) };
  assertThrows(soltWith({}, { ...UNKNOWN_THRU, switchTerms: terms }), RangeError, "reverse has 19 points");
});
