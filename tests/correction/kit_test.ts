import { convert, createNetwork, renormalize } from "../../lib/core.ts";
import { checkKit, matrixOfThru, reflectionOfStandard } from "../../lib/correction/calibration/kit.ts";
import { resampleTurning } from "../../lib/matrix/resample_turning.ts";
import { networkOf } from "../support/analyser.ts";
import { assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, line, listen, steps } from "../support/networks.ts";
import { delayed, minus, over, plus } from "../support/phasors.ts";
import { assertSilent, assertWarns, codesWithNonePrinted, pairsOver } from "./sweeps.ts";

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
    return phasor(Math.PI - 2 * omega * 17e-12 - 2 * Math.atan(omega * (20e-12 - 500e-24 * frequency) / 50));
  });
  assertClose(reflection("short", { delay: 17e-12, inductance: [20e-12, -500e-24] }), expected);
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
  assertThrows(() => reflection("load", { inductance: [1e-12] }), TypeError, 'no field "inductance"');
  assertThrows(() => reflection("open", { capacitance: 50e-15 }), TypeError, "must be a list");
});

const LOSSY_OFFSET = { delay: 90e-12, offsetLoss: 12e9, impedance: 46 };

/** The offset as 2,000 small sections of R, L and C, in front of `ohms`. Skin effect adds as much reactance as R. */
function inputImpedanceOfSections(ohms, frequency) {
  const { delay, offsetLoss, impedance } = LOSSY_OFFSET;
  const sections = 2000;
  const radians = 2 * Math.PI * frequency * delay / sections;
  const resistance = offsetLoss * delay * Math.sqrt(frequency / 1e9) / sections;
  const halfSeries = [resistance / 2, (resistance + radians * impedance) / 2];
  let seen = [ohms, 0];
  for (let section = 0; section < sections; section++) {
    const admittance = plus(over([1, 0], plus(seen, halfSeries)), [0, radians / impedance]);
    seen = plus(over([1, 0], admittance), halfSeries);
  }
  return seen;
}

Deno.test("a lossy offset reflects as a ladder of small sections with skin effect does", () => {
  const frequencies = Float64Array.of(0.7e9, 4e9, 13e9);
  for (const [kind, ohms] of [["short", 0], ["load", 75]]) {
    const expected = pairsOver(frequencies, (frequency) => {
      const seen = inputImpedanceOfSections(ohms, frequency);
      return over(minus(seen, [75, 0]), plus(seen, [75, 0]));
    });
    // The makers' model is of first order in the loss.
    assertClose(reflectionOfStandard(kind, LOSSY_OFFSET, frequencies, 75), expected, 1e-3);
  }
});

Deno.test("a thru with no impedance of its own has that of port 1", () => {
  const expected = renormalize(line([...SWEEP], 40, 70e-12), [40, 75]);
  assertClose(matrixOfThru({ delay: 70e-12 }, SWEEP, [40, 75]), expected.values);
});

Deno.test("a kit that is a list, a text or a Network is refused", () => {
  for (const kit of [[], "85052D", null, line([1e9], 50, 0)]) {
    assertThrows(() => checkKit(kit), TypeError, "kit must be an object");
  }
});

for (
  const [fault, definition, words] of [
    ["a promise", Promise.resolve({}), "kit.open is a promise"],
    ["a file name", "open.s1p", "kit.open must be a Network"],
    ["an impedance that is NaN", { impedance: NaN }, "kit.open.impedance must be a finite number, but is NaN"],
    ["a delay that is text", { delay: "30ps" }, "kit.open.delay must be a finite number"],
    ["an impedance of 0", { impedance: 0 }, "must be a positive number of ohms"],
    ["a delay under −1 µs", { delay: -1.1e-6 }, "too long for a standard"],
    ["a negative loss", { offsetLoss: -2e9 }, "is -2e9 Ω/s, which no standard has"],
    ["a loss over 1e12 Ω/s", { offsetLoss: 1.1e12 }, "which no standard has"],
    ["a loss under 1e6 Ω/s", { offsetLoss: 0.9e6 }, "too small for a standard"],
    ["a capacitance that is no list", { capacitance: 50e-15 }, "from C0 to C3"],
    ["five coefficients", { capacitance: [50e-15, 0, 0, 0, 0] }, "up to four finite numbers"],
    ["a coefficient that is NaN", { capacitance: [50e-15, NaN] }, "up to four finite numbers"],
  ]
) {
  Deno.test(`a definition with ${fault} is refused`, () => {
    assertThrows(() => reflection("open", definition), Error, words);
  });
}

