// From what the user has chosen to the entries, the numbers and the line of code. This needs no browser.
import { toggled } from "../../lib/browser/explorer/entries.ts";
import { likelyPairs } from "../../lib/browser/explorer/likely_pairs.ts";
import { sceneOf } from "../../lib/browser/explorer/scene.ts";
import { addingFiles, choosingKind } from "../../lib/browser/explorer/state.ts";
import { VIEWS } from "../../lib/browser/explorer/views.ts";
import { convert, normalize, toMixedMode } from "../../lib/core.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { uncoupledLines } from "../support/circuits.ts";
import { assertClose, fixed, quiet, randomNetwork, steps } from "../support/networks.ts";
import { dropped, fileOf, rowsOf, sceneFor, stateOf } from "./files.ts";

const SWEEP = steps(0, 1e9, 9);
const FILTER = fileOf("filter", fixed("S", [0.1, 0.7, 0.8, 0.2], [50, 75], SWEEP));
const THINNED = { ...FILTER, thinned: { kept: 9, total: 1200 } };
const IMPEDANCES = fixed("Z", [75, 10, 200, 25], [25, 100]);
const FOUR_PORT = randomNetwork(3, 4, { references: 50 });
const MIXED = toMixedMode(FOUR_PORT, [[1, 3], [2, 4]], quiet);
const cell = (row, col) => ({ row, col });
const copies = (file, count) => steps(0, 1, count).map((copy) => ({ ...file, name: `copy ${copy}` }));
const drawn = (files, changes = {}) => sceneFor(files, changes).drawn.map(({ name }) => name).join(" ");

/** A network whose first column is this, and whose other entries are all 0.9. */
function withFirstColumn(column) {
  return fileOf("part", fixed("S", column.flatMap((value) => [value, ...column.slice(1).map(() => 0.9)])));
}

Deno.test("a multi-port opens on its first reflection and the three strongest paths from port 1", () => {
  assertEquals(drawn([withFirstColumn([0.01, 0.2, 0.1, -0.6, 0.3])]), "S11 S41 S51 S21");
});

Deno.test("a path more than 140 dB below the strongest is not drawn at first", () => {
  assertEquals(drawn([withFirstColumn([0.1, 4e-9, 0.05, 6e-9])]), "S11 S31 S41");
});

Deno.test("one two-port opens on all its entries if one way passes more than twice the power", () => {
  const twoPort = (s12, s21) => fileOf("part", fixed("S", [0.1, s12, s21, 0.2]));

  assertEquals(drawn([twoPort(0.5, 0.7)]), "S11 S21");
  assertEquals(drawn([twoPort(0.5, 0.71)]), "S11 S21 S12 S22");
  assertEquals(drawn([twoPort(0.71, 0.5)]), "S11 S21 S12 S22");
  assertEquals(drawn(copies(twoPort(0.5, 0.71), 2)), "S11 S21");
});

Deno.test("one-way rows of a larger matrix are not taken for a two-port", () => {
  const oneWay = fixed("S", [0.1, 0.01, 0, 3, 0.2, 0, 0, 0, 0.3]);
  assertEquals(drawn([rowsOf("rows", oneWay, ["S11", "S12", "S21", "S22", "S33"])]), "S11 S21");
});

Deno.test("more than four files open on their strongest path alone", () => {
  const part = withFirstColumn([0.9, 0.1, 0.3]);

  assertEquals(drawn(copies(part, 4)), "S11 S31 S21");
  assertEquals(drawn(copies(part, 5)), "S31");
  assertEquals(drawn(copies(part, 5), { shown: [part] }), "S11 S31 S21");
  assertEquals(drawn(copies(withFirstColumn([0.9]), 5)), "S11");
});

Deno.test("a frame of a few entries opens on all of them", () => {
  assertEquals(drawn([rowsOf("rows", FOUR_PORT, ["S12", "S33", "S41"])]), "S12 S33 S41");
});

Deno.test("the strength of an entry is its mean squared size, where a gap adds nothing", () => {
  const network = randomNetwork(1, 1, { values: [0.3, -0.4, Infinity, NaN, 0, 0.1, 0.2, 0] }, 4);
  assertClose([sceneFor([fileOf("part", network)]).entries[0].power], [0.3 / 4]);
});

