import * as Observable from "@observablehq/plot";
import { BUNDLED_PLOT } from "../../lib/browser/bundled_plot.ts";
import { Plot } from "../../mod.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { drawnTraces } from "../support/svg.ts";

const ROWS = [{ bias: 1, gain: 7, lot: "A" }, { bias: 3, gain: 2, lot: "<b>" }];

const htmlOf = (drawn) => drawn[Symbol.for("Jupyter.display")]()["text/html"];
const dots = (fill) => [Plot.dot(ROWS, { x: "bias", y: "gain", fill })];

Deno.test("Plot.plot() draws with no document", () => {
  const drawn = Plot.plot({ marks: [Plot.line(ROWS, { x: "bias", y: "gain", clip: true })] });
  const [{ x, y }] = drawnTraces({ svg: `<svg><g>${drawn.outerHTML}</g></svg>` });
  assertEquals([x.map(Math.round), y.map(Math.round)], [[1, 3], [7, 2]]);
});

Deno.test("Plot.plot() shows in a cell with its title and its legend, as text", () => {
  const html = htmlOf(Plot.plot({ title: "Gain <i>", color: { legend: true }, marks: dots("lot") }));
  assertMatch(html, /<h2>Gain &lt;i&gt;<\/h2>/);
  assertMatch(html, /swatch.*&lt;b&gt;/s);
  assertEquals(html.match(/<circle/g).length, 2);
});

Deno.test("Plot.plot() paints the legend of a ramp from its first colour to its last", () => {
  const color = { legend: true, range: ["red", "blue"] };
  const [, picture] = htmlOf(Plot.plot({ color, marks: dots("gain") })).match(/base64,([^"]+)/);
  assertMatch(atob(picture), /rgb\(255, 0, 0\).*rgb\(0, 0, 255\)/);
});

Deno.test("Plot.plot() takes a style as text", () => {
  assertMatch(Plot.plot({ style: "font-size:20px", marks: dots("lot") }).getAttribute("style"), /font-size: ?20px/);
});

Deno.test("all else of Plot is the package's own", () => {
  const changed = Object.keys(Observable).filter((name) => Plot[name] !== Observable[name]);
  assertEquals(changed, ["plot"]);
});

Deno.test("Plot lists its members, and cannot be changed", () => {
  assertEquals(Object.keys({ ...Plot }), Object.keys(Observable));
  assertEquals(["line" in Plot, Object.isFrozen(Plot), Reflect.set(Plot, "line", 1)], [true, true, false]);
});

Deno.test("each part of Plot that a page gets is the package's function of that name", () => {
  const others = Object.keys(BUNDLED_PLOT).filter((name) => BUNDLED_PLOT[name] !== Observable[name]);
  assertEquals(others, []);
});
