// What the explorer keeps of a file, and what it says of it. This needs no browser.
import { boundData, CELL_BUDGET, PAGE_BUDGET } from "../../lib/browser/explorer/bound_data.ts";
import { download } from "../../lib/browser/explorer/controls/download.ts";
import { fileDetails } from "../../lib/browser/explorer/controls/file_details.ts";
import { fileList } from "../../lib/browser/explorer/controls/file_list.ts";
import { header } from "../../lib/browser/explorer/controls/header.ts";
import { datasetOfFile, unusedName } from "../../lib/browser/explorer/explored_file.ts";
import { headlineOf, summaryOf } from "../../lib/browser/explorer/summary.ts";
import { createNetwork, toMixedMode } from "../../lib/core.ts";
import { buttonNamed, downloadBy, fire, labelled, textsOf } from "../browser/mock_page.ts";
import { assert, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, fixed, quiet, randomNetwork, steps } from "../support/networks.ts";
import { dropped, fileOf, rowsOf, sceneFor, shownControl, stateOf } from "./files.ts";

/** A one-port, which has three numbers at each point. At n Hz, S11 is n − jn. */
function ramp(points, more = {}) {
  return sampled(steps(0, 1, points), (hertz) => [[hertz, 0 - hertz]], more);
}
/** The same with power waves, on 50 + jn Ω. That makes five numbers at each point. */
function solverRamp(points) {
  return ramp(points, { waves: "power", portImpedances: steps(0, 1, points).flatMap((hertz) => [50, hertz]) });
}
const bounded = (file, numbers) => boundData([file], { numbers, files: 1 }).files[0];

Deno.test("the budgets are those that the manual gives", () => {
  assertEquals([CELL_BUDGET, PAGE_BUDGET], [{ numbers: 250_000, files: 200 }, { numbers: 4_000_000, files: 1000 }]);
});

Deno.test("a file that just fits is kept whole", () => {
  assertEquals(bounded(fileOf("part", ramp(11)), 33).thinned, undefined);
  assertEquals(bounded(fileOf("part", ramp(11)), 32).thinned, { kept: 10, total: 11 });
});

Deno.test("thinning keeps the points nearest to equal steps, with their own values", () => {
  const { network } = bounded(fileOf("part", ramp(11)), 12);

  assertEquals([...network.frequencies], [0, 3, 7, 10]);
  assertEquals([...network.values], [0, 0, 3, -3, 7, -7, 10, -10]);
});

Deno.test("a solver's impedances count in the budget", () => {
  assertEquals(bounded(fileOf("part", solverRamp(11)), 20).thinned, { kept: 4, total: 11 });
});

Deno.test("a thinned trace keeps the value and the reference of each of its points", () => {
  const [trace] = datasetOfFile(bounded(rowsOf("rows", solverRamp(11), ["S11"]), 20)).traces();

  assertEquals([...trace.frequencies], [0, 3, 7, 10]);
  assertEquals([...trace.pairs()], [0, 0, 3, -3, 7, -7, 10, -10]);
  assertEquals(trace.powerReference(2), { re: 50, im: 7 });
});

Deno.test("of two traces, the short one is kept whole when the long one is thinned", () => {
  const traces = [2, 18].flatMap((points) => rowsOf("rows", ramp(points), ["S11"]).traces);

  const file = bounded(fileOf("rows", undefined, { traces }), 30);

  assertEquals(file.traces.map(({ frequencies }) => frequencies.length), [2, 9]);
  assertEquals(file.thinned, { kept: 9, total: 18 });
});

Deno.test("the large files share what a small one leaves, and further files are counted", () => {
  const all = [100, 4, 50, 2, 2].map((points) => fileOf("part", ramp(points)));

  const { files, filesLeftOut } = boundData(all, { numbers: 3 * 44, files: 3 });

  assertEquals(files.map(({ network }) => network.frequencies.length), [20, 4, 20]);
  assertEquals(filesLeftOut, 2);
});

