import { notebookPage } from "../../lib/jupyter/page/notebook_page.ts";
import { withStillFigures } from "../../lib/jupyter/still_figures.ts";
import { livePage, stillFormOf } from "../../lib/notebook/live_html.ts";
import { createNetwork, explainNormalization, readNetwork, toMixedMode } from "../../mod.ts";
import { dataIn, explorerTest } from "../explorer/support.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { numbersIn } from "../support/live.ts";
import { fixed } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

/** Z in ohms at 1 GHz and at 2 GHz, by rows, as re and im. */
const FIRST_Z = [30, 40, 10, -5, 20, 8, 60, -15];
const SECOND_Z = [35, 80, 12, -9, 18, 16, 70, -30];
const DEVICE = createNetwork({
  parameter: "Z",
  frequencies: [1e9, 2e9],
  values: [...FIRST_Z, ...SECOND_Z],
  references: [25, 100],
});

const bundleOf = (source, options = {}) => explainNormalization(source, options)[Symbol.for("Jupyter.display")]();
const pageOf = (source, options = {}) => async () => livePage("Test", (await bundleOf(source, options))["text/html"]);
const cellsOf = (page, name) => page.getByRole("table", { name, exact: true }).locator("td");
const matrixOf = async (page, name) => (await cellsOf(page, name).allTextContents()).flatMap(numbersIn);
const fileLines = (page, name) => page.getByRole("region", { name }).locator("code div").allTextContents();

/** The page shows four digits. */
function assertShows(shown, expected) {
  assertEquals(shown.length, expected.length);
  for (const [index, value] of expected.entries()) assertAlmostEquals(shown[index], value, 5e-4 * Math.abs(value));
}

/** z = Z / √(r of the row × r of the column). */
function normalizedZ(r1, r2) {
  const scales = [r1, Math.sqrt(r1 * r2), Math.sqrt(r1 * r2), r2];
  return FIRST_Z.map((part, index) => part / scales[Math.floor(index / 2)]);
}

explorerTest("a reference's slider moves z, k and S, and leaves Zᵁ", pageOf(DEVICE), async (page) => {
  assertShows(await matrixOf(page, "Z, normalized"), normalizedZ(25, 100));

  await page.getByRole("slider", { name: "r₂" }).press("End");

  assertShows(await matrixOf(page, "Z, normalized"), normalizedZ(25, 1000));
  assertShows(await matrixOf(page, "k, by row"), [5, 0, 0, Math.sqrt(1000)]);
  assertEquals(await matrixOf(page, "Zᵁ, un-normalized"), FIRST_Z);
  // Zin = Z11 − Z12 Z21 / (Z22 + r2), where Z12 Z21 = 240 − j20; and S11 = (Zin − r1) / (Zin + r1).
  const squaredSize = 1060 ** 2 + 15 ** 2;
  const re = 30 - (240 * 1060 + 20 * 15) / squaredSize;
  const im = 40 - (240 * 15 - 20 * 1060) / squaredSize;
  const divisor = (re + 25) ** 2 + im ** 2;
  assertShows((await matrixOf(page, "S")).slice(0, 2), [(re ** 2 + im ** 2 - 625) / divisor, 50 * im / divisor]);
});

explorerTest("the frequency's slider shows another point", pageOf(DEVICE), async (page) => {
  await page.getByRole("slider", { name: "Frequency" }).press("End");
  assertEquals(await matrixOf(page, "Zᵁ, un-normalized"), SECOND_Z);
});

explorerTest("an entry that is pointed at or tabbed to lights its factors", pageOf(DEVICE), async (page) => {
  await cellsOf(page, "Zᵁ, un-normalized").nth(1).hover();
  assertEquals(await page.locator(".lit").allTextContents(), ["(10 − j5) Ω", "5", "0.2 − j0.1", "10"]);

  await cellsOf(page, "Zᵁ, un-normalized").nth(1).press("Tab");
  assertEquals(await page.locator(".lit").allTextContents(), ["(20 + j8) Ω", "10", "0.4 + j0.16", "5"]);
  const product = "Zᵁ₂₁ = √r₂ × z₂₁ × √r₁ = 10 × (0.4 + j0.16) × 5 = (20 + j8) Ω";
  assertEquals(await page.getByRole("status").textContent(), product);
});

