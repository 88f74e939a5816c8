// The chart of a table that is already cut into lines: its units, its axes, and how its lines are told apart.
import { loadPlot } from "../../lib/files/lazy_packages.ts";
import { tableChart } from "../../lib/plot/charts/table.ts";
import { columnWords } from "../../lib/plot/column_words.ts";
import { supplyPlot } from "../../lib/plot/observable.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, steps } from "../support/networks.ts";
import { chartPanels, firstPanel, labelsIn, legendMembers } from "./charts.ts";

supplyPlot(loadPlot);

/** A table with a line for each of `labelSets`. Every column of a line has the values `y`, unless its set has its own. */
function chartOf(columns, { labelSets = [{}], x = [1, 3], entryUnit = "", colorBy = undefined, ...fields } = {}) {
  const lines = labelSets.map(({ y = [4, 5], ...labels }) => {
    return { labels, entryUnit, x: Float64Array.from(x), values: columns.map(() => Float64Array.from(y)) };
  });
  const keys = Object.keys(lines[0].labels);
  const table = { against: "time", columns, keys, lines, needsDots: false, notes: [], ...fields };
  return tableChart(table, columnWords(columns), { colorBy });
}

/** The axis of each column, for an entry in siemens. */
const AXIS_LABELS = {
  frequency: "Frequency (Hz)",
  worst_frequency: "Worst frequency (Hz)",
  peak_frequency: "Peak frequency (Hz)",
  lower: "Lower edge (Hz)",
  upper: "Upper edge (Hz)",
  center: "Centre frequency (Hz)",
  width: "Bandwidth (Hz)",
  time: "Time (s)",
  delay: "Delay (s)",
  distance: "Distance (m)",
  re: "Real part (S)",
  im: "Imaginary part (S)",
  mag: "Magnitude (S)",
  db: "Magnitude (dBS)",
  deg: "Phase (°)",
  scale: "Factor (S)",
  normalized_re: "Normalized real part",
  normalized_im: "Normalized imaginary part",
  normalized_mag: "Normalized magnitude",
  normalized_db: "Normalized magnitude (dB)",
  normalized_deg: "Normalized phase (°)",
  unnormalized_re: "Un-normalized real part (S)",
  unnormalized_im: "Un-normalized imaginary part (S)",
  unnormalized_mag: "Un-normalized magnitude (S)",
  unnormalized_db: "Un-normalized magnitude (dBS)",
  unnormalized_deg: "Un-normalized phase (°)",
  impedance: "Impedance (Ω)",
  resistance: "Resistance (Ω)",
  reactance: "Reactance (Ω)",
  ohms: "|Z| (Ω)",
  reference: "Reference (Ω)",
  r_row: "r_row (Ω)",
  r_col: "r_col (Ω)",
  x_row: "x_row (Ω)",
  x_col: "x_col (Ω)",
  inductance: "Inductance (H)",
  capacitance: "Capacitance (F)",
  q: "Q",
  return_loss_db: "Return loss (dB)",
  vswr: "VSWR",
  peak_db: "Peak (dB)",
  ripple_db: "Ripple (dB)",
  loss: "Loss (dB)",
  loss_db_per_m: "Loss (dB/m)",
  permittivity: "Permittivity",
  k_factor: "K",
  delta: "|Δ|",
  mu: "µ",
  transducer_db: "Transducer gain (dB)",
  max_available_db: "Maximum available gain (dB)",
  max_stable_db: "Maximum stable gain (dB)",
  unilateral_db: "Unilateral gain (dB)",
  nf_db: "Noise figure (dB)",
  nf_min_db: "Minimum noise figure (dB)",
  rn: "Noise resistance (Ω)",
  gamma_opt_re: "Real part of Γopt",
  gamma_opt_im: "Imaginary part of Γopt",
  gamma_opt_mag: "|Γopt|",
  gamma_opt_deg: "Phase of Γopt (°)",
  impulse: "Impulse response",
  step: "Step response",
  pulse: "Pulse response",
  eye_height: "Eye height",
  eye_width: "Eye width (s)",
  percent: "Score (%)",
  worst_value: "Worst value",
  margin: "Margin",
  error: "Error",
};

