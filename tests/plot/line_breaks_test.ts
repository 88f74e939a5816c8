import * as rf from "../../mod.ts";
import { createDocument } from "../../lib/notebook/figure.ts";
import { unbreakableParts, wrap } from "../../lib/plot/line_breaks.ts";
import { renderChart } from "../../lib/plot/render/render_chart.ts";
import { SYMBOLS, themeOf } from "../../lib/plot/theme.ts";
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

Deno.test("a line may break after a number that has no unit", () => {
  assertEquals(unbreakableParts("port 2 at 3 GHz"), ["port", "2", "at", "3 GHz"]);
});

/** A chart of 300 pixels with no body, as a document. */
function sheetOf(fields, view = {}) {
  const chart = { title: "", legend: [], notes: [], theme: themeOf({}), width: 300, bodyHeight: 0, body: [] };
  const document = createDocument();
  document.body.innerHTML = renderChart({ ...chart, ...fields }, document, view).svg;
  return document;
}

const keyOf = (label, seriesIds = [], stroke = {}) => ({ label, seriesIds, stroke: { colour: "red", ...stroke } });

Deno.test("the title, the legend and the notes run down the figure, and stay within its sides", () => {
  const words = Array(30).fill("ab").join(" ");
  const legend = ["x".repeat(14), "y".repeat(15), "z".repeat(80)].map((label) => keyOf(label));

  const texts = [...sheetOf({ title: words, legend, notes: [words] }).querySelectorAll("text")];

  const baselines = texts.map((text) => Number(text.getAttribute("y")));
  assert(baselines.every((y, line) => y > (baselines[line - 1] ?? 0) + 12));
  for (const text of texts) {
    // A character is about 0.57 of the font's size wide.
    const width = 0.57 * Number(text.getAttribute("font-size") ?? 12) * text.textContent.length;
    assert(Number(text.getAttribute("x")) + width < 290, text.textContent);
  }
});

Deno.test("a key is faint only if all its series are hidden", () => {
  const legend = [keyOf("All", ["a", "b"]), keyOf("Some", ["a", "c"]), keyOf("None")];

  const faint = sheetOf({ legend }, { hidden: ["a", "b"] }).querySelectorAll("g[opacity] text");

  assertEquals([...faint].map(({ textContent }) => textContent), ["All"]);
});

Deno.test("the key of a line has its pattern, and the key of dots is filled", () => {
  const legend = [keyOf("Line", [], { dash: "7 5" }), keyOf("Dots", [], { symbol: "square" })];

  const [line, dots] = sheetOf({ legend }).querySelectorAll("path");

  assertEquals([line.getAttribute("stroke-dasharray"), line.getAttribute("fill")], ["7 5", null]);
  assertEquals([dots.getAttribute("d").endsWith("z"), dots.getAttribute("fill")], [true, "red"]);
});

Deno.test("every unit, prefix and sign stays with its number", () => {
  const withUnits = ["Hz", "Bd", "s", "Ω", "S", "H", "F", "m", "dB", "dBΩ", "dBS", "%"].map((unit) => `2 ${unit}`);
  const withPrefixes = [..."fpnµmkMGT"].map((prefix) => `2 ${prefix}F`);

  for (const value of [...withUnits, ...withPrefixes, "∞ Ω", "(2 ns).", "1 + j2", "3 × 4"]) {
    assertEquals(unbreakableParts(value), [value]);
  }
});

Deno.test("a line may break before a word that only starts as a unit does, or that follows no number", () => {
  assertEquals(unbreakableParts("2 more"), ["2", "more"]);
  assertEquals(unbreakableParts("2 ports"), ["2", "ports"]);
  assertEquals(unbreakableParts("unit_7a S"), ["unit_7a", "S"]);
});

Deno.test("each symbol has a key of its own shape", () => {
  const legend = SYMBOLS.map((symbol) => keyOf(symbol, [], { symbol }));

  const shapes = [...sheetOf({ legend }).querySelectorAll("path")].map((path) => path.getAttribute("d"));

  assertEquals(new Set(shapes).size, SYMBOLS.length);
});
