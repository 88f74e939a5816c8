// What the rows of a frame mean after they were filtered, sorted, stacked or edited.
import { totalmem } from "node:os";
import { fileLabels } from "../../lib/frame/batch.ts";
import { BYTES_PER_ROW, requireRoom } from "../../lib/frame/memory.ts";
import { stackTables } from "../../lib/frame/stack_tables.ts";
import { takeApart } from "../../lib/frame/take_apart.ts";
import { putTogether } from "../../lib/frame/put_together.ts";
import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column, randomNetwork } from "../support/networks.ts";
import { asBatch, only } from "./frames.ts";

const { pl } = rf;

const twoPort = (fields = {}) => randomNetwork(1, 2, { references: [25, 100], ...fields }, 2);
const portImpedances = [40, 5, 60, -7, 42, 6, 63, -8];
const s = rf.toFrame(twoPort());
const z = rf.toFrame(twoPort({ parameter: "Z" }));
const h = rf.toFrame(twoPort({ parameter: "H" }));
const solverZ = rf.toFrame(twoPort({ parameter: "Z", references: 50, portImpedances }));

/** The frame with some cells of one column replaced. They are given by their row, from 0. */
function edited(frame, name, cellsByRow) {
  const cells = Object.assign([...column(frame, name)], cellsByRow);
  return frame.withColumns(pl.Series(name, cells, frame.getColumn(name).dtype));
}

const inOrder = (frame, rows) => pl.concat(rows.map((row) => frame.slice(row, 1)));
const tracesOf = (frame) => takeApart(frame).datasets[0].traces();

const ORDERS = {
  "whose points fall": [4, 5, 6, 7, 0, 1, 2, 3],
  "that run by columns": [0, 2, 1, 3, 4, 6, 5, 7],
  "in which one entry has its points swapped": [0, 1, 6, 3, 4, 5, 2, 7],
};

for (const [what, rows] of Object.entries(ORDERS)) {
  Deno.test(`toNetwork() sorts matrices ${what}`, () => {
    assertEquals(rf.toNetwork(inOrder(s, rows)), twoPort());
  });
}

const REFUSALS = [
  ["a whole matrix twice", inOrder(s, [0, 1, 2, 3, 0, 1, 2, 3]), "has S11 at 1 GHz twice"],
  ["its first entry twice", inOrder(s, [0, 0, 1, 2, 3]), "has S11 at 1 GHz twice"],
  ["its last entry twice", inOrder(s, [0, 1, 2, 3, 4, 5, 6, 7, 7]), "has S22 at 1.1 GHz twice"],
  ["a gap in a matrix", inOrder(s, [0, 1, 2, 3, 4, 5, 7]), "lacks S21 at 1.1 GHz"],
  ["only the first row, and no column ports", s.head(2).drop("ports"), "lacks S21 at 1 GHz"],
  ["only the first column, and no column ports", inOrder(s, [0, 2]).drop("ports"), "lacks S12 at 1 GHz"],
  ["two kinds of parameter", pl.concat([s.head(4), z.tail(4)]), "mixes kinds of parameter"],
  ["both forms", pl.concat([z.head(4), rf.normalize(z).tail(4)]), "mixes kinds of parameter"],
  ["H of three ports", edited(h, "ports", { 5: 3 }), "take these rows as H"],
  ["an edited r_row", edited(s, "r_row", { 7: 75 }), "give port 2 more than one reference"],
  ["an edited r_col", edited(s, "r_col", { 6: 75 }), "give port 1 more than one reference"],
  ["an edited scale", edited(rf.normalize(z), "scale", { 5: 51 }), "disagrees with r_row and r_col in row 6,"],
  ["a row that counts from 0", edited(s, "row", { 2: 0 }), "The column row counts from 1, but holds 0"],
  [
    "a col that is no whole number",
    edited(s.withColumns(pl.col("col").cast(pl.Float64)), "col", { 2: 1.5 }),
    "The column col counts from 1, but holds 1.5",
  ],
  [
    "text for a number",
    edited(s.withColumns(pl.col("re").cast(pl.String)), "re", { 3: "n/a" }),
    "re must hold numbers",
  ],
  ["Z and no column normalized", z.drop("normalized"), "has no column normalized"],
  ["no values", s.drop("re", "im", "mag", "db", "deg"), "but this one has none of them"],
  ["half of each pair of values", s.drop("im", "deg"), "but this one has re, mag, db"],
];

