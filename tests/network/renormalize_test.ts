import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, fixed, real } from "../support/networks.ts";

const thru = fixed("S", [0, 1, 1, 0]);
const solved = rf.createNetwork({ parameter: "S", frequencies: [1], values: [0, 0], portImpedances: [50, 50] });

Deno.test("renormalize() keeps an ideal thru on equal references", () => {
  assertClose(rf.renormalize(thru, 75).values, real(0, 1, 1, 0));
});

Deno.test("renormalize() gives the mismatch of a thru between unequal references", () => {
  assertClose(rf.renormalize(thru, [25, 100]).values, real(0.6, 0.8, 0.8, -0.6));
});

Deno.test("renormalize() keeps an open and a short", () => {
  for (const gamma of [1, -1]) {
    assertClose(rf.renormalize(fixed("S", [gamma]), 75).values, real(gamma));
  }
});

Deno.test("renormalize() replaces a solver's impedances", () => {
  const moved = rf.renormalize(solved, 50);

  assertClose(moved.values, [0.2, 0.4]); // j50 / (100 + j50)
  assertEquals(moved.portImpedances, undefined);
});

Deno.test("normalize() refuses a solver's impedances, and points to renormalize", () => {
  assertThrows(() => rf.normalize(rf.convert(solved, "Z")), RangeError, "renormalize");
});

Deno.test("renormalize() moves Γopt to the new reference, and keeps Rn", () => {
  const amplifier = rf.parseNetwork("# RI\n1 0 0 2 0 0 0 0 0\n1 1 0.2 0 0.3");

  const { noise } = rf.renormalize(amplifier, 75);

  assertClose([...noise.gammaOpt, noise.rn[0], noise.reference], [0, 0, 15, 75]);
});

Deno.test("renormalize() of Z replaces a solver's impedances too", () => {
  const moved = rf.renormalize(rf.convert(solved, "Z"), 50);

  assertClose(rf.convert(moved, "S").values, [0.2, 0.4]);
});
