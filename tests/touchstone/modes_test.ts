import { formatTouchstone, toSingleEnded } from "../../lib/core.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, randomNetwork, real } from "../support/networks.ts";
import { assertRefused, read } from "./reading.ts";

const ONE_PAIR = ["D1,2", "C1,2"];
const TWO_PAIRS = ["D1,2", "D3,4", "C1,2", "C3,4"];
const IMPEDANCE_FILE = "# Z RI R 50\n1  1 0  2 0  3 0  4 0";

const fourPortFile = (references) => formatTouchstone(randomNetwork(1, 4, { references }), { version: "1.1" });
const readAsTwoPairs = (references) => read(fourPortFile(references), { modes: TWO_PAIRS }).result;

Deno.test("the option modes makes the rows of a version 1 file modes, on 2R and R/2", () => {
  // The modes of the single-ended matrix 0.1, 0.2 / 0.6, 0.3, whose waves are (p ∓ q) / √2.
  const { result, codes } = read("# RI R 40\n1  -0.2 0  0.1 0  -0.3 0  0.6 0", { modes: ONE_PAIR });

  assertEquals(result.modes, ONE_PAIR);
  assertEquals(result.references, [80, 20]);
  assertEquals(codes, []);
  assertClose(toSingleEnded(result).values, real(0.1, 0.2, 0.6, 0.3));
});

Deno.test("the option modes takes a list of 2R and R/2 as the references of the modes", () => {
  assertEquals(readAsTwoPairs([100, 150, 25, 37.5]).references, [100, 150, 25, 37.5]);
  assertEquals(readAsTwoPairs([100, 100, 25, 25]).references, [100, 100, 25, 25]);
});

Deno.test("the option modes takes any other list as the references of the single-ended ports", () => {
  assertEquals(readAsTwoPairs([50, 50, 75, 75]).references, [100, 150, 25, 37.5]);
});

Deno.test("the option modes is refused if the ports of a pair have different references", () => {
  assertRefused(fourPortFile([50, 60, 75, 75]), "different", { modes: TWO_PAIRS });
});

Deno.test("the option modes may repeat [Mixed-Mode Order]", () => {
  assertEquals(read(formatTouchstone(readAsTwoPairs(50)), { modes: TWO_PAIRS }).codes, []);
});

Deno.test("the option modes is refused if it contradicts [Mixed-Mode Order]", () => {
  assertRefused(formatTouchstone(readAsTwoPairs(50)), "the option modes is C3,4", { modes: TWO_PAIRS.toReversed() });
});

Deno.test("the option modes is refused for a file of another port count", () => {
  assertRefused(fourPortFile(50), "4 ports", { modes: ONE_PAIR });
});

Deno.test("the option modes is refused for H parameters", () => {
  assertRefused("# H RI\n1 1 0 2 0 3 0 4 0", "single-ended", { modes: ONE_PAIR });
});

Deno.test("the option modes must be a list", () => {
  assertThrows(() => read(fourPortFile(50), { modes: "D1,2 C1,2" }), TypeError, "must be a list");
});

Deno.test("the option modes must name both ports of a pair", () => {
  assertThrows(() => read(fourPortFile(50), { modes: ["D1", "C1"] }), RangeError, "is not a mode");
});

Deno.test("the option modes may not use a port both in a pair and alone", () => {
  assertThrows(() => read(fourPortFile(50), { modes: ["D1,2", "S2"] }), RangeError, "two different ways");
});

Deno.test("the option modes scales Z of version 1 by 2R and R/2, with a warning", () => {
  const { result, codes } = read(IMPEDANCE_FILE, { modes: ONE_PAIR });

  assertClose(result.values, real(100, 150, 100, 100));
  assertEquals(codes, ["mode-scaling"]);
});

Deno.test("the option storedAs settles the warning about the scale of mixed-mode Z", () => {
  assertEquals(read(IMPEDANCE_FILE, { modes: ONE_PAIR, storedAs: "normalized" }).codes, []);
});
