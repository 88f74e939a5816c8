import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose, attenuator, fixed } from "../support/networks.ts";

const gainsOf = (network, options = {}) => rf.gain(network, options).toRecords()[0];

Deno.test("stability() gives the closed forms of a pad", () => {
  const [{ k_factor, delta, mu }] = rf.stability(attenuator(10)).toRecords();

  assertClose([k_factor, delta, mu], [5.05, 0.1, 10]);
});

Deno.test("gain() gives the maximum gains of a pad, whatever its references", () => {
  const gains = gainsOf(rf.renormalize(attenuator(10), [20, 90]));

  assertClose([gains.max_available_db, gains.max_stable_db], [-10, 0]);
});

Deno.test("gain() gives the mismatch loss of a thru", () => {
  const gains = gainsOf(attenuator(0), { loadImpedance: 200 });

  // A thru between 50 and 200 Ω passes 4 · 50 · 200 / 250² of the available power.
  assertAlmostEquals(gains.transducer_db, 10 * Math.log10(0.64), 1e-12);
});

Deno.test("gain() gives a finite available gain for a unilateral amplifier", () => {
  const gains = gainsOf(fixed("S", [0.6, 0, 4, 0.8]));

  assertAlmostEquals(gains.max_available_db, 10 * Math.log10(16 / 0.64 / 0.36), 1e-12);
});

Deno.test("gain() gives no available gain for an unstable amplifier", () => {
  assertEquals(gainsOf(fixed("S", [0.9, 0.3, 4, 0.8])).max_available_db, NaN);
});
