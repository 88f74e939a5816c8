import { checkTouchstone } from "../../lib/core.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import { assertRefused, codesOf, read, readValid, version2File } from "./reading.ts";

const POINT = "1 0.1 0 0.2 0 0.3 0 0.4 0";

function refusalCodes(text) {
  return codesOf(assertRefused(text).diagnostics.filter(({ severity }) => severity === "error"));
}

/** Reads a two-port whose option line has no number after R. */
function readBareR(impedances) {
  return read(`# MHz S RI R \n${POINT}\n! Port Impedance ${impedances}`);
}

Deno.test("parseNetwork() takes an empty option line as GHz and MA", () => {
  assertEquals(readValid("#\n1 2 90").origin, { version: "1.0", format: "MA", frequencyUnit: "GHz" });
});

Deno.test("parseNetwork() takes the fields of the option line in any order and case", () => {
  const { frequencies, values } = readValid("# db r 75 khz y\n1.1 20 180");

  assertEquals([...frequencies], [1100]);
  assertClose(values, [-10 / 75, 0]);
});

Deno.test("parseNetwork() takes the references for a bare R from port impedance comments", () => {
  assertEquals(readBareR("50 0 25 0").result.references, [50, 25]);
});

Deno.test("parseNetwork() keeps complex port impedances below a bare R", () => {
  assertEquals([...readBareR("30 -10 25 5").result.portImpedances], [30, -10, 25, 5]);
});

Deno.test("parseNetwork() warns of a bare R", () => {
  assertEquals(readBareR("50 0 50 0").codes, ["missing-resistance"]);
});

Deno.test("parseNetwork() keeps the other fields of an option line with a bare R", () => {
  assertEquals([...readBareR("50 0 25 0").result.frequencies], [1e6]);
});

Deno.test("parseNetwork() takes the references for a bare R from [Reference]", () => {
  const keywords = ["[Two-Port Data Order] 12_21", "[Reference] 40 75"];

  const { result, codes } = read(version2File({ optionLine: "# MHz S RI R", keywords, data: POINT }));

  assertEquals(result.references, [40, 75]);
  assertEquals(codes, ["missing-resistance"]);
});

Deno.test("parseNetwork() refuses a bare R if nothing else gives the references", () => {
  const [{ code, line, column }] = assertRefused(`# MHz S RI R\n${POINT}`).diagnostics;

  assertEquals({ code, line, column }, { code: "bad-option", line: 1, column: 12 });
});

Deno.test("parseNetwork() refuses a bare R to which Z is normalized", () => {
  assertEquals(refusalCodes(`# MHz Z RI R\n${POINT}\n! Port Impedance 50 0 25 0`), ["bad-option"]);
});

Deno.test("parseNetwork() refuses a bare R to which noise data is normalized", () => {
  assertEquals(refusalCodes(`# MHz S RI R\n${POINT}\n! Port Impedance 50 0 25 0\n1 1 0.3 20 0.2`), ["bad-option"]);
});

Deno.test("parseNetwork() does not take a typo below a bare R for a title", () => {
  assert(refusalCodes("# RI R\n1O0 0.1 0.2\n200 0 0\n! Port Impedance 50 0").includes("bad-number"));
});

Deno.test("parseNetwork() points to a comment that looks like the missing option line", () => {
  for (const comment of ["! mhz s ri r 75", "!# mhz s ri r 75", "mhz  s  ri  r  75"]) {
    const { diagnostics } = assertRefused(`! S\n${comment}\n1 0 0`);
    const { message } = diagnostics.find(({ code }) => code === "missing-option-line");

    assertStringIncludes(message, 'line 2 may be meant as "# mhz s ri r 75"');
  }
});

const OPTION_LINE_AMONG_PROSE = "#\n# Board seven\n#\n# MHz S RI R 75\n#\n1 0.1 0.2";
const ONLY_PROSE = "# Board seven\n#\n1 0.1 0.2";

Deno.test("parseNetwork() finds the option line among prose that starts with #", () => {
  const { result, codes } = read(OPTION_LINE_AMONG_PROSE);

  assertEquals([...result.frequencies], [1e6]);
  assertEquals(result.references, [75]);
  assertEquals(codes, ["stray-text"]);
});

Deno.test("checkTouchstone() does not call a bare # among prose a second option line", () => {
  assertEquals(codesOf(checkTouchstone(OPTION_LINE_AMONG_PROSE).diagnostics), ["stray-text"]);
});

Deno.test("parseNetwork() calls a bare # with no prose beside it a second option line", () => {
  assertEquals(read("#\n# MHz S RI R 75\n1 0.1 0.2").codes, ["extra-option-line"]);
});

Deno.test("parseNetwork() says what it assumed if a bare # among prose is the only option line", () => {
  const { message } = read(ONLY_PROSE).warnings.find(({ code }) => code === "default-options");

  assertStringIncludes(message, "# GHz S MA R 50");
});

Deno.test("parseNetwork() prefers the option optionLine to a bare # among prose", () => {
  assertEquals([...read(ONLY_PROSE, { optionLine: "# MHz RI" }).result.frequencies], [1e6]);
});
