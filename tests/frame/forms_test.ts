import {
  compareNormalization,
  convert,
  createNetwork,
  denormalize,
  normalize,
  pl,
  readTouchstone,
  toFrame,
  toNetwork,
} from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column, fixed, real } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { asBatch, only } from "./frames.ts";

const z = toFrame(fixed("Z", [75, 20, 50, 200], [25, 100]));
const z21 = only(z, "Z21").withColumns(pl.lit("A").alias("lot"));
const h = toFrame(fixed("H", [62.5, 0.25, -0.25, 0.005], [25, 100]));
const hAsWaves = normalize(h, { hybridScaling: "wave" });

Deno.test("normalize() works on one row of a frame", () => {
  const [row] = normalize(z21).select("re", "mag", "db", "unit", "normalized", "scale").toRecords();
  assertEquals(row, { re: 1, mag: 1, db: 0, unit: "", normalized: true, scale: 50 });
});

Deno.test("normalize() keeps every column", () => {
  assertEquals(normalize(z21).columns, z21.columns);
  assertEquals(column(normalize(z21), "lot"), ["A"]);
});

Deno.test("normalize() changes nothing the second time", () => {
  assertEquals(normalize(normalize(z21)).rows(), normalize(z21).rows());
});

Deno.test("denormalize() undoes normalize()", () => {
  assertEquals(denormalize(normalize(z21)).rows(), z21.rows());
});

Deno.test("normalize() takes a frame with no rows", () => {
  assertEquals(normalize(z21.head(0)).height, 0);
});

Deno.test("a normalized H frame remembers its convention", () => {
  assertClose(column(normalize(hAsWaves), "re"), [2.5, 0.5, -0.5, 0.5]);
  assertClose(toNetwork(hAsWaves).values, real(62.5, 0.25, -0.25, 0.005));
});

Deno.test("normalize() changes the convention of a normalized H frame", () => {
  assertClose(column(normalize(hAsWaves, { hybridScaling: "diagonal" }), "re"), [2.5, 0.25, -0.25, 0.5]);
});

Deno.test("denormalize() refuses an H frame that has lost its convention", () => {
  assertThrows(() => denormalize(hAsWaves.drop("scale")), RangeError, "no column scale");
});

Deno.test("compareNormalization() gives both forms and the factor", async () => {
  const table = compareNormalization(await readTouchstone(fixture("pad_50_75.s2p"))).head(4);
  assertClose(column(table, "normalized_re"), [Math.sqrt(3), Math.SQRT2, Math.SQRT2, Math.sqrt(3)], 1e-11);
  assertClose(column(table, "scale"), [50, Math.sqrt(3750), Math.sqrt(3750), 75]);
  assertClose(column(table, "unnormalized_re"), [86.603, 86.603, 86.603, 129.904], 5e-6);
});

Deno.test("compareNormalization() finds each file's rows and labels in a batch that a transform gave", () => {
  const inLot = (frame, lot) => frame.withColumns(pl.lit(lot).alias("lot"));
  const load = toFrame(fixed("Z", [30], [20]));
  const batch = convert(asBatch({ a: inLot(load, "A"), b: inLot(z, "B") }), "Z");

  const table = compareNormalization(batch);

  assertEquals(column(table, "lot"), ["A", "B", "B", "B", "B"]);
  assertClose(column(table, "normalized_re"), [1.5, 3, 0.4, 1, 2]);
});

Deno.test("compareNormalization() converts some files of a batch, and takes subsets of the others", () => {
  const table = compareNormalization(asBatch({ a: only(z, "Z12"), b: convert(z, "S"), c: only(z, "Z22") }));
  assertEquals(column(table, "file"), ["a", "b", "b", "b", "b", "c"]);
  assertClose(column(table, "normalized_re"), [0.4, 3, 0.4, 1, 2, 2]);
});

/** Each with its factors by the wave convention, on 25 Ω and 100 Ω. */
const HYBRIDS = { H: [25, 0.5, 0.5, 0.01], G: [0.04, 2, 2, 100] };

for (const [parameter, factors] of Object.entries(HYBRIDS)) {
  Deno.test(`compareNormalization() of ${parameter} follows hybridScaling, for a Network as for a frame`, () => {
    const entries = [3, 0.25, -7, 0.5];
    const network = fixed(parameter, entries, [25, 100]);

    for (const source of [network, toFrame(network)]) {
      const table = compareNormalization(source, { hybridScaling: "wave" });

      assertClose(column(table, "scale"), factors);
      assertClose(column(table, "normalized_re"), entries.map((value, entry) => value / factors[entry]));
    }
  });
}

Deno.test("compareNormalization() gathers the rows of files that are shuffled together", () => {
  const shuffled = asBatch({ a: z.head(2), b: z.tail(2) }).sort("re");
  const table = compareNormalization(shuffled).select("file", "entry", "unnormalized_re");
  assertEquals(table.rows(), [["a", "Z12", 20], ["a", "Z11", 75], ["b", "Z21", 50], ["b", "Z22", 200]]);
});

Deno.test("compareNormalization() of a normalized frame gives the unit of the un-normalized value", () => {
  assertEquals(column(compareNormalization(hAsWaves), "unit"), ["Ω", "", "", "S"]);
});

Deno.test("compareNormalization() tells the points of a repeated frequency apart", () => {
  assertEquals(column(compareNormalization(fixed("Z", [30], 20, [1e9, 1e9])), "repeat"), [0, 1]);
});

Deno.test("compareNormalization() names the converted file that it cannot normalize", () => {
  const solved = createNetwork({ parameter: "S", frequencies: [1e9], values: [0.1, 0.2], portImpedances: [30, -10] });
  const batch = asBatch({ a: z, b: toFrame(solved) });
  assertEquals(assertThrows(() => compareNormalization(batch), Error, "Cannot normalize").file, "b");
});
