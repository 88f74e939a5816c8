// The numbers in the lessons' text, against the circuit and against what the library reads from the files shown.
import { join } from "node:path";
import { convert, normalize, parseNetwork, renormalize } from "../../mod.ts";
import { verdicts } from "../../notebooks/lesson/exercises.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { ROOT } from "../support/project.ts";

const read = (name) => Deno.readTextFileSync(join(ROOT, "notebooks", name));
const LESSON = proseOf("02_normalization.ipynb");
const VERSIONS = proseOf("03_versions.ipynb");

// The tee, from the labels of its drawing.
const LABELS = [...read("lesson/tee.svg").matchAll(/>(\d+) Ω</g)];
const [LEFT, RIGHT, SHUNT] = LABELS.map(([, ohms]) => Number(ohms));
const [Z11, Z21, Z22] = [LEFT + SHUNT, SHUNT, RIGHT + SHUNT];
const [R1, R2] = [16, 100];
const [z11, z21, z22] = [Z11 / R1, Z21 / Math.sqrt(R1 * R2), Z22 / R2];

function proseOf(name) {
  const cells = JSON.parse(read(name)).cells.filter((cell) => cell.cell_type === "markdown");
  return cells.map((cell) => cell.source.join("")).join("\n");
}

const rounded = (value) => Number(value.toPrecision(10)) + 0;
const toNumber = (text) => Number(text.replace("−", "-"));
const matrix = (first, across, last) => `\\begin{bmatrix} ${first} & ${across} \\\\ ${across} & ${last} \\end{bmatrix}`;
const oneLine = (text) => text.replace(/\s+/g, " ");
const realParts = (network) => [0, 2, 4, 6].map((index) => rounded(network.values[index]));

/** The network in the first listing that follows some words of the lesson. */
function fileAfter(words) {
  assertStringIncludes(LESSON, words);
  const [, text] = LESSON.slice(LESSON.indexOf(words)).match(/```text\n(.*?)```/s);
  return parseNetwork(text, { hybridScaling: "diagonal" });
}

/** The real and the imaginary part of a two-port's entry, such as Y21. */
function pairOf(network, entry) {
  const index = 2 * (Number(entry[1]) - 1) + Number(entry[2]) - 1;
  return [...network.values.slice(2 * index, 2 * index + 2)].map(rounded);
}

/** The cells of the row of a worked table that names an entry. */
function rowOf(entry) {
  const rows = LESSON.split("\n").map((line) => line.split("|").map((cell) => cell.trim()));
  const [, , , stored, , result] = rows.find((cells) => cells[2] === entry);
  return { stored: stored.split(", ").map(toNumber), result: result.split(", ").map(toNumber) };
}

/** The bold numbers of a worked solution, by the name of their entry. */
function solution(exercise) {
  const [text] = oneLine(LESSON).match(new RegExp(`Solution ${exercise}<.*?</details>`));
  const results = [...text.matchAll(/(\w\d\d) = [^*]*\*\*(.+?)\*\*/g)];
  assert(results.length > 0);
  return Object.fromEntries(results.map(([, entry, value]) => [entry, toNumber(value)]));
}

Deno.test("both files of the opening hold the circuit that is drawn", () => {
  assertEquals(realParts(fileAfter("Two such files")), [Z11, Z21, Z21, Z22]);
  assertEquals(realParts(fileAfter("The second is version 2.0")), [Z11, Z21, Z21, Z22]);
});

Deno.test("the lesson's Z matrices are the circuit's", () => {
  assertStringIncludes(oneLine(LESSON), `Z^U = ${matrix(Z11, Z21, Z22)}`);
  assertStringIncludes(oneLine(LESSON), `Z = ${matrix(z11, z21, z22)}`);
});

Deno.test("the lesson's S matrix is the circuit's", () => {
  const determinant = (z11 + 1) * (z22 + 1) - z21 ** 2;
  const numerators = [(z11 - 1) * (z22 + 1) - z21 ** 2, 2 * z21, (z11 + 1) * (z22 - 1) - z21 ** 2];
  const twentyFirsts = numerators.map((numerator) => rounded(21 * numerator / determinant));
  assertStringIncludes(oneLine(LESSON), `S = \\frac{1}{21}${matrix(...twentyFirsts)}`);
});

Deno.test("the lesson's H file holds the circuit", () => {
  assertEquals(realParts(convert(fileAfter("Here is the tee as H"), "Z")), [Z11, Z21, Z21, Z22]);
});

for (const [kind, words] of [["Y", "Let us work a file"], ["H", "Here is the tee as H"]]) {
  Deno.test(`the worked table of ${kind} agrees with its file`, () => {
    const network = fileAfter(words);
    for (const entry of ["11", "21", "12", "22"].map((place) => kind + place)) {
      const { stored, result } = rowOf(entry);
      assertEquals(stored, pairOf(normalize(network), entry).slice(0, stored.length), entry);
      assertEquals(result, pairOf(network, entry).slice(0, result.length), entry);
    }
  });
}

for (const exercise of [1, 2, 3]) {
  Deno.test(`solution ${exercise} agrees with its file`, () => {
    const network = fileAfter(`**${exercise}.**`);
    for (const [entry, value] of Object.entries(solution(exercise))) {
      assertEquals(value, pairOf(network, entry)[0], entry);
    }
  });
}

Deno.test("solution 4 is the circuit's normalized G", () => {
  assertEquals(solution(4), { g11: R1 / Z11, g22: (Z22 - Z21 ** 2 / Z11) / R2 });
});

Deno.test("solution 5 agrees with its file", () => {
  const { values } = convert(renormalize(fileAfter("**5.**"), 25), "S");
  assertEquals(solution(5), { S11: rounded(values[0]) });
});

Deno.test("the exercises accept their worked solutions", () => {
  for (const exercise of [1, 2, 3, 4, 5]) {
    for (const verdict of verdicts(exercise, solution(exercise))) assertMatch(verdict, /: right\.$/);
  }
});

Deno.test("an answer with 12 and 21 swapped gets a hint about the order", () => {
  const { Y12, Y21 } = solution(2);
  const [, ofY12, ofY21] = verdicts(2, { Y12: Y21, Y21: Y12 });
  assertStringIncludes(ofY12, "11, 21, 12, 22");
  assertStringIncludes(ofY21, "11, 21, 12, 22");
});

Deno.test("an answer that is 2 % off gets the rule as its hint", () => {
  assertMatch(verdicts(3, { H11: 1.02 * solution(3).H11 })[0], /not yet.*multiply by r₁/);
});

Deno.test("the lesson on versions gives the circuit's numbers", () => {
  assertStringIncludes(VERSIONS, `${Z11} / 50 = ${Z11 / 50}`);
  assertStringIncludes(VERSIONS, `${Z11} / ${R1} = ${z11}`);
  assertStringIncludes(oneLine(VERSIONS), `${Z11} × ${R1} = **${Z11 * R1}**`);
});
