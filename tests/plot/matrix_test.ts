import * as rf from "../../mod.ts";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { matrixChart } from "../../lib/plot/charts/matrix.ts";
import { assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { assertClose, fixed, real, steps } from "../support/networks.ts";
import { chartPanels, firstPanel, textsOf } from "./charts.ts";
import { wordsOf } from "./support.ts";

/** S21 is 0.5 in size, which is −6 dB. Every other entry is 0.005, which is −46 dB. */
function board(ports, options = {}) {
  const values = Array.from({ length: ports ** 2 }, (_, index) => index === ports ? [0.3, -0.4] : [0.003, 0.004]);
  return rf.createNetwork({ parameter: "S", frequencies: [1e9], values: values.flat(), ...options });
}

const wordsOfS = (network) => wordsOf(rf.plotMatrix(network, { parameter: "S" }));

Deno.test("plotMatrix() gives a large S a heading and a scale in dB", () => {
  assertMatch(wordsOfS(board(16)), /Magnitude \(dB\).*−46 dB −6 dB −26 dB/);
});

Deno.test("plotMatrix() writes dB in cells of S that have room for one number", () => {
  assertMatch(wordsOfS(board(10)), /( −46){10} −6 −46/);
});

Deno.test("plotMatrix() gives an S whose entries are all of one size a scale of 20 dB", () => {
  assertMatch(wordsOfS(board(1)), /−66 dB −46 dB/);
});

Deno.test("plotMatrix() lists each port's name after its number", () => {
  assertMatch(wordsOfS(board(3, { portNames: ["in", "out", "tap"] })), /Ports: 1 = in, 2 = out, 3 = tap\./);
});

Deno.test("plotMatrix() says which row is which mode", () => {
  assertMatch(wordsOfS(rf.toMixedMode(board(4), [[1, 3], [2, 4]])), /1 = SDD11.* 4 = SCC22/);
});

Deno.test("plotMatrix() names selectPorts only if it leaves ports out", () => {
  assertMatch(wordsOfS(board(33)), /first 32 of 33 ports.*selectPorts/);
  assertNotMatch(wordsOfS(board(32)), /selectPorts/);
});

Deno.test("plotMatrix() does not list ports that are named by their own numbers", () => {
  assertMatch(wordsOfS(board(3, { portNames: ["1", "3", "2"] })), /Ports: 2 = 3, 3 = 2\./);
});

const chartOf = (network, options = {}) => matrixChart([datasetOf(network, "a")], options);
const hybrid = fixed("H", [75, 0.3, -5, 0.08], [25, 100]);

Deno.test("the three maps hold each entry at its row and column, with its unit", () => {
  const chart = chartOf(hybrid, { hybridScaling: "wave" });

  const maps = chartPanels(chart).map(({ cells }) => cells);
  assertEquals(textsOf(chart), ["Normalized", "×", "Factor", "=", "Un-normalized"]);
  assertEquals(maps[0].map(({ row, col }) => `${row}${col}`), ["11", "12", "21", "22"]);
  assertClose(maps.flat().map(({ value }) => value.re), [3, 0.6, -10, 8, 25, 0.5, 0.5, 0.01, 75, 0.3, -5, 0.08]);
  assertEquals(maps.map((cells) => cells.map(({ unit }) => unit).join()), [",,,", "Ω,,,S", "Ω,,,S"]);
});

Deno.test("the title gives the kind that is asked for, and the earlier of two middle points", () => {
  const sweep = fixed("Z", [30, 5, 7, 90], 50, steps(1e9, 1e9, 4));

  assertEquals(chartOf(sweep, { parameter: "Y" }).title, "Y matrix at 2 GHz, multiplied entry by entry");
  assertEquals(chartOf(sweep, { parameter: "S", frequency: 3.9e9 }).title, "S matrix at 4 GHz");
});

Deno.test("a map of some rows of a frame has the ports that they touch, in order", () => {
  const whole = datasetOf(fixed("Z", steps(1, 1, 16)));
  const part = { ...whole, traces: () => whole.traces().filter(({ entry }) => ["Z24", "Z32"].includes(entry)) };
  const lower = { ...whole, traces: () => whole.traces().filter(({ entry }) => entry === "Z31") };

  assertEquals(firstPanel(matrixChart([part])).ports, [2, 3, 4]);
  assertEquals(firstPanel(matrixChart([lower])).ports, [1, 3]);
});

Deno.test("a map has no cell for an entry that lacks the frequency", () => {
  const whole = datasetOf(hybrid);
  const elsewhere = { ...whole.traces()[1], frequencies: Float64Array.of(2e9) };

  const { cells } = firstPanel(matrixChart([{ ...whole, traces: () => whole.traces().with(1, elsewhere) }]));

  assertEquals(cells.map(({ row, col }) => `${row}${col}`), ["11", "21", "22"]);
});

Deno.test("a map of 33 ports has the cells of the first 32", () => {
  const { cells } = firstPanel(chartOf(board(33), { parameter: "S" }));
  assertEquals([cells.length, cells.at(-1).row, cells.at(-1).col], [32 * 32, 32, 32]);
});

Deno.test("the heading and the note say whether a cell holds a complex value or a magnitude", () => {
  const [small, large] = [3, 10].map((ports) => chartOf(board(ports), { parameter: "S" }));

  assertEquals([textsOf(small), textsOf(large)], [["Complex value, coloured by magnitude"], ["Magnitude (dB)"]]);
  assertEquals(small.notes, ["Rows are responses and columns are stimuli. The colour gives the magnitude."]);
  assertMatch(large.notes[0], /The colour and the number give the magnitude/);
});

Deno.test("a note explains the grey of one missing value", () => {
  const gapped = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: real(1, 2, NaN, 4) });
  assertEquals(chartOf(gapped).notes.at(-1), "A grey cell is a value that does not exist (NaN).");
});

Deno.test("a note lists the diagonal if only some of the ports are modes", () => {
  const mixed = rf.createNetwork({ ...board(3), modes: ["S1", "D2,3", "C2,3"] });
  assertMatch(chartOf(mixed, { parameter: "S" }).notes[0], /^On the diagonal: 1 = S\w*11, 2 = SDD\d\d, 3 = SCC\d\d\.$/);
});

Deno.test("T has one map, as S has", () => {
  const chart = chartOf(fixed("S", [0.1, 0.2, 0.7, 0.4]), { parameter: "T" });
  assertEquals([chart.title, chartPanels(chart).length], ["T matrix at 1 GHz", 1]);
});

Deno.test("S has one map in any letter case", () => {
  assertEquals(chartPanels(chartOf(board(2), { parameter: "s" })).length, 1);
});

Deno.test("a frequency of zero chooses the point at DC", () => {
  const sweep = fixed("Z", [30], 50, [0, 1e9, 2e9]);
  assertMatch(chartOf(sweep, { frequency: 0 }).title, /^Z matrix at 0 Hz/);
});

Deno.test("the subtitle of a matrix names the file before the factors", () => {
  assertMatch(chartOf(fixed("Z", [30], 75)).subtitle, /^a\b.*Factor √\(rᵢ·rⱼ\), with r = 75 Ω$/);
});
