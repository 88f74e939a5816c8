import { guardCsvText } from "../../lib/frame/csv_text.ts";
import { join } from "node:path";
import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { column, randomNetwork } from "../support/networks.ts";
import { FORMATS, stored } from "../support/stored_frames.ts";

const { pl } = rf;

const csvLines = async (frame) => (await stored(frame, "csv", Deno.readTextFile)).trimEnd().split("\n");
const named = (portNames, points = 2) => rf.toFrame(randomNetwork(1, portNames.length, { portNames }, points));
const namesAfter = async (frame, format) => rf.toNetwork(await stored(frame, format)).portNames;

Deno.test("CSV guards text that a spreadsheet would run, and leaves numbers alone", async () => {
  const frame = pl.DataFrame({ note: ["=1+1", " @A1", "a-b", null], level: [-1.5, 2.5, -3.5, 4.5] });
  assertEquals(await csvLines(frame), ["note,level", "'=1+1,-1.5", "' @A1,2.5", "a-b,-3.5", ",4.5"]);
});

Deno.test("CSV guards each sign that starts a formula, also in its full-width form", () => {
  const formulas = [..."=+-@＝＋－＠"].map((sign) => `${sign}A1`);
  assertEquals(column(guardCsvText(pl.DataFrame({ formulas })), "formulas"), formulas.map((text) => `'${text}`));
});

Deno.test("CSV guards headings", async () => {
  const frame = pl.DataFrame({ "=1+1": ["a"], "-3 dB": ["b"], "plain": ["c"] });
  assertEquals(await csvLines(frame), ["'=1+1,'-3 dB,plain", "a,b,c"]);
});

Deno.test("a guarded heading does not take the name of another column", async () => {
  assertEquals(await csvLines(pl.DataFrame({ "=a": ["x"], "'=a": ["y"], "''=a": ["z"] })), ["'''=a,'=a,''=a", "x,y,z"]);
});

Deno.test("CSV guards categorical columns", async () => {
  const frame = pl.DataFrame({ lot: ["=1+1", "B"] }).withColumns(pl.col("lot").cast(pl.Categorical));
  assertEquals(await csvLines(frame), ["lot", "'=1+1", "B"]);
});

Deno.test("CSV guards a column whose name Polars takes for a pattern", async () => {
  assertEquals(await csvLines(pl.DataFrame({ "^a$": ["=1+1"] })), ["^a$", "'=1+1"]);
});

const NAMES = [
  ["+IN", "-IN"],
  ["01", "02"],
  ["1.10", "1e3"],
  ["TRUE", "False"],
  ["1e-3", "1E+3"],
  ["inf", "NaN"],
  ["1", "12345678901234567890"],
  ["1", ""],
  ["'+IN", "'01"],
  ["''+IN", "1'"],
];

for (const names of NAMES) {
  Deno.test(`the port names ${JSON.stringify(names)} come back from CSV`, async () => {
    assertEquals(await namesAfter(named(names), "csv"), names);
  });
}

for (const format of FORMATS) {
  Deno.test(`port names survive CSV and then ${format}`, async () => {
    assertEquals(await namesAfter(await stored(named(["+IN", "01"]), "csv"), format), ["+IN", "01"]);
  });
}

Deno.test("the names of a pair come back from CSV", async () => {
  const pair = rf.toMixedMode(rf.renormalize(named(["+IN", "-IN"]), 50), [[1, 2]], { onWarning() {} });
  assertEquals(rf.toNetwork(rf.toSingleEnded(await stored(pair, "csv"))).portNames, ["+IN", "-IN"]);
});

Deno.test("names in words come back from CSV after many rows of names in digits", async () => {
  // Polars guesses a column's type from its first 100 rows.
  const files = [named(["1", "2"], 50), named(["in", "out"])];
  const batch = pl.concat(files.map((frame, k) => frame.withColumns(pl.lit(`unit ${k}`).alias("file"))));
  assertEquals(rf.toNetwork((await stored(batch, "csv")).tail(4)).portNames, ["in", "out"]);
});

Deno.test("port names that are all plain integers get no apostrophe", async () => {
  assertEquals(column(await stored(named(["1", "20"], 1), "csv"), "name_col"), [1, 20, 1, 20]);
});

Deno.test("a port name keeps its own apostrophe through Parquet", async () => {
  assertEquals(await namesAfter(named(["'+IN", "'01"]), "parquet"), ["'+IN", "'01"]);
});

Deno.test("CSV that version 0.1.0 wrote opens whole", () => {
  const network = rf.toNetwork(pl.readCSV(join(import.meta.dirname, "stored_by_0.1.0.csv")));
  assertEquals([...network.values], [0.1, 0.2, 0.03, -0.04, 2, -1, -0.3, 0.4]);
  assertEquals(network.references, [50, 75]);
  assertEquals(network.portNames, ["+IN", "'out'"]);
});

Deno.test("CSV leaves digits alone in a column of text that holds no port names", () => {
  assertEquals(guardCsvText(pl.DataFrame({ lot: ["01", "1.5"] })).rows(), [["01"], ["1.5"]]);
});

Deno.test("CSV guards each port name that a reader could take for a number", () => {
  const names = ["NaN", "inf", "1e-3", "1E+3", "1234567890123456"];
  for (const name of names) {
    assertEquals(guardCsvText(pl.DataFrame({ name_row: [name] })).rows(), [[`'${name}`]]);
  }
});

Deno.test("a port name is guarded only once when CSV is read and saved again", async () => {
  assertEquals(await namesAfter(await stored(named(["+IN", "01"]), "csv"), "csv"), ["+IN", "01"]);
});
