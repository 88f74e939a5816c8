import * as rf from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { assertClose, column, fixed, listen, randomNetwork, real } from "../support/networks.ts";

/** A pair's matrix and that of its modes, row by row, from the table under "Mixed mode" in docs/format.md. */
const CASES = {
  S: { single: [0.1, 0.2, 0.6, 0.3], modal: [-0.2, -0.3, 0.1, 0.6] },
  Z: { single: [60, 10, 20, 40], modal: [70, 5, 15, 32.5] },
  Y: { single: [6, 1, 2, 4], modal: [1.75, 0.5, 1.5, 13] },
};

for (const [parameter, { single, modal }] of Object.entries(CASES)) {
  Deno.test(`toMixedMode() gives the modal ${parameter} of one pair`, () => {
    const mixed = rf.toMixedMode(fixed(parameter, single), [[1, 2]]);

    assertClose(mixed.values, real(...modal));
    assertEquals(mixed.modes, ["D1,2", "C1,2"]);
    assertEquals(mixed.references, [100, 25]);
  });

  Deno.test(`toSingleEnded() gives back the ${parameter} of one pair`, () => {
    const mixed = rf.toMixedMode(fixed(parameter, single), [[1, 2]]);

    assertClose(rf.toSingleEnded(mixed).values, real(...single));
  });
}

const threePort = randomNetwork(3, 3, { references: [40, 75, 40], portNames: ["a / b / c", "lone", "top/n/"] });
const pairOuterPorts = (network) => rf.toMixedMode(network, [[3, 1]]);

Deno.test("toMixedMode() commutes with convert()", () => {
  for (const parameter of ["Z", "Y"]) {
    const pairedFirst = rf.convert(pairOuterPorts(threePort), parameter);
    const convertedFirst = pairOuterPorts(rf.convert(threePort, parameter));

    assertClose(pairedFirst.values, convertedFirst.values);
  }
});

Deno.test("toSingleEnded() restores port names that hold slashes", () => {
  assertEquals(rf.toSingleEnded(pairOuterPorts(threePort)).portNames, threePort.portNames);
});

Deno.test("toMixedMode() keeps a port that is in no pair", () => {
  const entries = column(rf.toFrame(pairOuterPorts(threePort)), "entry");

  assertEquals(entries.slice(0, 3), ["SDD11", "SDC11", "SDS12"]);
});

function differentialOnly() {
  const mixed = rf.toMixedMode(randomNetwork(4, 4, { references: 50 }), [[1, 3], [2, 4]]);
  return rf.selectPorts(mixed, [1, 2]);
}

Deno.test("selectPorts() keeps the labels of the differential modes", () => {
  const entries = column(rf.toFrame(differentialOnly()), "entry");

  assertEquals(entries.slice(0, 4), ["SDD11", "SDD12", "SDD21", "SDD22"]);
});

Deno.test("renormalize() of the differential modes alone needs a list", () => {
  assertThrows(() => rf.renormalize(differentialOnly(), 90), RangeError, "give a list");
  assertEquals(rf.renormalize(differentialOnly(), [90, 90]).references, [90, 90]);
});

Deno.test("toSingleEnded() refuses the differential modes alone", () => {
  assertThrows(() => rf.toSingleEnded(differentialOnly()), RangeError, "every mode");
});

Deno.test("formatTouchstone() writes the differential modes alone as plain ports, with a warning", () => {
  const { result, codes } = listen((options) => rf.formatTouchstone(differentialOnly(), options));

  assertEquals(rf.parseNetwork(result).references, [100, 100]);
  assertEquals(codes, ["modes-dropped"]);
});

const modalPair = (fields) => randomNetwork(5, 2, { modes: ["D1,2", "C1,2"], references: [100, 25], ...fields });

Deno.test("toSingleEnded() gives both ports the name of a pair that has only one", () => {
  assertEquals(rf.toSingleEnded(modalPair({ portNames: ["lane", "lane"] })).portNames, ["lane", "lane"]);
});

Deno.test("toSingleEnded() drops a heading that names the first row of a two-port's modes", () => {
  const pair = modalPair({ comments: ["Lot 7", "freq dB Sdd11 dB Sdc11"] });

  assertEquals(rf.toSingleEnded(pair).comments, ["Lot 7"]);
});

Deno.test("toSingleEnded() gives back the S of a pair and of a port between its two", () => {
  assertClose(rf.toSingleEnded(pairOuterPorts(threePort)).values, threePort.values);
});
