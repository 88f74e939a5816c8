import { assertEquals } from "../support/assert.ts";
import { examine } from "./examine.ts";
import { mutant } from "./mutant.ts";

Deno.test("parseNetwork() reads a damaged file soundly, or refuses it", () => {
  const outcomes = Array.from({ length: 3000 }, (_, seed) => examine(mutant(seed)));

  assertEquals(new Set(outcomes), new Set(["read", "refused"]));
});
