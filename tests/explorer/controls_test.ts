// What the explorer's controls show of a state, and the changes that they ask for. This needs no browser.
import { code } from "../../lib/browser/explorer/controls/code.ts";
import { figure } from "../../lib/browser/explorer/controls/figure.ts";
import { modes } from "../../lib/browser/explorer/controls/modes.ts";
import { ohmsSlider } from "../../lib/browser/explorer/controls/ohms_slider.ts";
import { references } from "../../lib/browser/explorer/controls/references.ts";
import { toolbar } from "../../lib/browser/explorer/controls/toolbar.ts";
import { createPage } from "../../lib/browser/explorer/page.ts";
import { pageTheme } from "../../lib/browser/explorer/page_theme.ts";
import { toMixedMode } from "../../lib/core.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { buttonNamed, choose, chosenValues, enter, fire, labelled, slide, textsOf } from "../browser/mock_page.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.ts";
import { uncoupledLines } from "../support/circuits.ts";
import { fixed, quiet, randomNetwork, steps } from "../support/networks.ts";
import { fileOf, rowsOf, sceneFor, shownControl, stateOf } from "./files.ts";

const AMPLIFIER = fileOf("amplifier", fixed("S", [0.5, 0.005, 5, 0.05], [25, 100]));
const PORT_NAMES = ["in", "", "", "out"];
const FOUR_PORT = fileOf("pair", randomNetwork(1, 4, { references: [40, 60, 40, 60], portNames: PORT_NAMES }, 1));
const PAIRS = [[1, 3], [2, 4]];
const MIXED = fileOf("mixed", toMixedMode(randomNetwork(1, 4, { references: [40, 60, 40, 60] }, 1), PAIRS, quiet));

function shownSlider() {
  const asked = [];
  const { element, show } = ohmsSlider("Port 1", (ohms) => asked.push(ohms));
  const [slider, field] = element.querySelectorAll("input");
  return { slider, field, show, asked };
}

Deno.test("a slider ascends from 0.1 Ω to 1 kΩ, and stops at the usual references", () => {
  const { slider, asked } = shownSlider();

  for (let position = 0; position <= Number(slider.getAttribute("max")); position++) slide(slider, position);

  assertEquals([asked[0], asked.at(-1)], [0.1, 1000]);
  assert(asked.slice(1).every((ohms, previous) => ohms > asked[previous] && ohms < 1.2 * asked[previous]));
  for (const ohms of [1, 12.5, 25, 37.5, 42.5, 45, 50, 75, 85, 90, 93, 100, 600]) {
    assert(asked.includes(ohms), `${ohms}`);
  }
});

Deno.test("a slider stands at the first stop that reaches its value, and its field has the exact value", () => {
  const { slider, field, show, asked } = shownSlider();

  for (const ohms of [0.01, 50, 50.5, 5000]) {
    show(ohms, true, "");
    fire(slider, "input");
    assertEquals([field.value, slider.getAttribute("aria-valuetext")], [`${ohms}`, `${ohms} ohms`]);
  }

  assertEquals(asked, [0.1, 50, 53, 1000]);
});

Deno.test("the field of a slider takes only a positive resistance", () => {
  const { field, asked } = shownSlider();

  for (const text of ["0", "-50", "", "0.003"]) enter(field, text);

  assertEquals(asked, [0.003]);
});

Deno.test("a field that was refused is valid again once it shows a resistance", () => {
  const { field, show } = shownSlider();
  enter(field, "-50");

  show(75, true, "");

  assert(field.reportValidity());
});

/** The label and the number of each slider that is not hidden. */
function slidersOf(files, changes = {}) {
  const rows = [...shownControl(references, files, changes).element.querySelectorAll(".slider")];
  return rows.filter(({ hidden }) => !hidden).map((row) => {
    const field = row.querySelector("[type=number]");
    return `${row.firstElementChild.textContent}: ${field.value || field.placeholder}`;
  });
}

Deno.test("each port's slider shows its name and its own reference", () => {
  assertEquals(slidersOf([FOUR_PORT]), ["All ports: varies", "1 · in: 40", "Port 2: 60", "Port 3: 40", "4 · out: 60"]);
  assertEquals(slidersOf([AMPLIFIER], { references: [75, 75] }), ["All ports: 75", "Port 1: 75", "Port 2: 75"]);
  assertEquals(slidersOf([fileOf("load", fixed("S", [0.1], 30))]), ["Port 1: 30"]);
});

