// Each step of a fit on its own, since the iteration can mend the faults of a step. Frequencies end at 1.
import { basisOf } from "../../lib/model/fit/basis.ts";
import { orderForDelay, pairsAtPeaks, startingPoles, tamePole } from "../../lib/model/fit/place_poles.ts";
import { relocate } from "../../lib/model/fit/relocate.ts";
import { fitResidues } from "../../lib/model/fit/residues.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertClose, steps } from "../support/networks.ts";
import { polar, times } from "../support/phasors.ts";
import {
  EXACT,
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

Deno.test("basisOf() gives two weighted columns for a pair, one for a real pole, and the constant", () => {
  const expected = samplesFrom([0.2, 0.7], [
    (at) => term([1, 0], PAIR, at),
    (at) => term([0, 1], PAIR, at),
    (at) => term([1, 0], REAL_POLE, at),
    () => [1, 0],
  ], [2, 3]);

  const basis = basisOf([PAIR, REAL_POLE], expected);

  assertEquals(basis.length, 4);
  basis.forEach((column, index) => assertClose(column, expected.responses[index]));
});

Deno.test("orderForDelay() counts the whole half turns of the slowest entry", () => {
  // The sweep spans 39/40 of a unit, so 8 half turns in a unit are 7.8 in the sweep.
  assertEquals(orderForDelay(samplesFrom(sweepOf(40), [turning(0.9, 3), turning(0.3, 8), turning(0.5, 5)])), 7);
});

Deno.test("orderForDelay() needs no pole for a phase that turns anticlockwise", () => {
  assertEquals(orderForDelay(samplesFrom(sweepOf(40), [turning(0.9, -8)])), 0);
});

Deno.test("orderForDelay() passes over an entry that is under 5% of the largest", () => {
  for (const largest of [0.2, 30]) {
    const withShare = (share) => samplesFrom(sweepOf(40), [turning(share * largest, 12), () => [largest, 0]]);
    assertEquals([orderForDelay(withShare(0.048)), orderForDelay(withShare(0.052))], [0, 11]);
  }
});

Deno.test("startingPoles() puts a pair with 1% damping in the middle of each equal share of the points", () => {
  const frequencies = Float64Array.of(0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 1);
  assertClose(partsOf(startingPoles(frequencies, 6)), [-0.00002, 0.002, -0.0002, 0.02, -0.002, 0.2]);
});

Deno.test("startingPoles() gives an odd order a stable real pole at the middle point", () => {
  assertClose(partsOf(startingPoles(Float64Array.of(0.01, 0.1, 1), 3)), [-0.1, 0, -0.001, 0.1]);
});

/** Where two pairs go, as numbers of points out of 35. Each keeps the next one more than two points away. */
function peaksOf(errorsByPoint) {
  const errors = Float64Array.from({ length: 35 }, (_, point) => errorsByPoint[point] ?? 0);
  return pairsAtPeaks(Float64Array.from(steps(0, 1, 35)), errors, 2).map(({ im }) => im);
}

Deno.test("pairsAtPeaks() passes over the flanks of the highest peak on both sides", () => {
  assertEquals(peaksOf({ 18: 8, 20: 9, 22: 8, 23: 5 }), [20, 23]);
  assertEquals(peaksOf({ 17: 5, 18: 8, 20: 9, 22: 8 }), [20, 17]);
  assertEquals(peaksOf({ 1: 9, 2: 8, 30: 5 }), [1, 30]);
});

Deno.test("pairsAtPeaks() puts no pair at DC", () => {
  assertEquals(peaksOf({ 0: 9, 7: 2, 15: 3 }), [15, 7]);
});

Deno.test("pairsAtPeaks() keeps each pair off DC even if the points run out", () => {
  const pairs = pairsAtPeaks(Float64Array.of(0, 0.5, 1), Float64Array.of(3, 1, 2), 3);
  assertEquals(pairs.map(({ im }) => im), [1, 0.5, 0.5]);
});

Deno.test("tamePole() moves a real pole off the origin on a sweep that has DC", () => {
  assertClose([tamePole({ re: 0, im: 0 }, Float64Array.of(0, 0.4, 1)).re], [-0.4e-10]);
});

Deno.test("tamePole() leaves a sharp pair between DC and the next point, since that is inside the band", () => {
  assertEquals(tamePole({ re: -1e-3, im: 0.1 }, Float64Array.of(0, 0.4, 1)), { re: -1e-3, im: 0.1 });
});

const TAMED = {
  "leaves a sharp pair inside the band": [[-1e-6, 0.7], [-1e-6, 0.7]],
  "mirrors an unstable pair": [[0.02, 0.7], [-0.02, 0.7]],
  "moves a pair off the axis": [[0, 0.7], [-0.7e-10, 0.7]],
  "moves a real pole off the origin": [[0, 0], [-0.4e-10, 0]],
  "damps a pair above the band by twice its distance": [[-0.01, 1.3], [-0.6, 1.3]],
  "damps a pair just below the band by twice its distance": [[-0.01, 0.35], [-0.1, 0.35]],
  "damps a pair near DC by twice its frequency": [[-0.01, 0.03], [-0.06, 0.03]],
  "draws a far pole in to a thousand times the band": [[-4.8e6, 1.4e6], [-960, 280]],
};

for (const [behaviour, [[re, im], expected]] of Object.entries(TAMED)) {
  Deno.test(`tamePole() ${behaviour}`, () => {
    const tamed = tamePole({ re, im }, Float64Array.of(0.4, 0.6, 1));
    assertClose([tamed.re], [expected[0]]);
    assertClose([tamed.im], [expected[1]]);
  });
}

const WRONG_POLES = [{ re: -0.8, im: 0 }, { re: -0.1, im: 0.3 }];
const UNEVEN_WEIGHTS = steps(1, 0.25, 12);

Deno.test("relocate() finds the poles of exact data in one step", () => {
  const moved = relocate(WRONG_POLES, samplesFrom(sweepOf(12), EXACT, UNEVEN_WEIGHTS));
  assertClose(partsOf(rising(moved)), partsOf([REAL_POLE, PAIR]), 1e-9);
});

Deno.test("relocate() finds poles of which each response has only one", () => {
  const samples = samplesFrom(sweepOf(12), [resonance(0.5, PAIR), resonance(0.2, REAL_POLE)]);
  assertClose(partsOf(rising(relocate(WRONG_POLES, samples))), partsOf([REAL_POLE, PAIR]), 1e-9);
});

Deno.test("relocate() leaves the poles where they are for a response that is zero", () => {
  const moved = relocate(WRONG_POLES, samplesFrom(sweepOf(12), [() => [0, 0]]));
  assertClose(partsOf(rising(moved)), partsOf(WRONG_POLES));
});

/** No three poles can follow these. */
const INEXACT = [sumOf(EXACT[0], turning(0.1, 5)), sumOf(EXACT[1], turning(0.05, 7))];
const relocated = (samples) => partsOf(rising(relocate(WRONG_POLES, samples)));

Deno.test("relocate() counts a point of weight 2 as four points", () => {
  const sweep = sweepOf(12);
  const weighted = samplesFrom(sweep, INEXACT, sweep.map((_, point) => point === 4 ? 2 : 1));
  const repeated = samplesFrom([...sweep, sweep[4], sweep[4], sweep[4]], INEXACT);
  assertClose(relocated(weighted), relocated(repeated), 1e-9);
});

Deno.test("relocate() gives the same poles whatever the order of the points and of the old poles", () => {
  const reversed = relocate(WRONG_POLES.toReversed(), samplesFrom(sweepOf(12).toReversed(), INEXACT));
  assertClose(partsOf(rising(reversed)), relocated(samplesFrom(sweepOf(12), INEXACT)), 1e-9);
});

Deno.test("relocate() gives the same poles whatever the size and the order of the responses", () => {
  const expected = relocated(samplesFrom(sweepOf(12), INEXACT));
  for (const factor of [1e-20, 1e20]) {
    const scaled = INEXACT.toReversed().map((valueAt) => (at) => times(valueAt(at), [factor, 0]));
    assertClose(relocated(samplesFrom(sweepOf(12), scaled)), expected, 1e-9);
  }
});

Deno.test("fitResidues() gives the residues and the constant of each response", () => {
  const chosen = samplesFrom(sweepOf(12), EXACT, UNEVEN_WEIGHTS);

  const { coefficients } = fitResidues([PAIR, REAL_POLE], chosen, samplesFrom(sweepOf(5), EXACT));

  assertClose(coefficients[0], [0.02, -0.01, 0.1, 0.2]);
  assertClose(coefficients[1], [-0.01, 0.03, -0.05, -0.1]);
});

/** The fit to exact data, judged against data that has these additions on 20 points. */
function fitBeside(additions) {
  const disturbed = EXACT.map((valueAt, index) => sumOf(valueAt, additions[index]));
  return fitResidues([PAIR, REAL_POLE], samplesFrom(sweepOf(12), EXACT), samplesFrom(sweepOf(20), disturbed));
}

Deno.test("fitResidues() sums the squared errors of the responses at each point", () => {
  const { pointErrors } = fitBeside([(at) => polar(0.3 * at, 40), (at) => polar(0.4 * at, 200)]);
  assertClose(pointErrors, sweepOf(20).map((at) => (0.5 * at) ** 2));
});

Deno.test("fitResidues() gives the RMS error of all points and responses", () => {
  assertAlmostEquals(fitBeside([turning(0.01, 3), turning(0.07, 4)]).error, 0.05);
});

Deno.test("fitResidues() asks for a pole for each half turn of an echo", () => {
  assertAlmostEquals(fitBeside([turning(0.01, 7), turning(0.03, 7)]).echoOrder, 7);
});

Deno.test("fitResidues() sees no echo in an error that turns anticlockwise", () => {
  assertEquals(fitBeside([turning(0.01, -7), turning(0.03, -7)]).echoOrder, 0);
});

Deno.test("fitResidues() sees an echo only if it is most of the error", () => {
  // The second error turns the other way at each point. With the share x of the first, 0.95·(1 − x²)/(1 + x²) is left.
  const withShare = (share) => fitBeside([turning(0.01, 7), turning(0.01 * share, 27)]).echoOrder;
  assertAlmostEquals(withShare(0.35), 7);
  assertEquals(withShare(0.42), 0);
});
