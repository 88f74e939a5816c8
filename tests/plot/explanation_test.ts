import * as rf from "../../mod.ts";
import { latexComplex, latexReal, latexWithUnit } from "../../lib/plot/latex.ts";
import { assertEquals, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { fixed, steps } from "../support/networks.ts";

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

/** The equations of an explanation, with a bar for each bracket of a matrix. */
function equationsOf(network) {
  const { latex } = rf.explainNormalization(network);
  return latex.replace(/\\(begin|end)\{bmatrix\}/g, "|").split(/(?: \\\\)?\n/).slice(1, -1);
}

Deno.test("explainNormalization() works a complex Z through every step", () => {
  const values = [75, -100, 10, 0, -50, 25, 200, 700];
  const network = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values, references: [25, 100] });
  const normalized = String.raw`| 3 - j4 & 0.2 \\ -1 + j0.5 & 2 + j7 |`;
  const roots = String.raw`| 5 & 0 \\ 0 & 10 |`;

  assertEquals(equationsOf(network), [
    `Z &= ${normalized}`,
    String.raw`k &= | \sqrt{25} & 0 \\ 0 & \sqrt{100} | = ${roots}`,
    String.raw`Z^U = k\,Z\,k &= ${roots} ${normalized} ${roots}`,
    String.raw`Z^U &= | (3 - j4) \times 25 & 0.2 \times 50 \\ (-1 + j0.5) \times 50 & (2 + j7) \times 100 |`,
    String.raw`Z^U &= | (75 - j100)\,\Omega & 10\,\Omega \\ (-50 + j25)\,\Omega & (200 + j700)\,\Omega |`,
  ]);
});

Deno.test("explainNormalization() gives each entry of ABCD its own factor and unit", () => {
  const values = [1, 2, 150, 0, 0.08, 0, 10, 0];
  const network = rf.createNetwork({ parameter: "ABCD", frequencies: [1e9], values, references: [25, 100] });
  const normalized = String.raw`| 2 + j4 & 3 \\ 4 & 5 |`;
  const factors = String.raw`| 0.5 & 50 \\ 0.02 & 2 |`;

  assertEquals(equationsOf(network), [
    `A &= ${normalized}`,
    `F &= ${factors}`,
    String.raw`A^U = A \circ F &= ${normalized} \circ ${factors}`,
    String.raw`A^U &= | (2 + j4) \times 0.5 & 3 \times 50 \\ 4 \times 0.02 & 5 \times 2 |`,
    String.raw`A^U &= | 1 + j2 & 150\,\Omega \\ 0.08\,\mathrm{S} & 10 |`,
  ]);
});

const SIDES = {
  Y: String.raw`k^{-1} &= | 1/\sqrt{25} & 0 \\ 0 & 1/\sqrt{25} |`,
  H: String.raw`m &= | \sqrt{25} & 0 \\ 0 & 1/\sqrt{25} |`,
  G: String.raw`m &= | 1/\sqrt{25} & 0 \\ 0 & \sqrt{25} |`,
};

for (const [parameter, side] of Object.entries(SIDES)) {
  Deno.test(`explainNormalization() writes the roots that stand beside ${parameter} on equal references`, () => {
    assertStringIncludes(equationsOf(fixed(parameter, [3, 2, 7, 5], 25))[1], side);
  });
}

const openingOf = (network) => rf.explainNormalization(network).markdown.split("\n")[0];

Deno.test("explainNormalization() opens with the frequency and each port's reference", () => {
  const opening = String.raw`**Y at 2 GHz**, with $r_{1} = 25\,\Omega$, $r_{2} = 100\,\Omega$.`;
  assertEquals(openingOf(fixed("Y", [3, 2, 7, 5], [25, 100], [1e9, 2e9, 3e9])), opening);
});

Deno.test("explainNormalization() shows the first four of five ports, and says so", () => {
  const fivePort = fixed("Z", steps(1, 1, 25), 1);

  assertStringIncludes(equationsOf(fivePort)[0], String.raw`| 1 & 2 & 3 & 4 \\ 6 & 7 & 8 & 9 \\ 11`);
  assertStringIncludes(openingOf(fivePort), "the first 4 of 5 ports");
  assertNotMatch(openingOf(fixed("Z", steps(1, 1, 16))), /first/);
});

Deno.test("the prose of an explanation has the same equations as its LaTeX", () => {
  const { markdown, latex } = rf.explainNormalization(fixed("G", [3, 2, 7, 5], [25, 100]));

  const displayed = [...markdown.matchAll(/\$\$(.*)\$\$/g)].map(([, equation]) => equation);

  assertEquals(displayed, latex.replaceAll("&=", "=").split(/(?: \\\\)?\n/).slice(1, -1));
});

Deno.test("a number in LaTeX has four digits, and a power of ten where it needs one", () => {
  const written = [61.237, -2.5e-7, 3e9, NaN].map(latexReal);
  assertEquals(written, ["61.24", "-2.5{\\cdot}10^{-7}", "3{\\cdot}10^{9}", "\\text{NaN}"]);
});

Deno.test("both parts of a complex number get their own power of ten", () => {
  assertEquals(latexComplex({ re: -1.23456e-7, im: 2.5e-12 }), String.raw`-1.235{\cdot}10^{-7} + j2.5{\cdot}10^{-12}`);
  assertEquals(latexComplex({ re: -3e10, im: -4.56789e8 }), String.raw`-3{\cdot}10^{10} - j4.568{\cdot}10^{8}`);
});

Deno.test("a unit follows a number of one part, and the brackets round a number of two", () => {
  assertEquals(latexWithUnit({ re: -2, im: 0 }, "Ω"), String.raw`-2\,\Omega`);
  assertEquals(latexWithUnit({ re: 2, im: -3 }, "S"), String.raw`(2 - j3)\,\mathrm{S}`);
  assertEquals(latexWithUnit({ re: 2, im: 3 }, "Ω"), String.raw`(2 + j3)\,\Omega`);
  assertEquals(latexWithUnit({ re: 2, im: 3 }, ""), "2 + j3");
});
