import { assertEquals } from "../support/assert.ts";
import { examine, mutant } from "./fuzz.ts";

Deno.test("mutated fixtures are read soundly or refused", () => {
  const outcomes = new Set(Array.from({ length: 3000 }, (_, seed) => examine(mutant(seed))));
  assertEquals([...outcomes].sort(), ["read", "refused"]);
});
