import { assertEquals } from "../support/assert.ts";
import { examine, mutant } from "./fuzz.ts";

/** Files that once broke a promise of the parser, and what has to become of them. */
const FINDS: [text: string, outcome: string][] = [];

Deno.test("what fuzzing has found stays mended", () => {
  for (const [text, outcome] of FINDS) {
    assertEquals(examine({ bytes: new TextEncoder().encode(text), options: {} }), outcome, text);
  }
});

Deno.test("mutated fixtures are read soundly or refused", () => {
  const outcomes = new Set(Array.from({ length: 3000 }, (_, seed) => examine(mutant(seed))));
  assertEquals([...outcomes].sort(), ["read", "refused"]);
});
