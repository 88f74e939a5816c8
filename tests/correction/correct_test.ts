import * as rf from "../../mod.ts";
import { createCalibration } from "../../lib/correction/calibration/calibration.ts";
import { selectPoints } from "../../lib/network/sample_sweep.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assertEquals, assertMatch, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, column, listen, steps } from "../support/networks.ts";
import { delayed, times } from "../support/phasors.ts";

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
