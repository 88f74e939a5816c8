import { packData, unpackData } from "../../lib/browser/packed_data.ts";
import { assert, assertEquals } from "../support/assert.ts";

const roundTrip = (data) => unpackData(packData(data));

Deno.test("packed data keeps the numbers that JSON lacks", () => {
  const data = { levels: [NaN, Infinity, -Infinity, 0.1], nothing: null };
  assertEquals(roundTrip(data), data);
});

Deno.test("packed data keeps every bit of its arrays", () => {
  const data = [Float64Array.of(Math.PI, -0, NaN, 5e-324), new Float64Array(0), Float64Array.of(-Infinity)];
  assertEquals(roundTrip(data), data);
});

Deno.test("packed data holds only the part of a buffer that an array views", () => {
  assertEquals(roundTrip(Float64Array.of(1, 2, 3, 4).subarray(1, 3)), Float64Array.of(2, 3));
});

Deno.test("packed data stores a shared array once", () => {
  const sweep = new Float64Array(1000);
  assert(packData([sweep, sweep, sweep]).length < 2 * sweep.byteLength);
});

Deno.test("packed text stays text", () => {
  const texts = ['{"$array":0}', "$number", "</script>", "Ω √ \u2028 \ud800"];
  assertEquals(roundTrip(texts), texts);
});

Deno.test("packed data is read from any place in a buffer", () => {
  const data = { x: Float64Array.of(1.5, 2.5) };
  assertEquals(unpackData(Uint8Array.of(7, ...packData(data)).subarray(1)), data);
});
