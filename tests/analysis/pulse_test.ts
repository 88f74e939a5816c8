// Windows, edges, and the step and pulse responses that are made with them. All the data here is simulated.
import { eyeOf, forEachCursor, positiveSpan } from "../../lib/analysis/eye.ts";
import { edgeSpectrum, riseTimeFor } from "../../lib/analysis/gaussian_edge.ts";
import { checkSymbolRate, pulseOf } from "../../lib/analysis/pulse.ts";
import { earlyShareOf, sampleCount, timeResponse } from "../../lib/analysis/time_domain.ts";
import { windowWeight } from "../../lib/analysis/windows.ts";
import { assertAlmostEquals, assertEquals, assertMatch, assertNotMatch, assertThrows } from "../support/assert.ts";
import { assertClose, quiet, steps } from "../support/networks.ts";
import { delayed, over, plus } from "../support/phasors.ts";
import { codesOf, messagesOf, traceOf } from "./traces.ts";

/** To 10 GHz, with a period of 10 ns. */
const SWEEP = steps(0, 1e8, 101);
const echo = (size, seconds) => (frequency) => delayed(size, seconds, frequency);
const CABLE = traceOf(SWEEP, echo(0.8, 2e-9));

function pulseWarnings(trace, options = {}) {
  return messagesOf((own) => pulseOf(trace, { symbolRate: 2e9, ...own, ...options }));
}

const WINDOW_WEIGHTS = {
  hamming: [1, 0.54, 0.08],
  hann: [1, 0.5, 0],
  blackman: [1, 0.34, 0],
  rectangular: [1, 1, 1],
};

for (const [window, expected] of Object.entries(WINDOW_WEIGHTS)) {
  Deno.test(`the ${window} window has its textbook weights in the middle, half way and at the end`, () => {
    assertClose([0, -3, 6].map((offset) => windowWeight(window, offset, 6)), expected);
  });
}

Deno.test("a short sweep is padded to 8 samples for each bin, and to 256 at least", () => {
  assertEquals([5, 128, 129].map((bins) => sampleCount(bins, false)), [256, 1024, 2048]);
});

Deno.test("a long sweep is padded only for an edge, but always has 2 samples for each bin", () => {
  const counts = [sampleCount(20_000, false), sampleCount(40_000, false), sampleCount(20_000, true)];
  assertEquals(counts, [2 ** 16, 2 ** 17, 2 ** 18]);
});

Deno.test("the time before zero is 4/bandwidth, but from a sixteenth to a half of the period", () => {
  assertEquals([1000, 20, 3].map((bins) => earlyShareOf(bins)), [1 / 16, 1 / 5, 1 / 2]);
});

Deno.test("a time response starts two rise times before a slow edge", () => {
  assertAlmostEquals(timeResponse(CABLE, { riseTime: 1e-9 }).time[0], -2e-9, 1e-11);
});

Deno.test("an echo has its own size in the impulse response", () => {
  assertAlmostEquals(Math.max(...timeResponse(traceOf(SWEEP, echo(0.8, 2.5e-9)), {}).impulse), 0.8, 1e-9);
});

Deno.test("an edge counts as fast below 1/bandwidth", () => {
  const warningFor = (riseTime) => messagesOf((options) => timeResponse(CABLE, { ...options, riseTime }));

  assertEquals(warningFor(100e-12), "");
  assertMatch(warningFor(99e-12), /^An edge of 99 ps is faster than a sweep to 10 GHz .* at least 100 ps,/);
});

Deno.test("an edge may last an eighth of the period, and no more", () => {
  assertEquals(codesOf((options) => timeResponse(CABLE, { ...options, riseTime: 1.25e-9 })), []);
  const message = "1.26 ns is too slow for a sweep in steps of 100 MHz. Give at most 1.25 ns";
  assertThrows(() => timeResponse(CABLE, { riseTime: 1.26e-9 }), RangeError, message);
});

Deno.test("the warning of an early echo gives its time and the end of the period", () => {
  const warning = messagesOf((options) => timeResponse(traceOf(SWEEP, echo(0.8, -469e-12)), options));
  assertMatch(warning, /^S11 responds before time zero, at -469 ps, .* longer than 9\.37 ns /);
});

