import { datasetOf } from "../../lib/analysis/dataset.ts";
import { gatingOf } from "../../lib/browser/explorer/gating.ts";
import { initialState } from "../../lib/browser/explorer/state.ts";
import { createNetwork } from "../../lib/core.ts";
import { assertAlmostEquals } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { steps } from "../support/networks.ts";

/** Both span 10 GHz, so an echo is about 100 ps wide. */
const SWEEPS = { "from DC": steps(0, 5e7, 201), "far from DC": steps(20e9, 5e7, 201) };

for (const [name, frequencies] of Object.entries(SWEEPS)) {
  for (const strongest of [0.5, -0.5]) {
    Deno.test(`the first gate of a sweep ${name} lies round an echo of ${strongest}, among weaker ones`, () => {
      const values = echoPairs(frequencies, [[0.2, 1e-9], [strongest, 3e-9], [-0.2, 5e-9]]);
      const dataset = datasetOf(createNetwork({ parameter: "S", frequencies, values }));

      const { gate } = gatingOf(initialState([]), [dataset], {});

      assertAlmostEquals(gate.start, 2.6e-9, 2e-11);
      assertAlmostEquals(gate.stop, 3.4e-9, 2e-11);
    });
  }
}
