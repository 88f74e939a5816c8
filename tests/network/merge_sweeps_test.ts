import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { fixed, real } from "../support/networks.ts";

Deno.test("mergeSweeps() takes the second column from the reverse sweep", () => {
  const forward = fixed("S", [0.1, 0, 0.7, 0]);
  const reverse = fixed("S", [0.2, 0, 0.6, 0]);

  assertEquals([...rf.mergeSweeps(forward, reverse).values], real(0.1, 0.6, 0.7, 0.2));
});
