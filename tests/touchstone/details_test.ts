// What the reader makes of headers and data in which two rules meet.
import { checkTouchstone, parseNetwork } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertRefused, checkedCodes, CLEAN_FILE, read, readValid, version2File, zeroPairs } from "./reading.ts";

const FOUR_PAIRS = zeroPairs(4);
const MODES = ["D1,2", "C1,2"];
const LOWER_TRIANGLE = "1 1 -2 3 -4 5 -6 7 -8 9 -10 11 -12";

Deno.test("parseNetwork() mirrors both parts of each entry of a triangle, at every point", () => {
  const data = `0 ${zeroPairs(6)}\n${LOWER_TRIANGLE}`;
  const text = version2File({ ports: 3, keywords: ["[Matrix Format] Lower"], data });

  const { values } = readValid(text.replace("Frequencies] 1", "Frequencies] 2"));

  assertEquals([...values.subarray(18)], [1, -2, 3, -4, 7, -8, 3, -4, 5, -6, 9, -10, 7, -8, 9, -10, 11, -12]);
});

Deno.test("parseNetwork() finds the port count of a triangle that does not state it", () => {
  const text = `[Version] 2.0\n# RI\n[Matrix Format] Lower\n[Network Data]\n${LOWER_TRIANGLE}\n[End]`;

  const { result, warnings } = read(text);

  assertEquals(result.ports, 3);
  assertStringIncludes(warnings[0].message, "[Number of Ports] is missing, so 3 was taken from the data");
  assertStringIncludes(warnings[1].message, "[Number of Frequencies] is missing");
});

Deno.test("parseNetwork() takes the length of a list of resistances as a hint to the port count", () => {
  assertEquals(read("# RI R 25 75\n1 0 0 0\n0 0 0 0 0").result.ports, 2);
  assertEquals(read("[Version] 2.0\n#\n[Reference] 25 75\n[Network Data]\n1 0 0 0\n0 0 0 0 0").result.ports, 2);
});

Deno.test("parseNetwork() prefers the option ports to the content and the name", () => {
  const { result } = read("# RI\n1 0 0 2 0 0 3 0 0", { ports: 1, name: "a.s2p" });

  assertEquals([...result.frequencies], [1e9, 2e9, 3e9]);
});

Deno.test("parseNetwork() refuses a two-port if the option ports is 1", () => {
  assertRefused(CLEAN_FILE, "expected 3 numbers for 1 port, but found 9", { ports: 1 });
});

Deno.test("parseNetwork() looks at a whole point of the named size, even if its first lines suit a one-port", () => {
  const lines = [1, 2, 3, 4, 5, 6, 7, 8, 0, 0, 0].map((first) => `${first} 0 0`);

  assertEquals(read(`# RI\n${lines.join("\n")}`, { name: "a.s4p" }).result.ports, 4);
});

Deno.test("parseNetwork() follows the name if only some of the lines are points of a one-port", () => {
  const text = "# RI\n1 0 0\n2 0 0\n3 0 0\n4 0 0\n5 0 0 6 0 0";

  assertEquals(read(text, { name: "a.s2p" }).result.ports, 2);
});

Deno.test("parseNetwork() takes five numbers on several lines for a point that is cut short, not for noise", () => {
  assertEquals(assertRefused(`#\n2 ${FOUR_PAIRS}\n1 1 0\n0 1`).code, "incomplete-point");
});

Deno.test("parseNetwork() gives both counts if the name or the option ports is wrong", () => {
  const [{ message }] = read(CLEAN_FILE, { name: "a.s3p" }).warnings;

  assertStringIncludes(message, "suggests 3 ports, but the content has 2");
  assertRefused(version2File({ ports: 1, data: "1 0 0" }), "is 1, but the option ports is 3", { ports: 3 });
});

Deno.test("parseNetwork() blames the points that disagree with the name, if another agrees", () => {
  const text = `#\n1 0 0\n2 0 0\n3 ${FOUR_PAIRS}`;

  assertRefused(text, "for 2 ports", { name: "a.s2p" });
});

Deno.test("parseNetwork() goes by the content of a damaged file if no point agrees with the name", () => {
  assertRefused(`#\n1 ${FOUR_PAIRS}\n2 0 0 0 0 0 0`, "for 2 ports", { name: "a.s3p" });
});

