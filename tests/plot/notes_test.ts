// What a figure says of its data and of its options.
import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { inCommand } from "../../lib/messages/phrase.ts";
import { withAdvice } from "../../lib/plot/advice.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertThrows } from "../support/assert.ts";
import { fixture } from "../support/project.ts";
import { drawnTraces } from "../support/svg.ts";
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
