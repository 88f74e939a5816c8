// On a complex reference, the squares of traveling waves are not powers. Gain and passivity must not assume so.
import * as rf from "../../mod.ts";
import { assertAlmostEquals } from "../support/assert.ts";
import { column } from "../support/networks.ts";
import { size, times } from "../support/phasors.ts";

const AMPLIFIER = [[40, 15], [2, -1], [-300, 120], [70, -25]];
const REACTANCES = [[0, 35], [0, -20], [0, -20], [0, 90]];
const PORT_IMPEDANCES = {
  "capacitive references": [30, -10, 80, -45],
  "inductive references": [30, 10, 80, 45],
  "a reactance at port 1 only": [30, -10, 80, 0],
  "a reactance at port 2 only": [30, 0, 80, -45],
};

/** The S matrix of a two-port with this Z matrix. */
function twoPort(z, portImpedances) {
  return rf.convert(rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: z.flat(), portImpedances }), "S");
}

for (const [name, portImpedances] of Object.entries(PORT_IMPEDANCES)) {
  Deno.test(`on ${name}, K and the available gain are those of the Z matrix`, () => {
    const [z11, z12, z21, z22] = AMPLIFIER;
    const loop = times(z12, z21);
    const k = (2 * z11[0] * z22[0] - loop[0]) / size(loop); // Rollett, 1962
    const available = size(z21) / size(z12) * (k - Math.sqrt(k * k - 1));

    const amplifier = twoPort(AMPLIFIER, portImpedances);
    const gains = rf.gain(amplifier, { sourceImpedance: 50, loadImpedance: 50 });

    assertAlmostEquals(column(rf.stability(amplifier), "k_factor")[0], k, 1e-10);
    assertAlmostEquals(column(gains, "max_available_db")[0], 10 * Math.log10(available), 1e-10);
  });

  Deno.test(`on ${name}, a lossless network has a largest singular value of 1`, () => {
    const [passivity] = column(rf.quality(twoPort(REACTANCES, portImpedances)), "worst_value");

    assertAlmostEquals(passivity, 1, 1e-12);
  });
}
