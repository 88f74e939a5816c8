import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { inFolderWith, posixTest } from "../support/files.ts";
import { touchstone } from "../support/project.ts";

const FILES = { "pair.s2p": "# GHz S RI R 50\n1 0.1 0.2 0.3 -0.1 0.05 0.02 -0.4 0.1\n" };

Deno.test("--modes takes descriptors between blanks, between commas, or one at a time", () =>
  inFolderWith(FILES, async ({ cwd }) => {
    for (const values of [["C1,2 D1,2"], ["c1,2,d1,2"], ["C1,2", "D1,2"]]) {
      const flags = values.flatMap((value) => ["--modes", value]);
      const { stdout } = await touchstone(["convert", "pair.s2p", ...flags], { cwd });
      assertStringIncludes(stdout, "[Mixed-Mode Order] C1,2 D1,2");
    }
  }));

Deno.test("--modes reaches describe, export, plot and report", () =>
  inFolderWith(FILES, async ({ cwd, read }) => {
    const call = (...args) => touchstone([...args, "pair.s2p", "--modes", "D1,2 C1,2"], { cwd });
    // A pair on 50 Ω has 100 Ω in differential mode and 25 Ω in common mode.
    assertStringIncludes((await call("describe")).stdout, "100, 25 Ω");
    await call("export", "-o", "a.csv");
    assertMatch(read("a.csv"), /SCD11,.*,0\.3,-0\.1,/);
    await call("plot", "-o", "a.svg");
    assertStringIncludes(read("a.svg"), "SDD11");
    await call("report", "-o", "a.html");
    assertStringIncludes(read("a.html"), "modes = D1,2 C1,2");
    assertStringIncludes(read("a.html"), "100, 25 Ω");
  }));

posixTest(
  "--modes reaches the starter notebook of lab",
  () =>
    inFolderWith({ ...FILES, "bin/jupyter": "#!/bin/sh\n" }, async ({ cwd, path, read }) => {
      const env = { PATH: path("bin"), TOUCHSTONE_HOME: "" };
      await touchstone(["lab", "pair.s2p", "--modes", "D1,2 C1,2"], { cwd, env });
      const code = JSON.parse(read("pair.ipynb")).cells[1].source.join("");
      assertStringIncludes(code, 'readTouchstone("pair.s2p", { modes: ["D1,2","C1,2"] })');
    }),
);

Deno.test("an incomplete --modes is wrong usage, and is named as a flag", async () => {
  const { code, stderr } = await touchstone(["describe", "pair.s2p", "--modes", "D1,2"]);
  assertEquals(code, 2);
  assertStringIncludes(stderr, "Cannot use --modes");
});
