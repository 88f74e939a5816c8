import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { NORMALIZED_Z, SILENT_SUCCESS } from "./samples.ts";

const FILES = { "z.s2p": NORMALIZED_Z };

testInFolder("plot --kind matrix draws the matrix at --frequency", FILES, async ({ call, read }) => {
  assertEquals(await call("plot z.s2p --kind matrix --frequency 1GHz -o z.svg"), SILENT_SUCCESS);
  assertStringIncludes(read("z.svg"), "Z matrix at 1 GHz");
});
