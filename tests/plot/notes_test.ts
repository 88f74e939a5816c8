// What a figure says of its data and of its options.
import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { exploredFiles } from "../../lib/api/figures/explored_files.ts";
import { drawingOf } from "../../lib/api/figures/figure_of.ts";
import { layersOf } from "../../lib/api/figures/plot_source.ts";
import { inCommand, withRemedy } from "../../lib/messages/phrase.ts";
import { aboutFile, warn } from "../../lib/messages/warnings.ts";
import { withAdvice } from "../../lib/plot/advice.ts";
import { notingWarnings } from "../../lib/plot/chart_builder.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertThrows } from "../support/assert.ts";
import { lowPassRational, modelOf } from "../support/known_model.ts";
import { fixed, listen } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { drawnTraces } from "../support/svg.ts";
import { adviceOf, filesOf } from "./charts.ts";
import { FIGURES, onePort, wordsOf } from "./support.ts";

const pad = await rf.readTouchstone(fixture("pad_50_75.s2p"));

function manyPorts(ports) {
  const values = Array.from({ length: 4 * ports * ports }, (_, index) => 0.01 + 0.002 * (index % 7));
  return rf.createNetwork({ parameter: "S", frequencies: [1e9, 2e9], values });
}

function warningsOf(work) {
  const warnings = [];
  work((warning) => warnings.push(warning));
  return warnings;
}

for (const name of [...FIGURES, "plotTable", "explainNormalization"]) {
  Deno.test(`${name}() warns once of a misspelt option`, () => {
    const warnings = warningsOf((onWarning) => rf[name](pad, { titel: "Pad", onWarning }));
    assertEquals(warnings.filter(({ code }) => code === "unknown-option").length, 1);
    assertMatch(warnings[0].message, /"titel"/);
  });
}

Deno.test("a figure does not warn of Plot's own options", () => {
  const options = { x: { type: "log" }, marginLeft: 90, grid: true, inset: 2, ariaLabel: "Pad", marks: [] };
  assertEquals(warningsOf((onWarning) => rf.plotResponse(pad, { ...options, onWarning })), []);
});

for (const name of FIGURES.filter((figure) => !["plotMatrix", "plotQuality"].includes(figure))) {
  Deno.test(`${name}() refuses an empty list of entries`, () => {
    const error = assertThrows(() => rf[name](pad, { entry: [] }), RangeError);
    assertEquals([error.code, error.option], ["invalid-argument", "entry"]);
  });
}

Deno.test("a TDR that is mostly predicted says so in the figure, and still warns", () => {
  const frequencies = Array.from({ length: 11 }, (_, point) => 9.9e9 + point * 1e7);
  const narrow = onePort(frequencies, frequencies.flatMap(() => [0.1, 0.02]));
  const codes = [];
  const figure = rf.plotTimeDomain(narrow, { onWarning: ({ code }) => codes.push(code) });
  assertMatch(wordsOf(figure), /99 % of the band .* was predicted/);
  assert(codes.includes("dc-gap"));
});

Deno.test("a chart's note of a warning names the file that it concerns", () => {
  const datasets = [
    datasetOf(onePort([1, 2], [0.1, 0.2, 0.3, 0.1]), "lab/load.s1p"),
    datasetOf(onePort([1, 2], [1, 0, 0.3, 0.1]), "lab/open.s1p"),
  ];
  const { notes } = responseChart(datasets, { parameter: "Z", onWarning: () => {} });
  assertEquals(notes.length, 1);
  assertMatch(notes[0], /^Warning for open\.s1p: Z does not exist at 1 Hz/);
});

Deno.test("advice is an option in a program, a flag in the command, and absent from a bare chart", () => {
  const chart = responseChart([datasetOf(manyPorts(4))]);
  assertNotMatch(chart.notes.join(" "), /Choose/);
  assertMatch(withAdvice(chart, inCommand).notes.join(" "), /Choose other entries with --entry/);
  assertMatch(wordsOf(rf.plotResponse(manyPorts(4))), /Choose other entries with the option entry/);
});

