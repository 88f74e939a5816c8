// The keys, the pointer, the legend and the toolbar of a live figure, in a mock page.
import { HTMLElement, SVGElement } from "linkedom";
import { datasetOf } from "../../lib/analysis/dataset.ts";
import { BUNDLED_PLOT } from "../../lib/browser/bundled_plot.ts";
import { mountChart } from "../../lib/browser/live/mount_chart.ts";
import { createReadout, showReadout } from "../../lib/browser/live/overlay.ts";
import { matrixChart } from "../../lib/plot/charts/matrix.ts";
import { polarChart } from "../../lib/plot/charts/polar.ts";
import { responseChart } from "../../lib/plot/charts/response.ts";
import { supplyPlot } from "../../lib/plot/observable.ts";
import { themeOf } from "../../lib/plot/theme.ts";
import { assert, assertEquals, assertNotMatch } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, fixed, steps } from "../support/networks.ts";
import { buttonNamed, fire, labelled, textsOf } from "./mock_page.ts";

supplyPlot(() => BUNDLED_PLOT);
// The drawing is at its own size, 30 pixels from the left of the window and 20 from its top.
Object.assign(SVGElement.prototype, {
  viewBox: { baseVal: { width: 600, height: 400 } },
  getScreenCTM: () => new DOMMatrix([1, 0, 0, 1, 30, 20]),
});
HTMLElement.prototype.setPointerCapture = () => {};

/** From 1 to 25 GHz. At n GHz, S11 is n/100 and S21 is 1 − n/100. */
function chartOf(options = {}, frequencies = steps(1e9, 1e9, 25)) {
  const network = sampled(frequencies, (hertz) => [[hertz / 1e11, 0], [0, 0], [1 - hertz / 1e11, 0], [0, 0.5]]);
  return responseChart([datasetOf(network)], { entry: ["S11", "S21"], quantity: "re", ...options });
}

function mounted(chart = chartOf()) {
  const root = document.createElement("div");
  const { live, update } = mountChart(root, chart);
  const pixelAt = (hertz, value) => ({ x: live.panels[0].x.toPixel(hertz), y: live.panels[0].y.toPixel(value) });
  return {
    root,
    live,
    update,
    pixelAt,
    press: (key, fields = {}) => fire(live.stage, "keydown", { key, ...fields }),
    point(type, hertz, value, fields = {}) {
      const { x, y } = pixelAt(hertz, value);
      fire(live.stage, type, { clientX: x + 30, clientY: y + 20, button: 0, ...fields });
    },
    readout: () => [...live.stage.lastElementChild.children].map(({ textContent }) => textContent),
    shownTraces: () => live.panels[0].panel.series.map(({ label }) => label),
    assertSpan: (first, last) => assertClose(live.panels[0].x.domain, [first, last], 1e-9),
  };
}

const attributesOf = (mark, ...names) => names.map((name) => Number(mark.getAttribute(name)));

Deno.test("the keys move the cursor by one point, by ten, and to the ends", () => {
  const { press, readout } = mounted();
  const frequencyAfter = (key, fields = {}) => press(key, fields) && readout()[0];

  assertEquals(frequencyAfter("ArrowRight"), "14 GHz");
  assertEquals(frequencyAfter("ArrowLeft", { shiftKey: true }), "4 GHz");
  assertEquals(frequencyAfter("End"), "25 GHz");
  assertEquals(frequencyAfter("ArrowLeft"), "24 GHz");
  assertEquals(frequencyAfter("Home"), "1 GHz");
  assertEquals(frequencyAfter("ArrowRight", { shiftKey: true }), "11 GHz");
});

Deno.test("the down and up keys go to the next and the previous trace", () => {
  const { press, live } = mounted();
  assertEquals(["ArrowDown", "ArrowUp", "ArrowDown"].map((key) => press(key) && live.cursor.trace), [1, 0, 1]);
});

