import { checkLimits, type LimitLine, toMixedMode } from "../../mod.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { testInFolder } from "../support/in_folder.ts";
import { listen, randomNetwork } from "../support/networks.ts";

const network = randomNetwork(1, 12, { references: 50 });
const upper = (entry, value, more = {}): LimitLine => ({ entry, bound: "upper", value, ...more });
const heard = (lines, source = network) => listen((own) => checkLimits(source, lines, own));

Deno.test("checkLimits() warns once of all upper limits above 0 dB on reflections", () => {
  const { codes, warnings } = heard([upper("S11", 15), upper("s10_10", 0.5)]);
  assertEquals(codes, ["limit-sign"]);
  assertMatch(warnings[0].message, /Did you mean -15 dB, -0\.5 dB\?/);
});

Deno.test("checkLimits() warns of the sign of a differential return loss", () => {
  const mixed = toMixedMode(randomNetwork(1, 4, { references: 50 }), [[1, 3], [2, 4]], { onWarning() {} });
  assertEquals(heard([upper("SDD22", 10)], mixed).codes, ["limit-sign"]);
});

Deno.test("checkLimits() does not doubt the sign of a gain, a VSWR, or a limit of 0 dB or less", () => {
  const lines = [upper("S21", 15), upper("S1_11", 3), upper("S11", 2, { quantity: "vswr" }), upper("S11", 0)];
  assertEquals(heard(lines).codes, []);
});

const FILES = {
  "mask.csv": "entry,bound,value\nS11,upper,15 dB\n",
  "a.s1p": "# GHz S RI R 50\n1 0.5 0.1\n2 0.4 0.2\n",
  "b.s1p": "# GHz S RI R 50\n1 0.3 0.1\n2 0.2 0.2\n",
};

for (const line of ["mask mask.csv a.s1p b.s1p", "report a.s1p b.s1p --mask mask.csv -o r.html"]) {
  testInFolder(`"${line}" warns once of the sign of a return loss`, FILES, async ({ call }) => {
    const { stderr } = await call(line);
    assertEquals(stderr.match(/Did you mean -15 dB/g).length, 1);
  });
}

Deno.test("checkLimits() does not doubt a lower limit above 0 dB on a reflection", () => {
  assertEquals(heard([upper("S11", 3, { bound: "lower" })]).codes, []);
});

Deno.test("checkLimits() warns of the sign at a single-ended port beside a pair", () => {
  const balun = toMixedMode(randomNetwork(1, 3, { references: 50 }), [[2, 3]], { onWarning() {} });
  assertEquals(heard([upper("SSS22", 10)], balun).codes, ["limit-sign"]);
});

Deno.test("the warning of a sign quotes the limit with its band", () => {
  const { warnings } = heard([upper("S11", 15, { to: 1.2e9 })]);
  assertMatch(warnings[0].message, /passes "S11 ≤ 15 dB, up to 1\.2 GHz"/);
});
