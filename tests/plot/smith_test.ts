import * as rf from "../../mod.ts";
import { assertMatch, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { fixed } from "../support/networks.ts";
import { wordsOf } from "./support.ts";

const load = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: [30, 40], references: 75 });

Deno.test("plotSmith() reads a marker in ohms, on the port's own reference", () => {
  assertMatch(wordsOf(rf.plotSmith(load)), /normalized to 75 Ω.*S11 gives Z = 30 \+ j40 Ω/);
});

Deno.test("plotSmith() reads a marker in siemens on the admittance grid", () => {
  assertStringIncludes(wordsOf(rf.plotSmith(load, { chart: "admittance" })), "S11 gives Y = 12 − j16 mS");
});

Deno.test("plotSmith() names the reference of each port if they differ", () => {
  const matched = fixed("S", [0, 0, 0, 0], [50, 75]);
  assertStringIncludes(wordsOf(rf.plotSmith(matched)), "50 Ω for S11, 75 Ω for S22");
});

Deno.test("plotSmith() refuses a marker outside the sweep", () => {
  assertThrows(() => rf.plotSmith(load, { markers: [2.4] }), RangeError, "no data at 2.4 Hz");
});