Deno.test("the offset of a thru is checked like any other", () => {
  assertThrows(() => matrixOfThru({ delay: 70 }, SWEEP, [50, 50]), RangeError, "kit.thru.delay is 70 s");
});

/** The reflection of an open or a short at one frequency, from coefficients in fF or pH per GHz. */
function fromSheet(kind, numbers, frequency) {
  const definition = kind === "open"
    ? { capacitance: perGigahertz(1e-15, numbers) }
    : { inductance: perGigahertz(1e-12, numbers) };
  return reflectionOfStandard(kind, definition, Float64Array.of(frequency), 50);
}

const assertIsLossless = (pair) => assertAlmostEquals(Math.hypot(...pair), 1);

Deno.test("each coefficient has its own largest size, and the one that is over it is named", () => {
  for (const [kind, symbol, limits] of [["open", "C", [5000, 100, 15, 2]], ["short", "L", [10_000, 100, 30, 5]]]) {
    for (const [power, limit] of limits.entries()) {
      const sheetWith = (factor) => [0, 0, 0, 0].with(power, -factor * limit);
      assertIsLossless(fromSheet(kind, sheetWith(0.98), 1e9));
      assertThrows(() => fromSheet(kind, sheetWith(1.02), 1e9), RangeError, `has ${symbol}${power} = -`);
    }
  }
});

Deno.test("the higher coefficients may add a reactance of up to 3 times 50 Ω, or as much susceptance", () => {
  // ωC·50 Ω is 3 at 13.8 GHz for 50 fF/GHz, and ωL/50 Ω is 3 at 21.9 GHz for 50 pH/GHz.
  assertIsLossless(fromSheet("open", [900, -50], 13.6e9));
  assertThrows(() => fromSheet("open", [900, -50], 14e9), RangeError, "C1 to C3 too large for this sweep");
  assertIsLossless(fromSheet("short", [900, 50], 21.6e9));
  assertThrows(() => fromSheet("short", [900, 50], 22.1e9), RangeError, "L1 to L3 too large for this sweep");
});

Deno.test("tiny higher coefficients are refused only if there are several, all tiny, and with no effect", () => {
  const tiny = [50, 2.9e-3, 2.9e-4, 1.9e-5];
  assertThrows(() => fromSheet("open", tiny, 18.5e9), RangeError, "a thousand times too small");
  assertThrows(() => fromSheet("open", tiny.slice(0, 3), 1e9), RangeError, "a thousand times too small");
  assertIsLossless(fromSheet("open", tiny, 20e9));
  assertIsLossless(fromSheet("open", [50, 2.9e-3], 1e9));
  for (const power of [1, 2, 3]) assertIsLossless(fromSheet("open", tiny.with(power, 1.1 * tiny[power]), 1e9));
});

Deno.test("a data file with too many ports is told to pick some, and one with too few is not", () => {
  assertThrows(() => reflection("open", line([...SWEEP], 50, 0)), RangeError, "but has 2; pick from it");
  const onePort = networkOf(SWEEP, () => [[1, 0]]);
  assertThrows(() => matrixOfThru(onePort, SWEEP, [50, 50]), RangeError, "but has 1; check which file");
});

Deno.test("a data file whose values scatter between its points warns how far off it may be", () => {
  const scattered = networkOf(steps(0.1e9, 0.4e9, 17), (frequency) => [[0.9 + 0.05 * Math.sin(frequency / 0.15e9), 0]]);
  assertWarns((options) => reflection("open", scattered, options), "coarse-sweep", "kit's open", "may be off by 0.0");
});

