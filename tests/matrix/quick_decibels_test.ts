import { quickDecibels } from "../../lib/matrix/quick_decibels.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { seeded } from "../support/random.ts";

function assertAgrees(size) {
  const expected = 20 * Math.log10(size);
  assertAlmostEquals(quickDecibels(size), expected, 2e-15 * Math.abs(expected), `for ${size}`);
}

Deno.test("quickDecibels() agrees with Math.log10 to the last digits, at all sizes", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 100_000; trial++) assertAgrees(10 ** (50 * random() - 25));
});

Deno.test("quickDecibels() keeps the digits of a loss near 0 dB", () => {
  const random = seeded(2);
  for (let trial = 0; trial < 100_000; trial++) assertAgrees(1 + (random() - 0.5) * 10 ** (-14 * random()));
});

Deno.test("quickDecibels() is exact for powers of ten, zero, infinity and NaN", () => {
  const sizes = [1, 100, 0.1, 1e-7, 0, Infinity, NaN];
  assertEquals(sizes.map((size) => quickDecibels(size)), [0, 40, -20, -140, -Infinity, Infinity, NaN]);
});
