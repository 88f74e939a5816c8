// Each warning about a 2x-thru, on both sides of its limit. The lines are simulated.
import { warnOfLateEchoes, warnOfUnlikeLines } from "../../lib/correction/embedded_warnings.ts";
import {
  warnOfInversion,
  warnOfModeConversion,
  warnOfSweep,
  warnOfUnfitThru,
} from "../../lib/correction/thru_warnings.ts";
import { networkOf } from "../support/analyser.ts";
import { assertMatch, assertStringIncludes } from "../support/assert.ts";
import { listen, steps } from "../support/networks.ts";
import { delayed, polar, times } from "../support/phasors.ts";
import { assertSilent, assertWarns, sweepOf, ZERO } from "./sweeps.ts";

const SWEEP = sweepOf(0.25e9, 0.25e9, 40);

/** A line of `seconds`. `changesAt` gives the entries that are not those of a matched line. */
function lineOf(seconds, changesAt = (_frequency) => ({}), frequencies = SWEEP) {
  return networkOf(frequencies, (frequency) => {
    const passed = delayed(0.8, seconds, frequency);
    const { s11, s12, s21, s22 } = { s11: ZERO, s12: passed, s21: passed, s22: ZERO, ...changesAt(frequency) };
    return [s11, s12, s21, s22];
  });
}

Deno.test("a line is inverted if, without its delay, its lowest point is within 60° of a half turn", () => {
  const turnedBy = (degrees) => (options) => {
    const second = lineOf(0, (frequency) => ({ s21: times(polar(0.3, degrees), delayed(1, 1.3e-9, frequency)) }));
    warnOfInversion([lineOf(0.5e-9), second], [0.5e-9, 1.3e-9], options);
  };
  for (const degrees of [0, 115, -115]) assertSilent(turnedBy(degrees));
  for (const degrees of [180, 125, -125]) assertWarns(turnedBy(degrees), "port-order", "inverts the signal");
});

Deno.test("a 2x-thru is too short if its shortest line is under four wavelengths", () => {
  const withDelay = (seconds) => (options) => {
    warnOfUnfitThru([lineOf(600e-12), lineOf(seconds), lineOf(700e-12)], [600e-12, seconds, 700e-12], options);
  };
  assertSilent(withDelay(410e-12));
  assertSilent(withDelay(400e-12));
  assertWarns(
    withDelay(390.12e-12),
    "short-thru",
    "is 390 ps long, and a sweep to 10 GHz needs 400 ps",
    "Sweep higher",
  );
});

Deno.test("a 2x-thru is reflective where either port of any line reflects more than passes either way", () => {
  const withEntries = (entries) => (options) => {
    const second = lineOf(600e-12, (frequency) => frequency === 4e9 || frequency === 4.25e9 ? entries : {});
    warnOfUnfitThru([lineOf(600e-12), second, lineOf(600e-12)], [600e-12, 600e-12, 600e-12], options);
  };
  assertSilent(withEntries({ s22: [0, 0.79] }));
  for (
    const entries of [
      { s22: [0, 0.81] },
      { s22: [0, 0.2], s12: [0.1, 0] },
      { s11: [0, 0.02], s21: [0.01, 0] },
    ]
  ) {
    assertWarns(withEntries(entries), "reflective-thru", "at 2 points (4 GHz to 4.25 GHz).");
  }
});

Deno.test("the warning of a short 2x-thru says where it also reflects", () => {
  const line = lineOf(200e-12, (frequency) => frequency > 9.3e9 ? { s11: [0.9, 0] } : {});
  const work = (options) => warnOfUnfitThru([line], [200e-12], options);
  assertWarns(work, "short-thru", "also reflects more than it passes at 3 points (9.5 GHz to 10 GHz)");
});

Deno.test("an echo at the middle of any line warns from a size of about 0.02", () => {
  const withEcho = (size) => (options) => {
    const second = lineOf(900e-12, (frequency) => ({ s11: delayed(size, 900e-12, frequency) }));
    warnOfUnfitThru([lineOf(500e-12), second, lineOf(600e-12)], [500e-12, 900e-12, 600e-12], options);
  };
  assertSilent(withEcho(0.017));
  assertWarns(withEcho(0.022), "echo-at-middle", "an echo of 0.02");
  assertMatch(listen(withEcho(0.123)).warnings[0].message, /an echo of 0\.1\d at/);
});

Deno.test("mode conversion warns above −40 dB in any entry, with its band and its largest size", () => {
  const withConversion = (entry, sizes) => (options) => {
    const isOwn = (index) => [0, 1, 4, 5, 10, 11, 14, 15].includes(index);
    const network = networkOf([1e9, 2e9, 3e9, 4e9], (frequency) => {
      const entries = steps(0, 1, 16).map((index) => isOwn(index) ? [0.5, 0.2] : ZERO);
      return entries.with(entry, polar(sizes[frequency / 1e9 - 1], 70));
    });
    warnOfModeConversion(network, options);
  };
  for (const entry of [2, 3, 6, 7, 8, 9, 12, 13]) {
    assertSilent(withConversion(entry, [0, 0.0099, 0.0099, 0]));
    assertWarns(
      withConversion(entry, [0.0099, 0.0101, 0.05, 0]),
      "mode-conversion-dropped",
      "at 2 points (2 GHz to 3 GHz), by up to -26 dB",
    );
  }
});

