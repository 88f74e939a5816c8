// How a calibration tells a sign from the phase of a sweep: of a port's tracking, and of an unknown thru.
import { checkOrder } from "../../lib/correction/calibration/check_order.ts";
import { orderByKit } from "../../lib/correction/calibration/kit_imprint.ts";
import { fitPhaseLine } from "../../lib/correction/calibration/phase_line.ts";
import { signAtDc } from "../../lib/correction/calibration/polarity.ts";
import { thruSigns } from "../../lib/correction/calibration/thru_sign.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { listen, steps } from "../support/networks.ts";
import { delayed, over, plus, polar, times } from "../support/phasors.ts";
import { assertSilent, assertWarns, pairsOver, sweepOf, ZERO } from "./sweeps.ts";

const SWEEP = sweepOf(20e6, 20e6, 80);

/** A cable of `seconds`, whose phase meets DC at `degrees`. */
function cable(frequencies, degrees, seconds = 2e-9) {
  return pairsOver(frequencies, (frequency) => times(polar(0.7, degrees), delayed(1, seconds, frequency)));
}

/** The line through the phase of 2 ns, which meets DC at 0.4 radians, with one point off by 1 radian. */
function lineWithStrayPoint(frequencies, strayPoint) {
  const phases = Array.from(frequencies, (frequency: number, point) => {
    return 0.4 - 2 * Math.PI * frequency * 2e-9 + (point === strayPoint ? 1 : 0);
  });
  return fitPhaseLine(frequencies, phases);
}

for (
  const [part, frequencies, fittedPoints] of [
    ["the lowest tenth of a wide sweep", sweepOf(10e6, 10e6, 105), 10],
    ["up to four times the first frequency", sweepOf(100e6, 22e6, 40), 14],
    ["a point at just four times the first frequency", sweepOf(100e6, 20e6, 40), 16],
    ["at least six points", sweepOf(1e9, 1e9, 12), 6],
  ]
) {
  Deno.test(`the phase line is fitted to ${part}`, () => {
    const { phaseAtDc, delay, doubt } = lineWithStrayPoint(frequencies, fittedPoints);
    assertAlmostEquals(phaseAtDc, 0.4);
    assertAlmostEquals(delay, 2e-9, 1e-18);
    assertAlmostEquals(doubt, 0);
    assert(lineWithStrayPoint(frequencies, fittedPoints - 1).doubt > 0.1);
  });
}

Deno.test("the doubt of a phase line is the larger shift at DC when only one half is fitted", () => {
  // The halves meet DC at 0 and at −3. The line through all five points is 0.5·f − 0.9.
  const frequencies = sweepOf(1, 1, 5);
  for (const sign of [1, -1]) {
    const { phaseAtDc, doubt } = fitPhaseLine(frequencies, [0, 0, 0, sign, 2 * sign]);
    assertAlmostEquals(phaseAtDc, -0.9 * sign);
    assertAlmostEquals(doubt, 2.1);
  }
});

Deno.test("the doubt of a phase line may come from its lower half", () => {
  // The lower half meets DC at 0.4. The upper half and the whole meet it at 0.
  assertAlmostEquals(fitPhaseLine(sweepOf(1, 1, 5), [0.5, -0.8, 0, 0, 0]).doubt, 0.4);
});

Deno.test("a phase line through two points has infinite doubt", () => {
  assertEquals(fitPhaseLine(sweepOf(1e9, 1e9, 2), [0.1, 0.3]).doubt, Infinity);
});

Deno.test("the sign at DC is clear within 30° of 0° or of 180°", () => {
  const signs = [28, -28, 32, -32, 90, 148, 152, -152].map((degrees) => signAtDc(SWEEP, cable(SWEEP, degrees)));
  assertEquals(signs, [1, 1, undefined, undefined, undefined, undefined, -1, -1]);
});

Deno.test("a sweep of under 1:3 in frequency has no sign at DC", () => {
  const signUpTo = (points) => signAtDc(sweepOf(200e6, 20e6, points), cable(sweepOf(200e6, 20e6, points), 180));
  assertEquals([20, 21, 22].map(signUpTo), [undefined, -1, -1]);
});

Deno.test("a bent phase has no sign at DC once its halves disagree by 20°", () => {
  // The line through all six points is level at 0°. That through the last three meets DC at −22.5 times the bend.
  const frequencies = sweepOf(20e6, 20e6, 6);
  const signWithBend = (bend) => {
    const bent = (_, point) => polar(1, bend * [5, -1, -4, -4, -1, 5][point]);
    return signAtDc(frequencies, pairsOver(frequencies, bent));
  };
  assertEquals([0.85, 0.93].map(signWithBend), [1, undefined]);
});

