// What a fit decides, and what it says of the result. All the data here is simulated.
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { drawProgressOn } from "../../lib/messages/progress.ts";
import { fitNetwork } from "../../lib/model/fit_model.ts";
import { modelData } from "../../lib/model/model.ts";
import { findLostValue } from "../../lib/model/small_values.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { logarithmic, sampled } from "../support/circuits.ts";
import { fixed, listen, steps } from "../support/networks.ts";
import { delayed, over, plus } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

const SWEEP = steps(1e8, 1e8, 40);
const describe = ({ frequencies }) => ({ dataHash: "", band: [frequencies[0], frequencies.at(-1)] });
const fit = (data, options = {}) => listen((own) => fitNetwork(data, { ...own, ...options }, describe));
const threeDigits = (value) => String(Number(value.toPrecision(3)));

function warningOf({ warnings }, code) {
  const warning = warnings.find((own) => own.code === code);
  assert(warning, `There is no ${code} in ${JSON.stringify(warnings)}`);
  return warning;
}

const missOf = (outcome) => warningOf(outcome, "tolerance-not-met").message;

/** A reflection with this peak at 2 GHz, and with noise of this RMS size. */
function peaked(peak, noise = 0) {
  const random = seeded(5);
  const draw = () => noise * Math.sqrt(6) * (random() - 0.5);
  return sampled(SWEEP, (at) => [plus(over([peak, 0], [1, 3 * (at / 2e9 - 2e9 / at)]), [draw(), draw()])]);
}

Deno.test("a fit makes data passive up to a gain of 1.05", () => {
  const { result, codes } = fit(peaked(1.049), { tolerance: 0.1 });
  assertEquals([result.passive, codes], [true, []]);
});

Deno.test("a fit makes data passive whose gain is just 1.05", () => {
  const { result, codes } = fit(fixed("S", [1.05], 50, SWEEP), { tolerance: 0.1 });
  assertEquals([result.passive, codes], [true, []]);
});

Deno.test("a fit leaves data active above a gain of 1.05, and says how to change that", () => {
  const outcome = fit(peaked(1.0567));

  const warning = warningOf(outcome, "active-data");
  assertEquals(outcome.result.passive, false);
  assertMatch(warning.message, /is 1\.06, at 2 GHz\. .* give passive: true\.$/);
  assertMatch(inCommand(phraseOf(warning)), /give --passive true\.$/);
});

Deno.test("a fit with passive: false still tells that a passive model is passive", () => {
  assertEquals(fit(peaked(0.9), { passive: false }).result.passive, true);
});

Deno.test("a fit warns just if its error is over the tolerance", () => {
  const data = peaked(0.7, 0.01);
  const { rmsError } = fit(data, { order: 2 }).result;

  assertEquals(fit(data, { order: 2, tolerance: 1.01 * rmsError }).codes, []);
  assertEquals(fit(data, { order: 2, tolerance: rmsError }).codes, []);
  assertEquals(fit(data, { order: 2, tolerance: 0.99 * rmsError }).codes, ["tolerance-not-met"]);
});

Deno.test("a miss at a given order names the error, the order and the default tolerance", () => {
  const outcome = fit(peaked(0.7, 0.01), { order: 3 });
  const fact = `The model's RMS error is ${
    threeDigits(outcome.result.rmsError)
  }, at order 3, and the tolerance is 0.001.`;
  assertEquals(missOf(outcome), `${fact} Ask for a higher order, or for none.`);
});

Deno.test("a miss is blamed on passivity if the tolerance was met before", () => {
  const data = peaked(1.03, 0.01);
  const before = fit(data, { order: 2, passive: false }).result.rmsError;

  const outcome = fit(data, { order: 2, tolerance: 1.01 * before });

  assert(outcome.result.rmsError < 2 * before);
  assertStringIncludes(missOf(outcome), `It was ${threeDigits(before)} before the model was made passive.`);
});

Deno.test("a miss that was there before is blamed on passivity only if that doubled the error", () => {
  assertStringIncludes(missOf(fit(peaked(1.03, 0.01), { order: 2 })), "Ask for a higher order");
  assertStringIncludes(missOf(fit(peaked(1.03, 0.003), { order: 2 })), "before the model was made passive");
});

Deno.test("passivity is blamed from twice the error that the fit had before", () => {
  for (const [noise, least, most, isBlamed] of [[0.0105, 1.7, 2, false], [0.0085, 2, 2.4, true]]) {
    const data = peaked(1.03, noise);
    const outcome = fit(data, { order: 2 });
    const growth = outcome.result.rmsError / fit(data, { order: 2, passive: false }).result.rmsError;

    assert(growth > least && growth < most, `The error grew by a factor of ${growth}`);
    assertEquals(missOf(outcome).includes("before the model was made passive"), isBlamed);
  }
});

