import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { attenuator, column, fixed } from "../support/networks.ts";

Deno.test("returnLoss() gives the VSWR of each reflection, which is infinite beyond total reflection", () => {
  const table = rf.returnLoss(fixed("S", [0.1, 0, 0, 1.2]));

  assertEquals(column(table, "entry"), ["S11", "S22"]);
  assertEquals(column(table, "vswr"), [1.1 / 0.9, Infinity]);
});

Deno.test("returnLoss() converts Z to S", () => {
  assertAlmostEquals(column(rf.returnLoss(fixed("Z", [150])), "return_loss_db")[0], 20 * Math.log10(2), 1e-12);
});

Deno.test("returnLoss() refuses a transmission", () => {
  assertThrows(() => rf.returnLoss(attenuator(3), { entry: "S21" }), RangeError, "needs a reflection");
});
