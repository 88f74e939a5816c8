// Where the parts of a panel of lines are drawn, and what its notes say.
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { assertClose, steps } from "../support/networks.ts";
import { seriesOf } from "./charts.ts";
import { drawPanel, fixedAxis, limit, linePanel, RESOLUTION, SHADE, THEME, TRACE } from "./drawing.ts";

const draw = (series, fields = {}, view = {}) => drawPanel(linePanel(series, fields), view);

const slope = seriesOf("a", [100, 150, 200], [-30, -20, -5]);

Deno.test("a threshold is a line across the frame, also at zero", () => {
  const dashed = `g[stroke="${THEME.alarm}"] line`;

  assertClose(draw([slope], { threshold: 0 }).rules(dashed).flat(), [100, 0, 200, 0], RESOLUTION);
  assertEquals(draw([slope]).all(dashed), []);
});

Deno.test("a span is shaded with its fringes, as far as it is in view, and labelled in its middle", () => {
  const shadedSpans = [{ label: "Gate", from: 120, to: 196, fringe: 8 }, {
    label: "Far",
    from: 300,
    to: 400,
    fringe: 8,
  }];

  const drawn = draw([slope], { shadedSpans });

  assertClose(drawn.spans('g[aria-label="rect"] rect').flat(), [112, 200, 120, 196], RESOLUTION);
  assertEquals(Object.keys(drawn.labels()), ["Gate"]);
  assertAlmostEquals(drawn.labels().Gate[0], 158, 0.2);
});

Deno.test("a marker has a dot on each of its series, at that series' own point", () => {
  const other = seriesOf("b", [100, 120, 160, 200], [-1, -2, -9, -4]);
  const points = [{ seriesId: "b", index: 2 }, { seriesId: "a", index: 1 }];

  const drawn = draw([slope, other, { ...other, id: "unmarked" }], {
    markers: [{ name: "M1", frequency: 150, points }],
  });

  assertClose(drawn.dots().flat(), [150, -20, 160, -9], RESOLUTION);
  assertAlmostEquals(drawn.labels().M1[0], 150, 0.2);
});

Deno.test("markers share a label only if theirs would touch, in whatever order they are given", () => {
  const markers = [180, 123, 120, 185, 250].map((frequency, position) => ({
    name: `M${position + 1}`,
    frequency,
    points: [],
  }));
  assertEquals(Object.keys(draw([slope], { markers }).labels()), ["M3 M2", "M1", "M4"]);
});

Deno.test("a limit line runs over the part of its band that is in view", () => {
  const drawn = draw([slope], { limitLines: [limit({ value: -12, from: 130, to: 900 })] });
  assertClose(drawn.rules(`g[stroke="${THEME.alarm}"] line`).flat(), [130, -12, 200, -12], RESOLUTION);
});

Deno.test("each failing stretch is shaded, and those that overlap are joined", () => {
  const series = [
    seriesOf("a", [100, 110, 150, 160, 170, 180, 190], [-30, -10, -10, -30, -30, -10, -30]),
    seriesOf("b", [110, 120, 130], [-30, -10, -30]),
  ];

  const drawn = draw(series, { limitLines: [limit({ value: -20, bound: "upper" })] });

  assertClose(drawn.spans(SHADE).flat(), [105, 155, 175, 185], 2 * RESOLUTION);
  assertMatch(drawn.notes, /glows red/);
});

Deno.test("the y axis makes room on the forbidden side of a limit at its end", () => {
  const limitLines = [limit({ value: -20 }), limit({ value: -40, bound: "lower" })];
  // The label needs 26 pixels, and the usual room is a twentieth of the 40 dB.
  assertAlmostEquals(draw([slope], { limitLines }).frame.y.domain[0], -40 - 42 * 26 / 400 - 2, 1e-9);
});

Deno.test("the label of a limit says its rule, and stays inside the frame", () => {
  const limitLines = [
    limit({ value: -0.5, bound: "upper", entry: "s11", label: "Top" }),
    limit({ value: -30, bound: "lower", from: 198, label: "Right corner" }),
  ];

  const labels = draw([slope], { limitLines }, { plot: { y: { domain: [-40, 0] } } }).labels();

  assertClose(labels["Top: S11 ≤ -0.5"], [150, -1.6], RESOLUTION);
  // The label is about 17 units wide.
  assertAlmostEquals(labels["Right corner"][0], 191, 0.5);
});