Deno.test("a figure takes its own keys, and leaves shortcuts and other keys to the page", () => {
  const { press } = mounted();

  assert(!press("Tab").defaultPrevented);
  for (const modifier of ["ctrlKey", "metaKey", "altKey"]) assert(!press("+", { [modifier]: true }).defaultPrevented);
  assert(press("Home").defaultPrevented);
});

Deno.test("a key that a figure takes does not reach the page round it", () => {
  const { root, press } = mounted();
  const heard = [];
  root.addEventListener("keydown", ({ key }) => heard.push(key));

  press("Home");
  press("Tab");

  assertEquals(heard, ["Tab"]);
});

Deno.test("what lies over a figure hears of each zoom", () => {
  const { live, press } = mounted();
  const firstFrequencies = [];
  live.onDraw = () => firstFrequencies.push(live.panels[0].x.domain[0]);

  press("+");

  assertClose(firstFrequencies, [7e9], 1e-9);
});

Deno.test("plus halves the span about the cursor, minus undoes one zoom, and Escape all", () => {
  const { press, assertSpan } = mounted();

  press("ArrowRight");
  press("+");
  assertSpan(8e9, 20e9);
  press("=");
  assertSpan(11e9, 17e9);
  press("-");
  assertSpan(8e9, 20e9);
  press("+");
  press("Escape");
  assertSpan(1e9, 25e9);
});

Deno.test("the pointer gets a readout, a rule, and a dot on each trace", () => {
  const { point, readout, live, pixelAt } = mounted();

  point("pointermove", 7.2e9, 0.8);

  assertEquals(readout(), ["7 GHz", "S110.07", "S210.93"]);
  const [rule, , dot] = live.stage.querySelector("svg").lastElementChild.children;
  const { x, y } = pixelAt(7e9, 0.93);
  const { start: top, end: bottom } = live.panels[0].y;
  assertClose(attributesOf(rule, "x1", "x2", "y1", "y2"), [x, x, top, bottom]);
  assertClose(attributesOf(dot, "cx", "cy"), [x, y]);
});

Deno.test("the readout goes when the mouse leaves the frame or the figure, and stays when a finger is lifted", () => {
  const { point, readout } = mounted();
  function rowsAfter(type, hertz, fields = {}) {
    point("pointermove", 7e9, 0.8);
    point(type, hertz, 0.8, fields);
    return readout().length;
  }

  assertEquals(rowsAfter("pointermove", 26e9), 0);
  assertEquals(rowsAfter("pointerleave", 7e9, { pointerType: "mouse" }), 0);
  assertEquals(rowsAfter("blur", 7e9), 0);
  assertEquals(rowsAfter("pointerleave", 7e9, { pointerType: "touch" }), 3);
});

Deno.test("a drag shows its box, and then zooms to it until a double click", () => {
  const { point, live, pixelAt, assertSpan } = mounted();
  const corner = pixelAt(5e9, 0.9);
  const opposite = pixelAt(12e9, 0.3);

  point("pointerdown", 5e9, 0.9);
  point("pointermove", 12e9, 0.3);
  const box = live.stage.querySelector("svg").lastElementChild.firstElementChild;
  point("pointerup", 12e9, 0.3);

  assertClose(attributesOf(box, "x", "y"), [corner.x, corner.y], 1e-9);
  assertClose(attributesOf(box, "width", "height"), [opposite.x - corner.x, opposite.y - corner.y], 1e-9);
  assertSpan(5e9, 12e9);
  assertClose(live.panels[0].y.domain, [0.3, 0.9], 1e-9);
  fire(live.stage, "dblclick");
  assertSpan(1e9, 25e9);
});

Deno.test("a drag that is cancelled, or made with another button, does not zoom", () => {
  const { point, assertSpan } = mounted();

  point("pointerdown", 5e9, 0.9, { button: 2 });
  point("pointerup", 12e9, 0.3);
  point("pointerdown", 5e9, 0.9);
  point("pointercancel", 5e9, 0.9);
  point("pointerup", 12e9, 0.3);

  assertSpan(1e9, 25e9);
});

