import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, fixed, real } from "../support/networks.ts";

Deno.test("selectPorts() of Z ends the other ports in their references", () => {
  // 100 Ω across both ports, with 50 Ω at port 2.
  assertClose(rf.selectPorts(fixed("Z", [100, 100, 100, 100]), [1]).values, real(100 / 3));
});

Deno.test("selectPorts() reorders values, references and names together", () => {
  const network = rf.createNetwork({ ...fixed("Z", [1, 2, 3, 4], [25, 100]), portNames: ["in", "out"] });

  const turned = rf.selectPorts(network, [2, 1]);

  assertEquals([...turned.values], real(4, 3, 2, 1));
  assertEquals(turned.references, [100, 25]);
  assertEquals(turned.portNames, ["out", "in"]);
});
