import { writeReport } from "../../mod.ts";
import { assertEquals, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { inFolderWith } from "../support/files.ts";
import { fixture } from "../support/project.ts";

Deno.test("writeReport() warns once of a misspelt option, and blames no file", () =>
  inFolderWith({}, async ({ path, read }) => {
    const warnings = [];
    const options = { titel: "Lot 7", onWarning: (warning) => warnings.push(warning) };
    await writeReport(path("a.html"), [fixture("pad_50_75.s2p"), fixture("tee_v20.ts")], options);
    assertEquals(warnings.map(({ code, file }) => [code, file]), [["unknown-option", undefined]]);
    assertStringIncludes(warnings[0].message, "The options are title, parameter");
    assertNotMatch(read("a.html"), /titel/);
  }));
