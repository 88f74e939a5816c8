import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { posixTestInFolder, testInFolder } from "../support/in_folder.ts";

const FILES = { "pair.s2p": "# GHz S RI R 50\n1 0.1 0.2 0.3 -0.1 0.05 0.02 -0.4 0.1\n" };
const PAIR_WITH_MODES = ["pair.s2p", "--modes", "D1,2 C1,2"];
/** A pair on 50 Ω has 100 Ω in differential mode and 25 Ω in common mode. */
const MODE_REFERENCES = "100, 25 Ω";

const SPELLINGS = {
  "between blanks": ["--modes", "C1,2 D1,2"],
  "between commas": ["--modes", "c1,2,d1,2"],
  "one at a time": ["--modes", "C1,2", "--modes", "D1,2"],
};

for (const [spelling, flags] of Object.entries(SPELLINGS)) {
  testInFolder(`--modes takes descriptors ${spelling}`, FILES, async ({ call }) => {
    const { stdout } = await call(["convert", "pair.s2p", ...flags]);
    assertStringIncludes(stdout, "[Mixed-Mode Order] C1,2 D1,2");
  });
}

testInFolder("--modes reaches describe", FILES, async ({ call }) => {
  const { stdout } = await call(["describe", ...PAIR_WITH_MODES]);
  assertStringIncludes(stdout, MODE_REFERENCES);
});

testInFolder("--modes reaches export", FILES, async ({ call, read }) => {
  await call(["export", ...PAIR_WITH_MODES, "-o", "a.csv"]);
  assertMatch(read("a.csv"), /SCD11,.*,0\.3,-0\.1,/);
});

testInFolder("--modes reaches plot", FILES, async ({ call, read }) => {
  await call(["plot", ...PAIR_WITH_MODES, "-o", "a.svg"]);
  assertStringIncludes(read("a.svg"), "SDD11");
});

testInFolder("--modes reaches report, which records it", FILES, async ({ call, read }) => {
  await call(["report", ...PAIR_WITH_MODES, "-o", "a.html"]);
  assertStringIncludes(read("a.html"), "modes = D1,2 C1,2");
  assertStringIncludes(read("a.html"), MODE_REFERENCES);
});

const WITH_FAKE_JUPYTER = { ...FILES, "bin/jupyter": "#!/bin/sh\n" };

posixTestInFolder("--modes reaches the starter notebook of lab", WITH_FAKE_JUPYTER, async ({ call, path, read }) => {
  await call(["lab", ...PAIR_WITH_MODES], { env: { PATH: path("bin"), TOUCHSTONE_HOME: "" } });
  const { cells } = JSON.parse(read("pair.ipynb"));
  assertStringIncludes(cells[1].source.join(""), 'readNetwork("pair.s2p", { modes: ["D1,2","C1,2"] })');
});

testInFolder("an incomplete --modes is wrong usage, and is named as a flag", FILES, async ({ call }) => {
  const { code, stderr } = await call("describe pair.s2p --modes D1,2");
  assertEquals(code, 2);
  assertStringIncludes(stderr, "Cannot use --modes");
});
