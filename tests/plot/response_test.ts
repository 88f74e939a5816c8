import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { withLimitedEntries } from "../../lib/plot/limit_views.ts";
import { assertAlmostEquals, assertEquals, assertMatch, assertNotMatch, assertThrows } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { attenuator, fixed, listen, randomNetwork, real, steps } from "../support/networks.ts";
import { polar } from "../support/phasors.ts";
import { adviceOf, filesOf, firstPanel, labelsIn } from "./charts.ts";
import { firstPath, firstPathPixels, FRAME, onePort, wordsOf } from "./support.ts";

Deno.test("plotResponse() draws a trace at the pixels of its values", () => {
  const network = onePort([1, 2, 5], real(1, 0.1, 0.01));

  const pixels = firstPathPixels(rf.plotResponse(network, { y: { domain: [-40, 0] }, height: FRAME.figureHeight }));

  const [first, second, last] = pixels.map(([x]) => x);
  assertEquals(pixels.map(([, y]) => y - FRAME.top), [0, FRAME.height / 2, FRAME.height]);
  assertAlmostEquals((second - first) / (last - first), 0.25, 1e-3);
});

Deno.test("plotResponse() leaves a gap at NaN", () => {
  const network = onePort([1, 2, 3, 4, 5], real(0.1, 0.2, NaN, 0.3, 0.4));
  const pieces = firstPath(rf.plotResponse(network)).match(/M/g);
  assertEquals(pieces.length, 2);
});

Deno.test("plotResponse() marks an exact zero below a dB axis that fits the other values", () => {
  const words = wordsOf(rf.plotResponse(onePort([1, 2, 3], real(0.1, 0, 0.5))));
  assertMatch(words, /−20.*below the axis: S11 down to -∞ dB/);
  assertNotMatch(words, /−\d{3}/);
});

Deno.test("plotResponse() keeps the VSWR axis short and positive at total reflection", () => {
  const network = onePort([1, 2, 3, 4], real(0.1, 0.99999, 1, 1.2));
  assertNotMatch(wordsOf(rf.plotResponse(network, { quantity: "vswr" })), /−|\d{3}/);
});

Deno.test("plotResponse() draws a sweep of one point as dots", () => {
  assertMatch(rf.plotResponse(attenuator(3)).svg, /<circle/);
});

const chartOf = (network, options = {}) => responseChart([datasetOf(network)], options);
const shownEntries = (network, options = {}) => labelsIn(firstPanel(chartOf(network, options)).series);
const threePort = randomNetwork(1, 3);
const hybrid = fixed("H", [3000, 2, 7, 0.005], [25, 100]);

/** The reflection is 0.5 ∠ 60° at 2 GHz, and turns by −36° in 100 MHz. */
const turning = sampled(steps(1.9e9, 1e8, 3), (frequency) => [polar(0.5, 60 - 36 * (frequency - 2e9) / 1e8)]);
const QUANTITY_WORDS = [
  ["db", "magnitude", "Magnitude (dB)", "decibels", "-6.021 dB"],
  ["mag", "magnitude", "Magnitude", "magnitude", "0.5"],
  ["deg", "phase", "Phase (°)", "fixed", "60°"],
  ["unwrapped", "unwrapped phase", "Unwrapped phase (°)", "padded", "60°"],
  ["re", "real part", "Real part", "padded", "0.25"],
  ["im", "imaginary part", "Imaginary part", "padded", "0.433"],
  ["vswr", "VSWR", "VSWR", "vswr", "3"],
  ["delay", "group delay", "Group delay (s)", "delay", "1 ns"],
];

for (const [quantity, name, label, rule, reading] of QUANTITY_WORDS) {
  Deno.test(`a response chart of ${quantity} has its title, its axis and its reading`, () => {
    const chart = chartOf(turning, { quantity, markers: [2e9] });

    assertEquals(chart.title, `S parameters: ${name}`);
    assertEquals([firstPanel(chart).y.label, firstPanel(chart).y.range.rule], [label, rule]);
    assertEquals(chart.notes, [`M1, 2 GHz: S11 = ${reading}`]);
  });
}

Deno.test("the axis of phase holds every angle", () => {
  const [low, high] = firstPanel(chartOf(turning, { quantity: "deg" })).y.range.domain;
  assertEquals([low <= -180, high >= 180], [true, true]);
});

Deno.test("a response chart of VSWR shows the reflections, in any letter case", () => {
  assertEquals(shownEntries(rf.convert(threePort, "Z"), { quantity: "VSWR" }), ["S11", "S22", "S33"]);
});

Deno.test("a response chart of delay shows reflections only on request", () => {
  const pad = fixed("S", [0.1, 0.2, 0.7, 0.4], 50, [1e9, 2e9]);
  assertEquals(shownEntries(pad, { quantity: "delay" }), ["S12", "S21"]);
  assertEquals(shownEntries(pad, { quantity: "delay", entry: ["S22", "S21"] }), ["S22", "S21"]);
});

Deno.test("entries of unlike units have an axis with no unit, and a note of each unit", () => {
  for (const quantity of ["mag", "re", "im", "db"]) {
    assertEquals(chartOf(hybrid, { quantity }).notes, ["Units differ: H11 in Ω; H12, H21 with no unit; H22 in S."]);
  }
  assertEquals(firstPanel(chartOf(hybrid)).y.label, "Magnitude");
});

