import { formatTouchstone, parseNetwork, toSingleEnded } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, listen, quiet, randomNetwork } from "../support/networks.ts";

const read = (content, more = {}) => listen((options) => parseNetwork(content, { ...options, ...more }));
const fileOf = (ports, references = 50) => formatTouchstone(randomNetwork(ports, ports, { references }));
const commented = (comments, file) => comments.map((text) => `!${text}\n`).join("") + file;

const TWO_PAIRS = ["D1,2", "D3,4", "C1,2", "C3,4"];
const BALANCED = [
  "S4P File: Measurements: <Sdd11,Sdc11,Sdd12,Sdc12>,",
  "<Scd11,Scc11,Scd12,Scc12>,",
  "<Sdd21,Sdc21,Sdd22,Sdc22>,",
  "<Scd21,Scc21,Scd22,Scc22>:",
];

for (
  const comments of [
    BALANCED,
    ["MixedMode"],
    [" Mixed-mode S-parameters"],
    [" MIXED.MODE: ON"],
    ["UserPortDefinitions,D1,D2,C1,C2"],
    [" [Mixed-Mode Order] D1,3 D2,4 C1,3 C2,4"],
    [" freq[Hz] re:Sdd11 im:Sdd11 re:Sdd12 im:Sdd12 re:Sdc11 im:Sdc11 re:Sdc12 im:Sdc12"],
  ]
) {
  Deno.test(`the comment "${comments[0].trim()}" warns that the data needs the option modes`, () => {
    const { result, codes } = read(commented(comments, fileOf(4)));

    assertEquals(codes, ["comment-modes"]);
    assertEquals([result.modes, result.references], [undefined, [50, 50, 50, 50]]);
  });
}

Deno.test("the warning about modes offers them in the order that the comments give", () => {
  const offer = (comments, ports) => read(commented(comments, fileOf(ports))).warnings[0].message;
  const balun = ["<Sss11,Ssd12,Ssc12>", "<Sds21,Sdd22,Sdc22>", "<Scs21,Scd22,Scc22>"];

  assertStringIncludes(offer(BALANCED, 4), '["D1,2","C1,2","D3,4","C3,4"]');
  assertStringIncludes(offer(["MixedMode", "UserPortDefinitions,D1,D2,C1,C2"], 4), JSON.stringify(TWO_PAIRS));
  assertStringIncludes(offer(["[Mixed-Mode Order] D1,3 D2,4 C1,3 C2,4"], 4), '["D1,3","D2,4","C1,3","C2,4"]');
  assertStringIncludes(offer(balun, 3), '["S1","D2,3","C2,3"]');
});

Deno.test("prose about mixed mode in a single-ended file gives no warning", () => {
  for (
    const comment of [
      "Use this file to check the conversion to mixed mode",
      "Mixed mode: off",
      "Balanced ports?: No",
      "Sdd21 = (S21 - S23 - S41 + S43) / 2",
      "Plot Sdd11, Sdd21, Sdd22 and Scd21 against the mask",
      "Port order: S1 S2 S3 S4",
    ]
  ) {
    assertEquals(read(commented([comment], fileOf(4))).codes, [], comment);
  }
});

Deno.test("the option modes settles the warning, and the comment does not follow the data to single-ended", () => {
  const { result, codes } = read(commented(["MixedMode", "lot 7"], fileOf(4)), { modes: TWO_PAIRS });
  const again = read(formatTouchstone(toSingleEnded(result)));

  assertEquals([codes, again.codes, again.result.comments], [[], [], ["lot 7"]]);
});

Deno.test("modes written as version 1 lose the comment that calls them mixed-mode", () => {
  const mixed = { ...parseNetwork(fileOf(4), { modes: TWO_PAIRS }), comments: ["Mixed-mode data", "lot 7"] };

  assertEquals(read(formatTouchstone(mixed, { version: "2.0" })).result.comments, ["Mixed-mode data", "lot 7"]);
  assertEquals(read(formatTouchstone(mixed, { version: "1.0", ...quiet })).result.comments, ["lot 7"]);
});

Deno.test("differential entries alone warn on R 50, and not on R 100", () => {
  const comments = ["S2P File: Measurements: Sdd11, Sdd21, Sdd12, Sdd22:"];
  const { codes, warnings } = read(commented(comments, fileOf(2, 50)));

  assertEquals(codes, ["doubtful-reference"]);
  assertStringIncludes(warnings[0].message, "100 Ω");
  assertEquals(read(commented(comments, fileOf(2, 100))).codes, []);
});

const PLACEHOLDERS = [
  " S-Parameters are not renormalized. Unphysical impedance of 50 will be written to the file.",
  "Data is not renormalized",
];

Deno.test("a reference that a comment calls a placeholder warns, also after the file is written again", () => {
  for (const comment of PLACEHOLDERS) {
    const { result, codes } = read(commented([comment], fileOf(2)));

    assertEquals(codes, ["doubtful-reference"]);
    assertEquals(read(formatTouchstone(result)).codes, ["doubtful-reference"]);
  }
});

Deno.test("port impedances that confirm R settle a placeholder, also after the file is written again", () => {
  for (const comment of PLACEHOLDERS) {
    const { result, codes } = read(commented([comment], "# RI R 50\n1 0.1 0.2\n! Port Impedance 50 0"));

    assertEquals([codes, read(formatTouchstone(result)).codes], [[], []]);
  }
});

Deno.test("data that is not renormalized gives no warning if the file lists its references", () => {
  const file = formatTouchstone(randomNetwork(1, 2));

  assertEquals(read(commented(["Data is not renormalized"], file)).codes, []);
});

const padded = (option, first, second) => `# Hz ${option}\n!       Freq            ${first}           ${second}   \n`;

Deno.test("the heading of Xyce warns and names storedAs, in every format", () => {
  for (
    const header of [
      padded("Y RI R 50", "ReY11", "ImY11"),
      padded("Z MA R 50", "magZ11", "angZ11"),
      padded("Z DB R 75", "magdbZ11", "angZ11"),
    ]
  ) {
    const { codes, warnings } = read(`${header}1 2 3`);

    assertEquals(codes, ["simulator-heading"], header);
    assertStringIncludes(warnings[0].message, "storedAs");
  }
});

Deno.test("under the heading of Xyce the format's rule holds, until storedAs decides", () => {
  const text = `${padded("Z RI R 50", "ReZ11", "ImZ11")}1 2 -3`;
  const { result, codes } = read(text, { storedAs: "unnormalized" });

  assertClose(read(text).result.values, [100, -150]);
  assertEquals([[...result.values], codes], [[2, -3], []]);
  assertEquals(read(text, { storedAs: "normalized" }).codes, []);
});

Deno.test("a heading gives no warning where normalization is not in doubt", () => {
  for (
    const header of [
      padded("S RI R 50", "ReS11", "ImS11"),
      padded("Z RI R 1", "ReZ11", "ImZ11"),
      "# Hz Z MA R 50\n!freq magZ11 angZ11\n",
    ]
  ) {
    assertEquals(read(`${header}1 2 3`).codes, [], header);
  }
});
