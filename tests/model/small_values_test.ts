// All the data here is simulated.
import { evaluateModel, fitModel, impedance } from "../../mod.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { behindLeads, omega, onePort, seriesTuned } from "../analysis/parts.ts";
import { noisy } from "../analysis/signals.ts";
import { assert, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { column, listen, quiet } from "../support/networks.ts";
import { over, plus, times } from "../support/phasors.ts";

const SWEEP = logarithmic(1e2, 1e9, 141);
const CODE = "small-value-lost";

/** 100 µF with 1 mΩ and 1 nH, and 30 mΩ more that fades above 20 kHz. The fit can leave that pole out. */
const capacitor = (frequency) =>
  plus(seriesTuned(1e-3, 1e-9, 100e-6)(frequency), over([0.03, 0], [1, frequency / 2e4]));

const fit = (data, options = {}) => listen((own) => fitModel(data, { ...own, ...options }));

/** The largest error of the model's impedance, as a share of the true one. */
function worstError(model, data, connection) {
  const table = impedance(evaluateModel(model, data), { connection, ...quiet });
  const [resistance, reactance] = [column(table, "resistance"), column(table, "reactance")];
  return Math.max(...SWEEP.map((frequency, point) => {
    const [re, im] = capacitor(frequency);
    return Math.hypot(resistance[point] - re, reactance[point] - im) / Math.hypot(re, im);
  }));
}

const PARTS = {
  series: inSeries(SWEEP, capacitor),
  shunt: behindLeads(SWEEP, capacitor, [50, 75]),
  reflection: onePort(SWEEP, capacitor, 75),
};

for (const [connection, data] of Object.entries(PARTS)) {
  Deno.test(`fitModel() warns that it loses milliohms in ${connection}, and names a tolerance that keeps them`, () => {
    const loose = fit(data);
    assert(worstError(loose.result, data, connection) > 0.5);
    assertEquals(loose.codes, [CODE]);

    const [, tolerance] = inCommand(phraseOf(loose.warnings[0])).match(/--tolerance (\S+)\.$/);
    const tight = fit(data, { tolerance: Number(tolerance) });
    assert(worstError(tight.result, data, connection) < 0.2);
    assert(!tight.codes.includes(CODE));
  });
}

Deno.test("fitModel() warns that it loses a high impedance", () => {
  const dual = onePort(SWEEP, (frequency) => over([2500, 0], capacitor(frequency)));
  assertMatch(fit(dual).warnings[0].message, /loses the high impedance of S11/);
});

const lowPass = (height, corner) => (frequency) => over([height, 0], [1, frequency / corner]);
const weak = (frequency) => times(lowPass(1e-4, 3e5)(frequency), [0, omega(frequency) * 1e-6]);
const strong = lowPass(0.7, 1e8);
const echo = lowPass(-0.2, 1e8);
const floor = noisy(() => [0, 0], 1e-5);
const HARMLESS = {
  "the echo of a matched pad": [weak, strong, strong, weak],
  "the reverse path of an isolator": [echo, weak, strong, echo],
  "a noise floor": [echo, floor, floor, strong],
  "crosstalk": [echo, strong, weak, strong, echo, weak, weak, weak, echo],
};

for (const [name, entries] of Object.entries(HARMLESS)) {
  Deno.test(`fitModel() does not warn that it loses ${name}`, () => {
    assertEquals(fit(sampled(SWEEP, (frequency) => entries.map((entry) => entry(frequency)))).codes, []);
  });
}

Deno.test("a fit that misses a tight tolerance does not advise a larger one", () => {
  const data = sampled(SWEEP, (frequency) => [noisy(echo, 1e-4, Math.round(frequency))(frequency)]);
  const { codes, warnings } = fit(data, { tolerance: 1e-7 });
  assertEquals(codes, ["tolerance-not-met"]);
  assertNotMatch(warnings[0].message, /larger tolerance/);
});
