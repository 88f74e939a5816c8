// A network, its entries and its modes in words, and the comments that speak of them.
import { convert, createNetwork, normalize, parseNetwork } from "../../lib/core.ts";
import { entryNamer, parameterOfEntry } from "../../lib/network/entry_names.ts";
import { hasHeadingWord, hasOnlyHeadingWords } from "../../lib/network/heading_words.ts";
import { listedModes, modalEntriesIn, withoutModeComments } from "../../lib/network/mode_comments.ts";
import { findModeFault, haveSameModes, parseModes } from "../../lib/network/modes.ts";
import { unitOf } from "../../lib/network/scale.ts";
import { describeModes, describePoints, formatBands, formatOhms, summarize } from "../../lib/network/summarize.ts";
import { afterWideSteps, isNearlySameSweep, isSameSweep } from "../../lib/network/sweep.ts";
import { assertEquals, assertNotMatch } from "../support/assert.ts";
import { randomNetwork, steps } from "../support/networks.ts";
import { onSolverImpedances } from "./builders.ts";

const summaryOf = (network) => Object.fromEntries(summarize(network));
const twoPort = randomNetwork(1, 2, { references: [50, 75] });

Deno.test("the summary of a plain network has no empty rows", () => {
  assertEquals(summarize(twoPort), [
    ["Ports", "2"],
    ["Parameter", "S"],
    ["References", "50, 75 Ω"],
    ["Range", "1 GHz to 1.4 GHz"],
    ["Points", "5"],
    ["Noise", "none"],
  ]);
});

Deno.test("the summary of a file has its name, its format and the range of its noise", () => {
  const text = "# MHz S DB\n100 0 0 0 0 0 0 0 0\n900 0 0 0 0 0 0 0 0\n200 1 0 0 1\n300 1 0 0 1\n400 1 0 0 1";

  const summary = summaryOf(parseNetwork(text, { name: "amplifier.s2p" }));

  assertEquals(summary.File, "amplifier.s2p");
  assertEquals(summary.Version, "1.0 (DB, MHz)");
  assertEquals(summary.Noise, "3 points, 200 MHz to 400 MHz");
});

Deno.test("the summary lists the modes and the names of the ports", () => {
  const summary = summaryOf(createNetwork({ ...twoPort, modes: ["D1,2", "C1,2"], portNames: ["", "out"] }));

  assertEquals(summary.Modes, "D1,2 C1,2");
  assertEquals(summary["Port names"], "(none), out");
});

Deno.test("the summary says how the values are normalized", () => {
  const [T, Z, H] = ["T", "Z", "H"].map((parameter) => convert(twoPort, parameter));
  const networks = [normalize(T), Z, normalize(Z), normalize(H), normalize(normalize(H), { hybridScaling: "wave" })];

  assertEquals(networks.map((network) => summaryOf(network).Parameter), [
    "T",
    "Z, un-normalized",
    "Z, normalized",
    "H, normalized (diagonal)",
    "H, normalized (wave)",
  ]);
});

Deno.test("the summary shows a solver's impedances in place of the references", () => {
  const words = "a field solver's port impedances, point by point";

  assertEquals(summaryOf(onSolverImpedances(twoPort, 1)).References, words);
  assertEquals(summaryOf(onSolverImpedances(twoPort, 1, "power")).References, `${words}, with power waves`);
});

Deno.test("a list of references is cut after six", () => {
  assertEquals(formatOhms(steps(10, 10, 6)), "10, 20, 30, 40, 50, 60 Ω");
  assertEquals(formatOhms(steps(10, 10, 8)), "10, 20, 30, 40, 50, 60 Ω and 2 more");
});

Deno.test("neighbouring points are named as one band", () => {
  const frequencies = Float64Array.from(steps(1e9, 1e9, 8));

  assertEquals(formatBands(frequencies, [1, 2, 3, 5, 7]), "2 GHz to 4 GHz, 6 GHz, 8 GHz");
  assertEquals(describePoints(frequencies), "8 points (1 GHz to 8 GHz)");
});

Deno.test("each entry has the unit of its effect over its cause", () => {
  const unitsOf = (parameter) => [[0, 0], [0, 1], [1, 0], [1, 1]].map(([row, col]) => unitOf({ parameter, row, col }));

  assertEquals(unitsOf("Z"), ["Ω", "Ω", "Ω", "Ω"]);
  assertEquals(unitsOf("Y"), ["S", "S", "S", "S"]);
  assertEquals(unitsOf("H"), ["Ω", "", "", "S"]);
  assertEquals(unitsOf("G"), ["S", "", "", "Ω"]);
  assertEquals(unitsOf("ABCD"), ["", "Ω", "S", ""]);
  assertEquals(unitsOf("T"), ["", "", "", ""]);
});

