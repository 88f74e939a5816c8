import { calibrateOnePort, calibrateSolt, correct, mergeSweeps, toFrame } from "../../mod.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "../support/analyser.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, listen, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";
import { eachKind, IDEAL, soltStandards, SWEEP } from "../support/reflects.ts";

const SEEDS = steps(1, 1, 20);

const OFFSET = {
  short: (frequency) => delayed(-0.99, 62e-12, frequency),
  open: (frequency) => delayed(0.98, 58e-12, frequency),
  load: (frequency) => delayed(0.03, 20e-12, frequency),
};
const OFFSET_KIT = eachKind((reflection) => networkOf(SWEEP, (frequency) => [reflection(frequency)]), OFFSET);

/** A reciprocal adapter that is lossy, mismatched and asymmetric. */
function adapter(delay) {
  return (frequency) => {
    const through = delayed(0.7, delay, frequency);
    return [delayed(0.1, 40e-12, frequency), through, through, delayed(-0.2, 90e-12, frequency)];
  };
}

/** Runs a calibration, which must give no warning, and compares a corrected random device with the true one. */
function assertRecovers(analyser, seed, calibrate) {
  const warnings = [];
  const calibration = calibrate({ onWarning: (warning) => warnings.push(warning) });
  const device = randomDevice(seed);
  const corrected = correct(analyser.measure(device), calibration);
  assertClose(corrected.values, networkOf(corrected.frequencies, device).values, 1e-9, `seed ${seed}`);
  assertEquals(warnings, []);
}

function unknownThru(analyser, thru, options) {
  const { switchTerms } = analyser;
  return calibrateSolt(soltStandards(analyser, thru), { kit: { thru: "unknown" }, switchTerms, ...options });
}

function warningCodes(work) {
  return listen(work).warnings.map(({ code }) => code);
}

Deno.test("calibrateOnePort() recovers a reflection behind random error boxes, with offset standards", () => {
  for (const seed of SEEDS) {
    const analyser = simulatedAnalyser(seed, SWEEP);
    const device = randomDevice(seed);
    const calibration = calibrateOnePort(eachKind(analyser.measureReflection, OFFSET), { kit: OFFSET_KIT });
    const corrected = correct(analyser.measureReflection((frequency) => device(frequency)[0]), calibration);
    assertClose(corrected.values, networkOf(SWEEP, (frequency) => [device(frequency)[0]]).values, 1e-9);
  }
});

Deno.test("calibrateOnePort() takes port 2 of two-ports in which only that reading changes", () => {
  const analyser = simulatedAnalyser(3, SWEEP);
  const onPort2 = (reflection) => analyser.measure((frequency) => [[1, 0], [0, 0], [0, 0], reflection(frequency)]);
  const corrected = correct(analyser.measureReflection(OFFSET.open, 2), calibrateOnePort(eachKind(onPort2)));
  assertClose(corrected.values, OFFSET_KIT.open.values, 1e-9);
});

Deno.test("calibrateSolt() recovers random devices with a kit, leakage and a thru that is not flush", () => {
  for (const seed of SEEDS) {
    const analyser = simulatedAnalyser(seed, SWEEP, { leaky: true });
    const thru = adapter(0.1e-9);
    const standards = { ...soltStandards(analyser, thru, OFFSET), isolation: analyser.measurePair(IDEAL.load) };
    const kit = { ...OFFSET_KIT, thru: networkOf(SWEEP, thru) };
    assertRecovers(analyser, seed, (options) => calibrateSolt(standards, { kit, ...options }));
  }
});

Deno.test("calibrateSolt() takes frames, each with a standard on both ports", () => {
  const analyser = simulatedAnalyser(4, SWEEP, { leaky: true });
  const pairs = eachKind((reflection) => toFrame(analyser.measurePair(reflection)));
  const standards = { port1: pairs, port2: pairs, thru: toFrame(soltStandards(analyser).thru), isolation: pairs.load };
  assertRecovers(analyser, 4, (options) => calibrateSolt(standards, options));
});

