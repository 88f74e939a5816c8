import { figureOf } from "../../lib/api/figures/figure_of.ts";
import { moveGate } from "../../lib/browser/explorer/move_gate.ts";
import { sceneOf } from "../../lib/browser/explorer/scene.ts";
import { initialState } from "../../lib/browser/explorer/state.ts";
import { createNetwork, readNetwork } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { fixture } from "../support/project.ts";
import { cellHtml, choose, dataIn, explorerTest, redrawn, runLine } from "./support.ts";

const FIRST = { size: 0.3, time: 1e-9 };
const SECOND = { size: -0.1, time: 3e-9 };
/** Too weak for the time axis to reach it by itself. */
const LATE = { size: 0.002, time: 20e-9 };

/** A one-port of three echoes, at 400 points that are 25 MHz apart. */
function echoes(lowest = 25e6) {
  const frequencies = Array.from({ length: 400 }, (_, point) => lowest + point * 25e6);
  const sum = (frequency, wave) =>
    [FIRST, SECOND, LATE].reduce((total, { size, time }) => total + size * wave(-2 * Math.PI * frequency * time), 0);
  const values = frequencies.flatMap((frequency) => [sum(frequency, Math.cos), sum(frequency, Math.sin)]);
  return createNetwork({ parameter: "S", frequencies, values, references: [50] });
}

const lowPassPage = () => cellHtml(echoes());
const bandPassPage = () => cellHtml(echoes(26e9));
const handle = (page, name) => page.getByRole("slider", { name });
const timeOf = async (page, name) => Number(await handle(page, name).getAttribute("aria-valuenow"));

async function centreOf(page, name) {
  const { x, y, width, height } = await handle(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Drags a handle to a time. The two ends of the gate give the scale of the axis. */
async function dragTo(page, name, time) {
  const pixels = (await centreOf(page, "Stop")).x - (await centreOf(page, "Start")).x;
  const seconds = await timeOf(page, "Stop") - await timeOf(page, "Start");
  const { x, y } = await centreOf(page, name);
  const distance = (time - await timeOf(page, name)) * pixels / seconds;
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + distance, y, { steps: 3 });
  await page.mouse.up();
  await redrawn(page);
}

/** Reads the gated trace with the cursor, at both edges of the band and between them. */
async function assertShowsSize(page, { size }) {
  const figure = page.getByRole("application").last();
  for (const key of ["Home", "Shift+ArrowRight", "End"]) {
    await figure.press(key);
    const readout = await figure.getByRole("status").innerText();
    const [, decibels] = readout.match(/\bgated[^]*?[−-]([\d.]+) dB/);
    assertAlmostEquals(-Number(decibels), 20 * Math.log10(Math.abs(size)), 0.2);
  }
}

explorerTest("the gate starts round the strongest echo", lowPassPage, async (page) => {
  await choose(page, "Gate");
  await assertShowsSize(page, FIRST);
});

for (const [band, makePage] of [["from DC", lowPassPage], ["far from DC", bandPassPage]]) {
  explorerTest(`dragging the ends round an echo shows its size, in a band ${band}`, makePage, async (page) => {
    await choose(page, "Gate");
    await dragTo(page, "Stop", 3.5e-9);
    await dragTo(page, "Start", 2.5e-9);
    await assertShowsSize(page, SECOND);
  });
}

explorerTest("dragging the bar moves the whole gate", lowPassPage, async (page) => {
  await choose(page, "Gate");
  await dragTo(page, "Whole gate", SECOND.time);
  await assertShowsSize(page, SECOND);
});

explorerTest("the arrow keys move the gate", lowPassPage, async (page) => {
  await choose(page, "Gate");
  // Each long step is 5/span, which is 0.5 ns.
  for (let step = 0; step < 4; step++) await handle(page, "Whole gate").press("Shift+ArrowRight");
  await redrawn(page);
  await assertShowsSize(page, SECOND);
});

explorerTest("removing the first echo leaves the second", lowPassPage, async (page) => {
  await choose(page, "Gate", "Remove");
  await assertShowsSize(page, SECOND);
});

explorerTest("a late echo can be gated once later times are shown", lowPassPage, async (page) => {
  await choose(page, "Gate");
  await page.getByLabel("Show later times").check();
  await redrawn(page);
  await dragTo(page, "Whole gate", LATE.time);

  assertStringIncludes(await page.locator(".gate-chart").textContent(), "30 ns");
  await assertShowsSize(page, LATE);
});

explorerTest("a typed gate that is refused says why, and can be put right", lowPassPage, async (page) => {
  await choose(page, "Gate");
  await page.getByLabel("From (ns)").fill("2.5");
  await page.keyboard.press("Enter");
  await redrawn(page);
  assertStringIncludes(await page.locator(".problem").innerText(), "stop");

  await page.getByLabel("To (ns)").fill("3.5");
  await page.keyboard.press("Enter");
  await redrawn(page);
  await assertShowsSize(page, SECOND);
});

async function sceneFor(source, changes) {
  const state = initialState(dataIn(await cellHtml(source)).files);
  return sceneOf({ ...state, ...changes }, { width: 760, theme: "light" });
}

Deno.test("a band far from DC is shown as a band-pass response, and not as an estimate", async () => {
  const { gating } = await sceneFor(echoes(26e9), { view: "gate" });
  const [{ series, stamp }] = gating.chart.body;
  assertEquals(stamp, undefined);
  assertAlmostEquals(Math.max(...series[0].y), FIRST.size, 0.005);
});

Deno.test("a gate that is too narrow gives a warning in the page", async () => {
  const gate = { start: 1e-9, stop: 1.01e-9, action: "keep" };
  const { warnings } = await sceneFor(echoes(), { view: "gate", gate });
  assertEquals(warnings.length, 1);
});

const CODE_CASES = {
  "the gate of two files": [{ low: echoes(), high: echoes(1e9) }, { view: "gate" }],
  "later times": [await readNetwork(fixture("coupled_pair.s4p")), { view: "tdr", showsWholePeriod: true }],
};
for (const [name, [source, changes]] of Object.entries(CODE_CASES)) {
  Deno.test(`the line of code draws ${name}`, async () => {
    const { chart, code } = await sceneFor(source, changes);
    const { svg } = await runLine(code, source);
    assert(svg === figureOf(chart, {}).svg, `${code} draws another figure`);
  });
}

const GATING = { gate: { start: 1e-9, stop: 2e-9, action: "keep" }, period: [-1e-9, 9e-9], resolution: 2e-10 };

Deno.test("the start of a gate cannot be moved past its stop", () => {
  assertEquals(moveGate(GATING, "start", 5e-9), { start: 1.99e-9, stop: 2e-9, action: "keep" });
});

Deno.test("a gate keeps its width at the end of the period", () => {
  assertEquals(moveGate(GATING, "whole", 50e-9), { start: 7.99e-9, stop: 8.99e-9, action: "keep" });
});
