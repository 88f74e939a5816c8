// Where the cursor of a live figure goes, and what it reads there.
import { isInside } from "../../lib/browser/live/cursor.ts";
import { firstCursor, locate, read, stepPoints, stepTraces } from "../../lib/browser/live/move_cursor.ts";
import { assertEquals } from "../support/assert.ts";
import { DECIBELS, heatMap, lines, plane, series, side } from "./panels.ts";

const steps = (start, step, count) => Array.from({ length: count }, (_, index) => start + index * step);
const SWEEP = steps(1e9, 1e9, 5);
const MATCH = series("S11", SWEEP, [-30, -28, -26, -24, -22]);
const GAIN = series("S21", SWEEP, [-1, -2, -3.1234567, -4, -5]);
const OFFSET = series("other", [1.75e9, 2.75e9, 3.75e9], [-10, -12, -14]);
const RESPONSE = lines("response", [MATCH, GAIN, OFFSET]);
const DEGREES = { label: "Phase", unit: "°", format: "plain" };
const PHASE = lines("phase", [series("S21", SWEEP, [-5, -15, -25, -35, -45])], { y: DEGREES, top: 300 });
const SECONDS = { label: "Time", unit: "s", format: "si" };

const at = (panelId, trace, point) => ({ panelId, trace, point });
const rowsOf = ({ rows }) => rows.map(({ label, value }) => `${label}: ${value}`);
const readAlone = (placed, trace, point) => read(at(placed.panel.id, trace, point), [placed]);

Deno.test("the cursor goes to the nearest point of the nearest line", () => {
  assertEquals(locate(RESPONSE, { x: 349, y: 60 }), at("response", 1, 2));
  assertEquals(locate(RESPONSE, { x: 351, y: 60 }), at("response", 1, 3));
  assertEquals(locate(RESPONSE, { x: 110, y: 240 }), at("response", 0, 0));
  assertEquals(locate(RESPONSE, { x: 290, y: 115 }), at("response", 2, 1));
});

Deno.test("the cursor passes over a line that is level with the pointer, but has ended", () => {
  assertEquals(locate(RESPONSE, { x: 500, y: 112 }), at("response", 1, 4));
});

Deno.test("the cursor finds a notch among the many points of one column of pixels", () => {
  // Ten points to a pixel, from pixel 295 on. The notch is at pixel 300.7.
  const levels = steps(-3, 0, 101).with(57, -38);
  const placed = lines("dense", [series("S21", steps(2.95e9, 1e6, 101), levels)]);

  assertEquals(locate(placed, { x: 300, y: 230 }).point, 57);
  assertEquals(locate(placed, { x: 301.4, y: 230 }).point, 57);
  assertEquals(locate(placed, { x: 299.7, y: 230 }).point, 57);
  assertEquals(levels[locate(placed, { x: 300, y: 70 }).point], -3);
  assertEquals(levels[locate(placed, { x: 299, y: 230 }).point], -3);
  assertEquals(levels[locate(placed, { x: 302, y: 230 }).point], -3);
});

Deno.test("the cursor finds a notch that is one of three points in a column of pixels", () => {
  const placed = lines("dense", [series("S21", [2.99e9, 3e9, 3.01e9], [-3, -3, -38])]);
  assertEquals(locate(placed, { x: 300, y: 230 }).point, 2);
});

Deno.test("a panel whose traces are all hidden has no cursor", () => {
  assertEquals(locate(lines("empty", []), { x: 300, y: 100 }), undefined);
});

Deno.test("the keyboard starts in the middle of the first panel that shows a trace", () => {
  const placed = lines("second", [
    GAIN,
    series("middle", SWEEP, steps(-18, 0, 5)),
    series("low", SWEEP, steps(-39, 0, 5)),
  ]);
  assertEquals(firstCursor([lines("empty", []), placed, PHASE]), at("second", 1, 2));
  assertEquals(firstCursor([lines("dense", [series("S21", steps(1e9, 1e8, 41), steps(-20, 0, 41))])]).point, 20);
});

Deno.test("the cursor reads each line, and says where one on another sweep has its point", () => {
  const reading = readAlone(RESPONSE, 1, 2);

  assertEquals(reading.heading, "3 GHz");
  assertEquals(rowsOf(reading), ["S11: −26 dB", "S21: −3.1235 dB", "other: −12 dB at 2.75 GHz"]);
  assertEquals(reading.rows[1].colour, "colour of S21");
});

