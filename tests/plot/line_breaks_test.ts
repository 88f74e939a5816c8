import * as rf from "../../mod.ts";
import { wrap } from "../../lib/plot/line_breaks.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.ts";

const VALUES = ["94.95 GHz:", "Z = 14.11 − j9.349 Ω;", "0.5 ∠ -30°", "-3 dB", "99.7 %,", "40 ps."];
const NOTE = `At ${VALUES.join(" and ")}`;

Deno.test("wrap() keeps each value on one line with its unit, at any width that holds it", () => {
  for (let columns = 21; columns < NOTE.length; columns++) {
    const lines = wrap(NOTE, columns);
    assertEquals(lines.join(" "), NOTE);
    assert(lines.every((line) => line.length <= columns));
    for (const value of VALUES) assert(lines.some((line) => line.includes(value)), `${value} at ${columns}`);
  }
});

Deno.test("wrap() loses no digit of a value that is longer than a line", () => {
  assertEquals(wrap(NOTE, 12).join(" "), NOTE);
});

Deno.test("a marker's reading is on one line of a Smith chart, whatever the length of its label", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: [14.11, -9.349], references: 75 });
  for (let length = 1; length < 30; length += 4) {
    const { svg } = rf.plotSmith({ ["a".repeat(length)]: load, b: load });
    assertMatch(svg, /<text[^>]*>[^<]*Z = 14.11 − j9.349 Ω<\/text>/);
  }
});
