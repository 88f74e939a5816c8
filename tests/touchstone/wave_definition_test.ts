import { convert, createNetwork, formatTouchstone, toFrame, toNetwork } from "../../mod.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, quiet } from "../support/networks.ts";
import { read, withComments } from "./reading.ts";

const POWER = "S-parameter uses the power definition";
const PSEUDO = "S-parameter uses the pseudo definition";

// S = 0 on 30 − j10 Ω. For power waves the load is the conjugate of that, and for other waves it is the same.
const MATCHED_FILE = "# GHz S RI R 50\n1 0 0\n! Port Impedance 30 -10\n";
const CONJUGATE_LOAD = [30, 10];
const SAME_LOAD = [30, -10];

const readMatched = (...comments) => read(withComments(comments, MATCHED_FILE));
const impedanceOf = (network) => convert(network, "Z").values;

/** The load that a reader finds after the matched network is written with these fields. */
function loadAfterWriting(fields) {
  const network = createNetwork({ ...readMatched().result, ...fields });
  return impedanceOf(read(formatTouchstone(network, quiet)).result);
}

Deno.test("parseNetwork() takes S = 0 as a conjugate match if a comment declares power waves", () => {
  for (const comment of [POWER, "Exported from a solver with power definition", "S relates power waves"]) {
    const { result, codes } = readMatched(comment);

    assertEquals(result.waves, "power");
    assertEquals(codes, ["port-impedances"]);
    assertClose(impedanceOf(result), CONJUGATE_LOAD);
  }
});

Deno.test("convert() finds a series impedance from its power waves on unequal complex ports", () => {
  // Kurokawa: with z1 = 30 − j10, z2 = 120 + j40 and Z = 50 + j70 in series, the loop is 200 + j100 Ω.
  // S11 = 1 − 2·30/loop, S22 = 1 − 2·120/loop, and S21 = S12 = 2√(30·120)/loop.
  const text = `! ${POWER}\n# RI\n1  0.76 0.12  0.48 -0.24  0.48 -0.24  0.04 0.48\n! Port Impedance 30 -10 120 40`;

  assertClose(convert(read(text).result, "ABCD").values, [1, 0, 50, 70, 0, 0, 1, 0]);
});

Deno.test("parseNetwork() prefers a program's own statement of the waves to older comments", () => {
  const { result } = readMatched("Exported with power definition", "S-parameter uses the traveling definition");

  assertClose(impedanceOf(result), SAME_LOAD);
});

Deno.test("parseNetwork() calls the waves unclear if comments deny power waves, or name two definitions", () => {
  for (const comments of [["These are not power waves"], ["power definition", "pseudo definition"]]) {
    const { result, warnings } = readMatched(...comments);

    assertClose(impedanceOf(result), SAME_LOAD);
    assertStringIncludes(warnings[0].message, "unclear");
  }
});

Deno.test("parseNetwork() warns that pseudo waves are another definition than ours", () => {
  assertStringIncludes(readMatched(PSEUDO).warnings[0].message, "another definition");
});

Deno.test("parseNetwork() ignores power waves on real references", () => {
  const file = "# GHz S RI R 50\n1 0.1 0.2 0.3 -0.4 0.05 0.06 -0.2 0.1\n! Port Impedance 50 0 50 0\n";

  const { result, codes } = read(withComments([POWER], file));

  assertEquals(result.waves, undefined);
  assertEquals(codes, []);
});

Deno.test("toFrame() keeps power waves", () => {
  assertClose(impedanceOf(toNetwork(toFrame(readMatched(POWER).result))), CONJUGATE_LOAD);
});

Deno.test("formatTouchstone() states power waves once, in every version", () => {
  for (const version of ["1.0", "1.1", "2.0", "2.1"]) {
    const text = formatTouchstone(readMatched(POWER).result, { version, ...quiet });

    assertEquals(text.split("\n").filter((line) => line.includes(POWER)), [`! ${POWER}`]);
    assertClose(impedanceOf(read(text).result), CONJUGATE_LOAD);
  }
});

Deno.test("formatTouchstone() states the power waves of a network, whatever its comments say", () => {
  assertClose(loadAfterWriting({ waves: "power" }), CONJUGATE_LOAD);
  assertClose(loadAfterWriting({ waves: "power", comments: [PSEUDO] }), CONJUGATE_LOAD);
});

Deno.test("formatTouchstone() drops comments that claim power waves for a network with none", () => {
  assertClose(loadAfterWriting({ comments: [POWER, "with power definition"] }), SAME_LOAD);
});
