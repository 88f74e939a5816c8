import { enforcePassivity } from "../../lib/model/passivity/enforce.ts";
import { possibleCrossings } from "../../lib/model/passivity/crossings.ts";
import { findViolations } from "../../lib/model/passivity/violations.ts";
import { evaluateRational } from "../../lib/model/rational.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { logarithmic } from "../support/circuits.ts";
import { steps } from "../support/networks.ts";
import { seeded } from "../support/random.ts";
import { lowPass, rationalOf, resonance, TURN, unitFrequencies } from "./rationals.ts";

const BAND = steps(0, 25e6, 401);
const OPTIONS = { fitError: 1e-4 };

function randomModel(seed, ports, size, { symmetric = false } = {}) {
  const random = seeded(seed);
  function matrix(scale) {
    const values = Array.from({ length: ports * ports }, () => scale * size * (2 * random() - 1));
    const mirror = (entry) => entry % ports * ports + Math.floor(entry / ports);
    return symmetric ? values.map((_, entry) => values[Math.min(entry, mirror(entry))]) : values;
  }
  const pairs = steps(1e9, 1.7e9, 7).map((centre) => {
    const damping = centre * (0.01 + 0.1 * random());
    const imaginary = matrix(damping);
    return { pole: [-damping, centre], residues: matrix(damping).map((re, entry) => [re, imaginary[entry]]) };
  });
  const real = { pole: [-3e8, 0], residues: matrix(3e8).map((re) => [re, 0]) };
  return rationalOf(matrix(0.5), [real, ...pairs]);
}

/** Whether level² − SᴴS is positive definite, by Cholesky's method on the real form of S. */
function isGainUnder(level, pairs, ports) {
  const columns = steps(0, 1, ports).flatMap((col) => {
    const re = steps(0, 1, ports).map((row) => pairs[2 * (row * ports + col)]);
    const im = steps(0, 1, ports).map((row) => pairs[2 * (row * ports + col) + 1]);
    return [[...re, ...im], [...im.map((value) => -value), ...re]];
  });
  const product = (left, right) => left.reduce((sum, value, index) => sum + value * right[index], 0);
  const factor: number[][] = [];
  for (const [index, column] of columns.entries()) {
    const row: number[] = [];
    for (let col = 0; col < index; col++) {
      row.push((-product(column, columns[col]) - product(row, factor[col])) / factor[col][col]);
    }
    const pivot = level ** 2 - product(column, column) - product(row, row);
    if (!(pivot > 0)) return false;
    factor.push([...row, Math.sqrt(pivot)]);
  }
  return true;
}

/** A dense sweep over 18 decades and across each pole, which uses nothing of the code under test. */
function sweepStaysUnder(level, model) {
  const acrossPoles = model.poles.flatMap(({ re, im }) => steps(-5, 0.02, 501).map((step) => (im + step * re) / TURN));
  const frequencies = [0, ...logarithmic(1, 1e18, 4000), ...acrossPoles];
  return frequencies.every((frequency) => isGainUnder(level, evaluateRational(model, [frequency]), model.ports));
}

function rmsDistance(left, right) {
  const others = evaluateRational(right, BAND);
  const squares = evaluateRational(left, BAND).reduce((sum, value, index) => sum + (value - others[index]) ** 2, 0);
  return Math.sqrt(squares / (others.length / 2));
}

function assertCrossesAt(model, expected, tolerance = 1e-9) {
  const crossings = possibleCrossings(model);
  for (const frequency of expected) {
    const miss = Math.min(...crossings.map((crossing) => Math.abs(crossing / frequency - 1)));
    assert(miss < tolerance, `The crossing at ${frequency} Hz was missed by ${miss}`);
  }
}

function enforced(model, options = {}) {
  assert(!sweepStaysUnder(1, model), "The model should start active");
  const { rational, passive } = enforcePassivity(model, BAND, { ...OPTIONS, ...options });
  assert(passive);
  assert(sweepStaysUnder(1, rational));
  return rational;
}

Deno.test("possibleCrossings() finds both edges of a narrow violation", () => {
  assertCrossesAt(rationalOf([0], [resonance(3e9, 1e4, [1.001])]), unitFrequencies(3e9, 1e4, 1.001), 1e-11);
});

