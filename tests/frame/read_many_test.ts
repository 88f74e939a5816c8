import { join } from "node:path";
import * as rf from "../../mod.ts";
import { assertEquals, assertRejects, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { quiet } from "../support/networks.ts";
import { fixture, inTemporaryFolder } from "../support/project.ts";

/** The error of reading `count` files, each of which has a word of its own in place of a number. */
function errorOfBadFiles(count) {
  return inTemporaryFolder(async (folder) => {
    for (let k = 1; k <= count; k++) {
      await Deno.writeTextFile(join(folder, `u${k}.s1p`), `# GHz S RI R 50\n1 0.1 0.2\n2 0.3 word${k}\n`);
    }
    return await assertRejects(() => rf.readMany(join(folder, "*.s1p"), { onError: "skip", ...quiet }));
  });
}

async function warningsOf(options) {
  const warnings = [];
  await rf.readMany(fixture("batch/unit_0*.s2p"), { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

Deno.test("when no file can be read, the message gives each file, line and cause", async () => {
  const { message } = await errorOfBadFiles(5);
  for (let k = 1; k <= 5; k++) {
    assertStringIncludes(message, `u${k}.s1p:3:`);
    assertStringIncludes(message, `word${k}`);
  }
});

Deno.test("when no file can be read, the error holds the error of every file", async () => {
  const { errors } = await errorOfBadFiles(12);
  assertEquals(errors.map(({ name }) => name), Array(12).fill("TouchstoneSyntaxError"));
});

Deno.test("the message lists ten causes, and counts the rest", async () => {
  const { message } = await errorOfBadFiles(12);
  assertEquals(message.match(/\.s1p:/g).length, 10);
  assertStringIncludes(message, "and 2 more");
});

Deno.test("the message of exactly ten causes counts no rest", async () => {
  const { message } = await errorOfBadFiles(10);
  assertEquals([message.match(/\.s1p:/g).length, message.includes("more, in")], [10, false]);
});

Deno.test("readMany() refuses a wrong option of the reader, and skips no file for it", async () => {
  await assertRejects(() => warningsOf({ onError: "skip", ports: 0 }), RangeError, "ports");
});

Deno.test("readMany() warns of a misspelt option once, and offers its own options", async () => {
  const warnings = await warningsOf({ onErorr: "skip" });
  assertEquals(warnings.map(({ code, file }) => [code, file]), [["unknown-option", undefined]]);
  assertStringIncludes(warnings[0].message, "onError");
});

Deno.test("readMany() does not warn of options that it knows", async () => {
  assertEquals(await warningsOf({ onError: "skip", ports: 2, onProgress() {} }), []);
});

/** Files of two points each, with no option line. */
const BARE = { "a.s1p": "1 0.1 0.2\n2 0.3 0.4\n", "b.s1p": "3 0.5 0.6\n4 0.7 0.8\n" };
const optionLine = "# kHz S RI R 75";

testInFolder("readMany() gives the reader's options to every file", BARE, async ({ path }) => {
  const batch = await rf.readMany(path("*.s1p"), { optionLine, limits: { frameBytes: 800 }, ...quiet });
  assertEquals(batch.select("frequency", "r_row").rows(), [[1e3, 75], [2e3, 75], [3e3, 75], [4e3, 75]]);
});

testInFolder("readMany() holds the rows of all files together to frameBytes", BARE, async ({ path }) => {
  const read = () => rf.readMany(path("*.s1p"), { optionLine, limits: { frameBytes: 799 }, ...quiet });
  await assertRejects(read, RangeError, "A frame of 4 rows");
});

testInFolder("readTouchstone() follows the reader's options", BARE, async ({ path }) => {
  const frame = await rf.readTouchstone(path("b.s1p"), { optionLine, ...quiet });
  assertEquals(frame.select("frequency", "r_row").rows(), [[3e3, 75], [4e3, 75]]);
});
