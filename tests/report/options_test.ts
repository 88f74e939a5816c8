import { writeReport } from "../../mod.ts";
import { assertEquals, assertNotMatch, assertRejects, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { fixture } from "../support/project.ts";

const INPUTS = [fixture("pad_50_75.s2p"), fixture("tee_v20.ts")];

testInFolder("writeReport() warns once of a misspelt option, and blames no file", {}, async ({ path }) => {
  const warnings = [];
  await writeReport(path("a.html"), INPUTS, { titel: "Lot 7", onWarning: (warning) => warnings.push(warning) });

  assertEquals(warnings.map(({ code, file }) => [code, file]), [["unknown-option", undefined]]);
  assertStringIncludes(warnings[0].message, "The options are title, parameter");
});

testInFolder("writeReport() does not record a misspelt option", {}, async ({ path, read }) => {
  await writeReport(path("a.html"), INPUTS, { titel: "Lot 7", onWarning() {} });
  assertNotMatch(read("a.html"), /titel/);
});

testInFolder("writeReport() refuses an empty list of files", {}, async ({ path }) => {
  const error = await assertRejects(() => writeReport(path("a.html"), []), RangeError, "at least one file");
  assertEquals(error.code, "invalid-argument");
});
