// The charts of several panels, a grid and the quality metrics, and the chart of an eye.
import { createNetwork } from "../../lib/core.ts";
import { eyeChart } from "../../lib/plot/charts/eye.ts";
import { gridChart } from "../../lib/plot/charts/grid.ts";
import { normalizationChart } from "../../lib/plot/charts/normalization.ts";
import { metricsChart, qualityChart } from "../../lib/plot/charts/quality.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, fixed, listen, quiet, steps } from "../support/networks.ts";
import { delayed, plus, polar } from "../support/phasors.ts";
import { adviceOf, chartPanels, filesOf, firstPanel, labelsIn, legendMembers, placedParts, textsOf } from "./charts.ts";

/** The entries count from 1, row by row. */
const counting = (ports) => fixed("Z", steps(1, 1, ports ** 2));

Deno.test("a grid has each entry at its row and column, and leaves the other places empty", () => {
  const chart = gridChart(filesOf(counting(3)), { entry: ["Z31", "Z12", "Z32"], width: 600, height: 150 });

  const panels = placedParts(chart, "lines");
  assertEquals(textsOf(chart), ["Z12", "Z31", "Z32"]);
  assertEquals(panels.map(({ series, left }) => [series[0].y[0], left]), [[2, 300], [7, 0], [8, 300]]);
  assert(panels[1].top > panels[0].top + 150);
  assertEquals(panels[2].top + 150, chart.bodyHeight);
});

Deno.test("a grid shows the first four ports, or all the entries that are named", () => {
  const usual = gridChart(filesOf(counting(5)));
  const named = gridChart(filesOf(counting(5)), { entry: ["Z11", "Z22", "Z33", "Z44", "Z55"] });

  assertEquals([textsOf(usual).length, firstPanel(usual).id, usual.notes], [16, "Z11", ["Showing the first 4 ports."]]);
  assertEquals(adviceOf(usual), ["Choose other entries with the option entry."]);
  assertEquals([textsOf(named).length, named.notes, adviceOf(named)], [5, [], []]);
});

Deno.test("the title of a grid has the quantity, and its unit if all panels share one", () => {
  const hybrid = gridChart(filesOf(fixed("H", [3, 2, 7, 5])), { quantity: "re" });

  assertEquals(
    gridChart(filesOf(counting(2)), { quantity: "db" }).title,
    "Z parameters: Magnitude (dBΩ) against frequency",
  );
  assertEquals(hybrid.title, "H parameters: Real part against frequency");
  assertEquals(chartPanels(hybrid).map(({ y }) => y.unit), ["Ω", "", "", "S"]);
});

Deno.test("the key of a file in a grid stands for its traces in every panel", () => {
  const chart = gridChart(filesOf(counting(1), counting(2)));

  const allSeries = chartPanels(chart).flatMap(({ series }) => series);
  const ofSecondFile = allSeries.filter(({ id }) => chart.legend[1].seriesIds.includes(id));
  assertEquals(labelsIn(ofSecondFile), ["b Z11", "b Z12", "b Z21", "b Z22"]);
});

Deno.test("a grid shortens a heading that would reach the next panel", () => {
  const named = createNetwork({ ...counting(2), portNames: ["in", "the output of the second stage"] });

  const [short, long] = textsOf(gridChart(filesOf(named), { width: 500 }));

  assertEquals(short, "Z11 (in)");
  assertAlmostEquals(long.length, 24, 1);
});

Deno.test("a warning about a phase in a grid names the file that gave it", () => {
  const turning = (degrees) => sampled(steps(1e9, 1e9, 4), (frequency) => [polar(0.5, degrees * frequency / 1e9)]);
  const build = (options) => gridChart(filesOf(turning(-10), turning(-170)), { ...options, quantity: "delay" });
  assertEquals(listen(build).warnings.map(({ file }) => file), ["b"]);
});

Deno.test("a quality chart draws each metric of each file against its limit", () => {
  const sweep = steps(1e9, 1e9, 4);

  const chart = qualityChart(filesOf(fixed("S", [0, 0.5, 0.5, 0], 50, sweep), fixed("S", [0, 0.2, 1.5, 0], 50, sweep)));

  const panels = chartPanels(chart);
  const [passivity, reciprocity, causality] = panels.map(({ series }) => series);
  assertClose([...passivity, ...reciprocity].map(({ y }) => y[0]), [0.5, 1.5, 0, 1.3]);
  assertClose(panels.map(({ threshold }) => threshold), [1.00001, 0, 0]);
  assertEquals(panels.map(({ y }) => y.label), ["Largest σ of S", "Mean |Sij − Sji|", "Clockwise turn"]);
  assertEquals([[...causality[1].x], causality[1].y.length], [[2e9, 3e9], 2]);
  assertEquals(labelsIn(reciprocity), ["a reciprocity", "b reciprocity"]);
  assertEquals(chart.legend[1].seriesIds, [passivity[1].id]);
});

