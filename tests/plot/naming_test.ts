import * as rf from "../../mod.ts";
import { assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { fixture } from "../support/project.ts";
import { wordsOf } from "./support.ts";

const filter = await rf.readNetwork(fixture("bandpass.s2p"));
const pad = await rf.readNetwork(fixture("pad_50_75.s2p"));
const countKeys = ({ svg }) => svg.match(/data-key=/g).length;

for (const name of ["plotResponse", "plotSmith", "plotPolar"]) {
  Deno.test(`${name}() names a lone entry in the subtitle, and gives it no key`, () => {
    const figure = rf[name]([filter, pad], { entry: "S11" });
    assertMatch(wordsOf(figure), /S11 · 2 networks/);
    assertEquals(countKeys(figure), 2);
  });
}

Deno.test("a lone entry is named at the foot if the user gives the subtitle", () => {
  assertMatch(wordsOf(rf.plotResponse([filter, pad], { entry: "S21", subtitle: "Lot 7" })), /Every trace is S21/);
});

Deno.test("two entries of two files each have a key", () => {
  assertEquals(countKeys(rf.plotResponse([filter, pad], { entry: ["S21", "S11"] })), 4);
});

for (const name of ["plotResponse", "plotGrid", "plotQuality"]) {
  Deno.test(`${name}() does not call labelled sources files`, () => {
    const words = wordsOf(rf[name]({ measured: filter, computed: rf.renormalize(filter, 75) }));
    assertMatch(words, /2 networks/);
    assertNotMatch(words, /file/);
  });
}
