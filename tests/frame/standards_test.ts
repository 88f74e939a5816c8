// How the calibrations read their standards, from frames and from Networks. All sweeps are simulated.
import * as rf from "../../mod.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, listen, quiet } from "../support/networks.ts";
import { trlKit } from "../support/trl_kit.ts";
import { asBatch } from "./frames.ts";
import { recordsOfFile, sourcesOf } from "./sources.ts";

const FREQUENCIES = [8e9, 8.1e9, 8.2e9];
const analyser = simulatedAnalyser(3, FREQUENCIES);
const LOAD = [0.1, -0.05];

const standardsAt = (port, load = [0, 0]) => ({
  short: analyser.measureReflection(() => [-1, 0], port),
  open: analyser.measureReflection(() => [1, 0], port),
  load: analyser.measureReflection(() => load, port),
});
const solt = {
  port1: standardsAt(1),
  port2: standardsAt(2),
  thru: analyser.measure(() => [[0, 0], [1, 0], [1, 0], [0, 0]]),
  isolation: analyser.measurePair(() => [0, 0]),
};
const { thru, reflect, lines } = trlKit({ seed: 3, frequencies: FREQUENCIES, lengths: [4e-3] });
const trl = { thru, reflect, lines };

Deno.test("a kit's definition may be a frame", () => {
  const kit = { load: rf.toFrame(networkOf(FREQUENCIES, () => [LOAD])) };
  const calibration = rf.calibrateOnePort(standardsAt(1, LOAD), { kit, ...quiet });

  const { values } = rf.correct(analyser.measureReflection(() => [0.3, 0.4]), calibration);

  assertClose(values, FREQUENCIES.flatMap(() => [0.3, 0.4]));
});

Deno.test("correct() follows port for a Network, a frame and a batch", () => {
  const calibration = rf.calibrateSolt(solt, quiet);
  const raw = analyser.measure(() => [[0.1, 0.2], [0, 0], [0, 0], [0.3, -0.4]]);
  const { network, frame, batch } = sourcesOf(analyser.measure(randomDevice(1)), raw);
  const atPort2 = (source) => rf.correct(source, calibration, { port: 2, ...quiet });
  const valuesOf = (records) => records.flatMap(({ re, im }) => [re, im]);
  const expected = FREQUENCIES.flatMap(() => [0.3, -0.4]);

  assertClose(atPort2(network).values, expected);
  assertClose(valuesOf(atPort2(frame).toRecords()), expected);
  assertClose(valuesOf(recordsOfFile(atPort2(batch), "b")), expected);
});

for (const port of [0, 3]) {
  Deno.test(`correct() refuses port ${port}`, () => {
    assertThrows(() => rf.correct(thru, rf.calibrateSolt(solt, quiet), { port }), RangeError, "from 1 to 2");
  });
}

const asZ = (network) => rf.convert(network, "Z", quiet);
const { switchTerms } = analyser;
const [forward, reverse] = analyser.boxes.map(({ switchTerm }) => networkOf(FREQUENCIES, (at) => [switchTerm(at)]));
const withZLoad = (standards) => ({ ...standards, load: asZ(standards.load) });
const kit = { thru: "unknown" };

/** In each call one standard is given as Z, and must be converted. */
const WITH_Z = {
  "a one-port's load": [rf.calibrateOnePort, withZLoad(solt.port1)],
  "SOLT's load of port 1": [rf.calibrateSolt, { ...solt, port1: withZLoad(solt.port1) }],
  "SOLT's load of port 2": [rf.calibrateSolt, { ...solt, port2: withZLoad(solt.port2) }],
  "SOLT's thru": [rf.calibrateSolt, { ...solt, thru: asZ(solt.thru) }],
  "SOLT's isolation": [rf.calibrateSolt, { ...solt, isolation: asZ(solt.isolation) }],
  "SOLT's switch terms": [rf.calibrateSolt, solt, { kit, switchTerms: asZ(switchTerms) }],
  "TRL's thru": [rf.calibrateTrl, { ...trl, thru: asZ(thru) }],
  "TRL's reflect": [rf.calibrateTrl, { ...trl, reflect: asZ(reflect) }],
  "TRL's line": [rf.calibrateTrl, { ...trl, lines: [{ ...lines[0], source: asZ(lines[0].source) }] }],
  "TRL's forward switch term": [rf.calibrateTrl, trl, { switchTerms: { forward: asZ(forward), reverse } }],
  "TRL's reverse switch term": [rf.calibrateTrl, trl, { switchTerms: { forward, reverse: asZ(reverse) } }],
};

