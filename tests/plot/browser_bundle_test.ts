// The layers that know nothing of Polars, files or the kernel, bundled and run in a browser.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertAlmostEquals, assertEquals } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { assertClose } from "../support/networks.ts";
import { inTemporaryFolder, ROOT, succeed } from "../support/project.ts";
import { drawnTraces } from "../support/svg.ts";

const LAYERS = ["matrix", "messages", "network", "touchstone", "analysis", "plot"];

/** Normalized Y of a two-port on 25 Ω and 100 Ω, in the order 11, 21, 12, 22. Y12 is zero. */
const FILE = `# GHz Y RI R 25 100
1  1 0  -2 1  0 0  2 0
2  2 0  -4 3  0 0  1 0
3  4 0  -2 4  0 0  1 0
`;

/** With y12 = 0, z21 = −y21 / (y11 y22). The factor is √(25 × 100) = 50 Ω. */
const Z21 = { re: [50, 100, 25], im: [-25, -75, -50] };

/** A module that puts the exports of every file of the layers in `globalThis.modules`, by the file's path. */
function entryModule() {
  const inLayers = LAYERS.flatMap((layer) => {
    const names = readdirSync(join(ROOT, "lib", layer), { recursive: true });
    return names.filter((name) => name.endsWith(".ts")).map((name) => `${layer}/${name.replaceAll("\\", "/")}`);
  });
  const paths = [...inLayers, "browser/bundled_plot.ts"];
  const lines = paths.map((path, position) => {
    const url = pathToFileURL(join(ROOT, "lib", path));
    return `import * as module${position} from "${url}"; modules["${path}"] = module${position};`;
  });
  return ["const modules = {};", ...lines, "globalThis.modules = modules;"].join("\n");
}

const bundle = await inTemporaryFolder(async (folder) => {
  const entry = join(folder, "entry.js");
  const output = join(folder, "bundle.js");
  await Deno.writeTextFile(entry, entryModule());
  const args = ["bundle", "--platform", "browser", "--format", "iife", "--minify", "-o", output, entry];
  await succeed(Deno.execPath(), args, { cwd: ROOT });
  return await Deno.readTextFile(output);
});

/** Loads the bundle with the network blocked. Gives the list to which each request is added. */
async function loadBundle(page) {
  const requests = [];
  await page.route("**/*", (route) => {
    requests.push(route.request().url());
    return route.abort();
  });
  await page.setContent('<!doctype html><body style="margin:0"></body>');
  await page.addScriptTag({ content: bundle });
  await page.evaluate(() => {
    modules["plot/observable.ts"].supplyPlot(() => modules["browser/bundled_plot.ts"].BUNDLED_PLOT);
  });
  return requests;
}

/** Runs in the page: reads the file, converts it to Z, and shows one quantity of Z21. */
function drawZ21({ text, quantity }) {
  const { parseNetwork } = Object.values(modules).find((exports) => "parseNetwork" in exports);
  const { convert } = modules["network/convert.ts"];
  const { datasetOf } = modules["analysis/dataset.ts"];
  const { responseChart } = modules["plot/charts/response.ts"];
  const { renderChart } = modules["plot/render/render_chart.ts"];

  const impedances = convert(parseNetwork(text, { name: "amplifier.s2p" }), "Z");
  const chart = responseChart([datasetOf(impedances)], { entry: "Z21", quantity });
  const drawing = renderChart(chart, document);
  document.body.innerHTML = drawing.svg;
  return drawing;
}

/** Runs in the page: the values under the end of the trace, found from its pixel and the panel's frame. */
function readEndOfTrace(frame) {
  const { Plot } = modules["plot/observable.ts"];
  const path = document.querySelector('g[aria-label="line"] path');
  const pixel = path.getPointAtLength(path.getTotalLength()).matrixTransform(path.getScreenCTM());
  return { x: Plot.scale({ x: frame.x }).invert(pixel.x), y: Plot.scale({ y: frame.y }).invert(pixel.y) };
}

Deno.test("the browser bundle holds nothing of Node, Deno, Polars or linkedom", () => {
  // Plot has channels with names such as "node:path", so only an import or a call counts.
  assertEquals(bundle.match(/(from|import|\()\s*["']node:\w+/g), null);
  assertEquals(bundle.match(/\bDeno\.\w+|nodejs-polars|linkedom/g), null);
});

browserTest("a browser reads, converts and draws a file with no network", async (page) => {
  const requests = await loadBundle(page);

  for (const [quantity, expected] of Object.entries(Z21)) {
    const [{ x, y }] = drawnTraces(await page.evaluate(drawZ21, { text: FILE, quantity }));
    assertClose(x, [1e9, 2e9, 3e9], 2e-3);
    assertClose(y, expected, 2e-3);
  }
  assertEquals(requests, []);
});

browserTest("the frame of a panel turns a pixel of the page into the values under it", async (page) => {
  await loadBundle(page);
  const { frames } = await page.evaluate(drawZ21, { text: FILE, quantity: "im" });

  const { x, y } = await page.evaluate(readEndOfTrace, frames[0]);

  assertAlmostEquals(x, 3e9, 1e6);
  assertAlmostEquals(y, -50, 0.05);
});
