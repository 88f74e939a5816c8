import * as rf from "../../mod.ts";
import { createCalibration } from "../../lib/correction/calibration/calibration.ts";
import { selectPoints } from "../../lib/network/sample_sweep.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, column, listen, quiet, randomNetwork, steps } from "../support/networks.ts";
import { delayed, times } from "../support/phasors.ts";
import { codesWithNonePrinted, NOISE, withNaN } from "./sweeps.ts";

const SWEEP = Float64Array.from(steps(1e9, 0.5e9, 9));
const REFERENCES = [40, 75];
const analyser = simulatedAnalyser(3, SWEEP);
const device = randomDevice(3);
const antenna = (frequency) => delayed(0.4, 130e-12, frequency);
const pairsOf = (valueAt) => Float64Array.from([...SWEEP].flatMap(valueAt));

/** The terms are taken from the simulated error boxes, so no method of calibration is involved. */
function pathTerms(near, far) {
  return {
    directivity: pairsOf(near.directivity),
    sourceMatch: pairsOf(near.match),
    reflectionTracking: pairsOf((frequency) => times(near.outward(frequency), near.inward(frequency))),
    loadMatch: pairsOf(far.match),
    transmissionTracking: pairsOf((frequency) => times(near.outward(frequency), far.inward(frequency))),
    isolation: pairsOf(() => [0, 0]),
  };
}

function twoPortCalibration(fields = {}) {
  const [first, second] = analyser.boxes;
  return createCalibration({
    method: "known boxes",
    ports: 2,
    frequencies: SWEEP,
    references: REFERENCES,
    notes: ["The plane is at the <connector>."],
    forward: pathTerms(first, second),
    reverse: pathTerms(second, first),
    switchTerms: { forward: pairsOf(second.switchTerm), reverse: pairsOf(first.switchTerm) },
    ...fields,
  });
}

function calibrationOfPort2(fields = {}) {
  const { directivity, sourceMatch, reflectionTracking } = pathTerms(analyser.boxes[1], analyser.boxes[0]);
  const forward = { directivity, sourceMatch, reflectionTracking };
  const common = { method: "known box", frequencies: SWEEP, references: [75], notes: [] };
  return createCalibration({ ...common, ports: 1, forward, ...fields });
}

const calibration = twoPortCalibration();
const raw = analyser.measure(device);
const truth = networkOf(SWEEP, device, REFERENCES);

Deno.test("correct() recovers a non-reciprocal device, with no warning", () => {
  const { result, codes } = listen((options) => rf.correct(raw, calibration, options));
  assertClose(result.values, truth.values);
  assertEquals(codes, []);
});

Deno.test("correct() gives the calibration's references, method and notes to its result", () => {
  const { references, comments } = rf.correct(raw, calibration);
  assertEquals(references, REFERENCES);
  assertEquals(comments, ["Corrected by calibration: known boxes", "The plane is at the <connector>."]);
});

Deno.test("correct() gives Z for Z", () => {
  assertClose(rf.correct(rf.convert(raw, "Z"), calibration).values, rf.convert(truth, "Z").values, 1e-10);
});

Deno.test("correct() corrects each file of a batch", () => {
  const devices = { a: device, b: randomDevice(4) };
  const frames = Object.entries(devices).map(([file, own]) => {
    return rf.toFrame(analyser.measure(own)).withColumns(rf.pl.lit(file).alias("file"));
  });
  const corrected = rf.correct(rf.pl.concat(frames), calibration);
  for (const [file, own] of Object.entries(devices)) {
    const rows = corrected.filter(rf.pl.col("file").eq(rf.pl.lit(file)));
    assertClose(rf.toNetwork(rows).values, networkOf(SWEEP, own).values);
  }
});

Deno.test("correct() takes a one-port on either port of a two-port calibration", () => {
  for (const port of [1, 2]) {
    const corrected = rf.correct(analyser.measureReflection(antenna, port), calibration, { port });
    assertClose(corrected.values, pairsOf(antenna));
    assertEquals(corrected.references, [REFERENCES[port - 1]]);
  }
});

Deno.test("correct() does not guess which port measured a reflection", () => {
  assertThrows(() => rf.correct(analyser.measureReflection(antenna), calibration), RangeError, "{ port: 1 }");
  assertThrows(() => rf.correct(raw, calibrationOfPort2()), RangeError, "{ port: 1 }");
});

Deno.test("correct() takes from a two-port the reflection that a one-port calibration is of", () => {
  const corrected = rf.correct(analyser.measurePair(antenna), calibrationOfPort2({ analyserPort: 2 }));
  assertClose(corrected.values, pairsOf(antenna));
});

Deno.test("correct() refuses a port that was not calibrated", () => {
  assertThrows(() => rf.correct(raw, calibrationOfPort2({ analyserPort: 2 }), { port: 1 }), RangeError, "of port 2");
  assertThrows(() => rf.correct(raw, twoPortCalibration({ isOnePath: true }), { port: 2 }), RangeError, "of port 1");
});

