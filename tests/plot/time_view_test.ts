import * as rf from "../../mod.ts";
import { shownTimes } from "../../lib/plot/charts/shown_times.ts";
import { timeDomainChart } from "../../lib/plot/charts/time_domain.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertThrows,
} from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { echoPairs } from "../support/echoes.ts";
import { assertClose, listen, quiet, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";
import { drawnFrame, drawnTraces } from "../support/svg.ts";
import { adviceOf, filesOf, firstPanel } from "./charts.ts";
import { onePort, wordsOf } from "./support.ts";

/** A reflection that is a sum of echoes, each [size, seconds]. */
function echoes(frequencies, list) {
  return onePort(frequencies, echoPairs(frequencies, list));
}

/** The response repeats after 100 ns. */
const FROM_DC = steps(0, 1e7, 1001);
const BOARD = [[0.2, 1e-9], [-0.1, 6e-9]];

Deno.test("plotTimeDomain() ends its view soon after the last echo, and says so", () => {
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD));
  assertAlmostEquals(drawnFrame(figure).x[1], 8e-9, 1.5e-9);
  assertMatch(wordsOf(figure), /Only a part is shown: the data runs from .* to 93\.7\d ns/);
});

Deno.test("plotTimeDomain() says once that its view is cut, and how to widen it", () => {
  const words = wordsOf(rf.plotTimeDomain(echoes(FROM_DC, BOARD)));
  assertMatch(words, /100 ns\. For times after the last strong echo, give x: [^}]*}\. Only a part[^:]*:[^:]*$/);
});

Deno.test("plotTimeDomain() takes no lead that wraps round the period for a late echo", () => {
  const lead = steps(-9e-9, 1e-9, 9).map((seconds) => [0.006, seconds]);
  const figure = rf.plotTimeDomain(echoes(FROM_DC, [...lead, ...BOARD]), quiet);
  assertAlmostEquals(drawnFrame(figure).x[1], 8e-9, 1.5e-9);
});

Deno.test("plotTimeDomain() takes no noise for an echo", () => {
  // Small echoes all through the period, at times and of sizes with no pattern.
  const noise = steps(1, 1, 2000).map((count) => [0.0015 * Math.sin(count ** 2), 1e-7 * (count * Math.SQRT2 % 1)]);
  const figure = rf.plotTimeDomain(echoes(FROM_DC, [...noise, ...BOARD]), quiet);
  assertAlmostEquals(drawnFrame(figure).x[1], 8e-9, 1.5e-9);
});

for (const seconds of [60e-9, 92e-9]) {
  Deno.test(`plotTimeDomain() keeps a small echo at ${seconds} s in view`, () => {
    assert(drawnFrame(rf.plotTimeDomain(echoes(FROM_DC, [...BOARD, [0.01, seconds]]), quiet)).x[1] > seconds);
  });
}

Deno.test("plotTimeDomain() draws later times for the user's domain", () => {
  const [{ x, y }] = drawnTraces(rf.plotTimeDomain(echoes(FROM_DC, BOARD), { x: { domain: [0, 90e-9] } }));
  assert(x.at(-1) > 89e-9);
  assertAlmostEquals(y.at(-1), 50 * 1.1 / 0.9, 0.2);
});

const NARROW_BAND = steps(9.9e9, 1e6, 101);

Deno.test("plotTimeDomain() draws an impedance that is 99 % predicted on a wide axis, as an estimate", () => {
  const figure = rf.plotTimeDomain(echoes(NARROW_BAND, [[0.001, 1e-9]]), quiet);

  const [low, high] = drawnFrame(figure).y;
  assert(low < 1 && high > 99);
  assertMatch(wordsOf(figure), /Estimated impedance \(Ω\).*Estimate: 99 % of the band is predicted/);
});

Deno.test("plotTimeDomain() does not call a sweep from DC an estimate", () => {
  assertNotMatch(wordsOf(rf.plotTimeDomain(echoes(FROM_DC, BOARD))), /Estimate/);
});

Deno.test("plotTimeDomain() draws a band-pass response with no stamp of an estimate", () => {
  const words = wordsOf(rf.plotTimeDomain(echoes(steps(8e9, 1e7, 401), BOARD), { mode: "band-pass" }));
  assertMatch(words, /Band-pass impulse response/);
  assertMatch(words, /Hamming window from 8 GHz to 12 GHz/);
  assertNotMatch(words, /Estimate/);
});

Deno.test("plotTimeDomain() widens its view to hold a gate, and gives its times", () => {
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD), { gate: { start: 5e-9, stop: 20e-9 } });
  assert(drawnFrame(figure).x[1] > 20.1e-9);
  assertMatch(wordsOf(figure), /The gate is flat from 5 ns to 20 ns, and falls to zero over 100 ps/);
});

