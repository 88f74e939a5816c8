import * as rf from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, attenuator, fixed, listen, quiet, randomNetwork, real } from "../support/networks.ts";

for (const [ports, portOrder] of [[2, undefined], [4, "halves"], [6, "odd-even"]] as const) {
  Deno.test(`deembed() undoes a cascade of ${ports}-ports`, () => {
    const [left, device, right] = [1, 2, 3].map((seed) => randomNetwork(seed, ports));
    const options = { ...quiet, portOrder };
    const measured = rf.renormalize(rf.cascade(left, device, right, options), 60);

    const found = rf.deembed(measured, { ...options, left, right });

    assertClose(rf.renormalize(found, device.references).values, device.values, 1e-9);
  });
}

Deno.test("deembed() finds a one-port behind a fixture", () => {
  const left = randomNetwork(5, 2);
  const measured = rf.terminate(left, { port: 2, load: 33 });

  const load = rf.deembed(measured, { left });

  assertClose(rf.convert(load, "Z").values, real(33, 33, 33, 33, 33));
});

Deno.test("deembed() warns of a fixture that passes no signal", () => {
  const open = fixed("S", [1, 0, 0, 1]);

  const { codes } = listen((options) => rf.deembed(attenuator(3), { ...options, left: open }));

  assertEquals(codes, ["no-result"]);
});
