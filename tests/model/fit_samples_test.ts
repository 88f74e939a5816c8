// What a fit makes of its data before it seeks poles.
import { largestOrderFor, requireFiniteValues } from "../../lib/model/fit/check_data.ts";
import { energyOf, principalComponents } from "../../lib/model/fit/components.ts";
import { withOuterPoints } from "../../lib/model/fit/outer_points.ts";
import { pointAt, samplesOf, thinSamples } from "../../lib/model/fit/samples.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { entryOf } from "../support/circuits.ts";
import { assertClose, randomNetwork, steps } from "../support/networks.ts";

/** All that the choice of an order needs of a network. */
const shapeOf = (ports, points) => ({ ports, frequencies: Float64Array.from(steps(1e6, 1e6, points)) });

Deno.test("requireFiniteValues() names the frequency of a value in the last entry of a three-port", () => {
  const network = randomNetwork(1, 3);
  const values = network.values.with(3 * 18 - 1, -Infinity);

  const error = assertThrows(() => requireFiniteValues({ ...network, values }), RangeError, "-Infinity at 1.2 GHz");

  assertEquals(error.code, "not-finite");
  assertMatch(error.message, /with selectBand/);
  assertMatch(inCommand(phraseOf(error)), /from a copy of the file$/);
});

Deno.test("requireFiniteValues() refuses the very first value", () => {
  const network = randomNetwork(1, 3);
  assertThrows(() => requireFiniteValues({ ...network, values: network.values.with(0, NaN) }), RangeError, "at 1 GHz");
});

Deno.test("the search may use two poles for each three points, and 600 at most", () => {
  const orders = [4, 10, 200, 1000].map((points) => largestOrderFor(shapeOf(3, points), undefined));
  assertEquals(orders, [2, 6, 133, 600]);
});

Deno.test("a repeated frequency counts once towards the order", () => {
  const frequencies = Float64Array.of(1, 2, 2, 3, 3, 4, 5, 6, 6);
  assertEquals(largestOrderFor({ ports: 1, frequencies }, undefined), 4);
});

Deno.test("a given order needs two more points than poles", () => {
  assertEquals(largestOrderFor(shapeOf(2, 9), 7), 7);
  const message = "Cannot fit a model of order 8: it needs 10 different frequencies, and has 9; ask for a lower order";
  assertEquals(assertThrows(() => largestOrderFor(shapeOf(2, 9), 8), RangeError, message).code, "too-few-points");
});

Deno.test("a longer sweep is advised only where no order would do", () => {
  const message = "Cannot fit a model: it needs 4 different frequencies, and has 3; give it a longer sweep";
  assertThrows(() => largestOrderFor(shapeOf(2, 3), undefined), RangeError, message);
  assertThrows(() => largestOrderFor(shapeOf(2, 3), 5), RangeError, "give it a longer sweep");
  assertThrows(() => largestOrderFor(shapeOf(2, 4), 3), RangeError, "ask for a lower order");
});

// Five copies of 2,400 complex numbers take 192 kB, so 2 GB hold 10,416 such columns.
// There is a column for each entry, one for each pole, and one for the constant.
Deno.test("the order is limited by the memory that the entries leave", () => {
  assertEquals(largestOrderFor(shapeOf(100, 2400), undefined), 415);
  assertEquals(largestOrderFor(shapeOf(100, 2400), 415), 415);
  assertEquals(assertThrows(() => largestOrderFor(shapeOf(100, 2400), 416), RangeError).code, "out-of-memory");
});

Deno.test("a search goes ahead with memory for a few poles, and is refused with less than a pair", () => {
  // 2 GB hold 10,004 columns of 2,499 points: 10,000 entries, three poles and the constant.
  assertEquals(largestOrderFor(shapeOf(100, 2499), undefined), 3);
  assertEquals(assertThrows(() => largestOrderFor(shapeOf(100, 2500), undefined), RangeError).code, "out-of-memory");
});

