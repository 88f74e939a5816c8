import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import { minus, over, plus, times } from "../support/phasors.ts";

/** Zdd, Zdc, Zcd and Zcc of one unbalanced pair, in ohms. */
const Z = [[90, 25], [4, -7], [-11, 3], [30, -12]];

/** S of that pair on the references of its two modes, by the closed form for a two-port. */
function scatteringOn(differential, common) {
  const [z11, z12, z21, z22] = Z;
  const r1 = [differential, 0];
  const r2 = [common, 0];
  const twiceMean = [2 * Math.sqrt(differential * common), 0];
  const coupling = times(z12, z21);
  const determinant = minus(times(plus(z11, r1), plus(z22, r2)), coupling);
  return [
    minus(times(minus(z11, r1), plus(z22, r2)), coupling),
    times(twiceMean, z12),
    times(twiceMean, z21),
    minus(times(plus(z11, r1), minus(z22, r2)), coupling),
  ].flatMap((numerator) => over(numerator, determinant));
}

const pair = rf.createNetwork({
  parameter: "S",
  frequencies: [1e9],
  values: scatteringOn(100, 25),
  references: [100, 25],
  modes: ["D1,2", "C1,2"],
});

Deno.test("renormalize() to one R refers the differential mode to 2R and the common mode to R/2", () => {
  assertEquals(rf.renormalize(pair, 40).references, [80, 20]);
});

Deno.test("renormalize() to one R gives the mixed-mode S on 2R and R/2", () => {
  assertClose(rf.renormalize(pair, 40).values, scatteringOn(80, 20));
});

Deno.test("renormalize() to a list takes each number as the mode's own reference", () => {
  assertClose(rf.renormalize(pair, [85, 30]).values, scatteringOn(85, 30));
});
