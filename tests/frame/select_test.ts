import * as touchstone from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column } from "../support/networks.ts";
import { asBatch } from "./frames.ts";

const { createNetwork, pl, selectBand, selectEntries, toFrame } = touchstone;

/** Z at 1, 2, 3 and 4 GHz. At n GHz, Zᵢⱼ is (10i + j) + jn ohms. */
const device = createNetwork({
  parameter: "Z",
  frequencies: [1e9, 2e9, 3e9, 4e9],
  values: [1, 2, 3, 4].flatMap((n) => [11, n, 12, n, 21, n, 22, n]),
  references: [50, 75],
});
const BAND = { from: 2e9, to: 3e9 };
const named = (frame, file) => frame.withColumns(pl.lit(file).alias("file"));

Deno.test("selectEntries() and selectBand() compose in either order, and keep the user's columns", () => {
  const frame = toFrame(device).withColumns(pl.col("im").mul(2).alias("mine"));
  const entryFirst = selectBand(selectEntries(frame, "z21"), BAND);
  const bandFirst = selectEntries(selectBand(frame, BAND), "Z21");
  assertEquals(entryFirst.select("re", "im", "mine").rows(), [[21, 2, 4], [21, 3, 6]]);
  assertEquals(bandFirst.rows(), entryFirst.rows());
});

Deno.test("selectEntries() converts to the kind of the entry", () => {
  const z12 = selectEntries(touchstone.convert(device, "S"), "Z12");
  assertClose(column(z12, "re"), [12, 12, 12, 12], 1e-9);
  assertClose(column(z12, "im"), [1, 2, 3, 4], 1e-9);
});

Deno.test("selectEntries() gives each row once, also with no column entry", () => {
  const frame = toFrame(device).drop("entry").head(4);
  assertEquals(column(selectEntries(frame, ["Z22", "Z12", "z12"]), "re"), [12, 22]);
});

Deno.test("selectEntries() takes a table", () => {
  assertEquals(selectEntries(touchstone.returnLoss(device), "S22").height, 4);
});

Deno.test("selectEntries() names the file that lacks an entry", () => {
  const batch = pl.concat([named(toFrame(device), "a"), named(selectEntries(device, "Z11"), "b")]);
  assertThrows(() => selectEntries(batch, "Z21"), RangeError, 'b: There is no entry "Z21"');
});

Deno.test("selectEntries() refuses no entries, and entries of two kinds", () => {
  assertThrows(() => selectEntries(device, []), TypeError, "Say which entries");
  assertThrows(() => selectEntries(device, ["S21", "Z21"]), RangeError, "once for each kind");
});

Deno.test("selectBand() cuts noise data and a solver's impedances", () => {
  const noise = {
    frequencies: [1e9, 2.5e9],
    nfMinDb: [1, 2],
    gammaOpt: [0.1, 0.2, 0.3, 0.4],
    rn: [5, 6],
    reference: 50,
  };
  const cutNoise = selectBand(createNetwork({ ...device, noise }), BAND).noise;
  assertEquals([...cutNoise.frequencies, ...cutNoise.nfMinDb, ...cutNoise.rn], [2.5e9, 2, 6]);
  assertEquals([...cutNoise.gammaOpt], [0.3, 0.4]);
  const portImpedances = [1, 2, 3, 4].flatMap((n) => [40, n, 60, -n]);
  const cut = selectBand(createNetwork({ ...device, portImpedances }), { from: 4e9 });
  assertEquals([...cut.portImpedances], [40, 4, 60, -4]);
});

Deno.test("selectBand() warns if no noise data is left", () => {
  const noise = { frequencies: [1e9], nfMinDb: [1], gammaOpt: [0.1, 0.2], rn: [5], reference: 50 };
  const codes = [];
  selectBand(createNetwork({ ...device, noise }), { ...BAND, onWarning: ({ code }) => codes.push(code) });
  assertEquals(codes, ["noise-dropped"]);
});

Deno.test("selectBand() keeps a point that misses an end by rounding", () => {
  assertEquals([...selectBand(device, { from: 4e9 + 1e-6 }).frequencies], [4e9]);
});

Deno.test("selectBand() says what the data covers if a file has no point in the band", () => {
  assertThrows(() => selectBand(device, { from: 2, to: 3 }), RangeError, "covers 1 GHz to 4 GHz");
  const batch = pl.concat([named(toFrame(device), "a"), named(toFrame(device).head(4), "b")]);
  assertThrows(() => selectBand(batch, BAND), RangeError, "b: There is no point from 2 GHz to 3 GHz");
});

Deno.test("selectBand() refuses ends that make no band", () => {
  assertThrows(() => selectBand(device), TypeError, "Say which band");
  assertThrows(() => selectBand(device, { from: "2GHz" }), RangeError, "number of Hz");
  assertThrows(() => selectBand(device, { to: NaN }), RangeError, "number of Hz");
  assertThrows(() => selectBand(device, { from: 3e9, to: 2e9 }), RangeError, "is above");
});

Deno.test("selectEntries() converts a batch in which only the second file is of another kind", () => {
  const batch = asBatch({ a: toFrame(device), b: toFrame(touchstone.convert(device, "S")) });
  assertClose(column(selectEntries(batch, "Z21"), "re"), new Array(8).fill(21));
});

Deno.test("selectEntries() does not convert a file that has the kind beside another", () => {
  const bothKinds = pl.concat([toFrame(touchstone.convert(device, "S")), toFrame(device)]);
  assertEquals(column(selectEntries(bothKinds, "Z12"), "im"), [1, 2, 3, 4]);
});

Deno.test("selectEntries() does not try to convert a table that lacks the entry", () => {
  const table = pl.DataFrame({ entry: ["S11"], delay: [1] });
  assertEquals(assertThrows(() => selectEntries(table, "Z21")).code, "no-such-entry");
});

Deno.test("selectEntries() refuses a number among the names", () => {
  assertThrows(() => selectEntries(device, ["Z11", 21]), TypeError, "Say which entries to keep");
});

Deno.test("selectBand() says what a frame covers, whatever the order of its rows", () => {
  const falling = toFrame(device).sort("frequency", true);
  assertThrows(() => selectBand(falling, { from: 2, to: 3 }), RangeError, "covers 1 GHz to 4 GHz");
});

Deno.test("selectEntries() tells two kinds apart with no column entry", () => {
  const bothKinds = pl.concat([toFrame(touchstone.convert(device, "S")), toFrame(device)]).drop("entry");
  assertEquals(column(selectEntries(bothKinds, "Z12"), "im"), [1, 2, 3, 4]);
});

Deno.test("selectEntries() names the entries of each file by its own modes", () => {
  const balanced = touchstone.convert(createNetwork({ ...device, references: 50 }), "S");
  const pairedAs = (pair) => toFrame(touchstone.toMixedMode(balanced, [pair])).head(4);
  const batch = asBatch({ a: pairedAs([1, 2]), b: pairedAs([2, 1]) }).drop("entry");
  assertEquals(selectEntries(batch, "SCD11").select("file", "mode_col").rows(), [["a", "D1,2"], ["b", "D2,1"]]);
});

Deno.test("selectEntries() does not convert a table whose entry has the name, whatever its column parameter says", () => {
  const table = pl.DataFrame({ entry: ["S11", "S21"], parameter: ["delay", "delay"], value: [1, 2] });
  assertEquals(column(selectEntries(table, "S21"), "value"), [2]);
});
