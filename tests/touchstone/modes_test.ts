import { formatTouchstone, parseNetwork, toSingleEnded, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, listen, randomNetwork, real } from "../support/networks.ts";

const read = (content, more = {}) => listen((options) => parseNetwork(content, { ...options, ...more }));
const PAIR = ["D1,2", "C1,2"];
const TWO_PAIRS = ["D1,2", "D3,4", "C1,2", "C3,4"];
const fourPort = (references) => formatTouchstone(randomNetwork(1, 4, { references }), { version: "1.1" });

Deno.test("modes makes the rows of a version 1 file modes, on 2R and R/2", () => {
  // The modes of the single-ended matrix 0.1, 0.2 / 0.6, 0.3, by rule X12.
  const { result, codes } = read("# RI R 40\n1  -0.2 0  0.1 0  -0.3 0  0.6 0", { modes: PAIR });

  assertEquals([result.modes, result.references, codes], [PAIR, [80, 20], []]);
  assertClose(toSingleEnded(result).values, real(0.1, 0.2, 0.6, 0.3));
});

Deno.test("modes takes a list of 2R and R/2 as the references of the modes", () => {
  assertEquals(read(fourPort([100, 150, 25, 37.5]), { modes: TWO_PAIRS }).result.references, [100, 150, 25, 37.5]);
  assertEquals(read(fourPort([100, 100, 25, 25]), { modes: TWO_PAIRS }).result.references, [100, 100, 25, 25]);
});

Deno.test("modes takes any other list as the references of the single-ended ports", () => {
  assertEquals(read(fourPort([50, 50, 75, 75]), { modes: TWO_PAIRS }).result.references, [100, 150, 25, 37.5]);
  assertThrows(() => read(fourPort([50, 60, 75, 75]), { modes: TWO_PAIRS }), TouchstoneSyntaxError, "different");
});

Deno.test("modes may repeat [Mixed-Mode Order], but not contradict it", () => {
  const text = formatTouchstone(read(fourPort(50), { modes: TWO_PAIRS }).result);

  assertEquals(read(text, { modes: TWO_PAIRS }).codes, []);
  assertThrows(() => read(text, { modes: TWO_PAIRS.toReversed() }), TouchstoneSyntaxError, "the option modes is C3,4");
});

Deno.test("modes is refused for a file of another port count", () => {
  assertThrows(() => read(fourPort(50), { modes: PAIR }), TouchstoneSyntaxError, "4 ports");
});

Deno.test("modes is refused for H parameters", () => {
  assertThrows(() => read("# H RI\n1 1 0 2 0 3 0 4 0", { modes: PAIR }), TouchstoneSyntaxError, "single-ended");
});

Deno.test("modes that fit no file are an error of the caller", () => {
  assertThrows(() => read(fourPort(50), { modes: "D1,2 C1,2" }), TypeError, "must be a list");
  assertThrows(() => read(fourPort(50), { modes: ["D1", "C1"] }), RangeError, "is not a mode");
  assertThrows(() => read(fourPort(50), { modes: ["D1,2", "S2"] }), RangeError, "two different ways");
});

Deno.test("version 1 Z in mixed mode is scaled by 2R and R/2, with a warning that storedAs settles", () => {
  const text = "# Z RI R 50\n1  1 0  2 0  3 0  4 0";
  const { result, codes } = read(text, { modes: PAIR });

  assertClose(result.values, real(100, 150, 100, 100));
  assertEquals(codes, ["mode-scaling"]);
  assertEquals(read(text, { modes: PAIR, storedAs: "normalized" }).codes, []);
});
