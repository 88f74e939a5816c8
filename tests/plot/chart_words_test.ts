// The names, units and notes that every kind of chart shares.
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { tracesOf } from "../../lib/analysis/trace.ts";
import { either, inProgram } from "../../lib/messages/phrase.ts";
import { withAdvice } from "../../lib/plot/advice.ts";
import { withWarningNotes } from "../../lib/plot/chart_builder.ts";
import { checkFigureOptions } from "../../lib/plot/check_figure_options.ts";
import { columnSubject } from "../../lib/plot/column_subject.ts";
import { meaningOf, takesPrefix } from "../../lib/plot/column_units.ts";
import { columnWords } from "../../lib/plot/column_words.ts";
import { describeFactors } from "../../lib/plot/describe_factors.ts";
import { buildExplanation } from "../../lib/plot/explanation.ts";
import { withUserText } from "../../lib/plot/figure_options.ts";
import { shortFileNames } from "../../lib/plot/file_names.ts";
import { wrap } from "../../lib/plot/line_breaks.ts";
import { placeMarkers, pointNear } from "../../lib/plot/markers.ts";
import { missingDataNotes } from "../../lib/plot/place_limits.ts";
import { unitNotes } from "../../lib/plot/quantity_traces.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { fixed, listen, steps } from "../support/networks.ts";
import { seriesOf } from "./charts.ts";

const ENTRIES = [70, 12, 31, 140];

/** The notes of a chart of the files a to d. Each warning is given as its code, its message and its file. */
function notesFor(...rows) {
  const datasets = [..."abcd"].map((file) => datasetOf(fixed("S", [0.5]), file));
  const warnings = rows.map(([code, message, file]) => ({ code, message, file }));
  return withWarningNotes({ notes: [] }, warnings, datasets).notes;
}

Deno.test("each kind of warning has notes of its own, which name a file once", () => {
  const notes = notesFor(["gap", "One.", "a"], ["gap", "Two.", "b"], ["gap", "One.", "a"], ["edge", "Three.", "c"]);
  assertEquals(notes, ["Warning for a: One.", "Warning for b: Two.", "Warning for c: Three."]);
});

Deno.test("warnings that get no note are all counted, also if they say the same", () => {
  const notes = notesFor(["gap", "One.", "a"], ["gap", "Two.", "b"], ["gap", "Three.", "c"], ["gap", "Three.", "d"]);
  assertEquals(notes.at(-1), "And 2 more warnings of this kind for c, d.");
});

Deno.test("advice with an empty wording adds no note", () => {
  const chart = { notes: ["Fact."], advice: [either("", "Use a flag."), "Measure again."] };
  assertEquals(withAdvice(chart, inProgram).notes, ["Fact.", "Measure again."]);
});

Deno.test("the options that every figure takes give no warning", () => {
  const common = { title: "", subtitle: "", caption: "", theme: "dark", width: 500, height: 300, live: false };
  assertEquals(listen((options) => checkFigureOptions({ ...options, ...common }, [])).codes, []);
});

Deno.test("an empty title or subtitle removes the chart's own", () => {
  const { title, subtitle } = withUserText({ title: "", subtitle: "" }, { title: "Ours", subtitle: "a.s2p" });
  assertEquals([title, subtitle], ["", ""]);
});

Deno.test("a legend leaves out the name of a column whose values explain themselves", () => {
  for (const name of ["file", "entry", "term", "metric", "label", "kind"]) {
    assertEquals(columnSubject(name).describe("A"), "A", name);
  }
  assertEquals(columnSubject("lot").describe("A"), "lot = A");
});

Deno.test("each column has its unit, in a row of an entry in siemens", () => {
  const namesByUnit = {
    "Hz": ["frequency", "worst_frequency", "peak_frequency", "lower", "upper", "center", "width"],
    "s": ["time", "delay", "eye_width"],
    "m": ["distance"],
    "Ω": ["impedance", "resistance", "reactance", "ohms", "rn", "reference", "r_row", "r_col", "x_row", "x_col"],
    "H": ["inductance"],
    "F": ["capacitance"],
    "S": ["scale", "re", "im", "mag", "unnormalized_re", "unnormalized_im", "unnormalized_mag"],
    "dBS": ["db", "unnormalized_db"],
    "dB": ["loss", "normalized_db", "return_loss_db"],
    "dB/m": ["loss_db_per_m"],
    "°": ["deg", "gamma_opt_deg"],
    "%": ["percent"],
    "": ["normalized_mag", "vswr", "q", "eye_height", "drive_dbm", "oven_degc"],
  };
  for (const [unit, names] of Object.entries(namesByUnit)) {
    for (const name of names) assertEquals(meaningOf(name, "S").unit, unit, name);
  }
});

Deno.test("SI units take a prefix, and decibels, degrees and percent do not", () => {
  assert(["Hz", "s", "m", "Ω", "S", "H", "F"].every(takesPrefix));
  assertEquals(["dB", "dB/m", "dBS", "°", "%", ""].filter(takesPrefix), []);
});

Deno.test("a note gives the units of H for each quantity that has the unit of its entry", () => {
  const lines = tracesOf(fixed("H", ENTRIES)).map((trace) => ({ label: trace.entry, trace }));

  for (const quantity of ["db", "mag", "re", "im"]) {
    assertEquals(unitNotes(lines, quantity), ["Units differ: H11 in Ω; H12, H21 with no unit; H22 in S."], quantity);
  }
  assertEquals(unitNotes(lines, "deg"), []);
});