for (const [what, frame, sentence] of REFUSALS) {
  Deno.test(`toNetwork() refuses a frame with ${what}`, () => {
    assertThrows(() => rf.toNetwork(frame), Error, sentence);
  });
}

/** Changes of about a millionth of the value, in both directions. */
for (const [name, change] of [["mag", -1e-6], ["db", 1e-5], ["db", -1e-5], ["deg", 1e-4], ["deg", 360 - 1e-4]]) {
  Deno.test(`a change of ${change} to one cell of ${name} is refused, with its row`, () => {
    const frame = edited(s, name, { 5: column(s, name)[5] + change });
    assertThrows(() => rf.toNetwork(frame), RangeError, `The column ${name} disagrees with re and im in row 6,`);
  });
}

Deno.test("a phase that was unwrapped by whole turns still agrees with re and im", () => {
  const degrees = column(s, "deg");
  assertEquals(rf.toNetwork(edited(s, "deg", { 2: degrees[2] + 360, 5: degrees[5] - 720 })), twoPort());
});

Deno.test("a gap in db is judged alike for a tiny value", () => {
  const tiny = twoPort({ frequencies: [1e9], values: [1e-7, 2e-7, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6] });
  const frame = rf.toFrame(tiny);
  assertEquals(rf.toNetwork(edited(frame, "db", { 0: column(frame, "db")[0] + 1e-10 })), tiny);
});

Deno.test("a cell of db that was emptied is refused", () => {
  assertThrows(() => rf.toNetwork(edited(s, "db", { 5: null })), RangeError, "db disagrees");
});

/** S12 is 0, and S21 was not measured. */
const sparse = twoPort({ frequencies: [1e9], values: [0.1, 0.2, 0, 0, NaN, NaN, 0.3, 0.4] });

for (const [name, cell] of [["deg", 45], ["db", null], ["db", -7000]]) {
  Deno.test(`a zero may have ${cell} in ${name}`, () => {
    assertEquals(rf.toNetwork(edited(rf.toFrame(sparse), name, { 1: cell })), sparse);
  });
}

for (const [name, cell] of [["mag", 0.1], ["db", -200]]) {
  Deno.test(`a zero may not have ${cell} in ${name}`, () => {
    assertThrows(() => rf.toNetwork(edited(rf.toFrame(sparse), name, { 1: cell })), RangeError, "in row 2,");
  });
}

Deno.test("traces are ordered by kind, form, row and column, and their points by frequency", () => {
  const traces = tracesOf(pl.concat([h, s, z, rf.normalize(z)]).sort("im"));

  const places = ["11", "12", "21", "22"];
  const expected = ["S false", "Z false", "Z true", "H false"].flatMap((kind) =>
    places.map((place) => `${place} ${kind}`)
  );
  assertEquals(
    traces.map(({ entry, parameter, normalized }) => `${entry.slice(1)} ${parameter} ${normalized}`),
    expected,
  );
  for (const { frequencies } of traces) assertEquals([...frequencies], [1e9, 1.1e9]);
});

Deno.test("a trace that has a point twice is refused", () => {
  assertThrows(() => tracesOf(inOrder(s, [2, 6, 2])), RangeError, "has S21 at 1 GHz twice");
});

Deno.test("a trace of power waves has the reference of its own port at each point, from rows in any order", () => {
  const frame = rf.toFrame(twoPort({ references: 50, portImpedances, waves: "power" }));

  const [{ powerReference }] = tracesOf(inOrder(frame, [7, 3]));

  assertEquals([powerReference(0), powerReference(1)], [{ re: 60, im: -7 }, { re: 63, im: -8 }]);
});