Deno.test("an entry's name parts its indices from port 10 on", () => {
  const nameOf = entryNamer({ parameter: "Y" });

  assertEquals([nameOf(8, 1), nameOf(9, 1), nameOf(1, 8), nameOf(1, 9)], ["Y92", "Y10_2", "Y29", "Y2_10"]);
});

Deno.test("the name of an entry tells its kind of matrix", () => {
  const names = ["a", "D", "s21", "Zdc12", "H10_2", "g11", "T22", "Yds11", "AB", "E", "S2", "SD21", "S21x"];

  assertEquals(names.slice(0, 8).map(parameterOfEntry), ["ABCD", "ABCD", "S", "Z", "H", "G", "T", "Y"]);
  assertEquals(["B", "C"].map(parameterOfEntry), ["ABCD", "ABCD"]);
  assertEquals(names.slice(8).filter(parameterOfEntry), []);
});

Deno.test("the words of a heading are found anywhere in a line", () => {
  assertEquals(["dB S11", "S11 dB", "S11 S21"].map(hasHeadingWord), [true, true, false]);
});

Deno.test("a heading may hold units and formats, but no other word", () => {
  assertEquals(hasOnlyHeadingWords("Frequency freq f [GHz] kHz real imag re im magnitude mag dB MA RI"), true);
  assertEquals(hasOnlyHeadingWords("angle ang phase arg (deg) rad"), true);
  assertEquals(hasOnlyHeadingWords("freq of the cable"), false);
});

Deno.test("a formula with a plain entry in it names no mixed-mode entry", () => {
  assertEquals(modalEntriesIn("Sdd21 s_cd_1_2"), ["DD21", "CD12"]);
  assertEquals(modalEntriesIn("Sdd11 = (S11 - S12 - S21 + S22) / 2"), []);
  assertEquals(modalEntriesIn("zdd11 = z11 - z12 - z21 + z22"), []);
});

Deno.test("a list of ports gives modes only if it has a differential one", () => {
  assertEquals(listedModes("Port order: s3, d12"), [{ kind: "S", port: 3 }, { kind: "D", port: 12 }]);
  assertEquals(listedModes("Port order: S1, S2"), []);
  assertEquals(listedModes("Port order: C1, C2"), []);
});

Deno.test("single-ended data loses the comments that declare modes, and keeps prose about them", () => {
  const declarations = [
    "Mixed-mode S-parameters",
    "[Mixed-Mode Order] D1,2 C1,2",
    "Mixed mode order: D1,2 C1,2",
    "UserPortDefinitions,D1,C1",
    "freq dB Sdd11 dB Sdc11",
    ["freq", "re Sdd11", "im Sdd11", "re Sdc11", "im Sdc11"].map((title) => title.padEnd(24)).join(""),
  ];
  const prose = [
    "Use mixed mode to see the skew",
    "Sdd11 and Scc11 pass the mask",
    "dB Sdd11",
    "Mixed mode order matters",
  ];

  assertEquals(withoutModeComments([...declarations, ...prose], 2), prose);
});

Deno.test("a one-port keeps a label of mixed mode", () => {
  assertEquals(withoutModeComments(["Mixed mode"], 1), ["Mixed mode"]);
});

const MODE_FAULTS = {
  "D1,2 C1,2": "there must be 3 descriptors, but there are 2",
  "S1 S2 S3 S3": "there must be 3 descriptors, but there are 4",
  "S1 D2,2 C2,2": "D2,2 pairs a port with itself",
  "S1 D2,4 C2,4": "D2,4 names port 4, and the ports are 1 to 3",
  "S0 D2,3 C2,3": "S0 names port 0, and the ports are 1 to 3",
  "S3 D2,3 C2,3": "port 3 is used in two different ways",
  "S1 D2,3 D3,2": "D3,2 occurs twice",
  "C3,1 S2 D1,3": undefined,
};

for (const [order, fault] of Object.entries(MODE_FAULTS)) {
  Deno.test(`the modes ${order} of a three-port: ${fault ?? "no fault"}`, () => {
    assertEquals(findModeFault(parseModes(order.split(" ")), 3), fault);
  });
}

const sweep = (...frequencies) => Float64Array.from(frequencies);

Deno.test("sweeps are the same if they agree to 13 digits", () => {
  assertEquals(isSameSweep(sweep(0, 1e9), sweep(0, 1e9 + 5e-5)), true);
  assertEquals(isSameSweep(sweep(0, 1e9), sweep(0, 1e9 + 1.2e-4)), false);
});

Deno.test("sweeps are nearly the same if they agree to 9 digits", () => {
  assertEquals(isNearlySameSweep(sweep(0, 1e9), sweep(0, 1e9 - 0.5)), true);
  assertEquals(isNearlySameSweep(sweep(0, 1e9), sweep(0, 1e9 - 2)), false);
});

