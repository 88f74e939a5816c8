import { join } from "node:path";
import * as rf from "../../mod.ts";
import { assertEquals, assertMatch, assertRejects, assertThrows } from "../support/assert.ts";
import { attenuator } from "../support/networks.ts";
import { inTemporaryFolder } from "../support/project.ts";
import { wordsOf } from "./support.ts";

const pads = [attenuator(3), attenuator(6)];
const marks = [rf.Plot.text([[1e9, -3]], { text: ["mine"], fill: [1] })];

Deno.test("a figure takes Plot's own options and marks", () => {
  const figure = rf.plotResponse(pads, { marks, y: { label: "Loss" } });
  assertMatch(wordsOf(figure), /Source 2.*Loss.*mine/);
});

Deno.test("a figure stays one SVG, of its width and title, when Plot is asked for a legend", () => {
  const figure = rf.plotResponse(pads, { marks, color: { legend: true }, width: 500, title: "Pads" });
  assertMatch(figure.svg, /^<svg [^>]*width="500"[^>]*><title>Pads<\/title>/);
});

Deno.test("save() writes the SVG", () =>
  inTemporaryFolder(async (folder) => {
    const figure = rf.plotResponse(pads);
    await figure.save(join(folder, "a.svg"));
    assertEquals(await Deno.readTextFile(join(folder, "a.svg")), `${figure.svg}\n`);
  }));

Deno.test("save() refuses the name of another picture format", () =>
  inTemporaryFolder(async (folder) => {
    await assertRejects(() => rf.plotResponse(pads).save(join(folder, "a.jpg")), RangeError, ".svg");
  }));

const BAD_CALLS = [
  ["no source", "invalid-argument", () => rf.plotResponse([])],
  ["a limit line with no value", "invalid-argument", () => rf.plotResponse(pads, { limitLines: [{ to: 1e9 }] })],
  ["a marker outside the sweep", "outside-sweep", () => rf.plotResponse(pads, { markers: [2.4] })],
  ["circles for several files", "several-files", () => rf.plotSmith(pads, { circles: { stability: true } })],
];

for (const [description, code, call] of BAD_CALLS) {
  Deno.test(`a figure refuses ${description} with the code ${code}`, () => {
    assertEquals(assertThrows(call, RangeError).code, code);
  });
}