const onSweep = (frequencies) => (options) =>
  warnOfSweep(Float64Array.from(frequencies), [0.4e-9, 1e-9, 0.7e-9], options);

Deno.test("a sweep at multiples of its step may turn the longest line by a quarter turn a step", () => {
  assertSilent(onSweep(steps(245e6, 245e6, 20)));
  assertSilent(onSweep(steps(0, 245e6, 20)));
  assertStringIncludes(listen(onSweep(steps(0, 255e6, 20))).warnings[0].message, "Use steps under 250 MHz");
});

Deno.test("a sweep that must be interpolated may turn it by a tenth of a turn", () => {
  assertSilent(onSweep(steps(30e6, 98e6, 20)));
  assertWarns(
    onSweep([30e6, 100e6, 190e6, 295e6, 400e6, 450e6]),
    "coarse-sweep",
    "1 ns at 2 points (295 MHz to 400 MHz)",
  );
});

Deno.test("a sweep is at multiples of its step if each point is within 1 % of a step", () => {
  assertSilent(onSweep(steps(200e6, 200e6, 20).with(7, 1601e6)));
  assertSilent(onSweep(steps(199e6, 200e6, 20)));
  assertWarns(onSweep(steps(197e6, 200e6, 20)), "coarse-sweep", "Use steps under 100 MHz");
  assertWarns(onSweep(steps(200e6, 200e6, 20).with(7, 1597e6)), "coarse-sweep", "Use steps under 100 MHz");
});

Deno.test("a sweep may start a quarter turn above DC, and a point at DC does not close a wider gap", () => {
  assertSilent(onSweep(steps(240e6, 20e6, 20)));
  assertWarns(onSweep(steps(260e6, 20e6, 20)), "dc-gap", "between DC and 260 MHz", "from below 250 MHz");
  assertWarns(onSweep([0, ...steps(260e6, 20e6, 20)]), "dc-gap", "between DC and 260 MHz");
});

Deno.test("late echoes warn if the round trip through the measurement is longer than the period", () => {
  assertSilent((options) => warnOfLateEchoes(lineOf(1.9e-9), options));
  assertWarns(
    (options) => warnOfLateEchoes(lineOf(2.5e-9), options),
    "coarse-sweep",
    "which is 2.5 ns long",
    "every frequency to 10 GHz",
    "well under 200 MHz",
  );
});

Deno.test("late echoes warn only if the device passes over 0.1 somewhere", () => {
  const passing = (most) => (options) => {
    const highPass = (frequency) => ({ s21: delayed(most * frequency / 10e9, 2.5e-9, frequency) });
    warnOfLateEchoes(lineOf(2.5e-9, highPass), options);
  };
  assertSilent(passing(0.095));
  assertWarns(passing(0.105), "coarse-sweep");
});

Deno.test("the line of the fixture may differ from that of the 2x-thru by a factor of 1.4, either way", () => {
  const endingIn = (fixture) => (options) => warnOfUnlikeLines("right", { coupon: 45, fixture }, SWEEP, options);
  assertSilent(endingIn(62));
  assertSilent(endingIn(33));
  assertWarns(endingIn(64), "unlike-fixture", "The right half ends in 64 Ω in embedded, but in 45 Ω", "to 10 GHz");
  assertWarns(endingIn(31.5), "unlike-fixture", "ends in 31.5 Ω");
});

Deno.test("an inverted line is found though its lowest point is NaN", () => {
  const line = lineOf(0, (frequency) => ({ s21: delayed(frequency === SWEEP[0] ? NaN : -0.8, 1.3e-9, frequency) }));
  assertWarns((options) => warnOfInversion([line], [1.3e-9], options), "port-order");
});

Deno.test("a line that is NaN at every point is not called inverted", () => {
  const line = lineOf(0, () => ({ s21: [NaN, NaN] }));
  assertSilent((options) => warnOfInversion([line], [1.3e-9], options));
});

Deno.test("a single point that reflects more than it passes warns", () => {
  const line = lineOf(600e-12, (frequency) => frequency === 4e9 ? { s22: [0, 0.81] } : {});
  assertWarns((options) => warnOfUnfitThru([line], [600e-12], options), "reflective-thru", "at 1 point (4 GHz).");
});

Deno.test("late echoes warn of a single step that is too wide", () => {
  const frequencies = Float64Array.of(...steps(0.1e9, 0.1e9, 30), 3.3e9);
  assertWarns((options) => warnOfLateEchoes(lineOf(2.5e-9, undefined, frequencies), options), "coarse-sweep");
});
