// How a table is cut into the lines of a figure.
import { readLines } from "../../lib/frame/table/read_lines.ts";
import { pl } from "../../mod.ts";
import { assertEquals, assertMatch, assertThrows } from "../support/assert.ts";

const linesOf = (columns, choice = {}) => readLines(pl.DataFrame(columns), choice);

Deno.test("each line has its own labels, and its points from left to right", () => {
  const { lines } = linesOf({
    file: ["lot/a.s2p", "lot/a.s2p", "lot/a.s2p", "lot/b.s2p", "lot/a.s2p"],
    entry: ["S21", "S21", "S11", "S21", "S21"],
    frequency: [1, 3, 5, 6, 2],
    delay: [10, 30, 50, 60, 20],
  });

  assertEquals(lines.map(({ labels, x, values }) => [labels, [...x], [...values[0]]]), [
    [{ file: "a.s2p", entry: "S21" }, [1, 2, 3], [10, 20, 30]],
    [{ file: "a.s2p", entry: "S11" }, [5], [50]],
    [{ file: "b.s2p", entry: "S21" }, [6], [60]],
  ]);
});

Deno.test("the x axis is the first candidate that varies", () => {
  assertEquals(linesOf({ frequency: [1, 1], file: ["a", "b"], loss: [3, 4] }).against, "file");
});

Deno.test("the x axis is the sweep if no candidate varies", () => {
  assertEquals(linesOf({ file: ["a"], frequency: [1], loss: [3] }).against, "frequency");
});

Deno.test("a sweep that is stored as text is still a sweep", () => {
  const { lines, categories } = linesOf({ frequency: ["20", "3"], loss: [3, 4] });
  assertEquals([[...lines[0].x], categories], [[3, 20], undefined]);
});

const SWEEP = { frequency: [1, 2] };
const DRAWN_COLUMNS = [
  ["db of a long frame", { re: [1, 2], im: [3, 4], db: [5, 6] }, ["db"]],
  ["the percent of a metric", { metric: ["a", "a"], percent: [1, 2], worst_value: [3, 4] }, ["percent"]],
  [
    "both magnitudes of a comparison",
    { normalized_re: [1, 2], normalized_mag: [1, 2], unnormalized_mag: [3, 4] },
    ["normalized_mag", "unnormalized_mag"],
  ],
  ["no index and no reference", { row: [1, 2], r_col: [50, 75], scale: [1, 2], loss: [3, 4] }, ["loss"]],
  ["no number that is constant in each file", { file: ["a", "a"], celsius: [25, 25], loss: [3, 4] }, ["loss"]],
  ["every number if each file has one row", { file: ["a", "b"], k: [1, 2], loss: [3, 4] }, ["k", "loss"]],
];

for (const [what, columns, expected] of DRAWN_COLUMNS) {
  Deno.test(`by default a table draws ${what}`, () => {
    assertEquals(linesOf({ ...SWEEP, ...columns }).columns, expected);
  });
}

const TWO_SWEEPS = { frequency: [1, 2, 3, 1, 2, 3], loss: [1, 2, 3, 4, 5, 6] };
const KEYS = [
  ["a number that separates two sweeps", { celsius: [25, 25, 25, 85, 85, 85] }, ["celsius"]],
  ["a flag that separates two sweeps", { biased: [true, true, true, false, false, false] }, ["biased"]],
  ["a date that separates two sweeps", { day: [1, 1, 1, 2, 2, 2].map((day) => new Date(2024, 0, day)) }, ["day"]],
  ["a number that leaves two points to a line", { probe: [1, 1, 2, 2, 3, 3] }, ["probe"]],
  ["a text that leaves two points to a line", { probe: [..."aabbcc"] }, ["probe"]],
  ["the number that makes the fewest lines", { probe: [1, 1, 2, 2, 3, 3], lot: [7, 7, 7, 8, 8, 8] }, ["lot"]],
  ["no number that only cuts each sweep", { band: [1, 1, 2, 1, 1, 2], lot: [7, 7, 7, 8, 8, 8] }, ["lot"]],
  ["no number that differs in each row", { noise: [6, 5, 4, 3, 2, 1] }, []],
  ["no text that differs in each row", { remark: [..."abcdef"] }, []],
  ["no verdict", { rating: ["good", "good", "good", "poor", "poor", "poor"] }, []],
  ["no flag that says whether a row passed", { passed: [true, true, true, false, false, false] }, []],
];