Deno.test("a file is refused if not even the ends of its sweep fit", () => {
  const { network, refusal } = bounded(fileOf("part", ramp(11)), 5);

  assertEquals(network, undefined);
  assertMatch(refusal, /^part is too large/);
  assertEquals([...bounded(fileOf("part", ramp(11)), 6).network.frequencies], [0, 10]);
});

const GOOD = dropped("lab/good.s1p", "! cold\n! unit 7\n# MHz S RI R 75\n10 0.3 0.4\n20 0.1 0.2\n");
const BAD = dropped("bad.s1p", "# MHz S RI R 50\n1 0.4x7 0\n");
const THINNED = { ...GOOD, thinned: { kept: 2, total: 1500 } };
const ROWS = rowsOf("rows", randomNetwork(1, 2), ["S12", "S21"]);

Deno.test("a file is read with the reader's options, which its code repeats", () => {
  const file = dropped("lab/bare.s1p", "1 0.1 0.2\n", {
    optionLine: "# MHz S RI R 75",
    limits: undefined,
    onWarning() {},
  });

  assertEquals([file.name, file.network.references], ["bare.s1p", [75]]);
  assertEquals(file.code, 'await readNetwork("lab/bare.s1p", { optionLine: "# MHz S RI R 75" })');
  assertMatch(dropped("a.s1p", "1 0.1 0.2\n", { strict: false }).code, /, \{ strict: false \}\)$/);
  assertEquals(GOOD.code, 'await readNetwork("lab/good.s1p")');
});

Deno.test("the checker keeps to the limits that the reader was given", () => {
  const { check } = dropped("bad.s1p", "# MHz S RI R 50\n1 0.4x7 0\n2 0.4x7 0\n3 0.4x7 0\n", {
    limits: { diagnostics: 1 },
  });
  assertEquals(check.diagnostics.at(-1).limit, "diagnostics");
});

Deno.test("a file keeps the reader's warnings", () => {
  const { warnings } = dropped("lab/odd.s1p", "# MHz S RI R 50\n1 1D-1 0.2\n");
  assertEquals(warnings.map(({ file, code }) => [file, code]), [["odd.s1p", "fortran-exponent"]]);
});

Deno.test("a name that is taken gets the first free number", () => {
  const files = [{ name: "a" }, { name: "b" }, { name: "a (2)" }];
  assertEquals(["a", "b", "c"].map((name) => unusedName(name, files)), ["a (3)", "b (2)", "c"]);
});

Deno.test("a headline has the ports, the range, the whole count of points and the verdict", () => {
  assertEquals(headlineOf(THINNED), "1-port S · 10 MHz to 20 MHz · 1,500 points · valid Touchstone v1 file");
  assertEquals(headlineOf(ROWS), "2 entries · 1 GHz to 1.4 GHz · 5 points");
  assertEquals(headlineOf(BAD), "not shown · invalid Touchstone file (1 error)");
});

Deno.test("a headline counts the warnings of a valid file", () => {
  assertMatch(headlineOf({ ...GOOD, check: { ...GOOD.check, diagnostics: [{}] } }), /v1 file · 1 warning$/);
});

Deno.test("a summary gives both counts of a thinned file, and the entries of a frame", () => {
  const { Points, Ports } = Object.fromEntries(summaryOf(THINNED));

  assertEquals([Points, Ports], ["1500, of which this page holds 2", "1"]);
  assertEquals(Object.fromEntries(summaryOf(GOOD)).Points, "2");
  assertEquals(summaryOf(ROWS), [["Entries", "S12, S21"]]);
});

function detailsOf(file) {
  const details = document.createElement("div");
  details.append(...fileDetails(file));
  return details;
}
const factsOf = (file) => Object.fromEntries([...fileDetails(file)[0].children].map((row) => textsOf(row, "td")));

Deno.test("the details rate a whole file, and not a thinned one", () => {
  assertMatch(factsOf(GOOD).Passivity, /^100 %.*10 MHz.* 0\.5$/);
  assertMatch(factsOf(THINNED).Quality, /^not rated/);
  assertEquals(factsOf(ROWS), { Entries: "S12, S21" });
});