Deno.test("plotTimeDomain() shades a gate at its distance, given a velocity factor", () => {
  const options = { gate: { start: 2e-9, stop: 4e-9 }, velocityFactor: 0.5 };
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD), options);
  const [left, right] = drawnFrame(figure).x;
  const frameWidth = Number(figure.svg.match(/ width="([\d.]+)"[^>]*aria-label="frame"/)[1]);
  const flatWidth = Number(figure.svg.match(/aria-label="rect"><rect[^>]*><rect[^>]* width="([\d.]+)"/)[1]);
  assertAlmostEquals(flatWidth / frameWidth * (right - left), 2e-9 * 0.5 * 299_792_458 / 2, 2e-3);
});

Deno.test("plotTimeDomain() notes a gate that the sweep cannot resolve", () => {
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD), { gate: { start: 0.9e-9, stop: 1.1e-9 }, ...quiet });
  assertMatch(wordsOf(figure), /cannot resolve less than 400 ps/);
});

/** Each entry is one echo. The response repeats after 10 ns. */
function fixtureOn(frequencies) {
  const entries = [[0.2, 1e-9], [0.5, 1.5e-9], [0.8, 2e-9], [-0.1, 3e-9]];
  const entriesAt = (frequency) => entries.map(([size, seconds]) => delayed(size, seconds, frequency));
  return sampled(frequencies, entriesAt, { references: [50, 75] });
}

const lowPass = fixtureOn(steps(0, 1e8, 101));
/** The lowest 60 % of its band is missing. */
const highBand = fixtureOn(steps(6e9, 1e8, 41));
const chartOf = (network, options = {}) => timeDomainChart(filesOf(network), { ...quiet, ...options });
const placeOfPeak = ({ x, y }) => x[y.indexOf(Math.max(...y))];
const HALF_LIGHT_SPEED = 299_792_458 / 2;

const TIME_WORDS = [
  [{ entry: ["S11", "S22"] }, "TDR impedance", "Round-trip time", "Impedance (Ω)"],
  [{ entry: ["S11", "S21"] }, "Step response", "Time", "Step response"],
  [{ quantity: "impulse" }, "Impulse response", "Round-trip time", "Impulse response"],
  [{ mode: "band-pass" }, "Band-pass impulse response", "Round-trip time", "Magnitude"],
  [{ velocityFactor: 0.5 }, "TDR impedance", "One-way distance, at a velocity factor of 0.5", "Impedance (Ω)"],
  [
    { entry: ["S11", "S21"], velocityFactor: 0.5 },
    "Step response",
    "Distance, at a velocity factor of 0.5",
    "Step response",
  ],
];

for (const [options, ...words] of TIME_WORDS) {
  Deno.test(`a time chart with ${JSON.stringify(options)} has its title and its axes`, () => {
    const chart = chartOf(lowPass, options);

    const { x, y } = firstPanel(chart);
    assertEquals([chart.title, x.label, y.label], words);
    assertEquals(x.unit, options.velocityFactor ? "m" : "s");
  });
}

Deno.test("a reflection is drawn at its one-way distance, beside a transmission at its whole one", () => {
  const options = { entry: ["S11", "S21"], quantity: "impulse" };

  const { series, x } = firstPanel(chartOf(lowPass, { ...options, velocityFactor: 0.5 }));

  assertClose(series.map(placeOfPeak), [0.5e-9 * HALF_LIGHT_SPEED, 2e-9 * HALF_LIGHT_SPEED], 0.02);
  const times = firstPanel(chartOf(lowPass, options)).x.range.domain;
  assertClose(x.range.domain, times.map((seconds) => seconds * HALF_LIGHT_SPEED));
});

Deno.test("the note gives the window or the edge, the band and the period", () => {
  const noteOf = (network, options) => chartOf(network, options).notes.at(-1);

  assertEquals(noteOf(lowPass, {}), "Hamming window to 10 GHz; the response repeats after 10 ns.");
  assertMatch(noteOf(lowPass, { riseTime: 2e-10 }), /^Gaussian edge of 200 ps, swept to 10 GHz;/);
  assertMatch(noteOf(highBand, { mode: "band-pass", window: "hann" }), /^Hann window from 6 GHz to 10 GHz;/);
});

Deno.test("a band-pass chart takes the user's window", () => {
  const peakWidth = (window) => {
    const [{ y }] = firstPanel(chartOf(highBand, { mode: "band-pass", window })).series;
    return y.filter((value) => value > 0.1).length;
  };
  assert(peakWidth("rectangular") < peakWidth("hamming"));
});