Deno.test("riseTimeFor() gives the least time of three digits at which the spectrum has fallen enough", () => {
  const riseTime = riseTimeFor(0.01, 10e9);
  const isEnough = (seconds) => edgeSpectrum(seconds, 10e9) <= 0.01;

  assertAlmostEquals(riseTime, Number(riseTime.toPrecision(3)), 1e-20);
  assertEquals([isEnough(riseTime), isEnough(riseTime - 1e-12)], [true, false]);
});

for (const symbolRate of [0, -1e9, Infinity]) {
  Deno.test(`a symbolRate of ${symbolRate} is refused`, () => {
    assertThrows(() => checkSymbolRate({ symbolRate }), RangeError, `but is ${symbolRate}`);
  });
}

Deno.test("a pulse needs a sweep to half of the symbol rate", () => {
  assertEquals(pulseOf(CABLE, { symbolRate: 20e9, ...quiet }).symbolTime, 50e-12);
  const message = "20.2 GBd needs a sweep to 10.1 GHz at least, but this one ends at 10 GHz";
  assertThrows(() => pulseOf(CABLE, { symbolRate: 20.2e9 }), RangeError, message);
});

Deno.test("a pulse needs a period of four symbols", () => {
  assertEquals(pulseOf(CABLE, { symbolRate: 400e6, ...quiet }).symbolTime, 2.5e-9);
  const message = "399 MBd is too slow for a sweep in steps of 100 MHz. Give at least 400 MBd";
  assertThrows(() => pulseOf(CABLE, { symbolRate: 399e6 }), RangeError, message);
});

Deno.test("a pulse of one frequency is refused for that, whatever the rate", () => {
  assertThrows(() => pulseWarnings(traceOf([1e8], echo(0.8, 2e-9))), RangeError, "two frequencies or more");
});

Deno.test("the edge of a pulse lasts 0.4 of a symbol by default", () => {
  assertAlmostEquals(pulseOf(CABLE, { symbolRate: 2e9 }).riseTime, 200e-12, 1e-20);
});

Deno.test("a pulse is at 10 % and 90 % half a rise time from the middle of each edge", () => {
  const pulse = pulseOf(CABLE, { symbolRate: 1e9, riseTime: 222e-12 });
  const heights = [1.889e-9, 2.111e-9, 2.889e-9, 3.111e-9].map(pulse.at);
  assertClose(heights, [0.08, 0.72, 0.72, 0.08], 1e-4);
});

for (const size of [0.05, 4]) {
  Deno.test(`a pulse through a gain of ${size} is cut off if over 1 % is left at the end of the sweep`, () => {
    // A Gaussian edge of 123.8 ps has 1 % left at 10 GHz.
    const trace = traceOf(SWEEP, echo(size, 2e-9));
    assertEquals(pulseWarnings(trace, { riseTime: 125e-12 }), "");
    assertMatch(pulseWarnings(trace, { riseTime: 122e-12 }), /^An edge of 122 ps .* through S11, .* at least 124 ps/);
  });
}

Deno.test("the loss of a channel lets a pulse have a faster edge than the sweep", () => {
  const lossy = (frequency) => delayed(Math.exp(-((frequency / 4e9) ** 2)), 2e-9, frequency);
  assertEquals(pulseWarnings(traceOf(SWEEP, lossy), { riseTime: 50e-12 }), "");
});

for (const size of [0.05, 4]) {
  Deno.test(`a step of ${size} has not settled if it moves by over 0.5 % in the last eighth of the period`, () => {
    const withEcho = (share, seconds) =>
      traceOf(SWEEP, (frequency) => plus(delayed(size, 2e-9, frequency), delayed(share * size, seconds, frequency)));

    assertEquals(pulseWarnings(withEcho(0.004, 8.5e-9)), "");
    assertEquals(pulseWarnings(withEcho(0.006, 7.8e-9)), "");
    assertMatch(pulseWarnings(withEcho(0.006, 8.5e-9)), /^The step of S11 still moves at 9\.37 ns,/);
  });
}