Deno.test("the details do not rate a file for which points × ports³ is above 20 million", () => {
  const network = { ...GOOD.network, ports: 216 };
  assertMatch(factsOf(fileOf("large", network)).Quality, /^not rated/);
});

Deno.test("the details rate a file of many ports if it has few points", () => {
  const ports = 70;
  const values = new Float64Array(2 * ports * ports);
  values[0] = 0.5;
  const network = createNetwork({ parameter: "S", frequencies: [1e9], values });

  assertMatch(factsOf(fileOf("wide", network)).Passivity, /^100 %.* 0\.5$/);
});

Deno.test("a control character in a comment does not reach the page", () => {
  const network = { ...GOOD.network, comments: ["a\u202eb"] };
  assertNotMatch(detailsOf(fileOf("part", network)).textContent, /\u202e/);
});

Deno.test("the details list the checker's findings, or say that it needs the file", () => {
  assertEquals(textsOf(detailsOf(BAD), "th").slice(0, 4), ["line", "column", "severity", "code"]);
  assertEquals(textsOf(detailsOf(BAD), "td").slice(0, 4), ["2", "3", "error", "bad-number"]);
  assertEquals(textsOf(detailsOf(GOOD), "th, .hint"), []);
  assertMatch(textsOf(detailsOf(ROWS), ".hint")[0], /needs the file itself/);
});

Deno.test("the details show 40 comments, and count the rest", () => {
  const withComments = (count) => fileOf("part", ramp(2, { comments: steps(1, 1, count).map(String) }));

  assertEquals(textsOf(detailsOf(GOOD), ".comments div"), ["! cold", "! unit 7"]);
  assertEquals(textsOf(detailsOf(withComments(43)), ".comments div").slice(39), ["! 40", "and 3 more comments"]);
  assertEquals(textsOf(detailsOf(withComments(41)), ".comments div").slice(39), ["! 40", "and 1 more comment"]);
});

const OTHER = fileOf("other", ramp(2));
const TWO_PORT = fileOf("amp.S2P", fixed("Z", [75, 10, 200, 25], [25, 100]));
const shownHeader = (files) => shownControl((store) => header(store, document.createElement("div")), files).element;

Deno.test("the heading names one file with its headline, and counts several", () => {
  assertEquals(textsOf(shownHeader([OTHER]), "h2, .hint"), ["other", "1-port S · 0 Hz to 1 Hz · 2 points"]);
  assertEquals(textsOf(shownHeader([GOOD, OTHER]), "h2, .hint"), ["2 files", ""]);
});

Deno.test("a control character in the name of a file reaches neither a heading nor a label", () => {
  const files = [{ ...OTHER, name: "a\u202eb" }];

  assertNotMatch(shownHeader(files).textContent, /\u202e/);
  assertNotMatch(shownControl(fileList, files).element.querySelector("input").getAttribute("aria-label"), /\u202e/);
});

Deno.test("the heading gives three refusals, and counts the rest", () => {
  const refused = [..."abcde"].map((name) => fileOf(name, undefined, { refusal: name }));

  assertEquals(textsOf(shownHeader([GOOD, ...refused.slice(0, 3)]), ".problem"), ["a", "b", "c"]);
  assertEquals(textsOf(shownHeader(refused), ".problem").slice(3), ["And 2 more, listed under Files."]);
  assertEquals(textsOf(shownHeader(refused.slice(0, 4)), ".problem").slice(3), ["And 1 more, listed under Files."]);
});

Deno.test("dropped files are added under names of their own", async () => {
  const zone = document.createElement("div");
  const { promise, resolve } = Promise.withResolvers();
  header({ state: () => stateOf([OTHER, GOOD], { shown: [OTHER] }), change: resolve }, zone);
  const file = new File(["# MHz S RI R 50\n5 0.6 0\n"], "good.s1p");

  fire(zone, "drop", { dataTransfer: { types: ["Files"], files: [file, file] } });

  const { shown } = await promise;
  assertEquals(shown.map(({ name }) => name), ["other", "good.s1p (2)", "good.s1p (3)"]);
  assertEquals([...shown[2].network.values], [0.6, 0]);
});

