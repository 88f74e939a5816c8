import { setPolar } from "../../lib/matrix/polar.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose } from "../support/networks.ts";

function pairOf(magnitude, degrees) {
  const pair = new Float64Array(2);
  setPolar(pair, 0, magnitude, degrees);
  return [...pair];
}

Deno.test("setPolar() agrees with Math.cos and Math.sin", () => {
  for (let degrees = -400; degrees <= 400; degrees += 0.37) {
    const radians = degrees * Math.PI / 180;
    assertClose(pairOf(1, degrees), [Math.cos(radians), Math.sin(radians)], 2e-15);
  }
});

Deno.test("setPolar() is exact at quarter turns", () => {
  assertEquals(pairOf(2, 0), [2, 0]);
  assertEquals(pairOf(2, 90), [0, 2]);
  assertEquals(pairOf(2, 180), [-2, 0]);
  assertEquals(pairOf(2, -90), [0, -2]);
  assertEquals(pairOf(2, 3600090), [0, 2]);
});