Deno.test("the label of a limit moves only for a label that it would cover", () => {
  const limitLines = [
    limit({ value: -20, from: 160, label: "Right" }),
    limit({ value: -20, to: 140, label: "Left" }),
    limit({ value: -20, to: 140, label: "Next" }),
    limit({ value: -10, to: 140, label: "Above" }),
  ];

  const labels = draw([slope], { limitLines }).labels();

  assertClose(Object.values(labels).map(([, y]) => y), [-21.1, -21.1, -18.9, -11.1], RESOLUTION);
});

Deno.test("a label that is wider than the frame is shortened", () => {
  const [label] = Object.keys(draw([slope], { limitLines: [limit({ value: -20, label: "x".repeat(200) })] }).labels());
  assertAlmostEquals(label.length * 6.9, 490, 4);
});

Deno.test("a limit stays while any of its traces is shown", () => {
  const limitLines = [limit({ value: -20, entry: "S21", label: "Mask" })];
  assert("Mask" in draw([slope, { ...slope, id: "b" }], { limitLines }, { hidden: ["a"] }).labels());
});

Deno.test("a limit keeps the ticks of an axis that has no value", () => {
  const drawn = draw([seriesOf("a", [100, 200], [NaN, NaN])], { limitLines: [limit({ value: -20 })] });
  assert(drawn.all('g[aria-label="y-axis tick label"] text').length > 2);
});

Deno.test("a gap in any series is noted", () => {
  assertMatch(draw([slope, seriesOf("b", [100, 150, 200], [-3, NaN, -4])]).notes, /A gap is a value/);
});

Deno.test("a triangle marks each edge where a trace passes it, and a note gives the extremes", () => {
  const drawn = draw([slope, seriesOf("b", [100, 120, 140, 160, 180], [-3, 7, -50, 9, -70])]);

  assertClose(drawn.places('g[aria-description="above the axis"] path').flat(), [120, 0, 160, 0], RESOLUTION);
  assertClose(drawn.places('g[aria-description="below the axis"] path').flat(), [140, -40, 180, -40], RESOLUTION);
  assertEquals(drawn.notes, "▲ marks values above the axis: b up to 9.; ▼ marks values below the axis: b down to -70.");
});

Deno.test("a line that crosses the view between two points is marked at the sides", () => {
  const drawn = draw([seriesOf("a", [50, 250], [7, -60])]);

  assertClose(drawn.places('g[aria-description$="the axis"] path').flat(), [100, 0, 200, -40], RESOLUTION);
  assertMatch(drawn.notes, /a up to 7.*a down to -60/);
});

Deno.test("a value beyond the view is not marked if the line has a point in view", () => {
  const drawn = draw([seriesOf("a", [50, 150], [7, -20]), seriesOf("b", [150, 250], [-20, 7])]);
  assertEquals(drawn.notes, "Only a part is shown: the data runs from 50 to 250.");
});

Deno.test("a note says that the view is cut, also if only the end is", () => {
  assertMatch(draw([seriesOf("a", [100, 250], [-3, -4])]).notes, /the data runs from 100 to 250/);
});

Deno.test("an infinite value is drawn ten frames beyond the axis", () => {
  const drawn = draw([seriesOf("a", [100, 150, 200], [Infinity, -20, -Infinity])]);
  assertClose(drawn.points(TRACE).map(([, y]) => y), [400, -20, -440], RESOLUTION);
});

Deno.test("a step at the left edge keeps both of its points", () => {
  const drawn = draw([seriesOf("a", [50, 100, 100, 200], [-1, -10, -20, -30])]);
  assertClose(drawn.points(TRACE).flat(), [100, -10, 100, -20, 200, -30], RESOLUTION);
});

Deno.test("a logarithmic axis says which points it leaves out", () => {
  const fromZero = seriesOf("b", [0, 100, 200], [-1, -2, -3]);
  const notesOf = (series, unit) => draw(series, { x: fixedAxis(100, 200, { scale: "log", unit }) }).notes;

  assertEquals(notesOf([slope, fromZero], "Hz"), "A logarithmic axis leaves out the point at DC.");
  assertEquals(notesOf([fromZero], "s"), "A logarithmic axis leaves out the points at zero and below.");
  assertEquals(
    notesOf([seriesOf("a", [50, 200], [-1, -2])], "s"),
    "Only a part is shown: the data runs from 50 s to 200 s.",
  );
});