Deno.test("a pulse passes on a warning that does not put it in doubt as it is", () => {
  const repeated = traceOf([...SWEEP, 10e9], echo(0.8, 2e-9));
  assertMatch(pulseWarnings(repeated), /^Where a frequency is repeated/);
});

Deno.test("a pulse keeps the remedy of a warning that puts it in doubt", () => {
  const warning = pulseWarnings(traceOf(SWEEP.slice(3), echo(0.8, 2e-9)));
  assertMatch(warning, /^The pulse and the eye are in doubt\. S11 starts at 300 MHz.*band-pass/);
});

const SCAN = Float64Array.from(steps(10, 2, 129));

Deno.test("positiveSpan() finds the crossings between the points of a scan", () => {
  const values = SCAN.map((time) => Math.min(time - 100.5, 3 * (201.2 - time)));
  assertClose(positiveSpan(SCAN, values), [100.5, 201.2]);
});

Deno.test("positiveSpan() ends with the scan if the values stay above zero", () => {
  assertEquals(positiveSpan(SCAN, SCAN.map(() => 0.3)), [10, 266]);
});

Deno.test("the openings of an eye run from a symbol before the best time to a symbol after it", () => {
  const { time } = eyeOf({ ...CABLE, entry: "S21", row: 1 }, { symbolRate: 2e9 });
  // The symbol arrives at 2 ns, and lasts 0.5 ns.
  assertClose([time[0], time.at(-1)], [1.75e-9, 2.75e-9], 1e-3);
});

Deno.test("the rise time that the warning of a fast edge names gives no warning, though it was rounded down", () => {
  const trace = traceOf(SWEEP.slice(0, 91), echo(0.8, 2e-9));
  const warningFor = (riseTime) => messagesOf((options) => timeResponse(trace, { ...options, riseTime }));

  assertMatch(warningFor(110e-12), /at least 111 ps,/);
  assertEquals(warningFor(111e-12), "");
});

Deno.test("a step above 1 has an infinite impedance, and not a negative one", () => {
  assertEquals(timeResponse(traceOf(SWEEP, echo(1.1, 2e-9)), {}).impedance.at(-1), Infinity);
});

Deno.test("a riseTime of 0 is refused", () => {
  assertThrows(() => timeResponse(CABLE, { riseTime: 0 }), RangeError, "above 0, such as 35e-12, but is 0");
});

Deno.test("a repeated frequency does not count as a finer step for a slow symbol rate", () => {
  const repeated = traceOf([...SWEEP, 10e9], echo(0.8, 2e-9));
  assertThrows(() => pulseOf(repeated, { symbolRate: 399e6, ...quiet }), RangeError, "Give at least 400 MBd");
});

Deno.test("the cut-off of a pulse is judged over the top 5 % of the band", () => {
  const isCutOff = (lastPassed) => {
    const trace = traceOf(SWEEP, (frequency) => delayed(frequency <= lastPassed ? 0.8 : 1e-3, 2e-9, frequency));
    return pulseWarnings(trace, { riseTime: 50e-12 }).includes("is faster than a sweep");
  };
  assertEquals([9.4e9, 9.5e9].map(isCutOff), [false, true]);
});

Deno.test("the slowest rise time that the error names is taken, though it was rounded up", () => {
  // An eighth of the period is 4.1667 ns.
  const trace = traceOf(steps(0, 30e6, 21), echo(0.8, 2e-9));

  assertThrows(() => timeResponse(trace, { riseTime: 4.18e-9 }), RangeError, "Give at most 4.17 ns");
  assertAlmostEquals(timeResponse(trace, { riseTime: 4.17e-9, ...quiet }).step.at(-1), 0.8, 1e-3);
});

Deno.test("the slowest symbol rate that the error names is taken, though it was rounded down", () => {
  // Four symbols in a period are 133.33 MBd.
  const trace = traceOf(steps(0, 100e6 / 3, 21), echo(0.8, 2e-9));

  assertThrows(() => pulseOf(trace, { symbolRate: 133.2e6 }), RangeError, "Give at least 133.3 MBd");
  assertEquals(pulseOf(trace, { symbolRate: 133.3e6, ...quiet }).symbolTime, 1 / 133.3e6);
});

