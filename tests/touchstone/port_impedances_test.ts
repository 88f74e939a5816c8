import { convert, createNetwork, formatTouchstone, parseNetwork, renormalize } from "../../lib/core.ts";
import { toFrame, toNetwork } from "../../mod.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, listen, quiet } from "../support/networks.ts";

const read = (content) => listen((options) => parseNetwork(content, options));
const impedanceOf = (source) => convert(source, "Z").values;

/** S = 0 on 30 − j10 Ω. The load is the conjugate of that for power waves, and equal to it for the others. */
const matched = (...comments) =>
  `${comments.map((text) => `! ${text}\n`).join("")}# GHz S RI R 50\n1 0 0\n! Port Impedance 30 -10\n`;
const CONJUGATE = [30, 10];
const SAME = [30, -10];
const POWER = "S-parameter uses the power definition";

/** A two-port with one point for each line of impedances. */
const twoPort = (...impedances) =>
  "# GHz S RI R 50\n" +
  impedances.map((list, k) => `${k + 1} 0.1 0.2 0.3 -0.4 0.05 0.06 -0.2 0.1\n! Port Impedance ${list}\n`).join("");

Deno.test("a comment that declares power waves makes S = 0 a conjugate match", () => {
  for (const comment of [POWER, "Exported from a solver with power definition", "S relates power waves"]) {
    const { result, codes } = read(matched(comment));

    assertEquals([result.waves, codes], ["power", ["port-impedances"]]);
    assertClose(impedanceOf(result), CONJUGATE);
  }
});

Deno.test("a series impedance between unequal complex ports is recovered from its power waves", () => {
  // Kurokawa: with z1 = 30 − j10, z2 = 120 + j40 and Z = 50 + j70 in series, the loop is 200 + j100 Ω.
  // S11 = 1 − 2·30/loop, S22 = 1 − 2·120/loop, and S21 = S12 = 2√(30·120)/loop.
  const text = `! ${POWER}\n# RI\n1  0.76 0.12  0.48 -0.24  0.48 -0.24  0.04 0.48\n! Port Impedance 30 -10 120 40`;

  assertClose(convert(read(text).result, "ABCD").values, [1, 0, 50, 70, 0, 0, 1, 0]);
});

Deno.test("power waves survive a frame", () => {
  assertClose(impedanceOf(toNetwork(toFrame(read(matched(POWER)).result))), CONJUGATE);
});

Deno.test("power waves survive writing in every version, with the statement written once", () => {
  for (const version of ["1.0", "1.1", "2.0", "2.1"]) {
    const text = formatTouchstone(read(matched(POWER)).result, { version, ...quiet });

    assertEquals(text.split(POWER).length, 2);
    assertClose(impedanceOf(read(text).result), CONJUGATE);
  }
});

Deno.test("the writer states the waves of the network, whatever its comments say", () => {
  const plain = read(matched()).result;
  const writtenWith = (fields) => read(formatTouchstone(createNetwork({ ...plain, ...fields }), quiet)).result;

  assertClose(impedanceOf(writtenWith({ waves: "power" })), CONJUGATE);
  assertClose(
    impedanceOf(writtenWith({ waves: "power", comments: ["S-parameter uses the pseudo definition"] })),
    CONJUGATE,
  );
  assertClose(impedanceOf(writtenWith({ comments: [POWER, "with power definition"] })), SAME);
});

Deno.test("a program's own statement of the waves wins over older comments", () => {
  const { result } = read(matched("Exported with power definition", "S-parameter uses the traveling definition"));

  assertClose(impedanceOf(result), SAME);
});

Deno.test("comments that deny power waves, or name two definitions, are called unclear", () => {
  for (const comments of [["These are not power waves"], ["power definition", "pseudo definition"]]) {
    const { result, warnings } = read(matched(...comments));

    assertClose(impedanceOf(result), SAME);
    assertStringIncludes(warnings[0].message, "unclear");
  }
});

Deno.test("power waves on real references leave no mark", () => {
  const { result, codes } = read(`! ${POWER}\n${twoPort("50 0 50 0")}`);

  assertEquals([result.waves, codes], [undefined, []]);
});

Deno.test("a solver's rounding of R is R", () => {
  for (const first of ["50 0 50 0", "49.99999998 0 50.00001 1e-9"]) {
    const { result, codes } = read(twoPort(first, "49.99999998 0 50 -2e-8"));

    assertEquals([result.references, result.portImpedances, codes], [[50, 50], undefined, []]);
  }
});

Deno.test("a solver's rounding of another constant resistance is still a constant", () => {
  const { result, codes } = read(twoPort("49.99999998 0 75 0", "50 0 74.99999997 0"));

  assertEquals([result.references, result.portImpedances, codes], [[50, 75], undefined, ["comment-references"]]);
});

Deno.test("an impedance a hundredth of an ohm from R is no rounding", () => {
  assertEquals(read(twoPort("50.01 0 50 0")).result.references, [50.01, 50]);
  assertEquals([...read(twoPort("50 0.01 50 0")).result.portImpedances], [50, 0.01, 50, 0]);
});

Deno.test("port impedances are sorted with their points", () => {
  const point = (k) => `${k}  0.${k} 0  0 0  0 0  0 0\n! Port Impedance ${k}1 -${k} ${k}2 ${k}\n`;
  const { frequencies, values, portImpedances } = read(`# Hz RI\n${point(3)}${point(1)}${point(2)}`).result;

  assertEquals([...frequencies, values[0], values[8], values[16]], [1, 2, 3, 0.1, 0.2, 0.3]);
  assertEquals([...portImpedances], [11, -1, 12, 1, 21, -2, 22, 2, 31, -3, 32, 3]);
});

Deno.test("writing S on complex or varying port impedances warns that other tools will misread it", () => {
  for (const text of [matched(), twoPort("40 0 60 0", "41 0 60 0")]) {
    const { codes, warnings } = listen((options) => formatTouchstone(read(text).result, options));

    assertEquals(codes, ["impedances-in-comments"]);
    assertStringIncludes(warnings[0].message, "other tools will misread");
  }
});

Deno.test("writing gives no warning once the data is renormalized, or is Z", () => {
  const { result } = read(matched());

  for (const network of [renormalize(result, 50), convert(result, "Z")]) {
    assertEquals(listen((options) => formatTouchstone(network, options)).codes, []);
  }
});
