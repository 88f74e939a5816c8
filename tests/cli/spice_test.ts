import { createHash } from "node:crypto";
import { join } from "node:path";
import { cascade, formatTouchstone, renormalize, seriesElement, shuntElement } from "../../lib/core.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { inFolderWith } from "../support/files.ts";
import { testInFolder } from "../support/in_folder.ts";
import { assertClose, fixed, steps } from "../support/networks.ts";
import { measureScattering, ngspiceTest } from "../support/ngspice.ts";
import { ROOT, touchstone } from "../support/project.ts";
import { loadedWith } from "../project/source.ts";

const SWEEP = steps(1e8, 1e8, 60);
const REFERENCES = [30, 80];
const LADDER = renormalize(
  cascade(
    shuntElement(SWEEP, { resistance: 400 }),
    seriesElement(SWEEP, { resistance: 5, inductance: 4e-9 }),
    shuntElement(SWEEP, { resistance: 3, inductance: 1e-9, capacitance: 2e-12 }),
    shuntElement(SWEEP, { resistance: 200 }),
  ),
  REFERENCES,
);
const FILES = {
  "lot/low-pass.s2p": formatTouchstone(LADDER),
  "amplifier.s2p": formatTouchstone(fixed("S", [0.1, 0.01, 3, 0.2], 50, SWEEP)),
  "solver.s1p": `# GHz S RI\n${steps(1, 1, 20).map((ghz) => `${ghz} 0.5 0\n! Port Impedance 40 3\n`).join("")}`,
  "data.txt": formatTouchstone(LADDER),
};

const SPICE = "spice lot/low-pass.s2p";

testInFolder("spice saves a passive subcircuit, and sums it up on standard error", FILES, async ({ call, read }) => {
  const { code, stdout, stderr } = await call(`${SPICE} -o out.cir`);
  assertEquals([code, stdout], [0, ""]);
  assertMatch(stderr, /^Passive +yes/m);
  assertStringIncludes(read("out.cir"), "\n* Passive: yes");
  assertStringIncludes(read("out.cir"), "\n.subckt low_pass p1 p2 ref\n");
});

testInFolder("spice names the file without its folder, and gives its SHA-256", FILES, async ({ call }) => {
  const { stdout } = await call(`${SPICE} -o -`);
  const hash = createHash("sha256").update(FILES["lot/low-pass.s2p"]).digest("hex");
  assertStringIncludes(stdout, `* Source: "low-pass.s2p"\n* SHA-256 of the file: ${hash}\n`);
});

testInFolder("spice --name names the subcircuit, and not standard input", FILES, async ({ call }) => {
  const { stdout } = await call("spice - --name ladder -o -", { input: FILES["data.txt"] });
  assertStringIncludes(stdout, "\n.subckt ladder p1 p2 ref\n");
  assertNotMatch(stdout, /Source: .*ladder/);
});

testInFolder("spice --order sets the number of poles", FILES, async ({ call }) => {
  const { stdout } = await call(`${SPICE} --order 2 -o -`);
  assertStringIncludes(stdout, "\n* Order: 2\n");
});

testInFolder("spice warns of a --tolerance that it misses, and of no other", FILES, async ({ call }) => {
  assertMatch((await call(`${SPICE} --order 2 --tolerance 1e-6 -o -`)).stderr, /warning/);
  assertNotMatch((await call(`${SPICE} --order 2 --tolerance 0.9 -o -`)).stderr, /warning/);
});

testInFolder("spice leaves an amplifier active, and says so", FILES, async ({ call }) => {
  const { code, stdout, stderr } = await call("spice amplifier.s2p -o -");
  assertEquals(code, 0);
  assertMatch(stderr, /amplifier\.s2p: warning: .*--passive/);
  assertStringIncludes(stdout, "\n* Passive: NO");
});

testInFolder("spice --passive true makes even an amplifier passive", FILES, async ({ call }) => {
  const { stdout } = await call("spice amplifier.s2p --passive true -o -");
  assertStringIncludes(stdout, "\n* Passive: yes");
});

testInFolder("spice takes a solver's impedances only with --reference", FILES, async ({ call }) => {
  const refused = await call("spice solver.s1p -o -");
  assertEquals(refused.code, 1);
  assertStringIncludes(refused.stderr, "--reference 50");
  assertStringIncludes((await call("spice solver.s1p --reference 50 -o -")).stdout, "reference 50 ohms");
});

const WRONG_USAGE = {
  [SPICE]: "spice needs -o OUT",
  [`${SPICE} --name 1st -o out.cir`]: "--name must start with a letter",
  [`${SPICE} --tolerance 0 -o out.cir`]: "--tolerance is the RMS error",
  [`${SPICE} --order 2.5 -o out.cir`]: "--order must be a whole number",
  [`${SPICE} --passive maybe -o out.cir`]: "--passive must be one of true, false",
  [`${SPICE} -o out.s2p`]: ".s2p means Touchstone, not SPICE",
  [`${SPICE} -o data.txt`]: "it is a Touchstone file",
  "spice data.txt -o data.txt": "it is also an input",
};

for (const [line, reason] of Object.entries(WRONG_USAGE)) {
  testInFolder(`"${line}" is refused, and writes nothing`, FILES, async ({ call, names, read }) => {
    const before = names();
    const { code, stderr } = await call(line);
    assertEquals(code, 2);
    assertStringIncludes(stderr, reason);
    assertEquals([names(), read("data.txt")], [before, FILES["data.txt"]]);
  });
}

Deno.test("spice loads no package", () => {
  const loaded = loadedWith([join(ROOT, "lib/cli/spice.ts")]);
  assert(loaded.length > 30);
  assertEquals(loaded.filter((name) => name.startsWith("npm:")), []);
});

ngspiceTest(
  "ngspice gives back the file from the subcircuit that spice made of it",
  () =>
    inFolderWith(FILES, async ({ cwd }) => {
      const { stdout } = await touchstone(["spice", "data.txt", "--tolerance", "1e-8", "-o", "-"], { cwd });
      const { values } = await measureScattering(stdout, REFERENCES, { sweep: "lin 60 1e8 6e9" });
      assertClose(values, LADDER.values, 1e-6);
    }),
);
