import { evaluateModel, seriesElement, toFrame } from "../../mod.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { modelOf, randomRational } from "../support/models.ts";
import { assertClose, listen } from "../support/networks.ts";
import { minus, over, plus } from "../support/phasors.ts";

const RATIONAL = randomRational(1, [25, 75]);
const MODEL = modelOf(RATIONAL, { portNames: ["in", "out"], modes: ["D1,2", "C1,2"] });

Deno.test("evaluateModel() gives the reflection of a series resonator from its poles", () => {
  // On the reference r, S = 1 − (2r/L)·s / (s² + s(R + r)/L + 1/LC).
  const [reference, resistance, inductance, capacitance] = [75, 10, 20e-9, 1e-12];
  const re = -(resistance + reference) / (2 * inductance);
  const im = Math.sqrt(1 / (inductance * capacitance) - re ** 2);
  const residue = over([re, im], [0, 2 * im]).map((part) => part * -2 * reference / inductance);
  const model = modelOf({
    ports: 1,
    references: [reference],
    poles: [{ re, im }],
    residues: Float64Array.from(residue),
    constant: Float64Array.of(1),
  });
  const sweep = [1e8, 1.1e9, 7e9];
  const expected = sweep.flatMap((frequency) => {
    const omega = 2 * Math.PI * frequency;
    const impedance = [resistance, omega * inductance - 1 / (omega * capacitance)];
    return over(minus(impedance, [reference, 0]), plus(impedance, [reference, 0]));
  });

  assertClose(evaluateModel(model, sweep).values, expected);
});

Deno.test("evaluateModel() keeps S21 apart from S12", () => {
  // A one-way low-pass has S21 = 1/(1 + j) at its corner.
  const corner = 2e9 * Math.PI;
  const model = modelOf({
    ports: 2,
    references: [50, 50],
    poles: [{ re: -corner, im: 0 }],
    residues: Float64Array.of(0, 0, 0, 0, corner, 0, 0, 0),
    constant: Float64Array.of(0.1, 0.2, 0, 0.3),
  });

  assertClose(evaluateModel(model, [1e9]).values, [0.1, 0, 0.2, 0, 0.5, -0.5, 0.3, 0]);
});

Deno.test("evaluateModel() gives S with the references, port names and modes of the data", () => {
  const { parameter, references, portNames, modes } = evaluateModel(MODEL, [1e9]);
  assertEquals([parameter, references, portNames, modes], ["S", [25, 75], ["in", "out"], ["D1,2", "C1,2"]]);
});

Deno.test("evaluateModel() takes its sweep from a Network or a frame", () => {
  const source = seriesElement([1e9, 2e9], { resistance: 5 });
  const expected = evaluateModel(MODEL, [1e9, 2e9]);
  assertEquals(evaluateModel(MODEL, source), expected);
  assertEquals(evaluateModel(MODEL, toFrame(source)), expected);
});

Deno.test("evaluateModel() warns once of the points on both sides of the band", () => {
  const { codes, warnings } = listen((options) => evaluateModel(MODEL, [0, 1e9, 2e10, 3e10], options));
  assertEquals(codes, ["outside-fitted-band"]);
  assertStringIncludes(warnings[0].message, "3 points outside that, at 0 Hz and 20 GHz to 30 GHz");
});

Deno.test("evaluateModel() does not warn at the ends of the band, however they were rounded", () => {
  const { codes } = listen((options) => evaluateModel(MODEL, [1e6 - 1e-9, 1e10 + 1e-5], options));
  assertEquals(codes, []);
});

Deno.test("evaluateModel() refuses what is not a Model", () => {
  for (const wrong of [undefined, null, "a.s2p", { ...MODEL }, seriesElement([1e9], { resistance: 5 })]) {
    assertThrows(() => evaluateModel(wrong, [1e9]), TypeError, "make one with fitModel");
  }
});

Deno.test("evaluateModel() refuses what is not a sweep", () => {
  assertThrows(() => evaluateModel(MODEL, 1e9), TypeError, "a list of Hz");
  assertThrows(() => evaluateModel(MODEL, [2e9, 1e9]), RangeError, "ascend");
});

Deno.test("evaluateModel() warns of one point just outside either end, and names the band", () => {
  for (const [frequency, place] of [[999_999, "999.999 kHz"], [10.00001e9, "10.00001 GHz"]]) {
    const [{ message }] = listen((options) => evaluateModel(MODEL, [frequency], options)).warnings;
    assertStringIncludes(message, `at 1 MHz to 10 GHz, and the sweep has 1 point outside that, at ${place}. `);
  }
});

Deno.test("evaluateModel() does not warn at DC if the band starts there", () => {
  const fromDc = modelOf(RATIONAL, { band: [0, 1e10] });
  assertEquals(listen((options) => evaluateModel(fromDc, [0, 1e9], options)).codes, []);
});

Deno.test("evaluateModel() takes one part in 10⁹ beyond an end of the band for rounding, and no more", () => {
  const warningsAt = (frequency) => listen((options) => evaluateModel(MODEL, [frequency], options)).codes.length;
  assertEquals([1e6 - 0.0009, 1e6 - 0.0011, 1e10 + 9, 1e10 + 11].map(warningsAt), [0, 1, 0, 1]);
});

Deno.test("evaluateModel() gives a Network that is not marked as normalized", () => {
  assertEquals(evaluateModel(MODEL, [1e9]).normalized, false);
});

Deno.test("a Model lists a real pole once, and both poles of a pair", () => {
  const poles = [{ re: -1, im: 0 }, { re: -2, im: 3 }];

  const model = modelOf({ ...RATIONAL, poles });

  assertEquals(model.poles, [...poles, { re: -2, im: -3 }]);
  assertEquals(model.order, 3);
});

Deno.test("a Model has its band and its errors, and cannot be changed", () => {
  assertEquals([MODEL.ports, MODEL.band, MODEL.rmsError, MODEL.maxError], [2, [1e6, 1e10], 1.25e-4, 0.002]);
  assertEquals([MODEL, MODEL.band, MODEL.references, MODEL.poles].map(Object.isFrozen), [true, true, true, true]);
});

Deno.test("a change to the poles that a Model lists does not change its response", () => {
  const model = modelOf(structuredClone(RATIONAL));

  for (const pole of model.poles) Reflect.set(pole, "re", -1);

  assertEquals(evaluateModel(model, [1e9]).values, evaluateModel(MODEL, [1e9]).values);
});