Deno.test("possibleCrossings() finds the gain of a one-way amplifier, which the half-size matrix misses", () => {
  // The half-size matrix finds where an eigenvalue of S(−s)·S(s) is 1. With S21 alone, that product is zero.
  const amplifier = rationalOf([0, 0, 0, 0], [resonance(2e9, 5, [0, 0, 1.5, 0])]);
  assertCrossesAt(amplifier, unitFrequencies(2e9, 5, 1.5));
  assertAlmostEquals(findViolations(amplifier)[0].gain, 1.5, 1e-6);
});

Deno.test("possibleCrossings() finds repeated crossings of identical ports", () => {
  const triplets = rationalOf(new Array(9).fill(0), [resonance(2e9, 5, [1.2, 0, 0, 0, 1.2, 0, 0, 0, 1.2])]);
  assertCrossesAt(triplets, unitFrequencies(2e9, 5, 1.2));
});

for (const decades of [4, 8, 14]) {
  Deno.test(`possibleCrossings() finds both ends of a model whose poles span ${decades} decades`, () => {
    const lowest = 1e13 / 10 ** decades;
    const model = rationalOf([0, 0, 0, 0], [
      resonance(lowest, 30, [0, 1.01, 0, 0]),
      resonance(1e13, 8, [0, 0, 1.3, 0]),
    ]);
    assertCrossesAt(model, [...unitFrequencies(lowest, 30, 1.01), ...unitFrequencies(1e13, 8, 1.3)], 1e-7);
  });
}

Deno.test("possibleCrossings() has a frequency wherever a sweep of a non-reciprocal model passes 1", () => {
  const model = randomModel(5, 3, 0.45);
  const sweep = steps(0, 2e6, 8000);
  const isUnder = sweep.map((frequency) => isGainUnder(1, evaluateRational(model, [frequency]), 3));
  const edges = sweep.filter((_, index) => index > 0 && isUnder[index] !== isUnder[index - 1]);
  const crossings = possibleCrossings(model);
  assert(edges.length >= 6);
  for (const edge of edges) assert(crossings.some((crossing) => crossing > edge - 2e6 && crossing < edge));
});

Deno.test("findViolations() tells a peak a millionth over 1 from one a millionth under", () => {
  const withPeak = (peak) => rationalOf([0.3], [resonance(3e9, 1e5, [peak - 0.3])]);
  assertEquals(findViolations(withPeak(1 - 1e-6)), []);
  assertAlmostEquals(findViolations(withPeak(1 + 1e-6))[0].frequency, 3e9, 100);
});

Deno.test("findViolations() does not pass a model whose D has a singular value of 1", () => {
  const highPass = rationalOf([1], [{ pole: [-1e9, 0], residues: [[-1e9, 0]] }]);
  assertEquals(findViolations(highPass).at(-1).frequency, Infinity);
});

Deno.test("findViolations() passes a model whose D is just under 1", () => {
  const size = 1 - 1e-7;
  assertEquals(findViolations(rationalOf([size], [{ pole: [-1e9, 0], residues: [[-size * 1e9, 0]] }])), []);
});

Deno.test("findViolations() does not pass an unstable model of low gain", () => {
  assertEquals(findViolations(rationalOf([0], [{ pole: [1e9, 0], residues: [[1e8, 0]] }])).length, 1);
});

Deno.test("findViolations() does not pass a model that holds NaN", () => {
  assert(findViolations(rationalOf([0], [resonance(1e9, 5, [NaN])])).length > 0);
});

Deno.test("enforcePassivity() leaves a passive model as it is", () => {
  const model = randomModel(1, 3, 0.15);
  assert(sweepStaysUnder(1, model));
  assertEquals(enforcePassivity(model, BAND, OPTIONS), { rational: model, passive: true });
});

Deno.test("enforcePassivity() clips only the singular value that is over 1", () => {
  // The nearest passive matrix has the same singular vectors (Eckart and Young).
  const { constant } = enforced(rationalOf([0, 0.5, 1.2, 0], []));
  [0, 0.5, 1, 0].forEach((expected, entry) => assertAlmostEquals(constant[entry], expected, 2e-5));
});