Deno.test("the slider of a mode has the names of its ports", () => {
  const named = fileOf("named", { ...MIXED.network, portNames: ["P / N", "", "P / N", ""] });
  assertEquals(slidersOf([named])[2], "C1,3 · P / N: 20");
});

Deno.test("the sliders of a mixed-mode file are of its modes, until it is made single-ended", () => {
  assertEquals(slidersOf([MIXED]), ["D1,3: 80", "D2,4: 120", "C1,3: 20", "C2,4: 30"]);
  assertEquals(slidersOf([MIXED], { undoesModes: true }).slice(1, 3), ["Port 1: 40", "Port 2: 60"]);
});

const NO_ONE_VALUE = [
  ["files on different references", fixed("S", [0, 1, 1, 0], [25, 75]), /different references/],
  ["a solver's impedances", randomNetwork(1, 2, { portImpedances: [50, 1, 60, 2] }, 1), /field solver/],
];
for (const [name, network, reason] of NO_ONE_VALUE) {
  Deno.test(`the sliders show no number for ${name}, until one is set`, () => {
    const files = [AMPLIFIER, fileOf("other", network)];

    assertEquals(slidersOf(files), ["All ports: varies", "Port 1: varies", "Port 2: varies"]);
    assertMatch(textsOf(shownControl(references, files).element, ".hint")[0], reason);
    assertEquals(slidersOf(files, { references: [20, 30] }).slice(1), ["Port 1: 20", "Port 2: 30"]);
  });
}

const REFERENCE_MOVES = [
  ["its own port", "Port 2", {}, [40, 33, 40, 60]],
  ["its own port, and keeps earlier changes", "Port 3", { references: [1, 2, 3, 4] }, [1, 2, 33, 4]],
  ["both ports of its pair", "4 · out", { pairs: PAIRS }, [40, 33, 40, 33]],
  ["every port, if it is the one for all", "All ports", {}, [33, 33, 33, 33]],
];
for (const [name, label, changes, expected] of REFERENCE_MOVES) {
  Deno.test(`a slider sets ${name}`, () => {
    const { element, asked } = shownControl(references, [FOUR_PORT], changes);

    enter(labelled(element, `${label}, in ohms`), "33");

    assertEquals(asked, [{ references: expected }]);
  });
}

Deno.test("the slider for all ports shows no number if only the first file has one reference", () => {
  const through = fileOf("through", fixed("S", [0, 1, 1, 0], 50));
  assertEquals(slidersOf([through, AMPLIFIER])[0], "All ports: varies");
});

Deno.test("changed references can be set back to the file's own", () => {
  const { element, asked } = shownControl(references, [AMPLIFIER], { references: [20, 30] });
  const reset = buttonNamed(element, "Back to the file's own");

  fire(reset, "click");

  assertEquals([reset.disabled, asked], [false, [{ references: undefined }]]);
});

Deno.test("references that were not changed cannot be set back", () => {
  assert(buttonNamed(shownControl(references, [AMPLIFIER]).element, "Back to the file's own").disabled);
});

Deno.test("the sliders take the names of the ports when the modes of a file are undone", () => {
  const { element, update } = references({});

  update(stateOf([MIXED]));
  update(stateOf([MIXED], { undoesModes: true }));

  assertEquals(textsOf(element, ".sliders span"), ["Port 1", "Port 2", "Port 3", "Port 4"]);
});

Deno.test("a frame of some rows has no sliders", () => {
  assert(shownControl(references, [rowsOf("rows", AMPLIFIER.network, ["S21"])]).element.hidden);
});

Deno.test("modes are offered for whole matrices of two ports or more", () => {
  const files = [AMPLIFIER, fileOf("load", fixed("S", [0.1])), rowsOf("rows", AMPLIFIER.network, ["S21"])];
  assertEquals(files.map((file) => shownControl(modes, [file]).element.hidden), [false, true, true]);
});

