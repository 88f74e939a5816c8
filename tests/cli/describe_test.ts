import { assertEquals, assertMatch } from "../support/assert.ts";
import { fixture, touchstone } from "../support/project.ts";

/** In the order in which they are printed. */
const FACTS = [
  "Version +1\\.0",
  "Ports +2",
  "Parameter +S",
  "50, 50 Ω",
  "500 MHz to 18 GHz",
  "Points +71",
  "Noise +12 points",
  "Passivity +0 %, poor",
  "Simulated",
];

for (const form of ["describe", "-describe"]) {
  Deno.test(`${form} says what a file holds, and rates it`, async () => {
    const { code, stdout, stderr } = await touchstone([form, fixture("transistor.s2p")]);
    assertMatch(stdout, new RegExp(FACTS.join(".*"), "s"));
    assertEquals([code, stderr], [0, ""]);
  });
}