Deno.test("a key of the legend hides and shows its own trace, by a click, Enter or the space bar", () => {
  const { root, shownTraces } = mounted();
  const stateOfKeys = () => ["S11", "S21"].map((name) => labelled(root, name).getAttribute("aria-checked"));

  fire(labelled(root, "S21"), "click");
  assertEquals([shownTraces(), stateOfKeys()], [["S11"], ["true", "false"]]);
  fire(labelled(root, "S21"), "keydown", { key: "Enter" });
  fire(labelled(root, "S21"), "keydown", { key: "a" });
  fire(labelled(root, "S11"), "keydown", { key: " " });
  assertEquals([shownTraces(), stateOfKeys()], [["S21"], ["false", "true"]]);
});

Deno.test("a key in the body that stands for several traces hides all, unless all are hidden", () => {
  const chart = chartOf();
  const key = { ...chart.legend[0], kind: "key", x: 0, y: 0, label: "both" };
  const seriesIds = chart.legend.flatMap((item) => item.seriesIds);
  const group = { kind: "group", left: 0, top: 0, parts: [{ ...key, seriesIds }] };
  const { root, shownTraces } = mounted({ ...chart, body: [...chart.body, group] });

  fire(labelled(root, "S11"), "click");
  assertEquals(labelled(root, "both").getAttribute("aria-checked"), "true");
  fire(labelled(root, "both"), "click");
  assertEquals(shownTraces(), []);
});

function zoomedWithoutS11() {
  const figure = mounted();
  figure.press("+");
  fire(labelled(figure.root, "S11"), "click");
  return figure;
}

Deno.test("Reset brings back the whole sweep and every trace", () => {
  const { root, shownTraces, assertSpan } = zoomedWithoutS11();

  fire(buttonNamed(root, "Reset"), "click");

  assertSpan(1e9, 25e9);
  assertEquals(shownTraces(), ["S11", "S21"]);
});

Deno.test("other traces on the same axes keep the zoom, and are all shown", () => {
  const { update, shownTraces, assertSpan } = zoomedWithoutS11();

  update(chartOf({ entry: ["S22", "S21"] }));

  assertSpan(7e9, 19e9);
  assertEquals(shownTraces(), ["S22", "S21"]);
});

function chartWithUnit(axis, unit) {
  const chart = chartOf();
  const [panel] = chart.body;
  return { ...chart, body: [{ ...panel, [axis]: { ...panel[axis], unit } }] };
}

const OTHER_AXES = [
  ["another quantity", () => chartOf({ quantity: "im" }), [1e9, 25e9]],
  ["a sweep that starts later", () => chartOf({}, [3e9, 25e9]), [3e9, 25e9]],
  ["another unit under the same name", () => chartWithUnit("y", "Ω"), [1e9, 25e9]],
  ["another unit along x", () => chartWithUnit("x", "s"), [1e9, 25e9]],
  ["a sweep that ends later", () => chartOf({}, [1e9, 30e9]), [1e9, 30e9]],
];
for (const [name, makeChart, [first, last]] of OTHER_AXES) {
  Deno.test(`${name} drops the zoom, and keeps a trace hidden`, () => {
    const { update, shownTraces, assertSpan } = zoomedWithoutS11();

    update(makeChart());

    assertSpan(first, last);
    assertEquals(shownTraces(), ["S21"]);
  });
}

Deno.test("a zoom of one panel leaves that of a panel with another x axis", () => {
  const chart = chartOf();
  const [panel] = chart.body;
  const other = { ...panel, id: "other", x: { ...panel.x, unit: "s" } };
  const { live, press, assertSpan } = mounted({ ...chart, body: [panel, other] });

  press("+");
  live.showCursor({ panelId: "other", trace: 0, point: 0 });
  press("+");

  assertSpan(7e9, 19e9);
  assertClose(live.panels[1].x.domain, [1e9, 13e9], 1e-9);
});