Deno.test("a data file that has no S at a point says so to onWarning", () => {
  const values = pairsOver(SWEEP, (_, point) => point === 3 ? [NaN, 0, 0, 0, 0, 0, 0, 0] : [60, 0, 9, 0, 9, 0, 70, 0]);
  const thru = createNetwork({ parameter: "Z", frequencies: SWEEP, values });
  const codes = codesWithNonePrinted((options) => assertThrows(() => matrixOfThru(thru, SWEEP, [50, 50], options)));
  assertEquals(codes, ["no-result"]);
});

Deno.test("a data file may miss the ends of the sweep by rounding, and by no more", () => {
  const loadOn = (first, last) => networkOf([SWEEP[0] * first, 3e9, SWEEP.at(-1) * last], () => [[0.02, 0.01]]);
  assertClose(reflection("load", loadOn(1 + 4e-10, 1 - 4e-10)), overSweep(() => [0.02, 0.01]));
  assertThrows(() => reflection("load", loadOn(1 + 1.5e-9, 1)), RangeError, "never extrapolated");
  assertThrows(() => reflection("load", loadOn(1, 1 - 1.5e-9)), RangeError, "never extrapolated");
});

Deno.test("a delay of just 1 µs, and a loss of just 1e6 or 1e12 Ω/s, are taken", () => {
  // At each point, 1 µs is a whole number of turns. With no delay, there is no length to lose in.
  for (const offset of [{ delay: 1e-6 }, { delay: -1e-6 }, { offsetLoss: 1e6 }, { offsetLoss: 1e12 }]) {
    assertClose(reflection("short", offset), overSweep(() => [-1, 0]), 1e-9);
  }
});

Deno.test("a coefficient in the wrong unit is told the factors for a sheet per GHz too", () => {
  const forOpen = "(F/Hz), or by 1e-15, 1e-24, 1e-33, 1e-42 if they are per GHz (fF/GHz)";
  const forShort = "(H/Hz), or by 1e-12, 1e-21, 1e-30, 1e-39 if they are per GHz (pH/GHz)";
  assertThrows(() => reflection("open", { capacitance: [49.4] }), RangeError, forOpen);
  assertThrows(() => reflection("short", { inductance: [2.08] }), RangeError, forShort);
});

Deno.test("a data file may be off by 0.002 between its points with no warning", () => {
  const rippling = (size) => networkOf(steps(0.1e9, 0.4e9, 17), (at) => [[0.9 + size * Math.sin(at / 0.4e9), 0]]);
  // The doubt is in proportion to the ripple.
  const { values, frequencies } = rippling(0.01);
  const ripplePerDoubt = 0.01 / resampleTurning(values, 1, frequencies, SWEEP).doubt;
  const withDoubt = (doubt) => (options) => reflection("open", rippling(doubt * ripplePerDoubt), options);

  assertSilent(withDoubt(0.0019));
  assertWarns(withDoubt(0.0021), "coarse-sweep", "may be off by 0.002.");
});

Deno.test("a data file that starts at DC covers a sweep that starts there", () => {
  const load = networkOf([0, 1e9, 2e9], () => [[0.02, 0.01]]);
  assertClose(reflectionOfStandard("load", load, Float64Array.of(0, 2e9), 50), [0.02, 0.01, 0.02, 0.01]);
});

Deno.test("the higher coefficients are judged at the top of the sweep", () => {
  const open = { capacitance: perGigahertz(1e-15, [900, -50]) };
  const work = () => reflectionOfStandard("open", open, Float64Array.of(1e9, 14e9), 50);
  assertThrows(work, RangeError, "too large for this sweep");
});

Deno.test("a data file may repeat a frequency, as where two segments meet", () => {
  const echo = (frequency) => delayed(-0.98, 60e-12, frequency);
  const file = networkOf([0, 1e9, 2e9, 3e9, 3e9, 4e9, 5e9, 6e9], (frequency) => [echo(frequency)]);

  const { result, codes } = listen((options) => reflection("short", file, options));

  assertClose(result, overSweep(echo));
  assertEquals(codes, []);
});
