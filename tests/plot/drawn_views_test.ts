// What is drawn under a zoom, with hidden series, at the edges of the frame, and with the user's options for Plot.
import { plainAxis } from "../../lib/plot/axes.ts";
import { carryOptions, restoreOptions } from "../../lib/plot/carried_options.ts";
import { cellContent } from "../../lib/plot/heat_map_layout.ts";
import { Plot } from "../../lib/plot/observable.ts";
import { verticalScale } from "../../lib/plot/render/axis_scale.ts";
import { levelsWithRoom } from "../../lib/plot/render/limit_marks.ts";
import { overflowNotes } from "../../lib/plot/render/overflow.ts";
import { withStableIds } from "../../lib/plot/render/stable_ids.ts";
import { categoryChoices } from "../../lib/plot/render/ticks.ts";
import { traceMarks } from "../../lib/plot/render/trace_marks.ts";
import { xmlOf } from "../../lib/plot/render/xml_of.ts";
import { assert, assertAlmostEquals, assertEquals, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { assertClose, steps } from "../support/networks.ts";
import { seriesOf } from "./charts.ts";
import { drawPanel, fixedAxis, limit, linePanel, RESOLUTION, SHADE, THEME, TRACE } from "./drawing.ts";

const LIMIT_RULE = `g[stroke="${THEME.alarm}"] line`;

const linear = (low, high) => ({ isLog: false, low, high, descends: false });

function planePanel(series, fields = {}) {
  const grid = { kind: "polar", rings: [1], unit: "" };
  return { kind: "plane", id: "plane", size: 492, reach: 1.2, grid, series, markers: [], ...fields };
}

const slope = seriesOf("a", [100, 150, 200], [-30, -20, -5]);
const markerAt = (name, index, ...ids) => ({ name, points: ids.map((seriesId) => ({ seriesId, index })) });

Deno.test("a hidden series has no marker dot, and no note on its sweep", () => {
  const wide = seriesOf("b", [50, 150, 300], [-1, -2, -3]);
  const markers = [{ ...markerAt("M1", 1, "a", "b"), frequency: 150 }];

  const drawn = drawPanel(linePanel([slope, wide], { markers }), { hidden: ["b"] });

  assertClose(drawn.dots().flat(), [150, -20], RESOLUTION);
  assertEquals(drawn.notes, "");
});

Deno.test("a hidden series has no marker dot on the plane", () => {
  const series = [seriesOf("a", [0.3, 0.8], [0.6, 0.1]), seriesOf("b", [-0.5, 0.2], [0.4, -0.7])];
  const drawn = drawPanel(planePanel(series, { markers: [markerAt("M1", 0, "a", "b")] }), { hidden: ["b"] });

  assertClose(drawn.dots().flat(), [0.3, 0.6], 5e-3);
});

Deno.test("a hidden series does not make a zoomed axis logarithmic", () => {
  const series = [seriesOf("a", [100, 150, 200], [1, 10, 20]), seriesOf("b", [100, 200], [1, 1e6])];
  const y = { ...plainAxis(null, { rule: "magnitude" }), scale: "auto" };

  const { frame } = drawPanel(linePanel(series, { y }), { hidden: ["b"], zoom: { panel: { x: [100, 190] } } });

  assertEquals(frame.y.type, "linear");
});

Deno.test("a limit of no entry stays when every series is hidden", () => {
  const limitLines = [limit({ value: -12 }), limit({ value: -25, entry: "S21" })];
  const drawn = drawPanel(linePanel([slope], { limitLines }), { hidden: ["a", "b"] });

  assertClose(drawn.rules(LIMIT_RULE).flat(), [100, -12, 200, -12], RESOLUTION);
});

Deno.test("a key in the body is faint when its series is hidden", () => {
  const key = { kind: "key", x: 10, y: 10, label: "a", stroke: slope.stroke, seriesIds: ["a"] };
  const drawn = drawPanel({ kind: "group", left: 0, top: 0, parts: [linePanel([slope]), key] }, { hidden: ["a"] });

  assertEquals(drawn.all("g[opacity]").map(({ textContent }) => textContent), ["a"]);
});

Deno.test("a note that two panels give is written once", () => {
  const panel = linePanel([seriesOf("a", [100, 120, 150, 180, 200], [-9, -8, NaN, -7, -6])]);
  const { notes } = drawPanel({ kind: "group", left: 0, top: 0, parts: [panel, panel] });

  assertEquals(notes, "A gap is a value that does not exist (NaN).");
});

Deno.test("a panel with no value has no note on gaps", () => {
  assertEquals(drawPanel(linePanel([seriesOf("a", [100, 200], [NaN, NaN])])).notes, "");
});

Deno.test("a limit at one frequency is hatched there, and only a limit out of view is called so", () => {
  const limitLines = [limit({ value: -12, bound: "upper", from: 150, to: 150 }), limit({ value: -7, from: 300 })];

  const drawn = drawPanel(linePanel([slope], { limitLines }));

  // The hatching is 6 pixels high.
  assertClose(drawn.points('g[aria-description="forbidden side"] path').flat(), [150, -12, 150, -11.4], RESOLUTION);
  assertEquals(drawn.notes, "Limits outside the view: -7.");
});

Deno.test("the labels of two close limits are in the order of their lines", () => {
  const limitLines = [limit({ value: -20, label: "High" }), limit({ value: -20.2, label: "Low" })];
  const { High, Low } = drawPanel(linePanel([slope], { limitLines })).labels();

  assert(High[1] > Low[1]);
});

Deno.test("a limit that is off the axis asks for no room for its label", () => {
  assertEquals(levelsWithRoom([{ value: 5, bound: "upper" }], linear(-40, 0), 400), [5]);
});

Deno.test("the glows of two failing traces are not joined", () => {
  const series = [seriesOf("a", [100, 200], [-5, -6]), seriesOf("b", [100, 200], [-8, -9])];
  const drawn = drawPanel(linePanel(series, { limitLines: [limit({ value: -20, bound: "upper" })] }));

  const [glow] = drawn.all('g[stroke-linecap="round"][stroke-width="9"] path');
  assertEquals(glow.getAttribute("d").match(/[ML]/g), ["M", "L", "M", "L"]);
});

Deno.test("the shade of a failure stops at the frame, and there is none for a failure beyond it", () => {
  const series = [seriesOf("a", [50, 100, 150, 250], [-5, -35, -30, -10])];
  const drawn = drawPanel(linePanel(series, { limitLines: [limit({ value: -25, bound: "upper", from: 50 })] }));
  const beyond = [seriesOf("a", [50, 110, 200], [-24, -39, -30])];
  const clear = drawPanel(linePanel(beyond, { limitLines: [limit({ value: -25, bound: "upper", from: 50 })] }));

  const spans = drawn.spans(SHADE);
  assertEquals(spans.length, 1);
  assertAlmostEquals(spans[0][1], 200, 0.15);
  assertEquals(clear.all(SHADE), []);
});

Deno.test("a failure far from the view gives no note on glows", () => {
  const series = [seriesOf("a", [100, 200, 300, 400], [-30, -31, -32, -5])];
  const { notes } = drawPanel(linePanel(series, { limitLines: [limit({ value: -25, bound: "upper" })] }));

  assertNotMatch(notes, /glows/);
});

Deno.test("a span that leaves the view is labelled in what is left, and a fringe alone is still shaded", () => {
  const cut = { label: "Cut", from: 160, to: 400, fringe: 0 };
  const fringeOnly = { label: "Fringe", from: 20, to: 95, fringe: 15 };

  const drawn = drawPanel(linePanel([slope], { shadedSpans: [fringeOnly, cut] }));

  assertClose(drawn.spans('g[aria-label="rect"] rect')[0], [100, 110], RESOLUTION);
  assertAlmostEquals(drawn.labels().Cut[0], 180, 0.2);
});

Deno.test("a logarithmic axis leaves out negative times, also when it fits the y axis", () => {
  const series = [seriesOf("a", [-5, 10, 100], [-90, -20, -10])];
  const axes = { x: fixedAxis(1, 100, { scale: "log" }), y: plainAxis(null, { rule: "padded" }) };

  const drawn = drawPanel(linePanel(series, axes));

  assertClose(drawn.points(TRACE).flat(), [10, -20, 100, -10], RESOLUTION);
  assert(drawn.frame.y.domain[0] > -25);
});

Deno.test("the note on values below the axis gives the lowest", () => {
  const { notes } = drawPanel(linePanel([seriesOf("a", [100, 130, 160, 200], [-50, -70, -60, -5])]));
  assertStringIncludes(notes, "a down to -70.");
});

Deno.test("a trace that leaves two panels alike is named once", () => {
  const overflow = { side: "above", text: "S11 up to 35" };
  assertEquals(overflowNotes([overflow, overflow]), ["▲ marks values above the axis: S11 up to 35."]);
});

Deno.test("a domain for y alone crops the plane, with its grid", () => {
  const series = [seriesOf("a", [0.3, 0.8], [0.6, -0.4])];
  const drawn = drawPanel(planePanel(series), { plot: { y: { domain: [0, 1] } } });

  assertEquals(drawn.notes, "Points outside the view: a.");
  assertEquals(drawn.all('g[aria-label="line"]').filter((line) => !line.hasAttribute("clip-path")), []);
});

Deno.test("close markers share a label on a mirrored plane", () => {
  const series = [seriesOf("a", [0.3, 0.31, 0.9], [0.6, 0.6, 0])];
  const panel = planePanel(series, { markers: [markerAt("M1", 0, "a"), markerAt("M2", 1, "a")] });

  assert("M1 M2" in drawPanel(panel, { plot: { x: { domain: [1, -1] } } }).labels());
});

Deno.test("a thinned trace on the plane keeps its point of largest magnitude", () => {
  const x = new Float64Array(15_000).fill(0.1);
  const y = new Float64Array(15_000).fill(0.1);
  // The middle point has neither the largest real part, nor the largest imaginary part.
  x.set([0.8, 0.7, 0.2], 2);
  y.set([0.2, 0.7, 0.8], 2);

  const points = drawPanel(planePanel([seriesOf("a", x, y)])).points(TRACE);

  assertAlmostEquals(Math.max(...points.map(([re, im]) => Math.hypot(re, im))), 0.7 * Math.SQRT2, 5e-3);
});

/** The marks for paths whose points are given as shares of the frame. */
const marksOf = (paths) => traceMarks(paths, (point) => point).flat(Infinity).filter(Boolean);
const dotsOf = (paths) => marksOf(paths).filter(({ ariaLabel }) => ariaLabel === "dot").flatMap(({ data }) => data);
const pathOf = (points, stroke = {}) => ({ points, stroke: { colour: "red", ...stroke } });
const MANY_LINES = steps(0, 1, 101).map(() => pathOf([[0, 0], [1, 1]]));

Deno.test("lines that share marks keep their own patterns and widths", () => {
  const others = [{ dash: "7 5" }, { width: 0.7 }].map((stroke) => pathOf([[0, 1], [1, 0]], stroke));
  const [plain, dashed, narrow] = marksOf([...MANY_LINES, ...others]);

  assertEquals([plain.strokeDasharray, dashed.strokeDasharray, narrow.strokeDasharray], [undefined, "7 5", undefined]);
  assertEquals(narrow.strokeWidth, 0.7);
});

Deno.test("a lone point among very many lines has its dot", () => {
  assertEquals(dotsOf([...MANY_LINES, pathOf([[0.2, 0.7]])]), [[0.2, 0.7]]);
});

Deno.test("neither a symbol nor a lone point is drawn outside the frame", () => {
  const paths = [pathOf([[0.2, 0.7], [0.4, 1.3]], { symbol: "square" }), pathOf([[-0.1, 0.5]])];
  assertEquals(dotsOf(paths), [[0.2, 0.7]]);
});

Deno.test("a vertical trace is a line with no dot", () => {
  assertEquals(dotsOf([pathOf([[0.5, 0.1], [0.5, 0.9]])]), []);
});

Deno.test("the user's ticks decide whether the labels need an exponent", () => {
  const plan = { axis: fixedAxis(0, 1), resolved: linear(0, 1), userScale: { ticks: [1e-6, 0.5] } };
  assertEquals([1e-6, 0.5].map(verticalScale(plan, 400).scale.tickFormat), ["1e-6", "5e-1"]);
});

Deno.test("the labels of a very low axis are a line of text apart", () => {
  const { ticks } = verticalScale({ axis: fixedAxis(0, 40), resolved: linear(0, 40), userScale: {} }, 40).scale;
  assert(ticks[1] - ticks[0] >= 12, String(ticks));
});

Deno.test("a zoomed axis of texts has a tick for each text in view", () => {
  assertEquals(categoryChoices(linear(49.5, 53.5), 100)[0], [50, 51, 52, 53]);
});

Deno.test("a cell of 62 pixels holds a complex number, and one of 40 a magnitude", () => {
  assertEquals([62, 61, 40, 39].map(cellContent), ["complex", "magnitude", "magnitude", "nothing"]);
});

function drawHeatMap(portCount) {
  const cells = [{ row: 1, col: 2, value: { re: 0.3, im: -0.4 }, unit: "" }];
  return drawPanel({ kind: "heat-map", id: "map", size: 300, ports: steps(1, 1, portCount), cells });
}

Deno.test("a heat map of 12 ports numbers every second one", () => {
  const labels = drawHeatMap(12).all('g[aria-label="x-axis tick label"] text');
  assertEquals(labels.map(({ textContent }) => Number(textContent)), [1, 3, 5, 7, 9, 11]);
});

Deno.test("the frame of a heat map is its square of cells, right of a margin of 28 pixels", () => {
  assertEquals(drawHeatMap(2).frame.x.range, [28, 328]);
});

/** Draws a dot of the user's, and gives its element. */
function userDot(channels, options) {
  const mark = Plot.dot([[150, -20]], { ariaDescription: "mine", ...channels });
  const drawn = drawPanel(linePanel([slope]), { plot: { ...options, marks: [mark] } });
  return drawn.all('g[aria-description="mine"]')[0];
}

Deno.test("the user's scales of colour, opacity and symbol apply to the user's marks", () => {
  const channels = { fill: () => "lot", fillOpacity: () => 2, symbol: () => "lot" };
  const scales = { color: { range: ["gold"] }, opacity: { domain: [0, 8] }, symbol: { range: ["square"] } };

  const dot = userDot(channels, scales).querySelector("path");

  assertEquals([dot.getAttribute("fill"), dot.getAttribute("fill-opacity")], ["gold", "0.25"]);
  // A square has straight sides, and no arc.
  assertNotMatch(dot.getAttribute("d"), /a/i);
});

Deno.test("the user's marks are clipped, unless the option clip is false", () => {
  const isClipped = (options) => userDot({}, options).hasAttribute("clip-path");
  assertEquals([isClipped({}), isClipped({ clip: false })], [true, false]);
});

Deno.test("a page gets the options that apply to all scales", () => {
  const options = { nice: true, zero: true, round: true, clamp: true, inset: 4, grid: false };
  assertEquals(carryOptions(options).plain, options);
});

Deno.test("a page draws a line of changing colour in one piece, with no scale for its colours", () => {
  const colours = { value: ["one", "two", "two"], scale: null };
  const line = Plot.line([[1, 5], [2, 7], [3, 6]], { stroke: colours, z: null });

  const { channels } = restoreOptions(carryOptions({ marks: [line] })).marks[0].initialize();

  assertEquals([channels.z, channels.stroke.scale], [undefined, null]);
});

const xmlWith = (name, value) => xmlOf({ localName: "a", attributes: [{ name, value }], childNodes: [] });

Deno.test("a coordinate with a negative exponent is rounded as a whole", () => {
  assertEquals(xmlWith("d", "M2.84e-14,3.14159"), '<a d="M0,3.1"/>');
});

Deno.test("a link needs no namespace", () => {
  assertEquals(xmlWith("xlink:href", "#top"), '<a href="#top"/>');
});

Deno.test("two clip paths keep two ids, and each use follows its own", () => {
  const svg = withStableIds('<a id="plot-clip-7"/><a id="plot-clip-9"/><g clip-path="url(#plot-clip-9)"/>');
  const [first, second, used] = svg.match(/t\w+-\d/g);

  assertEquals([used === first, used === second], [false, true]);
});

Deno.test("a page draws an area as an area, and a rule with no position in the middle", () => {
  const marks = [Plot.area([0, 1], { x1: [1, 2], y1: [3, 4], y2: [5, 7] }), Plot.ruleX([0], { x: null })];

  const [area, rule] = restoreOptions(carryOptions({ marks })).marks;

  assertEquals([...area.initialize().channels.y2.value], [5, 7]);
  assertEquals(rule.initialize().channels.x, undefined);
});

Deno.test("each series of dots has its own symbol", () => {
  const [mark] = marksOf([pathOf([[0.2, 0.7]], { symbol: "square" }), pathOf([[0.4, 0.1]], { symbol: "cross" })]);
  assertEquals(mark.channels.symbol.value, ["square", "cross"]);
});

Deno.test("of very many lone points, some are drawn from all along the trace", () => {
  const points = steps(0, 0.001, 1000).flatMap((x) => [[x, 0.5], [x, NaN]]);
  assert(dotsOf([pathOf(points)]).at(-1)[0] > 0.99);
});

Deno.test("the note on a partial view gives a negative start of the data", () => {
  const { notes } = drawPanel(linePanel([seriesOf("a", [-50, 150, 200], [-30, -20, -5])]));
  assertEquals(notes, "Only a part is shown: the data runs from -50 to 200.");
});

Deno.test("a hidden series with a gap gives no note on the plane", () => {
  const panel = planePanel([seriesOf("a", [0.3, NaN, 0.8], [0.6, NaN, 0.1])]);
  assertEquals(drawPanel(panel, { hidden: ["a"] }).notes, "");
});

Deno.test("a thinned line gives no note on dots", () => {
  const long = seriesOf("a", steps(100, 0.04, 2501), new Array(2501).fill(-20));
  assertEquals(drawPanel(linePanel([long])).notes, "");
});

Deno.test("the panels of one group share the figure's 14,000 points", () => {
  const long = planePanel([seriesOf("a", new Float64Array(7001), new Float64Array(7001))]);
  const { notes } = drawPanel({ kind: "group", left: 0, top: 0, parts: [long, planePanel([])] });

  assertEquals(notes, "Long traces are thinned to their extremes.");
});
