import * as rf from "../../mod.ts";
import * as core from "../../lib/core.ts";
import { assertEquals, assertNotMatch, assertThrows } from "../support/assert.ts";
import { attenuator, fixed, listen, steps } from "../support/networks.ts";

const pad = attenuator(3);
const threePort = fixed("S", steps(0, 0, 9), [50, 75, 50]);
const onePort = (frequencies, values) => rf.createNetwork({ parameter: "S", frequencies, values });

/** Expects an error of one line that holds `words`, with this code. */
function assertRefuses(work, code, words, ErrorClass = RangeError) {
  const error = assertThrows(work, ErrorClass, words);
  assertNotMatch(error.message, /\n/);
  assertEquals(error.code, code);
}

Deno.test("selectPorts() refuses a port that does not exist", () => {
  assertRefuses(() => rf.selectPorts(pad, [3]), "no-such-port", "There is no port 3");
});

Deno.test("selectPorts() refuses a port that is named twice", () => {
  assertRefuses(() => rf.selectPorts(pad, [1, 1]), "invalid-argument", "named twice");
});

Deno.test("toMixedMode() refuses a pair on unequal references", () => {
  assertRefuses(() => rf.toMixedMode(threePort, [[1, 2]]), "reference-mismatch", "references differ (50, 75 Ω)");
});

Deno.test("cascade() refuses unequal port counts", () => {
  assertRefuses(() => rf.cascade(pad, threePort), "wrong-port-count", "same even number of ports");
});

Deno.test("cascade() refuses unequal sweeps", () => {
  assertRefuses(() => rf.cascade(pad, attenuator(3, [2e9])), "sweep-mismatch", "interpolate");
});

Deno.test("renormalize() refuses too many references", () => {
  assertRefuses(() => rf.renormalize(pad, [50, 50, 50]), "invalid-argument", "3 references for 2 ports");
});

Deno.test("stability() refuses a three-port", () => {
  assertRefuses(() => rf.stability(threePort), "wrong-port-count", "needs a two-port");
});

Deno.test("terminate() refuses a two-port as a load", () => {
  assertRefuses(() => rf.terminate(pad, { port: 2, load: pad }), "wrong-port-count", "a load is a one-port");
});

Deno.test("convert() refuses H of a three-port", () => {
  assertRefuses(
    () => core.convert(threePort, "H"),
    "wrong-port-count",
    "needs a two-port, and this network has 3 ports",
  );
});

Deno.test("convert() refuses an unknown kind", () => {
  assertRefuses(() => core.convert(pad, "Q"), "invalid-argument", "must be one of");
});

Deno.test("createNetwork() refuses values that fill no matrix", () => {
  assertRefuses(() => onePort([1], [1, 2, 3]), "invalid-argument", "2·n²");
});

Deno.test("createNetwork() refuses frequencies that descend", () => {
  assertRefuses(() => onePort([2, 1], [0, 0, 0, 0]), "invalid-argument", "ascend");
});

Deno.test("createNetwork() refuses a negative reference", () => {
  assertRefuses(() => fixed("S", [0], [-50]), "invalid-argument", "positive");
});

Deno.test("timeDomain() refuses NaN", () => {
  assertRefuses(() => rf.timeDomain(fixed("S", [NaN], 50, [1, 2])), "not-finite", "holds NaN");
});

Deno.test("convert() refuses a promise, and says to await it", () => {
  assertRefuses(() => core.convert(Promise.resolve(), "Z"), "not-a-source", "await", TypeError);
});

Deno.test("interpolate() names the option that is wrong", () => {
  const error = assertThrows(() => rf.interpolate(pad, [1e9], { method: "spline" }), RangeError);

  assertEquals(error.option, "method");
});

Deno.test("normalize() warns of a misspelt option", () => {
  const { codes } = listen((options) => core.normalize(fixed("Z", [1]), { ...options, hybridscaling: "wave" }));

  assertEquals(codes, ["unknown-option"]);
});

const laterPad = attenuator(3, [2e9]);
const ON_TWO_SWEEPS = {
  "connect()": () => core.connect(pad, laterPad, { pairs: [[2, 1]] }),
  "mergeSweeps()": () => core.mergeSweeps(pad, laterPad),
  "terminate()": () => core.terminate(pad, { port: 2, load: onePort([2e9], [0.1, 0.2]) }),
};

for (const [name, work] of Object.entries(ON_TWO_SWEEPS)) {
  Deno.test(`${name} refuses unequal sweeps, and gives them in order`, () => {
    assertRefuses(work, "sweep-mismatch", "(1 point, 1 GHz; 1 point, 2 GHz)");
  });
}

Deno.test("selectBand() and normalize() refuse the name of a file", () => {
  assertRefuses(() => core.selectBand("pad.s2p", { from: 1e9 }), "not-a-source", "read the file first", TypeError);
  assertRefuses(() => core.normalize("pad.s2p"), "not-a-source", "read the file first", TypeError);
});

Deno.test("selectBand() refuses ends in the wrong order, and gives each", () => {
  const work = () => core.selectBand(pad, { from: 3e9, to: 2e9 });

  assertRefuses(work, "invalid-argument", "from (3 GHz) is above to (2 GHz)");
});

Deno.test("terminate() refuses a load with text or NaN in either part", () => {
  for (const load of [{ re: "50", im: 5 }, { re: 50, im: "5" }, { re: NaN, im: 5 }, { re: 50, im: NaN }]) {
    assertRefuses(() => core.terminate(pad, { port: 2, load }), "invalid-argument", "a number of ohms", TypeError);
  }
});

Deno.test("createNetwork() refuses a mode with other text before or after it", () => {
  for (const mode of ["xD1,2", "D1,2,3"]) {
    assertRefuses(() => core.createNetwork({ ...pad, modes: [mode, "C1,2"] }), "invalid-argument", "is not a mode");
  }
});

Deno.test("createNetwork() warns of a misspelt field", () => {
  const { codes } = listen((options) => core.createNetwork({ ...pad, ...options, reference: 75 }));

  assertEquals(codes, ["unknown-option"]);
});

Deno.test("seriesElement() warns of a misspelt option, and of no other", () => {
  const known = { resistance: 5, inductance: 1e-9, capacitance: 1e-12, reference: 75 };
  const codesFor = (given) => listen((options) => core.seriesElement([1e9], { ...options, ...given })).codes;

  assertEquals([codesFor(known), codesFor({ ...known, inductence: 1e-9 })], [[], ["unknown-option"]]);
});

Deno.test("terminate() gives the port count of a load that is no one-port", () => {
  assertRefuses(() => core.terminate(pad, { port: 2, load: threePort }), "wrong-port-count", "a network of 3 ports");
});

Deno.test("mergeSweeps() refuses a three-port as either sweep", () => {
  assertRefuses(() => core.mergeSweeps(threePort, pad), "wrong-port-count", "needs a two-port");
  assertRefuses(() => core.mergeSweeps(pad, threePort), "wrong-port-count", "needs a two-port");
});