Deno.test("a Smith chart of 16 ports says which reflections it shows", () => {
  const words = wordsOf(rf.plotSmith(manyPorts(16)));
  assertMatch(words, /Showing 6 of 16 entries, those of the lowest ports/);
  assertNotMatch(words, /driven/);
});

Deno.test("plotGrid() names both kinds that share a panel, and their units", () => {
  const words = wordsOf(rf.plotGrid({ s: pad, z: rf.convert(pad, "Z") }));
  assertMatch(words, /S and Z parameters/);
  assertMatch(words, /S21, Z21/);
  assertMatch(words, /z Z22 in Ω/);
});

Deno.test("a file of another kind keeps its traces when entries are left out", () => {
  const s = manyPorts(4);
  assertEquals(drawnTraces(rf.plotResponse({ s, z: rf.convert(s, "Z") })).length, 8);
});

Deno.test("plotMatrix() draws S row by row, in one map", () => {
  const values = [0.1, 0.2, 0.03, 0, 4, -5, 0.6, 0];
  const network = rf.createNetwork({ parameter: "S", frequencies: [1e9], values, references: [50, 75] });
  const words = wordsOf(rf.plotMatrix(network, { parameter: "S" }));
  assertMatch(words, /S matrix at 1 GHz/);
  assertMatch(words, /0\.1\+ j0\.2 0\.03 4− j5 0\.6/);
  assertNotMatch(words, /Factor/);
});

const twoPort = fixed("S", [0.1, 0.2, 0.7, 0.4], [50, 75], [0, 1e9, 2e9, 3e9]);

/** The chart of a builder that gives these warnings, each as [file, code, words]. */
function chartWith(warnings, datasets) {
  const build = notingWarnings((_datasets, options) => {
    for (const [file, code, words] of warnings) warn(aboutFile(options, file), code, words);
    return { notes: ["Own note."], advice: ["Own advice."] };
  });
  return build(datasets, { onWarning() {} });
}

Deno.test("the fact of a warning is a note, and its remedy is advice that is given once", () => {
  const facts = ["First.", "Second."].map((fact) => ["a", "gap", withRemedy(fact, "Measure again.")]);

  const chart = chartWith([...facts, ["a", "noise-dropped", "Not drawn."]], filesOf(twoPort));

  assertEquals(chart.notes, ["Warning: First.", "Warning: Second.", "Own note."]);
  assertEquals(adviceOf(chart), ["Measure again.", "Own advice."]);
});

Deno.test("files with the same warning share a note, and further warnings of a kind are counted", () => {
  const facts = [["a", "Same."], ["b", "Other."], ["c", "Same."], ["b", "Third."], ["c", "Fourth."]];

  const chart = chartWith(facts.map(([file, fact]) => [file, "gap", fact]), filesOf(twoPort, twoPort, twoPort));

  assertEquals(chart.notes.slice(0, -1), [
    "Warning for a, c: Same.",
    "Warning for b: Other.",
    "And 2 more warnings of this kind for b, c.",
  ]);
});

Deno.test("the user's title, subtitle and caption are drawn, and ours are not", () => {
  const words = wordsOf(rf.plotResponse({ own: twoPort }, { title: "Top", subtitle: "Below", caption: "Foot" }));

  assertMatch(words, /^Top Below .* Foot$/);
  assertNotMatch(words, /parameters|own/);
});

Deno.test("a source is named by its label, or else by the file that it came from", () => {
  const read = rf.createNetwork({ ...twoPort, origin: { name: "amp.s2p" } });
  const batch = rf.pl.concat(["x", "y"].map((file) => rf.toFrame(twoPort).withColumn(rf.pl.lit(file).alias("file"))));
  const namesOf = (source) => layersOf(source).map(({ file }) => file);

  assertEquals(namesOf([twoPort, read]), ["Source 1", "amp.s2p"]);
  assertEquals(namesOf({ before: read, after: batch }), ["before", "after: x", "after: y"]);
});

