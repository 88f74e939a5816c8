import { quickDegrees } from "../../lib/matrix/quick_degrees.ts";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { seeded } from "../support/random.ts";

Deno.test("quickDegrees() agrees with Math.atan2 to the last digits, at all angles and sizes", () => {
  const random = seeded(1);
  const part = () => (random() - 0.5) * 10 ** (12 * random() - 6);
  for (let trial = 0; trial < 100_000; trial++) {
    const re = part();
    const im = part();
    const expected = Math.atan2(im, re) * 180 / Math.PI;
    assertAlmostEquals(quickDegrees(re, im), expected, 1e-15 * Math.abs(expected));
  }
});

Deno.test("quickDegrees() is exact on the axes and the diagonals", () => {
  const points = [[1, 0], [2, 2], [0, 3], [-2, 2], [-1, 0], [-1, -0], [-2, -2], [0, -3], [2, -2], [0, 0]];
  assertEquals(points.map(([re, im]) => quickDegrees(re, im)), [0, 45, 90, 135, 180, -180, -135, -90, -45, 0]);
});

Deno.test("quickDegrees() follows Math.atan2 for infinities and NaN", () => {
  assertEquals([quickDegrees(Infinity, Infinity), quickDegrees(1, -Infinity), quickDegrees(NaN, 1)], [45, -90, NaN]);
});
