import { parseArgs } from "node:util";
import { COMMANDS } from "../../lib/cli/commands.ts";
import { splitWords } from "../../lib/cli/split_words.ts";
import { assertEquals } from "../support/assert.ts";

const FLAGS = { output: { value: "OUT", short: "o" }, to: { value: "VERSION" }, json: {} };
const OPTIONS = { output: { type: "string", short: "o" }, to: { type: "string" }, json: { type: "boolean" } };
const WORDS = [
  ...["a.s2p", "", "-", "--", "---", "-o", "-ob.s2p", "-o=b", "-x", "--to", "--to=", "--to=a=b", "--=a"],
  ...["--json", "--json=1", "--output", "--other", "--constructor", "--to=a\nb"],
];

function summary({ name, rawName, value, inlineValue }) {
  return [name, rawName, value, Boolean(inlineValue)];
}

Deno.test("splitWords() agrees with node:util on every line of three words", () => {
  const lines = WORDS.flatMap((first) => WORDS.flatMap((second) => WORDS.map((third) => [first, second, third])));
  for (const args of lines) {
    const { tokens, positionals } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
    const expected = tokens.filter(({ kind }) => kind === "option");

    const { given, files } = splitWords(args, FLAGS);

    assertEquals([args, given.map(summary), files], [args, expected.map(summary), positionals]);
  }
});

Deno.test("every one-letter flag takes a value, as splitWords() assumes", () => {
  const flags = Object.values(COMMANDS).flatMap((command) => Object.values(command.flags));
  assertEquals(flags.filter(({ short, value }) => short && !value), []);
});
