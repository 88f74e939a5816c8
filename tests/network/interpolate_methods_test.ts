import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, listen, quiet } from "../support/networks.ts";

const KNOWN = [1, 2, 4, 5, 9];
const TARGETS = [1, 1.5, 3.3, 8, 9];
const CURVES = {
  rectangular: (f) => [2 * f, 1 - f],
  cubic: (f) => [f ** 3 - f, f * f],
  polar: (f) => [f * Math.cos(0.7 * f), f * Math.sin(0.7 * f)],
};

for (const [method, curve] of Object.entries(CURVES)) {
  const network = rf.createNetwork({ parameter: "Z", frequencies: KNOWN, values: KNOWN.flatMap(curve) });

  Deno.test(`interpolate() by the ${method} method is exact on its own kind of curve`, () => {
    assertClose(rf.interpolate(network, TARGETS, { method, ...quiet }).values, TARGETS.flatMap(curve));
  });

  Deno.test(`interpolate() by the ${method} method does not extrapolate`, () => {
    assertThrows(() => rf.interpolate(network, [9.001], { method }), RangeError, "never extrapolated");
  });
}

function codesOnFastPhase(target, method?) {
  const coarse = rf.parseNetwork("# GHz S MA\n1 1 0\n2 1 -144\n3 1 -288");
  return listen((options) => rf.interpolate(coarse, [target], { ...options, method })).codes;
}

Deno.test("interpolate() warns of a straight line across a fast phase", () => {
  assertEquals(codesOnFastPhase(1.5e9), ["coarse-sweep"]);
});

Deno.test("interpolate() by the polar method does not warn of a fast phase", () => {
  assertEquals(codesOnFastPhase(1.5e9, "polar"), []);
});

Deno.test("interpolate() does not warn at a known frequency", () => {
  assertEquals(codesOnFastPhase(2e9), []);
});
