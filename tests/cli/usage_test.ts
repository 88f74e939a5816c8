import { assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { touchstone } from "../support/project.ts";

const WRONG_CALLS = [
  "chek a.s2p",
  "check",
  "check --jsn a",
  "convert a b",
  "convert a --to 3",
  "convert a --digits 99",
  "convert a -o",
  "export a",
  "export a -o a.xls",
  "plot -o a1.s2p a2.s2p",
  "report a.txt -o a.txt",
  "convert a -o a.csv",
  "-precision -1,2 a",
  "-what a",
  "check a --limit size=1",
];

for (const line of WRONG_CALLS) {
  Deno.test(`"${line}" is wrong usage: it has status 2, and points to the help`, async () => {
    const { code, stdout, stderr } = await touchstone(line.split(" "));
    assertEquals([code, stdout], [2, ""]);
    assertMatch(stderr, /^touchstone: error: .*--help"\.\n$/);
  });
}

const ANSWERS = {
  "--help": "Examples:",
  "help": "Verdicts:\n  diff",
  "-help": "-canonical-v1",
  "convert --help": "--reference",
  "--version": "touchstone 0.",
};

for (const [line, expected] of Object.entries(ANSWERS)) {
  Deno.test(`"${line}" answers on standard output, with status 0`, async () => {
    const { code, stdout, stderr } = await touchstone(line.split(" "));
    assertStringIncludes(stdout, expected);
    assertEquals([code, stderr], [0, ""]);
  });
}
