import * as rf from "../../mod.ts";
import { assertClose, fixed, real } from "../support/networks.ts";

const tee = fixed("Z", [75, 50, 50, 200], [25, 100]);
const inputImpedance = (load) => rf.terminate(tee, { port: 2, load }).values;

for (const ohms of [0, 30, Infinity]) {
  Deno.test(`terminate() gives the input impedance of a tee that ends in ${ohms} Ω`, () => {
    assertClose(inputImpedance(ohms), real(75 - 2500 / (200 + ohms)));
  });
}

Deno.test("terminate() takes a complex load", () => {
  assertClose(inputImpedance({ re: 0, im: 200 }), [68.75, 6.25]);
});

Deno.test("terminate() takes a one-port of another kind, on another reference", () => {
  assertClose(inputImpedance(fixed("Y", [0.02], 10)), real(65));
});

Deno.test("terminate() at port 1 gives the output impedance of the tee", () => {
  assertClose(rf.terminate(tee, { port: 1, load: 50 }).values, real(200 - 2500 / (75 + 50)));
});
