// All the data here is simulated.
import { eye, selectBand, timeDomain, toFrame } from "../../mod.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { column, listen, steps } from "../support/networks.ts";
import { over, plus, polar, times } from "../support/phasors.ts";
import { delayed, noisy, onePort, sumOf } from "./signals.ts";

const STEP = 5e7;
const SWEEP = steps(STEP, STEP, 600);
/** Its step is 0.1 from 1 ns, and 0.04 from 6.3 ns. */
const ECHOES = sumOf(delayed(0.1, 1e-9), delayed(-0.06, 6.3e-9));

/** The response with an error in each of its first `count` points. */
function spoiled(response, error, count = 1) {
  return (frequency) => frequency <= count * STEP ? plus(response(frequency), error) : response(frequency);
}

function channel(reflection, transmission) {
  const entries = [reflection, delayed(0.3, 2e-9), transmission, delayed(-0.2, 0.5e-9)];
  return sampled(SWEEP, (frequency) => entries.map((entry) => entry(frequency)), { references: [50, 75] });
}

const heard = (source, options = {}) => listen((own) => timeDomain(source, { ...own, ...options }));

for (const count of [1, 2, 4]) {
  for (const degrees of [0, 100, 190, 280]) {
    Deno.test(`timeDomain() warns of ${count} first points that are off at ${degrees}°`, () => {
      const { codes, warnings } = heard(onePort(SWEEP, noisy(spoiled(ECHOES, polar(0.06, degrees), count), 2e-4)));
      assertEquals(codes, ["stray-point"]);
      assertMatch(warnings[0].message, new RegExp(`selectBand\\(source, { from: ${(count + 1) * STEP} }\\)`));
    });
  }
}

Deno.test("the remedy for a stray first point gives the true step, with no warning", () => {
  const { result, codes } = heard(selectBand(onePort(SWEEP, spoiled(ECHOES, [0.02, -0.05])), { from: 2 * STEP }));
  const late = column(result, "time").findIndex((time) => time > 12e-9);
  assertAlmostEquals(column(result, "step")[late], 0.04, 1e-3);
  assertEquals(codes, []);
});

Deno.test("the command's wording for a stray first point names no function", () => {
  const [warning] = heard(onePort(SWEEP, spoiled(ECHOES, [0.02, -0.05]))).warnings;
  assertNotMatch(inCommand(phraseOf(warning)), /selectBand/);
});

Deno.test("timeDomain() finds a stray point in a noisy reflection from the transmission beside it", () => {
  const reflection = noisy(spoiled(ECHOES, [0.02, -0.025]), 0.003);
  const source = channel(reflection, spoiled(delayed(0.8, 4.8e-9), [0.5, 0.4]));
  assert(!heard(onePort(SWEEP, reflection)).codes.includes("stray-point"));
  assertEquals(heard(source, { entry: "S11" }).codes, ["stray-point"]);
  assertEquals(heard(toFrame(source), { entry: "S11" }).codes, ["stray-point"]);
});

Deno.test("timeDomain() says nothing of a stray point that hardly moves the step", () => {
  assertEquals(heard(onePort(SWEEP, spoiled(ECHOES, [2e-4, -3e-4]))).codes, []);
});

Deno.test("eye() gives a stray first point as the cause, and not the step of the sweep", () => {
  const source = channel(ECHOES, spoiled(delayed(0.8, 4.8e-9), [0.5, 0.4]));
  const { warnings } = listen((own) => eye(source, { ...own, symbolRate: 5e9 }));
  assertEquals(warnings.length, 1);
  assertMatch(warnings[0].message, /^The pulse and the eye are in doubt\. The data below 100 MHz .*selectBand/);
});

/** The transmission past an impedance in series, which is given over twice the reference. */
const past = (impedance) => over([1, 0], plus([1, 0], impedance));
const tuned = (q) => (centre, frequency) => past(over([0.5, 0], [1, q * (frequency / centre - centre / frequency)]));
const TRUE_FEATURES = {
  "a DC block": (corner, frequency) => past([0, -corner / frequency]),
  "a bias tee": (corner, frequency) => {
    const ratio = corner / frequency;
    return past([-2 * ratio ** 2, -2 * ratio]);
  },
  "skin effect": (scale, frequency) => {
    const nepers = 0.02 * Math.sqrt(scale * frequency) / STEP;
    return polar(Math.exp(-nepers), -nepers * 180 / Math.PI);
  },
  "a resonance with a Q of 1": tuned(1),
  "a resonance with a Q of 2": tuned(2),
};

for (const [name, feature] of Object.entries(TRUE_FEATURES)) {
  Deno.test(`timeDomain() does not take ${name} for a stray point, with or without noise`, () => {
    for (const first of [0, 0.03, 0.4, 1]) {
      for (const corner of [0.01, 0.1, 1, 2]) {
        for (const noise of [0, 1e-4, 1e-2]) {
          const response = (frequency) => times(feature(corner * STEP, frequency + 1), delayed(0.8, 2e-9)(frequency));
          const { codes } = heard(onePort(steps(first * STEP, STEP, 200), noisy(response, noise)));
          assert(!codes.includes("stray-point"), `From ${first} steps, at ${corner} steps, with noise of ${noise}`);
        }
      }
    }
  });
}
