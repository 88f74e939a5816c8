import * as rf from "../../mod.ts";
import { assertNotMatch } from "../support/assert.ts";
import { attenuator, fixed, quiet } from "../support/networks.ts";
import { FIGURES } from "./support.ts";

const AWKWARD = {
  "a single point": attenuator(3),
  "an ideal thru from DC": fixed("S", [0, 1, 1, 0], 50, [0, 1e9, 2e9]),
  "a match with a repeated frequency": fixed("S", [0], 50, [1, 1, 2]),
  "an open": fixed("S", [1], 50, [0, 1]),
  "nothing but NaN": fixed("Y", [NaN], 50, [1, 2]),
  "DC alone": fixed("S", [0.5], 50, [0]),
};

const QUANTITIES = ["db", "mag", "deg", "unwrapped", "re", "im", "vswr", "delay"];

function assertCoordinatesAreNumbers({ svg }) {
  const withoutLabels = svg.replace(/aria-label="[^"]*"/g, "");
  assertNotMatch(withoutLabels, /="[^"]*(NaN|Infinity|undefined)/);
}

for (const [description, network] of Object.entries(AWKWARD)) {
  // A delay and a time response need a sweep of numbers.
  const isSwept = network.frequencies.length > 1 && !Number.isNaN(network.values[0]);

  Deno.test(`every figure of ${description} has numbers for its coordinates`, () => {
    const names = FIGURES.filter((name) => isSwept || name !== "plotTimeDomain");
    for (const name of names) assertCoordinatesAreNumbers(rf[name](network, quiet));
  });

  Deno.test(`every quantity of ${description} has numbers for its coordinates on a logarithmic axis`, () => {
    for (const quantity of QUANTITIES.filter((name) => isSwept || name !== "delay")) {
      assertCoordinatesAreNumbers(rf.plotResponse(network, { ...quiet, quantity, x: { type: "log" } }));
    }
  });
}
