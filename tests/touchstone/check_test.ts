import { checkTouchstone } from "../../lib/core.ts";
import { inProgram } from "../../lib/messages/phrase.ts";
import { diagnosticTable, verdict } from "../../lib/touchstone/check.ts";
import { causeOf } from "../../lib/touchstone/diagnostic.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { listen, steps } from "../support/networks.ts";
import { checkedCodes, codesOf, version2File } from "./reading.ts";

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

Deno.test("checkTouchstone() says in the tenth message how many more there are", () => {
  const badNumbers = checkTouchstone(FAULTY_FILE).diagnostics.filter(({ code }) => code === "bad-number");

  assertEquals(badNumbers[8].message, '"y" is not a number. Correct the number.');
  assertEquals(badNumbers[9].message, '"y" is not a number (and 41 more like it). Correct the number.');
});

Deno.test("checkTouchstone() lists the faults of one line from left to right", () => {
  assertEquals(checkedCodes("#\n1 x 0 ! é"), ["bad-number", "illegal-character"]);
});

Deno.test("checkTouchstone() reports a frequency that is not a number once", () => {
  assertEquals(checkedCodes("#\n1 0 0\n2x 0 0"), ["bad-number"]);
});

Deno.test("checkTouchstone() reports the decimal commas of one line once", () => {
  assertEquals(checkedCodes("#\n1,5 0,5 0,25"), ["decimal-comma"]);
});

Deno.test("verdict() gives the version of a valid file, and calls 1.0 just 1", () => {
  const version21 = version2File({ ports: 1, data: "1 0 0", version: "2.1" });

  assertEquals(verdict(checkTouchstone("#\n1 0 0")), "valid Touchstone v1 file");
  assertEquals(verdict(checkTouchstone(version21)), "valid Touchstone v2.1 file");
});

Deno.test("verdict() counts the errors that are not listed, and no warning", () => {
  const result = checkTouchstone(`${FAULTY_FILE}\n99 -1 0`);

  assertEquals(verdict(result), "invalid Touchstone file (54 errors)");
});

Deno.test("diagnosticTable() puts each field under its heading", () => {
  assertEquals(diagnosticTable(checkTouchstone("#\n1 0 x")), [
    ["line", "column", "severity", "code", "message"],
    [["2", "5", "error", "bad-number", '"x" is not a number. Correct the number.']],
  ]);
});

Deno.test("checkTouchstone() gives a result that shows the file's name and the verdict in a cell", () => {
  const bundle = checkTouchstone("#\n1 0 0", { name: "a.s1p" })[Symbol.for("Jupyter.display")]();

  assertEquals(bundle["text/plain"], "a.s1p: valid Touchstone v1 file");
});

Deno.test("causeOf() gives a message without its remedy", () => {
  const [diagnostic] = checkTouchstone("#\n1 0 x").diagnostics;

  assertEquals(inProgram(causeOf(diagnostic)), '"x" is not a number');
});
