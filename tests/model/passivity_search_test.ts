// The steps that find where a model's gain exceeds 1.
import { eigenvalues } from "../../lib/matrix/dense/eigenvalues.ts";
import { possibleCrossings } from "../../lib/model/passivity/crossings.ts";
import { hamiltonianOf } from "../../lib/model/passivity/hamiltonian.ts";
import { findPeaks, gainAt, responseAt, sampleFrequencies } from "../../lib/model/passivity/peaks.ts";
import { reduceSquare } from "../../lib/model/passivity/reduce_square.ts";
import { findViolations } from "../../lib/model/passivity/violations.ts";
import { evaluateRational } from "../../lib/model/rational.ts";
import { assert, assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { assertSpectrum } from "../support/dense.ts";
import { assertClose, real } from "../support/networks.ts";
import { lowPass, rationalOf, resonance, TURN, unitFrequencies } from "./rationals.ts";

const TWO_PEAKS = rationalOf([0, 0, 0, 0], [resonance(2e9, 10, [0, 0.7, 0, 0]), resonance(5e9, 40, [0, 0, 1.2, 0])]);
const peaksAmong = (model, frequencies) => findPeaks(model, frequencies.map((frequency) => gainAt(model, frequency)));

Deno.test("responseAt() gives the constant at infinity", () => {
  const model = rationalOf([0.1, 0.2, 0.3, 0.4], [lowPass(1e9, [1, 1, 1, 1])]);
  assertEquals([...responseAt(model, Infinity).pairs], real(0.1, 0.2, 0.3, 0.4));
});

Deno.test("sampleFrequencies() runs from DC to a thousand times the largest pole, and then infinity", () => {
  const frequencies = sampleFrequencies(TWO_PEAKS);
  assertEquals([frequencies[0], frequencies.at(-1)], [0, Infinity]);
  assert(frequencies.at(-2) > 5e12 / 1.3 && frequencies.at(-2) < 5e12);
});

Deno.test("sampleFrequencies() steps by 0.3 of the distance to the nearest pole", () => {
  const frequencies = sampleFrequencies(TWO_PEAKS).slice(0, -1);
  for (const [index, frequency] of frequencies.slice(0, -1).entries()) {
    const distances = TWO_PEAKS.poles.map(({ re, im }) => Math.hypot(re / TURN, im / TURN - frequency));
    assertAlmostEquals((frequencies[index + 1] - frequency) / Math.min(...distances), 0.3);
  }
});

Deno.test("sampleFrequencies() gets past a pole on the axis", () => {
  const lossless = rationalOf([0], [{ pole: [0, 1e9], residues: [[1, 0]] }]);
  assert(sampleFrequencies(lossless).at(-2) > 1e11);
});

Deno.test("findPeaks() climbs to the top of each peak, from below and from above", () => {
  const peaks = peaksAmong(TWO_PEAKS, [0, 1.5e9, 1.9e9, 2.4e9, 4.8e9, 5.05e9, 5.3e9, Infinity]);

  assertClose(peaks.map(({ frequency }) => frequency), [2e9, 5e9], 1e-4);
  assertClose(peaks.map(({ gain }) => gain), [0.7, 1.2], 1e-5);
});

Deno.test("findPeaks() climbs to a peak between the first two samples", () => {
  assertClose(peaksAmong(TWO_PEAKS, [1.95e9, 2.4e9]).map(({ frequency }) => frequency), [2e9], 1e-4);
});

Deno.test("findPeaks() finds peaks at DC and at infinity", () => {
  // S11 falls from 0.8 to 0, and S22 rises from 0 to 0.9.
  const model = rationalOf([0, 0, 0, 0.9], [lowPass(1e9, [0.8, 0, 0, -0.9])]);

  const [first, last, ...others] = peaksAmong(model, [0, 1e9, 1e10, Infinity]);

  assertEquals([first.frequency, last.frequency, others], [0, Infinity, []]);
  assertClose([first.gain, last.gain], [0.8, 0.9]);
});

Deno.test("findViolations() gives only the peaks that are over 1", () => {
  const violations = findViolations(TWO_PEAKS);
  assertClose(violations.map(({ frequency }) => frequency), [5e9], 1e-5);
});

Deno.test("findViolations() does not pass a gain that rounding cannot tell from 1", () => {
  assert(findViolations(rationalOf([1 - 1e-9], [])).length > 0);
  assertEquals(findViolations(rationalOf([1 - 1e-7], [])), []);
});

Deno.test("findViolations() gives the frequency of each pole that is not stable, with no gain", () => {
  const poles = [[-1e8, 1e9], [1e7, 2e9], [0, 4e9]];
  const violations = findViolations(rationalOf([0], poles.map((pole) => ({ pole, residues: [[1, 0]] }))));

  assertClose(violations.map(({ frequency }) => frequency), [2e9, 4e9]);
  assertEquals(violations.map(({ gain }) => gain), [NaN, NaN]);
});

Deno.test("findViolations() finds the top of a peak that sampling misses on the flank of another", () => {
  // The broad S12 is higher than the narrow S21 at each sample, so that the samples have one peak, which is under 1.
  for (const centre of [3.1e9, 3.101e9, 3.102e9]) {
    const terms = [resonance(3e9, 0.6, [0, 0.9999, 0, 0]), resonance(centre, 50, [0, 0, 1.00001, 0])];

    const violations = findViolations(rationalOf([0, 0, 0, 0], terms));

    assertClose(violations.map(({ frequency }) => frequency), [centre], 1e-6);
    assertAlmostEquals(violations[0].gain, 1.00001, 1e-9);
  }
});

Deno.test("findViolations() finds a peak that stands out too briefly to be sampled, from its crossings", () => {
  // S21 is above S12 only within 0.1 MHz of its peak, and its half-width is 30 MHz.
  const terms = [resonance(3e9, 0.6, [0, 0.999999, 0, 0]), resonance(3.005e9, 50, [0, 0, 1.000001, 0])];

  const violations = findViolations(rationalOf([0, 0, 0, 0], terms));

  assertClose(violations.map(({ frequency }) => frequency), [3.005e9], 1e-6);
});

Deno.test("findViolations() does not pass a model whose crossings cannot be found surely", () => {
  const terms = [1e-20, 1, 1e20].map((corner) => lowPass(corner, [0.1]));
  assertEquals(findViolations(rationalOf([0], terms)), [{ frequency: Infinity, gain: NaN }]);
});

Deno.test("hamiltonianOf() has the eigenvalue jω, in its unit, where a low-pass has the gain 1", () => {
  // |0.6 + 1/(1 + jx)|² = (2.56 + 0.36x²)/(1 + x²), which is 1 at x² = 1.56/0.64. The unit is half of the corner.
  const hamiltonian = hamiltonianOf(rationalOf([0.6], [lowPass(2e9, [1])]), TURN * 1e9);
  const vector = Float64Array.of(0.3, -0.7);

  assertClose(hamiltonian.times(hamiltonian.times(vector)), vector.map((value) => -4 * 1.56 / 0.64 * value));
});

/** The matrix [[A, 0], [0, −Aᵀ]], which is Hamiltonian and has the eigenvalues of A and of −A. */
function withAdjoint(rows) {
  const half = rows.length;
  function times(vector) {
    const result = new Float64Array(2 * half);
    for (const [row, entries] of rows.entries()) {
      for (const [col, entry] of entries.entries()) {
        result[row] += entry * vector[col];
        result[half + col] -= entry * vector[half + row];
      }
    }
    return result;
  }
  return { size: 2 * half, times };
}

Deno.test("reduceSquare() has the square of each pair of eigenvalues once", () => {
  // The eigenvalues are 1 ± 2j, 3 and 0.5.
  const rows = [[1, 2, 5, -1], [-2, 1, 0.3, 2], [0, 0, 3, 4], [0, 0, 0, 0.5]];
  assertSpectrum(eigenvalues(reduceSquare(withAdjoint(rows))), [[-3, 4], [-3, -4], [9, 0], [0.25, 0]], 1e-10);
});

Deno.test("reduceSquare() keeps each copy of a repeated eigenvalue", () => {
  const rows = [[2, 0, 0, 0], [0, 3, 0, 0], [0, 0, 2, 0], [0, 0, 0, 2]];
  assertSpectrum(eigenvalues(reduceSquare(withAdjoint(rows))), [[4, 0], [4, 0], [4, 0], [9, 0]], 1e-10);
});

function assertHasCrossings(model, expected, tolerance) {
  const crossings = possibleCrossings(model);
  for (const frequency of expected) {
    const isFound = crossings.some((crossing) => Math.abs(crossing / frequency - 1) < tolerance);
    assert(isFound, `${frequency} Hz is not among ${crossings}`);
  }
}

Deno.test("possibleCrossings() has none for a model with no poles", () => {
  assertEquals(possibleCrossings(rationalOf([0.5], [])), []);
});

Deno.test("possibleCrossings() solves one problem of half the size for an ordinary model", () => {
  assertEquals(possibleCrossings(TWO_PEAKS).length, 2 * 4);
});

for (const [lowest, highest] of [[1e3, 1e11], [1e-3, 1e11]]) {
  Deno.test(`possibleCrossings() takes in the constant and a real pole, from ${lowest} Hz to ${highest} Hz`, () => {
    const model = rationalOf([0, 0, 0.6, 0], [
      resonance(highest, 8, [0, 1.3, 0, 0]),
      resonance(lowest, 3, [0, 0, 0.65, 0]),
      lowPass(2 * lowest, [0, 0.5, 0, 0]),
    ]);
    // |0.6 + 0.65/(1 + jx)|² = (1.5625 + 0.36x²)/(1 + x²), which is 1 at x² = 0.5625/0.64.
    assertHasCrossings(model, unitFrequencies(lowest, 3, Math.sqrt(1 + 0.5625 / 0.64)), 1e-7);
  });
}

Deno.test("possibleCrossings() finds the edges of a resonance with a Q of ten thousand million", () => {
  const model = rationalOf([0, 0, 0, 0], [resonance(1e6, 1e10, [0, 2, 0, 0]), resonance(1e9, 2, [0, 0, 0.5, 0])]);
  assertHasCrossings(model, unitFrequencies(1e6, 1e10, 2), 1e-12);
});

Deno.test("possibleCrossings() finds where the two singular values of a full complex matrix are 1", () => {
  const model = rationalOf([0.1, -0.3, 0.2, 0.25], [
    lowPass(4e8, [0.2, 0.1, -0.3, 0.1]),
    { pole: [-1e8, 2e9], residues: [[2e8, 3e7], [-4e7, 5e7], [6e7, -2e7], [1e7, 1.8e8]] },
  ]);
  // det(1 − SᴴS) = 1 − ‖S‖² + |det S|².
  const isCrossing = (frequency) => {
    const entries = evaluateRational(model, [frequency]);
    const [re11, im11, re12, im12, re21, im21, re22, im22] = entries;
    const determinant = [
      re11 * re22 - im11 * im22 - re12 * re21 + im12 * im21,
      re11 * im22 + im11 * re22 - re12 * im21 - im12 * re21,
    ];
    return Math.abs(1 - Math.hypot(...entries) ** 2 + Math.hypot(...determinant) ** 2) < 1e-9;
  };

  assertEquals(possibleCrossings(model).filter(isCrossing).length, 4);
});

Deno.test("possibleCrossings() finds the low crossing of one entry whose poles span 12 decades", () => {
  // The resonance adds under 10⁻¹² to the low-pass, which is 1.25/(1 + 0.75j) at 0.075 Hz.
  const model = rationalOf([0], [resonance(1e11, 8, [0.5]), lowPass(0.1, [1.25])]);
  assertHasCrossings(model, [0.075], 1e-9);
});

Deno.test("possibleCrossings() gives no negative frequency", () => {
  assert(possibleCrossings(TWO_PEAKS).every((frequency) => frequency >= 0));
});

Deno.test("possibleCrossings() gives no answer if rounding hides the frequencies between two far poles", () => {
  assertEquals(possibleCrossings(rationalOf([0], [lowPass(1e-15, [0.1]), lowPass(1e15, [0.1])])), undefined);
});

Deno.test("possibleCrossings() gives no answer if rounding hides the width of one resonance", () => {
  assertEquals(possibleCrossings(rationalOf([0], [lowPass(1e9, [0.1]), resonance(2e9, 1e24, [0.1])])), undefined);
});