Deno.test("a point between two gaps is drawn as a dot", () => {
  const drawn = draw([seriesOf("a", steps(100, 10, 7), [-1, -9, NaN, -20, NaN, -5, -6])]);
  assertClose(drawn.dots().flat(), [130, -20], RESOLUTION);
});

Deno.test("a note says that dots were thinned, and no note says so of lines", () => {
  const x = steps(100, 0.04, 2500);
  const dense = (stroke) => seriesOf("b", x, x.map((value) => -value / 10), stroke);
  const few = { ...slope, stroke: { colour: "red", symbol: "square" } };
  const narrow = { width: 200 };

  assertMatch(draw([few, dense({ symbol: "circle" })], narrow).notes, /Of dots that crowd together/);
  assertNotMatch(draw([dense({}), few], narrow).notes, /crowd/);
});

Deno.test("each of very many lines keeps its own points and its colour", () => {
  const series = steps(0, 1, 101).map((number) => {
    return seriesOf(`s${number}`, [110, 190], [-1, -number / 4], { colour: `#${100_000 + number}` });
  });
  assertClose(draw(series).points('path[stroke="#100080"]').flat(), [110, -1, 190, -20], RESOLUTION);
});

Deno.test("a long line keeps its notches where its points crowd, and at most four points to a pixel", () => {
  const x = steps(100, 0.02, 5001);
  const y = x.map((_, point) => point % 1000 === 500 ? -30 - point / 1000 : -10 + point % 2);

  const points = draw([seriesOf("a", x, y)]).points(TRACE);

  assert(points.length <= 4 * 594);
  assertClose(points.filter(([, level]) => level < -20).map(([place]) => place), [110, 130, 150, 170, 190], RESOLUTION);
});

Deno.test("a single failing point is shaded at its own place", () => {
  const lone = seriesOf("a", [100, 120, 140, 160, 180], [-30, NaN, -10, NaN, -30]);
  const spans = draw([lone], { limitLines: [limit({ value: -20, bound: "upper" })] }).spans(SHADE);
  assertClose(spans.flat(), [140, 140], 2 * RESOLUTION);
});

Deno.test("a limit far outside the user's view is noted, with its value", () => {
  const drawn = draw([slope], { limitLines: [limit({ value: 25, bound: "upper" })] }, {
    plot: { y: { domain: [-40, 0] } },
  });
  assertEquals(drawn.notes, "Limits outside the view: 25.");
});

Deno.test("a value of zero on a logarithmic axis is drawn below the frame", () => {
  const drawn = draw([seriesOf("a", [100, 150, 200], [20, 0, 50])], { y: fixedAxis(10, 100, { scale: "log" }) });
  assertClose(drawn.points(TRACE).map(([, y]) => Math.log10(y)), [Math.log10(20), -9, Math.log10(50)], RESOLUTION);
});

Deno.test("a zoom keeps the user's other options for its axis", () => {
  const view = { plot: { x: { type: "log" } }, zoom: { panel: { x: [120, 140] } } };

  const { type, domain } = draw([slope], {}, view).frame.x;

  assertEquals([type, domain], ["log", [120, 140]]);
});

Deno.test("points with no neighbour are all drawn, also on the edges of the frame", () => {
  const drawn = draw([seriesOf("a", [100, 120, 140, 160, 200], [0, NaN, -20, NaN, -40])]);
  assertClose(drawn.dots().flat(), [100, 0, 140, -20, 200, -40], RESOLUTION);
});

Deno.test("a failing stretch that reaches beyond an earlier one lengthens its shade", () => {
  const series = [
    seriesOf("a", [100, 110, 150, 160], [-30, -10, -10, -30]),
    seriesOf("b", [130, 140, 170, 180], [-30, -10, -10, -30]),
  ];

  const drawn = draw(series, { limitLines: [limit({ value: -20, bound: "upper" })] });

  assertClose(drawn.spans(SHADE).flat(), [105, 175], 2 * RESOLUTION);
});

Deno.test("a line on a logarithmic axis starts at its first point above zero", () => {
  const fromZero = seriesOf("a", [0, 120, 200], [-1, -20, -30]);

  const drawn = draw([fromZero], { x: fixedAxis(100, 200, { scale: "log" }) });

  assertClose(drawn.points(TRACE).flat(), [120, -20, 200, -30], RESOLUTION);
});
