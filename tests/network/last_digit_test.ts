// How the digits of a source are found from its values, and how a conversion is tried against them.
import { convert, createNetwork } from "../../lib/core.ts";
import { doubtTest } from "../../lib/network/conditioning.ts";
import { roundingOf } from "../../lib/network/rounding.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, listen, steps } from "../support/networks.ts";
import { minus, polar, times } from "../support/phasors.ts";

/** The value that two numbers of a file stand for. */
const READERS = {
  RI: (re, im) => [re, im],
  MA: polar,
  DB: (decibels, degrees) => polar(10 ** (decibels / 20), degrees),
};

/** A network of these [re, im] entries, by point and then by row. */
function networkOf(entries, ports = 1, fields = {}) {
  const frequencies = steps(1e9, 1e9, entries.length / ports ** 2);
  return createNetwork({ parameter: "S", frequencies, values: entries.flat(), ...fields });
}

/** The two errors of a value, each as [re, im]. */
function errorsOf(network, [re, im], entry = 0) {
  return roundingOf(network)({ re, im }, entry).map((error) => [error.re, error.im]);
}

/** In each, the first numbers have five places after the point, and the second numbers have two. */
const WRITTEN = {
  RI: [[0.12345, -3.21], [-0.65432, 1.87]],
  MA: [[0.12345, -32.17], [0.65432, 18.73]],
  DB: [[-1.23457, -32.17], [-6.54321, 18.73]],
};

for (const [format, numbers] of Object.entries(WRITTEN)) {
  Deno.test(`the rounding of ${format} is half a unit in the last place of each of its two numbers`, () => {
    const read = READERS[format];
    const network = networkOf(numbers.map(([first, second]) => read(first, second)));
    const [first, second] = numbers[1];
    const value = read(first, second);

    const errors = errorsOf(network, value);

    assertClose(errors[0], minus(read(first + 5e-6, second), value), 1e-3);
    assertClose(errors[1], minus(read(first, second + 5e-3), value), 1e-3);
  });
}

Deno.test("with a fixed count of digits, a larger number has a larger error", () => {
  const entries = [[0.0012345, 0.0054321], [-123.45, 0.98765]];

  assertClose(errorsOf(networkOf(entries), entries[0]).flat(), [5e-8, 0, 0, 5e-8]);
  assertClose(errorsOf(networkOf(entries), entries[1]).flat(), [5e-3, 0, 0, 5e-6]);
});

Deno.test("with a fixed count of places, a small number has the same error as a large one", () => {
  const entries = [[0.0012, 0.0003], [0, 0], [-0.9876, 0.5432]];

  assertClose(errorsOf(networkOf(entries), entries[0]).flat(), [5e-5, 0, 0, 5e-5]);
});

Deno.test("the digits of very large numbers are found too", () => {
  for (const exponent of [34, 35, 40]) {
    const value = [1.2345 * 10 ** exponent, -5.4321 * 10 ** exponent];
    const error = 5e-5 * 10 ** exponent;

    assertClose(errorsOf(networkOf([value], 1, { parameter: "Z", references: 1 }), value).flat(), [error, 0, 0, error]);
  }
});

Deno.test("numbers of 4 to 11 digits count as rounded, and all others as exact", () => {
  const isRounded = (digits) => roundingOf(networkOf([[Number(Math.SQRT1_2.toFixed(digits)), 0.3]])) !== undefined;

  assertEquals([3, 4, 11, 12].map(isRounded), [false, true, true, false]);
});

Deno.test("one computed number among rounded ones makes the data exact", () => {
  assertEquals(roundingOf(networkOf([[0.1234, 0.5678], [0.4321, Math.PI / 7], [0.1111, 0.2222]])), undefined);
});

Deno.test("a column of one or two digits has no error", () => {
  assertClose(errorsOf(networkOf([[0.1234, 0.25]]), [0.1234, 0.25]).flat(), [5e-5, 0, 0, 0]);
});

Deno.test("a zero among decibels has no error, and does not hide the digits of the others", () => {
  const value = READERS.DB(-6.5432, 18.732);
  const network = networkOf([[0, 0], value]);

  assertClose(errorsOf(network, [0, 0]).flat(), [0, 0, 0, 0]);
  assertClose(errorsOf(network, value)[0], minus(READERS.DB(-6.54315, 18.732), value), 1e-3);
});

const FOUR_PLACES = [[0.1234, 0.8765], [0.2345, -0.7654], [-0.3456, 0.6543], [0.4567, 0.5432]];

Deno.test("the error of Z that was written normalized is scaled by the references of its entry", () => {
  const ohms = [30, Math.sqrt(30 * 70), Math.sqrt(30 * 70), 70];
  const entries = FOUR_PLACES.map((value, entry) => times(value, [ohms[entry], 0]));
  const network = networkOf(entries, 2, { parameter: "Z", references: [30, 70] });

  for (const [entry, value] of entries.entries()) {
    assertClose(errorsOf(network, value, entry).flat(), [5e-5 * ohms[entry], 0, 0, 5e-5 * ohms[entry]]);
  }
});

Deno.test("the error of H that was written normalized is scaled on its diagonal alone", () => {
  const scales = [3, 1, 1, 1 / 700];
  const entries = FOUR_PLACES.map((value, entry) => times(value, [scales[entry], 0]));
  const network = networkOf(entries, 2, { parameter: "H", references: [3, 700] });

  for (const [entry, value] of entries.entries()) {
    assertClose(errorsOf(network, value, entry).flat(), [5e-5 * scales[entry], 0, 0, 5e-5 * scales[entry]]);
  }
});

