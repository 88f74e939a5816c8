import { assertEquals, assertMatch } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { withoutComments } from "../support/networks.ts";
import { touchstone } from "../support/project.ts";
import { DECIMAL_COMMA, NORMALIZED_Z, SILENT_SUCCESS } from "./samples.ts";

const FILES = { "z.s2p": NORMALIZED_Z };

Deno.test("convert repairs an invalid file, and warns of the repair", async () => {
  const { code, stdout, stderr } = await touchstone(["convert", "-"], { input: DECIMAL_COMMA });
  assertEquals([code, stdout], [0, "# MHz S RI R 50\n1 0.5 0\n"]);
  assertMatch(stderr, /<stdin>:2:3: warning: "0,5" was read as 0\.5/);
});

Deno.test("convert takes the options of the reader and of the writer as flags", async () => {
  const reading = ["--option-line", "# Hz Z RI R 50", "--stored-as", "unnormalized"];
  const writing = "--parameter s --reference 25 --format ma --unit khz --to 2.1 --matrix lower".split(" ");
  const { stdout } = await touchstone(["convert", "-", ...reading, ...writing], { input: "1500 75 0" });
  // 75 Ω on a reference of 25 Ω reflects (75 − 25) / (75 + 25).
  assertMatch(stdout, /# kHz S MA R 25\n[^]*Lower\n[^]*\n1\.5 0\.5 0\n/);
});

testInFolder("an impossible conversion leaves the output as it was", FILES, async ({ call, read }) => {
  const { code, stdout } = await call("convert z.s2p --to 1.0 -o z.s2p");
  assertEquals([code, stdout, read("z.s2p")], [1, "", NORMALIZED_Z]);
});

testInFolder("convert --reference lets unequal references be written as 1.0", FILES, async ({ call, read }) => {
  assertEquals(await call("convert z.s2p --to 1.0 --reference 50 -o z.s2p"), SILENT_SUCCESS);
  assertEquals(withoutComments(read("z.s2p")), "# GHz Z RI R 50\n1 1.5 0 1 0 1 0 4 0\n");
});
