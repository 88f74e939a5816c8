import { convert, pl, toFrame, toMixedMode, toNetwork } from "../../mod.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { attenuator, randomNetwork } from "../support/networks.ts";
import { only } from "./frames.ts";

const named = randomNetwork(3, 3, {
  frequencies: [1, 2, 2, 2, 3],
  references: [40, 75, 40],
  portNames: ["a", "", "c"],
});
const NETWORKS = {
  "port names and a repeated frequency": named,
  "modes": toMixedMode(named, [[3, 1]]),
  "a solver's impedances": randomNetwork(4, 2, { references: 50, portImpedances: randomNetwork(5, 1, {}, 10).values }),
};

for (const [what, network] of Object.entries(NETWORKS)) {
  Deno.test(`toNetwork() gives back a network with ${what}, from rows in any order`, () => {
    assertEquals(toNetwork(toFrame(network).sort("im")), network);
  });
}

const pad = toFrame(attenuator(3, [1e9, 2e9]));
const REFUSALS = [
  ["a missing row", pad.head(6), "missing-row", "lacks S21 at 2 GHz"],
  // On its own S11 would pass for a one-port, and give the input impedance under the name Z11.
  ["one entry alone", only(pad, "S11"), "missing-row", "lacks S12 at 1 GHz"],
  ["a doubled row", pl.concat([pad, pad.slice(1, 1)]), "doubled-row", "has S12 at 1 GHz twice"],
  ["no rows", pad.head(0), "empty-frame", "no rows"],
  ["the wide layout", toFrame(attenuator(3), { layout: "wide" }), "missing-column", "wide layout"],
  ["no references", pad.drop("r_row"), "missing-column", "no column r_row"],
  ["a frequency of NaN", pad.withColumns(pl.lit(NaN).alias("frequency")), "invalid-argument", "must be finite"],
];

for (const [what, frame, code, sentence] of REFUSALS) {
  Deno.test(`toNetwork() and convert() refuse a frame with ${what}`, () => {
    assertEquals(assertThrows(() => toNetwork(frame), RangeError, sentence).code, code);
    assertEquals(assertThrows(() => convert(frame, "Z"), RangeError, sentence).code, code);
  });
}