Deno.test("the choice of modes shows what is drawn, and the pairs with plus first", () => {
  const shownModes = (file, changes = {}) => {
    const { element } = shownControl(modes, [file], changes);
    const pairs = element.querySelector(".field");
    return [...chosenValues(element), ...pairs.hidden ? [] : [pairs.lastElementChild.value]];
  };

  assertEquals(shownModes(FOUR_PORT), ["single"]);
  assertEquals(shownModes(FOUR_PORT, { pairs: [[3, 1], [2, 4]] }), ["mixed", "3,1 2,4"]);
  assertEquals(shownModes(MIXED), ["mixed"]);
  assertEquals(shownModes(MIXED, { undoesModes: true }), ["single"]);
});

function changesOfModes(file) {
  const { element, asked } = shownControl(modes, [AMPLIFIER, file], { shown: [file] });
  choose(element, "mixed");
  choose(element, "single");
  return asked;
}

Deno.test("mixed mode gives a single-ended file its likely pairs, and single-ended drops them", () => {
  assertEquals(changesOfModes(fileOf("lines", uncoupledLines([1e9], [[1, 2], [3, 4]]))), [
    { pairs: PAIRS, cells: undefined },
    { pairs: undefined, cells: undefined },
  ]);
});

Deno.test("a mixed-mode file goes back to its own references when its modes are switched", () => {
  const cleared = { references: undefined, cells: undefined };
  assertEquals(changesOfModes(MIXED), [{ undoesModes: false, ...cleared }, { undoesModes: true, ...cleared }]);
});

Deno.test("typed pairs are taken only if every number is in a pair", () => {
  const { element, asked } = shownControl(modes, [FOUR_PORT], { pairs: PAIRS });

  for (const text of ["", "1,3 2", "1,2,3", "[12, 1]  3 ,14"]) enter(element.querySelector("[type=text]"), text);

  assertEquals(asked, [{ pairs: [[12, 1], [3, 14]], cells: undefined }]);
});

Deno.test("the toolbar shows the kind that is drawn, and a form only where it matters", () => {
  const shownIn = (view) => {
    const { element } = shownControl(toolbar, [AMPLIFIER], { parameter: "Z", form: "normalized", view });
    return [...chosenValues(element), labelled(element, "Form").disabled];
  };

  assertEquals(shownIn("re"), ["Z", "re", "normalized", false]);
  assertEquals(shownIn("smith"), ["S", "smith", true]);
});

Deno.test("each row of the toolbar is a group of radio buttons of its own", () => {
  const inputs = [...shownControl(toolbar, [AMPLIFIER]).element.querySelectorAll("input")];
  assertEquals(new Set(inputs.map((input) => input.getAttribute("name"))).size, 3);
});

Deno.test("each label of the toolbar asks for what it says", () => {
  const { element, asked } = shownControl(toolbar, [AMPLIFIER]);
  const labels = [...element.querySelectorAll("label")];

  for (const text of ["Y", "Phase", "Normalized", "Un-normalized", "Both"]) {
    fire(labels.find(({ textContent }) => textContent === text).firstElementChild, "change");
  }

  const forms = [{ form: "normalized" }, { form: "unnormalized" }, { form: "both" }];
  assertEquals(asked, [{ parameter: "Y", view: "mag" }, { view: "deg" }, ...forms]);
});

Deno.test("the line of code is shown only if there is a figure", () => {
  const { element } = shownControl(code, [AMPLIFIER], { cells: [{ row: 1, col: 0 }] });

  assertEquals(textsOf(element, "code"), ['plotResponse(amplifier, { entry: "S21", quantity: "db" })']);
  assertEquals([element.hidden, shownControl(code, [FOUR_PORT], { parameter: "H" }).element.hidden], [false, true]);
});

/** Clicks Copy in a page that has this clipboard, and gives the control. */
async function afterCopy(clipboard) {
  const { element } = shownControl(code, [AMPLIFIER]);
  Object.defineProperty(navigator, "clipboard", { configurable: true, value: clipboard });
  fire(buttonNamed(element, "Copy"), "click");
  await Promise.resolve();
  Reflect.deleteProperty(navigator, "clipboard");
  return element;
}

Deno.test("Copy puts the line of code on the clipboard", async () => {
  const copied = [];

  const element = await afterCopy({ writeText: (text) => copied.push(text) });

  assertEquals([copied, textsOf(element, "button")], [textsOf(element, "code"), ["Copied"]]);
});

Deno.test("with no clipboard, Copy selects the line of code", async () => {
  const selected = [];
  Object.assign(globalThis, { getSelection: () => ({ selectAllChildren: (node) => selected.push(node.textContent) }) });

  const element = await afterCopy(undefined);

  assertEquals([selected, textsOf(element, "button")], [textsOf(element, "code"), ["Press Ctrl+C"]]);
});

