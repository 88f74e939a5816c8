import { convert, createNetwork, formatTouchstone, renormalize } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { listen, quiet, real } from "../support/networks.ts";
import { CLEAN_FILE, CLEAN_VALUES, read, withComments } from "./reading.ts";

const COMPLEX_ONE_PORT = "# GHz S RI R 50\n1 0 0\n! Port Impedance 30 -10\n";

/** A two-port on R 50, with one point for each list of impedances. */
function twoPortFile(...lists) {
  const points = lists.map((list, index) =>
    `${index + 1} 0.1 0.2 0.3 -0.4 0.05 0.06 -0.2 0.1\n! Port Impedance ${list}\n`
  );
  return `# GHz S RI R 50\n${points.join("")}`;
}

/** The clean file with a solver's comments after each of its two points. */
function solverFile(firstComments, secondComments) {
  const [optionLine, firstPoint, secondPoint] = CLEAN_FILE.split("\n");
  return [optionLine, firstPoint, "! Gamma ! 1 2", "! 3 4", firstComments, secondPoint, secondComments].join("\n");
}

const SPELLINGS = {
  "a list that may be wrapped": solverFile("! Port Impedance51 1 0 52", "! Port Impedance 61 1.5\n! 62 2"),
  "a matrix, and decimal commas": solverFile("! Port Impedance 51 1 9 9\n! 9 9 0 52", "! Port Impedance 61 1,5 62 2"),
};

for (const [spelling, text] of Object.entries(SPELLINGS)) {
  Deno.test(`parseNetwork() reads port impedances from ${spelling}`, () => {
    const { result, codes } = read(text);

    assertEquals([...result.portImpedances], [51, 1, 0, 52, 61, 1.5, 62, 2]);
    assertEquals([...result.values], CLEAN_VALUES);
    assertEquals(result.comments, []);
    assertEquals(codes, ["port-impedances"]);
  });
}

Deno.test("parseNetwork() takes real impedances in a PortZ comment as the references", () => {
  assertEquals(read(withComments([" PortZ Port1:50+j0 Port2:100+j0"], CLEAN_FILE)).result.references, [50, 100]);
});

Deno.test("parseNetwork() gives complex impedances in a PortZ comment to every point", () => {
  const { result } = read(withComments([" PortZ Port1:50-j5 Port2:9+j0"], CLEAN_FILE));

  assertEquals([...result.portImpedances], [50, -5, 9, 0, 50, -5, 9, 0]);
});

Deno.test("parseNetwork() does not warn of port impedances that equal R", () => {
  assertEquals(read(solverFile("! Port Impedance 50 0 50 0", "! Port Impedance 50 0 50 0")).codes, []);
});

Deno.test("parseNetwork() takes a solver's rounding of R as R", () => {
  for (const firstList of ["50 0 50 0", "49.99999998 0 50.00001 1e-9"]) {
    const { result, codes } = read(twoPortFile(firstList, "49.99999998 0 50 -2e-8"));

    assertEquals(result.references, [50, 50]);
    assertEquals(result.portImpedances, undefined);
    assertEquals(codes, []);
  }
});

Deno.test("parseNetwork() takes a solver's rounding of another resistance as a constant reference", () => {
  const { result, codes } = read(twoPortFile("49.99999998 0 75 0", "50 0 74.99999997 0"));

  assertEquals(result.references, [50, 75]);
  assertEquals(result.portImpedances, undefined);
  assertEquals(codes, ["comment-references"]);
});

Deno.test("parseNetwork() does not take a hundredth of an ohm for rounding", () => {
  assertEquals(read(twoPortFile("50.01 0 50 0")).result.references, [50.01, 50]);
  assertEquals([...read(twoPortFile("50 0.01 50 0")).result.portImpedances], [50, 0.01, 50, 0]);
});

Deno.test("parseNetwork() sorts port impedances with their points", () => {
  const points = [3, 1, 2].map((digit) =>
    `${digit}  0.${digit} 0  0 0  0 0  0 0\n! Port Impedance ${digit}1 -${digit} ${digit}2 ${digit}\n`
  );

  const { frequencies, values, portImpedances } = read(`# Hz RI\n${points.join("")}`).result;

  assertEquals([...frequencies], [1, 2, 3]);
  assertEquals([values[0], values[8], values[16]], [0.1, 0.2, 0.3]);
  assertEquals([...portImpedances], [11, -1, 12, 1, 21, -2, 22, 2, 31, -3, 32, 3]);
});

Deno.test("formatTouchstone() keeps port impedances exactly, as comments", () => {
  const portImpedances = [0, 29.5, 1 / 3, -2];
  const network = createNetwork({ parameter: "S", frequencies: [1, 2], values: real(0.1, 0.2), portImpedances });

  const text = formatTouchstone(network, { version: "2.1", format: "DB", ...quiet });

  assertEquals([...read(text).result.portImpedances], portImpedances);
});

Deno.test("formatTouchstone() warns that other tools will misread S on complex or varying impedances", () => {
  for (const text of [COMPLEX_ONE_PORT, twoPortFile("40 0 60 0", "41 0 60 0")]) {
    const { codes, warnings } = listen((options) => formatTouchstone(read(text).result, options));

    assertEquals(codes, ["impedances-in-comments"]);
    assertStringIncludes(warnings[0].message, "other tools will misread");
  }
});

Deno.test("formatTouchstone() does not warn once that data is renormalized, or is Z", () => {
  const { result } = read(COMPLEX_ONE_PORT);

  for (const network of [renormalize(result, 50), convert(result, "Z")]) {
    assertEquals(listen((options) => formatTouchstone(network, options)).codes, []);
  }
});
