// Which traces and points a chart keeps, and how it tells the traces apart.

// The ramp of colours needs Plot, which this import supplies.
import "../../lib/notebook/figure.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { tracesOf } from "../../lib/analysis/trace.ts";
import { frequencyAxis } from "../../lib/plot/axes.ts";
import { boundChart } from "../../lib/plot/bound_chart.ts";
import { limitEntries } from "../../lib/plot/limit_entries.ts";
import { limitViews, withLimitedEntries } from "../../lib/plot/limit_views.ts";
import { overlayTraces } from "../../lib/plot/overlay.ts";
import { placeLimits } from "../../lib/plot/place_limits.ts";
import { entryStrokes } from "../../lib/plot/entry_strokes.ts";
import { openingOutlines } from "../../lib/plot/eye_lines.ts";
import { fitRange } from "../../lib/plot/render/fit_range.ts";
import { negligibleMagnitude } from "../../lib/plot/render/negligible.ts";
import { resolveAxis } from "../../lib/plot/render/resolve_axis.ts";
import { thin } from "../../lib/plot/render/thin.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { randomNetwork, steps } from "../support/networks.ts";

const TWO_PORT = randomNetwork(1, 2);
const namesOf = (traces) => traces.map(({ entry }) => entry);
const allTraces = (dataset) => dataset.traces();

Deno.test("a file with none of the chosen entries of a larger one shows its own", () => {
  const traces = tracesOf(randomNetwork(2, 4));
  const lastColumn = traces.filter(({ col }) => col === 3);

  assertEquals(namesOf(limitEntries([traces, lastColumn]).tracesByFile[1]), ["S14", "S24", "S34", "S44"]);
});

Deno.test("of many entries, the lowest port's reflection and its paths of most power are shown", () => {
  // S22 is the weakest. S72 has a power of 0.25, and S82 of 0.18 though its parts add up to more.
  const pairs = { S22: [0.01, 0], S72: [0, -0.5], S82: [0.3, 0.3] };
  const traces = tracesOf(randomNetwork(3, 8, {}, 1))
    .filter(({ row, col }) => row > 0 && col > 0)
    .map((trace) => ({ ...trace, pairs: () => Float64Array.from(pairs[trace.entry] ?? [0.6, 0.1]) }));

  assertEquals(namesOf(limitEntries([traces]).tracesByFile[0]), ["S22", "S32", "S42", "S52", "S62", "S72"]);
});

Deno.test("limits on two kinds of matrix get a view each, which lists an entry once in any spelling", () => {
  const lines = ["S21", "Z11", "s21"].map((entry) => ({ entry, quantity: "mag", value: 1 }));
  assertEquals(limitViews(lines).map(({ entry }) => entry), [["S21"], ["Z11"]]);
});

Deno.test("limits choose the entries of a figure whose quantity is spelt with capitals", () => {
  const options = { quantity: "dB", limitLines: [{ entry: "S21", value: -3 }] };
  assertEquals(withLimitedEntries([datasetOf(TWO_PORT)], options).entry, ["S21"]);
});

Deno.test("a limit on an entry that is not shown is left out", () => {
  const shown = [{ id: "first", trace: tracesOf(TWO_PORT)[0] }];
  const lines = [{ entry: "S21", value: -3 }, { entry: "S11", value: -10 }];

  assertEquals(namesOf(placeLimits(lines, shown, "db")), ["S11"]);
});

Deno.test("twins have a colour each while there are as many colours as entries", () => {
  const strokes = entryStrokes(tracesOf(randomNetwork(4, 3)).slice(0, 7), themeOf({}));
  assertEquals(new Set(strokes.map(({ colour }) => colour)).size, 7);
});

Deno.test("an entry has one pattern in all files, also in a file that lacks other entries", () => {
  const select = (dataset) => dataset.traces().slice(dataset.file === "b" ? 2 : 0);
  const { shown } = overlayTraces([datasetOf(TWO_PORT, "a"), datasetOf(TWO_PORT, "b")], {}, select);
  const dashes = Object.fromEntries(shown.map(({ label, stroke }) => [label, stroke.dash]));

  assertEquals([dashes["b S21"], dashes["b S22"]], [dashes["a S21"], dashes["a S22"]]);
  assertEquals(new Set(Object.values(dashes)).size, 4);
});

/** Two-ports that each have a value of the label `bias`. */
function biased(values) {
  return values.map((bias, position) => ({ ...datasetOf(TWO_PORT, `unit ${position}`), labels: () => ({ bias }) }));
}

const coloursOf = ({ shown }) => new Set(shown.map(({ stroke }) => stroke.colour));

Deno.test("the colour tells the file for up to 24 files, and the entry for more", () => {
  const counts = [24, 25].map((files) => coloursOf(overlayTraces(biased(steps(0, 1, files)), {}, allTraces)).size);
  assertEquals(counts, [24, 4]);
});

Deno.test("a figure of several entries says that its legend shows samples of a ramp", () => {
  const { notes } = overlayTraces(biased(steps(0, 1, 13)), { colorBy: "bias" }, allTraces);
  assertEquals(notes, ["The colour changes smoothly with bias; the legend shows samples."]);
});