Deno.test("a fit that is too large says how much memory it would need", () => {
  // 9 + 400 + 1 columns of 8 MB.
  const message = "Cannot fit 3 ports at 100,000 points: it would need 3.28 GB, and the limit is 2 GB; keep fewer";
  const shape = { ports: 3, frequencies: new Float64Array(100_000).map((_, point) => point % 500) };
  assertThrows(() => largestOrderFor(shape, 400), RangeError, message);
});

Deno.test("samplesOf() gives each entry by rows, on frequencies that end at 1", () => {
  const network = randomNetwork(2, 3, { frequencies: [1e9, 2e9, 8e9] }, 3);

  const { frequencies, weights, responses } = samplesOf(network);

  assertEquals([...frequencies], [0.125, 0.25, 1]);
  assertEquals([...weights], [1, 1, 1]);
  assertEquals(responses.length, 9);
  assertEquals([...responses[5]], [0, 1, 2].flatMap((point) => entryOf(network, 2, 3, point)));
});

Deno.test("pointAt() gives the first point at or above a frequency, or else the last", () => {
  const frequencies = Float64Array.of(1, 2, 4, 8, 16, 32);
  const points = [0, 1, 1.5, 4, 4.1, 17, 32, 99].map((frequency) => pointAt(frequencies, frequency));
  assertEquals(points, [0, 0, 1, 2, 3, 5, 5, 5]);
});

/** Each frequency is the number of its point, and the response there is f − 2jf. */
const RAMP = {
  frequencies: Float64Array.from(steps(0, 1, 41)),
  weights: new Float64Array(41).fill(1),
  responses: [Float64Array.from(steps(0, 1, 41).flatMap((frequency) => [frequency, -2 * frequency]))],
};
const keptPoints = (poles) => [...thinSamples(RAMP, 5, poles).frequencies];

Deno.test("thinSamples() leaves a sweep that is short enough", () => {
  assert(thinSamples(RAMP, 41, []) === RAMP);
  assert(thinSamples(RAMP, 100, []) === RAMP);
});

Deno.test("thinSamples() spreads its points evenly from end to end, if no pole is sharp", () => {
  assertEquals(keptPoints([{ re: -5, im: 23 }]), [0, 10, 20, 30, 40]);
});

Deno.test("thinSamples() keeps the peak of a sharp pole, and a point beyond each flank", () => {
  assertEquals(keptPoints([{ re: -2, im: 25 }]), [0, 10, 20, 22, 25, 28, 30, 40]);
});

Deno.test("thinSamples() stays inside the sweep for sharp poles at its ends", () => {
  assertEquals(keptPoints([{ re: -1, im: 0 }, { re: -1, im: 39 }]), [0, 2, 10, 20, 30, 37, 39, 40]);
});

Deno.test("thinSamples() weights each squared error by the points that it stands for", () => {
  const { weights } = thinSamples(RAMP, 5, [{ re: -2, im: 25 }]);
  // Each kept point takes its own place, and half of the points between it and each neighbour.
  assertClose(weights.map((weight) => weight ** 2), [5.5, 10, 6, 2.5, 3, 2.5, 6, 5.5]);
});

Deno.test("thinSamples() multiplies each response by its weight", () => {
  const { frequencies, weights, responses } = thinSamples(RAMP, 5, [{ re: -2, im: 25 }]);
  const expected = [...frequencies].flatMap((frequency, point) =>
    [frequency, -2 * frequency].map((part) => {
      return part * weights[point];
    })
  );
  assertClose(responses[0], expected);
});

const BAND = {
  frequencies: Float64Array.of(0.5, 0.625, 0.75, 1),
  weights: Float64Array.of(1, 2, 2, 4),
  responses: [Float64Array.from(steps(1, 1, 8))],
};
const addedTo = (samples, poles = []) => [...withOuterPoints(samples, poles, 0.1).frequencies.slice(4)];

