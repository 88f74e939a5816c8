// All the data here is simulated.
import { eye, selectBand, timeDomain, toFrame } from "../../mod.ts";
import { findSoundStart } from "../../lib/analysis/stray_start.ts";
import { timeResponse } from "../../lib/analysis/time_domain.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { column, listen, quiet, steps } from "../support/networks.ts";
import { over, plus, polar, times } from "../support/phasors.ts";
import { delayed, noisy, onePort, sumOf } from "./signals.ts";
import { messagesOf, traceOf } from "./traces.ts";

const STEP = 5e7;
const SWEEP = steps(STEP, STEP, 600);
/** Its step is 0.1 from 1 ns, and 0.04 from 6.3 ns. */
const ECHOES = sumOf(delayed(0.1, 1e-9), delayed(-0.06, 6.3e-9));

/** The response with an error in each of its first `count` points. */
function spoiled(response, error, count = 1) {
  return (frequency) => frequency <= count * STEP ? plus(response(frequency), error) : response(frequency);
}

function channel(reflection, transmission) {
  const entries = [reflection, delayed(0.3, 2e-9), transmission, delayed(-0.2, 0.5e-9)];
  return sampled(SWEEP, (frequency) => entries.map((entry) => entry(frequency)), { references: [50, 75] });
}

const heard = (source, options = {}) => listen((own) => timeDomain(source, { ...own, ...options }));

for (const count of [1, 2, 4]) {
  for (const degrees of [0, 100, 190, 280]) {
    Deno.test(`timeDomain() warns of ${count} first points that are off at ${degrees}°`, () => {
      const { codes, warnings } = heard(onePort(SWEEP, noisy(spoiled(ECHOES, polar(0.06, degrees), count), 2e-4)));
      assertEquals(codes, ["stray-point"]);
      assertMatch(warnings[0].message, new RegExp(`selectBand\\(source, { from: ${(count + 1) * STEP} }\\)`));
    });
  }
}

Deno.test("the remedy for a stray first point gives the true step, with no warning", () => {
  const { result, codes } = heard(selectBand(onePort(SWEEP, spoiled(ECHOES, [0.02, -0.05])), { from: 2 * STEP }));
  const late = column(result, "time").findIndex((time) => time > 12e-9);
  assertAlmostEquals(column(result, "step")[late], 0.04, 1e-3);
  assertEquals(codes, []);
});

Deno.test("the command's wording for a stray first point names no function", () => {
  const [warning] = heard(onePort(SWEEP, spoiled(ECHOES, [0.02, -0.05]))).warnings;
  assertNotMatch(inCommand(phraseOf(warning)), /selectBand/);
});

Deno.test("timeDomain() finds a stray point in a noisy reflection from the transmission beside it", () => {
  const reflection = noisy(spoiled(ECHOES, [0.02, -0.025]), 0.003);
  const source = channel(reflection, spoiled(delayed(0.8, 4.8e-9), [0.5, 0.4]));
  assert(!heard(onePort(SWEEP, reflection)).codes.includes("stray-point"));
  assertEquals(heard(source, { entry: "S11" }).codes, ["stray-point"]);
  assertEquals(heard(toFrame(source), { entry: "S11" }).codes, ["stray-point"]);
});

Deno.test("timeDomain() says nothing of a stray point that hardly moves the step", () => {
  assertEquals(heard(onePort(SWEEP, spoiled(ECHOES, [2e-4, -3e-4]))).codes, []);
});

Deno.test("eye() gives a stray first point as the cause, and not the step of the sweep", () => {
  const source = channel(ECHOES, spoiled(delayed(0.8, 4.8e-9), [0.5, 0.4]));
  const { warnings } = listen((own) => eye(source, { ...own, symbolRate: 5e9 }));
  assertEquals(warnings.length, 1);
  assertMatch(warnings[0].message, /^The pulse and the eye are in doubt\. The data below 100 MHz .*selectBand/);
});