const axisOf = (column, table = {}) => firstPanel(chartOf([column], table)).y;

Deno.test("the axis of each of our columns has its name and its unit", () => {
  for (const [column, label] of Object.entries(AXIS_LABELS)) {
    assertEquals(axisOf(column, { entryUnit: "S" }).label, label);
  }
});

Deno.test("an axis takes SI prefixes for base units, and none for dB, degrees or percent", () => {
  const formatsOf = (...columns) => new Set(columns.map((column) => axisOf(column, { entryUnit: "S" }).format));

  assertEquals(formatsOf("width", "delay", "distance", "rn", "mag", "inductance", "capacitance"), new Set(["si"]));
  assertEquals(formatsOf("db", "deg", "percent", "q"), new Set(["plain"]));
});

Deno.test("columns that share a panel give it the name of their quantity", () => {
  const columns = ["k_factor", "resistance", "nf_db", "mu", "reactance", "loss", "re", "im", "step", "pulse"];
  const labels = chartPanels(chartOf(columns)).map(({ y }) => y.label);
  assertEquals(labels, ["Stability", "Impedance (Ω)", "Level (dB)", "Value", "Response"]);
});

Deno.test("levels and VSWR have the axes that leave out zeros and infinities", () => {
  const rules = ["db", "vswr", "loss_db_per_m", "Level"].map((column) => axisOf(column).range.rule);
  assertEquals(rules, ["decibels", "vswr", "padded", "padded"]);
});

Deno.test("a table is one of differences only if it has an error, dB and degrees, and no real part", () => {
  const tables = [["error", "db", "deg"], ["error", "db"], ["db", "deg"], ["error", "db", "deg", "re"]];
  assertEquals(tables.map((columns) => columnWords(columns).isDifference), [true, false, false, false]);
});

Deno.test("a difference in dB has no floor, but another level beside it has", () => {
  const axes = chartPanels(chartOf(["error", "db", "deg", "loss"], { entryUnit: "Ω" })).map(({ y }) => y);

  assertEquals(axes.map(({ range }) => range.rule), ["padded", "padded", "padded", "decibels"]);
  assertEquals(labelsIn(axes).slice(1, 3), ["Magnitude difference (dBΩ)", "Phase difference (°)"]);
});

Deno.test("an axis may be logarithmic only if every value of every line is positive", () => {
  const scaleWith = (y) => axisOf("q", { labelSets: [{ lot: "A" }, { lot: "B", y }] }).scale;
  assertEquals([[1, 900], [900, -1], [900, 0]].map(scaleWith), ["auto", "linear", "linear"]);
});

Deno.test("the x axis ends at the data of lines, and has room beside dots, a lone point and texts", () => {
  const domainOf = (table) => firstPanel(chartOf(["q"], table)).x.range.domain;

  assertEquals(domainOf({}), [1, 3]);
  assertClose(domainOf({ against: "frequency", needsDots: true }), [0.9, 3.1]);
  assertClose(domainOf({ x: [10, 10] }), [9, 11]);
  assertEquals(domainOf({ x: [0, 1], categories: ["A", "B"] }), [-0.5, 1.5]);
});

Deno.test("the title lists up to four columns, and counts the rest", () => {
  const titleOf = (count) => chartOf(["inductance", "q", "ohms", "delay", "mu"].slice(0, count)).title;
  assertEquals([1, 4, 5].map(titleOf), [
    "Inductance against time",
    "Inductance, Q, |Z| and delay against time",
    "Inductance, Q, |Z|, delay and 1 more against time",
  ]);
});

/** Each combination of a value of the first key with one of the second. */
function combinations(values) {
  const [[firstKey, firstValues], [secondKey, secondValues]] = Object.entries(values);
  return firstValues.flatMap((first) => secondValues.map((second) => ({ [firstKey]: first, [secondKey]: second })));
}

const namesUpTo = (count) => steps(1, 1, count).map((number) => `u${number}`);
const TWO_BY_TWO = combinations({ file: ["a", "b"], entry: ["S11", "S21"] });

