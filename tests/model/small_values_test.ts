// All the data here is simulated.
import { evaluateModel, fitModel, impedance } from "../../mod.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { findLostValue } from "../../lib/model/small_values.ts";
import { behindLeads, omega, onePort, seriesTuned } from "../analysis/parts.ts";
import { noisy } from "../analysis/signals.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { column, listen, quiet, steps } from "../support/networks.ts";
import { over, plus, times } from "../support/phasors.ts";
import { rationalOf } from "./rationals.ts";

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

const GIGAHERTZ = steps(1, 1, 20);

/** What a model that is the real matrix `constant` loses of the data. `entriesAt` takes GHz. */
function lostBy(constant, entriesAt) {
  const data = sampled(GIGAHERTZ.map((gigahertz) => gigahertz * 1e9), (frequency) => entriesAt(frequency / 1e9));
  return findLostValue(rationalOf(constant, []), data);
}

const realEntries = (entries) => () => entries.map((entry) => [entry, 0]);
const diagonal = (first, second, third) => [first, 0.1, 0.2, 0.3, second, 0.4, 0.5, 0.6, third];

Deno.test("findLostValue() gives the port, the inner band, the largest ratio and the tolerance of a lost value", () => {
  // S22 is j·0.0001 from a short for each GHz. The model is 0.0015 from it, at a right angle.
  const entriesAt = (gigahertz) => realEntries(diagonal(0, 0, 0))().with(4, [-1, 1e-4 * gigahertz]);

  const { ratio, ...rest } = lostBy(diagonal(0, -0.9985, 0), entriesAt);

  assertEquals(rest, { name: "the low impedance of S22", band: [2e9, 19e9], tolerance: 1e-5 });
  assertAlmostEquals(ratio, Math.hypot(15, 2) / 2);
});

Deno.test("findLostValue() chooses the value that needs the tightest tolerance", () => {
  const lost = lostBy(diagonal(-1, 1, -1), realEntries(diagonal(-1 + 1e-3, 1 - 5e-7, -1 + 1e-4)));
  assertEquals([lost.name, lost.tolerance], ["the high impedance of S22", 1e-7]);
});

Deno.test("a value is small only under 0.01", () => {
  assertEquals([0.0099, 0.0101].map((value) => lostBy([-1], realEntries([value - 1]))?.tolerance), [1e-3, undefined]);
});

Deno.test("a value is lost only if the error is over half of it", () => {
  const isLost = (error) => lostBy([-0.999 + error], realEntries([-0.999])) !== undefined;
  assertEquals([0.00049, 0.00051].map(isLost), [false, true]);
});

Deno.test("a value must be lost at a tenth of the points", () => {
  // The distance from a short rises steadily, and passes 0.01 just after the given frequency.
  const bandUpTo = (last) => lostBy([-1], (gigahertz) => [[-1, 0.0099 * gigahertz / last]])?.band;
  assertEquals([2, 3].map(bandUpTo), [undefined, [2e9, 3e9]]);
});

Deno.test("a value counts as noise if it is over a tenth of itself from the mean of its neighbours", () => {
  const isLost = (ripple) => lostBy([-1], (gigahertz) => [[-0.999, ripple * (-1) ** gigahertz]]) !== undefined;
  assertEquals([0.000048, 0.000052].map(isLost), [true, false]);
});

Deno.test("findLostValue() names the weak path that is lost, if the other way is weak too", () => {
  const data = realEntries([0.2, 0.002, 0.003, -0.4]);
  assertEquals(lostBy([0.2, 0.002, 0, -0.4], data).name, "the weak S21");
  assertEquals(lostBy([0.2, 0, 0.003, -0.4], data).name, "the weak S12");
});

Deno.test("findLostValue() passes over a weak path if the other way is 0.01 or more", () => {
  assertEquals(lostBy([0.2, 0.011, 0, -0.4], realEntries([0.2, 0.011, 0.003, -0.4])), undefined);
  assertEquals(lostBy([0.2, 0, 0.011, -0.4], realEntries([0.2, 0.003, 0.011, -0.4])), undefined);
});

Deno.test("findLostValue() names a weak path if the other way is just under 0.01", () => {
  assertEquals(lostBy([0.2, 0.0099, 0, -0.4], realEntries([0.2, 0.0099, 0.003, -0.4])).name, "the weak S21");
});

Deno.test("a path of just 0.01 is not weak", () => {
  assertEquals(lostBy([0.2, 0.002, 0, -0.4], realEntries([0.2, 0.002, 0.01, -0.4])), undefined);
  assertEquals(lostBy([0.2, 0, 0.01, -0.4], realEntries([0.2, 0.002, 0.01, -0.4])), undefined);
});

const THRU = [0, 1, 1, 0];

/** A two-port with ABCD = [[1, z], [y, 1 + zy]], in units of the reference. */
function ladder(z, y) {
  const sum = 2 + z + y + z * y;
  return realEntries([z - y - z * y, 2, 2, z - y + z * y].map((entry) => entry / sum));
}

Deno.test("findLostValue() names a lone part by its connection", () => {
  assertEquals(lostBy(THRU, ladder(1e-3, 0)).name, "the part in series");
  assertEquals(lostBy(THRU, ladder(0, 1e-3)).name, "the part in shunt");
});

Deno.test("a lone part is small if its reflection is under 0.01", () => {
  assertEquals([0.0198, 0.0206].map((z) => lostBy(THRU, ladder(z, 0)) !== undefined), [true, false]);
});

Deno.test("a part is lone only if it is ten times the part in the other connection", () => {
  assertEquals([0.9e-4, 1.1e-4].map((y) => lostBy(THRU, ladder(1e-3, y)) !== undefined), [true, false]);
});

Deno.test("findLostValue() passes over the weak paths of a three-port", () => {
  assertEquals(lostBy(new Array(9).fill(0), realEntries(new Array(9).fill(0.002))), undefined);
});

Deno.test("the noise of a value is judged against its size at each point", () => {
  // It doubles from point to point up to 10 GHz, so that the mean of its neighbours is a quarter too high.
  const { band } = lostBy(
    [-1],
    (gigahertz) => [[-1, 1e-3 * Math.min(1, 2 ** (gigahertz - 10)) + 1e-6 * (-1) ** gigahertz]],
  );
  assertEquals(band, [11e9, 19e9]);
});

Deno.test("the tolerance of a value that falls with frequency suits its smallest size", () => {
  // The last inner point is 0.0001 from a short, and the first is 18 times as far.
  const { tolerance } = lostBy([-1], (gigahertz) => [[-1, 1e-4 * (20 - gigahertz)]]);
  assertEquals(tolerance, 1e-5);
});
