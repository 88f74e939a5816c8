import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { normalizationChart } from "../../lib/plot/charts/normalization.ts";
import { assertEquals, assertNotMatch, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, fixed, quiet, randomNetwork, steps } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { chartPanels, filesOf, firstPanel, labelsIn, placedParts, textsOf } from "./charts.ts";
import { wordsOf } from "./support.ts";

const pad = await rf.readTouchstone(fixture("pad_50_75.s2p"));
const seriesResistor = fixed("S", [0.5, 0.5, 0.5, 0.5], 50, [1e9, 2e9]);

const FACTORS = { Z: "Z21 × 61.24 Ω", Y: "Y22 × 13.33 mS", H: "H11 × 50 Ω", G: "G22 × 75 Ω" };

for (const [parameter, factor] of Object.entries(FACTORS)) {
  Deno.test(`plotNormalization() shows both forms of ${parameter}, with the factor between them`, () => {
    const words = wordsOf(rf.plotNormalization(pad, { parameter }));
    for (const text of [factor, "Normalized", "Un-normalized", "2 GHz"]) assertStringIncludes(words, text);
  });
}

Deno.test("plotNormalization() gives H21 the factor √(r₁/r₂) with wave scaling", () => {
  const figure = rf.plotNormalization(pad, { parameter: "H", hybridScaling: "wave" });
  assertStringIncludes(wordsOf(figure), "H21 × 0.8165");
});

Deno.test("plotNormalization() draws the same for a normalized frame in another order", () => {
  const impedances = rf.convert(pad, "Z");
  const reordered = rf.normalize(impedances).sort("frequency", true);
  assertEquals(rf.plotNormalization(reordered).svg, rf.plotNormalization(impedances).svg);
});

Deno.test("plotNormalization() draws only the rows that a frame has", () => {
  const secondRow = rf.convert(pad, "Z").filter(rf.pl.col("row").eq(2));
  assertNotMatch(wordsOf(rf.plotNormalization(secondRow)), /Z1\d/);
});

Deno.test("plotNormalization() shows Y for a part in series, which has no Z", () => {
  assertStringIncludes(wordsOf(rf.plotNormalization(seriesResistor)), "Y21 × 20 mS");
});

Deno.test("plotNormalization() says that the Z of a part in series does not exist", () => {
  const figure = rf.plotNormalization(seriesResistor, { ...quiet, parameter: "Z" });
  assertStringIncludes(wordsOf(figure), "No value exists here");
});

Deno.test("plotNormalization() does not give one file's references as those of all", () => {
  const words = wordsOf(rf.plotNormalization([fixed("Z", [30], 50), fixed("Z", [30], 75)]));
  assertStringIncludes(words, "references that differ from file to file");
  assertNotMatch(words, /with r = /);
});

const chartOf = (network, options = {}) => normalizationChart([datasetOf(network)], options);

/** On 25 Ω and 100 Ω, the factors are 25 Ω, 1, 1 and 10 mS. */
const hybrid = rf.createNetwork({
  parameter: "H",
  frequencies: [1e9],
  values: [75, -100, 0.3, 0.4, -5, 12, 0.08, 0.15],
  references: [25, 100],
});

const BOTH_FORMS = {
  mag: [5, 125, 0.5, 13, 0.5, 13, 17, 0.17],
  re: [3, 75, 0.3, -5, 0.3, -5, 8, 0.08],
  im: [-4, -100, 0.4, 12, 0.4, 12, 15, 0.15],
};

for (const [quantity, expected] of Object.entries(BOTH_FORMS)) {
  Deno.test(`a normalization chart has ${quantity} in both forms, with a row for each unit`, () => {
    const panels = chartPanels(chartOf(hybrid, { quantity }));
    assertClose(panels.flatMap(({ series }) => series.map(({ y }) => y[0])), expected);
    assertEquals(panels.map(({ y }) => y.unit), ["", "Ω", "", "", "", "S"]);
  });
}