for (const ending of ["drop", "dragleave"]) {
  Deno.test(`the page is marked while a file is dragged over it, and not after ${ending}`, () => {
    const zone = document.createElement("div");
    header({ state: () => stateOf([GOOD]), change() {} }, zone);

    const marks = ["dragenter", "dragover", ending].map((type) => {
      fire(zone, type, { dataTransfer: { types: ["Files"], files: [] } });
      return zone.classList.contains("dropping");
    });

    assertEquals(marks, [true, true, false]);
  });
}

const LISTED = [GOOD, BAD, TWO_PORT, OTHER];

Deno.test("the list ticks the shown files, and offers no refused one", () => {
  const boxes = [...shownControl(fileList, LISTED).element.querySelectorAll("input")];

  assertEquals(boxes.map(({ checked }) => checked), [true, false, false, true]);
  assertEquals(boxes.map(({ disabled }) => disabled), [false, true, false, false]);
});

Deno.test("the list opens the details of a refused file, and marks it as invalid", () => {
  const { element } = shownControl(fileList, LISTED);

  assertEquals([...element.querySelectorAll("details")].map(({ open }) => open), [false, true, false, false]);
  assertEquals(textsOf(element, ".invalid"), ["not shown · invalid Touchstone file (1 error)"]);
});

const CLICKS = [
  ["a tick adds a file", [GOOD], { checked: true }, [GOOD, OTHER]],
  ["a tick with Shift shows a file alone", [GOOD], { checked: true, shiftKey: true }, [OTHER]],
  ["clearing a tick hides a file", [GOOD, OTHER], { checked: false }, [GOOD]],
  ["the last file cannot be hidden", [OTHER], { checked: false }, [OTHER]],
];
for (const [name, shown, { checked, shiftKey }, expected] of CLICKS) {
  Deno.test(`in the list, ${name}`, () => {
    const { element, asked } = shownControl(fileList, LISTED, { shown });

    fire(Object.assign(labelled(element, "Show other"), { checked }), "click", { shiftKey });

    assertEquals(asked, [{ shown: expected }]);
  });
}

Deno.test("a tick with Shift on a file with other ports drops the references that were set", () => {
  const { element, asked } = shownControl(fileList, LISTED, { references: [20] });

  fire(labelled(element, "Show amp.S2P"), "click", { shiftKey: true });

  const { shown, parameter, references } = stateOf(LISTED, { references: [20], ...asked[0] });
  assertEquals([shown, parameter, references], [[TWO_PORT], "Z", undefined]);
});

Deno.test("the list can show all the files that have the shown ports", () => {
  const { element, asked } = shownControl(fileList, [TWO_PORT, GOOD, BAD, OTHER], { shown: [OTHER] });

  fire(buttonNamed(element, "Show all with these ports"), "click");

  assertEquals(asked, [{ shown: [GOOD, OTHER] }]);
});

const statusOf = (element) => element.querySelector("[role=status]").textContent;
const offerOf = (file, changes = {}) => statusOf(shownControl(download, [file], changes).element);

Deno.test("a download says its kind and its references", () => {
  const mixed = toMixedMode(randomNetwork(1, 2, { references: 40 }), [[1, 2]], quiet);

  assertEquals(offerOf(TWO_PORT), "The whole Z matrix, on 25, 100 Ω.");
  assertEquals(offerOf(TWO_PORT, { parameter: "Y", references: [60, 60] }), "The whole Y matrix, on 60 Ω.");
  assertEquals(offerOf(fileOf("mixed", mixed)), "The whole mixed-mode S matrix, on 80, 20 Ω.");
  assertEquals(offerOf(fileOf("solver", solverRamp(2))), "The whole S matrix, on the solver's impedances.");
});