Deno.test("a sample of many texts is labelled with the text that is nearest to it", () => {
  const lots = steps(0, 1, 25).map((number) => `L${number}`);
  const { legend } = overlayTraces(biased(lots), { colorBy: "bias" }, (dataset) => [dataset.traces()[0]]);

  // The six samples lie at 0, 4.8, 9.6, 14.4, 19.2 and 24.
  assertEquals(legend.map(({ label }) => label), [0, 5, 10, 14, 19, 24].map((number) => `bias = L${number}`));
});

Deno.test("numbers are coloured as categories if one is infinite, since no ramp reaches it", () => {
  const colours = coloursOf(overlayTraces(biased([1, 2, Infinity]), { colorBy: "bias" }, allTraces));
  assertEquals([...colours], themeOf({}).colours.slice(0, 3));
});

Deno.test("files that all have one number get the first colour of the ramp", () => {
  const firstColour = (values) => overlayTraces(biased(values), { colorBy: "bias" }, allTraces).shown[0].stroke.colour;
  assertEquals(firstColour([5, 5]), firstColour([5, 9]));
});

Deno.test("a note names the lone entry when an empty subtitle removes ours", () => {
  const { notes } = overlayTraces(biased([1, 2]), { subtitle: "" }, (dataset) => [dataset.traces()[2]]);
  assertEquals(notes, ["Every trace is S21."]);
});

Deno.test("an eye of no height has no outline", () => {
  const flat = new Float64Array(3);
  const eye = { height: 0, time: Float64Array.of(0, 1, 2), centre: 1, openings: [{ top: flat, bottom: flat }] };

  assertEquals(openingOutlines(eye), []);
});

Deno.test("a chart that is thinned for a page keeps its notes and the point of each marker", () => {
  const x = new Float64Array(130_001).map((_, point) => point);
  const marked = [1_001, 50_002, 70_003, 90_004, 110_005];
  const markers = marked.map((index) => ({ points: [{ seriesId: "a", index }] }));
  const panel = { kind: "lines", series: [{ id: "a", x, y: new Float64Array(x.length) }], markers };

  const { notes, body: [thinned] } = boundChart({ notes: ["Simulated."], body: [panel] });

  assertEquals([notes.length, notes[0]], [2, "Simulated."]);
  assertEquals(thinned.markers.map(({ points }) => thinned.series[0].x[points[0].index]), marked);
});

Deno.test("thinning keeps the extremes that follow a gap, and a gap that ends a bucket", () => {
  // There are 16 buckets of 10 points.
  const values = new Float64Array(160);
  values.set([NaN, 0, -7, 0, 9], 20);
  values.set([-1, 1, NaN], 57);

  const kept = thin([values], 48, (index) => index / 160);

  assertEquals([20, 22, 24, 59].filter((index) => !kept.includes(index)), []);
});

Deno.test("thinning by three measures stays within the budget", () => {
  const waves = [0.9, 1.3, 2.1].map((rate) => new Float64Array(2000).map((_, point) => Math.sin(rate * point)));
  assert(thin(waves, 180, (index) => index / 2000).length <= 180);
});

const domainOf = (range, ...values) => fitRange({ range }, { values: [Float64Array.from(values)] }).domain;

Deno.test("an axis of impedance shows a negative value", () => {
  const [low] = domainOf({ rule: "impedance", reference: 50 }, -20, 45, 60);
  assert(low < -20);
});

Deno.test("with no value, the axes of passivity and of reciprocity still show their ideals inside the frame", () => {
  for (const [rule, ideal] of [["passivity", 1], ["reciprocity", 0]]) {
    const [low, high] = domainOf({ rule }, NaN);
    assert(low < ideal && ideal < high, rule);
  }
});

Deno.test("rounding error is judged by the largest trace, and not by infinite values", () => {
  const traces = [Float64Array.of(40, 50, Infinity, Infinity, Infinity), Float64Array.of(1e-15, 3e-15, 2e-14)];

  const negligible = negligibleMagnitude(traces);

  assert(negligible > 2e-14 && negligible < 1e-9, String(negligible));
});

Deno.test("the axis of a sweep of one point has room on both sides of it", () => {
  const [low, high] = frequencyAxis([Float64Array.of(2e9)]).range.domain;
  assert(low < 2e9 && 2e9 < high);
});

Deno.test("the user can make the axis of a logarithmic sweep linear", () => {
  const values = [Float64Array.of(1e3, 1e4, 1e5, 1e6, 1e7)];
  const isLog = (userScale) => resolveAxis(frequencyAxis(values), { values }, userScale).isLog;

  assertEquals([isLog({}), isLog({ type: "linear" })], [true, false]);
});

Deno.test("files take their colours from the dark theme", () => {
  const colours = coloursOf(overlayTraces(biased([1, 2]), { theme: "dark" }, allTraces));
  assertEquals([...colours], themeOf({ theme: "dark" }).colours.slice(0, 2));
});

Deno.test("the outline of an eye that is still open at its last time runs up to it", () => {
  // The openings of an eye are given at 129 times.
  const time = Float64Array.from(steps(0, 1, 129));
  const opening = { top: time.map((seconds) => 1 + seconds), bottom: time.map((seconds) => -2 - seconds / 2) };

  const [top, bottom] = openingOutlines({ height: 99, time, centre: 64, openings: [opening] });

  assertEquals([top.y, bottom.y], [opening.top, opening.bottom]);
});