Deno.test("parseNetwork() goes by the name of a damaged file if its points fit no port count", () => {
  assertRefused("#\n1 0 0 0 0 0 0", "for 3 ports", { name: "a.s3p" });
});

Deno.test("parseNetwork() prefers the name of a damaged file to its list of resistances", () => {
  assertRefused("# R 25 75\n1 0 0 0 0 0 0", "2 resistances for 3 ports", { name: "a.s3p" });
});

Deno.test("checkTouchstone() finds no fault in the noise data that follows a damaged point", () => {
  const text = `#\n2 ${FOUR_PAIRS} 0\n1 1 0 0 1\n2 1 0 0 1`;

  assertEquals(checkedCodes(text, { name: "a.s2p" }).filter((code) => code !== "long-line"), ["too-many-numbers"]);
});

Deno.test("checkTouchstone() calls a line long that has one number more than four pairs", () => {
  const text = `#\n1 ${FOUR_PAIRS} 0\n0 ${FOUR_PAIRS}`;

  assertStringIncludes(checkedCodes(text, { name: "a.s3p" }).join(" "), "long-line");
});

Deno.test("parseNetwork() keeps the noise lines that stand above [Noise Data]", () => {
  const text = version2File({ data: `3 ${FOUR_PAIRS}\n1 0.5 0 0 9\n2 0.7 0 0 9\n[Noise Data]\n3 0.9 0 0 9` });

  assertEquals([...read(text).result.noise.nfMinDb], [0.5, 0.7, 0.9]);
});

Deno.test("parseNetwork() takes no wrapped line of a three-port for noise data", () => {
  const point = (frequency) => `${frequency} 0 0 0 0\n0 0 0 0 0\n0 0 0 0 0\n0 0 0 0`;
  const text = version2File({ ports: 3, data: `${point(1)}\n${point(2)}` });

  assertEquals(readValid(text.replace("Frequencies] 1", "Frequencies] 2")).noise, undefined);
});

Deno.test("parseNetwork() takes five numbers and then four as a point, even out of order", () => {
  const { result } = read(`# Hz\n2 ${FOUR_PAIRS}\n1 0 0 0 0\n0 0 0 0`, { ports: 2 });

  assertEquals([...result.frequencies], [1, 2]);
});

Deno.test("parseNetwork() takes a last line of five numbers at a higher frequency as cut short, not as noise", () => {
  assertEquals(assertRefused(`#\n1 ${FOUR_PAIRS}\n2 1 0 0 1`).code, "incomplete-point");
});

Deno.test("parseNetwork() gives no noise data for an empty [Noise Data]", () => {
  assertEquals(read(version2File({ data: `1 ${FOUR_PAIRS}\n[Noise Data]` })).result.noise, undefined);
});

Deno.test("parseNetwork() needs storedAs for Rn in a file with keywords but no [Version]", () => {
  const text = `# R 25\n[Number of Ports] 2\n2 ${FOUR_PAIRS}\n1 1 0 0 3`;

  assertRefused(text, "Rn may be normalized or not");
  assertEquals(read(text, { storedAs: "normalized" }).result.noise.rn[0], 75);
  assertEquals(read(text, { storedAs: "unnormalized" }).result.noise.rn[0], 3);
});

Deno.test("parseNetwork() reads a frequency of −0 as 0", () => {
  assertEquals([...read("# Hz\n-0 0 0").result.frequencies], [0]);
});

Deno.test("parseNetwork() reads −inf dB in a file that states its port count", () => {
  const { codes } = read("# DB\n1 0 0\n2 -inf 0", { ports: 1 });
  const stated = read(version2File({ ports: 1, optionLine: "# DB", data: "1 -inf 0" }));

  assertEquals(stated.codes, codes);
  assertEquals(codes, ["minus-infinity"]);
});

Deno.test("parseNetwork() refuses a value of either sign that overflows when it is un-normalized", () => {
  assertRefused("# Z RI\n1 0 1e307", "once it is un-normalized");
  assertRefused("# Z RI\n1 0 -1e307", "once it is un-normalized");
});

Deno.test("parseNetwork() counts the other kinds of error in its message", () => {
  assertRefused("# R 0\n1 x 0\n-2 0 0", "(2 other kinds of error too.)");
});

