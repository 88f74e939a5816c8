import { convert, difference, pl, renormalize, selectPorts, toFrame, toMixedMode } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, column, line, listen, quiet, randomNetwork, steps } from "../support/networks.ts";
import { delayed, polar } from "../support/phasors.ts";

const onePort = (value, frequencies = [1e9]) => sampled(frequencies, () => [value]);
const cable = (frequencies) => sampled(frequencies, (frequency) => [delayed(0.8, 30e-9, frequency)]);
const largestError = (table) => Math.max(...column(table, "error"));

Deno.test("difference() gives a minus b, with the phase wrapped", () => {
  const [row] = difference(onePort(polar(0.8, 170)), onePort(polar(0.4, -170))).toRecords();
  assertAlmostEquals(row.error, Math.sqrt(0.64 + 0.16 - 0.64 * Math.cos(Math.PI / 9)), 1e-12);
  assertAlmostEquals(row.db, 20 * Math.log10(2), 1e-12);
  assertAlmostEquals(row.deg, -20, 1e-10);
});

Deno.test("difference() finds none for the same device as another kind on other references", () => {
  const device = randomNetwork(1, 3);
  assert(largestError(difference(device, renormalize(device, [30, 75, 110]))) < 1e-12);
  assert(largestError(difference(device, convert(device, "Y"))) < 1e-12);
});

Deno.test("difference() keeps the frequencies of a where the sweeps overlap", () => {
  const table = difference(onePort([0.1, 0.2], [1, 2, 3, 4]), onePort([0.1, 0.5], [1.5, 3, 3.5]));
  assertEquals(column(table, "frequency"), [2, 3]);
  assertClose(column(table, "error"), [0.3, 0.3]);
});

Deno.test("difference() invents none on a cable that turns by 108° from point to point", () => {
  const { result, codes } = listen((options) =>
    difference(cable(steps(1.003e9, 7e6, 100)), cable(steps(1e9, 1e7, 101)), options)
  );
  assert(largestError(result) < 1e-11);
  assertEquals(codes, []);
});

for (const [name, device] of Object.entries({ cable, "mismatched line": (sweep) => line(sweep, 90, 20e-9) })) {
  Deno.test(`difference() warns if the sweep of b is too coarse for a ${name}`, () => {
    const { codes } = listen((options) =>
      difference(device(steps(1.003e9, 7e6, 100)), device(steps(1e9, 2.1e7, 50)), options)
    );
    assertEquals(codes, ["coarse-sweep"]);
  });
}

Deno.test("difference() warns if b misses a whole turn from point to point", () => {
  const { codes } = listen((options) =>
    difference(cable(steps(1.003e9, 7e6, 100)), cable(steps(1e9, 3.5e7, 30)), options)
  );
  assertEquals(codes, ["coarse-sweep"]);
});

Deno.test("difference() keeps a NaN to its neighbourhood", () => {
  const withGap = sampled(steps(1, 1, 10), (frequency) => [frequency === 2 ? [NaN, NaN] : [0.1, 0.2]]);
  const [near, far] = column(difference(onePort([0.1, 0.2], [2.5, 8.5]), withGap, quiet), "error");
  assert(Number.isNaN(near));
  assertAlmostEquals(far, 0, 1e-15);
});

Deno.test("difference() compares a batch with one unit, on either side", () => {
  const unit = (file, size) => toFrame(onePort(polar(size, 30))).withColumn(pl.lit(file).alias("file"));
  const batch = pl.concat([unit("a", 0.05), unit("b", 5)]);
  const golden = onePort(polar(0.5, 30));
  assertClose(column(difference(batch, golden), "db"), [-20, 20]);
  assertClose(column(difference(golden, batch), "db"), [20, -20]);
  assertEquals(column(difference(golden, batch), "file"), ["a", "b"]);
});

Deno.test("difference() matches modes that stand in another order", () => {
  const mixed = toMixedMode(randomNetwork(2, 4, { references: 50 }), [[1, 2], [3, 4]], quiet);
  assertEquals(largestError(difference(mixed, selectPorts(mixed, [3, 1, 4, 2]))), 0);
});

Deno.test("difference() refuses sweeps that do not overlap", () => {
  assertThrows(() => difference(onePort([0, 1], [1]), onePort([0, 1], [2])), RangeError, "give sweeps that overlap");
});

Deno.test("difference() refuses other port counts", () => {
  assertThrows(() => difference(randomNetwork(1, 2), randomNetwork(1, 3)), RangeError, "selectPorts");
});

Deno.test("difference() refuses other modes", () => {
  const plain = randomNetwork(1, 2, { references: 50 });
  assertThrows(() => difference(plain, toMixedMode(plain, [[1, 2]], quiet)), RangeError, "toMixedMode");
});

Deno.test("difference() gives 0 between two zeros, and no phase between a zero and another value", () => {
  const along = (values) => sampled([0, 1, 2, 3], (point) => [values[point]]);
  const first = along([polar(0.5, 30), [0, 0], [0, 0], polar(0.2, 70)]);
  const second = along([polar(0.05, 10), [0, 0], polar(0.3, 50), [0, 0]]);

  const [, ...rows] = difference(first, second).select("db", "deg").rows();

  assertEquals(rows, [[0, 0], [-Infinity, NaN], [Infinity, NaN]]);
});
