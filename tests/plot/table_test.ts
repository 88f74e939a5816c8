import * as rf from "../../mod.ts";
import { assertEquals, assertMatch, assertNotEquals, assertNotMatch, assertThrows } from "../support/assert.ts";
import { drawnColours, drawnDots, drawnTraces, panelsOf } from "../support/svg.ts";
import { onePort, wordsOf } from "./support.ts";

const table = (columns) => rf.pl.DataFrame(columns);
const tenths = (value) => Math.round(10 * value) / 10 + 0;

/** Each line as its points, to a tenth. */
function linesIn(figure) {
  return drawnTraces(figure).map(({ x, y }) => x.map((_, point) => [tenths(x[point]), tenths(y[point])]));
}

const dotsIn = (figure) => drawnDots(figure).map(({ x, y }) => [tenths(x), tenths(y)]);

Deno.test("plotTable() draws the return loss of a known reflection", () => {
  const network = onePort([1, 2], [0.06, 0.08, 0, -0.01]);
  const figure = rf.plotTable(rf.returnLoss(network), { columns: "return_loss_db" });
  assertEquals(linesIn(figure), [[[1, 20], [2, 40]]]);
  assertMatch(wordsOf(figure), /Return loss \(dB\)/);
});

for (const key of ["file", "entry", "term", "operator"]) {
  Deno.test(`plotTable() draws a sorted line for each ${key}, also where their sweeps interleave`, () => {
    const frame = table({ time: [3, 2, 1, 4], [key]: ["a", "b", "a", "b"], volts: [5, 1, 7, 2] });
    assertEquals(linesIn(rf.plotTable(frame)), [[[1, 7], [3, 5]], [[2, 1], [4, 2]]]);
  });
}

Deno.test("plotTable() separates lines by a column of numbers where rows share an x", () => {
  const frame = table({ time: [1, 1, 2, 2], bias: [3, 5, 3, 5], volts: [1, 2, 4, 8] });
  const figure = rf.plotTable(frame, { columns: "volts" });
  assertEquals(linesIn(figure), [[[1, 1], [2, 4]], [[1, 2], [2, 8]]]);
  assertMatch(wordsOf(figure), /bias = 3 bias = 5/);
});

Deno.test("plotTable() does not cut a line at a remark that each row has", () => {
  const frame = table({ time: [1, 2, 3], remark: ["cold", "warm", "hot"], volts: [1, 4, 2] });
  assertEquals(linesIn(rf.plotTable(frame)), [[[1, 1], [2, 4], [3, 2]]]);
});

Deno.test("plotTable() does not join rows that nothing tells apart", () => {
  const figure = rf.plotTable(table({ time: [1, 2, 1, 2], volts: [1, 2, 4, 8] }));
  assertEquals(linesIn(figure), []);
  assertEquals(dotsIn(figure), [[1, 1], [1, 4], [2, 2], [2, 8]]);
  assertMatch(wordsOf(figure), /Several rows have the same time/);
});

Deno.test("plotTable() does not join points whose x goes to and fro along the sweep", () => {
  const frame = table({ frequency: [1, 2, 3], re: [1, 3, 2], im: [4, 5, 7] });
  assertEquals(dotsIn(rf.plotTable(frame, { against: "re", columns: "im" })), [[1, 4], [2, 7], [3, 5]]);
});

Deno.test("plotTable() leaves out a row with no x, and says so", () => {
  const figure = rf.plotTable(table({ time: [1, null, 3], volts: [2, 9, 4] }));
  assertEquals(linesIn(figure), [[[1, 2], [3, 4]]]);
  assertMatch(wordsOf(figure), /Left out: 1 row with no finite time/);
});

Deno.test("plotTable() draws a null as a gap, and not as zero", () => {
  const figure = rf.plotTable(table({ time: [1, 2, 3, 4, 5], volts: [2, 3, null, 5, 4] }));
  assertEquals(linesIn(figure), [[[1, 2], [2, 3], [4, 5], [5, 4]]]);
  assertMatch(wordsOf(figure), /A gap is/);
});