for (const [what, [calibrate, standards, options]] of Object.entries(WITH_Z)) {
  Deno.test(`the conversion of ${what} reports to onProgress`, () => {
    const tasks = [];

    calibrate(standards, { ...options, ...quiet, onProgress: ({ task }) => tasks.push(task) });

    assertEquals(tasks.filter((task) => task === "Converting to S").length, 1);
  });
}

const GOOD_CALLS = [
  ["calibrateOnePort", solt.port1, { kit: {}, port: 1, checkPolarity: false }],
  ["calibrateSolt", solt, { kit, switchTerms, thruDelay: 0, checkPolarity: false }],
  ["calibrateTrl", trl, { reflectKind: "short", permittivity: 5.3, switchTerms }],
];

for (const [name, standards, options] of GOOD_CALLS) {
  Deno.test(`${name}() warns of a misspelt option, and of none of its own`, () => {
    const { codes } = listen((listener) => rf[name](standards, { ...options, kitt: {}, ...listener }));
    assertEquals(codes.filter((code) => code === "unknown-option").length, 1);
  });
}

const threeFiles = asBatch({ a: rf.toFrame(thru), b: rf.toFrame(thru), c: rf.toFrame(thru) });
const withLine = (line) => ({ lines: [lines[0], line] });

const TRL_REFUSALS = [
  ["no reflect", { reflect: undefined }, "The standard reflect is missing"],
  ["a path", { thru: "thru.s2p" }, 'thru must be a frame or a Network, but is "thru.s2p"; use readTouchstone'],
  ["a promise", { thru: Promise.resolve(thru) }, "but is a Promise; await it"],
  ["a batch", { reflect: threeFiles }, "The standard reflect holds 3 files"],
  ["no lines", { lines: [] }, "Give lines as a list of one or more"],
  ["a line that is in no list", { lines: lines[0] }, "Give lines as a list of one or more"],
  ["a line with no length", withLine(thru), "The standard lines[1] has no length"],
  ["a length of 0", withLine({ source: thru, length: 0 }), "The length of lines[1] is 0;"],
  ["a length of NaN", withLine({ source: thru, length: NaN }), "The length of lines[1] is NaN;"],
  ["a permittivity of 0", {}, "permittivity must be a number above 0, but is 0", { permittivity: 0 }],
  ["a promise of switch terms", {}, "switchTerms must be a frame", { switchTerms: Promise.resolve(switchTerms) }],
  ["one switch term alone", {}, "switchTerms.reverse is missing", { switchTerms: { forward } }],
];

for (const [what, changed, sentence, options] of TRL_REFUSALS) {
  Deno.test(`calibrateTrl() refuses ${what}`, () => {
    assertThrows(() => rf.calibrateTrl({ ...trl, ...changed }, { ...options, ...quiet }), Error, sentence);
  });
}

Deno.test("calibrateSolt() names the port of a missing standard", () => {
  const port2 = { ...solt.port2, open: undefined };
  assertThrows(() => rf.calibrateSolt({ ...solt, port2 }), TypeError, "The standard port2.open is missing");
});

Deno.test("calibrateSolt() names the port of a misspelt standard", () => {
  assertThrows(() => rf.calibrateSolt({ ...solt, port2: { ...solt.port2, laod: thru } }), Error, "port2");
});

Deno.test("an unknown key of switchTerms is refused", () => {
  const switchTerms = { forward: solt.port1.load, backward: solt.port2.load };
  assertThrows(() => rf.calibrateSolt(solt, { switchTerms, ...quiet }), TypeError, '"backward" of switchTerms');
});

Deno.test("an unknown key of a line is refused", () => {
  const withDelay = { ...trl, lines: [{ ...lines[0], delay: 1e-11 }] };
  assertThrows(() => rf.calibrateTrl(withDelay, quiet), TypeError, '"delay" of lines[0]');
});

Deno.test("correct() warns of a misspelt option", () => {
  const calibration = rf.calibrateOnePort(solt.port1, quiet);
  const { codes } = listen((listener) => rf.correct(solt.port1.load, calibration, { prot: 1, ...listener }));
  assertEquals(codes, ["unknown-option"]);
});

Deno.test("a kit that is a Network is refused", () => {
  assertThrows(() => rf.calibrateOnePort(solt.port1, { kit: solt.port1.load }), TypeError, "kit must be an object");
});
