import { createNetwork, Plot, plotMatrix, plotNormalization, plotResponse, plotSmith } from "../../mod.ts";
import { parseNetwork } from "../../lib/core.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { drag, liveTest, numbersIn, placeInFrame, readout, xTicks } from "../support/live.ts";

/** A T of 10 Ω and 30 Ω round a shunt of 20 Ω + j10 Ω/GHz, on 25 Ω and 100 Ω, from 1 to 5 GHz in steps of 100 MHz. */
function tee() {
  const lines = Array.from({ length: 41 }, (_, point) => {
    const gigahertz = (10 + point) / 10;
    const x = 10 * gigahertz;
    return `${gigahertz} ${30 / 25} ${x / 25} ${20 / 50} ${x / 50} ${20 / 50} ${x / 50} ${50 / 100} ${x / 100}`;
  });
  return parseNetwork(`# GHz Z RI R 25 100\n${lines.join("\n")}\n`, { name: "tee.s2p" });
}

/** A flat −6.02 dB from 1 to 2 GHz, with a notch of −80 dB at one point, at 1.4 GHz. */
function notched(points) {
  const steps = points - 1;
  const lines = Array.from({ length: points }, (_, point) => {
    return `${1e9 + point * 1e9 / steps} ${point === 0.4 * steps ? 1e-4 : 0.5} 0`;
  });
  return parseNetwork(`# Hz S RI R 50\n${lines.join("\n")}\n`, { name: "notch.s1p" });
}

const magnitudes = (options = {}) => plotResponse(tee(), { entry: ["Z11", "Z21"], quantity: "mag", ...options });
const hover = async (page, ...shares) => await page.mouse.move(...await placeInFrame(page, ...shares));
const zoom = async (page, from, to) => await drag(page, await placeInFrame(page, from), await placeInFrame(page, to));

async function press(page, ...keys) {
  await page.getByRole("application").focus();
  for (const key of keys) await page.keyboard.press(key);
}

function assertReads(text, expected, tolerance = 5e-4) {
  const numbers = numbersIn(text);
  assertEquals(numbers.length, expected.length, text);
  expected.forEach((value, position) =>
    assertAlmostEquals(numbers[position], value, tolerance * Math.abs(value), text)
  );
}

liveTest("the cursor reads every trace", magnitudes, async (page) => {
  await hover(page, 0.75);
  // |30 + j40| and |20 + j40|.
  assertEquals(await readout(page), { heading: "4 GHz", Z11: "50 Ω", Z21: "44.721 Ω" });
});

liveTest("a drag zooms, with new ticks", magnitudes, async (page) => {
  await zoom(page, 0.25, 0.5);
  await hover(page, 0.2);
  const { heading, Z11 } = await readout(page);
  assertEquals(heading, "2.2 GHz");
  assertReads(Z11, [Math.hypot(30, 22)]);
  assert((await xTicks(page)).includes("2.4 GHz"));
});

liveTest("a double click goes back to the whole sweep", magnitudes, async (page) => {
  const ticks = await xTicks(page);
  await zoom(page, 0.25, 0.5);
  await page.mouse.dblclick(...await placeInFrame(page, 0.5));
  assertEquals(await xTicks(page), ticks);
});

liveTest("a click on a key hides its trace, and another shows it", magnitudes, async (page) => {
  await page.getByRole("switch", { name: "Z11" }).click();
  await hover(page, 0.75);
  assertEquals(await readout(page), { heading: "4 GHz", Z21: "44.721 Ω" });
  assertEquals(await page.locator('[aria-label="line"] path').count(), 1);

  await page.getByRole("switch", { name: "Z11" }).click();
  assertEquals(await page.locator('[aria-label="line"] path').count(), 2);
});

