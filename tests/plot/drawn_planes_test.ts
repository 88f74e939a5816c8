// Where the parts of the complex plane and of a heat map are drawn, and what their notes say.
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "../support/assert.ts";
import { assertClose, steps } from "../support/networks.ts";
import { minus, polar, size } from "../support/phasors.ts";
import { seriesOf } from "./charts.ts";
import { drawPanel } from "./drawing.ts";

/** A figure rounds to a tenth of a pixel, which is less than this share of its largest value. */
const RESOLUTION = 5e-3;
const TRACE = 'g[stroke="#123456"] path';

function drawPlane(series, fields = {}, view = {}) {
  const grid = { kind: "polar", rings: [0.5, 1], unit: "S" };
  return drawPanel({ kind: "plane", id: "plane", size: 492, reach: 1.2, grid, series, markers: [], ...fields }, view);
}

Deno.test("a polar grid writes each angle on its spoke, and each magnitude on its ring", () => {
  const labels = drawPlane([]).labels();

  assertClose([size(labels["500 mS"]), size(labels["1 S"])], [0.5, 1], RESOLUTION);
  for (const degrees of steps(-150, 30, 12)) {
    assertClose(labels[`${degrees}°`.replace("-", "−")], polar(1.09, degrees), RESOLUTION);
  }
});

Deno.test("the rings of a polar grid have their radii", () => {
  const radii = drawPlane([]).points('g[aria-label="line"] path').map((point) => Math.round(100 * size(point)));
  assertEquals(new Set(radii), new Set([0, 50, 100]));
});

Deno.test("markers on the plane have a dot each, and share a label only where they are close", () => {
  const x = [0.3, 0.4, 0.3, -0.3, 0.3];
  const y = [0.6, 0.6, 0.5, 0.6, -0.6];
  const markers = x.map((_, index) => ({ name: `M${index + 1}`, points: [{ seriesId: "a", index }] }));

  const drawn = drawPlane([seriesOf("a", x, y)], { markers });

  assertClose(drawn.dots().flat(), x.flatMap((re, index) => [re, y[index]]), RESOLUTION);
  assertEquals(Object.keys(drawn.labels()).filter((label) => label.startsWith("M")), ["M1 M2", "M3", "M4", "M5"]);
});

const ZOOM = { zoom: { plane: { x: [0.1, 0.5], y: [0.6, 1] } } };

Deno.test("a zoom draws the points in view and one more at each end, and names the traces that it cuts", () => {
  const series = [
    seriesOf("cut", [0.2, 0.3, 0.2, 0.3, 0.6, 0.7], [0.3, 0.4, 0.7, 0.8, 0.9, 0.9]),
    seriesOf("whole", [0.2, 0.4], [0.7, 0.9], { colour: "red" }),
    seriesOf("above", [0.2, 0.4], [0.7, 1.1], { colour: "red" }),
  ];

  const drawn = drawPlane(series, {}, ZOOM);

  assertClose(drawn.points(TRACE).flat(), [0.3, 0.4, 0.2, 0.7, 0.3, 0.8, 0.6, 0.9], RESOLUTION);
  assertEquals(drawn.notes, "Points outside the view: cut, above.");
  assert(drawn.all('g[aria-label="line"] path').every((path) => path.closest("[clip-path]")));
});

Deno.test("a zoom draws a line that crosses the view with no point in it", () => {
  const drawn = drawPlane([seriesOf("a", [-0.2, 0, 0.6], [0.7, 0.7, 0.8])], {}, ZOOM);
  assertClose(drawn.points(TRACE).flat().slice(-4), [0, 0.7, 0.6, 0.8], RESOLUTION);
});

Deno.test("the user's x domain alone cuts a trace, and a gap is not taken for a cut", () => {
  const series = [seriesOf("left", [-0.5, 0.5], [0, 0]), seriesOf("gap", [0.2, NaN, 0.4], [0.1, NaN, 0.2])];

  const { notes } = drawPlane(series, {}, { plot: { x: { domain: [0, 1] } } });

  assertEquals(notes, "Points outside the view: left.; A gap is a value that does not exist (NaN).");
});

Deno.test("traces on the plane share the points that may be drawn, and a note says if any is thinned", () => {
  const x = steps(0, 1e-4, 8000);
  assertMatch(drawPlane([seriesOf("short", [0, 1], [0, 1]), seriesOf("long", x, x)]).notes, /thinned/);
});

Deno.test("a circle and a cross are drawn at their places, and labels lie apart on their circles", () => {
  const circle = { centre: { re: -0.2, im: 0.4 }, radius: 0.3, stroke: { colour: "#123456" } };
  const missed = { ...circle, centre: { re: 5, im: 0 }, label: "Off" };
  const circles = [{ ...circle, label: "First" }, { ...circle, label: "Second" }, missed];
  const distanceOf = (point) => size(minus(point, [-0.2, 0.4]));

  const drawn = drawPlane([], { circles, crosses: [{ re: 0.7, im: -0.1 }] });

  const { First: first, Second: second, Off: off } = drawn.labels();
  for (const point of [...drawn.points(TRACE), first, second]) assertAlmostEquals(distanceOf(point), 0.3, RESOLUTION);
  assert(size(minus(first, second)) > 0.1 && off === undefined);
  assertClose(drawn.places('g[aria-label="dot"] path').flat(), [0.7, -0.1], RESOLUTION);
});

