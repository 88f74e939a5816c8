import * as rf from "../../mod.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { assertClose, column, quiet, randomNetwork } from "../support/networks.ts";

const { pl } = rf;

const single = randomNetwork(1, 4, { references: [40, 60, 40, 60], portNames: ["a", "b", "c", "d"] });
const network = rf.toMixedMode(single, [[1, 3], [2, 4]], quiet);
const mixed = rf.toFrame(network);
const only = (entry) => mixed.filter(pl.col("entry").eq(pl.lit(entry)));

Deno.test("a mixed-mode frame without entry has no S33", () => {
  assertThrows(() => rf.returnLoss(mixed.drop("entry"), { entry: "S33" }), RangeError, 'no entry "S33"');
});

Deno.test("a mixed-mode frame without entry is named from its modes", () => {
  const table = rf.returnLoss(mixed.drop("entry"), { entry: "SCC11" });
  assertClose(column(table, "return_loss_db"), column(only("SCC11"), "db").map((db) => -db));
});

Deno.test("a mixed-mode frame whose entry is null in some rows is named from its modes there", () => {
  const parts = [only("SDD11"), only("SDD22").drop("entry")];
  const table = rf.returnLoss(pl.concat(parts, { how: "diagonal" }));
  assertEquals([...new Set(column(table, "entry"))], ["SDD11", "SDD22"]);
});

Deno.test("a figure of a mixed-mode frame without entry has mixed-mode labels", () => {
  assertStringIncludes(rf.plotResponse(only("SDD21").drop("entry")).svg, ">SDD21 (a / c → b / d)<");
});

Deno.test("mixed-mode rows that are too few to be named need the column entry", () => {
  assertThrows(() => rf.returnLoss(only("SCC22").drop("entry")), RangeError, "no column entry");
});

for (const lost of [["mode_row"], ["mode_col"], ["entry", "mode_row"], ["entry", "mode_col"]]) {
  Deno.test(`a frame without ${lost.join(" and ")} keeps its modes`, () => {
    assertEquals(rf.toNetwork(mixed.drop(lost)).modes, ["D1,3", "D2,4", "C1,3", "C2,4"]);
  });
}

Deno.test("a mixed-mode frame without both mode columns is told to keep them", () => {
  assertThrows(() => rf.toNetwork(mixed.drop("mode_row", "mode_col")), RangeError, "no mode_row and mode_col");
});

Deno.test("two sweeps whose pairs differ are not taken for one network", () => {
  const swapped = rf.toFrame(rf.toMixedMode(single, [[3, 1], [2, 4]], quiet));
  const joined = pl.concat([mixed.head(16), swapped.tail(16)]);
  assertThrows(() => rf.toNetwork(joined), RangeError, 'port 1 both "D1,3" and "D3,1"');
});

Deno.test("a frame without name_col keeps its port names", () => {
  assertEquals(rf.toNetwork(rf.toFrame(single).drop("name_col")).portNames, ["a", "b", "c", "d"]);
});

Deno.test("complex references without x_row are not taken for real ones", () => {
  const solved = rf.toFrame(randomNetwork(2, 2, { references: 50, portImpedances: [30, -10, 70, 25] }, 1));
  assertThrows(() => rf.convert(solved.drop("x_row"), "Z"), RangeError, "no column x_row");
});
