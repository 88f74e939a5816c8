import { formatTouchstone } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { ENCODINGS } from "../support/disturbances.ts";
import { assertClose, randomNetwork } from "../support/networks.ts";
import { CLEAN_FILE, CLEAN_VALUES, read, withComments } from "./reading.ts";

Deno.test("parseNetwork() decodes a comment in Windows-1252", () => {
  assertEquals(read(ENCODINGS["Windows-1252"]("! 85 °C\n#\n1 0 0")).result.comments, ["85 °C"]);
});

for (const style of ["Port[N] = ", "Port N = ", "Port N: ", "Port N : ", "Port_N::"]) {
  Deno.test(`parseNetwork() reads port names in the style "${style}"`, () => {
    const comments = [" kept", ` ${style.replace("N", "1")}in`, ` ${style.replace("N", "2")}out:1`];

    const { result } = read(withComments(comments, CLEAN_FILE));

    assertEquals(result.portNames, ["in", "out:1"]);
    assertEquals(result.comments, ["kept"]);
  });
}

Deno.test("parseNetwork() does not take prose about one port for a name", () => {
  assertEquals(read(withComments([" Port 1: see the manual"], CLEAN_FILE)).result.portNames, undefined);
});

const PLACEHOLDERS = [
  " S-Parameters are not renormalized. Unphysical impedance of 50 will be written to the file.",
  "Data is not renormalized",
];

Deno.test("parseNetwork() warns if a comment calls R a placeholder, also after the file is written again", () => {
  for (const comment of PLACEHOLDERS) {
    const { result, codes } = read(withComments([comment], CLEAN_FILE));

    assertEquals(codes, ["doubtful-reference"]);
    assertEquals(read(formatTouchstone(result)).codes, ["doubtful-reference"]);
  }
});

Deno.test("parseNetwork() does not warn if port impedances confirm R, also after the file is written again", () => {
  for (const comment of PLACEHOLDERS) {
    const { result, codes } = read(withComments([comment], "# RI R 50\n1 0.1 0.2\n! Port Impedance 50 0"));

    assertEquals(codes, []);
    assertEquals(read(formatTouchstone(result)).codes, []);
  }
});

Deno.test('parseNetwork() does not warn of "not renormalized" if the file lists its references', () => {
  const file = formatTouchstone(randomNetwork(1, 2));

  assertEquals(read(withComments(["Data is not renormalized"], file)).codes, []);
});

Deno.test("parseNetwork() follows the format, and warns, if a heading gives another order", () => {
  const heading = "freq reS11 imS11 reS12 imS12 reS21 imS21 reS22 imS22";

  const { result, codes } = read(CLEAN_FILE.replace("\n", `\n${heading}\n`));

  assertEquals([...result.values], CLEAN_VALUES);
  assertEquals(codes, ["stray-text", "column-heading"]);
});

/** A one-port whose heading is centred in wide columns, as Xyce writes it. */
function xyceFile(options, firstName, secondName) {
  return `# Hz ${options}\n!       Freq            ${firstName}           ${secondName}   \n1 2 -3`;
}

const XYCE_IMPEDANCE = xyceFile("Z RI R 50", "ReZ11", "ImZ11");

Deno.test("parseNetwork() warns of the heading of Xyce in every format, and names storedAs", () => {
  const files = [
    xyceFile("Y RI R 50", "ReY11", "ImY11"),
    xyceFile("Z MA R 50", "magZ11", "angZ11"),
    xyceFile("Z DB R 75", "magdbZ11", "angZ11"),
  ];
  for (const text of files) {
    const { codes, warnings } = read(text);

    assertEquals(codes, ["simulator-heading"], text);
    assertStringIncludes(warnings[0].message, "storedAs");
  }
});

Deno.test("parseNetwork() still un-normalizes below the heading of Xyce", () => {
  assertClose(read(XYCE_IMPEDANCE).result.values, [100, -150]);
});

Deno.test('parseNetwork() keeps the ohms of Xyce with storedAs "unnormalized"', () => {
  assertEquals([...read(XYCE_IMPEDANCE, { storedAs: "unnormalized" }).result.values], [2, -3]);
});

Deno.test("parseNetwork() does not warn of the heading of Xyce if it has storedAs", () => {
  for (const storedAs of ["normalized", "unnormalized"]) assertEquals(read(XYCE_IMPEDANCE, { storedAs }).codes, []);
});

Deno.test("parseNetwork() does not warn of a heading where normalization is not in doubt", () => {
  const files = [
    xyceFile("S RI R 50", "ReS11", "ImS11"),
    xyceFile("Z RI R 1", "ReZ11", "ImZ11"),
    "# Hz Z MA R 50\n!freq magZ11 angZ11\n1 2 3",
  ];
  for (const text of files) assertEquals(read(text).codes, [], text);
});
