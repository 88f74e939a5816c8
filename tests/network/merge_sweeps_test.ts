import * as rf from "../../mod.ts";
import { lacksReverseSweep } from "../../lib/network/two_port_entries.ts";
import { assertEquals } from "../support/assert.ts";
import { fixed, real } from "../support/networks.ts";

Deno.test("mergeSweeps() takes the second column from the reverse sweep", () => {
  const forward = fixed("S", [0.1, 0, 0.7, 0]);
  const reverse = fixed("S", [0.2, 0, 0.6, 0]);

  assertEquals([...rf.mergeSweeps(forward, reverse).values], real(0.1, 0.6, 0.7, 0.2));
});

Deno.test("the reverse sweep is lacking only if every part of S12 and S22 is zero", () => {
  const forwardOnly = Float64Array.of(0.1, 0.2, 0, 0, 0.7, 0.3, 0, 0, 0.2, 0.1, 0, 0, 0.6, 0.4, 0, 0);

  assertEquals(lacksReverseSweep(forwardOnly), true);
  for (const part of [2, 11, 6, 15]) {
    assertEquals(lacksReverseSweep(forwardOnly.with(part, 0.01)), false);
    assertEquals(lacksReverseSweep(forwardOnly.with(part, -0.01)), false);
  }
});

Deno.test("mergeSweeps() does not change the forward sweep", () => {
  const forward = fixed("S", [0.1, 0, 0.7, 0]);

  rf.mergeSweeps(forward, fixed("S", [0.2, 0, 0.6, 0]));

  assertEquals([...forward.values], real(0.1, 0, 0.7, 0));
});
