import { checkTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { listen, real } from "../support/networks.ts";

const read = (content, more = {}) => listen((options) => parseNetwork(content, { ...options, ...more }));
const refusal = (content) => assertThrows(() => read(content), TouchstoneSyntaxError).diagnostics;
const refusalCodes = (content) =>
  refusal(content).filter(({ severity }) => severity === "error").map(({ code }) => code);

const POINT = "1 0.1 0 0.2 0 0.3 0 0.4 0";
const ORDER = "[Two-Port Data Order] 12_21";
const version2 = (optionLine, ...keywords) =>
  ["[Version] 2.0", optionLine, "[Number of Ports] 2", "[Number of Frequencies] 1", ...keywords]
    .concat("[Network Data]", POINT, "[End]").join("\n");

Deno.test("a bare R takes its references from the port impedance comments", () => {
  const under = (impedances) => read(`# MHz S RI R \n${POINT}\n! Port Impedance ${impedances}`);

  assertEquals(under("50 0 25 0").result.references, [50, 25]);
  assertEquals(under("50 0 50 0").codes, ["missing-resistance"]);
  assertEquals([...under("30 -10 25 5").result.portImpedances], [30, -10, 25, 5]);
  assertEquals([...under("50 0 25 0").result.frequencies], [1e6]);
});

Deno.test("a bare R takes its references from [Reference]", () => {
  const { result, codes } = read(version2("# MHz S RI R", ORDER, "[Reference] 40 75"));

  assertEquals([result.references, codes], [[40, 75], ["missing-resistance"]]);
});

Deno.test("a bare R is refused where nothing else gives the references", () => {
  const [{ code, line, column }] = refusal(`# MHz S RI R\n${POINT}`);

  assertEquals([code, line, column], ["bad-option", 1, 12]);
});

Deno.test("a bare R is refused where Z or noise data is normalized to it", () => {
  const impedances = "! Port Impedance 50 0 25 0";

  assertEquals(refusalCodes(`# MHz Z RI R\n${POINT}\n${impedances}`), ["bad-option"]);
  assertEquals(refusalCodes(`# MHz S RI R\n${POINT}\n${impedances}\n1 1 0.3 20 0.2`), ["bad-option"]);
});

Deno.test("below a bare R, a typo in the first point does not pass for a title", () => {
  assertEquals(refusalCodes("# RI R\n1O0 0.1 0.2\n200 0 0\n! Port Impedance 50 0").includes("bad-number"), true);
});

Deno.test("one [Reference] serves every port if the option line has the same R", () => {
  const { result, codes } = read(version2("# RI R 75", ORDER, "[Reference] 75"));

  assertEquals([result.references, codes], [[75, 75], ["single-reference"]]);
});

Deno.test("one [Reference] is refused if the option line has another R", () => {
  assertEquals(refusalCodes(version2("# RI R 50", ORDER, "[Reference] 75")), ["reference-count"]);
});

Deno.test("[Two-Port Order] sets the order of the data, with a warning", () => {
  const { result, codes } = read(version2("# RI", "[Two-Port Order] 12_21"));

  assertEquals([[...result.values], codes], [real(0.1, 0.2, 0.3, 0.4), ["keyword-spelling"]]);
  assertEquals([...read(version2("# RI", "[2-port order] 21_12")).result.values], real(0.1, 0.3, 0.2, 0.4));
});

Deno.test("a file with no option line is offered the comment that looks like one", () => {
  for (const comment of ["! mhz s ri r 75", "!# mhz s ri r 75", "mhz  s  ri  r  75"]) {
    const { message } = refusal(`! S\n${comment}\n1 0 0`).find(({ code }) => code === "missing-option-line");

    assertStringIncludes(message, 'line 2 may be meant as "# mhz s ri r 75"');
  }
});

Deno.test("a bare # among # prose is not called a second option line", () => {
  const text = "#\n# Board seven\n#\n# MHz S RI R 75\n#\n1 0.1 0.2";
  const { result, codes } = read(text);

  assertEquals([[...result.frequencies], result.references, codes], [[1e6], [75], ["stray-text"]]);
  assertEquals(checkTouchstone(text).diagnostics.map(({ code }) => code), ["stray-text"]);
});

Deno.test("a bare # with no prose beside it is still a second option line", () => {
  assertEquals(read("#\n# MHz S RI R 75\n1 0.1 0.2").codes, ["extra-option-line"]);
});

Deno.test("a bare # among prose that has to serve as the option line says what it assumed", () => {
  const text = "# Board seven\n#\n1 0.1 0.2";
  const { message } = read(text).warnings.find(({ code }) => code === "default-options");

  assertStringIncludes(message, "# GHz S MA R 50");
  assertEquals([...read(text, { optionLine: "# MHz RI" }).result.frequencies], [1e6]);
});

Deno.test("checkTouchstone() warns of a misspelt option", () => {
  const { codes, warnings } = listen((options) => checkTouchstone("#\n1 0 0", { ...options, nmae: "a.s2p" }));

  assertEquals(codes, ["unknown-option"]);
  assertStringIncludes(warnings[0].message, "nmae");
  assertEquals(listen((options) => checkTouchstone("#\n1 0 0", { ...options, name: "a", limits: {} })).codes, []);
});