/** The transmission past an impedance in series, which is given over twice the reference. */
const past = (impedance) => over([1, 0], plus([1, 0], impedance));
const tuned = (q) => (centre, frequency) => past(over([0.5, 0], [1, q * (frequency / centre - centre / frequency)]));
const TRUE_FEATURES = {
  "a DC block": (corner, frequency) => past([0, -corner / frequency]),
  "a bias tee": (corner, frequency) => {
    const ratio = corner / frequency;
    return past([-2 * ratio ** 2, -2 * ratio]);
  },
  "skin effect": (scale, frequency) => {
    const nepers = 0.02 * Math.sqrt(scale * frequency) / STEP;
    return polar(Math.exp(-nepers), -nepers * 180 / Math.PI);
  },
  "a resonance with a Q of 1": tuned(1),
  "a resonance with a Q of 2": tuned(2),
};

for (const [name, feature] of Object.entries(TRUE_FEATURES)) {
  Deno.test(`timeDomain() does not take ${name} for a stray point, with or without noise`, () => {
    for (const first of [0, 0.03, 0.4, 1]) {
      for (const corner of [0.01, 0.1, 1, 2]) {
        for (const noise of [0, 1e-4, 1e-2]) {
          const response = (frequency) => times(feature(corner * STEP, frequency + 1), delayed(0.8, 2e-9)(frequency));
          const { codes } = heard(onePort(steps(first * STEP, STEP, 200), noisy(response, noise)));
          assert(!codes.includes("stray-point"), `From ${first} steps, at ${corner} steps, with noise of ${noise}`);
        }
      }
    }
  });
}

const SHORT_SWEEP = SWEEP.slice(0, 64);
const STRAY = spoiled(ECHOES, [0.02, -0.05]);

Deno.test("findSoundStart() needs 32 even steps", () => {
  const startIn = (count) => findSoundStart(traceOf(SWEEP.slice(0, count), STRAY));
  assertEquals([startIn(32), startIn(33)], [undefined, 2 * STEP]);
});

for (const share of [0.97, 1.03]) {
  Deno.test(`findSoundStart() ends the even steps at one of ${share} times the size`, () => {
    const startAfter = (count) => {
      const frequencies = SHORT_SWEEP.map((frequency, point) => frequency + (point > count ? (share - 1) * STEP : 0));
      return findSoundStart(traceOf(frequencies, STRAY));
    };
    assertEquals([startAfter(31), startAfter(32)], [undefined, 2 * STEP]);
  });
}

Deno.test("findSoundStart() finds a stray point above a true DC point", () => {
  const trace = traceOf([0, ...SHORT_SWEEP], (frequency) => frequency === 0 ? ECHOES(0) : STRAY(frequency));
  assertEquals(findSoundStart(trace), 2 * STEP);
});

Deno.test("findSoundStart() tests the entry itself and the strongest of its column, but no other", () => {
  const sound = (size) => traceOf(SHORT_SWEEP, noisy(delayed(size, 1e-9), 1e-5));
  const stray = (size) => traceOf(SHORT_SWEEP, spoiled(delayed(size, 1e-9), [0.02, -0.05]));
  const startOfFirst = (...entries) => findSoundStart({ ...entries[0], column: entries });

  assertEquals(startOfFirst(stray(0.2), sound(0.9)), 2 * STEP);
  assertEquals(startOfFirst(sound(0.2), stray(0.9), sound(0.1)), 2 * STEP);
  assertEquals(startOfFirst(sound(0.2), sound(0.9), stray(0.1)), undefined);
});

/** A trace that is zero but for its first values. No echo predicts them, so each is missed by its own size. */
function startWith(sizes, first = STEP) {
  const sizeAt = (frequency) => sizes[Math.round((frequency - first) / STEP)] ?? 0;
  return findSoundStart(traceOf(steps(first, STEP, 40), (frequency) => polar(sizeAt(frequency), 40)));
}

Deno.test("a stray point is missed by ten times as much as the worst of the six above it", () => {
  const above = [0, 0, 0, 0, 0, 0.001];
  assertEquals([startWith([0.009, ...above]), startWith([0.011, ...above])], [undefined, 2 * STEP]);
});

Deno.test("a stray point beside a skirt is missed by a hundred times as much as the next", () => {
  const above = [0.004, 0, 0, 0, 0, 0.001];
  assertEquals([startWith([0.36, ...above]), startWith([0.44, ...above])], [undefined, 2 * STEP]);
});

Deno.test("a stray point at half a step from DC has to be missed by four times more", () => {
  const startFor = (size) => startWith([size, 0, 0, 0, 0, 0, 0.001], STEP / 2);
  assertEquals([startFor(0.036), startFor(0.044)], [undefined, 1.5 * STEP]);
});