Deno.test("a miss at the end of the search names the largest order", () => {
  const longLine = sampled(SWEEP.slice(0, 12), (frequency) => [delayed(0.5, 4e-9, frequency)]);
  assertStringIncludes(missOf(fit(longLine, { passive: false })), "The search ends at order 8 for this data.");
});

Deno.test("a miss that ends one pole short of an odd largest order names that order", () => {
  const longLine = sampled(SWEEP.slice(0, 17), (frequency) => [delayed(0.5, 3.3e-9, frequency)]);

  const outcome = fit(longLine, { passive: false });

  assertEquals(outcome.result.order, 10);
  assertStringIncludes(missOf(outcome), "The search ends at order 11 for this data.");
});

Deno.test("a miss well before the end of the search is blamed on the data", () => {
  assertStringIncludes(missOf(fit(peaked(0.7, 0.01))), "More poles gained little");
});

/** A reflection that is about 0.0001 from a short up to 1 kHz. It has a resonance at 100 MHz, and noise above 100 kHz. */
function nearShort(noise = 0) {
  const random = seeded(5);
  return sampled(logarithmic(10, 1e9, 81), (at) => {
    const resonance = over([0.8, 0], [1, at / 1e8 - 1e8 / at]);
    const jitter = at > 1e5 ? noise * (random() - 0.5) : 0;
    return [[[-1 + 1e-5, jitter], over([1e-4, 0], [1, at / 1e3]), resonance].reduce(plus)];
  });
}

const lossOf = (outcome) => warningOf(outcome, "small-value-lost");

Deno.test("the warning of a lost value names its band, its error and a tolerance", () => {
  const outcome = fit(nearShort(), { passive: false });

  const { band, ratio, tolerance } = findLostValue(modelData(outcome.result).rational, nearShort());
  assertEquals(
    lossOf(outcome).message,
    `The model loses the low impedance of S11 between 12.6 Hz and ${threeDigits(band[1] / 1e3)} kHz: ` +
      `its error there is up to ${Number(ratio.toPrecision(2))} times that value. ` +
      `If the value matters, give tolerance: ${tolerance.toExponential()}.`,
  );
});

Deno.test("the warning of a lost value advises against a given order", () => {
  assertMatch(
    lossOf(fit(nearShort(0.05), { passive: false, order: 2 })).message,
    /give tolerance: \S+, and no order\.$/,
  );
});

Deno.test("the warning of a lost value advises no tighter tolerance if the search has stalled", () => {
  assertMatch(lossOf(fit(nearShort(0.05), { passive: false })).message, /matters, fit that band alone\.$/);
});

Deno.test("a fit reports the progress of the conversion, the search and passivity", () => {
  const tasks = new Set();
  fit(fixed("Z", [-0.5], 50, SWEEP), { onProgress: ({ task }) => tasks.add(task) });
  assertEquals([...tasks], ["Converting to S", "Fitting a model", "Making the model passive"]);
});

Deno.test("a fit reports each order that it tries, out of the largest", () => {
  const reports = new Set();
  fit(peaked(0.7, 0.01), { order: 8, onProgress: ({ done, total }) => reports.add(`${done}/${total}`) });
  assertEquals([...reports], ["4/8", "6/8", "8/8"]);
});

Deno.test("a slow fit removes the bar of the search, and then that of passivity", () => {
  const bars = [];
  drawProgressOn(() => {
    const texts = [];
    bars.push(texts);
    return (text) => texts.push(text);
  });
  const { now } = performance;
  let milliseconds = 0;
  performance.now = () => milliseconds += 2000;
  try {
    fit(peaked(1.03), { order: 2 });
  } finally {
    performance.now = now;
    drawProgressOn(() => () => {});
  }

  assertMatch(bars.at(-2)[0], /^Fitting a model/);
  assertMatch(bars.at(-1)[0], /^Making the model passive/);
  assertEquals([bars.at(-2).at(-1), bars.at(-1).at(-1)], ["", ""]);
});

Deno.test("a fit that overflows fails with a code and a remedy", () => {
  const error = assertThrows(() => fit(peaked(1e300), { passive: false }), RangeError, "Fit a narrower band");
  assertEquals(error.code, "fit-failed");
});