Deno.test("there is no sign at DC if a cable of up to 30 ns could turn unseen between points and invert it", () => {
  // The sweep starts at half a step, so each unseen turn, which is 25 ns more delay, moves DC by 180°.
  const frequencies = sweepOf(20e6, 40e6, 30);
  const signsOf = (seconds) => [0, 180].map((degrees) => signAtDc(frequencies, cable(frequencies, degrees, seconds)));
  assertEquals(signsOf(4.5e-9), [undefined, undefined]);
  assertEquals(signsOf(5.5e-9), [1, -1]);
});

Deno.test("an unseen turn may bring the phase at DC no nearer than 60° to the opposite sign", () => {
  // The sweep starts at a quarter step, so the one possible unseen turn adds 90°.
  const frequencies = sweepOf(10e6, 40e6, 30);
  const signs = [-100, -40, 20, 35, 80, -145].map((degrees) => signAtDc(frequencies, cable(frequencies, degrees)));
  assertEquals(signs, [1, undefined, 1, undefined, -1, undefined]);
});

Deno.test("a sign at DC is unclear if an unseen turn could bring the phase within 60° of the opposite one", () => {
  // The sweep starts at a third of a step, so the one possible unseen turn adds 120°.
  const frequencies = sweepOf(14e6, 42e6, 30);
  const signs = [-3, 3, 177, 183].map((degrees) => signAtDc(frequencies, cable(frequencies, degrees)));
  assertEquals(signs, [1, undefined, -1, undefined]);
});

Deno.test("a cable of over 30 ns has a sign on a sweep that is fine enough", () => {
  const frequencies = sweepOf(2e6, 2e6, 30);
  assertEquals(signAtDc(frequencies, cable(frequencies, 180, 50e-9)), -1);
});

Deno.test("a sweep that repeats its first frequency has no sign at DC", () => {
  const frequencies = Float64Array.of(20e6, ...SWEEP);
  assertEquals(signAtDc(frequencies, cable(frequencies, 0)), undefined);
});

const OFFSET_SHORT = (frequency) => delayed(-1, 30e-12, frequency);
const OFFSET_OPEN = (frequency) => delayed(1, 90e-12, frequency);
const OFFSET_KIT = {
  short: pairsOver(SWEEP, OFFSET_SHORT),
  open: pairsOver(SWEEP, OFFSET_OPEN),
  load: pairsOver(SWEEP, () => ZERO),
};

/** The order for a port whose own match turns with `seconds`, plus a share of what a swap would leave in it. */
function orderWith(shareAt, seconds = 5e-9) {
  const sourceMatch = pairsOver(SWEEP, (frequency, point) => {
    // Γ/(1 − MΓ) times a constant exchanges two reflections if M is the sum of their inverses.
    const imprint = plus(over([1, 0], OFFSET_SHORT(frequency)), over([1, 0], OFFSET_OPEN(frequency)));
    return plus(times(imprint, [shareAt(point), 0]), delayed(0.05, seconds, frequency));
  });
  return orderByKit(SWEEP, sourceMatch, OFFSET_KIT);
}

Deno.test("a kit tells the order if the source match holds none or all of a swap's imprint, within 0.35", () => {
  const orders = [-0.4, -0.3, 0.3, 0.4, 0.6, 0.7, 1.3, 1.4].map((share) => orderWith(() => share));
  assertEquals(orders, ["unknown", "right", "right", "unknown", "unknown", "swapped", "swapped", "unknown"]);
});

Deno.test("a kit does not tell the order if the port's own match turns fewer than four times", () => {
  assertEquals([2.3e-9, 2.8e-9].map((seconds) => orderWith(() => 1, seconds)), ["unknown", "swapped"]);
});

Deno.test("a kit does not tell the order if the bands of the sweep disagree", () => {
  const orderWithScatter = (scatter) =>
    orderWith((point) => Math.floor(point / 10) % 2 ? 1 + scatter : 1 - scatter, 15e-9);
  assertEquals([0.05, 0.35, 0.6].map(orderWithScatter), ["swapped", "swapped", "unknown"]);
});

/** Checks a port with an ideal kit, from the phases at DC of its tracking and of a thru. */
function orderCheck(trackingDegrees, thruDegrees) {
  const standard = (name) => ({ name, network: { frequencies: SWEEP } });
  const constant = (value) => pairsOver(SWEEP, () => [value, 0]);
  const standards = { short: standard("S"), open: standard("O"), load: standard("L") };
  const terms = { sourceMatch: constant(0.1), reflectionTracking: cable(SWEEP, trackingDegrees) };
  const ideal = { short: constant(-1), open: constant(1), load: constant(0) };
  return (options) => checkOrder(standards, terms, ideal, cable(SWEEP, thruDegrees), options);
}

