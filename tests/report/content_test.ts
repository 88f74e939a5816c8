// The words and numbers of a report's parts. No figure is drawn here.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { checkedLimits } from "../../lib/analysis/limit_line.ts";
import { frameTables } from "../../lib/report/frame_tables.ts";
import { limitCharts, limitsLeftOut } from "../../lib/report/limit_charts.ts";
import { page } from "../../lib/report/page.ts";
import { describeOptions } from "../../lib/report/report_options.ts";
import { networkSections } from "../../lib/report/sections.ts";
import { userBlocks } from "../../lib/report/user_blocks.ts";
import { marginsSection, outcomeOf, yieldSection } from "../../lib/report/verdicts.ts";
import { createNetwork, pl } from "../../mod.ts";
import { assertEquals, assertMatch, assertNotMatch, assertRejects, assertStringIncludes } from "../support/assert.ts";
import { fixed, listen, quiet, randomNetwork, steps } from "../support/networks.ts";

/** The words of some blocks, without their tags and figures. */
function wordsOf(blocks) {
  const html = [blocks].flat().filter((block) => typeof block === "string").join(" ");
  return html.replace(/(<[^>]*>|\s)+/g, " ").trim();
}

const sectionsOf = (network, options = {}) => wordsOf(networkSections(network, [], { ...quiet, ...options }));
const impedances = fixed("Z", [75, 20, 50, 200], [25, 100]);

Deno.test("a report gives each entry in both forms, with its factor and its unit", () => {
  assertMatch(
    sectionsOf(impedances),
    /At 1 GHz: .* Z11 3 25 Ω 75 Ω Z12 0.4 50 Ω 20 Ω Z21 1 50 Ω 50 Ω Z22 2 100 Ω 200 Ω$/,
  );
});

Deno.test("a report compares the kind that parameter names, by the convention of hybridScaling", () => {
  // H21 = −Z21 / Z22 = −0.25, and its factor by the wave convention is √(25 / 100).
  assertMatch(sectionsOf(impedances, { parameter: "H", hybridScaling: "wave" }), /H21 −0.5 0.5 −0.25 H22/);
});

Deno.test("a report says how many entries of a large matrix it gives", () => {
  const words = sectionsOf(randomNetwork(1, 5, {}, 1));
  assertMatch(words, /the first 16 of 25 entries:.* Z41 /);
  assertNotMatch(words, /Z42/);
});

Deno.test("a report gives no normalized form on a solver's impedances", () => {
  const network = randomNetwork(1, 1, { portImpedances: [40, 5] }, 1);
  assertMatch(sectionsOf(network), /so there is no normalized form\.$/);
});

Deno.test("a report warns of a point that has no Z", () => {
  const open = createNetwork({ parameter: "S", frequencies: [1, 2, 3], values: [1, 0, 0.3, 0.1, 0.2, -0.4] });
  const { codes } = listen((listener) => networkSections(open, [], { parameter: "Z", ...listener }));
  assertEquals(codes, ["no-result"]);
});

for (const [decibels, hasRemark] of [[0.9, false], [1.1, true]]) {
  Deno.test(`a report ${hasRemark ? "remarks" : "does not remark"} on ${decibels} dB of gain`, () => {
    const words = sectionsOf(fixed("S", [1.5, 0.1, 10 ** (decibels / 20), 0.2]));
    assertEquals(words.match(/\S+ has gain/)?.[0], hasRemark ? "S21 has gain" : undefined);
  });
}

const COMMENTS = [
  [0, /Z11 [^A-Z]* Ω$/],
  [200, /Comments c1 .* c200$/],
  [203, /Comments c1 .* c200 And 3 more lines\.$/],
];

for (const [count, expected] of COMMENTS) {
  Deno.test(`a report of a file with ${count} comments gives at most 200, and counts the rest`, () => {
    const comments = steps(1, 1, count).map((number) => `c${number}`);
    assertMatch(sectionsOf(randomNetwork(1, 1, { comments }, 1)), expected);
  });
}

const [loss, match, vswr] = checkedLimits([
  { entry: "S21", bound: "lower", value: -3, label: "Loss" },
  { entry: "S11", bound: "upper", value: -10 },
  { entry: "S11", quantity: "vswr", bound: "upper", value: 2 },
]);

/** A file whose S21 and S11 are given in dB. */
function judged(name, s21, s11) {
  const dataset = datasetOf(fixed("S", [10 ** (s11 / 20), 0.01, 10 ** (s21 / 20), 0.2]));
  return { name, outcomes: [loss, match].map((limit) => outcomeOf(dataset, limit, quiet)) };
}

const FILES = [judged("good", -1, -20), judged("mismatched", -2, -8), judged("also_good", -2.5, -11)];

Deno.test("a file passes only if it passes every limit, and the yield is rounded down", () => {
  assertMatch(wordsOf(yieldSection(FILES, [loss, match])), /^Yield: 66.6 %, 2 of 3 files passed/);
});

Deno.test("the yield counts each limit apart, under its label and its demand", () => {
  assertMatch(wordsOf(yieldSection(FILES, [loss, match])), /Passed Loss: S21 .*3 dB 3 of 3 S11 .*10 dB 2 of 3 File/);
});

Deno.test("a failed limit with no label is named by its demand", () => {
  assertMatch(
    wordsOf(yieldSection(FILES, [loss, match])),
    /mismatched FAIL S11 [^:]*10 dB: margin -2 dB at 1 GHz also/,
  );
});

