import { convert, createNetwork, renormalize } from "../../lib/core.ts";
import { checkKit, matrixOfThru, reflectionOfStandard } from "../../lib/correction/calibration/kit.ts";
import { networkOf } from "../support/analyser.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, line, listen, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";

const SWEEP = Float64Array.from(steps(0.25e9, 0.25e9, 24));
const reflection = (kind, definition, options = {}) => reflectionOfStandard(kind, definition, SWEEP, 50, options);
const overSweep = (valueAt) => [...SWEEP].flatMap(valueAt);
const phasor = (radians) => [Math.cos(radians), Math.sin(radians)];

/** A sheet's four numbers in SI units, where they count per Hz and where they count per GHz. */
const perHertz = (unit, numbers) => numbers.map((number, power) => number * unit * [1, 1e-12, 1e-21, 1e-30][power]);
const perGigahertz = (unit, numbers) => numbers.map((number, power) => number * unit / 1e9 ** power);

/** Numbers of the sizes that the sheets of 3.5 mm, type N, 7 mm and 2.4 mm kits have. */
const OPENS = [[49.4, -310, 23.2, -0.16], [89.9, 2537, -265, 13.4], [92.9, 0, 7.2, 4.3], [29.7, 166, -3.54, 0.071]];
const SHORTS = [[2.08, -109, 2.17, -0.01], [3.4, -496, 34.8, -0.78], [-0.13, 606, -68.4, 2.02]];
const OPEN_PER_GIGAHERTZ = [13.6, -0.216, 0.0189, -0.00028];

Deno.test("a standard that is left out is ideal and flush", () => {
  assertClose(reflection("short", undefined), overSweep(() => [-1, 0]));
  assertClose(reflection("open", undefined), overSweep(() => [1, 0]));
  assertClose(reflection("load", undefined), overSweep(() => [0, 0]));
});

Deno.test("an open turns by its delay there and back, and by 2·atan(ωCR)", () => {
  const open = { delay: 30e-12, capacitance: [50e-15, -300e-27, 20e-36, -0.2e-45] };
  const expected = overSweep((frequency) => {
    const omega = 2 * Math.PI * frequency;
    const farads = 50e-15 - 300e-27 * frequency + 20e-36 * frequency ** 2 - 0.2e-45 * frequency ** 3;
    return phasor(-2 * omega * 30e-12 - 2 * Math.atan(omega * farads * 75));
  });
  assertClose(reflectionOfStandard("open", open, SWEEP, 75), expected);
});

Deno.test("a short turns from 180° by its delay there and back, and by 2·atan(ωL/R)", () => {
  const expected = overSweep((frequency) => {
    const omega = 2 * Math.PI * frequency;
    return phasor(Math.PI - 2 * omega * 17e-12 - 2 * Math.atan(omega * 20e-12 / 50));
  });
  assertClose(reflection("short", { delay: 17e-12, inductance: [20e-12] }), expected);
});

Deno.test("at DC a lossy offset is a plain wire", () => {
  const offset = { delay: 30e-12, offsetLoss: 2.2e9, impedance: 48 };
  const dc = Float64Array.of(0);
  assertClose(reflectionOfStandard("open", { ...offset, capacitance: [50e-15] }, dc, 50), [1, 0]);
  assertClose(reflectionOfStandard("short", { ...offset, inductance: [2e-12] }, dc, 50), [-1, 0]);
  assertClose(matrixOfThru(offset, dc, [50, 50]), [0, 0, 1, 0, 1, 0, 0, 0]);
});

Deno.test("a thru of coefficients is a line between unequal references", () => {
  const expected = renormalize(line([...SWEEP], 42, 80e-12), [50, 75]);
  assertClose(matrixOfThru({ delay: 80e-12, impedance: 42 }, SWEEP, [50, 75]), expected.values);
});

Deno.test("a data file that turns by 108° a point is interpolated with no loss and no warning", () => {
  const echo = (frequency) => delayed(-0.98, 300e-12, frequency);
  const file = networkOf(steps(0, 1e9, 8), (frequency) => [echo(frequency)]);
  const { result, codes } = listen((options) => reflection("short", file, options));
  assertClose(result, overSweep(echo));
  assertEquals(codes, []);
});