/** A file with these scores of passivity and of reciprocity. */
function rated(file, ...percents) {
  const frequencies = Float64Array.of(1e9, 2e9);
  const metrics = ["passivity", "reciprocity"].map((metric, row) => {
    const rating = Number.isNaN(percents[row]) ? "undetermined" : "poor";
    return { metric, percent: percents[row], rating, worstFrequency: 2e9, course: new Float64Array(2) };
  });
  return { file, frequencies, metrics };
}

Deno.test("the headings of a quality chart give the lowest score, and a note names the files with none", () => {
  const chart = metricsChart([rated("a", 70, 60), rated("b", 30, NaN), rated("c", 50, 40)]);

  assertEquals(textsOf(chart), [
    "Passivity of the worst network: 30 %, poor; worst at 2 GHz",
    "Reciprocity of the worst rated network: 40 %, poor; worst at 2 GHz",
  ]);
  assertEquals(chart.notes.slice(0, -1), ["Reciprocity is undetermined for b."]);
});

Deno.test("a metric that no file has is undetermined in its heading, with no note", () => {
  const chart = metricsChart([rated("a", 70, NaN), rated("b", 30, NaN)]);
  assertEquals([textsOf(chart)[1], chart.notes.slice(0, -1)], ["Reciprocity: undetermined", []]);
});

const LINK = { ...quiet, symbolRate: 1e9, riseTime: 2e-10 };

/** S21 has a main path, and an echo one symbol later. Its eye is `main − |echo|` high. */
function channel(main, echo) {
  return sampled(steps(0, 1e8, 81), (frequency) => {
    const transmission = plus(delayed(main, 2e-9, frequency), delayed(echo, 3e-9, frequency));
    return [[0.1, 0], [0.05, 0], transmission, [0.2, 0]];
  });
}

Deno.test("an eye chart spans two symbols, and says its rate and its edges", () => {
  const chart = eyeChart(filesOf(channel(0.8, 0.2)), LINK);

  assertEquals(chart.title, "NRZ eye at 1 GBd");
  assertEquals(labelsIn(chart.legend), ["S21, worst-case opening", "64 sample patterns"]);
  assertEquals(firstPanel(chart).x.range.domain, [-1e-9, 1e-9]);
  assertMatch(chart.notes.join(" "), /^S21: the worst-case opening is 0\.6 high and 9\d\d ps wide\. Edges of 200 ps;/);
});

Deno.test("the patterns of an eye take the four levels that a symbol and its echo give", () => {
  const patterns = firstPanel(eyeChart(filesOf(channel(0.8, 0.2)), LINK)).series.slice(0, 64);

  const levels = patterns.map(({ x, y }) => Math.round(100 * y[x.indexOf(0)]));

  assertEquals([...new Set(levels)].sort((first, second) => first - second), [-50, -30, 30, 50]);
  assertEquals([patterns[0].label, patterns[0].x[0], patterns[0].x.at(-1)], ["Pattern 1", -1e-9, 1e-9]);
});

Deno.test("the outline of an eye is as high as its opening, and closes at both tips", () => {
  const [top, bottom] = firstPanel(eyeChart(filesOf(channel(0.8, 0.2)), LINK)).series.slice(64);

  assertClose([Math.max(...top.y), Math.min(...bottom.y)], [0.3, -0.3], 0.01);
  assertClose([top.y[0], top.y.at(-1), bottom.y[0], bottom.y.at(-1)], [0, 0, 0, 0], 1e-9);
  assertClose([top.x[0], top.x.at(-1)], [-0.5e-9, 0.5e-9], 0.1);
});

Deno.test("an eye of four levels has three openings", () => {
  const chart = eyeChart(filesOf(channel(0.9, 0.1)), { ...LINK, levels: 4 });

  const tops = firstPanel(chart).series.slice(64).filter((_line, position) => position % 2 === 0);
  assertEquals(chart.title, "PAM4 eye at 1 GBd");
  assertClose(tops.map(({ y }) => y[Math.floor(y.length / 2)]), [-0.2, 0.1, 0.4], 0.01);
});

Deno.test("a closed eye says by how much, and is counted only among several", () => {
  const alone = eyeChart(filesOf(channel(0.3, 0.2)), { ...LINK, levels: 4 });
  const second = eyeChart(filesOf(channel(0.9, 0.1), channel(0.3, 0.2)), { ...LINK, levels: 4 });

  assertMatch(alone.notes[0], /^S21: the worst case is closed, by 0\.\d+\.$/);
  assertEquals(alone.notes.filter((note) => note.startsWith("Closed")), []);
  assertEquals(second.notes.at(-2), "Closed, and so with no outline: 1 of 2 eyes.");
  assertEquals(firstPanel(second).stamp, "b S21 is closed in the worst case, which is not drawn");
});