Deno.test("enforcePassivity() removes a violation that lies between two points of the data", () => {
  const model = rationalOf([0.1, 0.2, -0.3, 0.1], [resonance(3.01e9, 1e5, [0.3, 0.2, 1.5, -0.4])]);
  assert(rmsDistance(model, enforced(model)) < 1e-4);
});

Deno.test("enforcePassivity() removes a violation far beyond the band at little cost in it", () => {
  const model = rationalOf([0.1, 0.2, -0.3, 0.1], [
    resonance(4e9, 3, [0.2, 0.4, 0.5, -0.1]),
    resonance(5e12, 20, [0.3, 3, -1, 0.2]),
  ]);
  assert(rmsDistance(model, enforced(model)) < 1e-4);
});

for (const ports of [1, 2, 5]) {
  Deno.test(`enforcePassivity() changes a ${ports}-port less than scaling it down would`, () => {
    const model = randomModel(ports, ports, 1.1 / Math.sqrt(ports));
    const gain = Math.max(...findViolations(model).map((peak) => peak.gain));
    const scaled = enforced(model, { mostRounds: 0 });
    assertAlmostEquals(scaled.constant[0] * gain, model.constant[0], 1e-4);
    // Passive models form a convex set. At its nearest point, the angle between the model and any member is obtuse.
    const nearest = enforced(model);
    assert(Math.hypot(rmsDistance(model, nearest), rmsDistance(nearest, scaled)) < rmsDistance(model, scaled));
    assert(rmsDistance(nearest, scaled) > 0.05);
  });
}

Deno.test("enforcePassivity() adds poles where its own cannot lower a peak below the band", () => {
  // In the band this is nearly 0.1 GHz/s, which a passive model can follow. At zero it is 100.
  const model = rationalOf([0.1], [{ pole: [-1e6, 0], residues: [[1e8, 0]] }]);
  const band = steps(1e9, 25e6, 100);
  function largestChange(mayAddPoles) {
    const { rational } = enforcePassivity(model, band, { ...OPTIONS, mayAddPoles });
    assert(sweepStaysUnder(1, rational));
    const changed = evaluateRational(rational, band);
    return Math.max(...evaluateRational(model, band).map((value, index) => Math.abs(value - changed[index])));
  }
  assert(largestChange(true) < 0.1 * largestChange(false));
});

Deno.test("possibleCrossings() gives no answer for a model that is too large to test", () => {
  const peaks = new Array(40 * 40).fill(0.0001);
  const large = rationalOf(peaks, steps(1e9, 1e8, 38).map((centre) => resonance(centre, 2, peaks)));
  assertEquals(possibleCrossings(large), undefined);
});

Deno.test("enforcePassivity() keeps a reciprocal model reciprocal", () => {
  const pairs = evaluateRational(enforced(randomModel(7, 3, 0.6, { symmetric: true })), [2.5e9]);
  for (const [entry, mirror] of [[1, 3], [2, 6], [5, 7]]) {
    assertEquals(pairs.slice(2 * entry, 2 * entry + 2), pairs.slice(2 * mirror, 2 * mirror + 2));
  }
});

Deno.test("enforcePassivity() gives a passive model even when its rounds run out", () => {
  enforced(randomModel(9, 3, 0.8), { mostRounds: 1 });
});

Deno.test("enforcePassivity() cuts a peak that only the exact test finds, and leaves the other entries", () => {
  // The broad S12 hides the narrow S21 from the samples. The peak of S33 is in plain sight.
  const only = (entry, peak) => new Array(9).fill(0).with(entry, peak);
  const model = rationalOf(only(0, 0), [
    resonance(3e9, 0.6, only(1, 0.9999)),
    resonance(3.1e9, 50, only(3, 1.0001)),
    resonance(8e9, 20, only(8, 1.001)),
  ]);

  const { rational, passive } = enforcePassivity(model, steps(0, 2.5e8, 41), { fitError: 1e-6 });

  assert(passive);
  assertAlmostEquals(evaluateRational(rational, [3e9])[2], 0.9999, 2e-6);
});

Deno.test("possibleCrossings() gives no answer if a pole lies too far from both ends of the model", () => {
  const terms = [1e-3, 1e9, 1e21].map((corner) => lowPass(corner, [0.1]));
  assertEquals(possibleCrossings(rationalOf([0], terms)), undefined);
});