Deno.test("a slider does not change which entries are drawn", () => {
  const part = fileOf("part", fixed("S", [0, 0.3, 0.2, 0.3, 0, 0, 0.2, 0, 0]));
  assertEquals(drawn([part], { references: [50, 5000, 50] }), "S11 S21 S31");
});

Deno.test("a view of reflections draws those that are chosen, or else those of the driven ports", () => {
  assertEquals(drawn([FILTER], { view: "smith", cells: [cell(1, 0), cell(1, 1)] }), "S22");
  assertEquals(drawn([fileOf("part", FOUR_PORT)], { view: "smith", cells: [cell(0, 1), cell(0, 3)] }), "S22 S44");
});

Deno.test("the views that start on one entry draw all that the user chooses", () => {
  const cells = [cell(1, 1), cell(0, 1)];
  for (const view of ["delay", "step", "gate"]) assertEquals(drawn([FILTER], { view, cells }), "S22 S12");
});

Deno.test("the gate starts on one entry", () => {
  assertEquals(drawn([FILTER], { view: "gate" }), "S11");
});

Deno.test("a frame with no first column opens on the column of its first entry", () => {
  assertEquals(drawn([rowsOf("rows", FOUR_PORT, ["S12", "S13", "S22", "S31"])]), "S22 S12");
});

Deno.test("a frame of two kinds draws the rows of the chosen one", () => {
  const traces = [convert(IMPEDANCES, "Y"), IMPEDANCES].flatMap((kind) => rowsOf("", kind, ["Y21", "Z21"]).traces);

  const { code } = sceneFor([fileOf("rows", undefined, { traces })], { parameter: "Z" });

  assertEquals(code, 'plotResponse(rows, { entry: "Z21", quantity: "mag" })');
});

Deno.test("a frame of two kinds draws its rows of S on a Smith chart, whichever kind was chosen", () => {
  const traces = [IMPEDANCES, convert(IMPEDANCES, "S")].flatMap((kind) => rowsOf("", kind, ["Z11", "S11"]).traces);
  assertEquals(drawn([fileOf("rows", undefined, { traces })], { parameter: "Z", view: "smith" }), "S11");
});

Deno.test("a file that is put in mixed mode opens on the paths of its modes", () => {
  const lines = fileOf("lines", uncoupledLines([1e9], [[1, 3], [2, 4]]));
  assertEquals(drawn([lines], { pairs: [[1, 2], [3, 4]] }), "SDD11 SDD21");
});

Deno.test("a mixed-mode file that is made single-ended opens on the paths of its ports", () => {
  const lines = toMixedMode(uncoupledLines([1e9], [[1, 4], [2, 3]]), [[1, 2], [4, 3]]);
  assertEquals(drawn([fileOf("lines", lines)], { undoesModes: true }), "S11 S41");
});

Deno.test("a click adds or removes an entry, but never the last", () => {
  assertEquals(toggled([cell(0, 1)], cell(1, 0)), [cell(0, 1), cell(1, 0)]);
  assertEquals(toggled([cell(0, 1), cell(0, 0), cell(1, 1)], cell(0, 1)), [cell(0, 0), cell(1, 1)]);
  assertEquals(toggled([cell(0, 1)], cell(0, 1)), [cell(0, 1)]);
});

