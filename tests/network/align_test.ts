import {
  convert,
  createNetwork,
  normalize,
  renormalize,
  selectBand,
  selectPorts,
  toMixedMode,
} from "../../lib/core.ts";
import { align, sharedPoints } from "../../lib/network/align.ts";
import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { logarithmic, sampled } from "../support/circuits.ts";
import { assertClose, listen, quiet, randomNetwork, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";
import { assertRefused, onSolverImpedances } from "./builders.ts";

const aligned = (first, second) => listen((options) => align(first, second, options));
const onePortAt = (frequencies) => sampled(frequencies, () => [[0.3, 0.1]]);
const device = randomNetwork(1, 3, { references: [40, 40, 75] });

Deno.test("align() gives the second network in the kind and on the references of the first", () => {
  const first = convert(device, "Y");

  const { result } = aligned(normalize(first), normalize(convert(renormalize(device, [20, 60, 90]), "Z")));

  assertClose(result[0].values, first.values);
  assertClose(result[1].values, first.values);
  assertEquals(result[1].references, [40, 40, 75]);
});

Deno.test("align() refers the second network to the solver's impedances of the first", () => {
  const solved = onSolverImpedances(renormalize(device, 50), 2, "power");

  const [, second] = align(solved, renormalize(solved, 50), quiet);

  assertClose(second.values, solved.values);
});

Deno.test("align() puts the modes of the second network in the order of the first", () => {
  const mixed = toMixedMode(device, [[1, 2]]);

  for (const order of [[1, 3, 2], [2, 3, 1]]) {
    const [, second] = align(mixed, selectPorts(mixed, order), quiet);

    assertEquals(second.modes, mixed.modes);
    assertClose(second.values, mixed.values);
  }
});

Deno.test("align() takes the mode S2 as the plain port 2", () => {
  const turned = createNetwork({ ...selectPorts(device, [2, 3, 1]), modes: ["S2", "S3", "S1"] });

  assertClose(align(device, turned, quiet)[1].values, device.values);
});

Deno.test("align() refuses networks that share only some modes, and describes each", () => {
  const words = "the first is single-ended, and the second is in the modes D1,2, C1,2, S3";

  assertRefused(() => align(device, toMixedMode(device, [[1, 2]]), quiet), "mode-mismatch", words);
});

Deno.test("align() refuses unequal port counts, and gives each", () => {
  const words = "the first has 3 ports, and the second has 1";

  assertRefused(() => align(device, onePortAt([1e9]), quiet), "wrong-port-count", words);
});

Deno.test("align() refuses sweeps that do not overlap, and gives each", () => {
  const words = "the first (1 GHz to 2 GHz) lies within the second (3 GHz to 4 GHz)";

  assertRefused(() => align(onePortAt([1e9, 2e9]), onePortAt([3e9, 4e9]), quiet), "outside-sweep", words);
});

Deno.test("a point is shared if only rounding puts it outside the other sweep", () => {
  const first = onePortAt([1e9 - 1.5, 1e9 - 0.4, 1.5e9, 2e9 + 0.8, 2e9 + 3]);

  assertEquals(sharedPoints(first, onePortAt([1e9, 2e9])), [1, 2, 3]);
});

Deno.test("align() keeps both points of a repeated frequency if the sweeps agree to nine digits", () => {
  const first = randomNetwork(2, 1, { frequencies: [1e9, 2e9, 2e9, 3e9] }, 4);
  const second = createNetwork({ ...first, frequencies: first.frequencies.map((frequency) => frequency + 0.1) });

  const { result, codes } = aligned(first, second);

  assertEquals(result[1].values, first.values);
  assertEquals(result[1].frequencies, first.frequencies);
  assertEquals(codes, []);
});

Deno.test("align() takes the first point of a repeated frequency on another sweep, and says so", () => {
  const second = randomNetwork(2, 1, { frequencies: [1e9, 2e9, 2e9, 3e9], references: 50 }, 4);

  const { result, codes } = aligned(onePortAt([2e9]), second);

  assertClose(result[1].values, second.values.slice(2, 4));
  assertEquals(codes, ["frequency-repeated"]);
});

Deno.test("align() interpolates a solver's impedances with the values", () => {
  const frequencies = [1e9, 2e9, 3e9, 4e9];
  const portImpedances = frequencies.flatMap((frequency) => [40 + frequency / 1e8, -frequency / 1e9, 90, 7]);
  const matched = sampled(frequencies, () => new Array(4).fill([0, 0]), { portImpedances });

  const [, second] = align(convert(randomNetwork(1, 2, { frequencies: [2.5e9] }, 1), "Z"), matched, quiet);

  assertClose(second.values, [65, -2.5, 0, 0, 0, 0, 90, 7]);
});

/** S21 is a delay of `size`. The other entries are smaller than 0.3, and do not turn. */
function delayLine(frequencies, seconds, size = 0.9) {
  return sampled(frequencies, (frequency) => [[0.2, 0.1], [0, 0.02], delayed(size, seconds, frequency), [-0.1, 0.2]]);
}

const COARSE = steps(1e9, 1e8, 6);
const FINE = steps(1e9, 2.5e7, 21);

Deno.test("align() follows a delay of 170° a step, with no warning", () => {
  const seconds = 170 / 360 / 1e8;

  const { result, codes } = aligned(delayLine(FINE, seconds), delayLine(COARSE, seconds));

  assertClose(result[1].values, result[0].values, 1e-9);
  assertEquals(codes, []);
});

for (const degrees of [190, 370, -370]) {
  Deno.test(`align() sees from the finer sweep that the coarser one turns by ${degrees}° a step`, () => {
    const seconds = degrees / 360 / 1e8;

    const { warnings, codes } = aligned(delayLine(FINE, seconds), delayLine(COARSE, seconds));

    assertEquals(codes, ["coarse-sweep"]);
    assertStringIncludes(warnings[0].message, "turns by over 180° between the points of the coarser sweep");
  });
}

Deno.test("align() sees missed turns in a finer sweep of Z that holds NaN", () => {
  const seconds = 370 / 360 / 1e8;
  const values = convert(delayLine(FINE, seconds), "Z").values.slice().fill(NaN, 80, 88);
  const first = createNetwork({ parameter: "Z", frequencies: FINE, values });

  assertEquals(aligned(first, delayLine(COARSE, seconds)).codes, ["coarse-sweep"]);
});

Deno.test("align() does not take a weak, fast entry of the finer sweep for missed turns", () => {
  const seconds = 370 / 360 / 1e8;

  assertEquals(aligned(delayLine(FINE, seconds, 1e-4), delayLine(COARSE, seconds, 1e-4)).codes, []);
});

Deno.test("align() warns of a phase that seems to rise, though the first sweep is no finer", () => {
  const seconds = 270 / 360 / 1e8;

  for (const parameter of ["S", "Z"]) {
    const { warnings } = aligned(delayLine([1.25e9], seconds), convert(delayLine(COARSE, seconds), parameter));

    assertStringIncludes(warnings[0].message, "seems to rise between 1.2 GHz and 1.3 GHz");
  }
});

/** The warnings for a reflection that zigzags by ±`ripple`. Midway, a cubic and a parabola differ by half of that. */
function warningsOfRipple(ripple) {
  const zigzag = sampled(COARSE, (frequency) => [[0.5 + ripple * (-1) ** (frequency / 1e8), 0]]);
  return aligned(onePortAt([1.25e9]), zigzag).warnings;
}

Deno.test("align() gives the size of an interpolation error above −60 dB", () => {
  assertMatch(warningsOfRipple(0.004)[0].message, /^A difference in S of about 0\.002 may come from interpolation/);
});

Deno.test("align() does not warn of an interpolation error below −60 dB", () => {
  assertEquals(warningsOfRipple(0.0018), []);
});

Deno.test("align() warns of an interpolation error just above −60 dB", () => {
  assertEquals(warningsOfRipple(0.0022).map(({ code }) => code), ["coarse-sweep"]);
});

Deno.test("align() keeps the points of the first network that lie within the second", () => {
  const [first, second] = align(onePortAt([1e9, 2e9, 3e9, 4e9, 5e9]), onePortAt([2.5e9, 4e9]), quiet);

  assertEquals([[...first.frequencies], [...second.frequencies]], [[3e9, 4e9], [3e9, 4e9]]);
});

Deno.test("DC is shared with a sweep that has no other point", () => {
  assertEquals(sharedPoints(onePortAt([0, 1e9]), onePortAt([0])), [0]);
});

Deno.test("align() keeps the one point that two sweeps share", () => {
  const [first] = align(onePortAt([1e9, 2e9]), onePortAt([2e9, 3e9]), quiet);

  assertEquals([...first.frequencies], [2e9]);
});

Deno.test("align() puts the modes in order on another sweep too", () => {
  const mixed = toMixedMode(device, [[1, 2]]);
  const narrow = selectBand(mixed, { from: 1.1e9, to: 1.3e9 });

  const [, second] = align(narrow, selectPorts(mixed, [2, 3, 1]), quiet);

  assertClose(second.values, narrow.values);
});

const echo = (frequencies, seconds) => sampled(frequencies, (frequency) => [delayed(0.5, seconds, frequency)]);

Deno.test("align() sees the missed turns of a reflection that is given as Z, whose own phase only swings", () => {
  const seconds = 190 / 360 / 1e8;

  const { warnings } = aligned(convert(echo(FINE, seconds), "Z"), echo(COARSE, seconds));

  assertStringIncludes(warnings[0].message, "turns by over 180°");
});

Deno.test("align() follows a long delay on a finer logarithmic sweep, with no warning", () => {
  // The mean step of the finer sweep is 25 MHz, in which the phase turns by 270°.
  const [coarser, finer] = [31, 41].map((points) => echo(logarithmic(1e6, 1e9, points), 30e-9));

  const { result, codes } = aligned(coarser, finer);

  assertClose(result[1].values, coarser.values, 1e-9);
  assertEquals(codes, []);
});

Deno.test("align() sees missed turns from a sweep that is only a little finer, past a repeated frequency", () => {
  const seconds = 190 / 360 / 1e8;
  const withRepeat = [COARSE[0], ...COARSE];

  const { warnings } = aligned(delayLine(steps(1e9, 8e7, 7), seconds), delayLine(withRepeat, seconds));

  assertStringIncludes(warnings.at(-1).message, "turns by over 180°");
});

Deno.test("align() takes a solver's impedances at the shared points", () => {
  const solved = onSolverImpedances(device, 2);

  const [first, second] = align(solved, selectBand(renormalize(solved, 50), { from: 1.3e9 }), quiet);

  assertEquals(first.portImpedances, solved.portImpedances.slice(-12));
  assertClose(second.values, solved.values.slice(-36));
});

Deno.test("align() keeps both points of a repeated frequency if the second sweep is a part of the first", () => {
  const first = randomNetwork(2, 1, { frequencies: [1e9, 2e9, 2e9, 3e9, 4e9] });

  const [, second] = align(first, selectBand(first, { to: 3e9 }), quiet);

  assertEquals(second.values, first.values.slice(0, 8));
});

Deno.test("align() sees missed turns in the last entry of a three-port", () => {
  const entriesAt = (frequency) => [...new Array(8).fill([0.1, 0.05]), delayed(0.8, 370 / 360 / 1e8, frequency)];

  assertEquals(aligned(sampled(FINE, entriesAt), sampled(COARSE, entriesAt)).codes, ["coarse-sweep"]);
});