Deno.test("a data file that turns by over 180° a point warns, and names the standard", () => {
  const file = networkOf(steps(0, 1e9, 8), (frequency) => [delayed(-0.98, 700e-12, frequency)]);
  const { warnings } = listen((options) => reflection("short", file, options));
  assertStringIncludes(warnings[0].message, "The kit's short has too few points");
});

Deno.test("a data file of another kind and reference is brought to the calibration's", () => {
  const ohms = createNetwork({
    parameter: "Z",
    frequencies: SWEEP,
    values: overSweep(() => [50, 100]),
    references: 75,
  });
  for (const file of [ohms, convert(ohms, "S")]) {
    assertClose(reflection("load", file), overSweep(() => [0.5, 0.5]));
  }
});

Deno.test("a data file that misses either end of the sweep is refused by name", () => {
  for (const frequencies of [[0.3e9, 7e9], [0, 5.9e9]]) {
    assertThrows(() => reflection("open", networkOf(frequencies, () => [[1, 0]])), RangeError, "The kit's open covers");
  }
});

Deno.test("a data file with the wrong ports or with NaN is refused by name", () => {
  assertThrows(() => reflection("load", line([...SWEEP], 50, 0)), RangeError, "load must have 1 port");
  assertThrows(
    () => reflection("load", networkOf(SWEEP, () => [[NaN, 0]])),
    RangeError,
    "load has values that are not",
  );
});

Deno.test("a value in the sheet's own unit is refused with the conversion", () => {
  assertThrows(() => reflection("open", { delay: 29.2 }), RangeError, "write 29.2e-12");
  assertThrows(() => reflection("open", { offsetLoss: 2.2 }), RangeError, "write 2.2e9");
  assertThrows(() => reflection("open", { capacitance: [49.4] }), RangeError, "1e-15, 1e-27, 1e-36, 1e-45");
  assertThrows(() => reflection("short", { inductance: [2.08] }), RangeError, "1e-12, 1e-24, 1e-33, 1e-42");
});

Deno.test("a sheet per Hz that was read as per GHz is refused", () => {
  for (const sheet of OPENS) {
    assertThrows(() => reflection("open", { capacitance: perGigahertz(1e-15, sheet) }), RangeError, "too large");
  }
  for (const sheet of SHORTS) {
    assertThrows(() => reflection("short", { inductance: perGigahertz(1e-12, sheet) }), RangeError, "too large");
  }
});

Deno.test("a sheet per GHz that was read as per Hz is refused", () => {
  const capacitance = perHertz(1e-15, OPEN_PER_GIGAHERTZ);
  assertThrows(() => reflection("open", { capacitance }), RangeError, "a thousand times too small");
});

Deno.test("sheets in the right units pass, on a low sweep and on a high one", () => {
  const standards = [
    ...OPENS.map((sheet) => ["open", { capacitance: perHertz(1e-15, sheet) }]),
    ...SHORTS.map((sheet) => ["short", { inductance: perHertz(1e-12, sheet) }]),
    ["open", { capacitance: perGigahertz(1e-15, OPEN_PER_GIGAHERTZ) }],
  ];
  for (const [kind, standard] of standards) {
    for (const frequency of [1e6, 26.5e9]) {
      const [re, im] = reflectionOfStandard(kind, standard, Float64Array.of(frequency), 50);
      assertClose([Math.hypot(re, im)], [1]);
    }
  }
});

Deno.test("a misspelt standard or field is refused, and not taken as ideal", () => {
  assertThrows(() => checkKit({ match: {} }), TypeError, 'no standard "match"');
  assertThrows(() => reflection("open", { loss: 2e9 }), TypeError, 'kit.open has no field "loss"');
  assertThrows(() => reflection("short", { capacitance: [1e-15] }), TypeError, 'no field "capacitance"');
  assertThrows(() => reflection("open", { capacitance: 50e-15 }), TypeError, "must be a list");
});
