import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runNotebook } from "../../lib/jupyter/run_notebook.ts";
import { setUpJupyter } from "../../lib/jupyter/setup.ts";
import { indexPage } from "../../tasks/notebook_index.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { testInFolder } from "../support/in_folder.ts";
import { outputsOf, writeNotebook } from "../support/notebook.ts";
import { openOffline, rawTexIn } from "../support/offline_page.ts";
import { ROOT } from "../support/project.ts";

const FOLDER = join(ROOT, "notebooks");
const NAMES = readdirSync(FOLDER).filter((name) => name.endsWith(".ipynb")).sort();
/** Polars' own display has this type. It is cut short, and does not say so. */
const POLARS_TABLE = "application/vnd.dataresource+json";
const PHONE_WIDTH = 400;
const IMPORT_MAIN = `import { parseNetwork } from "${import.meta.resolve("../../mod.ts")}";`;

const runs = new Map();
let settingUp;

/** Runs a notebook once, however many tests ask. */
function runOnce(path) {
  settingUp ??= setUpJupyter("nbconvert", ROOT, console.error);
  if (!runs.has(path)) runs.set(path, settingUp.then((nbconvert) => runNotebook(nbconvert, path)));
  return runs.get(path);
}

/** Runs a notebook. Returns the outputs of each code cell. */
async function execute(path) {
  const { notebook } = await runOnce(path);
  return outputsOf(notebook);
}

/** Waits until an app has replaced the still form of each live output. */
async function untilLive(page) {
  for (const output of await page.locator(".touchstone-live").all()) {
    await output.locator("[role=application], input, select").first().waitFor({ state: "attached" });
  }
}

const committedOutputs = (name) => outputsOf(Deno.readTextFileSync(join(FOLDER, name)));

/** The committed outputs of one media type or stream, as one text. */
function committedText(name, type) {
  return committedOutputs(name).flat().map((output) => output[type] ?? "").join("");
}

for (const name of NAMES) {
  Deno.test(`${name} runs to its committed outputs; deno task notebooks --update renews them`, async () => {
    const fresh = await execute(join(FOLDER, name));
    const committed = committedOutputs(name);
    assertEquals(fresh.length, committed.length);
    for (const [index, outputs] of fresh.entries()) {
      const json = JSON.stringify(outputs);
      assert(json === JSON.stringify(committed[index]), `code cell ${index + 1} differs: ${json.slice(0, 300)}`);
    }
  });

  browserTest(`the page of ${name} has no request, no script error and no raw TeX, and fits a phone`, async (page) => {
    const { html } = await runOnce(join(FOLDER, name));
    await page.setViewportSize({ width: PHONE_WIDTH, height: 800 });

    const faults = await openOffline(page, html);
    await untilLive(page);

    assertEquals(faults, []);
    assertEquals(await rawTexIn(page), []);
    assertEquals(await page.evaluate(() => document.documentElement.scrollWidth), PHONE_WIDTH);
  });

  Deno.test(`${name} gives no warning`, () => {
    assertEquals(committedText(name, "stderr"), "");
  });

  Deno.test(`${name} shows each table through preview()`, () => {
    assertEquals(committedText(name, POLARS_TABLE), "");
  });

  Deno.test(`${name} has a figure`, () => {
    assertMatch(committedText(name, "image/svg+xml"), /<svg/);
  });
}

browserTest("the index links to every page, with no request and no raw TeX", async (page) => {
  const faults = await openOffline(page, await indexPage(NAMES.map((name) => join(FOLDER, name))));
  const links = await page.locator("a").evaluateAll((all) => all.map((link) => link.getAttribute("href")));

  assertEquals(links, NAMES.map((name) => name.replace(".ipynb", ".html")));
  assertEquals(faults, []);
  assertEquals(await rawTexIn(page), []);
});

Deno.test("the tour shows a table of Z in ohms", () => {
  assertMatch(committedText("01_tour.ipynb", "text/html"), /First 4 of 864 rows.*<td>Z12<\/td><td>144\.853<\/td>/s);
});

Deno.test("the tour ends with the figure of both forms", () => {
  const lastOutput = committedOutputs("01_tour.ipynb").flat().at(-1);
  assertStringIncludes(lastOutput["image/svg+xml"], "Z21 × 61.24 Ω");
});

testInFolder("a warning reaches its cell", {}, async ({ path }) => {
  await writeNotebook(path("a.ipynb"), [`${IMPORT_MAIN}\nconst network = parseNetwork("#\\n1,0,0");`]);
  const [[warning]] = await execute(path("a.ipynb"));
  assertStringIncludes(warning.stderr, "Warning: line 2: Commas");
});

testInFolder("a progress bar reaches its cell", {}, async ({ path }) => {
  const cell = `${IMPORT_MAIN}
    import { ProgressMeter } from "${import.meta.resolve("../../lib/messages/progress.ts")}";
    const meter = new ProgressMeter("Reading", 2, {});
    await new Promise((resolve) => setTimeout(resolve, 1100));
    meter.update(1);`;
  await writeNotebook(path("a.ipynb"), [cell]);
  const [[bar]] = await execute(path("a.ipynb"));
  assertMatch(bar["text/plain"], /^Reading █+░+ 50%$/);
});

testInFolder("no cell loses its output", {}, async ({ path }) => {
  const numbers = Array.from({ length: 60 }, (_, index) => index);
  const printingCells = numbers.map((number) => `console.log("${number}");`);
  await writeNotebook(path("a.ipynb"), [IMPORT_MAIN, ...printingCells]);

  const [_importCell, ...cells] = await execute(path("a.ipynb"));

  assertEquals(cells.map(([output]) => Number(output?.stdout)), numbers);
});