Deno.test("correct() refuses a two-port that was measured one way only", () => {
  const oneWay = networkOf(SWEEP, () => [[0.1, 0.2], [0, 0], [0.5, -0.3], [0, 0]]);
  assertThrows(() => rf.correct(oneWay, calibration), RangeError, "mergeSweeps");
});

Deno.test("correct() takes a device on some of the calibration's frequencies", () => {
  const points = [1, 4, 8];
  assertClose(rf.correct(selectPoints(raw, points), calibration).values, selectPoints(truth, points).values);
});

Deno.test("correct() refuses frequencies between and beyond those of the calibration", () => {
  assertThrows(() => rf.correct(networkOf([1.2e9], device), calibration), RangeError, "with the same sweep");
  assertThrows(() => rf.correct(networkOf([5e9, 5.5e9], device), calibration), RangeError, "never extrapolated");
  assertThrows(() => rf.correct(networkOf([0.5e9, 1e9], device), calibration), RangeError, "never extrapolated");
});

Deno.test("correct() warns of a device that it has corrected already, also after a trip through a file", () => {
  const stored = rf.parseNetwork(rf.formatTouchstone(rf.correct(raw, calibration)));
  assertEquals(listen((options) => rf.correct(stored, calibration, options)).codes, ["corrected-twice"]);
});

Deno.test("correct() says how to make a Calibration when it gets something else", () => {
  for (const other of [undefined, raw, { ...calibration }]) {
    assertThrows(() => rf.correct(raw, other), TypeError, "Expected a Calibration");
  }
});

Deno.test("errorTerms() gives each term under its name", () => {
  const rows = rf.errorTerms(calibration).toRecords().filter(({ term }) => term === "reverse source match");
  const expected = [...SWEEP].map(analyser.boxes[1].match);
  assertClose(rows.flatMap(({ re, im }) => [re, im]), expected.flat());
  assertClose(rows.map(({ db }) => db), expected.map((value) => 20 * Math.log10(Math.hypot(...value))));
});

Deno.test("errorTerms() leaves out what was not measured", () => {
  const terms = column(rf.errorTerms(twoPortCalibration({ isOnePath: true, switchTerms: undefined })), "term");
  const measured = ["directivity", "source match", "reflection tracking", "load match", "transmission tracking"];
  assertEquals([...new Set(terms)], measured.map((name) => `forward ${name}`));
});

Deno.test("lineParameters() gives 4 and 8.686 dB/m for a line at half the speed of light that loses 1 Np/m", () => {
  const propagation = pairsOf((frequency) => [1, 4 * Math.PI * frequency / 299_792_458]);
  const table = rf.lineParameters(twoPortCalibration({ propagation }));
  assertClose(column(table, "permittivity"), SWEEP.map(() => 4), 1e-3);
  assertClose(column(table, "loss_db_per_m"), SWEEP.map(() => 8.685889638), 1e-9);
});

Deno.test("lineParameters() gives the real part of the permittivity of a lossy line", () => {
  // The index is 2 − 0.5j, whose square is 3.75 − 2j.
  const propagation = pairsOf((frequency) => times([0, 2 * Math.PI * frequency / 299_792_458], [2, -0.5]));
  assertClose(column(rf.lineParameters(twoPortCalibration({ propagation })), "permittivity"), SWEEP.map(() => 3.75));
});

Deno.test("lineParameters() refuses a calibration with no lines", () => {
  assertThrows(() => rf.lineParameters(calibration), RangeError, "calibrateTrl");
});

Deno.test("a Calibration prints as a short summary", () => {
  assertMatch(
    Deno.inspect(calibration),
    /^Calibration\nMethod +known boxes\nPorts +2\nSweep +1 GHz to 5 GHz, 9 points/,
  );
});

Deno.test("a Calibration shows in a cell as a table, in which a note stays text", () => {
  assertStringIncludes(calibration[Symbol.for("Jupyter.display")]()["text/html"], "&lt;connector");
});

Deno.test("correct() takes the port that was calibrated when it is named, with that port's name", () => {
  const named = rf.createNetwork({ ...analyser.measurePair(antenna), portNames: ["radio", "antenna"] });

  const corrected = rf.correct(named, calibrationOfPort2({ analyserPort: 2 }), { port: 2 });

  assertClose(corrected.values, pairsOf(antenna));
  assertEquals(corrected.portNames, ["antenna"]);
});

Deno.test("correct() takes frequencies that are rounded to either side of the calibration's", () => {
  const points = [1, 4, 6];
  const frequencies = [SWEEP[1] * (1 - 1e-13), SWEEP[4] * (1 + 1e-13), SWEEP[6] * (1 - 1e-13)];
  const rounded = rf.createNetwork({ ...selectPoints(raw, points), frequencies });
  assertClose(rf.correct(rounded, calibration).values, selectPoints(truth, points).values);
});

Deno.test("correct() takes a whole sweep whose frequencies were written with fewer digits", () => {
  const rounded = rf.createNetwork({ ...raw, frequencies: SWEEP.map((frequency) => frequency + 0.4) });
  assertClose(rf.correct(rounded, calibration).values, truth.values);
});

