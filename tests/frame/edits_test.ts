import { takeApart } from "../../lib/frame/take_apart.ts";
import * as rf from "../../mod.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, attenuator, column, fixed, quiet, randomNetwork, real } from "../support/networks.ts";
import { asBatch } from "./frames.ts";

const { pl } = rf;
const resistor = () => rf.toFrame(fixed("Z", [100]));
const louder = () => resistor().withColumns(pl.col("db").add(20));
const on25Ohms = () => resistor().withColumns(pl.lit(25).alias("r_row"), pl.lit(25).alias("r_col"));

for (const name of ["toNetwork", "normalize", "plotResponse", "formatTouchstone"]) {
  Deno.test(`${name}() refuses a frame in which only db was edited`, () => {
    assertEquals(assertThrows(() => rf[name](louder()), RangeError, "drop the stale columns").code, "stale-column");
  });
}

Deno.test("an edit to db counts once the stale columns are dropped", () => {
  assertClose(rf.toNetwork(louder().drop("re", "im", "mag")).values, real(1000));
});

Deno.test("an error about a stale column names the file of the row", () => {
  const error = assertThrows(() => rf.convert(asBatch({ good: resistor(), bad: louder() }), "S"), RangeError, "bad: ");
  assertEquals(error.file, "bad");
});

Deno.test("an edit to unit is refused", () => {
  assertThrows(() => rf.toNetwork(resistor().withColumns(pl.lit("kΩ").alias("unit"))), RangeError, "column unit");
});

Deno.test("an edit that swaps two names in entry is refused", () => {
  const swapped = rf.toFrame(attenuator(3)).withColumns(pl.Series("entry", ["S11", "S21", "S12", "S22"]));
  assertThrows(() => rf.toNetwork(swapped), RangeError, "column entry");
});

Deno.test("the names in entry may be in lower case", () => {
  const network = randomNetwork(1, 2, {}, 1);
  const lowered = rf.toFrame(network).withColumns(pl.Series("entry", ["s11", "s12", "s21", "s22"]));
  assertEquals(rf.toNetwork(lowered), network);
});

Deno.test("an edit that swaps two names in entry is refused in lower case too", () => {
  const swapped = rf.toFrame(attenuator(3)).withColumns(pl.Series("entry", ["s11", "s21", "s12", "s22"]));
  assertThrows(() => rf.toNetwork(swapped), RangeError, 'says "s21" where');
});

Deno.test("a label of the user's in entry is drawn", () => {
  assertStringIncludes(rf.plotResponse(resistor().withColumns(pl.lit("Input").alias("entry"))).svg, ">Input<");
});

Deno.test("an edit to the references is refused while scale is stale", () => {
  assertThrows(() => rf.normalize(on25Ohms()), RangeError, "scale disagrees");
});

Deno.test("an edit to the references counts once scale is dropped", () => {
  assertEquals(column(rf.normalize(on25Ohms().drop("scale")), "re"), [4]);
});

Deno.test("an edit to r_row alone is refused", () => {
  const edited = resistor().withColumns(pl.lit(25).alias("r_row"));
  assertThrows(() => rf.toNetwork(edited), RangeError, "more than one reference");
});

Deno.test("a column that is replaced in place, after the frame was used, is noticed", () => {
  const frame = resistor().drop("mag", "db", "deg");
  assertClose(rf.toNetwork(frame).values, real(100));
  frame.replaceAtIdx(frame.findIdxByName("re"), pl.Series("re", [70]));
  assertClose(rf.toNetwork(frame).values, real(70));
});

Deno.test("rows that are added in place to a frame of ours are noticed", () => {
  const frame = resistor();
  frame.extend(rf.toFrame(fixed("Z", [30], 50, [2e9])));
  assertClose(rf.toNetwork(frame).values, real(100, 30));
});

Deno.test("columns that are renamed in place are noticed", () => {
  const frame = rf.toFrame(fixed("Z", [100]));
  frame.columns = frame.columns.map((name) => ({ re: "im", im: "re" })[name] ?? name);
  assertThrows(() => rf.toNetwork(frame), RangeError, "drop the stale columns");
});

Deno.test("writing to the arrays of a Network does not reach its frame", () => {
  const network = fixed("Z", [100]);
  const frame = rf.toFrame(network);
  network.values[0] = 1;
  rf.toNetwork(frame).values[0] = 2;
  assertClose(rf.toNetwork(frame).values, real(100));
});