Deno.test("a band-pass chart shows twenty times the resolution of its band", () => {
  assertAlmostEquals(firstPanel(chartOf(highBand, { mode: "band-pass" })).x.range.domain[1], 20 / 4e9, 1e-15);
});

Deno.test("a time chart refuses a quantity that the response does not have", () => {
  assertThrows(() => chartOf(highBand, { mode: "band-pass", quantity: "step" }), RangeError, "has no step");
  assertThrows(() => chartOf(lowPass, { entry: ["S11", "S21"], quantity: "impedance" }), RangeError, "of S21");
});

Deno.test("the axis of an estimate spans the predicted share, round the largest reference or round zero", () => {
  const axisOf = (quantity) => firstPanel(chartOf(highBand, { entry: ["S11", "S22"], quantity })).y;

  assertEquals(axisOf("impedance").label, "Estimated impedance (Ω)");
  assertEquals(axisOf("impedance").range, { rule: "impedance", reference: 75 });
  assertClose(axisOf("impedance").includes, [30, 120]);
  assertClose(axisOf("step").includes, [-0.6, 0.6]);
  assertEquals(axisOf("impulse").includes, []);
});

Deno.test("the stamp of an estimate gives the largest predicted share", () => {
  const stampOf = (...networks) => firstPanel(timeDomainChart(filesOf(...networks), quiet)).stamp;

  assertEquals(stampOf(highBand, highBand), "Estimate: 60 % of the band is predicted");
  assertEquals(stampOf(lowPass, highBand), "Estimate: up to 60 % of the band is predicted");
});

Deno.test("the warning of an estimate names its file", () => {
  const { warnings } = listen((options) => timeDomainChart(filesOf(lowPass, highBand), options));
  assertEquals(warnings.filter(({ code }) => code === "dc-gap").map(({ file }) => file), ["b"]);
});

Deno.test("a gate has the sides of the narrowest sweep, at the distance of each kind of trace", () => {
  const options = { ...quiet, entry: ["S11", "S21"], velocityFactor: 0.5, gate: { start: 1e-9, stop: 3e-9 } };

  const chart = timeDomainChart(filesOf(lowPass, highBand), options);

  const spans = firstPanel(chart).shadedSpans.flatMap(({ from, to, fringe }) => [from, to, fringe]);
  assertClose(spans, [0.5, 1.5, 0.125, 1, 3, 0.25].map((nanoseconds) => nanoseconds * 1e-9 * HALF_LIGHT_SPEED));
  assertEquals(chart.notes.at(-1), "The gate is flat from 1 ns to 3 ns, and falls to zero over 250 ps on each side.");
});

Deno.test("the view holds a gate with its sides and a tenth of its width, as far as the response reaches", () => {
  const panelFor = (start, stop) => firstPanel(chartOf(lowPass, { gate: { start, stop } }));

  const { x, series: [{ x: times }] } = panelFor(-4e-9, 9.9e-9);

  assertClose(panelFor(0, 3e-9).x.range.domain, [-0.4e-9, 3.4e-9]);
  assertClose(panelFor(2e-9, 5e-9).x.range.domain, [-0.3e-9, 5.4e-9]);
  assertEquals(panelFor(0, 5e-10).x.range.domain, firstPanel(chartOf(lowPass)).x.range.domain);
  assertEquals(x.range.domain, [times[0], times.at(-1)]);
});

Deno.test("a time chart advises on later times only if it leaves some out by itself", () => {
  assertEquals(adviceOf(chartOf(lowPass)).length, 1);
  assertEquals(adviceOf(chartOf(lowPass, { x: { domain: [0, 1e-9] } })), []);
  assertEquals(adviceOf(chartOf(lowPass, { gate: { start: 0, stop: 9.9e-9 } })), []);
});

/** A response from −100 s to 899 s, which is `floor` but at the times that are the keys of `sizes`. */
function responseWith(sizes, floor = 0) {
  const time = Float64Array.from(steps(-100, 1, 1000));
  return { time, impulse: time.map((seconds) => sizes[seconds] ?? floor) };
}

const VIEW_ENDS = [
  ["a negative echo of 2 %, but not one of 0.5 %", [responseWith({ 10: 1, 200: -0.02, 400: 0.005 })], 260],
  ["an echo of 2 % of a peak that is negative", [responseWith({ 10: -1, 200: 0.02, 400: 0.005 })], 260],
  ["the latest echo of any response", [responseWith({ 100: 1 }), responseWith({ 300: 1 })], 390],
  ["an echo that stands out of the noise", [responseWith({ 10: 1, 200: 0.3, 400: 0.1 }, 0.02)], 260],
  ["twenty periods, for a response of zero", [responseWith({})], 20],
  ["the whole period, if nothing stands out", [responseWith({}, 1)], 899],
  ["the last echo before a lead that wraps", [responseWith({ "-90": 1, 100: 1, 300: 1, 860: 1, 890: 1 })], 390],
  ["no lead that has only short silences in it", [responseWith({ "-90": 1, 100: 1, 845: 1, 890: 1 })], 130],
  ["a late echo that does not run on into the start", [responseWith({ "-60": 1, 300: 1, 870: 1 })], 899],
  ["echoes that never fall silent", [responseWith(Object.fromEntries(steps(-90, 20, 50).map((at) => [at, 1])))], 899],
];

