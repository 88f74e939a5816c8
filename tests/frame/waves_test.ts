import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column, randomNetwork, steps } from "../support/networks.ts";
import { FORMATS, stored } from "../support/stored_frames.ts";

const { pl } = rf;

/** S = 0 on 30 − j10 Ω. That is 30 + j10 Ω for power waves, and 30 − j10 Ω otherwise. */
function matchedLoad(waves?: "power", points = 1) {
  const frequencies = steps(1e9, 1e6, points);
  return rf.toFrame(rf.createNetwork({
    parameter: "S",
    frequencies,
    values: frequencies.flatMap(() => [0, 0]),
    portImpedances: frequencies.flatMap(() => [30, -10]),
    waves,
  }));
}

const named = (frame, file) => frame.withColumns(pl.lit(file).alias("file"));

Deno.test("a frame of power waves converts with the conjugate of its reference", () => {
  assertClose(rf.toNetwork(rf.convert(matchedLoad("power"), "Z")).values, [30, 10]);
});

Deno.test("a frame of Z remembers its waves for the way back to S", () => {
  assertClose(rf.toNetwork(rf.convert(rf.convert(matchedLoad("power"), "Z"), "S")).values, [0, 0]);
});

Deno.test("a frame has the column waves only while it has power waves on complex references", () => {
  assertEquals(column(matchedLoad("power"), "waves"), ["power"]);
  assertEquals(matchedLoad().columns.includes("waves"), false);
  assertEquals(rf.renormalize(matchedLoad("power"), 50).columns.includes("waves"), false);
});

Deno.test("each operation gives for a frame of power waves what it gives for the Network", () => {
  const portImpedances = steps(0, 1, 5).flatMap((k) => [30 + k, -10, 70, 25 - k]);
  const network = randomNetwork(1, 2, { references: 50, portImpedances, waves: "power" });
  const operations = [
    (source) => rf.convert(source, "T"),
    (source) => rf.denormalize(source),
    (source) => rf.renormalize(source, [50, 75]),
    (source) => rf.selectPorts(source, [2, 1]),
    (source) => rf.interpolate(source, [1.1e9, 1.2e9]),
    (source) => rf.cascade(source, source),
    (source) => rf.deembed(source, { left: source }),
    (source) => rf.connect(source, source, { pairs: [[2, 2]] }),
    (source) => rf.terminate(source, { port: 2, load: 20 }),
  ];
  for (const operate of operations) {
    const expected = operate(network);
    const actual = rf.toNetwork(operate(rf.toFrame(network)));
    assertEquals([actual.waves, actual.values], [expected.waves, expected.values], String(operate));
  }
});

for (const format of FORMATS) {
  Deno.test(`each file of a batch keeps its own waves through ${format}`, async () => {
    // Polars guesses a column's type from its first rows, and here those are empty.
    const files = [named(matchedLoad(undefined, 300), "a"), named(matchedLoad("power"), "b")];
    const z = rf.convert(await stored(pl.concat(files, { how: "diagonal" }), format), "Z");
    assertClose(column(z, "im").slice(-2), [-10, 10]);
  });
}

Deno.test("one file whose rows differ in their waves is refused", () => {
  const mixed = pl.concat([matchedLoad("power"), matchedLoad(undefined, 2).tail(1)], { how: "diagonal" });
  assertThrows(() => rf.toNetwork(mixed), RangeError, "column waves");
});

Deno.test("an unknown definition of the waves is refused", () => {
  const edited = matchedLoad("power").withColumns(pl.lit("pwr").alias("waves"));
  assertThrows(() => rf.toNetwork(edited), RangeError, 'column waves must be one of "power"');
});
