import { checkTouchstone, parseNetwork } from "../../lib/core.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertRefused } from "./reading.ts";

function errorOf(text, options = {}) {
  return assertRefused(text, "", options);
}

Deno.test("a TouchstoneSyntaxError has the code of its first error, and its file", () => {
  const error = errorOf("A title\n# Hz S RI R 50\n1 0.4x7 0\n", { name: "load.s1p" });

  assertEquals([error.code, error.file], ["bad-number", "load.s1p"]);
});

Deno.test("a TouchstoneSyntaxError names the option that settles it", () => {
  assertEquals(errorOf("1 0.5 0\n").option, "optionLine");
});

Deno.test("a TouchstoneSyntaxError spells an option as a flag for the command, but not a file's name", () => {
  const words = inCommand(phraseOf(errorOf("1 0.5 0\n", { name: "storedAs.s1p" })));

  assertStringIncludes(words, "storedAs.s1p:1:1: ");
  assertStringIncludes(words, "give it as --option-line");
});

Deno.test("a warning of the reader spells an option as a flag for the command", () => {
  const warnings = [];

  parseNetwork("# Hz S RI R 50\n1 0.5 0\n", { name: "load.s2p", onWarning: (warning) => warnings.push(warning) });

  assertStringIncludes(warnings[0].message, "give the option ports");
  assertStringIncludes(inCommand(phraseOf(warnings[0])), "give --ports");
});

Deno.test("a diagnostic about a limit names that limit", () => {
  const { diagnostics } = checkTouchstone("# Hz S RI R 50\n1 0.5 0\n", { limits: { lineBytes: 5 } });

  assertEquals(diagnostics.map(({ code, limit }) => [code, limit]), [["limit-exceeded", "lineBytes"]]);
});