Deno.test("the error of Z that was written in ohms is not scaled, though its normalized values are short too", () => {
  const network = networkOf(FOUR_PLACES, 2, { parameter: "Z", references: 80 });

  assertClose(errorsOf(network, FOUR_PLACES[3], 3).flat(), [5e-5, 0, 0, 5e-5]);
});

Deno.test("the digits of a long sweep are found in any entry, and late in the sweep", () => {
  for (const entry of [0, 1, 2, 3]) {
    const hasDigits = (index) => index > 300 && index % 4 === entry;
    const entries = steps(0, 1, 400).map((index) => hasDigits(index) ? [0.123456, 0.654321] : [0.5, 0.25]);

    assertClose(errorsOf(networkOf(entries, 2), [0.5, 0.25]).flat(), [5e-7, 0, 0, 5e-7]);
  }
});

const POLAR_NUMBERS = steps(0, 1, 8).map((index) => [0.1234 + 0.1001 * index, -170.12 + 41.37 * index]);
const polarSource = networkOf(POLAR_NUMBERS.map(([size, degrees]) => polar(size, degrees)), 2);
const RESULTS = Float64Array.of(9, 9, 9, 9, 9, 9, 9, 9, 3, -4, 0, 1, -2, 0, 1.2, 1.6);

/** Tries the second point with a conversion whose last entry moves by the next of `moves` on each run. */
function tryConversion(moves, pivot = 1e-3) {
  const inputs = [];
  function run(input, output) {
    const move = moves[inputs.length];
    inputs.push([...input]);
    output.set(RESULTS.subarray(8));
    output[6] += 0.6 * move;
    output[7] -= 0.8 * move;
  }
  return { isDoubtful: doubtTest(polarSource, RESULTS, { run })(1, pivot), inputs };
}

Deno.test("a result is doubtful if any trial moves it by a tenth of its size", () => {
  // The magnitudes of the result's entries add up to 10.
  assertEquals(tryConversion([0.99, 0.99, 0.99]).isDoubtful, false);
  assertEquals(tryConversion([1.01, 0, 0]).isDoubtful, true);
  assertEquals(tryConversion([0.01, 0.01, 1.01]).isDoubtful, true);
  assertEquals(tryConversion([NaN, 0, 0]).isDoubtful, true);
});

Deno.test("a result that has lost nine digits is doubtful, however little it moves", () => {
  assertEquals(tryConversion([0, 0, 0], 0.9e-9).isDoubtful, true);
  assertEquals(tryConversion([0, 0, 0], 1.1e-9).isDoubtful, false);
});

/** For each trial, how far each magnitude and angle was moved, in halves of its last place. */
function movesOfTrials() {
  return tryConversion([0.5, 0.5, 0.5]).inputs.map((input) =>
    POLAR_NUMBERS.slice(4).flatMap(([size, degrees], entry) => {
      const [re, im] = input.slice(2 * entry);
      return [(Math.hypot(re, im) - size) / 5e-5, (Math.atan2(im, re) * 180 / Math.PI - degrees) / 5e-3];
    })
  );
}

Deno.test("a trial moves no number of the source by more than half its last place", () => {
  const largest = Math.max(...movesOfTrials().flat().map(Math.abs));

  assert(largest > 0.9 && largest < 1.001, `the largest move is ${largest}`);
});

Deno.test("the trials move every number of the source, each in its own way", () => {
  const trials = movesOfTrials();

  for (const number of steps(0, 1, 8)) {
    assert(trials.some((moves) => Math.abs(moves[number]) > 0.3), `number ${number} hardly moves`);
  }
  assertEquals(new Set(trials.flat().map((move) => move.toFixed(3))).size, 24);
});

Deno.test("convert() warns of Z only at the point where the last digit decides it", () => {
  // Z is near 100 Ω / (1 − S11). The last digit moves 1 − S11 by up to 2% at 2 GHz, and by up to 50% at 3 GHz.
  const source = networkOf([[0.1234, 0.5678], [0.9971, 0.0013], [0.9999, 0.0001]]);

  const { warnings, codes } = listen((options) => convert(source, "Z", options));

  assertEquals(codes, ["nearly-singular"]);
  assertStringIncludes(warnings[0].message, "Z barely exists at 3 GHz:");
});

Deno.test("convert() warns of Z where the last of four digits is a quarter of 1 − S11", () => {
  const source = networkOf([[0.123, 0.567], [1.002, 0]]);

  assertEquals(listen((options) => convert(source, "Z", options)).codes, ["nearly-singular"]);
});

Deno.test("a power of ten that arithmetic left a little short adds no place", () => {
  const entries = [[0.0012, 0.5432], [1e-4 * (1 - 1e-14), 0.2345], [0.9876, 0.3456]];

  assertClose(errorsOf(networkOf(entries), entries[0]).flat(), [5e-5, 0, 0, 5e-5]);
});

Deno.test("a trial moves each entry of normalized Z within the last place of its own scale", () => {
  const ohms = [7000, Math.sqrt(7000 * 30), Math.sqrt(7000 * 30), 30];
  const entries = FOUR_PLACES.map((value, entry) => times(value, [ohms[entry], 0]));
  const source = networkOf(entries, 2, { parameter: "Z", references: [7000, 30] });
  const moves = [];
  function run(input) {
    moves.push(...input.map((part, at) => (part - source.values[at]) / ohms[Math.floor(at / 2)]));
  }

  doubtTest(source, source.values, { run })(0, 1e-3);

  const largest = Math.max(...moves.map(Math.abs));
  assert(largest > 2.5e-5 && largest < 5.001e-5, `the largest move is ${largest}`);
});

Deno.test("NaN does not hide the digits of the other values", () => {
  const entries = [[0.1234, 0.5678], [NaN, NaN]];

  assertClose(errorsOf(networkOf(entries), entries[0]).flat(), [5e-5, 0, 0, 5e-5]);
});
