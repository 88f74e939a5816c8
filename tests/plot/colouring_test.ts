import { datasetOf } from "../../lib/analysis/dataset.ts";
import { loadPlot } from "../../lib/files/lazy_packages.ts";
import { gridChart } from "../../lib/plot/charts/grid.ts";
import { qualityChart } from "../../lib/plot/charts/quality.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { cellValue, colourValues, MOST_CATEGORIES } from "../../lib/plot/colouring.ts";
import { columnSubject } from "../../lib/plot/column_subject.ts";
import { styleFiles, withDistinctNames } from "../../lib/plot/files.ts";
import { supplyPlot } from "../../lib/plot/observable.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { assert, assertEquals, assertMatch, assertNotEquals } from "../support/assert.ts";
import { fixed, randomNetwork, steps } from "../support/networks.ts";
import { filesOf, firstPanel, labelsIn, legendMembers } from "./charts.ts";

supplyPlot(loadPlot);

Deno.test("the legend of many whole numbers shows whole samples", () => {
  const { keys } = colourValues(steps(1, 1, 24), { name: "serial", describe: String }, themeOf({}));
  assertEquals(keys.map(({ label }) => label), ["1", "6", "10", "15", "19", "24"]);
});

const LIGHT = themeOf({});
const colour = (values, theme = LIGHT) => colourValues(values, { name: "lot", describe: String }, theme);

Deno.test("a cell is a number, a text or empty", () => {
  const cells = [null, undefined, NaN, 0, 7n, true, new Date("2024-03-05"), [1, "a"]];
  assertEquals(cells.map(cellValue), [undefined, undefined, undefined, 0, 7, "true", "2024-03-05", '[1,"a"]']);
});

Deno.test("a legend writes a value with its column and its unit", () => {
  const values = [["frequency", 2.4e9], ["gain_db", 1500], ["serial", 1234567], ["lot", "A"], ["entry", "S21"]];
  const written = values.map(([column, value]) => columnSubject(column).describe(value));
  assertEquals(written, ["frequency = 2.4 GHz", "gain_db = 1500 dB", "serial = 1234567", "lot = A", "S21"]);
});

Deno.test("numbers are listed in ascending order, each with its members and their colour", () => {
  const { keys, colours } = colour([30, 4, undefined, 30, 100]);

  assertEquals(keys.map(({ label, members }) => [label, members]), [["4", [1]], ["30", [0, 3]], ["100", [4]], [
    "no lot",
    [2],
  ]]);
  assertEquals(keys.map((key) => key.colour), [1, 0, 4, 2].map((position) => colours[position]));
});

Deno.test("a ramp depends on where a number lies between the least and the greatest", () => {
  assertEquals(colour([110, 120, 150]).colours, colour([-8, -7, -4]).colours);
  assertNotEquals(colour([110, 120, 150]).colours, colour([110, 140, 150]).colours);
});

Deno.test("dark paper gets a lighter ramp", () => {
  const lightness = (theme) => colour([1, 2], theme).colours[0].match(/\w\w/g).map((digits) => parseInt(digits, 16))[1];
  assert(lightness(themeOf({ theme: "dark" })) > lightness(LIGHT) + 50);
});

Deno.test("numbers among texts are categories", () => {
  assertEquals(colour([5, "A", 1]).colours, LIGHT.colours.slice(0, 3));
});

Deno.test("the samples of a ramp have four digits, and more if the numbers lie close together", () => {
  const secondSample = (first, last) => colour([...steps(first, 1e-3, 13), last]).keys[1].label;

  assertEquals(secondSample(0, 1.2345678), "0.2469");
  assertEquals(secondSample(1000, 1001.2345678), "1000.25");
  assertEquals(secondSample(-1000, -998.7654322), "-999.753");
});

Deno.test("many categories run along a ramp, whose keys stand for those nearest to them", () => {
  const { keys, colours, notes } = colour(steps(0, 1, 26).map((number) => `lot${number}`));

  assertEquals(labelsIn(keys), ["lot0", "lot5", "lot10", "lot15", "lot20", "lot25"]);
  assertEquals([keys[1].members, keys[1].colour], [[3, 4, 5, 6, 7], colours[5]]);
  assertEquals(notes, ["The colour runs through the 26 values of lot in their order; the legend shows samples."]);
});

const twoPort = fixed("S", [0.1, 0.2, 0.7, 0.4]);
const labelled = (labels) => ({ ...datasetOf(twoPort, "a"), labels: () => labels });

Deno.test("a column that only some files have colours them, and a lone file gets its key", () => {
  const legendOf = (files) => labelsIn(styleFiles(files, { colorBy: "lot" }).legend(() => []));

  assertEquals(legendOf([labelled({}), labelled({ lot: "A" })]), ["lot = A", "no lot"]);
  assertEquals(legendOf([labelled({ lot: "A" })]), ["lot = A"]);
});

Deno.test("files that are too many to tell apart get thin lines", () => {
  const widthFor = (count) =>
    styleFiles(steps(0, 1, count).map((number) => ({ file: `u${number}` })), {}).strokes[0].width;
  assertEquals([widthFor(24), widthFor(25)], [undefined, 0.7]);
});

Deno.test("a name that is missing or repeated gets its position", () => {
  const files = withDistinctNames([{ file: "a" }, { file: "b" }, {}, { file: "b" }]);
  assertEquals(files.map(({ file }) => file), ["a", "b 2", "Source 3", "b 4"]);
});