explorerTest("the version 1 file holds z, and the version 2 file holds Zᵁ", pageOf(DEVICE), async (page) => {
  const dataOf = (lines) => numbersIn(lines.find((line) => /^\s*\d/.test(line)));
  assertEquals(dataOf(await fileLines(page, "Version 1.1")), [1, 1.2, 1.6, 0.4, 0.16, 0.2, -0.1, 0.6, -0.15]);
  assertEquals(dataOf(await fileLines(page, "Version 2.0")), [1, ...FIRST_Z]);
});

explorerTest("the lit factors multiply to the entry, for every kind and convention", pageOf(DEVICE), async (page) => {
  const cases = [["Y"], ["ABCD"], ["H", "diagonal convention"], ["G"], ["G", "wave convention"], ["H"]];
  for (const names of cases) {
    for (const name of names) await page.getByRole("radio", { name, exact: true }).check();
    for (const cell of await page.locator("td[tabindex]").all()) {
      await cell.focus();
      const [entry, ...parts] = (await page.locator(".lit").allTextContents()).map(numbersIn);
      const scale = parts.filter((part) => part.length === 1).reduce((total, [factor]) => total * factor, 1);
      const normalized = parts.find((part) => part.length === 2);
      for (const part of [0, 1]) assertAlmostEquals(scale * normalized[part] / entry[part], 1, 2e-3);
    }
  }
});

const mixedMode = async () =>
  await pageOf(toMixedMode(await readNetwork(fixture("coupled_pair.s4p")), [[1, 3], [2, 4]]))();

explorerTest("the two modes of a pair move together", mixedMode, async (page) => {
  await page.getByRole("slider", { name: "D1,3" }).press("End");
  assertEquals(await page.getByLabel("(C1,3), in ohms").inputValue(), "250");
  assertEquals(await page.getByLabel("(C2,4), in ohms").inputValue(), "25");
});

explorerTest("a one-port at one frequency has a slider for its reference", pageOf(fixed("Z", [75])), async (page) => {
  await page.getByRole("slider", { name: "r₁" }).press("End");
  assertEquals(await matrixOf(page, "Z, normalized"), [0.075]);
  assert(await page.getByRole("slider", { name: "Frequency" }).isDisabled());
});

Deno.test("a long sweep is thinned, and keeps the point that was asked for", async () => {
  const frequencies = Array.from({ length: 20_000 }, (_, point) => point + 1);
  const bundle = await bundleOf(fixed("Z", [75], 50, frequencies), { frequency: 7 });
  const { network, start } = dataIn(bundle["text/html"]);
  assertEquals(network.frequencies.length, 1001);
  assertEquals(network.frequencies[start.point], 7);
});

Deno.test("live: false gives the typeset product alone", () => {
  assertEquals(Object.keys(bundleOf(DEVICE, { live: false })), ["text/markdown", "text/latex", "text/plain"]);
});

Deno.test("without its scripts, the HTML holds the product as TeX for JupyterLab to typeset", async () => {
  assertStringIncludes(stillFormOf((await bundleOf(DEVICE))["text/html"]), String.raw`<p>$$Z^U = k\,Z\,k = `);
});

Deno.test("a notebook that is to be committed keeps the typeset product alone", async () => {
  const notebook = JSON.stringify({ cells: [{ outputs: [{ data: await bundleOf(DEVICE) }] }] });
  const { cells: [{ outputs: [{ data }] }] } = JSON.parse(withStillFigures(notebook));
  assertEquals(data, bundleOf(DEVICE, { live: false }));
});

async function pageOfNotebook() {
  const outputs = [{ output_type: "display_data", data: await bundleOf(DEVICE), metadata: {} }];
  const cells = [{ cell_type: "code", source: "", metadata: {}, outputs }];
  return await notebookPage(JSON.stringify({ cells, metadata: {} }), "lesson.ipynb");
}

Deno.test("a notebook's page holds the typeset product, for when scripts do not run", async () => {
  const withoutScripts = (await pageOfNotebook()).replace(/<script.*?<\/script>/gs, "");
  assertEquals(withoutScripts.match(/<mtable/g).length, 8);
  assert(!withoutScripts.includes("$$"));
});

explorerTest("the sliders work in a notebook's page", pageOfNotebook, async (page) => {
  await page.getByRole("slider", { name: "r₁" }).press("End");
  assertShows(await matrixOf(page, "Z, normalized"), normalizedZ(1000, 100));
});