Deno.test("a tracking and a thru of the same sign, or an unclear tracking, pass", () => {
  for (const [tracking, thru] of [[0, 0], [180, 180], [0, 90], [90, 0], [90, 180]]) {
    assertSilent(orderCheck(tracking, thru));
  }
});

Deno.test("an inverted tracking is refused beside an upright thru, and only warns beside an unclear one", () => {
  assertThrows(() => orderCheck(180, 0)({}), RangeError, "S and O look swapped");
  assertWarns(orderCheck(180, 90), "swapped-standards", "Some analysers invert");
});

Deno.test("an upright tracking warns beside an inverted thru", () => {
  assertWarns(orderCheck(0, 180), "swapped-standards", "their sign is not that of the thru");
});

const NARROW_SWEEP = sweepOf(10e9, 20e6, 12);

function signsOf(frequencies, transmission, settings = {}) {
  return (options) => thruSigns("thru", frequencies, transmission, { ...settings, ...options });
}

Deno.test("the signs of an unknown thru undo any pattern of signs, at every phase", () => {
  const flips = steps(0, 1, SWEEP.length).map((point) => point % 3 === 0 || point % 7 === 2 ? -1 : 1);
  const scrambled = cable(SWEEP, 0, 1.7e-9).map((part, index) => part * flips[Math.floor(index / 2)]);

  const { result, codes } = listen(signsOf(SWEEP, scrambled));

  assertEquals(result, flips);
  assertEquals(codes, []);
});

Deno.test("an unknown thru must meet DC within 30° of an axis, or its delay is asked for", () => {
  for (const degrees of [28, -28, 208]) assertSilent(signsOf(SWEEP, cable(SWEEP, degrees)));
  for (const degrees of [32, -32]) {
    assertWarns(signsOf(SWEEP, cable(SWEEP, degrees)), "thru-sign", "does not lead to zero", "Give its rough delay");
  }
});

Deno.test("a thruDelay settles the sign only if it is within 60° at the first point", () => {
  const offBy = (degrees) => signsOf(NARROW_SWEEP, cable(NARROW_SWEEP, degrees), { thruDelay: 2e-9 });
  for (const degrees of [58, -58]) assertSilent(offBy(degrees));
  for (const degrees of [62, -62]) assertWarns(offBy(degrees), "thru-sign", "Give a closer thruDelay");
});

Deno.test("one step of over 60° in the phase of an unknown thru warns", () => {
  const jumpingBy = (degrees) => signsOf(SWEEP, pairsOver(SWEEP, (_, point) => polar(1, point < 50 ? 0 : degrees)));
  for (const sign of [1, -1]) {
    assertSilent(jumpingBy(58 * sign));
    assertWarns(jumpingBy(62 * sign), "thru-sign", "turns too far");
  }
});

Deno.test("a phase that rises by over half a turn across the sweep warns, unless a delay was given", () => {
  const frequencies = sweepOf(1e9, 0.1e9, 11);
  assertSilent(signsOf(frequencies, cable(frequencies, 0, -0.48e-9)));
  assertWarns(signsOf(frequencies, cable(frequencies, 0, -0.52e-9)), "thru-sign", "turns too far");
  assertSilent(signsOf(frequencies, cable(frequencies, 0, 1e-9), { thruDelay: 1.6e-9 }));
});

Deno.test("an unknown thru whose phase is bent does not meet DC once its halves disagree by 30°", () => {
  // The line through all six points is level at 0°. That through the last three meets DC at −22.5 times the bend.
  const frequencies = sweepOf(20e6, 20e6, 6);
  const bentBy = (bend) => {
    return signsOf(frequencies, pairsOver(frequencies, (_, point) => polar(1, bend * [5, -1, -4, -4, -1, 5][point])));
  };
  assertSilent(bentBy(1.3));
  assertWarns(bentBy(1.4), "thru-sign", "does not lead to zero");
});

Deno.test("a phase that does not meet DC takes its sign from thruDelay at the first point", () => {
  // It meets DC at 120°. The 28 ps beyond thruDelay bring it to 19° at 10 GHz.
  const { result, codes } = listen(signsOf(NARROW_SWEEP, cable(NARROW_SWEEP, 120, 2.028e-9), { thruDelay: 2e-9 }));
  assertEquals(result, Array.from(NARROW_SWEEP, () => 1));
  assertEquals(codes, []);
});