Deno.test("the cursor reads nothing of a line before or after its sweep", () => {
  assertEquals(rowsOf(readAlone(RESPONSE, 0, 0)), ["S11: −30 dB", "S21: −1 dB"]);
  assertEquals(rowsOf(readAlone(RESPONSE, 0, 4)), ["S11: −22 dB", "S21: −5 dB"]);
});

Deno.test("the cursor puts a dot on each point that it reads, and its readout at the chosen one", () => {
  const { dots, anchor } = readAlone(RESPONSE, 1, 1);

  assertEquals(anchor, { x: 200, y: 60 });
  assertEquals(dots, [
    { x: 200, y: 190, colour: "colour of S11" },
    { x: 200, y: 60, colour: "colour of S21" },
    { x: 175, y: 100, colour: "colour of other" },
  ]);
});

Deno.test("the cursor reads and rules each panel that has its x axis, and no other", () => {
  const time = lines("time", [MATCH], { x: SECONDS });

  const reading = read(at("phase", 0, 1), [time, lines("gain", [GAIN]), plane([]), PHASE]);

  assertEquals(rowsOf(reading), ["S21, Magnitude: −2 dB", "S21, Phase: −15°"]);
  assertEquals(reading.rules, [{ x: 200, top: 50, bottom: 250 }, { x: 200, top: 300, bottom: 500 }]);
});

Deno.test("a y axis that has no name adds none to its rows", () => {
  const reading = read(at("phase", 0, 1), [lines("bare", [GAIN], { y: { ...DECIBELS, label: null } }), PHASE]);
  assertEquals(rowsOf(reading), ["S21: −2 dB", "S21, Phase: −15°"]);
});

Deno.test("a value beyond the y axis is read, and gets no dot", () => {
  const reading = readAlone(PHASE, 0, 4);
  assertEquals([rowsOf(reading), reading.dots], [["S21: −45°"], []]);
});

Deno.test("a point beyond the x axis gets no rule", () => {
  assertEquals(readAlone({ ...RESPONSE, x: side([2e9, 4e9], [100, 500]) }, 0, 4).rules, []);
});

Deno.test("a normalized value is read with its own factor and product", () => {
  const normalized = lines("normalized", [
    series("z11", SWEEP, [1, 2, 3, 4, 5], { factor: "× 50 Ω" }),
    series("z22", SWEEP, [6, 7, 8, 9, 10], { factor: "× 200 Ω" }),
  ], { y: { label: "z", unit: "", format: "plain" }, productPanelId: "ohms" });
  const ohms = lines("ohms", [
    series("z11", SWEEP, steps(50, 50, 5)),
    series("z22", SWEEP, steps(1200, 200, 5)),
  ], { y: { label: "Z", unit: "Ω", format: "si" } });

  const reading = read(at("ohms", 0, 1), [normalized, ohms]);

  assertEquals(rowsOf(reading), ["z11: 2 × 50 Ω = 100 Ω", "z22: 7 × 200 Ω = 1.4 kΩ"]);
});

const HEADINGS = [
  ["a frequency to ten digits", {}, 2_400_000_001.4, "2.400000001 GHz"],
  ["a time to six digits", { x: SECONDS }, -1.23456789e-9, "−1.23457 ns"],
  ["a category by its name", { x: { ...DECIBELS, categories: ["cold", "hot"] } }, 1, "hot"],
];
for (const [name, fields, x, heading] of HEADINGS) {
  Deno.test(`the cursor's heading gives ${name}`, () => {
    assertEquals(readAlone(lines("one", [series("S11", [x], [-3])], fields), 0, 0).heading, heading);
  });
}

Deno.test("the cursor reads a missing value and an infinite one as such", () => {
  const placed = lines("odd", [series("gap", [1e9], [NaN]), series("null", [1e9], [-Infinity])]);
  assertEquals(rowsOf(readAlone(placed, 0, 0)), ["gap: no value", "null: −∞ dB"]);
});

const levelLines = (count) =>
  steps(0, 1, count).map((unit) => series(`${unit}`, [1e9], [-unit], { frequencies: [1e9] }));
const labelsOf = ({ rows }) => rows.map(({ label }) => label);

Deno.test("of 19 lines, the cursor reads and marks the 16 nearest, in their own order", () => {
  const reading = readAlone(lines("many", levelLines(19)), 17, 0);

  assertEquals(labelsOf(reading), [...steps(3, 1, 16).map(String), "and 3 more"]);
  assertEquals(reading.dots.length, 16);
});

Deno.test("of 16 lines, the cursor reads all", () => {
  assertEquals(labelsOf(readAlone(lines("many", levelLines(16)), 15, 0)), steps(0, 1, 16).map(String));
});