Deno.test("a stray second point gets no such allowance from the first", () => {
  assertEquals(startWith([0, 0.011, 0, 0, 0, 0, 0, 0.001], STEP / 2), 2.5 * STEP);
});

function strayWarning(gain, error) {
  const trace = traceOf(SHORT_SWEEP, spoiled(delayed(gain, 1e-9), error));
  return messagesOf((options) => timeResponse(trace, options));
}

Deno.test("the shift of the step from which a stray point counts grows with a gain above 1 only", () => {
  const isReported = (gain, size) => strayWarning(gain, [0, size]).includes("does not fit");

  assertEquals([isReported(0.05, 0.002), isReported(0.05, 0.03)], [false, true]);
  assertEquals([isReported(20, 0.03), isReported(20, 0.6)], [false, true]);
});

Deno.test("the warning of a stray point gives the shift of the step under the chosen window", () => {
  const options = { window: "rectangular", onWarning() {} };
  const trace = traceOf(SHORT_SWEEP, spoiled(delayed(0.9, 1e-9), [0, 0.03], 2));
  const { step } = timeResponse(trace, options);
  const { step: trueStep } = timeResponse(traceOf(SHORT_SWEEP, delayed(0.9, 1e-9)), options);
  const shift = Math.max(...step.map((value, index) => Math.abs(value - trueStep[index])));

  const warning = messagesOf((own) => timeResponse(trace, { ...options, ...own }));

  assertMatch(warning, /^The data below 150 MHz does not fit/);
  assertAlmostEquals(Number(warning.match(/by up to ([\d.]+)\./)[1]), shift, 0.001);
});

Deno.test("only the lowest four points can be stray", () => {
  assertEquals([startWith([0, 0, 0, 0.5]), startWith([0, 0, 0, 0, 0.5])], [5 * STEP, undefined]);
});

Deno.test("a stray point is not compared with the seventh point above it", () => {
  assertEquals(startWith([0.011, 0, 0, 0, 0, 0, 0, 0.005]), 2 * STEP);
});

Deno.test("the next point is a skirt if it is missed by three times as much as those above it", () => {
  const startBeside = (next) => startWith([0.1, next, 0, 0, 0, 0, 0.001]);
  assertEquals([startBeside(0.0028), startBeside(0.0032)], [2 * STEP, undefined]);
});

Deno.test("findSoundStart() takes a step that differs by 1.5 % as even", () => {
  const frequencies = SHORT_SWEEP.map((frequency, point) => frequency + (point > 31 ? 0.015 * STEP : 0));
  assertEquals(findSoundStart(traceOf(frequencies, STRAY)), 2 * STEP);
});

Deno.test("a stray point is reported from a shift of 0.01, which is given to two digits", () => {
  const stepWith = (error) => timeResponse(traceOf(SHORT_SWEEP, spoiled(delayed(0.5, 1e-9), [0, error])), quiet).step;
  const trueStep = stepWith(0);
  const shiftPerError = Math.max(...stepWith(0.01).map((value, index) => Math.abs(value - trueStep[index]))) / 0.01;
  const warningFor = (shift) => strayWarning(0.5, [0, shift / shiftPerError]);

  assertNotMatch(warningFor(0.008), /does not fit/);
  assertMatch(warningFor(0.0122), /by up to 0\.012\./);
});

Deno.test("findSoundStart() takes the entry that is strongest at the start of the sweep", () => {
  const highPass = traceOf(SHORT_SWEEP, (frequency) => polar(frequency > 40 * STEP ? 0.9 : 0, 40));
  const stray = traceOf(SHORT_SWEEP, spoiled(delayed(0.4, 1e-9), [0.02, -0.05]));
  const match = traceOf(SHORT_SWEEP, () => [0, 0]);
  assertEquals(findSoundStart({ ...match, column: [match, highPass, stray] }), 2 * STEP);
});

Deno.test("the sound start lies above the last of two stray points", () => {
  assertEquals(startWith([0.5, 0, 0.004]), 4 * STEP);
});

Deno.test("a true DC point does not count among the four points that can be stray", () => {
  assertEquals(startWith([0, 0, 0, 0, 0.5], 0), 5 * STEP);
});
