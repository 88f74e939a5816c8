// How the order of a model is found. All the data here is simulated.
import { withOuterPoints } from "../../lib/model/fit/outer_points.ts";
import { fitResidues } from "../../lib/model/fit/residues.ts";
import { PoleSearch } from "../../lib/model/fit/search.ts";
import { orderOf } from "../../lib/model/rational.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";
import {
  EXACT,
  noise,
  PAIR,
  partsOf,
  REAL_POLE,
  resonance,
  rising,
  samplesFrom,
  sumOf,
  sweepOf,
  term,
  turning,
} from "./responses.ts";

/** A search, and the different orders that it has tried. */
function searchIn(functions, points = 60) {
  const tried = new Set<number>();
  const search = new PoleSearch(samplesFrom(sweepOf(points), functions), (order) => tried.add(order));
  return { search, tried };
}

/** Asserts that the last order that was tried is the first to reach `order`. */
function assertStopsAt(tried, order) {
  const [lastButOne, last] = [...tried].slice(-2);
  assert(lastButOne < order && last >= order, `It tried ${[...tried]}`);
}

Deno.test("the search ends at the first order that meets its target", () => {
  const twoPeaks = sumOf(resonance(0.1, PAIR), resonance(0.1, { re: -0.02, im: 0.2 }), () => [0.5, 0]);
  const { search, tried } = searchIn([twoPeaks]);

  search.toTarget(0.005, 40);

  assertEquals([...tried], [2, 4]);
});

Deno.test("the search starts at the order that the delay needs", () => {
  const { search, tried } = searchIn([turning(0.9, 6.5)]);
  search.toTarget(1e-3, 40);
  assertEquals([...tried][0], 6);
});

Deno.test("the search never passes the largest order", () => {
  for (const [largestOrder, expected] of [[4, 4], [9, 8], [15, 14]]) {
    const { search, tried } = searchIn([turning(0.9, 6.5)], 30);
    search.toTarget(1e-12, largestOrder);
    assertEquals(Math.max(...tried), expected);
  }
});

Deno.test("the search may grow to just the largest order", () => {
  const peaks = [0.2, 0.5, 0.8].map((im) => resonance(0.1, { re: -0.03, im }));

  const fit = searchIn([sumOf(...peaks, () => [0.5, 0])], 30).search.toTarget(1e-6, 6);

  assertEquals(orderOf(fit.poles), 6);
  assert(fit.error < 1e-6);
});

Deno.test("the search keeps a fit that meets its target, however little its last poles gained", () => {
  const noisy = sumOf(resonance(0.5, PAIR), resonance(0.01, { re: -0.05, im: 0.2 }), noise(0.01, 3));
  assert(searchIn([noisy], 20).search.toTarget(0.009, 12).error <= 0.009);
});

Deno.test("the search grows by a fifth of its order, in whole pairs, up to a given order", () => {
  const { search, tried } = searchIn([turning(0.9, 3)], 40);
  assertEquals(orderOf(search.toOrder(25).poles), 25);
  // It starts from half of the order.
  assertEquals([...tried], [13, 17, 21, 25]);
});

Deno.test("a given order is tried at once if the delay needs all of it", () => {
  const { search, tried } = searchIn([turning(0.9, 9.5)], 30);
  search.toOrder(8);
  assertEquals([...tried], [8]);
});

Deno.test("the search gives up 16 poles after its last gain, and goes back to within a pair of the true order", () => {
  const peaks = [0.2, 0.5, 0.8].map((im) => resonance(0.2, { re: -0.03, im }));
  const { search, tried } = searchIn([sumOf(...peaks, () => [0.5, 0], noise(0.005, 1))]);

  const fit = search.toTarget(1e-6, 40);

  assertStopsAt(tried, 6 + 16);
  assertAlmostEquals(orderOf(fit.poles), 6, 2);
  assertAlmostEquals(fit.error, 0.005, 0.001);
});

Deno.test("the search goes on until it has the poles for a weak echo", () => {
  const { search } = searchIn([sumOf(() => [0.5, 0], turning(0.02, 28))], 60);
  assert(search.toTarget(1e-3, 40).error < 1e-3);
});

Deno.test("the search does not go on for an echo that needs more than the largest order", () => {
  const { search, tried } = searchIn([sumOf(() => [0.5, 0], turning(0.02, 40))], 50);
  search.toTarget(1e-3, 30);
  assertStopsAt(tried, 2 + 16);
});

Deno.test("the search drops a pole that adds nothing", () => {
  const fit = searchIn(EXACT).search.toTarget(1e-6, 40);
  assertClose(partsOf(rising(fit.poles)), partsOf([REAL_POLE, PAIR]), 1e-6);
});