for (const [name, responses, end] of VIEW_ENDS) {
  Deno.test(`the view of a time response holds ${name}`, () => {
    assertAlmostEquals(shownTimes(responses, 1, 0)[1], end, 1e-9);
  });
}

Deno.test("the view of a time response starts early enough for a slow edge", () => {
  const startFor = (riseTime) => shownTimes([responseWith({ 10: 1 })], 1, riseTime)[0];
  assertEquals([0, 30, 500].map(startFor), [-3, -30, -100]);
});

Deno.test("a time chart refuses a gate that ends before it starts", () => {
  assertThrows(() => chartOf(lowPass, { gate: { start: 3e-9, stop: 1e-9 } }), RangeError, "later than its start");
});

Deno.test("a time chart warns of a gate that is too narrow for any one of its files", () => {
  // A band of 10 GHz resolves 400 ps, and one of 4 GHz only 1 ns.
  const gate = { start: 1e-9, stop: 1.6e-9 };

  const { warnings } = listen((options) => timeDomainChart(filesOf(lowPass, highBand), { ...options, gate }));

  const ofGate = warnings.filter(({ code }) => code === "narrow-gate");
  assertEquals(ofGate.length, 1);
  assertMatch(ofGate[0].message, /6 GHz to 10 GHz cannot resolve less than 1 ns/);
});

Deno.test("the notes of a time chart give an edge and the sides of a gate to three digits", () => {
  const options = { riseTime: 2.34567e-10, gate: { start: 1e-9, stop: 4e-9 } };

  const notes = chartOf(fixtureOn(steps(0, 1e8, 71)), options).notes.join(" ");

  assertMatch(notes, /Gaussian edge of 235 ps, .* falls to zero over 143 ps on each side/);
});

Deno.test("the view of a narrow band is set by its width, wherever the band lies", () => {
  // A band of 100 MHz resolves 10 ns.
  for (const lowest of [1e9, 9.9e9]) {
    const { x } = firstPanel(chartOf(echoes(steps(lowest, 1e6, 101), BOARD), { mode: "band-pass" }));
    assertClose(x.range.domain, [-30e-9, 200e-9]);
  }
});

Deno.test("the view of a low-pass response is set by its highest frequency, wherever the sweep starts", () => {
  const { x } = firstPanel(chartOf(highBand));
  assertAlmostEquals(x.range.domain[0], -3 / 10e9, 1e-15);
});

Deno.test("a long view starts a twentieth of its end before zero", () => {
  assertClose(shownTimes([responseWith({ 200: 1 })], 1, 0), [-13, 260]);
});

Deno.test("a time chart starts one rise time before zero, if the edge is slow", () => {
  const { x } = firstPanel(chartOf(lowPass, { riseTime: 4e-10 }));
  assertAlmostEquals(x.range.domain[0], -4e-10, 1e-15);
});

Deno.test("the note of a time chart gives the highest frequency of any file", () => {
  const chart = timeDomainChart(filesOf(fixtureOn(steps(0, 1e8, 31)), lowPass), quiet);
  assertMatch(chart.notes.at(-1), /^Hamming window to 10 GHz;/);
});

Deno.test("a reflection into the other mode is drawn against one-way distance", () => {
  const pair = rf.createNetwork({ ...lowPass, references: 50 });

  const { x } = firstPanel(chartOf(rf.toMixedMode(pair, [[1, 2]]), { entry: "SCD11", velocityFactor: 0.5 }));

  assertEquals(x.label, "One-way distance, at a velocity factor of 0.5");
});

Deno.test("a warning of too fast an edge does not make a response an estimate", () => {
  const { result, codes } = listen((options) => chartOf(lowPass, { ...options, riseTime: 1e-11 }));
  assertEquals([codes, firstPanel(result).stamp], [["fast-edge"], undefined]);
});

Deno.test("a point at DC does not lessen the predicted share of the band", () => {
  const { stamp } = firstPanel(chartOf(fixtureOn([0, ...highBand.frequencies])));
  assertEquals(stamp, "Estimate: 60 % of the band is predicted");
});