Deno.test("a warning about a channel names its file", () => {
  const build = (options) => eyeChart(filesOf(channel(0.8, 0.2), channel(-0.8, 0.2)), { ...LINK, ...options });
  assertEquals(listen(build).warnings.map(({ code, file }) => [code, file]), [["inverted-channel", "b"]]);
});

Deno.test("a grid of one row says that it leaves out the later columns", () => {
  const [whole] = filesOf(counting(5));
  const firstRow = { ...whole, traces: () => whole.traces().slice(0, 5) };
  assertEquals(gridChart([firstRow]).notes, ["Showing the first 4 ports."]);
});

Deno.test("the notes give each of four eyes, and only the worst of five", () => {
  const channels = [0.1, 0.3, 0.15, 0.2, 0.25].map((echo) => channel(0.8, echo));
  function openingsOf(count) {
    const { notes } = eyeChart(filesOf(...channels.slice(0, count)), LINK);
    return notes.flatMap((note) => note.match(/^(\w) S21: the worst-case opening is (\S+)/)?.slice(1).join(" ") ?? []);
  }

  assertEquals(openingsOf(4), ["a 0.7", "b 0.5", "c 0.65", "d 0.6"]);
  assertEquals(openingsOf(5), ["b 0.5"]);
});

/** The first eye is the narrower, since its echo moves its edges. The second is the lower. */
const narrowAndLow = () => eyeChart(filesOf(channel(0.9, 0.4), channel(0.2, 0)), LINK);

Deno.test("the patterns go through the lowest eye, also if another is narrower", () => {
  const chart = narrowAndLow();

  const { series } = firstPanel(chart);
  const [firstWidth, , secondWidth] = series.slice(64).map(({ x }) => x.at(-1) - x[0]);
  const levels = series.slice(0, 64).map(({ x, y }) => Math.abs(y[x.indexOf(0)]));
  assert(firstWidth < secondWidth);
  assertClose(levels, Array(64).fill(0.1), 0.01);
  assertEquals(chart.legend.at(-1).label, "64 sample patterns through b S21");
});

Deno.test("each of several eyes has its own outline", () => {
  const outlines = firstPanel(narrowAndLow()).series.slice(64);
  assertClose(outlines.map(({ y }) => y[Math.floor(y.length / 2)]), [0.25, -0.25, 0.1, -0.1], 0.01);
});

const UNLIKE_SWEEPS = filesOf(fixed("S", [0.1], 50, steps(2e9, 1e9, 3)), fixed("S", [0.2], 50, steps(1e9, 2e9, 4)));

for (const [name, build] of Object.entries({ gridChart, normalizationChart, qualityChart, responseChart })) {
  Deno.test(`${name}() draws each file on its own sweep, and spans them all`, () => {
    const { x, series } = firstPanel(build(UNLIKE_SWEEPS, quiet));

    assertEquals(series.map((line) => [...line.x]), [[2e9, 3e9, 4e9], [1e9, 3e9, 5e9, 7e9]]);
    assertEquals(x.range.domain, [1e9, 7e9]);
  });
}

Deno.test("a grid has a note of units if they differ in any panel, not only in the last", () => {
  // Z22 and G22 are both in ohms.
  const { notes } = gridChart(filesOf(counting(2), fixed("G", [3, 2, 7, 5])));
  assertMatch(notes.join(" "), /^Units differ: .*; b G11 in S;/);
});

Deno.test("a grid of one column has its ports in the order of their numbers, and is as high as its rows", () => {
  const chart = gridChart(filesOf(counting(11)), { entry: ["Z11_1", "Z3_1"], height: 150 });

  const panels = placedParts(chart, "lines");
  assertEquals(panels.map(({ series }) => series[0].y[0]), [23, 111]);
  assertEquals(panels[1].top + 150, chart.bodyHeight);
});

Deno.test("the key of an eye has the colour of its outline, and stands for its top and its bottom", () => {
  const chart = narrowAndLow();

  const outlines = firstPanel(chart).series.slice(64);
  const [a, b] = chart.legend.map(({ stroke }) => stroke.colour);
  assertEquals(outlines.map(({ stroke }) => stroke.colour), [a, a, b, b]);
  assertEquals(new Set(outlines.map(({ id }) => id)).size, 4);
  assertEquals(legendMembers(chart).a, ["a S21, worst case", "a S21, worst case"]);
  assertEquals(legendMembers(chart).b, ["b S21, worst case", "b S21, worst case"]);
});

for (const [name, build] of Object.entries({ gridChart, qualityChart })) {
  Deno.test(`${name}() names the file that has no S`, () => {
    // An impedance of minus the reference has no S.
    const files = filesOf(fixed("Z", [30]), fixed("Z", [-50]));
    const { warnings } = listen((options) => build(files, { ...options, parameter: "S" }));
    assertEquals(warnings.map(({ file }) => file), ["b"]);
  });
}
