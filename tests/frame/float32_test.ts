import { requireResolvedSteps } from "../../lib/frame/single_precision.ts";
import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column, fixed, line, randomNetwork, steps } from "../support/networks.ts";

const { pl } = rf;

const z = rf.convert(randomNetwork(1, 2, { references: [33.3, 75] }), "Z");
const FLOATS = ["frequency", "re", "im", "mag", "db", "deg", "scale", "r_row", "r_col"];
const narrowed = (frame, names = FLOATS) => frame.withColumns(...names.map((name) => pl.col(name).cast(pl.Float32)));

Deno.test("a normalized Float32 frame gives its values in ohms, to six digits", () => {
  assertClose(rf.toNetwork(narrowed(rf.normalize(rf.toFrame(z)))).values, z.values, 1e-6);
});

Deno.test("a Float32 frame gives round frequencies and references back exactly", () => {
  const network = rf.toNetwork(narrowed(rf.toFrame(randomNetwork(1, 2, {
    frequencies: [1.001e9, 2.45e9, 19.99e9],
    references: [33.3, 75],
  }, 3))));
  assertEquals([...network.frequencies], [1.001e9, 2.45e9, 19.99e9]);
  assertEquals(network.references, [33.3, 75]);
});

for (const name of FLOATS) {
  Deno.test(`a frame with only ${name} as Float32 can be normalized and used again`, () => {
    assertClose(rf.toNetwork(rf.normalize(narrowed(rf.toFrame(z), [name]))).values, z.values, 1e-6);
  });
}

Deno.test("an edit of 0.01 dB to a Float32 frame is still noticed", () => {
  const edited = narrowed(rf.toFrame(z).withColumns(pl.col("db").add(0.01)));
  assertThrows(() => rf.toNetwork(edited), RangeError, "The column db disagrees");
});

Deno.test("a Float32 frame of a 1 ns line has a group delay of 1 ns", () => {
  const frame = narrowed(rf.toFrame(line(steps(10e6, 10e6, 2000), 50, 1e-9)));
  assertClose(column(rf.groupDelay(frame, { entry: "S21" }), "delay"), Array(2000).fill(1e-9), 1e-4);
});

Deno.test("steps of 1 kHz at 2.4 GHz are refused as Float32, which would bend their group delay", () => {
  const frame = narrowed(rf.toFrame(line(steps(2.4e9 + 137, 1010, 11), 50, 1e-9)), ["frequency"]);
  for (const use of [rf.groupDelay, rf.toNetwork, (source) => rf.selectBand(source, { from: 1e9 })]) {
    assertThrows(() => use(frame), RangeError, "leave frequency as Float64");
  }
});

Deno.test("a Float32 step is judged at its own frequency, and not at the lowest", () => {
  requireResolvedSteps(Float64Array.of(1e3, 2e3, 2.4e9, 2.401e9));
  assertThrows(() => requireResolvedSteps(Float64Array.of(1e3, 2e3, 2.4e9, 2.4001e9)), RangeError, "near 2.4001 GHz");
});

Deno.test("a Float32 step must be a thousand times what rounding can change", () => {
  // Neighbouring Float32 numbers are 128 apart from 2³⁰ on.
  requireResolvedSteps(Float64Array.of(2 ** 30 - 130e3, 2 ** 30));
  assertThrows(() => requireResolvedSteps(Float64Array.of(2 ** 30 - 126e3, 2 ** 30)), RangeError, "too few digits");
});

Deno.test("Float32 frequencies are judged by their steps, whatever the order of the rows", () => {
  requireResolvedSteps(Float64Array.of(3e9, 1e9, 2e9));
  assertThrows(() => requireResolvedSteps(Float64Array.of(2.4e9, 1e9, 2.4001e9)), RangeError, "near 2.4001 GHz");
});

for (const name of ["r_row", "r_col"]) {
  Deno.test(`a reference that Float32 has rounded in ${name} still agrees with scale`, () => {
    const frame = rf.toFrame(fixed("Z", [100], 100 / 3));
    assertClose(column(rf.normalize(narrowed(frame, [name])), "re"), [3], 1e-6);
  });
}
