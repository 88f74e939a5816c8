import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { SHARED_HOME } from "../support/clone.ts";
import { withLab } from "../support/lab.ts";
import { drag, placeInFrame, readout } from "../support/live.ts";
import { writeNotebook } from "../support/notebook.ts";
import { CLI, inTemporaryFolder, succeed } from "../support/project.ts";

const TIMEOUT_MILLISECONDS = 90_000;

/** 30 Ω in series with 10 Ω/GHz of reactance, normalized to 25 Ω. */
const COIL = `# GHz Z RI R 25\n${[1, 2, 3, 4, 5].map((step) => `${step} 1.2 ${10 * step / 25}\n`).join("")}`;
const CELLS = [
  `import { parseNetwork, plotResponse } from "${import.meta.resolve("../../mod.ts")}";
const draw = (quantity) => plotResponse(parseNetwork(${JSON.stringify(COIL)}), { quantity, height: 200 });`,
  'draw("im")',
  'draw("mag")',
];

async function blockNetwork(page, ownStart) {
  await page.route((url) => !url.href.startsWith(ownStart), (route) => route.abort());
}

/** Points three quarters along the sweep, and checks what is read. */
async function assertReadsAt4Gigahertz(page, cell, expected) {
  await cell.getByRole("application").scrollIntoViewIfNeeded();
  await cell.getByRole("application").hover();
  await page.mouse.move(...await placeInFrame(cell, 0.75));
  assertEquals(await readout(cell), { heading: "4 GHz", Z11: expected });
}

async function chooseFromMenu(page, menu, item) {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  await page.locator(".lm-Menu-itemLabel").getByText(item, { exact: true }).click();
}

async function workInLab(page) {
  const [reactance, magnitude] = [1, 2].map((position) => page.locator(".jp-CodeCell").nth(position));
  await page.getByText("Deno | Idle").waitFor();
  await chooseFromMenu(page, "Run", "Run All Cells");
  await assertReadsAt4Gigahertz(page, reactance, "40 Ω");
  await assertReadsAt4Gigahertz(page, magnitude, "50 Ω");

  // After a zoom to 1.6 to 3.4 GHz, the End key finds the last point in view.
  await drag(page, await placeInFrame(magnitude, 0.15), await placeInFrame(magnitude, 0.6));
  await page.keyboard.press("End");
  assertEquals(await readout(magnitude), { heading: "3 GHz", Z11: "42.426 Ω" });
  await page.keyboard.press("ArrowLeft");
  assertEquals(await readout(magnitude), { heading: "2 GHz", Z11: "36.056 Ω" });

  await magnitude.locator(".cm-content").click();
  await page.keyboard.press("Control+Enter");
  await magnitude.getByText("[4]:").first().waitFor();
  await assertReadsAt4Gigahertz(page, magnitude, "50 Ω");

  await reactance.locator(".cm-content").click();
  await chooseFromMenu(page, "Edit", "Clear Cell Output");
  await reactance.getByRole("application").waitFor({ state: "detached" });
  await assertReadsAt4Gigahertz(page, magnitude, "50 Ω");

  const isSave = (response) => response.request().method() === "PUT" && response.url().includes("/contents/coil.ipynb");
  await Promise.all([page.waitForResponse(isSave), chooseFromMenu(page, "File", "Save Notebook")]);
  await page.reload();
  await assertReadsAt4Gigahertz(page, magnitude, "50 Ω");
}

browserTest("a figure in JupyterLab stays live after a new run, a cleared neighbour and a reload", async (page) => {
  page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
  page.on("dialog", (dialog) => dialog.accept());
  await inTemporaryFolder(async (folder) => {
    await writeNotebook(join(folder, "coil.ipynb"), CELLS, { kernelspec: { name: "deno", display_name: "Deno" } });
    await withLab([CLI, "lab"], folder, async (address) => {
      await blockNetwork(page, address.origin);
      await page.goto(`${address.origin}/lab/tree/coil.ipynb${address.search}&reset`);
      await workInLab(page);
    });
  });
});

browserTest("the page of a run has its figures live, with the code once", async (page) => {
  await inTemporaryFolder(async (cwd) => {
    await writeNotebook(join(cwd, "coil.ipynb"), CELLS);
    await succeed(Deno.execPath(), ["run", "-A", CLI, "run", "coil.ipynb", "-o", "page.html"], {
      cwd,
      env: SHARED_HOME,
    });
    await blockNetwork(page, "file:");
    await page.goto(pathToFileURL(join(cwd, "page.html")).href);

    assertEquals(await page.locator("[data-touchstone-code]").count(), 1);
    await assertReadsAt4Gigahertz(page, page.locator(".touchstone-live").nth(0), "40 Ω");
    await assertReadsAt4Gigahertz(page, page.locator(".touchstone-live").nth(1), "50 Ω");
  });
});
