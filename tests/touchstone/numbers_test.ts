import * as fc from "fast-check";
import { parseNetwork } from "../../lib/core.ts";
import { exactDecimal as nearestDouble } from "../../lib/touchstone/numbers/exact_decimal.ts";
import { NumberList } from "../../lib/touchstone/numbers/number_list.ts";
import { scanNumbers } from "../../lib/touchstone/numbers/scan_numbers.ts";
import { assertEquals } from "../support/assert.ts";
import { seeded } from "../support/random.ts";
import { assertRefused, read, readValid } from "./reading.ts";

/** Holds the reader to `Number()`, bit for bit, on each spelling that is finite. */
function assertReadExactly(spellings) {
  const tokens = spellings.filter((token) => Number.isFinite(Number(token)));
  const lines = tokens.map((token, index) => `${index + 1} ${token} 0`);
  // The first line of data takes the slow path, so the tokens come after it.
  const values = parseNetwork(`# Hz RI\n0 0 0\n${lines.join("\n")}`).values.subarray(2);

  const misread = tokens.filter((token, index) => !Object.is(values[2 * index], Number(token)));
  assertEquals(misread, []);
}

function anyDigits(most) {
  return fc.stringMatching(new RegExp(`^[0-9]{0,${most}}$`), { size: "max" });
}

/** `integer` × 2^power, exactly, as `digits` × 10^exponent. */
function exactDecimal(integer, power) {
  if (power < 0) return { digits: integer * 5n ** BigInt(-power), exponent: power };
  return { digits: integer * 2n ** BigInt(power), exponent: 0 };
}

Deno.test("parseNetwork() reads any decimal of up to 40 digits as Number() does", async () => {
  const anyExponent = fc.oneof(
    fc.constant(""),
    fc.integer({ min: -30, max: 30 }).map((power) => `e${power}`),
    fc.integer({ min: -360, max: 310 }).map((power) => power < 0 ? `E${power}` : `E+${power}`),
  );
  const anyParts = fc.tuple(
    fc.constantFrom("", "-", "+"),
    fc.oneof(anyDigits(2), anyDigits(35)),
    fc.oneof(anyDigits(17), anyDigits(40)),
    anyExponent,
  );
  const anyDecimal = anyParts.map(([sign, whole, fraction, exponent]) => {
    const mantissa = whole || fraction ? `${whole}.${fraction}` : "0.";
    return sign + mantissa + exponent;
  });

  assertReadExactly(await fc.sample(anyDecimal, { seed: 4, numRuns: 40_000 }));
});

Deno.test("parseNetwork() reads doubles of every size from 17 and from 30 digits", async () => {
  const random = seeded(5);
  const extreme = await fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 5, numRuns: 20_000 });
  const ordinary = Array.from({ length: 40_000 }, () => (random() - 0.5) * 10 ** Math.floor(30 * random() - 20));
  const subnormal = Array.from({ length: 2000 }, () => random() * 2 ** -1022);
  const doubles = [...extreme, ...ordinary, ...subnormal];

  assertReadExactly(doubles.flatMap((value) => [String(value), value.toExponential(16), value.toExponential(29)]));
});

Deno.test("parseNetwork() reads zeros and the edges of the range of doubles as Number() does", () => {
  assertReadExactly(["-0", "0e999", "1e-999", "000.000"]);
  assertReadExactly(["1e-4294967297", `1e-${"9".repeat(30)}`, "-1E-300"]);
  assertReadExactly(["4.9e-324", "2.4703282292062327e-324", "2.4703282292062328e-324"]);
  assertReadExactly(["1.7976931348623157e308", "9007199254740993", "1e23"]);
});

Deno.test("parseNetwork() rounds halfway cases and their neighbours as Number() does", () => {
  const random = seeded(6);
  const tokens = [];
  for (let trial = 0; trial < 6000; trial++) {
    // An odd integer of 54 bits, times any power of two, lies midway between two doubles.
    const odd = 2n * BigInt(Math.floor(2 ** 52 * (1 + random()))) + 1n;
    const powerRange = trial % 2 === 0 ? 24 : 400;
    const { digits, exponent } = exactDecimal(odd, Math.floor(powerRange * (random() - 0.5)));
    const halfway = `${digits}e${exponent}`;
    const justAbove = `${digits}1e${exponent - 1}`;
    const justBelow = `${digits * 10n - 1n}e${exponent - 1}`;
    const asFraction = `0.${digits}e${exponent + String(digits).length}`;
    tokens.push(halfway, justAbove, justBelow, asFraction);
  }

  assertReadExactly(tokens);
});

Deno.test("parseNetwork() gives the same frequency in every unit", () => {
  for (const [unit, number] of Object.entries({ Hz: "1100000000", kHz: "1100000", MHz: "1.1e3", GHz: "1.1" })) {
    assertEquals(readValid(`# ${unit}\n${number} 0 0`).frequencies[0], 1.1e9);
  }
});