Deno.test("correct() refuses mixed mode, port impedances and three ports", () => {
  const onSolverPorts = rf.createNetwork({ ...raw, portImpedances: pairsOf(() => [45, -3, 60, 2]) });
  assertThrows(() => rf.correct(rf.toMixedMode(raw, [[1, 2]], quiet), calibration), RangeError, "in mixed mode");
  assertThrows(() => rf.correct(onSolverPorts, calibration), Error, "Cannot correct the device");
  assertThrows(() => rf.correct(randomNetwork(1, 3), calibration), RangeError, "with 3 ports");
});

Deno.test("correct() drops noise data, and says so", () => {
  const noisy = rf.createNetwork({ ...raw, noise: NOISE });
  const { result, codes } = listen((options) => rf.correct(noisy, calibration, options));
  assertEquals(result.noise, undefined);
  assertEquals(codes, ["noise-dropped"]);
});

Deno.test("correct() sends the warnings of its conversions to onWarning", () => {
  const impedances = withNaN(rf.convert(raw, "Z"));
  assert(codesWithNonePrinted((options) => rf.correct(impedances, calibration, options)).includes("no-result"));
});

Deno.test("correct() refuses null as a calibration", () => {
  assertThrows(() => rf.correct(raw, null), TypeError, "Expected a Calibration");
});

/** A leakage that is purely real, so that half of its numbers are zero. */
function leakyCalibration() {
  const [first, second] = analyser.boxes;
  return twoPortCalibration({
    forward: { ...pathTerms(first, second), isolation: pairsOf(() => [-1e-3, 0]) },
    reverse: { ...pathTerms(second, first), isolation: pairsOf(() => [2e-3, 0]) },
  });
}

Deno.test("errorTerms() gives all twelve terms and both switch terms, each with its own values", () => {
  const [first, second] = analyser.boxes;
  const termsOf = (direction, near, far, leakage) => {
    const terms = pathTerms(near, far);
    return {
      [`${direction} directivity`]: terms.directivity,
      [`${direction} source match`]: terms.sourceMatch,
      [`${direction} reflection tracking`]: terms.reflectionTracking,
      [`${direction} load match`]: terms.loadMatch,
      [`${direction} transmission tracking`]: terms.transmissionTracking,
      [`${direction} isolation`]: pairsOf(() => [leakage, 0]),
      [`${direction} switch`]: pairsOf(far.switchTerm),
    };
  };
  const expected = { ...termsOf("forward", first, second, -1e-3), ...termsOf("reverse", second, first, 2e-3) };

  const rows = rf.errorTerms(leakyCalibration()).toRecords();

  assertEquals(rows.length, 14 * SWEEP.length);
  for (const [name, pairs] of Object.entries(expected)) {
    assertClose(rows.filter(({ term }) => term === name).flatMap(({ re, im }) => [re, im]), pairs, 1e-12, name);
  }
});

Deno.test("errorTerms() gives the three terms of a one-port with no direction", () => {
  const terms = column(rf.errorTerms(calibrationOfPort2()), "term");
  assertEquals([...new Set(terms)], ["directivity", "source match", "reflection tracking"]);
});

Deno.test("the summary of a Calibration lists isolation and switch terms only if they were measured", () => {
  assertMatch(
    Deno.inspect(leakyCalibration()),
    /References +40, 75 Ω\nIsolation +measured\nSwitch terms +measured\nNote/,
  );
  assertMatch(Deno.inspect(twoPortCalibration({ switchTerms: undefined })), /References +40, 75 Ω\nNote/);
});

Deno.test("errorTerms() gives a directivity that is exactly zero", () => {
  const forward = { ...pathTerms(analyser.boxes[0], analyser.boxes[1]), directivity: pairsOf(() => [0, 0]) };
  assert(column(rf.errorTerms(twoPortCalibration({ forward })), "term").includes("forward directivity"));
});

Deno.test("correct() keeps the comments of the device, before its own", () => {
  const { comments } = rf.correct(rf.createNetwork({ ...raw, comments: ["Unit 7"] }), calibration);
  assertEquals(comments.slice(0, 2), ["Unit 7", "Corrected by calibration: known boxes"]);
});

Deno.test("correct() knows its own comment, though another program has indented it", () => {
  const indented = rf.createNetwork({ ...raw, comments: ["Unit 7", "  Corrected by calibration: SOLT"] });
  assertEquals(listen((options) => rf.correct(indented, calibration, options)).codes, ["corrected-twice"]);
});

Deno.test("correct() takes a reflection on some of the calibration's frequencies", () => {
  const points = [1, 4, 8];
  const corrected = rf.correct(selectPoints(analyser.measureReflection(antenna, 2), points), calibrationOfPort2());
  assertClose(corrected.values, points.flatMap((point) => antenna(SWEEP[point])));
});

Deno.test("correct() takes S22 alone from a two-port, with the terms of port 2", () => {
  assertClose(rf.correct(analyser.measurePair(antenna), calibration, { port: 2 }).values, pairsOf(antenna));
});
