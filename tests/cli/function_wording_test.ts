// A function is no remedy at the command line.
import { timeDomain } from "../../mod.ts";
import { assertMatch, assertNotMatch, assertThrows } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { randomNetwork } from "../support/networks.ts";

const sweep = (values) => [1, 2, 3, 4, 5, 6, 7, 8].map((gigahertz) => `${gigahertz} ${values}\n`).join("");
const FILES = {
  "one.s1p": `# GHz S RI R 50\n${sweep("0.5 0.1")}`,
  "gap.s1p": `# GHz S RI R 50\n${sweep("0.5 0.1")}9 nan 0\n`,
  "two.s2p": `# GHz S RI R 50\n${sweep("0.1 0 0.8 0.1 0.8 0.1 0.2 0")}`,
};

const WORDINGS = {
  "plot two.s2p --entry SDD11 -o a.svg": /mixed mode with touchstone view/,
  "spice gap.s1p -o a.cir": /remove that point/,
  "deembed two.s2p --thru one.s1p -o a.s2p": /give a file with just those ports/,
};

for (const [line, wording] of Object.entries(WORDINGS)) {
  testInFolder(`"${line}" gives a remedy that needs no program`, FILES, async ({ call }) => {
    const { stderr } = await call(line);
    assertMatch(stderr, wording);
    assertNotMatch(stderr, /selectBand|selectPorts|toMixedMode/);
  });
}

Deno.test("the error for a mixed-mode entry of single-ended data names toMixedMode, and no other does", () => {
  const network = randomNetwork(1, 4);
  assertThrows(() => timeDomain(network, { entry: "sdd11" }), RangeError, "toMixedMode");
  assertNotMatch(assertThrows(() => timeDomain(network, { entry: "S55" }), RangeError).message, /toMixedMode/);
});