Deno.test("the subtitle names the one file, or counts the files", () => {
  assertEquals(chartOf(["q"], { file: "coil.s1p" }).subtitle, "coil.s1p");
  assertEquals(chartOf(["q"], { labelSets: TWO_BY_TWO }).subtitle, "2 files");
  assertEquals(chartOf(["q"]).subtitle, undefined);
});

Deno.test("the colour tells the first key and the pattern the second, as the legend says", () => {
  const chart = chartOf(["q"], { labelSets: TWO_BY_TWO });

  const [a, b, s11, s21] = chart.legend.map(({ stroke }) => stroke);
  assertEquals(legendMembers(chart), {
    a: ["a, S11, Q", "a, S21, Q"],
    b: ["b, S11, Q", "b, S21, Q"],
    S11: ["a, S11, Q", "b, S11, Q"],
    S21: ["a, S21, Q", "b, S21, Q"],
  });
  assertEquals(firstPanel(chart).series.map(({ stroke }) => [stroke.colour, stroke.dash]), [
    [a.colour, s11.dash],
    [a.colour, s21.dash],
    [b.colour, s11.dash],
    [b.colour, s21.dash],
  ]);
});

const legendOf = (columns, table) => labelsIn(chartOf(columns, table).legend);

Deno.test("colorBy leaves the files to the patterns, unless each file has one colour", () => {
  const lots = [{ file: "a", lot: "A" }, { file: "b", lot: "A" }, { file: "c", lot: "B" }];

  assertEquals(legendOf(["q"], { labelSets: TWO_BY_TWO, colorBy: "entry" }), ["S11", "S21", "a", "b"]);
  assertEquals(legendOf(["q"], { labelSets: lots, colorBy: "lot" }), ["lot = A", "lot = B"]);
});

Deno.test("files that are too many leave the colour to the next key, and get thin lines and a note", () => {
  const chart = chartOf(["q"], { labelSets: combinations({ file: namesUpTo(25), entry: ["S11", "S21"] }) });

  assertEquals(labelsIn(chart.legend), ["S11", "S21"]);
  assertEquals(chart.notes, ["Each file is drawn, but they are too many to tell apart."]);
  assertEquals(firstPanel(chart).series[0].stroke.width, 0.7);
});

Deno.test("with too many files and no other key, the colour tells the columns that share a panel", () => {
  const labelSets = namesUpTo(25).map((file) => ({ file }));

  assertEquals(legendOf(["re", "im", "q"], { labelSets }), ["Real part", "Imaginary part", "Q"]);
  assertEquals(legendOf(["q"], { labelSets })[0], "u1");
});

Deno.test("the pattern tells the columns if any share a panel, and an empty label is named", () => {
  const chart = chartOf(["re", "im", "q"], { labelSets: [{ lot: "A" }, { lot: undefined }] });

  assertEquals(labelsIn(chart.legend), ["lot = A", "no lot", "Real part", "Imaginary part", "Q"]);
  assertEquals([firstPanel(chart).series[1].label, chart.notes], ["no lot, Real part", []]);
});

Deno.test("a note says if the columns are more than the symbols", () => {
  const columns = namesUpTo(6).map((name) => `${name}_db`);
  const notesOf = (shown) => chartOf(shown, { labelSets: [{ lot: "A" }], needsDots: true }).notes;
  assertEquals([notesOf(columns), notesOf(columns.slice(1))], [["Some columns share a pattern."], []]);
});

const SHARED_PANELS = {
  "Frequency (Hz)": ["frequency", "worst_frequency", "peak_frequency", "lower", "upper", "center"],
  "Time (s)": ["time", "delay", "eye_width"],
  "Impedance (Ω)": ["impedance", "ohms", "rn", "reference"],
  "Level (dB)": ["db", "unnormalized_db", "loss", "gain_db"],
  "Phase (°)": ["deg", "gamma_opt_deg"],
  "Stability": ["k_factor", "delta", "mu"],
  "Response": ["step", "pulse", "eye_height"],
  "Optimum reflection": ["gamma_opt_re", "gamma_opt_im", "gamma_opt_mag"],
  "Normalized value": ["normalized_re", "normalized_im", "normalized_mag"],
  "Value": ["re", "im", "mag", "unnormalized_re", "unnormalized_im", "unnormalized_mag"],
};

