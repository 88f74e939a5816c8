import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";

/** S21 takes these levels at 1, 2, 3… GHz. S11 is 0.2, S12 is −40 dB and S22 is −6 dB, each with its own phase. */
function twoPort(levels) {
  const rows = levels.map((db, point) => `${point + 1} ${20 * Math.log10(0.2)} 35 ${db} ${-36 * point} -40 70 -6 -110`);
  return rf.toNetwork(rf.parseTouchstone(`# GHz S DB R 75\n${rows.join("\n")}\n`));
}

function withS21(network, point, value) {
  const values = network.values.slice().fill(value, 8 * point + 4, 8 * point + 6);
  return { ...network, values };
}

const filter = twoPort([-21, -1, -2, -1.5, -31]);
const loss = { entry: "S21", bound: "lower", value: -3, from: 2e9, to: 4e9 };

function verdictOn(source, line) {
  const warnings = [];
  const [row] = rf.checkLimits(source, [line], { onWarning: (warning) => warnings.push(warning) }).toRecords();
  return { ...row, warnings };
}

function assertVerdict({ passed, margin, worst_frequency }, expected) {
  assertEquals([passed, worst_frequency], [expected.passed, expected.at]);
  assertAlmostEquals(margin, expected.margin, 1e-9);
}

function assertFailsForWantOfData({ passed, margin, warnings }, reason) {
  assertEquals([passed, margin, warnings.map(({ code }) => code)], [false, NaN, ["limit-without-data"]]);
  assertMatch(warnings[0].message, reason);
}

Deno.test("checkLimits() gives the least distance above a lower limit", () => {
  assertVerdict(verdictOn(filter, loss), { passed: true, margin: 1, at: 3e9 });
});

Deno.test("checkLimits() gives a negative margin above an upper limit", () => {
  assertVerdict(verdictOn(filter, { ...loss, bound: "upper" }), { passed: false, margin: -2, at: 2e9 });
});

Deno.test("checkLimits() judges the whole sweep if a line has no band", () => {
  const line = { entry: "s21", bound: "lower", value: -3 };
  assertVerdict(verdictOn(filter, line), { passed: false, margin: -28, at: 5e9 });
});

Deno.test("checkLimits() judges each edge of a band between two points", () => {
  assertVerdict(verdictOn(filter, { ...loss, from: 1.75e9 }), { passed: false, margin: -3, at: 1.75e9 });
  assertVerdict(verdictOn(filter, { ...loss, to: 4.2e9 }), { passed: false, margin: -4.4, at: 4.2e9 });
});

Deno.test("checkLimits() passes data that lies exactly on the limit", () => {
  for (const value of [0, -0.1, -3, -17.3]) {
    const flat = twoPort(new Array(9).fill(value));
    for (const bound of ["upper", "lower"]) {
      const { passed, margin } = verdictOn(flat, { entry: "S21", bound, value });
      assertEquals({ passed, margin }, { passed: true, margin: 0 });
    }
  }
});

for (const { bound, value, at } of [{ bound: "upper", value: -1, at: 2e9 }, { bound: "lower", value: -2, at: 3e9 }]) {
  Deno.test(`checkLimits() passes a trace that touches its ${bound} limit at one point`, () => {
    assertVerdict(verdictOn(filter, { ...loss, bound, value }), { passed: true, margin: 0, at });
  });

  Deno.test(`checkLimits() fails a trace that is a millionth of a dB beyond its ${bound} limit`, () => {
    const tighter = bound === "upper" ? value - 1e-6 : value + 1e-6;
    assertVerdict(verdictOn(filter, { ...loss, bound, value: tighter }), { passed: false, margin: -1e-6, at });
  });
}

Deno.test("checkLimits() names the lowest of several frequencies with the same margin", () => {
  assertVerdict(verdictOn(filter, { ...loss, entry: "S22", value: -8 }), { passed: true, margin: 2, at: 2e9 });
});

Deno.test("checkLimits() judges the quantity that a line names", () => {
  const { margin } = verdictOn(filter, { entry: "S11", quantity: "vswr", bound: "upper", value: 2 });
  assertAlmostEquals(margin, 2 - 1.2 / 0.8, 1e-9);
  const delay = verdictOn(filter, { entry: "S21", quantity: "delay", bound: "upper", value: 0.25e-9 });
  assertAlmostEquals(delay.margin, 0.15e-9, 1e-18);
});

Deno.test("checkLimits() judges an entry of Z by its magnitude in ohms", () => {
  // Γ = 0.2 + 0.4j on 75 Ω is 75 + 75j Ω.
  const load = rf.parseTouchstone("# GHz S RI R 75\n1 0.2 0.4");
  assertAlmostEquals(verdictOn(load, { entry: "Z11", bound: "upper", value: 110 }).margin, 110 - 75 * Math.SQRT2, 1e-9);
});

Deno.test("checkLimits() fails a band that the sweep does not cover", () => {
  for (const band of [{ from: 0.5e9 }, { to: 6e9 }, { from: 7e9 }, { to: 0.1e9 }]) {
    assertFailsForWantOfData(verdictOn(filter, { entry: "S21", bound: "upper", value: 0, ...band }), /does not reach/);
  }
});

Deno.test("checkLimits() fails a band that holds no point", () => {
  assertFailsForWantOfData(verdictOn(filter, { ...loss, from: 2.2e9, to: 2.8e9 }), /no point in the band/);
});

