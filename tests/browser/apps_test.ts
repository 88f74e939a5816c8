// Each app from its start: how a change of a control, of the width or of the theme reaches the page. In a mock page.
import { HTMLElement, SVGElement } from "linkedom";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { start as startExplorer } from "../../lib/browser/explorer_app.ts";
import { start as startFigure } from "../../lib/browser/figure_app.ts";
import { knobsData } from "../../lib/browser/knobs/knobs_data.ts";
import { start as startKnobs } from "../../lib/browser/knobs_app.ts";
import { packData } from "../../lib/browser/packed_data.ts";
import { createNetwork } from "../../lib/core.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { fileOf } from "../explorer/files.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { fixed, steps } from "../support/networks.ts";
import { choose, enter, labelled, textsOf } from "./mock_page.ts";

const AMPLIFIER = fixed("Z", [75, 10, 200, 25], [25, 100], [1e9, 2e9]);

SVGElement.prototype.viewBox = { baseVal: { width: 700, height: 400 } };

/** The window round an app: its width and theme, and the callbacks that the app has given it. */
let mockWindow;

function openWindow() {
  mockWindow = { width: 700, prefersDark: false, dueFrames: [] };
  Object.defineProperty(HTMLElement.prototype, "clientWidth", { configurable: true, get: () => mockWindow.width });
  Object.assign(globalThis, {
    requestAnimationFrame: (callback) => mockWindow.dueFrames.push(callback),
    matchMedia: () => ({
      matches: mockWindow.prefersDark,
      addEventListener: (_type, listener) => mockWindow.onSystemTheme = listener,
    }),
    ResizeObserver: function (listener) {
      this.observe = () => mockWindow.onResize = listener;
    },
    MutationObserver: function (listener) {
      this.observe = (_body, { attributeFilter }) => mockWindow.watched = { attributeFilter, listener };
    },
  });
}

function started(start, data) {
  openWindow();
  const root = document.createElement("div");
  root.append("The still form");
  document.body.replaceChildren(root);
  start(root, packData(data));
  return root.firstChild.shadowRoot?.lastElementChild ?? root;
}

function drawFrame() {
  for (const callback of mockWindow.dueFrames.splice(0)) callback();
}

const explorer = () => started(startExplorer, { files: [fileOf("amplifier", AMPLIFIER)], filesLeftOut: 0 });
const knobs = () => started(startKnobs, knobsData(AMPLIFIER, {}));
const shows = (page, words) => textsOf(page, "svg text").includes(words);

Deno.test("a live figure starts with the user's options", () => {
  const chart = responseChart([datasetOf(AMPLIFIER)], { entry: "Z21" });

  const page = started(startFigure, { chart, options: { plain: { y: { label: "Mine" } }, marks: [] } });

  assert(shows(page, "Mine"));
});

Deno.test("the explorer draws the last of several changes, once, at the next frame", () => {
  const page = explorer();
  assert(shows(page, "Magnitude (Ω)"));

  choose(page, "Y");
  choose(page, "im");
  assertEquals(mockWindow.dueFrames.length, 1);
  drawFrame();
  assert(shows(page, "Imaginary part (S)"));

  choose(page, "Z");
  drawFrame();
  assert(shows(page, "Imaginary part (Ω)"));
});

Deno.test("the explorer draws again for a new width, but not for the same one or while it is hidden", () => {
  const page = explorer();
  function framesAt(width) {
    mockWindow.width = width;
    mockWindow.onResize();
    return mockWindow.dueFrames.length;
  }

  assertEquals([700, 0, 500].map(framesAt), [0, 0, 1]);
  drawFrame();
  assertEquals(page.querySelector(".chart svg").getAttribute("width"), "500");
});

Deno.test("the explorer's figure is kept, and comes back after a view that cannot be made", () => {
  const page = started(startExplorer, { files: [fileOf("load", fixed("Z", [75], 25, [1e9, 2e9]))], filesLeftOut: 0 });
  const figure = page.querySelector(".chart").firstChild;

  const isHiddenAs = (kind) => {
    choose(page, kind);
    drawFrame();
    return page.querySelector(".chart").hidden;
  };

  assertEquals(["H", "Z"].map(isHiddenAs), [true, false]);
  assert(page.contains(figure));
});

for (const [name, startApp] of [["explorer", explorer], ["explanation", knobs]]) {
  Deno.test(`the ${name} follows the theme of the system, and that of JupyterLab before it`, () => {
    const page = startApp();
    const schemes = [page.style.colorScheme];

    mockWindow.prefersDark = true;
    mockWindow.onSystemTheme();
    drawFrame();
    schemes.push(page.style.colorScheme);

    document.body.dataset.jpThemeLight = "true";
    mockWindow.watched.listener();
    drawFrame();
    delete document.body.dataset.jpThemeLight;
    schemes.push(page.style.colorScheme);

    assertEquals(schemes, ["light", "dark", "light"]);
    assertEquals(mockWindow.watched.attributeFilter, ["data-jp-theme-light", "data-vscode-theme-kind"]);
  });
}

Deno.test("the explanation normalizes to each new reference, and keeps the earlier changes", () => {
  const page = knobs();
  const normalized = () => textsOf(labelled(page, "Z, normalized"), "td");
  assertEquals(normalized(), ["3", "0.2", "4", "0.25"]);

  enter(labelled(page, "r₁, in ohms"), "100");
  enter(labelled(page, "r₂, in ohms"), "4");

  assertEquals(normalized(), ["0.75", "0.5", "10", "6.25"]);
});

Deno.test("the explanation keeps its references when another kind is chosen", () => {
  const page = knobs();

  enter(labelled(page, "r₁, in ohms"), "100");
  choose(page, "Y");

  assertEquals(labelled(page, "r₁, in ohms").value, "100");
});

function explorerOnGate() {
  const frequencies = steps(0, 2e8, 26);
  const cable = createNetwork({ parameter: "S", frequencies, values: echoPairs(frequencies, [[0.5, 2e-9]]) });
  const page = started(startExplorer, { files: [fileOf("cable", cable)], filesLeftOut: 0 });
  choose(page, "gate");
  drawFrame();
  return page;
}

Deno.test("the time response under a gate follows the width of the page", () => {
  const page = explorerOnGate();

  mockWindow.width = 500;
  mockWindow.onResize();
  drawFrame();

  assertEquals(page.querySelector(".gate-chart svg").getAttribute("width"), "500");
});

Deno.test("the explorer moves the handle of a gate whose time is typed", () => {
  const page = explorerOnGate();

  enter(page.querySelector("[type=number][required]"), "0.7");
  drawFrame();

  assertEquals(labelled(page, "Start of the gate").ariaValueText, "700 ps");
});

Deno.test("the explanation starts with the file's references in its fields", () => {
  const page = knobs();
  assertEquals(["r₁", "r₂"].map((name) => labelled(page, `${name}, in ohms`).value), ["25", "100"]);
});