Deno.test("a download says that it is not gated", () => {
  assertMatch(
    offerOf(fileOf("part", fixed("S", [0.5], 50, steps(0, 1e9, 21))), { view: "gate" }),
    /It is not gated\.$/,
  );
});

const OBSTACLES = [
  ["a frame of some rows", ROWS, {}, /needs whole matrices/],
  ["a thinned file", THINNED, {}, /only some of the points/],
  ["H of a one-port", GOOD, { parameter: "H" }, /no such matrix/],
];
for (const [name, file, changes, reason] of OBSTACLES) {
  Deno.test(`${name} cannot be downloaded, and the page says why`, () => {
    const { element } = shownControl(download, [file], changes);

    assertMatch(statusOf(element), reason);
    assert([...element.querySelectorAll("button")].every(({ disabled }) => disabled));
  });
}

/** Downloads a version, without the timer that frees its data a minute later. */
async function saved(element, version) {
  const realTimer = globalThis.setTimeout;
  globalThis.setTimeout = () => 0;
  const offered = downloadBy(buttonNamed(element, `Version ${version}`));
  globalThis.setTimeout = realTimer;
  return offered && { name: offered.name, text: await (await fetch(offered.address)).text() };
}

Deno.test("a download is named after its file, its version and its kind", async () => {
  const { element } = shownControl(download, [TWO_PORT]);

  assertEquals((await saved(element, "1.1")).name, "amp_v11.z2p");
  assertEquals((await saved(element, "2.0")).name, "amp_v20.ts");
  assertEquals(statusOf(element), "Saved as amp_v20.ts.");
});

Deno.test("the name of a download drops any extension of Touchstone", async () => {
  for (const name of ["load.ts", "load.z1p", "load.Y1P"]) {
    const { element } = shownControl(download, [{ ...GOOD, name }]);
    assertEquals((await saved(element, "1.0")).name, "load_v10.s1p");
  }
});

Deno.test("a download that loses something says so as a caution", async () => {
  const mixed = toMixedMode(randomNetwork(1, 2, { references: 40 }), [[1, 2]], quiet);
  const { element } = shownControl(download, [fileOf("mixed", mixed)]);

  await saved(element, "1.0");

  assertMatch(textsOf(element, ".caution").join(), /^Saved as mixed_v10.s2p\. .*mode/);
});

Deno.test("a thinned file cannot be downloaded when it is picked from among whole ones", () => {
  const { element } = shownControl(download, [OTHER, THINNED]);

  fire(Object.assign(element.querySelector("select"), { selectedIndex: 1 }), "change");

  assertMatch(statusOf(element), /only some of the points/);
});

Deno.test("a matrix can be downloaded even if its view cannot be drawn", () => {
  const solver = fileOf("solver", solverRamp(4));

  assertMatch(sceneFor([solver], { view: "tdr" }).problem, /solver/);
  assertMatch(offerOf(solver, { view: "tdr" }), /^The whole S matrix/);
});

Deno.test("a download offers a choice of file from two files on", () => {
  const isHidden = (files) => shownControl(download, files).element.querySelector("select").hidden;
  assertEquals([[GOOD], [GOOD, OTHER]].map(isHidden), [true, false]);
});

Deno.test("a version that cannot hold the references gives its reason, and no file", async () => {
  const { element } = shownControl(download, [TWO_PORT]);

  assertEquals(await saved(element, "1.0"), undefined);
  assertMatch(element.querySelector(".problem").textContent, /reference/);
});

Deno.test("the download is of the file that was picked, even after the list has changed", async () => {
  const files = [OTHER, GOOD];
  let state = stateOf(files.toReversed());
  const { element, update } = download({ state: () => state });
  update(state, sceneFor(state.files));
  state = stateOf(files);
  update(state, sceneFor(files));

  assertEquals(statusOf(element), "The whole S matrix, on 75 Ω.");
  const { name, text } = await saved(element, "1.0");
  assertEquals(name, "good_v10.s1p");
  assertClose(dropped(name, text).network.values, [0.3, 0.4, 0.1, 0.2]);
});