Deno.test("checkLimits() fails NaN in the band, or beside an edge that is interpolated", () => {
  assertFailsForWantOfData(verdictOn(withS21(filter, 2, NaN), loss), /no value at 3 GHz/);
  assertFailsForWantOfData(verdictOn(withS21(filter, 0, NaN), { ...loss, from: 1.99e9 }), /no value at 1.99 GHz/);
});

Deno.test("checkLimits() ignores NaN outside the band", () => {
  assertVerdict(verdictOn(withS21(filter, 0, NaN), loss), { passed: true, margin: 1, at: 3e9 });
});

Deno.test("checkLimits() does not let an exact zero hide a high neighbour of the band's edge", () => {
  const line = { entry: "S21", bound: "upper", value: -20, from: 4.01e9 };
  assertVerdict(verdictOn(withS21(filter, 4, 0), line), { passed: false, margin: -18.5, at: 4.01e9 });
});

Deno.test("checkLimits() gives a row for each file and line, and names a line that has no label", () => {
  const files = { a: filter, b: twoPort([-21, -1, -5, -1, -31]) };
  const frames = Object.entries(files).map(([name, network]) =>
    rf.toFrame(network).withColumns(rf.pl.lit(name).alias("file"))
  );
  const table = rf.checkLimits(rf.pl.concat(frames), [loss, {
    entry: "S22",
    bound: "upper",
    value: -5,
    label: "Match",
  }]);
  assertEquals(table.columns, ["label", "entry", "passed", "margin", "worst_frequency", "file"]);
  assertEquals(table.select("file", "label", "passed").rows(), [
    ["a", "S21 ≥ -3 dB, 2 GHz to 4 GHz", true],
    ["a", "Match", true],
    ["b", "S21 ≥ -3 dB, 2 GHz to 4 GHz", false],
    ["b", "Match", true],
  ]);
});

const MISTAKES = [
  ["an empty list", [], /is empty; give at least one/],
  ["a line that is not in a list", loss, /must be a list/],
  ["no bound", [loss, { entry: "S11", value: -9, label: "Match" }], /line 2 \("Match"\) has no bound; give/],
  ["no entry", [{ bound: "upper", value: -9 }], /has no entry; say which/],
  ["an unknown bound", [{ ...loss, bound: "max" }], /"upper", "lower", but is "max"/],
  ["a value as text", [{ ...loss, value: "-3" }], /needs a value that is a number/],
  ["a frequency as text", [{ ...loss, from: "2GHz" }], /from must be a number of Hz/],
  ["a frequency of NaN", [{ ...loss, to: NaN }], /to must be a number of Hz/],
  ["a misspelt field", [{ ...loss, quantiy: "mag" }], /unknown field "quantiy"/],
  ["a list of entries", [{ ...loss, entry: ["S21", "S12"] }], /the name of one entry/],
  ["an entry that is not there", [{ ...loss, entry: "S31" }], /no entry "S31"/],
  ["the VSWR of a transmission", [{ ...loss, quantity: "vswr" }], /needs a reflection/],
];

for (const [mistake, lines, sentence] of MISTAKES) {
  Deno.test(`checkLimits() refuses ${mistake}`, () => {
    const error = assertThrows(() => rf.checkLimits(filter, lines));
    assert(error instanceof RangeError);
    assertMatch(error.message, sentence);
  });
}

Deno.test("checkLimits() judges a differential entry in mixed mode", () => {
  // SDD11 = (S11 − S12 − S21 + S22) / 2 = 0.3 + 0.4j.
  const pair = rf.toMixedMode(rf.parseTouchstone("# GHz S RI R 50\n1 0.5 0.3 0.1 -0.2 -0.1 -0.1 0.1 0.2"), [[1, 2]]);
  const { margin } = verdictOn(pair, { entry: "SDD11", quantity: "mag", bound: "upper", value: 0.6 });
  assertAlmostEquals(margin, 0.1, 1e-12);
});

Deno.test("checkLimits() judges the point at DC, on unequal references", () => {
  // A thru from 50 Ω to 75 Ω reflects −0.2 at port 2.
  const thru = rf.renormalize(rf.parseTouchstone("# Hz S RI R 50\n0 0 0 1 0 1 0 0 0"), [50, 75]);
  const line = { entry: "S22", quantity: "re", bound: "lower", value: 0, from: 0, to: 0 };
  assertVerdict(verdictOn(thru, line), { passed: false, margin: -0.2, at: 0 });
});

Deno.test("checkLimits() judges both points of a repeated frequency", () => {
  const sweep = rf.parseNetwork("# GHz S DB R 50\n1 -20 5\n2 -20 9\n2 -8 9\n3 -20 14", { onWarning() {} });
  const line = { entry: "S11", bound: "upper", value: -10, to: 2e9 };
  assertVerdict(verdictOn(sweep, line), { passed: false, margin: -2, at: 2e9 });
});

Deno.test("checkLimits() takes the rows that Polars reads from a mask of plain numbers", () => {
  const mask = "label,entry,bound,value,from,to\nLoss,S21,lower,-3,1e9,2e9\nRejection,S21,upper,-30,3e9,\n";
  const limitLines = rf.pl.readCSV(mask).toRecords();

  const [loss, rejection] = rf.checkLimits(twoPort([-1, -2.5, -28, -40]), limitLines).toRecords();

  assertAlmostEquals(loss.margin, 0.5, 1e-12);
  assertAlmostEquals(rejection.margin, -2, 1e-12);
});