Deno.test("a trace of a solver's other waves has no power reference", () => {
  assertEquals(tracesOf(only(solverZ, "Z22"))[0].powerReference, undefined);
});

Deno.test("a trace has its port names without the guard of CSV", () => {
  const named = rf.toFrame(twoPort({ portNames: ["'+in", "'-out"] }));

  const [{ rowName, colName }] = tracesOf(only(named, "S21").withColumns(pl.col("row").cast(pl.Int64)));

  assertEquals([rowName, colName], ["-out", "+in"]);
});

Deno.test("a trace keeps an apostrophe of a port name that has not been through CSV", () => {
  const named = rf.toFrame(twoPort({ portNames: ["'+in", "'-out"] }));

  const [{ rowName, colName }] = tracesOf(only(named, "S21"));

  assertEquals([rowName, colName], ["'-out", "'+in"]);
});

Deno.test("where rows disagree on the name of a port, the first counts", () => {
  const first = rf.toFrame(twoPort({ portNames: ["in", "out"] }));
  const second = rf.toFrame(twoPort({ portNames: ["left", "right"] }));
  assertEquals(rf.toNetwork(pl.concat([first.head(4), second.tail(4)])).portNames, ["in", "out"]);
});

Deno.test("a file with no column ports keeps its size beside a file that has it", () => {
  const batch = asBatch({ a: s, b: s.drop("ports") });
  assertEquals(takeApart(batch).datasets[1].network(), twoPort());
});

Deno.test("a file whose sweeps are partly on a solver's impedances is not taken for one on real references", () => {
  const solved = rf.toFrame(twoPort({ portImpedances: [25, 5, 100, -7, 25, 6, 100, -8] }));
  const joined = pl.concat([s.head(4), solved.tail(4)], { how: "diagonal" });
  assertEquals([...rf.toNetwork(joined).portImpedances.slice(4)], [25, 6, 100, -8]);
});

Deno.test("a file that is single-ended in some rows and mixed-mode in others is refused", () => {
  const single = twoPort({ references: 50 });
  const parts = [rf.toFrame(single).head(4), rf.toFrame(rf.toMixedMode(single, [[1, 2]])).tail(4)];
  const joined = pl.concat(parts, { how: "diagonal" });
  assertThrows(() => rf.toNetwork(joined), RangeError, "filter the frame to one set of modes");
});

Deno.test("rows at one frequency that differ in repeat are not one matrix", () => {
  const repeated = rf.toFrame(twoPort({ frequencies: [1e9, 1e9] }));
  assertThrows(() => rf.toNetwork(inOrder(repeated, [0, 1, 6, 7])), RangeError, "lacks S21 at 1 GHz");
});

Deno.test("making the Network of a frame leaves the order of its rows as it was", () => {
  const byColumns = inOrder(z, [0, 2, 1, 3]);

  rf.toNetwork(byColumns);

  assertEquals(column(rf.compareNormalization(byColumns), "entry"), ["Z11", "Z21", "Z12", "Z22"]);
});

Deno.test("the column waves means nothing on real references", () => {
  assertEquals(rf.toNetwork(s.withColumns(pl.lit("power").alias("waves"))), twoPort());
});

Deno.test("x_row and x_col hold the reactance of their own port, and null for a file on real references", () => {
  const batch = putTogether([twoPort(), twoPort({ references: 50, portImpedances })], fileLabels(["a", "b"]));

  const nulls = new Array(8).fill(null);
  assertEquals(column(batch, "x_row"), [...nulls, 5, 5, -7, -7, 6, 6, -8, -8]);
  assertEquals(column(batch, "x_col"), [...nulls, 5, -7, 5, -7, 6, -8, 6, -8]);
});