Deno.test("the nearest lines are those of the panel that the cursor is on", () => {
  const rising = steps(0, 1, 10).map((unit) => series(`${unit}`, [1e9], [unit - 10]));

  const reading = read(at("upper", 0, 0), [lines("upper", levelLines(10)), lines("lower", rising, { top: 300 })]);

  const nearest = steps(0, 1, 8).map(String);
  assertEquals(labelsOf(reading), [...nearest, ...nearest, "and 4 more"]);
});

Deno.test("a cursor on a gap reads its own panel before the others", () => {
  const own = lines("own", [series("gap", [1e9], [NaN])], { top: 300 });
  assertEquals(rowsOf(read(at("own", 0, 0), [lines("many", levelLines(16)), own])).at(-2), "gap: no value");
});

Deno.test("a value and its product count as one line of the readout", () => {
  const normalized = lines("normalized", levelLines(17), { productPanelId: "ohms" });

  const reading = read(at("normalized", 0, 0), [normalized, lines("ohms", levelLines(17))]);

  assertEquals(labelsOf(reading).slice(15), ["15", "and 1 more"]);
});

const ARC = series("S11", [0.5, 0, -0.5], [0, 0.5, 0.25], { frequencies: [1e9, 2e9, 3e9] });
const SPIRAL = series("S22", [0.75, -0.75, 3], [-0.25, -1, 4], { frequencies: [1.25e9, 2.25e9, 3e9] });
const POLAR = plane([ARC, SPIRAL]);

Deno.test("on the complex plane, the cursor goes to the nearest point of any trace", () => {
  assertEquals(locate(POLAR, { x: 210, y: 190 }), at("plane", 0, 2));
  assertEquals(locate(POLAR, { x: 320, y: 160 }), at("plane", 0, 1));
  assertEquals(locate(POLAR, { x: 440, y: 300 }), at("plane", 1, 0));
  assertEquals(locate(POLAR, { x: 170, y: 400 }), at("plane", 1, 1));
  assertEquals(locate(POLAR, { x: 370, y: 110 }), at("plane", 0, 1));
});

Deno.test("on the complex plane, the cursor reads and marks each trace near its own frequency", () => {
  const reading = readAlone(POLAR, 1, 1);

  assertEquals(reading.heading, "2.25 GHz");
  assertEquals(rowsOf(reading), ["S11: 0.5 ∠ 90° at 2 GHz", "S22: 1.25 ∠ −126.87°"]);
  assertEquals(reading.anchor, { x: 150, y: 450 });
  assertEquals(reading.dots, [{ x: 300, y: 150, colour: "colour of S11" }, {
    x: 150,
    y: 450,
    colour: "colour of S22",
  }]);
});

Deno.test("on the complex plane, the cursor reads nothing of a trace outside its sweep", () => {
  assertEquals(rowsOf(readAlone(POLAR, 0, 0)), ["S11: 0.5 ∠ 0°"]);
});

Deno.test("a point outside a polar chart gets no dot", () => {
  assertEquals(readAlone(POLAR, 0, 2).dots, [{ x: 200, y: 200, colour: "colour of S11" }]);
});

Deno.test("the cursor of a polar chart reads a size in the unit of the grid, and a gap as no value", () => {
  const frequencies = [1e9];
  const traces = [series("Y11", [0.003], [0.004], { frequencies }), series("Y22", [NaN], [NaN], { frequencies })];
  assertEquals(rowsOf(readAlone(plane(traces, "S"), 0, 0)), ["Y11: 5 mS ∠ 53.13°", "Y22: no value"]);
});

Deno.test("of 18 traces on the complex plane, the cursor reads the 16 nearest", () => {
  const near = steps(0, 1, 16).map((unit) => series(`${unit}`, [-0.5 + unit / 100], [-0.5], { frequencies: [1e9] }));
  const above = series("above", [-0.5], [-0.3], { frequencies: [1e9] });
  const right = series("right", [-0.3], [-0.5], { frequencies: [1e9] });

  const reading = readAlone(plane([above, right, ...near]), 2, 0);

  assertEquals(labelsOf(reading), [...steps(0, 1, 16).map(String), "and 2 more"]);
});

Deno.test("on the complex plane, a trace with no value is the first to be left out", () => {
  const gap = series("gap", [NaN], [NaN], { frequencies: [1e9] });
  assertEquals(labelsOf(readAlone(plane([gap, ...levelLines(16)]), 1, 0)), [
    ...steps(0, 1, 16).map(String),
    "and 1 more",
  ]);
});

