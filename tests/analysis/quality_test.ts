import * as rf from "../../mod.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { assertClose, column, fixed } from "../support/networks.ts";

function flawedQuality() {
  const matrices = [
    [0.1, 0, 0.9, 0, 0.8, 0, 0.1, 0],
    [0, 0.1, 0, -1.05, 0, -1.05, 0.2, 0],
    [-0.1, 0, -0.9, 0, -0.9, 0, 0, 0.1],
    [0.2, 0, 0, 0.5, 0, 0.5, -0.1, 0],
  ];
  return rf.quality(rf.createNetwork({ parameter: "S", frequencies: [1, 2, 3, 4], values: matrices.flat() }));
}

Deno.test("quality() gives the reference scores of a flawed two-port", () => {
  const table = flawedQuality();

  assertClose(column(table, "percent"), [58.158598324766686, 75.00025, 0]);
  assertEquals(column(table, "rating"), ["poor", "poor", "poor"]);
});

Deno.test("quality() finds the worst frequencies", () => {
  assertEquals(column(flawedQuality(), "worst_frequency").slice(0, 2), [2, 1]);
});

Deno.test("quality() rates only the passivity of a one-port at one frequency", () => {
  assertEquals(column(rf.quality(fixed("S", [0.5])), "rating"), ["good", "undetermined", "undetermined"]);
});

Deno.test("quality() does not rate the passivity of NaN", () => {
  assertEquals(column(rf.quality(fixed("S", [NaN, 0, 0, 0], 50, [1, 2, 3])), "rating")[0], "undetermined");
});

Deno.test("quality() finds a lossy load on a complex impedance passive, though its |S| is over 1", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1], values: [1, -60], portImpedances: [50, 40] });
  assert(Math.hypot(...rf.convert(load, "S").values) > 1.5);
  assertEquals(column(rf.quality(load), "percent")[0], 100);
});