const impedances = randomNetwork(5, 1, {}, 10).values.map((value) => 40 + value);
const NETWORKS = {
  "noise, comments and an origin": rf.parseNetwork("! Note\n# RI\n1 0.1 0 2 1 0 0.2 0 0\n1 1 0.2 0 0.3"),
  "unprintable port names": randomNetwork(1, 2, { portNames: ["a\nb", "\x1b"] }),
  "power waves": randomNetwork(2, 2, { portImpedances: impedances, waves: "power" }),
  "normalized H": rf.normalize(rf.convert(randomNetwork(3, 2), "H"), { hybridScaling: "wave" }),
  "normalized ABCD": rf.normalize(rf.convert(randomNetwork(4, 2), "ABCD")),
  "normalized H on equal references": rf.normalize(randomNetwork(5, 2, { parameter: "H", references: 40 }), {
    hybridScaling: "wave",
  }),
};

for (const [what, network] of Object.entries(NETWORKS)) {
  Deno.test(`a frame of ${what} means the same as its clone, which is taken apart anew`, () => {
    const frame = rf.toFrame(network);
    assertEquals(rf.toNetwork(frame), rf.toNetwork(frame.clone()));
    assertEquals(takeApart(frame).datasets[0].network(), takeApart(frame.clone()).datasets[0].network());
    assertEquals(rf.returnLoss(frame, quiet).rows(), rf.returnLoss(frame.clone(), quiet).rows());
  });
}

Deno.test("an edit to the scale of a normalized frame is refused", () => {
  const edited = rf.normalize(resistor()).withColumns(pl.col("scale").mul(2));
  assertThrows(() => rf.toNetwork(edited), RangeError, "scale disagrees");
});

Deno.test("a batch keeps the port names of one file when the file before has none", () => {
  const frames = {
    a: rf.toFrame(randomNetwork(1, 2)),
    b: rf.toFrame(randomNetwork(1, 2, { portNames: ["in", "out"] })),
  };
  assertEquals(column(rf.convert(asBatch(frames), "Z"), "name_col").slice(-2), ["in", "out"]);
});

Deno.test("a file with no port names does not take those of the file before", () => {
  const named = rf.toFrame(randomNetwork(1, 2, { portNames: ["in", "out"] }));
  const batch = asBatch({ a: named, b: rf.toFrame(randomNetwork(1, 2)) });
  assertEquals(column(rf.convert(batch, "Z"), "name_col").slice(-2), [null, null]);
});

Deno.test("a mixed-mode name in entry, in any case, needs the columns of modes", () => {
  const edited = rf.toFrame(fixed("S", [0.2])).withColumns(pl.lit("Sdd11").alias("entry"));
  assertThrows(() => rf.toNetwork(edited), RangeError, "no mode_row and mode_col");
});

Deno.test("a frame that a filter has emptied is refused", () => {
  const empty = resistor().head(0);
  for (const use of [rf.toNetwork, (frame) => rf.selectEntries(frame, "Z11")]) {
    assertEquals(assertThrows(() => use(empty), RangeError).code, "empty-frame");
  }
});

Deno.test("an error about a label names the file of the row", () => {
  const good = rf.toFrame(fixed("Z", [100], 50, [1e9, 2e9]));
  const bad = resistor().withColumns(pl.lit("kΩ").alias("unit"));
  assertEquals(assertThrows(() => rf.normalize(asBatch({ good, bad })), RangeError, "column unit").file, "bad");
});

Deno.test("an error names no file for a row whose file is null", () => {
  const batch = pl.concat([asBatch({ good: resistor() }), louder()], { how: "diagonal" });
  assertEquals(assertThrows(() => rf.normalize(batch), RangeError, "db disagrees").file, undefined);
});

for (const name of ["denormalize", "preview"]) {
  Deno.test(`a change in place to the result of ${name}() does not reach its source`, () => {
    const frame = resistor();
    rf[name](frame).extend(resistor());
    assertEquals(frame.height, 1);
  });
}

Deno.test("a label whose type is changed in place, after the frame was used, has that type in a result", () => {
  const frame = resistor().withColumns(pl.Series("celsius", [25], pl.Float64));
  rf.convert(frame, "Y");

  frame.replaceAtIdx(frame.findIdxByName("celsius"), pl.Series("celsius", [25], pl.Int32));

  assertEquals(rf.convert(frame, "Y").getColumn("celsius").dtype, pl.Int32);
});
