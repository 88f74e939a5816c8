// The numbers, units and formulas that a figure writes out, on data in which every entry and every point differs.
import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { describeFactors } from "../../lib/plot/describe_factors.ts";
import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { fixed, real } from "../support/networks.ts";
import { wordsOf } from "./support.ts";

const REFERENCES = [25, 100];

/** Z at 1, 2 and 3 GHz. Its factors are 25, 50, 50 and 100 Ω. */
const changing = rf.createNetwork({
  parameter: "Z",
  frequencies: [1e9, 2e9, 3e9],
  values: real(10, 15, 35, 90, 80, 65, 85, 190, 130, 115, 235, 610),
  references: REFERENCES,
});
const NORMALIZED = [
  ["the middle point by default", {}, ["3.2", "1.3", "1.7", "1.9"]],
  ["the chosen point", { frequency: 3e9 }, ["5.2", "2.3", "4.7", "6.1"]],
];

for (const [name, options, [z11, z12, z21, z22]] of NORMALIZED) {
  Deno.test(`plotMatrix() writes the normalized matrix of ${name}`, () => {
    assertStringIncludes(wordsOf(rf.plotMatrix(changing, options)), `${z11} ${z12} ${z21} ${z22}`);
  });

  Deno.test(`explainNormalization() starts from the normalized matrix of ${name}`, () => {
    assertStringIncludes(rf.explainNormalization(changing, options).latex, `${z11} & ${z12} \\\\ ${z21} & ${z22}`);
  });
}

const READINGS = {
  H: "H11 = 3 Ω; H12 = 2; H21 = 7; H22 = 5 S",
  G: "G11 = 3 S; G12 = 2; G21 = 7; G22 = 5 Ω",
  ABCD: "A = 3; B = 2 Ω; C = 7 S; D = 5",
};

for (const [parameter, readings] of Object.entries(READINGS)) {
  Deno.test(`a marker reads each entry of ${parameter} in its own unit`, () => {
    const figure = rf.plotResponse(fixed(parameter, [3, 2, 7, 5], REFERENCES), { markers: [1e9] });

    assertStringIncludes(wordsOf(figure), `M1, 1 GHz: ${readings}`);
  });
}

// H21 is I₂/I₁, and a normalized current is I√r. G21 is V₂/V₁, and a normalized voltage is V/√r.
const RULES = [
  ["Z", undefined, "Factor √(rᵢ·rⱼ)"],
  ["Y", undefined, "Factor 1/√(rᵢ·rⱼ)"],
  ["H", "diagonal", "Factors r₁ and 1/r₂ on the diagonal, and 1 off it"],
  ["H", "wave", "Factors r₁ and 1/r₂ on the diagonal, and √(r₁/r₂) off it"],
  ["G", "diagonal", "Factors 1/r₁ and r₂ on the diagonal, and 1 off it"],
  ["G", "wave", "Factors 1/r₁ and r₂ on the diagonal, and √(r₂/r₁) off it"],
  ["ABCD", undefined, "Factors √(r₁/r₂), √(r₁r₂), 1/√(r₁r₂) and √(r₂/r₁)"],
];

for (const [parameter, hybridScaling, rule] of RULES) {
  Deno.test(`plotNormalization() states the rule for ${parameter}: ${rule}`, () => {
    const figure = rf.plotNormalization(fixed(parameter, [3, 2, 7, 5], REFERENCES), { hybridScaling });

    assertStringIncludes(wordsOf(figure), `${rule}, with r₁ = 25 Ω`);
  });
}

Deno.test("plotResponse() chooses the paths of a large matrix by their power, whatever their phase", () => {
  const firstColumn = [[0.01, 0], [0.1, 0.1], [-0.4, 0], [0, -0.35], [0.05, 0], [-0.2, -0.2], [0.3, -0.3], [0, 0.25]];
  const entries = firstColumn.flatMap((entry) => [entry, ...Array(7).fill([0.02, 0])]);

  const words = wordsOf(rf.plotResponse(sampled([1e9, 2e9], () => entries)));

  assertEquals([...new Set(words.match(/S\d\d/g))].sort(), ["S11", "S31", "S41", "S61", "S71", "S81"]);
  assertMatch(words, /Showing 6 of 64 entries/);
});

Deno.test("the rule of an entry gives no references if those of either of its ports differ between the files", () => {
  const z21On = (references) => datasetOf(fixed("Z", [3, 2, 7, 5], references)).traces()[2];

  for (const other of [[30, 100], [25, 90]]) {
    assertMatch(describeFactors([z21On(REFERENCES), z21On(other)]), /references that differ from file to file$/);
  }
  assertMatch(describeFactors([z21On(REFERENCES), z21On(REFERENCES)]), /r₁ = 25 Ω.*r₂ = 100 Ω$/);
});
