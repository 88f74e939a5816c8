// In a program, a message names an option or a function. At the command line, it must name a flag.
import { assertMatch, assertStringIncludes } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { NORMALIZED_Z } from "./samples.ts";

const FILES = {
  "bare.s1p": "1500 75 0\n",
  "z.s2p": NORMALIZED_Z,
  "h.s2p": "# GHz H RI R 25 100\n1 3 0 1 0 1 0 2 0\n",
  "solver.s1p": "# GHz S RI\n1 0.5 0\n! Port Impedance 40 3\n",
  "one_port.s3p": "# GHz S RI R 50\n1 0.5 0\n",
};

/** For each call, what its error or its warning must say. */
const WORDINGS = {
  "convert bare.s1p": /give it as --option-line/,
  "convert z.s2p --option-line nonsense": /Cannot use (the )?--option-line/,
  "convert one_port.s3p": /give --ports/,
  "convert z.s2p --limit ports=1": /\(--limit ports=N\)/,
  "convert h.s2p": /Set --hybrid-scaling/,
  "convert z.s2p --to 1.0": /--to 1\.1.*--reference 50/,
  "describe solver.s1p": /touchstone convert --reference 50/,
  "export solver.s1p --parameter Z --normalized -o a.csv": /renormalize with --reference 50/,
  "report bare.s1p -o a.html": /could not be read.*give it as --option-line/,
  "report h.s2p -o a.html": /Set --hybrid-scaling/,
};

for (const [line, wording] of Object.entries(WORDINGS)) {
  testInFolder(`"${line}" names the flag that settles the matter`, FILES, async ({ call }) => {
    const { stderr } = await call(line);
    assertMatch(stderr, wording);
  });
}

testInFolder("a missing file that is named like an option keeps its name", {}, async ({ call }) => {
  const { stderr } = await call("describe storedAs.s2p");
  assertStringIncludes(stderr, "Cannot read storedAs.s2p:");
});

testInFolder("a word from a file that is spelt like an option is quoted as it is", {}, async ({ call }) => {
  const { stdout } = await call("check -", { input: "# RI\n1 0 0\n2 decimalMark 0\n" });
  assertStringIncludes(stdout, '"decimalMark" is not a number');
});