Deno.test("plotTable() draws one row for each file as dots over the files' short names", () => {
  const figure = rf.plotTable(table({ file: ["run/7/b.s2p", "run/7/a.s2p"], ripple_db: [3, 1] }));
  const dots = drawnDots(figure, { againstText: true }).map(({ x, y }) => [x, tenths(y)]);
  assertEquals(dots, [["b.s2p", 3], ["a.s2p", 1]]);
});

Deno.test("plotTable() colours dots by a column", () => {
  const frame = table({ file: ["a", "b", "c"], lot: ["x", "y", "x"], bias: [1, 2, 3], volts: [5, 4, 6] });
  const figure = rf.plotTable(frame, { against: "bias", colorBy: "lot" });
  const [a, b, c] = drawnDots(figure);
  assertEquals(dotsIn(figure), [[1, 5], [2, 4], [3, 6]]);
  assertEquals(a.colour, c.colour);
  assertNotEquals(a.colour, b.colour);
});

Deno.test("plotTable() gives unlike units a panel each, and like ones the same", () => {
  const frame = table({ time: [1, 2], resistance: [3, 4], q: [7, 9], reactance: [-2, 5] });
  const [ohms, quality] = panelsOf(rf.plotTable(frame));
  assertEquals(linesIn(ohms), [[[1, 3], [2, 4]], [[1, -2], [2, 5]]]);
  assertEquals(linesIn(quality), [[[1, 7], [2, 9]]]);
  assertEquals(new Set(drawnColours(ohms)).size, 2);
  assertMatch(wordsOf(ohms), /Impedance \(Ω\)/);
});

Deno.test("plotTable() takes the unit of an entry from its row", () => {
  const frame = rf.parseTouchstone("# Hz H RI R 1\n1 3 1 5 0 7 0 2 1\n2 4 1 6 0 8 0 3 1", { ports: 2 });
  const [ohms, ratios, siemens] = panelsOf(rf.plotTable(frame, { columns: "re" }));
  assertMatch(wordsOf(ohms), /Real part \(Ω\)/);
  assertMatch(wordsOf(siemens), /Real part \(S\)/);
  assertEquals(linesIn(ratios), [[[1, 7], [2, 8]], [[1, 5], [2, 6]]]);
});

for (const option of ["columns", "against", "colorBy"]) {
  Deno.test(`plotTable() lists the columns if ${option} names none of them`, () => {
    const draw = () => rf.plotTable(table({ time: [1], volts: [2] }), { [option]: "amps" });
    const error = assertThrows(draw, RangeError);
    assertEquals([error.code, error.option], ["missing-column", option]);
    assertMatch(error.message, /time, volts/);
  });
}

Deno.test("plotTable() keeps markup in a table as text", () => {
  const { svg } = rf.plotTable(table({ "name": ["<b>", "a&b"], "<i>": [1, 2] }));
  assertNotMatch(svg, /<[bi]>|a&b/);
});

Deno.test("plotTable() has words for our columns, and keeps the names of the user's", () => {
  const frame = table({ frequency: [1, 2], inductance: [3, 4], q: [7, 9], vBias: [1, 2], constructor: [5, 6] });
  const titleOf = (columns) => rf.plotTable(frame, { columns }).svg.match(/<title>(.*?)</)[1];
  assertEquals(titleOf(["inductance", "q"]), "Inductance and Q against frequency");
  assertEquals(titleOf(["vBias", "inductance", "constructor"]), "vBias, inductance and constructor against frequency");
});

Deno.test("plotTable() has words in the legend of columns that share a panel", () => {
  const frame = table({ frequency: [1, 2], transducer_db: [3, 4], max_stable_db: [7, 9] });
  assertMatch(wordsOf(rf.plotTable(frame)), /Transducer gain Maximum stable gain/);
});

Deno.test("plotTable() calls a difference a difference, and a level a magnitude", () => {
  const first = onePort([1, 2], [0.06, 0.08, 0, -0.01]);
  const second = onePort([1, 2], [0, 0.01, 0.1, 0]);
  const figure = rf.plotTable(rf.difference(first, second), { columns: "db" });
  assertEquals(linesIn(figure), [[[1, 20], [2, -20]]]);
  assertMatch(wordsOf(figure), /Magnitude difference \(dB\)/);
  assertMatch(wordsOf(rf.plotTable(rf.toFrame(first))), /Magnitude \(dB\)/);
});