Deno.test("a fit refuses each option just outside its range, and names it", () => {
  const cases = [["tolerance", 0], ["tolerance", Infinity], ["order", 0], ["order", 2001], ["passive", 1]];
  for (const [option, value] of cases) {
    const error = assertThrows(() => fit(peaked(0.5), { [option]: value }), Error, `is ${value}`);
    assertEquals([error.code, error.option], ["invalid-argument", option]);
  }
});

Deno.test("a fit that is to be made passive aims for 80% of the tolerance", () => {
  const bandPass = (peak, centre, at) => over([peak, 0], [1, 5 * (at / centre - centre / at)]);
  const data = sampled(SWEEP, (at) => [[[0.3, 0], bandPass(0.4, 1e9, at), bandPass(0.01, 3e9, at)].reduce(plus)]);
  const { rmsError } = fit(data, { order: 2 }).result;
  const orderWith = (share, passive) => fit(data, { tolerance: rmsError / share, passive }).result.order;

  assertEquals([orderWith(0.75, true), orderWith(0.85, true), orderWith(0.95, false)], [2, 4, 2]);
});

Deno.test("the warning of a lost value does not advise the tolerance that was given", () => {
  // The error of S11 is thinned out by 35 entries that have none.
  const data = sampled(logarithmic(10, 1e9, 41), (at) => {
    const parts = [[-1 + 3.5e-4, 0], over([1e-3, 0], [1, at / 1e3]), over([0.8, 0], [1, at / 1e8 - 1e8 / at])];
    return new Array(36).fill([0, 0]).with(0, parts.reduce(plus));
  });

  const outcome = fit(data, { passive: false, tolerance: 1e-4 });

  assertEquals(outcome.codes, ["small-value-lost"]);
  assertMatch(lossOf(outcome).message, /matters, fit that band alone\.$/);
});

Deno.test("a fit judges the gain of Z data by its S", () => {
  const { result, codes } = fit(fixed("Z", [25], 50, SWEEP));
  assertEquals([result.passive, codes], [true, []]);
});

Deno.test("a fit refuses finite Z data that has no S", () => {
  assertEquals(assertThrows(() => fit(fixed("Z", [-50], 50, SWEEP)), RangeError).code, "not-finite");
});

Deno.test("a fit describes its source by the S that it fitted", () => {
  const nameByKind = (data) => ({ ...describe(data), name: data.parameter });
  assertEquals(modelData(fitNetwork(fixed("Z", [25], 50, SWEEP), {}, nameByKind)).source.name, "S");
});

Deno.test("a fit warns of a small value that is lost only when the model is made passive", () => {
  const negativeResistance = fixed("S", [-1.001], 50, SWEEP);
  const codesWith = (passive) => fit(negativeResistance, { passive, tolerance: 0.01 }).codes;

  assertEquals([codesWith(false), codesWith(true)], [[], ["small-value-lost"]]);
});

/** A resonance of this peak, whose half-width is a fiftieth of the step, midway between two points. */
const spikeAt = (peak, at) => over([peak, 0], [1, 500 * (at / 2.05e9 - 2.05e9 / at)]);

Deno.test("the warning of a hidden resonance gives its height in the model that was made passive", () => {
  const outcome = fit(sampled(SWEEP, (at) => [spikeAt(1.5, at)]), { order: 2 });
  assertMatch(warningOf(outcome, "hidden-resonance").message, /by up to 1 there/);
});

Deno.test("a hidden resonance is compared with the largest error, and not with the RMS error", () => {
  // Passivity takes the excess from S22. That is the largest error, and is twice the RMS error.
  function isReported(excess) {
    const data = sampled(SWEEP, (at) => [spikeAt(0.6, at), [0, 0], [0, 0], [1 + excess, 0]]);
    return fit(data, { order: 2, passive: true }).codes.includes("hidden-resonance");
  }
  assertEquals([0.15, 0.25].map(isReported), [true, false]);
});

/** It is passive in its band, but its one pole gives it a gain of 100 at DC. On that pole, passivity costs 0.056. */
const ACTIVE_AT_DC = sampled(steps(1e9, 1e8, 21), (at) => [plus([0.1, 0], over([100, 0], [1, at / 1e6]))]);

Deno.test("passivity adds poles to a fit only if no order is given", () => {
  assertEquals(fit(ACTIVE_AT_DC, { order: 1 }).result.order, 1);
  assert(fit(ACTIVE_AT_DC).result.order > fit(ACTIVE_AT_DC, { passive: false }).result.order);
});

Deno.test("passivity adds no poles to save a change that is under a fifth of the tolerance", () => {
  const orderWith = (passive) => fit(ACTIVE_AT_DC, { tolerance: 0.3, passive }).result.order;
  assertEquals(orderWith(true), orderWith(false));
});