Deno.test("with several files, the colour tells the file and the pattern tells the entry", () => {
  const chart = responseChart(filesOf(twoPort, twoPort), { entry: ["S11", "S21"] });

  const [a, b, s11, s21] = chart.legend.map(({ stroke }) => stroke);
  assertEquals(legendMembers(chart), {
    a: ["a S11", "a S21"],
    b: ["b S11", "b S21"],
    S11: ["a S11", "b S11"],
    S21: ["a S21", "b S21"],
  });
  assertEquals(firstPanel(chart).series.map(({ stroke }) => [stroke.colour, stroke.dash]), [
    [a.colour, s11.dash],
    [a.colour, s21.dash],
    [b.colour, s11.dash],
    [b.colour, s21.dash],
  ]);
  assert(a.colour !== b.colour && s11.dash !== s21.dash);
});

const fourPort = randomNetwork(1, 4);
const ALL_ENTRIES = datasetOf(fourPort).traces().map(({ entry }) => entry);

Deno.test("more entries than patterns are told by colour, unless the user asks for the files", () => {
  const files = filesOf(fourPort, fourPort);
  const entry = ALL_ENTRIES.slice(0, 10);

  assertEquals(labelsIn(responseChart(files, { entry }).legend), entry);
  assertEquals(responseChart(files, { entry, colorBy: "file" }).notes, ["Some entries share a pattern."]);
  assertEquals(responseChart(files, { entry: entry.slice(1) }).notes, []);
});

Deno.test("the lone entry of a lone file keeps its key if the colour tells the file", () => {
  assertEquals(labelsIn(responseChart(filesOf(twoPort), { entry: "S21", colorBy: "file" }).legend), ["S21"]);
});

Deno.test("where colours run short, an entry shares that of its mirror image, and is dashed", () => {
  const strokes = firstPanel(responseChart(filesOf(randomNetwork(1, 3)))).series.map(({ stroke }) => stroke);

  assertEquals(strokes.map((stroke) => LIGHT.colours.indexOf(stroke.colour)), [0, 1, 2, 1, 3, 4, 2, 4, 5]);
  assertEquals(
    strokes.map(({ dash }) => dash ? "dashed" : "solid").join(" "),
    "solid solid solid dashed dashed solid dashed dashed dashed",
  );
});

Deno.test("no two of sixteen entries look alike", () => {
  const { series } = firstPanel(responseChart(filesOf(fourPort), { entry: ALL_ENTRIES }));
  assertEquals(new Set(series.map(({ stroke }) => `${stroke.colour} ${stroke.dash}`)).size, 16);
});

Deno.test("a legend writes a frequency to the hertz, and no rounding error", () => {
  assertEquals(columnSubject("frequency").describe(2_400_000_001.0004), "frequency = 2.400000001 GHz");
  assertEquals(columnSubject("bias").describe(0.1 + 0.2), "bias = 0.3");
});

/** The relative luminance of a colour such as `#0072b2`, by WCAG 2. */
function luminanceOf(hex) {
  const [red, green, blue] = hex.match(/\w\w/g)
    .map((digits) => parseInt(digits, 16) / 255)
    .map((level) => level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(first, second) {
  const levels = [first, second].map((hex) => luminanceOf(hex) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

for (const name of ["light", "dark"]) {
  Deno.test(`the text of the ${name} theme has the contrast that WCAG asks for`, () => {
    const { paper, ink, muted, alarm } = themeOf({ theme: name });
    for (const text of [ink, muted, alarm]) assert(contrastOf(text, paper) >= 4.5, text);
  });

  Deno.test(`the traces of the ${name} theme differ from each other and from a limit, and show on the paper`, () => {
    const { paper, alarm, colours } = themeOf({ theme: name });

    assertEquals(new Set([alarm, ...colours]).size, 8);
    for (const trace of colours) assert(contrastOf(trace, paper) > 2, trace);
  });
}

Deno.test("the legend lists twelve numbers, and shows samples of thirteen", () => {
  assertEquals(labelsIn(colour(steps(1, 1, 12)).keys), steps(1, 1, 12).map(String));
  assertEquals(colour(steps(1, 1, 13)).keys.length, 6);
});

Deno.test("the legend lists as many texts as there are colours, and shows samples of one more", () => {
  const keyCountOf = (count) => colour(steps(1, 1, count).map((number) => `u${number}`)).keys.length;
  assertEquals([MOST_CATEGORIES, MOST_CATEGORIES + 1].map(keyCountOf), [MOST_CATEGORIES, 6]);
});

Deno.test("the colour tells the file for up to nine entries, and the entry for more", () => {
  const files = filesOf(randomNetwork(1, 4, {}, 1), randomNetwork(2, 4, {}, 1));
  const entry = ["S11", "S12", "S13", "S14", "S21", "S22", "S23", "S24", "S31", "S32"];
  function colourCount(entryCount) {
    const { series } = firstPanel(responseChart(files, { entry: entry.slice(0, entryCount) }));
    return new Set(series.map(({ stroke }) => stroke.colour)).size;
  }

  assertEquals([colourCount(9), colourCount(10)], [2, 7]);
});

for (const [name, build] of Object.entries({ gridChart, qualityChart })) {
  Deno.test(`${name}() says that its legend has only samples of many files`, () => {
    const { notes } = build(filesOf(...Array(25).fill(fixed("S", [0.1]))));
    assertMatch(notes.join(" "), /the 25 values of file in their order; the legend shows samples/);
  });
}
