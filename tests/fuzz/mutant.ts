// Damaged Touchstone files for the fuzzer. Each depends on its seed alone.
import { ENCODINGS, TEXT_DISTURBANCES } from "../support/disturbances.ts";
import { fixture } from "../support/project.ts";
import { seeded } from "../support/random.ts";

const joinLines = (...lines) => `${lines.join("\n")}\n`;
const splitLines = (text) => text.split(/(?<=\n)/);

function startOfFixture(name, lineCount) {
  const lines = Deno.readTextFileSync(fixture(name)).split("\n");
  return joinLines(...lines.slice(0, lineCount));
}

/** Small files that between them use every part of the format. */
const ORIGINALS = [
  startOfFixture("tee_v10.z2p", 99),
  startOfFixture("tee_v11.z2p", 99),
  startOfFixture("tee_v20.ts", 99),
  startOfFixture("tee_v21.ts", 99),
  startOfFixture("bandpass.s2p", 8),
  startOfFixture("three_port.s3p", 12),
  startOfFixture("coupled_pair.s4p", 12),
  startOfFixture("transistor.s2p", 10) + joinLines("0.5 1 0.5 30 0.2", "0.9 1.1 0.4 40 0.2"),
  joinLines(
    "[Version] 2.1",
    "# MHz Y DB",
    "[Number of Ports] 3",
    "[Number of Frequencies] 1",
    "[Mixed-Mode Order] S2 C3,1 D3,1",
    "[Reference] 40",
    "75 40",
    "[Matrix Format] Upper",
    "[Begin Information]",
    "[End Information]",
    "[Network Data]",
    "1 1 2 3 4 5 6",
    "7 8 9 10",
    "11 12",
    "[End]",
  ),
  joinLines(
    "[Version] 2.0",
    "# H R 75",
    "[Number of Ports] 2",
    "[Two-Port Data Order] 21_12",
    "[Number of Frequencies] 1",
    "[Number of Noise Frequencies] 1",
    "[Network Data]",
    "2 1 2 3 4 5 6 7 8",
    "[Noise Data]",
    "1 1 0.3 45 15",
    "[End]",
  ),
  joinLines(
    "! Port[1] = a",
    "# GHZ S MA",
    "1 0.5 10",
    "! Gamma ! 1 2",
    "! Port Impedance50 1",
    "2 0.5 20",
    "! Port Impedance 51",
    "! 2",
  ),
  joinLines("! S-parameter uses the power definition", "# Hz S RI R", "1 0.5 0.1", "! Port Impedance 30 -10", "END"),
  joinLines(
    "!MixedMode",
    "!UserPortDefinitions,D1,C1",
    "!<Sdd11,Sdc11>",
    "!<Scd11,Scc11>",
    "# Hz Z RI R 50",
    "1 1 2 3 4 5 6 7 8",
  ),
];

/** What is put into a file, or in place of one of its words. */
const INSERTIONS = [
  ...' \t\n\r!#[],;".-+eED0159\0\x1a\xa0\xff\u2212',
  ..."nan -inf inf 1e308 -1e308 1e-320 1e999 0 -0 6100 1e9 99999999999999999999".split(" "),
  ..."R Z H DB Hz D1,2 C1,2 S1 Lower 12_21 \\u{0} \\u{d800} constructor".split(" "),
  "\n[Version] 2.0\n",
  "\n[Version] 1.0\n",
  "\n[Number of Ports] 2\n",
  "\n[Reference]\n",
  "\n[Network Data]\n",
  "\n[Noise Data]\n",
  "\n[End]\n",
  "\n[Begin Information]\n",
  "\n[Mixed-Mode Order]\n",
  "\n! Port Impedance 0 0\n",
  "\n! PortZ Port1:1.2.3+j0 Port2:5-j1\n",
  "\n#\n",
];

const MOST_EDITS = 6;

/** Seeded choices: a whole number below a count, a member of a list, and an event of one chance in some. */
function diceOf(seed) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const oneIn = (count) => below(count) === 0;
  return { below, pick, oneIn };
}

function insertText(text, dice) {
  const position = dice.below(text.length);
  return text.slice(0, position) + dice.pick(INSERTIONS) + text.slice(position + dice.below(3));
}

function deleteText(text, dice) {
  const position = dice.below(text.length);
  return text.slice(0, position) + text.slice(position + 1 + dice.below(30));
}

function cutShort(text, dice) {
  return text.slice(0, dice.below(text.length));
}

function replaceWord(text, dice) {
  const words = text.split(/(?<=\s)/);
  return words.with(dice.below(words.length), `${dice.pick(INSERTIONS)} `).join("");
}

/** Deletes, inserts or replaces a line. A new line comes from this file or from another. */
function changeLine(text, dice) {
  const lines = splitLines(text);
  const donor = dice.oneIn(2) ? lines : splitLines(dice.pick(ORIGINALS));
  const inserted = dice.oneIn(3) ? [] : [dice.pick(donor)];
  return lines.toSpliced(dice.below(lines.length), dice.below(2), ...inserted).join("");
}

function disturb(text, dice) {
  const disturbance = dice.pick(Object.values(TEXT_DISTURBANCES));
  return disturbance(text);
}

/** `replaceWord` is listed twice, so that it is picked twice as often. */
const EDITS = [insertText, deleteText, cutShort, replaceWord, replaceWord, changeLine, disturb];

function pickOptions(dice) {
  if (dice.oneIn(3)) return {};
  return dice.pick([
    { name: `a.s${1 + dice.below(4)}p` },
    { ports: 1 + dice.below(3) },
    { decimalMark: dice.pick([".", ","]) },
    { optionLine: "# Z RI" },
    { storedAs: "normalized" },
    { modes: ["D1,2", "C1,2"] },
  ]);
}

/** The bytes of a damaged file, and options to read it with. */
export function mutant(seed) {
  const dice = diceOf(seed);
  // Few edits are likelier than many, so that many files can still be read.
  const editCount = 1 + dice.below(1 + dice.below(MOST_EDITS));
  let text = dice.pick(ORIGINALS);
  for (let count = 0; count < editCount; count++) {
    const edit = dice.pick(EDITS);
    text = edit(text || " ", dice);
  }
  const encode = dice.oneIn(4) ? dice.pick(Object.values(ENCODINGS)) : ENCODINGS["UTF-8"];
  return { bytes: encode(text), options: pickOptions(dice) };
}