const factorsOf = (chart) => chartPanels(chart).flatMap(({ series }) => series.flatMap(({ factor }) => factor ?? []));

Deno.test("each normalized series has its factor, and names the panel of the product", () => {
  const chart = chartOf(hybrid);

  const [left, right] = chartPanels(chart);
  assertEquals(factorsOf(chart), ["× 25 Ω", "× 1", "× 1", "× 10 mS"]);
  assertEquals([left.productPanelId, right.productPanelId], [right.id, undefined]);
});

Deno.test("in decibels a factor is a level that is added", () => {
  const chart = chartOf(hybrid, { quantity: "db", hybridScaling: "wave" });
  assertEquals(factorsOf(chart), ["+ 27.959 dBΩ", "− 6.0206 dB", "− 6.0206 dB", "− 40 dBS"]);
});

Deno.test("the normalized panels stand on the left, under their heading, and fill the given size", () => {
  const chart = chartOf(hybrid, { width: 800, height: 150 });

  const panels = placedParts(chart, "lines");
  const headings = placedParts(chart, "text").toSorted((first, second) => first.x - second.x);
  assertEquals(headings.map(({ text }) => text), ["Normalized", "× factor =", "Un-normalized"]);
  assertEquals([panels[0].left, panels[1].left + panels[1].width], [0, 800]);
  assertEquals([panels[2].top - panels[0].top, panels[5].top + 150], [150, chart.bodyHeight]);
});

Deno.test("the list of factors counts those that have no room", () => {
  const chart = chartOf(randomNetwork(1, 3), { height: 130 });

  assertEquals(placedParts(chart, "key").length, 4);
  assertEquals(textsOf(chart).at(-1), "and 5 more");
});

Deno.test("a normalization chart has a legend only for several files or for named ports", () => {
  const named = rf.createNetwork({ ...hybrid, portNames: ["", "out"] });

  assertEquals(chartOf(hybrid).legend, []);
  assertEquals(labelsIn(normalizationChart(filesOf(hybrid, hybrid)).legend).slice(0, 2), ["a", "b"]);
  assertEquals(labelsIn(chartOf(named).legend), ["H11", "H12 (out → port 1)", "H21 (port 1 → out)", "H22 (out)"]);
});

Deno.test("the subtitle lists the references in the order of their ports", () => {
  const chart = chartOf(fixed("Z", steps(1, 1, 9), [25, 100, 75]), { entry: ["Z32", "Z11"] });
  assertEquals(chart.subtitle, "Factor √(rᵢ·rⱼ), with r₁ = 25 Ω, r₂ = 100 Ω, r₃ = 75 Ω");
});

Deno.test("the subtitle gives one reference if the ports that are shown share it", () => {
  const chart = chartOf(fixed("Z", steps(1, 1, 9), [25, 75, 75]), { entry: "Z32" });
  assertEquals(chart.subtitle, "Factor √(rᵢ·rⱼ), with r = 75 Ω");
});

Deno.test("the subtitle says that references differ, even if only those of one row or column do", () => {
  const files = filesOf(fixed("Z", [3, 2, 7, 5], [25, 100]), fixed("Z", [3, 2, 7, 5], [25, 75]));
  for (const entry of ["Z12", "Z21"]) {
    assertStringIncludes(normalizationChart(files, { entry: ["Z11", entry] }).subtitle, "references that differ");
  }
});

Deno.test("the kind that is shown for S is Y only if Z is missing at most points, and Y is not", () => {
  const inSeries = [0.5, 0.5, 0.5, 0.5];
  const usual = [0.1, 0.2, 0.7, 0.4];
  const through = [0, 1, 1, 0];
  function kindFor(...matrices) {
    const values = matrices.flat().flatMap((entry) => [entry, 0]);
    const network = rf.createNetwork({ parameter: "S", frequencies: steps(1e9, 1e9, matrices.length), values });
    return firstPanel(chartOf(network, quiet)).series[0].label[0];
  }

  assertEquals(kindFor(usual, usual, inSeries, inSeries), "Y");
  assertEquals(kindFor(inSeries, usual, inSeries, usual), "Z");
  assertEquals(kindFor(through), "Z");
});