Deno.test("a new line of code is not marked as copied", () => {
  const { element, update } = code();
  const copy = element.querySelector("button");
  copy.textContent = "Copied";

  update(stateOf([AMPLIFIER]), sceneFor([AMPLIFIER]));

  assertEquals(copy.textContent, "Copy");
});

function listedWarnings(ofScene, ofFile) {
  const { element, update } = figure({});
  update({ shown: [AMPLIFIER, { warnings: ofFile }] }, { warnings: ofScene });
  return textsOf(element, "li");
}

Deno.test("each warning of a step or of a shown file is listed once, with its place", () => {
  const ofStep = { message: "No Z" };
  assertEquals(listedWarnings([ofStep, ofStep], [{ file: "a.s2p", line: 7, message: "Odd" }]), [
    "No Z",
    "a.s2p:7: Odd",
  ]);
});

Deno.test("six warnings are listed, and the rest are counted", () => {
  const warnings = steps(1, 1, 8).map((number) => ({ message: `${number}` }));
  assertEquals(listedWarnings(warnings, []).slice(5), ["6", "And 2 more; show fewer files."]);
  assertEquals(listedWarnings(warnings.slice(0, 7), []).slice(5), ["6", "And 1 more; show fewer files."]);
});

function shownPage(state, filesLeftOut = 0) {
  const page = createPage({ state: () => state }, filesLeftOut);
  page.show(state, "light");
  return page.element.shadowRoot.lastElementChild;
}

Deno.test("a page with no file invites one, and counts those that did not fit", () => {
  const page = shownPage(stateOf([]), 3);

  assertEquals([page.querySelector(".empty").hidden, page.querySelector(".side").hidden], [false, true]);
  assertEquals(textsOf(page, ".caution"), ["3 more files did not fit this page."]);
});

Deno.test("a page says so if a single file did not fit", () => {
  assertEquals(textsOf(shownPage(stateOf([]), 1), ".caution"), ["1 more file did not fit this page."]);
});

Deno.test("a page whose only file was refused lists it", () => {
  const page = shownPage(stateOf([fileOf("bad", undefined, { refusal: "no" })]));

  assertEquals(textsOf(page, "summary b"), ["bad"]);
  assertEquals(labelled(page, "Files").hidden, false);
});

Deno.test("the keys that are pressed in a page do not reach the notebook round it", () => {
  const notebook = document.createElement("div");
  const heard = [];
  notebook.addEventListener("keydown", ({ key }) => heard.push(key));
  notebook.append(createPage({ state: () => stateOf([]) }, 0).element);

  fire(notebook.firstChild, "keydown", { key: "d" });
  fire(notebook, "keydown", { key: "a" });

  assertEquals(heard, ["a"]);
});

Deno.test("a page with no file offers no download", () => {
  assert(labelled(shownPage(stateOf([])), "Download").parentElement.hidden);
});

Deno.test("the accent of a page is the colour of the first trace", () => {
  assertEquals(shownPage(stateOf([])).style.getPropertyValue("--accent"), themeOf({}).colours[0]);
});

Deno.test("a page whose view cannot be made says why, and keeps its controls", () => {
  const page = shownPage(stateOf([FOUR_PORT], { parameter: "H" }));

  assertMatch(textsOf(page, ".problem").join(""), /convert to H/);
  assertMatch(labelled(page, "Download").textContent, /no such matrix/);
  assert(page.querySelector(".gate-chart").hidden);
  assertEquals([".empty", ".chart", ".side"].map((part) => page.querySelector(part).hidden), [true, true, false]);
  assertEquals([textsOf(page, "td button").length, textsOf(page, ".caution")], [16, [""]]);
});

const THEMES = [
  ["jpThemeLight", "true", "light"],
  ["jpThemeLight", "false", "dark"],
  ["vscodeThemeKind", "vscode-high-contrast-light", "light"],
  ["vscodeThemeKind", "vscode-dark", "dark"],
];
for (const [key, value, theme] of THEMES) {
  Deno.test(`the theme is ${theme} in a page whose ${key} is "${value}"`, () => {
    document.body.dataset[key] = value;
    const found = pageTheme();
    delete document.body.dataset[key];

    assertEquals(found, theme);
  });
}
