import * as rf from "../../mod.ts";
import { assertEquals, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { fixed, quiet } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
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