Deno.test("a polar chart keeps its zoom only while its unit is the same", () => {
  const polar = (entry) => polarChart([datasetOf(sampled([1e9], () => [[0.3, 0.4]]))], { entry });
  const { live, press, update } = mounted(polar("S11"));
  const realAxis = () => live.panels[0].x.domain;

  press("+");
  const zoomed = realAxis();
  update(polar("S11"));
  assertEquals(realAxis(), zoomed);
  update(polar("Z11"));
  assertEquals(realAxis()[0], -realAxis()[1]);
});

/** The place of a readout of 100 × 50 pixels, in a drawing that is shrunk to half of 800 × 600. */
function placeOfReadout(anchor) {
  const readout = Object.assign(createReadout(), { offsetWidth: 100, offsetHeight: 50 });
  const svg = { clientWidth: 400, clientHeight: 300, viewBox: { baseVal: { width: 800 } } };
  showReadout(readout, { heading: "", rows: [], anchor }, svg, themeOf({}));
  return [readout.style.left, readout.style.top];
}

Deno.test("the readout stands right of the cursor and below it", () => {
  assertEquals(placeOfReadout({ x: 560, y: 200 }), ["294px", "114px"]);
});

Deno.test("near a corner, the readout stands left of the cursor and inside the drawing", () => {
  assertEquals(placeOfReadout({ x: 580, y: 590 }), ["176px", "250px"]);
});

Deno.test("the readout of a point that has no value stands at half height", () => {
  assertEquals(placeOfReadout({ x: 100, y: NaN }), ["64px", "164px"]);
});

Deno.test("a row of the readout has the colour of its trace, its name, and its value with every space", () => {
  const readout = createReadout();
  const value = "0.5 ∠ 30°, Z = 50 + j25 Ω";
  const reading = { heading: "", rows: [{ label: "S11", value, colour: "red" }], anchor: { x: 0, y: 0 } };

  showReadout(readout, reading, { viewBox: { baseVal: {} } }, themeOf({}));

  assertEquals(textsOf(readout, "div > span").slice(1), ["S11", value]);
  assertEquals(readout.querySelector("span").style.background, "red");
});

Deno.test("a control character in the name of a trace does not reach the readout", () => {
  const readout = createReadout();
  const reading = { heading: "", rows: [{ label: "a\u202eb", value: "1" }], anchor: { x: 0, y: 0 } };

  showReadout(readout, reading, { viewBox: { baseVal: {} } }, themeOf({}));

  assertNotMatch(readout.textContent, /\u202e/);
});

Deno.test("the picture that is saved has the zoom, and no cursor", () => {
  const { live, press } = mounted();
  const whole = live.picture().svg;

  press("+");

  assert(live.picture().svg !== whole);
  assertNotMatch(live.picture().svg, /<circle/);
});

Deno.test("a heat map that is updated reads out the new matrix", () => {
  const mapOf = (entries) => matrixChart([datasetOf(fixed("S", entries, [25, 100]))], { parameter: "S" });
  const { live, update, readout } = mounted(mapOf([0.1, 0.2, 0.3, 0.4]));

  update(mapOf([0.5, 0.6, 0.7, 0.8]));
  live.showCursor({ panelId: live.panels[0].panel.id, trace: 1, point: 0 });

  assertEquals(readout().slice(0, 2), ["Row 2, column 1", "Value0.7"]);
});

Deno.test("the cursor goes when the chart is updated", () => {
  const { point, update, readout } = mounted();
  point("pointermove", 7e9, 0.8);

  update(chartOf({ quantity: "im" }));

  assertEquals(readout(), []);
});

Deno.test("a touch shows the readout, with no move", () => {
  const { point, readout, live } = mounted();

  point("pointerdown", 7e9, 0.8, { pointerType: "touch" });

  assertEquals([readout()[0], live.stage.lastElementChild.style.display], ["7 GHz", "block"]);
});
