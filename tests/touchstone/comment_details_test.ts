// Which comments are kept, which become fields, and which give a warning.
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { CLEAN_FILE, read, withComments, zeroPairs } from "./reading.ts";

const FOUR_PAIRS = zeroPairs(4);
const MODES = ["D1,2", "C1,2"];

const commentsOf = (comments) => read(withComments(comments, CLEAN_FILE)).result.comments;

Deno.test("parseNetwork() drops a spreadsheet's empty cells after a comment, and keeps its punctuation", () => {
  assertEquals(commentsOf([" first,,,", " second,", "  indented ", "", " ;;"]), ["first", "second,", " indented"]);
});

Deno.test("parseNetwork() removes a spreadsheet's quotes round a comment, and no others", () => {
  const { comments } = read(`"! a, ""b""",,\n! say "c"\n${CLEAN_FILE}`).result;

  assertEquals(comments, ['a, "b"', 'say "c"']);
});

Deno.test("parseNetwork() keeps the whole comment after a point", () => {
  assertEquals(read("#\n1 0 0\n2 0 0!a\n3 0 0 ! b").result.comments, ["a", "b"]);
});

Deno.test("parseNetwork() keeps notes that only look like a solver's", () => {
  const notes = ["Gamma 0.5 0.1", "Port Impedance", "Port Impedance 50 and", "Port Impedance 50", "7 x"];

  assertEquals(commentsOf(notes).toSorted(), notes.toSorted());
});

Deno.test("parseNetwork() warns of an unusable impedance comment unless it repeats every reference", () => {
  const codesFor = (comment, resistances) => read(`! ${comment}\n# R ${resistances}\n1 ${FOUR_PAIRS}`).codes;

  assertEquals(codesFor("Port Impedance 50 0", "50"), []);
  assertEquals(codesFor("Port Impedance 75 0", "50"), ["unused-port-impedances"]);
  assertEquals(codesFor("Port Impedance 50 0", "50 75"), ["unused-port-impedances"]);
});

Deno.test("parseNetwork() takes no port impedance of 0 Ω as a reference", () => {
  const { result } = read(`#\n1 ${FOUR_PAIRS}\n! Port Impedance 75 0 0 0`);

  assertEquals([...result.portImpedances], [75, 0, 0, 0]);
});

Deno.test("parseNetwork() keeps the real port impedances of modes apart from their references", () => {
  const { result } = read(`#\n1 ${FOUR_PAIRS}\n! Port Impedance 90 0 30 0`, { modes: MODES });

  assertEquals(result.references, [100, 25]);
  assertEquals([...result.portImpedances], [90, 0, 30, 0]);
});

Deno.test("parseNetwork() takes the first name of a port, and none for a port that the file lacks", () => {
  const unused = ["Port[0] = a", "Port[3] = b", "Port[2] = d"];

  const { result } = read(withComments(["Port[2] = c", ...unused], CLEAN_FILE));

  assertEquals(result.portNames, ["", "c"]);
  assertEquals(result.comments, unused);
});

Deno.test("parseNetwork() drops a mixed-mode comment once the option modes has answered it", () => {
  assertEquals(read(withComments(["MixedMode", "by me"], CLEAN_FILE), { modes: MODES }).result.comments, ["by me"]);
});

Deno.test("parseNetwork() suggests pairs by the numbers of the logical ports, in whatever order they are listed", () => {
  const rows = Array(3).fill(zeroPairs(3)).join("\n");

  const [{ message }] = read(`! Port Order: D2,C2,S1\n#\n1 ${rows}`).warnings;

  assertStringIncludes(message, '["D2,3","C2,3","S1"]');
});

Deno.test("parseNetwork() warns of mixed mode, not of the reference, if a heading names only some of Sdd", () => {
  assertEquals(read(withComments(["freq Sdd11 Sdd21"], CLEAN_FILE)).codes, ["comment-modes"]);
});

Deno.test("parseNetwork() warns that common-mode entries on R 50 may refer to 25 Ω", () => {
  const [{ message }] = read(withComments(["Scc11 Scc21 Scc12 Scc22"], CLEAN_FILE)).warnings;

  assertStringIncludes(message, "common mode, so it may refer to 25 Ω");
});

Deno.test("parseNetwork() warns of the heading of Xyce if any reference is not 1 Ω", () => {
  assertEquals(read(`# Y RI R 1 50\n!    Freq    ReY11    ImY11\n1 ${FOUR_PAIRS}`).codes, ["simulator-heading"]);
});

Deno.test("parseNetwork() drops a comment about a dummy impedance once port impedances are given", () => {
  assertEquals(read("! R is a dummy impedance\n#\n1 0 0\n! Port Impedance 50 1").result.comments, []);
});

Deno.test("parseNetwork() takes both spellings of traveling waves as its own definition", () => {
  const [{ message }] = read("! travelling waves\n! traveling waves\n#\n1 0 0\n! Port Impedance 50 1").warnings;

  assertStringIncludes(message, "port impedances in the comments. ");
});

Deno.test("parseNetwork() follows a program's statement of power waves, whatever prose says of others", () => {
  const comments = ["pseudo waves", "S-parameter uses the power definition"];

  assertEquals(read(withComments(comments, "#\n1 0 0\n! Port Impedance 50 1")).result.waves, "power");
});

Deno.test("parseNetwork() calls the waves unclear if one of two comments denies power waves", () => {
  const { result } = read("! power waves\n! not power waves\n#\n1 0 0\n! Port Impedance 50 1");

  assertEquals(result.waves, undefined);
});