Deno.test("a frame holds no control character from a port name or a path", () => {
  const batch = putTogether([twoPort({ portNames: ["in", "out\x1b"] })], fileLabels(["a\x1b"]));
  for (const name of ["name_row", "name_col", "file"]) {
    assertEquals(column(batch, name).join().includes("\x1b"), false, name);
  }
});

const hybrid = twoPort({ parameter: "H" });
const solver = twoPort({ references: 50, portImpedances });
const NEIGHBOURS = {
  "form": [twoPort({ parameter: "Z" }), rf.normalize(twoPort({ parameter: "Z" }))],
  "convention": [rf.normalize(hybrid), rf.normalize(hybrid, { hybridScaling: "wave" })],
  "second reference": [twoPort(), twoPort({ references: 25 })],
  "second port name": [twoPort({ portNames: ["in", "out"] }), twoPort({ portNames: ["in", "in"] })],
  "having port names": [twoPort(), twoPort({ portNames: ["in", "out"] })],
  "having modes": [twoPort({ references: [100, 25] }), rf.toMixedMode(twoPort({ references: 50 }), [[1, 2]])],
  "having a solver's impedances": [twoPort({ parameter: "Z", references: 50 }), rf.toNetwork(solverZ)],
  "waves": [solver, twoPort({ references: 50, portImpedances, waves: "power" })],
  "sweep": [twoPort(), randomNetwork(2, 2, { frequencies: [3e9, 4e9, 4e9] }, 3)],
};

for (const [what, [first, second]] of Object.entries(NEIGHBOURS)) {
  Deno.test(`a file of a batch keeps its own rows after one that differs in ${what}`, () => {
    const alone = rf.toFrame(second);

    const batch = putTogether([first, second], fileLabels(["a", "b"]));

    assertEquals(batch.tail(alone.height).select(...alone.columns).toRecords(), alone.toRecords());
  });
}

Deno.test("a file of a batch keeps its own rows when it is like the first, and unlike the one before", () => {
  const batch = putTogether([twoPort(), hybrid, twoPort()], fileLabels(["a", "b", "c"]));
  assertEquals(batch.tail(8).drop("file").toRecords(), s.toRecords());
});

Deno.test("H on a solver's impedances gets no scale when another file is denormalized", () => {
  const solverH = rf.toFrame(twoPort({ parameter: "H", references: 50, portImpedances }));
  const batch = rf.denormalize(asBatch({ a: rf.normalize(z), b: solverH }));
  assertEquals(column(batch.tail(4), "scale"), [NaN, NaN, NaN, NaN]);
});

Deno.test("un-normalized H shows the scales of the diagonal convention, whichever it had", () => {
  const plain = rf.denormalize(rf.normalize(h, { hybridScaling: "wave" }));
  assertClose(column(plain.head(4), "scale"), [25, 1, 1, 0.01]);
});

Deno.test("a scale is judged by its share, also if it is small", () => {
  const y = rf.normalize(rf.toFrame(twoPort({ parameter: "Y", references: 1e6 })));
  assertThrows(() => rf.denormalize(edited(y, "scale", { 0: 1.0001e-6 })), RangeError, "scale disagrees");
});

Deno.test("Z on a solver's impedances has no scale, and S has a scale of 1", () => {
  assertEquals([column(solverZ, "scale")[1], column(rf.toFrame(solver), "scale")[1]], [NaN, 1]);
});

Deno.test("normalize() refuses a solver's impedances, and names their file", () => {
  const { message } = assertThrows(() => rf.normalize(asBatch({ a: z, b: solverZ })), Error, "Cannot normalize");
  assertEquals(message.slice(0, 3), "b: ");
});

Deno.test("normalize() divides both parts of Z, and leaves the S of the same batch", () => {
  const batch = rf.normalize(asBatch({ a: s.head(4), b: z.head(4) }));

  const scales = [1, 1, 1, 1, 25, 50, 50, 100];
  for (const part of ["re", "im"]) {
    assertClose(column(batch, part), scales.map((scale, row) => column(s, part)[row % 4] / scale));
  }
  assertEquals(column(batch, "normalized"), scales.map((scale) => scale !== 1));
});

