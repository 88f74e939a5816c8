import * as rf from "../../mod.ts";
import { assertAlmostEquals } from "../support/assert.ts";
import { column, steps } from "../support/networks.ts";
import { minus, over, polar, size, times } from "../support/phasors.ts";

/** The smallest reflection of a load that makes the input reflect fully, by a search round the unit circle. */
function nearestUnstableLoad([s11, s12, s21, s22]) {
  const delta = minus(times(s11, s22), times(s12, s21));
  const loadFor = (input) => over(minus(input, s11), minus(times(s22, input), delta));
  return Math.min(...steps(0, 0.01, 36_000).map((degrees) => size(loadFor(polar(1, degrees)))));
}

const DEVICES = {
  "a stable": [polar(0.6, -150), polar(0.03, 40), polar(2.5, 70), polar(0.3, -45)],
  "a potentially unstable": [polar(0.85, -60), polar(0.08, 55), polar(6, 130), polar(0.5, -25)],
};

for (const [name, s] of Object.entries(DEVICES)) {
  Deno.test(`mu of ${name} amplifier is the distance to the nearest unstable load`, () => {
    const amplifier = rf.createNetwork({ parameter: "S", frequencies: [1e9], values: s.flat(), references: [50, 75] });
    assertAlmostEquals(column(rf.stability(amplifier), "mu")[0], nearestUnstableLoad(s), 1e-6);
  });
}