const COMMON = { title: "", subtitle: "", caption: "", theme: "dark", width: 500, height: 150, live: false };
const ONE_ENTRY = { entry: "S21", colorBy: "file" };
const OWN_OPTIONS = {
  plotResponse: { ...ONE_ENTRY, parameter: "S", quantity: "re", markers: [], limitLines: [] },
  plotGrid: { ...ONE_ENTRY, parameter: "S", quantity: "re" },
  plotPolar: { ...ONE_ENTRY, parameter: "S", markers: [] },
  plotSmith: { entry: "S11", colorBy: "file", markers: [], chart: "admittance", circles: {} },
  plotMatrix: { parameter: "H", hybridScaling: "wave", frequency: 1e9 },
  plotNormalization: { entry: "H21", colorBy: "file", parameter: "H", hybridScaling: "wave", quantity: "re" },
  plotQuality: { colorBy: "file" },
  plotTimeDomain: {
    ...ONE_ENTRY,
    mode: "low-pass",
    window: "hann",
    velocityFactor: 0.5,
    quantity: "step",
    gate: { start: 0, stop: 1e-10 },
  },
};

for (const [name, own] of Object.entries(OWN_OPTIONS)) {
  Deno.test(`${name}() knows its own options, and takes the width and the theme`, () => {
    const { result, codes } = listen((options) => rf[name](twoPort, { ...COMMON, ...own, ...options }));

    const { width, theme } = drawingOf(result).chart;
    assert(!codes.includes("unknown-option"));
    assertEquals([width, theme.paper], [500, "#16191d"]);
  });
}

Deno.test("plotFit() notes a warning about the data's conversion, and passes it on", () => {
  // An impedance of minus the reference has no S.
  const active = fixed("Z", [-50], 50, [1e9, 2e9]);
  const model = modelOf(lowPassRational(1));

  const { result, warnings } = listen((options) => rf.plotFit(model, active, { ...options, entry: "S11" }));

  assertEquals(warnings.length, 1);
  assertMatch(drawingOf(result).chart.notes[0], /^Warning: S does not exist/);
});

Deno.test("plotTable(), plotFit() and plotEye() pass the user's marks on to Plot", () => {
  const options = { marks: [rf.Plot.text(["Mine"], { frameAnchor: "top" })], onWarning() {} };
  const figures = [
    rf.plotTable(rf.pl.DataFrame({ time: [1, 2], volts: [3, 5] }), options),
    rf.plotFit(modelOf(lowPassRational(1)), fixed("S", [0.3], 50, [1e9, 2e9]), options),
    rf.plotEye(twoPort, { ...options, symbolRate: 4e9 }),
  ];
  for (const figure of figures) assertMatch(wordsOf(figure), /Mine/);
});

Deno.test("each file of an explorer has its name, and the code that gives it", () => {
  const batch = rf.pl.concat(["x", "y"].map((file) => rf.toFrame(twoPort).withColumn(rf.pl.lit(file).alias("file"))));
  const codesOf = (source) => exploredFiles(source).map(({ name, code }) => [name, code]);

  assertEquals(codesOf(twoPort), [["source", "source"]]);
  assertEquals(codesOf({ before: twoPort }), [["before", 'source["before"]']]);
  assertEquals(codesOf([twoPort, batch]), [
    ["Source 1", "source[0]"],
    ["x", 'source[1].filter(pl.col("file").eq(pl.lit("x")))'],
    ["y", 'source[1].filter(pl.col("file").eq(pl.lit("y")))'],
  ]);
});

Deno.test("an explorer gets traces for a frame that has no whole matrices", () => {
  const [{ network, traces }] = exploredFiles(rf.toFrame(twoPort).filter(rf.pl.col("row").eq(2)));
  assertEquals([network, traces.map(({ entry }) => entry)], [undefined, ["S21", "S22"]]);
});