Deno.test("denormalize() multiplies both parts", () => {
  assertClose(column(rf.denormalize(rf.normalize(z)), "im"), column(z, "im"));
});

Deno.test("denormalize() leaves H21 as it is under the diagonal convention", () => {
  assertClose(column(rf.denormalize(rf.normalize(h)), "im"), column(h, "im"));
});

Deno.test("denormalize() finds the convention of H beside a file of S", () => {
  const batch = asBatch({ a: s, b: rf.normalize(h, { hybridScaling: "wave" }) });
  assertClose(column(rf.denormalize(batch).tail(8), "im"), column(h, "im"));
});

const chain = rf.toFrame(twoPort({ parameter: "ABCD" }));
const equalH = rf.toFrame(twoPort({ parameter: "H", references: 40 }));

/** Rows whose scale follows from their references, with that scale. */
const WITHOUT_SCALE = [
  ["B of ABCD", only(chain, "B"), 50],
  ["un-normalized H21", only(h, "H21"), 1],
  ["normalized H22", only(rf.normalize(h), "H22"), 0.01],
  ["normalized H21 on equal references", only(rf.normalize(equalH), "H21"), 1],
];

for (const [what, frame, scale] of WITHOUT_SCALE) {
  Deno.test(`${what} needs no column scale`, () => {
    assertClose([tracesOf(frame.drop("scale"))[0].scale], [scale]);
  });
}

Deno.test("normalized H on equal references is whole without the column scale", () => {
  const { hybridScaling } = takeApart(rf.normalize(equalH).drop("scale")).datasets[0].network();
  assertEquals(hybridScaling, "diagonal");
});

Deno.test("normalized Z has no convention", () => {
  assertEquals(takeApart(rf.normalize(z)).datasets[0].network().hybridScaling, undefined);
});

Deno.test("an empty cell of scale is taken from the references", () => {
  assertEquals(rf.toNetwork(edited(rf.normalize(z), "scale", { 1: null })), rf.toNetwork(rf.normalize(z)));
});

Deno.test("denormalize() keeps the scale of each entry of ABCD", () => {
  assertClose(column(rf.denormalize(rf.normalize(chain)).head(4), "scale"), [0.5, 50, 0.02, 2]);
});

Deno.test("D of ABCD needs the column scale", () => {
  assertThrows(() => rf.normalize(only(chain, "D").drop("scale")), RangeError, "no column scale, which these ABCD");
});

Deno.test("normalized G21 on unequal references needs the column scale", () => {
  const g21 = only(rf.normalize(rf.toFrame(twoPort({ parameter: "G" }))), "G21");
  assertThrows(() => rf.denormalize(g21.drop("scale")), RangeError, "no column scale, which these G");
});

Deno.test("stacked tables have null in each column that one of them lacks", () => {
  const first = { x: Float64Array.of(1) };
  const second = { x: Float64Array.of(2, 3), port: Int32Array.of(4, 5), passed: [true, false], entry: "S21" };
  const third = { x: Float64Array.of(6, 7) };

  const table = stackTables([[first], [second, third]], fileLabels(["a", "b"]));

  assertEquals(table.rows(), [
    [1, "a", null, null, null],
    [2, "b", 4, true, "S21"],
    [3, "b", 5, false, "S21"],
    [6, "b", null, null, null],
    [7, "b", null, null, null],
  ]);
  assertEquals(table.getColumn("port").dtype.variant, "Int32");
});

Deno.test("a frame may take its whole limit, and the next row is refused with its size", () => {
  requireRoom(9999, { frameBytes: 1_999_800 });
  assertThrows(() => requireRoom(10_000, { frameBytes: 1_999_800 }), RangeError, "rows would need 2 MB,");
});

Deno.test("by default a frame may not take most of the machine's memory", () => {
  assertThrows(() => requireRoom(Math.ceil(0.6 * totalmem() / BYTES_PER_ROW)), RangeError, "more than the limit");
});