Deno.test("withOuterPoints() keeps the data, and asks for zero at each new point", () => {
  const { frequencies, weights, responses } = withOuterPoints(BAND, [], 0.1);

  assertEquals(frequencies.slice(0, 4), BAND.frequencies);
  assertEquals(weights.slice(0, 4), BAND.weights);
  assertEquals([...responses[0]], [...BAND.responses[0], ...addedTo(BAND).flatMap(() => [0, 0])]);
});

Deno.test("withOuterPoints() reaches from DC to near the band", () => {
  assertClose(addedTo(BAND).filter((frequency) => frequency <= 1), [0, 0.15, 0.3, 0.4]);
});

Deno.test("withOuterPoints() reaches from 2% above the band to three decades above it", () => {
  const above = addedTo(BAND).filter((frequency) => frequency > 1);
  assertAlmostEquals(above[0], 1.02);
  assertAlmostEquals(above.at(-1), 1000, 50);
});

Deno.test("withOuterPoints() does not contradict a point at DC", () => {
  const fromDc = { ...BAND, frequencies: BAND.frequencies.with(0, 0) };
  assert(addedTo(fromDc).every((frequency) => frequency > 1));
});

Deno.test("a response of 1 at all outer points weighs as much as an error of the given cost in the band", () => {
  const { weights } = withOuterPoints(BAND, [], 0.1);
  assertAlmostEquals(Math.hypot(...weights.slice(4)), 0.1 * Math.hypot(1, 2, 2, 4));
});

Deno.test("withOuterPoints() adds a point on a resonance only if neither neighbour is within its width", () => {
  const seenFromBelow = { re: -0.03, im: 0.77 };
  const seenFromAbove = { re: -0.03, im: 0.98 };
  const unseen = { re: -0.03, im: 0.79 };

  const added = addedTo(BAND, [seenFromBelow, unseen, seenFromAbove]);

  assertEquals(added.filter((frequency) => frequency >= 0.5 && frequency <= 1), [0.79]);
});

/** Responses that are orthogonal to each other, and have these lengths. */
const orthogonal = (lengths) => lengths.map((length, index) => new Float64Array(lengths.length).with(index, length));

Deno.test("principalComponents() gives the singular vectors, each times its singular value", () => {
  // These are 10·u and 0.1·v with u = (0.6, 0.8, 0) and v = (0, 0, 1), turned by an angle whose cosine is 0.28.
  const responses = [Float64Array.of(1.68, 2.24, -0.096), Float64Array.of(5.76, 7.68, 0.028)];

  const components = principalComponents(responses);

  assertEquals(components.length, 2);
  assertClose(components[0].map(Math.abs), [6, 8, 0], 1e-9);
  assertClose(components[1].map(Math.abs), [0, 0, 0.1], 1e-9);
});

Deno.test("principalComponents() does not change the responses", () => {
  const responses = orthogonal([1, 3, 2]);
  principalComponents(responses);
  assertEquals(responses, orthogonal([1, 3, 2]));
});

Deno.test("principalComponents() gives zeros for responses that are zero", () => {
  assertEquals(principalComponents(orthogonal([0, 2])).map(energyOf), [4, 0]);
});

const SIXTEEN_LENGTHS = [3, 16, 1, 9, 12, 5, 14, 7, 2, 10, 15, 4, 11, 6, 13, 8];

Deno.test("principalComponents() gives the eight strongest of many responses first", () => {
  const leading = principalComponents(orthogonal(SIXTEEN_LENGTHS)).slice(0, 8);
  assertClose(leading.map((component) => Math.hypot(...component)), steps(16, -1, 8));
});

Deno.test("principalComponents() keeps the energy of each weaker response in four different mixes", () => {
  const mixes = principalComponents(orthogonal(SIXTEEN_LENGTHS)).slice(8);

  const kept = SIXTEEN_LENGTHS.map((_, index) => Math.hypot(...mixes.map((mix) => mix[index])));

  assertClose(kept, SIXTEEN_LENGTHS.map((length) => length > 8 ? 0 : length));
  assertEquals(new Set(mixes.map(String)).size, 4);
});