for (const [what, columns, expected] of KEYS) {
  Deno.test(`the lines of a table are told apart by ${what}`, () => {
    assertEquals(linesOf({ ...TWO_SWEEPS, ...columns }, { columns: "loss" }).keys, expected);
  });
}

Deno.test("points with the same x are not joined, with a note", () => {
  const { needsDots, notes } = linesOf(TWO_SWEEPS);
  assertEquals([needsDots, notes], [true, ["Several rows have the same frequency, so the points are not joined."]]);
});

Deno.test("several rows in one category need no note", () => {
  assertEquals(linesOf({ lot: ["A", "A", "B"], loss: [1, 2, 3] }).notes, []);
});

Deno.test("rows with no finite x are left out, and counted", () => {
  const { lines, notes } = linesOf({ frequency: [1.5, NaN, 3, Infinity, 4], loss: [1, 2, 3, 4, 5] });
  assertEquals([[...lines[0].values[0]], notes], [[1, 3, 5], ["Left out: 2 rows with no finite frequency."]]);
});

const FOUR_POINTS = { frequency: [1, 2, 3, 4], im: [5, 6, 7, 8] };
const DOTS = [
  ["x rises along the sweep", { ...FOUR_POINTS, re: [1, 2, 4, 8] }, false],
  ["x falls along the sweep", { ...FOUR_POINTS, re: [8, 4, 2, 1] }, false],
  ["the sweep holds a frequency twice", { ...FOUR_POINTS, frequency: [1, 2, 2, 3], re: [1, 2, 4, 8] }, false],
  ["x turns back", { ...FOUR_POINTS, re: [1, 4, 2, 8] }, true],
  ["x turns back in the second line", { ...FOUR_POINTS, re: [0, 1, 4, 2], entry: [..."abbb"] }, true],
  ["one line of two has one point", { ...FOUR_POINTS, re: [0, 1, 2, 4], entry: [..."abbb"] }, false],
  ["each line has one point", { ...FOUR_POINTS, re: [0, 1, 2, 4], entry: [..."abcd"] }, true],
  ["there is no sweep", { re: [1, 4, 2, 8], im: [5, 6, 7, 8] }, false],
];

for (const [when, columns, expected] of DOTS) {
  Deno.test(`a table is drawn as ${expected ? "dots" : "lines"} if ${when}`, () => {
    assertEquals(linesOf(columns, { against: "re", columns: "im" }).needsDots, expected);
  });
}

const unitsOf = (unit) => linesOf({ ...SWEEP, unit, mag: [1, 2] }).lines.map(({ entryUnit }) => entryUnit);

Deno.test("each line has the unit of its entry", () => {
  assertEquals(unitsOf(["Ω", "S"]), ["Ω", "S"]);
});

Deno.test("a column that names the units under test gives no unit", () => {
  assertEquals(unitsOf(["R", "S"]), ["", ""]);
});

Deno.test("a table has the name of its file only if it has one file", () => {
  const fileOf = (file) => linesOf({ ...SWEEP, file, loss: [1, 2] }).file;
  assertEquals([fileOf(["a", "a"]), fileOf(["a", "b"])], ["a", undefined]);
});

Deno.test("a table with no rows is refused", () => {
  assertThrows(() => readLines(pl.DataFrame(TWO_SWEEPS).head(0), {}), RangeError, "has no rows");
});

Deno.test("a table with no finite x is refused", () => {
  assertThrows(() => linesOf({ frequency: [NaN, NaN], loss: [1, 2] }), RangeError, "frequency holds no number");
});