Deno.test("on the complex plane, a trace outside its sweep is not counted as left out", () => {
  const later = series("later", [0], [0], { frequencies: [2e9] });
  assertEquals(labelsOf(readAlone(plane([...levelLines(16), later]), 0, 0)), steps(0, 1, 16).map(String));
});

const MAP = heatMap([
  { row: 2, col: 1, value: { re: NaN, im: NaN }, unit: "Ω" },
  { row: 3, col: 2, value: { re: 1, im: 2 }, unit: "Ω" },
  { row: 2, col: 3, value: { re: 30, im: -40 }, unit: "Ω" },
]);

Deno.test("on a heat map, the cursor goes to the cell under the pointer, even at the edge", () => {
  assertEquals(locate(MAP, { x: 245, y: 205 }), at("map", 1, 2));
  assertEquals(locate(MAP, { x: 235, y: 215 }), at("map", 2, 1));
  assertEquals(locate(MAP, { x: 341, y: 9 }), at("map", 0, 2));
});

Deno.test("the cursor of a heat map reads a cell with its unit, from its middle", () => {
  const reading = readAlone(MAP, 1, 2);

  assertEquals(rowsOf(reading), ["Value: 30 − j40 Ω", "Magnitude: 50 Ω"]);
  assertEquals(reading.anchor, { x: 290, y: 160 });
});

Deno.test("the cursor of a heat map reads no value in a cell that is NaN or absent", () => {
  assertEquals(rowsOf(readAlone(MAP, 1, 0)), ["Value: no value"]);
  assertEquals(rowsOf(readAlone(MAP, 0, 0)), ["Value: no value"]);
});

Deno.test("a step along a trace stops at the ends of its own sweep", () => {
  const pointAfter = (count) => stepPoints(at("response", 2, 1), count, [PHASE, RESPONSE]).point;
  assertEquals([-10, -1, 1, 10].map(pointAfter), [0, 0, 2, 2]);
});

Deno.test("a step along a trace stops at the last point in view", () => {
  const zoomed = { ...RESPONSE, x: side([1.5e9, 4.5e9], [100, 500]) };
  const pointAfter = (count) => stepPoints(at("response", 0, 2), count, [zoomed]).point;
  assertEquals([-Infinity, Infinity].map(pointAfter), [1, 3]);
});

Deno.test("a step away from the view leaves a cursor that is out of it where it is", () => {
  const zoomed = { ...RESPONSE, x: side([1e9, 2.5e9], [100, 500]) };
  assertEquals(stepPoints(at("response", 0, 3), 1, [zoomed]).point, 3);
});

Deno.test("a step to another trace keeps the frequency, and goes on into the next panel", () => {
  const all = [RESPONSE, PHASE];

  assertEquals(stepTraces(at("response", 1, 3), 1, all), at("response", 2, 2));
  assertEquals(stepTraces(at("response", 2, 1), 1, all), at("phase", 0, 2));
  assertEquals(stepTraces(at("phase", 0, 1), -1, all), at("response", 2, 0));
  const shifted = plane([ARC, { ...SPIRAL, frequencies: [3e9, 4e9, 5e9] }]);
  assertEquals(stepTraces(at("plane", 0, 2), 1, [shifted]), at("plane", 1, 0));
});

Deno.test("a step to another trace stops at the first and the last", () => {
  assertEquals(stepTraces(at("response", 0, 3), -1, [RESPONSE, PHASE]), at("response", 0, 3));
  assertEquals(stepTraces(at("phase", 0, 3), 1, [RESPONSE, PHASE]), at("phase", 0, 3));
});

Deno.test("on a heat map, steps move by columns and by rows", () => {
  assertEquals(stepPoints(at("map", 1, 0), 10, [MAP]), at("map", 1, 2));
  assertEquals(stepTraces(at("map", 1, 2), 1, [MAP]), at("map", 2, 2));
});

Deno.test("the pointer is in a panel up to one pixel beyond each side of its frame", () => {
  const isInsideAt = ([x, y]) => isInside(RESPONSE, { x, y });

  assertEquals([[99, 49], [501, 251]].map(isInsideAt), [true, true]);
  assertEquals([[98, 150], [502, 150], [300, 48], [300, 252]].map(isInsideAt), [false, false, false, false]);
});

Deno.test("the cursor reads the column that is drawn under it, if the columns alone are in reverse", () => {
  const map = heatMap();
  const reversed = { ...map, x: { ...map.x, domain: [3, 2, 1] } };

  assertEquals(readAlone(reversed, 0, 0).heading, "Row 1, column 3");
});