Deno.test("a sweep is not the same as a longer one that starts with it", () => {
  assertEquals(isSameSweep(sweep(1, 2), sweep(1, 2, 3)), false);
  assertEquals(isSameSweep(sweep(1, 2, 3), sweep(1, 2)), false);
});

Deno.test("a wide step is named by its end, and the step from DC does not count", () => {
  assertEquals([...afterWideSteps(sweep(0, 10, 12, 15, 16), 2)], [15]);
});

Deno.test("the summary lists the references and the names of 12 ports, and counts the rest", () => {
  const summary = summaryOf(randomNetwork(1, 14, { references: steps(1, 1, 14), portNames: [..."abcdefghijklmn"] }, 1));

  assertEquals(summary.References, "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 Ω and 2 more");
  assertEquals(summary["Port names"], "a, b, c, d, e, f, g, h, i, j, k, l and 2 more");
});

Deno.test("a list of bands is cut after four", () => {
  assertEquals(formatBands(sweep(...steps(1, 1, 9)), [0, 2, 4, 6, 8]), "1 Hz, 3 Hz, 5 Hz, 7 Hz and 1 more");
});

Deno.test("a heading may hold any unit of frequency", () => {
  assertEquals(hasOnlyHeadingWords("Hz kHz MHz GHz"), true);
});

Deno.test("a word in capitals, or a number, is not part of a heading", () => {
  assertEquals(["FREQ OF DUT", "freq 2"].filter(hasOnlyHeadingWords), []);
});

Deno.test("comments that together name every mixed-mode entry are lost, and the others are kept", () => {
  const rows = ["Column of Sdd11", "Column of Sdc11", "Column of Scd11", "Column of Scc11"];

  assertEquals(withoutModeComments(["Lot 7", ...rows], 2), ["Lot 7"]);
});

Deno.test("each spelling of a label of mixed mode is lost, unless it says no", () => {
  const labels = [
    "MixedMode",
    "mixed_mode data",
    "Mixed.Mode matrix",
    "Mixed mode format: yes",
    "Mixed mode S params = true",
    "[Mixed mode parameter] on",
    "Mixed mode: 1",
  ];
  const denials = ["Mixed mode: no", "Mixed mode: 0", "Not mixed mode"];

  assertEquals(withoutModeComments([...labels, ...denials], 2), denials);
});

Deno.test("each spelling of a list of ports gives its modes", () => {
  for (const label of ["UserPortDefinitions,", "User Port Definition: ", "port_order = "]) {
    assertEquals(listedModes(`${label}D1,C1`), [{ kind: "D", port: 1 }, { kind: "C", port: 1 }]);
  }
});

Deno.test("mixed-mode entries of Y and Z are named too, and an index of three digits is not", () => {
  assertEquals(modalEntriesIn("Ydc1,2 Zsd21 Sds12 Sdd211"), ["DC12", "SD21", "DS12"]);
});

Deno.test("a description of modes stays on one line", () => {
  assertNotMatch(describeModes({ modes: ["D1,2\n", "C1,2"] }), /\n/);
});

Deno.test("the entries of a chain matrix are named by rows", () => {
  const nameOf = entryNamer({ parameter: "ABCD" });

  assertEquals([nameOf(0, 0), nameOf(0, 1), nameOf(1, 0), nameOf(1, 1)], ["A", "B", "C", "D"]);
});

Deno.test("pairs are numbered in the order of the rows, and not of their ports", () => {
  const nameOf = entryNamer({ parameter: "S", modes: ["D3,4", "D1,2", "C1,2", "C3,4"] });

  assertEquals([nameOf(0, 1), nameOf(2, 0)], ["SDD12", "SCD21"]);
});

Deno.test("a mixed-mode entry's name parts its indices from pair 10 on", () => {
  const modes = steps(1, 2, 10).map((port) => `D${port},${port + 1}`);

  assertEquals(entryNamer({ parameter: "S", modes })(9, 1), "SDD10_2");
});

Deno.test("the same modes in another order are not the same", () => {
  assertEquals(haveSameModes({ modes: ["D1,2", "C1,2"] }, { modes: ["C1,2", "D1,2"] }), false);
});

Deno.test("port 12 is not taken for the pair of ports 1 and 2", () => {
  assertEquals(entryNamer({ parameter: "S", modes: ["D1,2", "S12"] })(1, 0), "SSD21");
});

Deno.test("comments that name one mixed-mode entry four times do not name every entry", () => {
  const prose = ["Sdd11 passes", "Sdd11 has margin", "Sdd11 was checked", "See Sdd11"];

  assertEquals(withoutModeComments(prose, 2), prose);
});
