import { evaluateModel, fitModel } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { listen, quiet, steps } from "../support/networks.ts";
import { minus, over, plus, size } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

const STEP = 1e7;
const SWEEP = steps(1e9, STEP, 101);

/** The reflection of 20 Ω, L and C in series, which resonate at `centre` with the given half-width in Hz. */
function tunedCircuit(centre, halfWidth) {
  const henries = (20 + 50) / (4 * Math.PI * halfWidth);
  return (frequency) => {
    const impedance = [20, 2 * Math.PI * henries * (frequency - centre ** 2 / frequency)];
    return over(minus(impedance, [50, 0]), plus(impedance, [50, 0]));
  };
}

Deno.test("fitModel() with spare poles puts no spike between the points of noisy data", () => {
  const reflection = tunedCircuit(1.5e9, 1e8);
  for (const seed of [1, 2, 3]) {
    const random = seeded(seed);
    const noise = () => [0.004 * (random() - 0.5), 0.004 * (random() - 0.5)];
    const data = sampled(SWEEP, (frequency) => [plus(reflection(frequency), noise())]);

    const model = fitModel(data, { order: 16, passive: false, ...quiet });

    const centres = model.poles.map(({ im }) => im / (2 * Math.PI)).filter((hertz) => hertz > 1e9 && hertz < 2e9);
    for (const centre of centres) {
      const error = size(minus([...evaluateModel(model, [centre]).values], reflection(centre)));
      assert(error < 0.02, `the model is ${error} from the circuit at ${centre} Hz`);
    }
  }
});

Deno.test("fitModel() keeps a true resonance that lies between two points, and warns of it", () => {
  const halfWidth = STEP / 50;
  const reflection = tunedCircuit(1.505e9, halfWidth);
  const data = sampled(SWEEP, (frequency) => [reflection(frequency)]);

  const { result, codes } = listen((options) => fitModel(data, { ...options, order: 2, passive: false }));

  assertAlmostEquals(result.poles[0].re / (2 * Math.PI * halfWidth), -1, 1e-4);
  assertEquals(codes, ["hidden-resonance"]);
});