Deno.test("parseNetwork() adds no rounding when it turns GHz into Hz", () => {
  const { frequencies } = readValid("# GHz\n0.067 0 0\n4.1 0 0\n8.2 0 0\n16.9 0 0");

  assertEquals([...frequencies], [67e6, 4.1e9, 8.2e9, 16.9e9]);
});

Deno.test("parseNetwork() adds no rounding to a frequency on a shared line, or on one that needs repair", () => {
  for (const data of ["1 0 0 4.1 0 0 8.2 0 0", "1,0,0\n4.1,0,0\n0.82D1,0,0"]) {
    assertEquals([...read(`# GHz\n${data}`, { ports: 1 }).result.frequencies], [1e9, 4.1e9, 8.2e9]);
  }
});

Deno.test("parseNetwork() takes every plain spelling on a line that needs repair", () => {
  const { result } = read("# GHz RI\n1.5E-3,.5,7.");

  assertEquals([...result.frequencies, ...result.values], [1.5e6, 0.5, 7]);
});

Deno.test("parseNetwork() reads a small d as an exponent, and warns", () => {
  const { result, codes } = read("# RI\n1 2.5d-1 0");

  assertEquals([result.values[0], codes], [0.25, ["fortran-exponent"]]);
});

Deno.test("parseNetwork() refuses a value whose exponent is huge", () => {
  for (const exponent of ["4294967297", "9".repeat(30)]) {
    assertRefused(`# RI\n1 0 0\n2 1e${exponent} 0`, "is not a finite number");
  }
});

Deno.test("parseNetwork() reads a magnitude of 0 as an exact zero, even with nan for its angle", () => {
  assertEquals([...read("# MA\n1 0 nan").result.values], [0, 0]);
});

Deno.test("parseNetwork() scales a frequency whose exponent has a capital E", () => {
  assertEquals([...readValid("# GHz\n1.1E-3 0 0\n2.5E+1 0 0").frequencies], [1.1e6, 25e9]);
});

Deno.test("parseNetwork() refuses an exponent that has a colon in place of a digit", () => {
  assertRefused("# RI\n1 0 0\n2 0 0\n3 1e: 0", "1e:");
});

Deno.test("parseNetwork() reads −inf dB as an exact zero", () => {
  for (const spelling of ["-inf", "-Infinity", "-1.#INF", "-1.#INF00e+000"]) {
    assertEquals([...read(`# DB\n1 ${spelling} nan\n2 ${spelling} 0`).result.values], [0, 0, 0, 0]);
  }
});

Deno.test("parseNetwork() reads −inf dB as zero in each entry of a two-port", () => {
  assertEquals([...read("# DB\n1 -inf 10 -inf 20 -inf 30 -inf 40").result.values], Array(8).fill(0));
});

Deno.test("parseNetwork() keeps nan as NaN", () => {
  for (const pair of ["NaN -nan(ind)", "qnan sNaN", "1.#QNAN0 1.#SNAN", "-1.#IND -1.#IND00e+000"]) {
    assertEquals([...read(`# RI\n1 ${pair}`).result.values], [NaN, NaN]);
  }
});

Deno.test("parseNetwork() asks for decimalMark if a file separates thousands", () => {
  assertRefused("# RI\n1.200,5;0,5;0", "decimalMark");
});

Deno.test('parseNetwork() takes points as thousands separators with decimalMark ","', () => {
  const { result } = read("# Hz RI\n1.200,5;0,5;0\n2.000;1;0", { decimalMark: "," });

  assertEquals([...result.frequencies], [1200.5, 2000]);
});

Deno.test('parseNetwork() takes commas as thousands separators with decimalMark "."', () => {
  assertEquals([...read("# Hz RI\n1,000,000 0.5 0", { decimalMark: "." }).result.frequencies], [1e6]);
});

Deno.test("parseNetwork() takes a decimal comma in the option line", () => {
  assertEquals(read("# R 37,5\n1 0,5 0").result.references, [37.5]);
});

// Where these two give up, the line is read again as text. So a fault in them could show only as a slow reader.
Deno.test("scanNumbers() reads every plain spelling up to the comment", () => {
  const text = "  12\t-0.123456789 +.5 7. 2e3 -4.5E-12 1e+02 12345678901234567890! 9\n   ";
  const bytes = new TextEncoder().encode(text);
  const list = new NumberList();

  const end = scanNumbers(bytes, new DataView(bytes.buffer), 0, list, 20, 100, 0);

  assertEquals([...list.toArray()], [12, -0.123456789, 0.5, 7, 2000, -4.5e-12, 100, Number("12345678901234567890")]);
  assertEquals(end, text.indexOf("!"));
});

Deno.test("exactDecimal() is certain of numbers of 20 digits, small and large", () => {
  for (let exponent = -200; exponent <= 200; exponent += 7) {
    assertEquals(nearestDouble(314159265358979, 32384, 5, exponent), Number(`31415926535897932384e${exponent}`));
  }
});