const BOTH = 'entry: ["Z11", "Z21"]';
const VIEW_CODES = {
  "dB": `plotResponse(normalize(convert(filter, "Z")), { ${BOTH}, quantity: "db" })`,
  "Magnitude": `plotResponse(normalize(convert(filter, "Z")), { ${BOTH}, quantity: "mag" })`,
  "Phase": `plotResponse(convert(filter, "Z"), { ${BOTH}, quantity: "deg" })`,
  "Real": `plotResponse(normalize(convert(filter, "Z")), { ${BOTH}, quantity: "re" })`,
  "Imaginary": `plotResponse(normalize(convert(filter, "Z")), { ${BOTH}, quantity: "im" })`,
  "VSWR": 'plotResponse(filter, { entry: "S11", quantity: "vswr" })',
  "Smith": 'plotSmith(filter, { entry: "S11" })',
  "Delay": 'plotResponse(convert(filter, "Z"), { entry: "Z21", quantity: "delay" })',
  "TDR": 'plotTimeDomain(filter, { entry: "S11" })',
  "Step": 'plotTimeDomain(filter, { entry: "S21", quantity: "step" })',
};
for (const [label, code] of Object.entries(VIEW_CODES)) {
  Deno.test(`the view ${label} has its own quantity and entries, when normalized Z is chosen`, () => {
    const view = Object.keys(VIEWS).find((name) => VIEWS[name].label === label);
    assertEquals(sceneFor([FILTER], { view, parameter: "Z", form: "normalized" }).code, code);
  });
}

