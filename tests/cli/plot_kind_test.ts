import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { NORMALIZED_Z, SILENT_SUCCESS } from "./samples.ts";

const FILES = { "z.s2p": NORMALIZED_Z };

testInFolder("plot --kind matrix draws the matrix at --frequency", FILES, async ({ call, read }) => {
  assertEquals(await call("plot z.s2p --kind matrix --frequency 1GHz -o z.svg"), SILENT_SUCCESS);
  assertStringIncludes(read("z.svg"), "Z matrix at 1 GHz");
});

const FAR_FROM_DC = { "band.s1p": "# GHz S RI\n10 0.1 0.2\n11 0.2 0.1\n12 0.1 -0.2\n13 -0.2 -0.1\n" };

testInFolder("plot --kind time-domain points to --mode for a band far from DC", FAR_FROM_DC, async ({ call }) => {
  assertStringIncludes((await call("plot band.s1p --kind time-domain -o t.svg")).stderr, "--mode band-pass");
});

testInFolder("plot --mode band-pass needs no DC", FAR_FROM_DC, async ({ call }) => {
  assertEquals(await call("plot band.s1p --kind time-domain --mode band-pass -o t.svg"), SILENT_SUCCESS);
});
