import { checkTouchstone } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { listen, steps } from "../support/networks.ts";
import { codesOf } from "./reading.ts";

/** Four kinds of fault, and 51 bad numbers in all. */
const FAULTY_FILE = [
  "# MHz MHz",
  "2 0 0",
  "1 0 0",
  "3 x 0",
  "4 0 0 ! é",
  ...steps(5, 1, 50).map((frequency) => `${frequency} 0 y`),
].join("\n");

function checkWith(options) {
  return listen((listening) => checkTouchstone("#\n1 0 0", { ...listening, ...options }));
}

Deno.test("checkTouchstone() reports every kind of fault, in the order of the file", () => {
  const codes = new Set(codesOf(checkTouchstone(FAULTY_FILE).diagnostics));

  assertEquals([...codes], ["option-spelling", "frequency-order", "bad-number", "illegal-character"]);
});

Deno.test("checkTouchstone() lists nine faults of a kind, and counts the rest in a tenth", () => {
  const badNumbers = checkTouchstone(FAULTY_FILE).diagnostics.filter(({ code }) => code === "bad-number");

  assertEquals(badNumbers.map(({ count }) => count), [1, 1, 1, 1, 1, 1, 1, 1, 1, 42]);
});

Deno.test("checkTouchstone() warns of a misspelt option", () => {
  const { codes, warnings } = checkWith({ nmae: "a.s2p" });

  assertEquals(codes, ["unknown-option"]);
  assertStringIncludes(warnings[0].message, "nmae");
});

Deno.test("checkTouchstone() does not warn of its own options", () => {
  assertEquals(checkWith({ name: "a", limits: {} }).codes, []);
});