Deno.test("both forms are drawn side by side only where they differ", () => {
  assertMatch(
    sceneFor([FILTER], { parameter: "Y", form: "both" }).code,
    /^plotNormalization\(convert\(filter, "Y"\), /,
  );
  assertMatch(sceneFor([FILTER], { form: "both" }).code, /^plotResponse\(filter, /);
});

Deno.test("thinned data is refused by just the views that would alias", () => {
  const isRefused = (view) =>
    sceneFor([THINNED], { view }).problem?.startsWith(`${VIEWS[view].label} needs every point`);
  assertEquals(Object.keys(VIEWS).filter(isRefused), ["delay", "tdr", "step", "gate"]);
});

Deno.test("a figure says if any of its files is thinned", () => {
  assertEquals(sceneFor([FILTER, THINNED], { shown: [FILTER] }).chart.notes, []);
  assertEquals(sceneFor([{ ...FILTER, name: "whole" }, THINNED]).chart.notes, [
    "Thinned to 9 points of 1,200 to fit this page, so a narrow peak may be missing.",
  ]);
});

Deno.test("a thinned figure keeps its own notes", () => {
  const { notes } = sceneFor([THINNED], { parameter: "H", view: "mag" }).chart;
  assertMatch(notes.join(" "), /^Units differ.* Thinned to/);
});

Deno.test("a figure has the width of the page, within its own bounds", () => {
  const widthIn = (room, changes = {}) => sceneFor([FILTER], changes, room).chart.width;

  assertEquals([200, 900, 2000].map((room) => widthIn(room)), [320, 900, 1100]);
  assertEquals(widthIn(900, { view: "smith" }), 560);
  assertEquals(widthIn(900, { view: "tdr" }), 900);
  assertEquals(widthIn(400, { parameter: "Z", form: "both" }), 680);
});

Deno.test("a figure has the theme of the page", () => {
  assertEquals(sceneOf(stateOf([FILTER]), { width: 760, theme: "dark" }).chart.theme, themeOf({ theme: "dark" }));
});

/** The source in the line of code. */
const sourceOf = (files, changes) => sceneFor(files, changes).code.match(/^\w+\((.*), \{ entry/)[1];

Deno.test("references are set before the pairs are formed", () => {
  assertEquals(
    sourceOf([fileOf("part", FOUR_PORT)], { references: [40, 60, 40, 60], pairs: [[3, 1], [2, 4]], parameter: "Y" }),
    'convert(toMixedMode(renormalize(part, [40, 60, 40, 60]), [[3, 1], [2, 4]]), "Y")',
  );
});

Deno.test("equal references are written as one number, except for modes", () => {
  const references = [75, 75, 75, 75];
  const files = [fileOf("mixed", MIXED)];

  assertEquals(sourceOf(files, { references }), "renormalize(mixed, [75, 75, 75, 75])");
  assertEquals(sourceOf(files, { references, undoesModes: true }), "renormalize(toSingleEnded(mixed), 75)");
});

Deno.test("the code escapes the quotes in the name of a file", () => {
  assertEquals(sourceOf([{ ...FILTER, name: '6" line' }, FILTER], {}), '{ "6\\" line": filter, "filter": filter }');
});

Deno.test("the code names a batch only if all its files, and no others, are shown", () => {
  const inBatch = (name, code) => ({ ...FILTER, name, code: name, batch: { code, size: 2 } });
  const changes = { references: [20, 20] };

  assertEquals(sourceOf([inBatch("a", "lot"), inBatch("b", "lot")], changes), "renormalize(lot, 20)");
  assertEquals(sourceOf([inBatch("a", "lot")], changes), "renormalize(a, 20)");
  assertEquals(
    sourceOf([inBatch("a", "lot"), inBatch("b", "other")], changes),
    '{ "a": renormalize(a, 20), "b": renormalize(b, 20) }',
  );
});

const SOURCES_OF_Z = {
  "Z in ohms": fileOf("part", IMPEDANCES),
  "normalized Z": fileOf("part", normalize(IMPEDANCES)),
  "normalized Y": fileOf("part", normalize(convert(IMPEDANCES, "Y"))),
  "rows of Z in ohms": rowsOf("part", IMPEDANCES, ["Z21", "Z22"]),
  "rows of normalized Z": rowsOf("part", normalize(IMPEDANCES), ["Z21", "Z22"]),
};
for (const [name, file] of Object.entries(SOURCES_OF_Z)) {
  Deno.test(`Z21 is drawn in either form from ${name}`, () => {
    const drawnIn = (form) => {
      return sceneFor([file], { parameter: "Z", view: "re", form, cells: [cell(1, 0)] }).chart.body[0].series[0].y[0];
    };
    assertClose([drawnIn("unnormalized"), drawnIn("normalized")], [200, 200 / Math.sqrt(25 * 100)]);
  });
}

Deno.test("a normalized file is not un-normalized on its way to the normalized form", () => {
  assertNotMatch(sourceOf([SOURCES_OF_Z["normalized Z"]], { form: "normalized" }), /denormalize/);
});

Deno.test("files of different kinds and forms are all brought to the shown one", () => {
  const ohms = fileOf("ohms", IMPEDANCES);
  for (const other of [convert(IMPEDANCES, "S"), normalize(IMPEDANCES)]) {
    const { chart, datasets } = sceneFor([ohms, fileOf("other", other)], { cells: [cell(1, 0)] });
    assertClose(datasets[1].network().values, IMPEDANCES.values);
    assertClose(chart.body[0].series.map(({ y }) => y[0]), [200, 200]);
  }
});

Deno.test("a warning of a step names its file only if there are several", () => {
  const through = fileOf("through", fixed("S", [0, 1, 1, 0]));
  const filesWarnedOf = (files) => sceneFor(files, { parameter: "Z" }).warnings.map(({ file }) => file);

  assertEquals(filesWarnedOf([through]), [undefined]);
  assertEquals(filesWarnedOf([FILTER, through]), ["through"]);
});

Deno.test("a reference on which S does not exist is warned of", () => {
  // S11 = −3 on 50 Ω is a resistance of −25 Ω.
  assertEquals(sceneFor([fileOf("part", fixed("S", [-3]))], { references: [25] }).warnings.length, 1);
});

Deno.test("pairing the two ends of a line is warned of", () => {
  const part = fileOf("part", uncoupledLines([1e9], [[1, 2], [3, 4]]));
  assertEquals(sceneFor([part], { pairs: [[1, 2], [3, 4]] }).warnings.map(({ code }) => code), ["port-order"]);
});

Deno.test("the first guess at the pairs takes two lines at the same end", () => {
  assertEquals(likelyPairs(uncoupledLines([1e9], [[1, 2], [3, 4]])), [[1, 3], [2, 4]]);
  assertEquals(likelyPairs(uncoupledLines([1e9], [[1, 3], [2, 4]])), [[1, 2], [3, 4]]);
});

Deno.test("with no two lines, the pairs are neighbours, and port 1 of a balun stays single", () => {
  const matched = (ports) => fixed("S", Array(ports * ports).fill(0));

  assertEquals(likelyPairs(matched(2)), [[1, 2]]);
  assertEquals(likelyPairs(matched(3)), [[2, 3]]);
  assertEquals(likelyPairs(matched(5)), [[1, 2], [3, 4]]);
});

Deno.test("a file opens in its own kind and form, or as S if no file can hold that kind", () => {
  const opening = (file) => {
    const { parameter, view, form } = stateOf([file]);
    return [parameter, view, form];
  };
  const chain = convert(IMPEDANCES, "ABCD");

  assertEquals(opening(FILTER), ["S", "db", "unnormalized"]);
  assertEquals(opening(SOURCES_OF_Z["normalized Y"]), ["Y", "mag", "normalized"]);
  assertEquals(opening(fileOf("chain", chain)), ["S", "db", "unnormalized"]);
  assertEquals(opening(rowsOf("rows", chain, ["B"])), ["ABCD", "mag", "unnormalized"]);
});

Deno.test("another kind keeps the view, unless it is the usual one or is of S alone", () => {
  const viewAfter = (parameter, view, next) => choosingKind(stateOf([FILTER], { parameter, view }), next).view;

  assertEquals(viewAfter("S", "db", "Z"), "mag");
  assertEquals(viewAfter("Z", "mag", "S"), "db");
  assertEquals(viewAfter("S", "deg", "Z"), "deg");
  assertEquals(viewAfter("S", "smith", "Z"), "mag");
  assertEquals(viewAfter("Z", "smith", "S"), "smith");
});

const CHOICES = { cells: [cell(1, 1)], references: [20, 30], pairs: [[1, 2]], undoesModes: true, gate: {} };
const afterAdding = (state, files) => ({ ...state, ...addingFiles(state, files) });
const namesOf = (files) => files.map(({ name }) => name);

Deno.test("new files with the same ports join the figure, and the others are only listed", () => {
  const added = [fileOf("bad", undefined, { refusal: "no" }), fileOf("like", IMPEDANCES), fileOf("unlike", FOUR_PORT)];

  const { files, shown, references } = afterAdding(stateOf([FILTER], CHOICES), added);

  assertEquals(namesOf(files), ["filter", "bad", "like", "unlike"]);
  assertEquals([namesOf(shown), references], [["filter", "like"], [20, 30]]);
});

Deno.test("a hidden file stays in the list when another is added", () => {
  const state = stateOf([FILTER, fileOf("hidden", FOUR_PORT)]);
  assertEquals(namesOf(afterAdding(state, [fileOf("new", IMPEDANCES)]).files), ["filter", "hidden", "new"]);
});

Deno.test("a file with other modes takes the place of the figure, and of every choice that named a port", () => {
  const state = afterAdding(stateOf([fileOf("single", FOUR_PORT)], CHOICES), [fileOf("mixed", MIXED)]);

  assertEquals(namesOf(state.shown), ["mixed"]);
  for (const choice of Object.keys(CHOICES)) assertEquals(state[choice], undefined, choice);
});

Deno.test("mixed-mode files with other pairs are not drawn together", () => {
  const otherPairs = toMixedMode(FOUR_PORT, [[1, 2], [3, 4]], quiet);
  assertEquals(namesOf(stateOf([fileOf("a", MIXED), fileOf("b", otherPairs), fileOf("c", MIXED)]).shown), ["a", "c"]);
});

Deno.test("frames of other entries are not drawn together", () => {
  const files = [rowsOf("a", FOUR_PORT, ["S21"]), rowsOf("b", FOUR_PORT, ["S12"]), rowsOf("c", FOUR_PORT, ["S21"])];
  assertEquals(namesOf(stateOf(files).shown), ["a", "c"]);
});

Deno.test("a dropped file takes the place of its own thinned copy, and of no other file", () => {
  const whole = { ...dropped("a.s2p", "# GHz S RI R 50\n1 0 0 1 0 1 0 0 0\n"), name: "a.s2p (2)" };
  const shownAfter = (files) => namesOf(afterAdding(stateOf(files), [whole, { ...FILTER, name: "b" }]).shown);

  assertEquals(shownAfter([THINNED, { ...THINNED, name: "a.s2p" }]), ["filter", "a.s2p (2)", "b"]);
  assertEquals(shownAfter([{ ...FILTER, name: "a.s2p" }]), ["a.s2p", "a.s2p (2)", "b"]);
});