Deno.test("phases need no note of units", () => {
  assertEquals(chartOf(hybrid, { quantity: "deg" }).notes, []);
});

Deno.test("a reading in ohms or siemens takes a prefix", () => {
  const [note] = chartOf(hybrid, { entry: ["H11", "H22"], markers: [1e9] }).notes;
  assertEquals(note, "M1, 1 GHz: H11 = 3 kΩ; H22 = 5 mS");
});

Deno.test("normalized impedances are called so, and have no unit", () => {
  const chart = chartOf(rf.normalize(fixed("Z", [30], 75)));
  assertEquals([chart.title, firstPanel(chart).y.label], ["Normalized Z parameters: magnitude", "Magnitude"]);
});

Deno.test("a marker reads each sweep that covers it at its own nearest point", () => {
  const files = filesOf(
    onePort([1e9, 2e9], real(0.1, 0.2)),
    onePort([1e9, 3e9, 5e9], real(0.3, 0.4, 0.5)),
    onePort([1e9, 2e9, 3.2e9], real(0.6, 0.7, 0.8)),
    onePort([4e9, 5e9], real(0.9, 0.95)),
  );

  const chart = responseChart(files, { quantity: "re", markers: [3.1e9, 5e9] });

  assertEquals(chart.notes, [
    "M1, 3 GHz: b S11 = 0.4; c S11 = 0.8 at 3.2 GHz",
    "M2, 5 GHz: b S11 = 0.5; d S11 = 0.95",
  ]);
  const [{ frequency, points }] = firstPanel(chart).markers;
  assertEquals([frequency, points], [3e9, [{ seriesId: "1-0", index: 1 }, { seriesId: "2-0", index: 2 }]]);
});

Deno.test("a marker above the sweep is refused, with the ends of the sweep", () => {
  const message = "no data at 2.11 GHz: the sweep covers 1.9 GHz to 2.1 GHz";
  assertThrows(() => chartOf(turning, { markers: [2.11e9] }), RangeError, message);
});

Deno.test("a marker gives nine readings, and none of more traces", () => {
  assertEquals(chartOf(threePort, { markers: [1e9] }).notes[0].split("; ").length, 9);
  assertEquals(responseChart(filesOf(threePort, turning, threePort), { markers: [1e9] }).notes[0], "M1, 1 GHz");
});

Deno.test("a warning about a phase names the file that gave it", () => {
  const coarse = sampled(steps(1e9, 1e9, 4), (frequency) => [polar(0.5, -170 * frequency / 1e9)]);
  const build = (options) => responseChart(filesOf(turning, coarse), { ...options, quantity: "delay" });
  assertEquals(listen(build).warnings.map(({ file }) => file), ["b"]);
});

Deno.test("the key of the limits speaks of hatching if any has a bound", () => {
  const keyFor = (limitLines) => chartOf(turning, { limitLines }).legend.at(-1).label;
  assertEquals(keyFor([]), "S11");
  assertEquals(keyFor([{ value: -3 }]), "Limit");
  assertEquals(keyFor([{ value: -3 }, { value: -1, bound: "upper" }]), "Limit, hatched on the side that fails");
});

Deno.test("a limit that lacks data is named by its label, or else by its value", () => {
  const line = { value: -3, bound: "upper", from: 2e9, to: 3e9 };
  assertEquals(chartOf(turning, { limitLines: [line, { ...line, label: "Match" }] }).notes, [
    "The limit at -3 fails for S11: data is missing in its band.",
    'The limit "Match" fails for S11: data is missing in its band.',
  ]);
});

Deno.test("limit lines choose the entries among those of the kind that is asked for", () => {
  const limitLines = [{ entry: "S21", value: -3 }, { entry: "S31", value: -9 }, { entry: "Z11", value: 40 }];
  assertEquals(withLimitedEntries(filesOf(threePort), { limitLines, parameter: "z" }).entry, ["Z11"]);
});

Deno.test("limit lines do not choose an entry that one of the files lacks", () => {
  const limitLines = [{ entry: "S31", value: -9 }, { entry: "S21", value: -3 }];
  assertEquals(withLimitedEntries(filesOf(threePort, attenuator(3)), { limitLines }).entry, ["S21"]);
});

Deno.test("the largest file chooses the entries, by the power of the values that exist", () => {
  const firstColumn = [0.01, 0.1, 0.4, 0.35, 0.05, 0.2, 0.3];
  const matrix = (column) => column.flatMap((entry) => [entry, ...Array(6).fill(0.02)]);
  const large = onePort([1e9, 2e9], real(...matrix(firstColumn), ...matrix(firstColumn.with(6, NaN))));

  const chart = responseChart(filesOf(turning, large));

  assertEquals(labelsIn(chart.legend).slice(2), ["S11", "S21", "S31", "S41", "S61", "S71"]);
  assertEquals(chart.notes, ["Showing 6 of 49 entries, the strongest driven from the first port."]);
  assertEquals(adviceOf(chart), ["Choose other entries with the option entry."]);
});

Deno.test("a frame that lacks the first port names the port that drives its chosen entries", () => {
  const whole = datasetOf(randomNetwork(2, 5));
  const part = { ...whole, traces: () => whole.traces().filter(({ col }) => col >= 2) };
  assertEquals(responseChart([part]).notes, ["Showing 5 of 15 entries, the strongest driven from port 3."]);
});