Deno.test("only the column file is shortened in a legend", () => {
  const { lines } = linesOf({ ...SWEEP, label: ["lot/a", "lot/b"], loss: [1, 2] });
  assertEquals(lines.map(({ labels }) => labels.label), ["lot/a", "lot/b"]);
});

for (const name of ["file", "entry", "term", "metric", "label", "kind", "port", "from_port", "to_port", "unit"]) {
  Deno.test(`the column ${name} tells lines apart, even lines of one point`, () => {
    const { keys, columns } = linesOf({ ...SWEEP, [name]: name.endsWith("port") ? [1, 2] : ["a", "b"], loss: [3, 4] });
    assertEquals([keys, columns], [[name], ["loss"]]);
  });
}

for (const name of ["row", "col", "ports", "r_row", "r_col", "x_row", "x_col", "scale", "repeat", "time"]) {
  Deno.test(`the column ${name} is not drawn by default`, () => {
    assertEquals(linesOf({ ...SWEEP, [name]: [1, 2], loss: [3, 4] }).columns, ["loss"]);
  });
}

Deno.test("the x axis is time, even if another column comes first", () => {
  assertEquals(linesOf({ entry: ["S11", "S21"], time: [1, 2], step: [3, 4] }).against, "time");
});

Deno.test("a table with no sweep and no text asks for its x axis", () => {
  assertThrows(() => linesOf({ bias: [1, 2], loss: [3, 4] }), RangeError, 'as in { against: "bias" }');
});

Deno.test("a table with no number to draw is refused", () => {
  assertThrows(() => linesOf({ ...SWEEP, entry: ["S11", "S21"] }), RangeError, "There is no column to draw");
});

Deno.test("a table of 50,001 lines is refused", () => {
  const port = Array.from({ length: 50_001 }, (_, index) => index);
  const error = assertThrows(() => linesOf({ frequency: port, port, loss: port }), RangeError, "one for each port");
  assertMatch(error.message, /makes 50,?001 lines.* takes 50,?000 lines/);
});

Deno.test("a single row with no finite x is counted too", () => {
  assertEquals(linesOf({ frequency: [1.5, NaN], loss: [1, 2] }).notes, ["Left out: 1 row with no finite frequency."]);
});

Deno.test("a sweep that repeats a frequency is still one joined line", () => {
  const { keys, needsDots } = linesOf({ frequency: [1, 2, 2, 3], repeat: [0, 0, 1, 0], loss: [3, 4, 5, 6] });
  assertEquals([keys, needsDots], [[], false]);
});

Deno.test("a column of categories tells lines apart", () => {
  const table = pl.DataFrame({ ...TWO_SWEEPS, lot: [..."AAABBB"] }).withColumns(pl.col("lot").cast(pl.Categorical));
  assertEquals(readLines(table, {}).keys, ["lot"]);
});

Deno.test("a column of unsigned integers is drawn", () => {
  const table = pl.DataFrame({ ...SWEEP, failures: [3, 4] }).withColumns(pl.col("failures").cast(pl.UInt32));
  assertEquals(readLines(table, {}).columns, ["failures"]);
});

Deno.test("a column that is named twice is drawn once", () => {
  assertEquals(linesOf(TWO_SWEEPS, { columns: ["loss", "loss"] }).columns, ["loss"]);
});

Deno.test("the columns of the x axis and of the colour are not drawn by default", () => {
  const table = { bias: [1, 2], celsius: [25, 85], loss: [3, 4] };
  assertEquals(linesOf(table, { against: "bias", colorBy: "celsius" }).columns, ["loss"]);
});

for (const name of ["*", "^a$"]) {
  Deno.test(`a column named ${name}, which Polars could take for a pattern, tells lines apart`, () => {
    const { lines } = linesOf({ ...TWO_SWEEPS, a: [..."XXXXXX"], [name]: [..."AAABBB"] });
    assertEquals(lines.map(({ labels }) => labels), [{ [name]: "A" }, { [name]: "B" }]);
  });
}