Deno.test("all the columns of one quantity share one panel", () => {
  for (const [label, columns] of Object.entries(SHARED_PANELS)) {
    assertEquals(chartPanels(chartOf(columns)).map(({ y }) => y.label), [label]);
  }
});

Deno.test("columns of different quantities get a panel each, also if their unit is the same", () => {
  const withNoUnit = ["mu", "step", "impulse", "vswr", "q", "permittivity", "margin", "error", "worst_value", "scale"];
  const columns = [...withNoUnit, "re", "normalized_re", "gamma_opt_re", "center", "width"];

  assertEquals(chartPanels(chartOf(columns)).length, columns.length);
});

Deno.test("nine values of the second key get a pattern each, and ten are too many", () => {
  const chartWith = (count) => chartOf(["q"], { labelSets: combinations({ lot: ["A"], site: namesUpTo(count) }) });
  const patternCount = (chart) => new Set(firstPanel(chart).series.map(({ stroke }) => stroke.dash)).size;

  assertEquals([patternCount(chartWith(9)), chartWith(9).notes], [9, []]);
  assertEquals(chartWith(10).notes, ["Each site is drawn, but they are too many to tell apart."]);
});

Deno.test("a level in dBΩ has the axis of a level in dB", () => {
  assertEquals(axisOf("db", { entryUnit: "Ω" }).range.rule, "decibels");
});

Deno.test("24 files still get a colour each", () => {
  const labelSets = combinations({ file: namesUpTo(24), entry: ["S11", "S21"] });
  assertEquals(legendOf(["q"], { labelSets }), [...namesUpTo(24), "S11", "S21"]);
});

Deno.test("where the patterns are too few, the files lose theirs before another key does", () => {
  const filesAndEntries = combinations({ file: namesUpTo(5), entry: ["S11", "S21"] });
  const labelSets = ["A", "B"].flatMap((lot) => filesAndEntries.map((labels) => ({ ...labels, lot })));

  assertEquals(legendOf(["q"], { labelSets, colorBy: "lot" }), ["lot = A", "lot = B", "S11", "S21"]);
});

Deno.test("a label of zero is not taken for an empty one", () => {
  const { series } = firstPanel(chartOf(["q"], { labelSets: [{ bias: 0 }, { bias: 5 }] }));
  assertEquals(labelsIn(series), ["bias = 0, Q", "bias = 5, Q"]);
});

Deno.test("the x axis has the unit of the entry too", () => {
  assertEquals(firstPanel(chartOf(["im"], { against: "re", entryUnit: "Ω" })).x.label, "Real part (Ω)");
});

Deno.test("the title has a name once, if two columns share it", () => {
  assertEquals(chartOf(["mag", "db", "deg"]).title, "Magnitude and phase against time");
});

Deno.test("the axis of frequency spans the sweeps of all lines", () => {
  const lineOver = (lot, ...sweep) => {
    return { labels: { lot }, entryUnit: "", x: Float64Array.from(sweep), values: [Float64Array.of(4, 5)] };
  };
  const lines = [lineOver("A", 2, 3), lineOver("B", 1, 7)];

  assertEquals(firstPanel(chartOf(["q"], { against: "frequency", keys: ["lot"], lines })).x.range.domain, [1, 7]);
});

Deno.test("a note says that the legend has only samples of many colours", () => {
  assertEquals(chartOf(["q"], { labelSets: namesUpTo(25).map((file) => ({ file })) }).notes, [
    "The colour runs through the 25 values of file in their order; the legend shows samples.",
  ]);
});

Deno.test("the keys of dots are dots, and the symbols start again when they run out", () => {
  const chart = chartOf(namesUpTo(6).map((name) => `${name}_db`), { labelSets: [{ lot: "A" }], needsDots: true });

  assertEquals(chart.legend[0].stroke.symbol, "circle");
  assertEquals(firstPanel(chart).series.at(-1).stroke.symbol, "circle");
});

Deno.test("many columns do not make the lines of a few files thin", () => {
  const chart = chartOf(["re", "im", "q"], { labelSets: namesUpTo(9).map((file) => ({ file })) });
  assertEquals(firstPanel(chart).series[0].stroke.width, undefined);
});