/** The fit to three poles with noise of this RMS size, for a target that it cannot meet. */
function fitUnderNoise(rms) {
  const functions = [sumOf(EXACT[0], noise(rms, 1)), sumOf(EXACT[1], noise(rms, 10))];
  return searchIn(functions, 30).search.toTarget(1e-9, 4);
}

Deno.test("the search drops a pole that adds nothing, even if it misses its target", () => {
  assertEquals(orderOf(fitUnderNoise(1e-3).poles), 3);
});

Deno.test("a search that misses its target still polishes its poles down to the noise", () => {
  assertAlmostEquals(fitUnderNoise(1e-5).error, 1e-5, 2e-6);
});

Deno.test("the search goes on to 2.5 times the order of the delay, even with no gain", () => {
  const { search, tried } = searchIn([sumOf(turning(0.9, 14.5), noise(0.15, 1))], 60);
  search.toTarget(1e-6, 38);
  assertEquals(Math.max(...tried), 38);
});

Deno.test("the search keeps a weak pole that the target needs", () => {
  const weak = { re: -0.03, im: 0.25 };
  const fit = searchIn([sumOf(EXACT[0], resonance(1e-4, weak)), EXACT[1]]).search.toTarget(1e-6, 40);
  assertClose(partsOf(rising(fit.poles)), partsOf([REAL_POLE, weak, PAIR]), 1e-4);
});

Deno.test("the search widens the hidden resonances that fit noise, and keeps the true one", () => {
  const step = 1 / 60;
  const hidden = { re: -step / 50, im: 30.5 * step };
  for (const [seed, order] of [[2, 14], [3, 20]]) {
    const { search } = searchIn([sumOf(resonance(0.9, hidden), resonance(0.3, PAIR), noise(1e-5, seed))]);

    const narrow = search.toOrder(order).poles.filter(({ re, im }) => im > step && im < 1 && -re < 0.249 * step);

    assertClose(partsOf(narrow), partsOf([hidden]), 1e-4);
  }
});

Deno.test("the search drops a needless pole beside a pair whose residues are imaginary", () => {
  const functions = [1, -2].map((size) => sumOf((at) => term([0, 0.01 * size], PAIR, at), resonance(0.3, REAL_POLE)));
  assertEquals(orderOf(searchIn(functions).search.toTarget(1e-6, 40).poles), 3);
});

Deno.test("the search keeps stable poles for data that is only a constant", () => {
  const { poles, error } = searchIn([() => [0.5, 0]], 10).search.toTarget(1e-3, 6);
  assert(poles.length > 0 && poles.every(({ re }) => re < 0));
  assertAlmostEquals(error, 0);
});

Deno.test("the search ends its polishing after two steps that gain nothing", () => {
  let relocations = 0;
  const samples = samplesFrom(sweepOf(30), [sumOf(resonance(0.5, PAIR), noise(1e-4, 1))]);

  new PoleSearch(samples, () => relocations++).toOrder(2);

  // The start takes three.
  assertEquals(relocations, 3 + 2);
});

// The four entries of a lossless two-port have an RMS size of 1/√2.
for (const [kind, constant, size] of [["a lossless response", 0.2, Math.SQRT1_2], ["active data", 5, 5]]) {
  Deno.test(`outside the band, ${kind} costs the last fit 0.6 of its error`, () => {
    const functions = [1, 2, 3, 4].map((seed) => sumOf(() => [constant, 0], resonance(0.05, PAIR), noise(0.01, seed)));
    const samples = samplesFrom(sweepOf(30), functions);

    const { poles, error, coefficients } = new PoleSearch(samples, () => {}).toOrder(2);

    const constantAt = (cost) => fitResidues(poles, withOuterPoints(samples, poles, cost), samples).coefficients[0][2];
    const expectedPull = constantAt(0.6 * error / size) - constantAt(0);
    assertAlmostEquals((coefficients[0][2] - constantAt(0)) / expectedPull, 1, 0.02);
  });
}

Deno.test("the search goes on to three times its order only if its error is over a quarter of the data", () => {
  function lastOrderWith(rms) {
    const { search, tried } = searchIn([sumOf(turning(3, 12.5), noise(rms, 1))], 150);
    search.toTarget(1e-3, 100);
    return Math.max(...tried);
  }
  // The delay needs more than the 12 poles of the start, so the last gain is in the next round, at 16.
  assert(lastOrderWith(1.2) >= 3 * 16);
  assert(lastOrderWith(0.5) < 3 * 16);
});