/** A map of four cells, each given as [re, im] and row by row. */
function drawMap(values, { units = ["Ω", "Ω", "Ω", "Ω"], ...fields } = {}, view = {}) {
  const cells = values.map(([re, im], index) => {
    return { row: Math.floor(index / 2) + 1, col: index % 2 + 1, value: { re, im }, unit: units[index] };
  });
  const drawn = drawPanel({ kind: "heat-map", id: "map", size: 200, ports: [1, 2], cells, ...fields }, view);
  const fillsOf = (selector) => drawn.all(selector).map((element) => element.getAttribute("fill"));
  const wordsOf = (selector) => drawn.all(selector).map(({ textContent }) => textContent);
  return {
    ...drawn,
    fills: fillsOf('g[aria-label="cell"] rect'),
    inks: fillsOf('g[aria-label="text"] text'),
    numbers: wordsOf('g[aria-label="text"] text'),
    barFills: fillsOf('rect[height="8"]'),
    barLabels: wordsOf("g[transform]:not([aria-label]) > text[x]"),
  };
}

const ENTRIES = [[12.3456, -7], [0, 23], [-3, 4], [0, 0]];

Deno.test("a heat map has the second entry right of the first, and the third below it", () => {
  const places = drawMap(ENTRIES).all('g[aria-label="cell"] rect').map((cell) => {
    return ["x", "y"].map((name) => Number(cell.getAttribute(name)));
  });
  assertEquals(places.map((place) => minus(place, places[0]).map(Math.sign)), [[0, 0], [1, 0], [0, 1], [1, 1]]);
});

Deno.test("a cell has as many digits as fit: the complex value, or else the magnitude", () => {
  const firstNumber = (side) => drawMap(ENTRIES, { size: side }).numbers[0];
  assertEquals([200, 140, 110, 90, 60].map(firstNumber), ["12.35− j7 Ω", "12.3− j7 Ω", "14.2", "14", undefined]);
});

Deno.test("a cell has the colour that the bar has at its magnitude, with white text where that is dark", () => {
  const { fills, inks, barFills, barLabels, notes } = drawMap([[0, -7], [0, 23], [-3, 4], [0, 0]]);

  assertEquals(fills, [7, 23, 5, 0].map((step) => barFills[step]));
  assertEquals(inks, ["#111111", "#ffffff", "#111111", "#111111"]);
  assertEquals([barLabels, notes], [["0 Ω", "23 Ω"], ""]);
});

Deno.test("magnitudes that span decades are shaded logarithmically, and rounding error is left below the bar", () => {
  const { fills, barFills, barLabels, notes } = drawMap([[0, 3 * 2 ** 23], [3, 0], [-3 * 2 ** 10, 0], [1e-12, 0]]);

  assertEquals(fills, [23, 0, 10, 0].map((step) => barFills[step]));
  assertEquals(barLabels, ["3 Ω", "2.52e7 Ω", "log"]);
  assertMatch(notes, /A magnitude below the colour bar/);
});

Deno.test("the bar has no unit if the cells differ in theirs", () => {
  assertEquals(drawMap(ENTRIES, { units: ["Ω", "", "", "S"] }).barLabels, ["0", "23"]);
});

Deno.test("a missing value is grey, and a map of such values has no bar", () => {
  assertEquals(drawMap(ENTRIES.with(2, [NaN, 0])).fills[2], "#bbbbbb");
  assertEquals(drawMap(Array(4).fill([NaN, NaN])).all('rect[height="8"]'), []);
});

Deno.test("a map of zeros has the palest colour, also in dB", () => {
  const { fills, barFills } = drawMap(Array(4).fill([0, 0]), { inDecibels: true });
  assertEquals(fills[0], barFills[0]);
});

Deno.test("the user's options for x and y reach their own side of a map", () => {
  const { frame } = drawMap(ENTRIES, {}, { plot: { x: { domain: [2, 1] }, y: { domain: [1, 2, 3] } } });
  assertEquals([frame.x.domain, frame.y.domain], [[2, 1], [1, 2, 3]]);
});

Deno.test("the rim of a Smith chart has each reactance with both signs, the positive ones above", () => {
  const labels = drawPlane([], { grid: { kind: "impedance" } }).labels();

  for (const reactance of [0.2, 0.5, 1, 2, 5]) {
    const [re, im] = labels[`+j${reactance}`];
    assert(im > 0);
    assertClose(labels[`−j${reactance}`], [re, -im], RESOLUTION);
  }
});

Deno.test("a zoom leaves out the points that are far to any one side of the view", () => {
  for (const [farX, farY] of [[-0.3, 0.8], [0.9, 0.8], [0.3, 0.2], [0.3, 1.15]]) {
    const series = seriesOf("a", [0.2, 0.4, farX, farX + 0.01, farX + 0.02], [0.7, 0.9, farY, farY, farY]);

    assertEquals(drawPlane([series], {}, ZOOM).points(TRACE).length, 3);
  }
});

Deno.test("a zoom whose axes descend draws the same points, with those on its edges", () => {
  const series = seriesOf("a", [-0.2, 0, 0.1, 0.3, 0.5, 0.6, 0.7], [0.7, 0.7, 0.6, 0.8, 1, 0.9, 0.9]);
  const descending = { zoom: { plane: { x: [0.5, 0.1], y: [1, 0.6] } } };

  for (const view of [ZOOM, descending]) {
    assertClose(drawPlane([series], {}, view).points(TRACE).map(([re]) => re), [0, 0.1, 0.3, 0.5, 0.6], 0.01);
  }
});
