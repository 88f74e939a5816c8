import * as rf from "../../mod.ts";
import { assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { fixed } from "../support/networks.ts";

/** The LaTeX for a two-port on 25 Ω and 100 Ω, with a bar for each bracket of a matrix. */
function explain(parameter, entries, options = {}) {
  const { latex } = rf.explainNormalization(fixed(parameter, entries, [25, 100]), options);
  return latex.replace(/\\(begin|end)\{bmatrix\}/g, "|");
}

Deno.test("explainNormalization() puts √r on both sides of Z", () => {
  const product = String.raw`| 5 & 0 \\ 0 & 10 | | 3 & 1 \\ 1 & 2 | | 5 & 0 \\ 0 & 10 |`;
  assertStringIncludes(explain("Z", [75, 50, 50, 200]), product);
});

Deno.test("explainNormalization() puts 1/√r beside Y", () => {
  const product = String.raw`| 0.2 & 0 \\ 0 & 0.1 | | 0.4 & -0.2 \\ -0.2 & 0.6 |`;
  assertStringIncludes(explain("Y", [0.016, -0.004, -0.004, 0.006]), product);
});

Deno.test("explainNormalization() puts √r₁ and 1/√r₂ beside H with wave scaling", () => {
  const product = String.raw`| 5 & 0 \\ 0 & 0.1 | | 2.5 & 0.5 \\ -0.5 & 0.5 |`;
  assertStringIncludes(explain("H", [62.5, 0.25, -0.25, 0.005], { hybridScaling: "wave" }), product);
});

Deno.test("explainNormalization() multiplies G entry by entry with diagonal scaling", () => {
  const product = String.raw`| 1 & 1 \\ -1 & 3 | \circ | 0.04 & 1 \\ 1 & 100 |`;
  assertStringIncludes(explain("G", [0.04, 1, -1, 300]), product);
});

const ORIGINS = { Z: "$Z = (E + S)(E - S)^{-1}$", Y: "$Y = (E - S)(E + S)^{-1}$", H: "first converted to H" };

for (const [parameter, origin] of Object.entries(ORIGINS)) {
  Deno.test(`explainNormalization() says where ${parameter} comes from if the source is S`, () => {
    const source = fixed("S", [0.1, 0.2, 0.5, -0.3], [25, 100]);
    assertStringIncludes(rf.explainNormalization(source, { parameter }).markdown, origin);
  });
}

Deno.test("explainNormalization() names no origin for the source's own kind", () => {
  assertNotMatch(rf.explainNormalization(fixed("Z", [75, 50, 50, 200], [25, 100])).markdown, /source holds/);
});