Deno.test("a pulse is zero long before and long after the period of its step", () => {
  const pulse = pulseOf(CABLE, { symbolRate: 2e9 });
  assertEquals([-1e-6, 1e-6].map(pulse.at), [0, 0]);
});

Deno.test("the warning of a fast edge gives its times to three digits", () => {
  const trace = traceOf(SWEEP.slice(0, 91), echo(0.8, 2e-9));
  const warning = messagesOf((options) => timeResponse(trace, { ...options, riseTime: 87.654e-12 }));
  assertMatch(warning, /^An edge of 87\.7 ps .* at least 111 ps,/);
});

Deno.test("an eye is refused for a conversion that comes back to its own pair", () => {
  const conversion = { ...CABLE, entry: "SCD11", row: 2 };
  assertThrows(() => eyeOf(conversion, { symbolRate: 2e9 }), RangeError, "it needs a transmission");
});

Deno.test("forEachCursor() visits a pulse from before time zero to a symbol after its last time", () => {
  const pulse = { time: Float64Array.of(-2, 3), symbolTime: 1, at: (time) => time > -2 && time < 4 ? 1 : 0 };
  const symbols = [];

  forEachCursor(pulse, 0.5, (value, symbol) => value > 0 && symbols.push(symbol));

  assertEquals(symbols, [-2, -1, 0, 1, 2, 3]);
});

/**
 * The eye of symbols of 1 ns that arrive at 1 ns. Early in a symbol the main cursor is 0.8, and the others add up to
 * 0.1. Late in it they are 0.9 and 0.4.
 */
function lopsidedEye(gain, moreEchoes = []) {
  const echoes = [[0.8, 1e-9], [0.1, 1.7e-9], [0.2, 4.6e-9], [-0.2, 5e-9], ...moreEchoes];
  const response = (frequency) => {
    return echoes.map(([size, seconds]) => delayed(gain * size, seconds, frequency)).reduce(plus);
  };
  const trace = { ...traceOf(SWEEP, response), entry: "S21", row: 1 };
  return eyeOf(trace, { symbolRate: 1e9, riseTime: 150e-12, ...quiet });
}

Deno.test("the height of an eye is that of its best time, far from the peak of the pulse", () => {
  assertAlmostEquals(lopsidedEye(1).height, 0.7, 2e-3);
});

Deno.test("the centre of an eye is the middle of its width, and not its best time", () => {
  assertAlmostEquals(lopsidedEye(1).centre, 1.5e-9, 20e-12);
});

Deno.test("the eye of an inverted or a weak channel has the same width", () => {
  const { width } = lopsidedEye(1);
  assertClose([lopsidedEye(-1).width, lopsidedEye(0.01).width], [width, width], 1e-3);
});

Deno.test("the centre of a closed eye is its best time, early in the symbol, and not the peak of the pulse", () => {
  const { width, centre } = lopsidedEye(1, [[0.4, 3e-9], [0.4, 7e-9]]);
  assertEquals(width, 0);
  assertAlmostEquals(centre, 1.3e-9, 0.3e-9);
});

Deno.test("a sweep that starts above DC carries a symbol rate of twice its last frequency", () => {
  const trace = traceOf(SWEEP.slice(1), echo(0.8, 2e-9));
  assertEquals(pulseOf(trace, { symbolRate: 20e9, ...quiet }).symbolTime, 50e-12);
});

Deno.test("a rise time between the slowest and its rounded value is taken", () => {
  // An eighth of the period is 2.0833 ns.
  const trace = traceOf(steps(0, 60e6, 21), echo(0.8, 2e-9));
  assertAlmostEquals(timeResponse(trace, { riseTime: 2.083e-9, ...quiet }).step.at(-1), 0.8, 1e-3);
});

