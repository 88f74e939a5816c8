import { evaluateModel, fitModel } from "../../mod.ts";
import { leastVisibleWidth, warnOfHiddenResonances } from "../../lib/model/hidden_resonances.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { listen, quiet, steps } from "../support/networks.ts";
import { minus, over, plus, size } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";
import { rationalOf } from "./rationals.ts";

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

const UNEVEN_SWEEP = Float64Array.of(1e9, 2e9, 4e9, 8e9);

Deno.test("leastVisibleWidth() is a quarter of the step around a frequency, and 0 outside the sweep", () => {
  const widths = [0.5e9, 1e9, 1.1e9, 3e9, 7.9e9, 8e9, 9e9].map((centre) => leastVisibleWidth(centre, UNEVEN_SWEEP));
  assertEquals(widths, [0, 0, 0.25e9, 0.5e9, 1e9, 0, 0]);
});

/** A term of a two-port that is highest in S22, where its residue is complex. */
function spike(centre, halfWidth, peak) {
  const residues = [[0.5, 0], [0, 0.1], [0.2, 0.2], [0.6, -0.8]];
  return { pole: [-halfWidth, centre], residues: residues.map((pair) => pair.map((part) => part * peak * halfWidth)) };
}

function warningsOf(terms, maxError = 0) {
  const rational = rationalOf([0, 0, 0, 0], terms);
  return listen((options) => warnOfHiddenResonances(rational, { frequencies: UNEVEN_SWEEP, maxError }, options))
    .warnings;
}

Deno.test("the warning gives the place of each hidden resonance, and the highest peak among them", () => {
  const wide = spike(5e9, 2e9, 0.9);
  const [{ message }] = warningsOf([wide, spike(1.5e9, 1e6, 0.2), spike(3.21e9, 2e6, 0.456), spike(6e9, 1e6, 0.001)]);
  assertStringIncludes(message, "at 1.5 GHz, 3.21 GHz, and changes S by up to 0.46 there");
});

Deno.test("a resonance is hidden if its half-width is under an eighth of the step", () => {
  assertEquals([0.24e9, 0.26e9].map((halfWidth) => warningsOf([spike(3e9, halfWidth, 0.5)]).length), [1, 0]);
});

Deno.test("a hidden resonance is reported only if its peak is over 0.01", () => {
  assertEquals([0.0099, 0.0101].map((peak) => warningsOf([spike(3e9, 1e6, peak)]).length), [0, 1]);
});

Deno.test("a hidden resonance is reported only if its peak is over three times the largest error", () => {
  assertEquals([0.29, 0.31].map((peak) => warningsOf([spike(3e9, 1e6, peak)], 0.1).length), [0, 1]);
});