liveTest("the arrow keys move the cursor from point to point", magnitudes, async (page) => {
  await press(page, "Home", "Shift+ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
  const { heading, Z21 } = await readout(page);
  assertEquals(heading, "2.1 GHz");
  assertEquals(Z21, "29 Ω");
});

liveTest("the keyboard zooms about the cursor, and goes back", magnitudes, async (page) => {
  await press(page, "+", "End");
  assertEquals((await readout(page)).heading, "4 GHz");
  await press(page, "Escape", "End");
  assertEquals((await readout(page)).heading, "5 GHz");
});

liveTest("the keyboard hides a trace", magnitudes, async (page) => {
  await press(page, "Tab", "Enter", "End");
  assertEquals(Object.keys(await readout(page)), ["heading", "Z21"]);
});

liveTest("both forms are read as z × factor = z^u", () => plotNormalization(tee()), async (page) => {
  await hover(page, 0.75, 0.5, 1);
  const { Z11, Z21 } = await readout(page);
  assertEquals(Z11, "2 × 25 Ω = 50 Ω");
  assertReads(Z21, [Math.hypot(20, 40) / 50, 50, Math.hypot(20, 40)]);
});

liveTest("in decibels the factor is added", () => plotNormalization(tee(), { quantity: "db" }), async (page) => {
  await hover(page, 0.75);
  assertReads((await readout(page)).Z11, [2, 25, 50].map((value) => 20 * Math.log10(value)));
});

liveTest("both forms share their zoom", () => plotNormalization(tee()), async (page) => {
  await zoom(page, 0.25, 0.5);
  await hover(page, 0.2, 0.5, 1);
  assertEquals((await readout(page)).heading, "2.2 GHz");
});

liveTest("a Smith chart reads Z on the port's own reference", () => plotSmith(tee()), async (page) => {
  await press(page, "End");
  const { heading, S22 } = await readout(page);
  assertEquals(heading, "5 GHz");
  // Z22 − Z21² / (Z11 + 25) = 50 + j50 − (−2100 + j2000) / (55 + j50).
  assertReads(S22.split("Z =")[1], [50 + 15_500 / 5525, 50 - 215_000 / 5525]);
});

/** A load of 30 + j40 Ω on a port of 10 + j20 Ω has the power wave reflection (Z − z*) / (Z + z) = (20 + j60) / (40 + j60). */
const POWER_WAVES = {
  frequencies: [1e9],
  values: Float64Array.of(4400 / 5200, 1200 / 5200),
  parameter: "S",
  portImpedances: Float64Array.of(10, 20),
  waves: "power",
};

liveTest("a Smith chart of power waves reads the load", () => plotSmith(createNetwork(POWER_WAVES)), async (page) => {
  await press(page, "End");
  assertStringIncludes((await readout(page)).S11, "Z = 30 + j40 Ω");
});

liveTest("a heat map reads the cell under the pointer", () => plotMatrix(tee(), { frequency: 4e9 }), async (page) => {
  const { x, y, width, height } = await page.locator('[aria-label="cell"]').last().locator("rect").last().boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  assertEquals(await readout(page), { heading: "Row 2, column 2", Value: "50 + j40 Ω", Magnitude: "64.031 Ω" });
});

const withMarks = () =>
  magnitudes({
    x: { type: "log" },
    marks: [
      Plot.ruleX([{ gigahertz: 2.5 }], { x: ({ gigahertz }) => 1e9 * gigahertz, stroke: "magenta" }),
      Plot.text([[2.5e9, 35]], { text: () => "mine" }),
      Plot.line([[2e9, 30], [3e9, 40]], { stroke: "grey" }),
      Plot.dot([[2e9, 30]], { fill: "red" }),
      Plot.ruleY([33]),
      Plot.rectY([0], { x1: 2e9, x2: 3e9, y1: 30, y2: 40, fillOpacity: 0.1 }),
      Plot.areaY([[2e9, 30], [3e9, 40]], { x: "0", y1: 25, y2: "1", fillOpacity: 0.1 }),
    ],
  });

liveTest("the user's marks stay at their values after a zoom", withMarks, async (page) => {
  await zoom(page, 0.4, 0.8);
  const { x, width } = await page.locator('[stroke="magenta"] line').boundingBox();
  const [expected] = await placeInFrame(page, (Math.log(2.5) / Math.log(5) - 0.4) / 0.4);
  assertAlmostEquals(x + width / 2, expected, 2);
  assertEquals(await page.getByText("mine").count(), 1);
});

liveTest("a zoom into 100,001 points shows each of them", () => plotResponse(notched(100_001)), async (page) => {
  await press(page, "Home");
  await press(page, "ArrowRight");
  assertEquals((await readout(page)).heading, "1.00001 GHz");
  await zoom(page, 0.39, 0.41);
  await zoom(page, 0.45, 0.55);
  const path = await page.locator('[aria-label="line"] path').getAttribute("d");
  const ends = [];
  for (const key of ["Home", "End"]) {
    await press(page, key);
    ends.push(numbersIn((await readout(page)).heading)[0]);
  }
  assertAlmostEquals(path.split("L").length, (ends[1] - ends[0]) * 1e5, 4);
});

liveTest("a thinned figure says so, and keeps its notch", () => plotResponse(notched(200_001)), async (page) => {
  assertMatch(await page.locator("desc").textContent(), /thinned to [\d,]+ points of 200,001 points/);
  await hover(page, 0.4, 0.95);
  assertEquals(await readout(page), { heading: "1.4 GHz", S11: "−80 dB" });
});

const MARKUP = '</script><img src=x onerror="throw 1">';

liveTest("a file's name stays text", () => plotResponse({ [MARKUP]: tee(), other: tee() }), async (page) => {
  await hover(page, 0.5);
  assert(Object.keys(await readout(page)).some((label) => label.includes("<img src=x")));
  assertEquals(await page.locator("img").count(), 0);
});

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText(button).click()]);
  return await Deno.readFile(await download.path());
}

liveTest("Save SVG gives the zoomed view", magnitudes, async (page) => {
  await zoom(page, 0.25, 0.5);
  assertMatch(new TextDecoder().decode(await downloaded(page, "Save SVG")), /^<svg xmlns.*>2\.4 GHz</s);
});

liveTest("Save PNG gives twice the pixels", () => magnitudes({ width: 600 }), async (page) => {
  const bytes = await downloaded(page, "Save PNG");
  assertEquals(new TextDecoder().decode(bytes.subarray(1, 4)), "PNG");
  assertEquals(new DataView(bytes.buffer).getUint32(16), 1200);
});

/** |Z11| = |30 + j10 f| passes 50 Ω at 4 GHz. */
const limited = () => magnitudes({ limitLines: [{ entry: "Z11", bound: "upper", value: 50 }] });

liveTest("a zoom marks a failing stretch only if it is in view", limited, async (page) => {
  const marks = page.getByRole("application").locator('[stroke-width="9"]');
  await zoom(page, 0.8, 0.95);
  assertEquals(await marks.count(), 1);
  await page.mouse.dblclick(...await placeInFrame(page, 0.5));
  await zoom(page, 0.1, 0.5);
  assertEquals(await marks.count(), 0);
});