Deno.test("calibrateSolt() with one path recovers random devices that were measured both ways round", () => {
  for (const seed of SEEDS) {
    const analyser = simulatedAnalyser(seed, SWEEP);
    const { port1, thru } = soltStandards(analyser);
    const device = randomDevice(seed);
    const turned = (frequency) => device(frequency).reverse();
    const raw = mergeSweeps(analyser.measure(device), analyser.measure(turned));
    assertClose(correct(raw, calibrateSolt({ port1, thru })).values, networkOf(SWEEP, device).values, 1e-9);
  }
});

Deno.test("an unknown thru of many turns recovers random devices, with leakage and no delay given", () => {
  for (const seed of SEEDS) {
    const analyser = simulatedAnalyser(seed, SWEEP, { leaky: true });
    const standards = {
      ...soltStandards(analyser, adapter(seed * 0.15e-9)),
      isolation: analyser.measurePair(IDEAL.load),
    };
    const { switchTerms } = analyser;
    const kit = { thru: "unknown" };
    assertRecovers(analyser, seed, (options) => calibrateSolt(standards, { kit, switchTerms, ...options }));
  }
});

Deno.test("an unknown thru gets its sign on a sweep that starts several turns from DC", () => {
  for (const seed of SEEDS) {
    const analyser = simulatedAnalyser(seed, steps(8e9, 20e6, 100));
    assertRecovers(analyser, seed, (options) => unknownThru(analyser, adapter(seed * 0.07e-9), options));
  }
});

Deno.test("an unknown thru that turns too fast for the sweep asks for its delay", () => {
  const analyser = simulatedAnalyser(5, SWEEP);
  for (const delay of [4e-9, 6e-9, 8e-9]) {
    assertEquals(warningCodes((options) => unknownThru(analyser, adapter(delay), options)), ["thru-sign"]);
  }
});

Deno.test("a rough thruDelay settles the sign of a thru that turns too fast for the sweep", () => {
  const analyser = simulatedAnalyser(5, SWEEP);
  assertRecovers(analyser, 5, (options) => unknownThru(analyser, adapter(8e-9), { thruDelay: 7e-9, ...options }));
});

/** 60 mm of WR-90, whose cutoff is 6.557 GHz. Its phase delay at 8.2 GHz is 120 ps. */
function waveguide(frequency) {
  const phaseDelay = 0.06 / 299792458 * Math.sqrt(1 - (6.557e9 / frequency) ** 2);
  return adapter(phaseDelay)(frequency);
}

Deno.test("an unknown thru of waveguide asks for its delay", () => {
  const analyser = simulatedAnalyser(6, steps(8.2e9, 42e6, 101));
  assertEquals(warningCodes((options) => unknownThru(analyser, waveguide, options)), ["thru-sign"]);
});

Deno.test("a rough thruDelay settles the sign of a thru of waveguide", () => {
  const analyser = simulatedAnalyser(6, steps(8.2e9, 42e6, 101));
  assertRecovers(analyser, 6, (options) => unknownThru(analyser, waveguide, { thruDelay: 110e-12, ...options }));
});

Deno.test("an unknown thru with no switch terms warns, and is right for an analyser that has none", () => {
  const analyser = simulatedAnalyser(7, SWEEP, { switched: false });
  const calibrate = (options) => unknownThru(analyser, adapter(0.1e-9), { ...options, switchTerms: undefined });
  assertRecovers(analyser, 7, () => calibrate({ onWarning() {} }));
  assertEquals(warningCodes(calibrate), ["no-switch-terms"]);
});

Deno.test("calibrateSolt() warns of an adapter that the kit takes for a flush thru", () => {
  const standards = soltStandards(simulatedAnalyser(8, SWEEP), adapter(0.1e-9));
  assertEquals(warningCodes((options) => calibrateSolt(standards, options)), ["poor-standards"]);
});