Deno.test("parseNetwork() refuses modes that are empty, or are not all text", () => {
  for (const modes of [[], ["D1,2", 2]]) {
    assertThrows(() => read(CLEAN_FILE, { modes }), TypeError, "modes must be a list of descriptors");
  }
});

Deno.test("parseNetwork() does not warn of the scale of mixed-mode Z if the file lists 2R and R/2", () => {
  assertEquals(read(`# Z R 100 25\n1 ${FOUR_PAIRS}`, { modes: MODES }).codes, []);
});

Deno.test("parseNetwork() warns that optionLine was not used only if the file's own line differs", () => {
  assertEquals(read(CLEAN_FILE, { optionLine: "# RI MHz" }).codes, []);
  assertEquals(read(CLEAN_FILE, { optionLine: "# RI GHz" }).codes, ["extra-option-line"]);
});

Deno.test("parseNetwork() refuses an optionLine with a bad reference", () => {
  assertThrows(() => read("1 0 0", { optionLine: "# R -5" }), RangeError, "must be real and greater than zero");
});

Deno.test("parseNetwork() does not take a typo in the first point for a title if it has optionLine", () => {
  assertRefused("1 0x 0\n2 0 0", '"0x" is not a number', { optionLine: "# MHz" });
});

Deno.test("parseNetwork() keeps a title of one or two numbers above the option line as a comment", () => {
  assertEquals(read(`2024 11\n${CLEAN_FILE}`).result.comments, ["2024 11"]);
});

Deno.test("parseNetwork() suggests no comment as the option line unless it names the format", () => {
  assertRefused("! MHz S\n1 0 0", "its unit and format are unknown. ");
});

Deno.test("parseNetwork() prefers an option line with a bare R to a mistyped one above it", () => {
  const { result } = read("# GHz please\n# MHz RI R\n1 0 0\n! Port Impedance 75 0");

  assertEquals([...result.frequencies], [1e6]);
});

Deno.test("parseNetwork() keeps a # line as a comment only if it is prose", () => {
  assertEquals(read("# by me\n# MHz\n# GHz\n# for you\n1 0 0").result.comments, ["by me", "for you"]);
});

Deno.test("parseNetwork() takes no option line from an information block", () => {
  const text = "[Version] 2.0\n[Begin Information]\n# Hz\n[End Information]\n# MHz\n[Network Data]\n1 0 0";

  assertEquals([...read(text).result.frequencies], [1e6]);
});

Deno.test("parseNetwork() reads the data that follows an unknown keyword, once the data may have begun", () => {
  const inData = "[Version] 2.0\n# Hz\n[Network Data]\n1 0 0\n[Maker] us\n2 0 0";
  const withNoVersion = "# Hz\n[Maker] us\n1 0 0\n2 0 0";

  assertEquals([...read(inData).result.frequencies], [1, 2]);
  assertEquals([...read(withNoVersion).result.frequencies], [1, 2]);
});

Deno.test("parseNetwork() reads a comma in [Reference] as a decimal mark only in the last reference", () => {
  const referencesOf = (list) => {
    const text = version2File({ keywords: [`[Reference] ${list}`], data: `1 ${FOUR_PAIRS}` });
    return read(text).result.references;
  };

  assertEquals(referencesOf("25,75"), [25, 75]);
  assertEquals(referencesOf("25\n75,5"), [25, 75.5]);
});

Deno.test("parseNetwork() takes no words below an incomplete [Reference] as a resistance", () => {
  const text = version2File({ keywords: ["[Reference] 25", "words"], data: `1 ${FOUR_PAIRS}` });

  assertStringIncludes(checkedCodes(text).join(" "), "reference-count stray-text");
});

Deno.test("parseNetwork() and checkTouchstone() report the bytes that are done, under the file's name", () => {
  const reports = [];
  const onProgress = (progress) => reports.push(progress);

  parseNetwork("#\n1 0 0", { name: "a.s1p", onProgress });
  checkTouchstone("#\n1 0 0", { onProgress });

  assertEquals(reports, [{ task: "Reading a.s1p", done: 7, total: 7 }, { task: "Checking text", done: 7, total: 7 }]);
});