Deno.test("normalized values are refused on a solver's impedances", () => {
  const solved = rf.createNetwork({ ...fixed("Z", [30]), portImpedances: [40, 9] });
  assertThrows(() => chartOf(solved), Error, "show normalized values");
});

const SCALING_CHOICES = [
  ["wave", "diagonal", [0.3, -5]],
  ["wave", undefined, [0.6, -10]],
  ["diagonal", "wave", [0.6, -10]],
];

for (const [ofSource, asked, normalized] of SCALING_CHOICES) {
  Deno.test(`a source with ${ofSource} scaling is shown with ${asked ?? "its own"} scaling`, () => {
    const source = rf.normalize(hybrid, { hybridScaling: ofSource });

    const panels = chartPanels(chartOf(source, { entry: ["H12", "H21"], quantity: "re", hybridScaling: asked }));

    assertClose(panels.flatMap(({ series }) => series.map(({ y }) => y[0])), [...normalized, 0.3, -5]);
  });
}

Deno.test("hybridScaling leaves the factors of ABCD as they are", () => {
  const chart = chartOf(hybrid, { parameter: "ABCD", hybridScaling: "wave" });
  assertEquals(factorsOf(chart), ["× 0.5", "× 2", "× 50 Ω", "× 20 mS"]);
});

Deno.test("both forms are right for a trace that gives the same array each time", () => {
  const whole = datasetOf(fixed("Z", [30], 75));
  const pairs = Float64Array.of(30, 0);
  const stored = { ...whole, traces: () => [{ ...whole.traces()[0], pairs: () => pairs }] };

  const panels = chartPanels(normalizationChart([stored]));

  assertClose(panels.map(({ series }) => series[0].y[0]), [0.4, 30]);
});

Deno.test("files that share a factor share its key, and count once if it has no room", () => {
  const twins = filesOf(randomNetwork(1, 2), randomNetwork(1, 2));

  const chart = normalizationChart(twins, { height: 100 });

  const labelById = new Map(firstPanel(chart).series.map(({ id, label }) => [id, label]));
  assertEquals(placedParts(chart, "key")[1].seriesIds.map((id) => labelById.get(id)), ["a Z12", "b Z12"]);
  assertEquals(textsOf(chart).at(-1), "and 1 more");
});

Deno.test("a normalization chart has a legend if only the driven port has a name", () => {
  const named = rf.createNetwork({ ...hybrid, portNames: ["", "out"] });
  assertEquals(labelsIn(chartOf(named, { entry: "H12" }).legend), ["H12 (out → port 1)"]);
});

Deno.test("a source of T is shown as Z, as one of S is", () => {
  const transfer = rf.convert(fixed("S", [0.1, 0.2, 0.7, 0.4]), "T");
  assertEquals(chartOf(transfer).title, "Z parameters, normalized and un-normalized");
});

Deno.test("a normalization chart refuses the phase, which is the same in both forms", () => {
  assertThrows(() => chartOf(hybrid, { quantity: "deg" }), RangeError, "quantity");
});

Deno.test("each key in the list of factors has the stroke of its entry", () => {
  const chart = chartOf(randomNetwork(1, 2));
  const strokesOf = (items) => items.map(({ stroke }) => stroke);
  assertEquals(strokesOf(placedParts(chart, "key")), strokesOf(firstPanel(chart).series));
});

Deno.test("a factor of 1 adds 0 dB", () => {
  assertEquals(factorsOf(chartOf(hybrid, { entry: "H21", quantity: "db" })), ["+ 0 dB"]);
});
