import { join } from "node:path";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { withLab } from "../support/lab.ts";
import { writeNotebook } from "../support/notebook.ts";
import { CLI, inTemporaryFolder } from "../support/project.ts";
import { choose, drop, figureText, inputImpedance, redrawn, TWO_PORT } from "./support.ts";

const TIMEOUT_MILLISECONDS = 90_000;
const CELL = `import { explore, parseNetwork } from "${import.meta.resolve("../../mod.ts")}";
explore(parseNetwork(${JSON.stringify(TWO_PORT)}))`;

async function workInLab(page) {
  await page.getByText("Deno | Idle").waitFor();
  await page.locator(".cm-content").first().click();
  await page.keyboard.press("Control+Enter");
  await choose(page, "Smith");

  await page.getByRole("slider", { name: "Port 2" }).press("End");
  await redrawn(page);
  assertStringIncludes(await figureText(page), `S11 gives Z = ${inputImpedance(1000).re.toFixed(2)}`);

  // In a notebook, B would add a cell.
  await page.getByRole("slider", { name: "Port 2" }).press("b");
  await drop(page, "other.ts", TWO_PORT);
  assertEquals(await page.locator(".jp-Cell").count(), 1);
  assertStringIncludes(await figureText(page), "2 networks");
}

browserTest("the explorer in JupyterLab takes its own keys and dropped files", async (page) => {
  page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
  await inTemporaryFolder(async (folder) => {
    await writeNotebook(join(folder, "part.ipynb"), [CELL], { kernelspec: { name: "deno", display_name: "Deno" } });
    await withLab([CLI, "lab"], folder, async (address) => {
      await page.route((url) => url.origin !== address.origin, (route) => route.abort());
      await page.goto(`${address.origin}/lab/tree/part.ipynb${address.search}&reset`);
      await workInLab(page);
    });
  });
});
