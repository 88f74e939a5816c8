import * as rf from "../../mod.ts";
import { assertThrows } from "../support/assert.ts";
import { randomNetwork } from "../support/networks.ts";

const on = (frequencies, ports) => randomNetwork(ports, ports, { frequencies }, frequencies.length);
const device = on([1e9, 2e9, 3e9], 2);

/** Each has as many points as the device, and shares all but one. */
const SWEEPS = {
  first: [0.5e9, 2e9, 3e9],
  middle: [1e9, 2.001e9, 3e9],
  last: [1e9, 2e9, 4e9],
};

const OPERATIONS = {
  cascade: (sweep) => rf.cascade(device, on(sweep, 2)),
  connect: (sweep) => rf.connect(device, on(sweep, 3), { pairs: [[2, 1]] }),
  deembed: (sweep) => rf.deembed(device, { left: on(sweep, 2) }),
  terminate: (sweep) => rf.terminate(device, { port: 2, load: on(sweep, 1) }),
  mergeSweeps: (sweep) => rf.mergeSweeps(device, on(sweep, 2)),
};

for (const [name, operate] of Object.entries(OPERATIONS)) {
  for (const [which, sweep] of Object.entries(SWEEPS)) {
    Deno.test(`${name}() refuses two sweeps that differ only in their ${which} frequency`, () => {
      assertThrows(() => operate(sweep), RangeError, "different frequencies");
    });
  }
}

Deno.test("cascade() refuses a load on another sweep", () => {
  assertThrows(() => rf.cascade(device, on(SWEEPS.middle, 1)), RangeError, "different frequencies");
});

Deno.test("deembed() refuses a right fixture on another sweep, though the left one fits", () => {
  const fixtures = { left: device, right: on(SWEEPS.middle, 2) };

  assertThrows(() => rf.deembed(device, fixtures), RangeError, "different frequencies");
});