Deno.test("the factor of G21 with wave scaling is named as √(r₂/r₁)", () => {
  // G21 = V₂/V₁, and each voltage is normalized by the root of its own reference.
  const traces = tracesOf({ ...fixed("G", ENTRIES, [25, 100]), hybridScaling: "wave" });
  assertStringIncludes(describeFactors(traces), "1/r₁ and r₂ on the diagonal, and √(r₂/r₁) off it");
});

Deno.test("one file in three with other references is enough to say that they differ", () => {
  const traces = [50, 50, 75].flatMap((ohms) => tracesOf(fixed("Z", ENTRIES, ohms)));
  assertStringIncludes(describeFactors(traces), "references that differ from file to file");
});

Deno.test("an explanation of Y from a source of Z does not say that the source holds S", () => {
  const { markdown } = buildExplanation(fixed("Z", ENTRIES, [25, 100]), { parameter: "Y" });
  assertStringIncludes(markdown, "The source holds Z, which is first converted to Y.");
});

Deno.test("a legend drops the folders of every form of path", () => {
  const cases = [
    [["lot/A.S2P", "lot/B.S2P"], ["A.S2P", "B.S2P"]],
    [["lot/a.s2p 1", "lot/a.s2p 2"], ["a.s2p 1", "a.s2p 2"]],
    [["C:\\hot\\a.s2p", "C:\\cold\\a.s2p"], ["hot/a.s2p", "cold/a.s2p"]],
    [["lot/a.s2p", "lot/a.s2p", "lot/b.s2p"], ["a.s2p", "a.s2p", "b.s2p"]],
    [["before: lot/a.s2p", "after: lot/b.s2p"], ["before: a.s2p", "after: b.s2p"]],
  ];
  for (const [paths, expected] of cases) assertEquals(shortFileNames(paths.map((file) => ({ file }))), expected);
});

Deno.test("a line of text may fill its last column", () => {
  assertEquals(wrap("one two six", 7), ["one two", "six"]);
});

Deno.test("a frequency that misses an end of the sweep by rounding is read at that end", () => {
  const sweep = Float64Array.of(1e9, 2e9, 3e9);
  assertEquals([pointNear(sweep, 1e9 - 1e-3), pointNear(sweep, 3e9 + 1e-3)], [0, 2]);
});

const shownOver = (label, ...sweep) => ({ id: label, label, trace: { frequencies: Float64Array.from(sweep) } });
const readPoint = (_position, point) => `= ${point}`;

Deno.test("a marker has its readings if few traces reach it, however many are shown", () => {
  const low = steps(0, 1, 10).map((number) => shownOver(`low ${number}`, 1e9, 2e9));
  assertEquals(placeMarkers([...low, shownOver("high", 1e9, 5e9)], [5e9], readPoint).notes, ["M1, 5 GHz: high = 1"]);
});

Deno.test("one marker needs no list", () => {
  assertEquals(placeMarkers([shownOver("a", 1e9, 5e9)], 5e9, readPoint).notes, ["M1, 5 GHz: a = 1"]);
});

Deno.test("the note on missing data names only the traces that lack it", () => {
  const series = [seriesOf("whole", [1, 2, 3], [-9, -8, -7]), seriesOf("holed", [1, 2, 3], [-9, NaN, -7])];
  const limit = { value: -3, bound: "upper", quantity: "db", label: "Match", seriesIds: ["whole", "holed"] };

  assertEquals(missingDataNotes([limit], series), ['The limit "Match" fails for holed: data is missing in its band.']);
});

Deno.test("the factor of H21 with wave scaling is named as √(r₁/r₂)", () => {
  // H21 = I₂/I₁, and each current is normalized by multiplying it by the root of its own reference.
  const traces = tracesOf({ ...fixed("H", ENTRIES, [25, 100]), hybridScaling: "wave" });
  assertStringIncludes(describeFactors(traces), "r₁ and 1/r₂ on the diagonal, and √(r₁/r₂) off it");
});

Deno.test("columns that are easy to confuse each have their own words", () => {
  const wordsByColumn = {
    lower: "lower edge",
    upper: "upper edge",
    max_available_db: "maximum available gain",
    max_stable_db: "maximum stable gain",
    nf_db: "noise figure",
    nf_min_db: "minimum noise figure",
    gamma_opt_re: "real part of Γopt",
    gamma_opt_im: "imaginary part of Γopt",
    gamma_opt_mag: "|Γopt|",
    gamma_opt_deg: "phase of Γopt",
    eye_height: "eye height",
    eye_width: "eye width",
  };
  const { inSentence } = columnWords([]);

  assertEquals(Object.keys(wordsByColumn).map(inSentence), Object.values(wordsByColumn));
});

Deno.test("each column of both forms names its form and its part", () => {
  const parts = { re: "real part", im: "imaginary part", mag: "magnitude", db: "magnitude", deg: "phase" };
  const { inSentence } = columnWords([]);

  for (const [name, words] of Object.entries(parts)) {
    assertEquals(inSentence(`normalized_${name}`), `normalized ${words}`);
    assertEquals(inSentence(`unnormalized_${name}`), `un-normalized ${words}`);
  }
});