Deno.test("the margins of a file have a verdict for each limit", () => {
  assertMatch(wordsOf(marginsSection(FILES[1].outcomes)), /Loss: .* pass margin 1 dB .* FAIL margin -2 dB/);
});

Deno.test("a limit on an entry of Z is worded in ohms, wherever the report names it", () => {
  const [limit] = checkedLimits([{ entry: "Z21", quantity: "mag", bound: "upper", value: 40 }]);
  const outcomes = [outcomeOf(datasetOf(impedances), limit, quiet)];
  const files = [{ name: "unread" }, { name: "part", outcomes }];

  assertMatch(wordsOf(yieldSection(files, [limit])), /Z21 mag ≤ 40 Ω 0 of 2 .* FAIL Z21 mag ≤ 40 Ω: margin/);
  assertMatch(wordsOf(marginsSection(outcomes)), /Z21 mag ≤ 40 Ω FAIL margin .10 Ω/);
});

Deno.test("a file that is held to no limit has no table of margins", () => {
  assertEquals(marginsSection([]), []);
});

Deno.test("a file that lacks the entry of a limit is told so", () => {
  assertEquals(outcomeOf(datasetOf(fixed("S", [0.1])), loss, quiet).detail, "the file has no S21");
});

Deno.test("the conversion for a limit sends its warning to onWarning", () => {
  const { codes } = listen((listener) => outcomeOf(datasetOf(fixed("Z", [-50])), match, listener));
  assertEquals(codes[0], "no-result");
});

Deno.test("a limit is left out of a chart that has its entry in another quantity", () => {
  const [chart] = limitCharts(datasetOf(fixed("S", [0.1, 0.01, 0.8, 0.2])), [loss, match], quiet);
  assertEquals(limitsLeftOut(chart, [loss, match, vswr]), [vswr]);
});

Deno.test("the options are recorded by name, without listeners and unset ones", () => {
  const options = {
    ports: 2,
    onWarning() {},
    title: undefined,
    limits: { matrixBytes: 9, frameBytes: null },
    modes: ["D1,2", "C1,2"],
  };
  assertEquals(describeOptions(options), "limits = (frameBytes = null, matrixBytes = 9), modes = D1,2 C1,2, ports = 2");
});

Deno.test("no options are recorded as none", () => {
  assertEquals(describeOptions({ onWarning() {} }), "none");
});

Deno.test("only a live page may run scripts", async () => {
  assertMatch(await page("Lot 7", "", { live: true }), /script-src/);
  assertNotMatch(await page("Lot 7", "", {}), /script-src/);
});

/** A frame whose cell in row r and column c, both from 1, is 100 r + c. */
function numbered(height, width) {
  return pl.DataFrame(steps(1, 1, width).map((col) => pl.Series(`c${col}`, steps(100 + col, 100, height))));
}

const TABLES = [
  ["no rows", numbered(1, 1).head(0), /^This table has no rows\.$/],
  ["8 columns", numbered(1, 8), /^c1 .* c8 101 .* 108$/],
  [
    "9 columns",
    numbered(2, 9),
    /^# c1 .* c8 1 101 .* 108 2 201 .* 208 More columns of the same rows: # c9 1 109 2 209$/,
  ],
  ["32 columns", numbered(1, 32), /^# c1 .* 132$/],
  ["35 columns", numbered(1, 35), /^The first 32 of 35 columns, with 3 columns left out\. .* 132$/],
  ["100 rows", numbered(100, 1), /^c1 101 .* 10001$/],
  ["102 rows", numbered(102, 1), /^The first 100 of 102 rows, with 2 rows left out\. .* 10001$/],
  ["a long number and an empty cell", pl.DataFrame({ k: [1.23456789, null] }), /^k 1.23457 –$/],
];

for (const [what, frame, expected] of TABLES) {
  Deno.test(`a frame with ${what} is set as tables that fit on paper`, () => {
    assertMatch(wordsOf(frameTables(frame)), expected);
  });
}

Deno.test("text, a frame and an explanation each give a block, in order", async () => {
  const blocks = await userBlocks(["*One*", numbered(1, 1), { markdown: "Three", latex: "Four" }], quiet);
  assertEquals(blocks.map(wordsOf), ["One", "c1 101", "Three"]);
});

Deno.test("a macro of one section holds in the next", async () => {
  const blocks = await userBlocks([String.raw`$\newcommand{\zref}{R}$`, String.raw`$\zref$`], quiet);
  assertStringIncludes(blocks[1], "<mi>R</mi>");
});

Deno.test("the warnings of a text and of an explanation go to onWarning", async () => {
  const codes = [];
  await userBlocks(["![Setup](setup.png)", { markdown: "$x^$", latex: "" }], {
    onWarning: ({ code }) => codes.push(code),
  });
  assertEquals(codes, ["image-left-out", "bad-formula"]);
});

const WRONG_SECTIONS = [
  [Promise.resolve(""), "a promise; put await"],
  [["One"], "a list; spread it"],
  [() => "", "a function; call it"],
  [impedances, "a Network; draw it"],
  [{ markdown: "One" }, "an object"],
  [null, "null"],
  [7, "7"],
];

for (const [section, found] of WRONG_SECTIONS) {
  Deno.test(`a section that is ${found.split(";")[0]} is refused, with its place`, async () => {
    const { message } = await assertRejects(() => userBlocks(["", section], quiet), TypeError, `but is ${found}`);
    assertStringIncludes(message, "sections[1] must be");
  });
}

Deno.test("one text in place of a list of sections is refused", async () => {
  await assertRejects(() => userBlocks("One", quiet), TypeError, "sections must be a list");
});