Deno.test("a rise time between the fastest and its rounded value gives no warning", () => {
  // 1/bandwidth is 166.67 ps.
  const trace = traceOf(SWEEP.slice(0, 61), echo(0.8, 2e-9));
  assertEquals(codesOf((options) => timeResponse(trace, { ...options, riseTime: 166.7e-12 })), []);
});

Deno.test("a symbol rate between the slowest and its rounded value is taken", () => {
  // Four symbols in a period are 166.667 MBd.
  const trace = traceOf(steps(0, 125e6 / 3, 21), echo(0.8, 2e-9));
  assertEquals(pulseOf(trace, { symbolRate: 166.67e6, ...quiet }).symbolTime, 1 / 166.67e6);
});

Deno.test("an echo is not early if the measured band is too narrow to tell it from time zero", () => {
  const trace = traceOf(SWEEP.slice(80), echo(0.8, -469e-12));
  assertEquals(codesOf((options) => timeResponse(trace, options)), ["dc-gap"]);
});

Deno.test("the step of an estimated response ends at its DC value", () => {
  const response = (frequency) => delayed(frequency === 0 ? 0.5 : 0.8, 2e-9, frequency);
  const { step } = timeResponse(traceOf([0, ...SWEEP.slice(3)], response), quiet);
  assertAlmostEquals(step.at(-1), 0.5, 1e-3);
});

for (const window of Object.keys(WINDOW_WEIGHTS)) {
  Deno.test(`the ringing of the ${window} window before time zero is not taken for an echo`, () => {
    const trace = traceOf(SWEEP, echo(0.9, 0));
    assertEquals(codesOf((options) => timeResponse(trace, { ...options, window })), []);
  });
}

/** A cable with a small echo before time zero. */
const withEarlyEcho = (size) => (frequency) => plus(delayed(0.8, 2e-9, frequency), delayed(size, -400e-12, frequency));

Deno.test("an early echo is judged by its own height, whatever the window", () => {
  const trace = traceOf(SWEEP, withEarlyEcho(0.014));
  assertEquals(codesOf((options) => timeResponse(trace, { ...options, window: "rectangular" })), ["coarse-sweep"]);
});

Deno.test("a small early echo is not reported in an estimated response", () => {
  const trace = traceOf(SWEEP.slice(3), withEarlyEcho(0.05));
  assertEquals(codesOf((options) => timeResponse(trace, options)), ["dc-gap"]);
});

const dcBlock = (timeConstant) => (frequency) => {
  const ratio = 2 * Math.PI * frequency * timeConstant;
  return over([0, ratio], [1, ratio]);
};

Deno.test("the slow tail of a DC block is taken out under a window that rings", () => {
  const timeConstant = 20e-9;

  const { time, step } = timeResponse(traceOf(SWEEP, dcBlock(timeConstant)), { window: "rectangular" });

  assertAlmostEquals(step[700], Math.exp(-time[700] / timeConstant), 0.01);
});

Deno.test("only a reflection has an impedance, which is on its own reference", () => {
  const impedanceOf = (fields) => timeResponse({ ...CABLE, ...fields }, {}).impedance.at(-1);

  assertAlmostEquals(impedanceOf({ rRow: 75, rCol: 75 }), 75 * 1.8 / 0.2, 1);
  assertEquals(impedanceOf({ entry: "S21", row: 1 }), NaN);
});

Deno.test("the slowest symbol rate is set by the finest step of an uneven sweep", () => {
  const trace = traceOf([...SWEEP.slice(0, 20), 2.1e9], echo(0.8, 2e-9));
  assertThrows(() => pulseOf(trace, { symbolRate: 399e6 }), RangeError, "Give at least 400 MBd");
});

Deno.test("a sweep that has a DC point is never told to add one", () => {
  // A DC block as slow as the period wraps round to −1/(e − 1) at time zero. This DC value cancels that.
  const response = (frequency) => frequency === 0 ? [1 / (Math.E - 1), 0] : dcBlock(10e-9)(frequency);
  assertNotMatch(messagesOf((options) => timeResponse(traceOf(SWEEP, response), options)), /add the DC point/);
});
