import { join } from "node:path";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { publishLocally, SHARED_HOME } from "../support/clone.ts";
import { withLab } from "../support/lab.ts";
import { CLI, fixture, inTemporaryFolder, succeed, touchstone } from "../support/project.ts";

/** JupyterLab draws only the cells in view, so each is scrolled to. */
async function findOutputs(page) {
  const wanted = { "table": "table td", "formula": "mjx-container mjx-mtable", "figure": 'img[src^="data:image/svg"]' };
  for (const selector of Object.values(wanted)) {
    await page.waitForFunction(
      (selector) => {
        const found = document.querySelector(`.jp-OutputArea ${selector}`),
          pane = document.querySelector(".jp-WindowedPanel-outer");
        if (found) found.scrollIntoView();
        else if (pane) {
          pane.scrollTop = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 1 ? 0 : pane.scrollTop + 400;
        }
        return found && found.getBoundingClientRect().width > 10 && found.naturalWidth !== 0;
      },
      selector,
      { polling: 200, timeout: 120_000 },
    );
  }
}

async function choose(page, menu, item) {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  await page.locator(".lm-Menu-itemLabel").getByText(item, { exact: true }).click();
}

browserTest(
  "in JupyterLab, a fresh clone's lesson shows a table, a formula and a figure, before and after it is run",
  (page) =>
    inTemporaryFolder(async (folder) => {
      await succeed("git", ["clone", "-q", await publishLocally(folder), "clone"], { cwd: folder });
      await withLab(["tasks/lab.ts", "notebooks/02_normalization.ipynb"], join(folder, "clone"), async (address) => {
        page.setDefaultTimeout(120_000);
        await page.goto(`${address.href}&reset`);
        await findOutputs(page);
        await page.getByText("Deno | Idle").waitFor();
        await choose(page, "Edit", "Clear Outputs of All Cells");
        await page.waitForFunction(() => !document.querySelector(".jp-OutputArea-output"));
        await choose(page, "Run", "Run All Cells");
        await findOutputs(page);
        assertEquals(await page.locator('.jp-OutputArea [data-mime-type="application/vnd.jupyter.stderr"]').count(), 0);
      });
    }),
);

Deno.test("touchstone lab writes a starter that runs, never over a notebook, and asks for its token", () =>
  inTemporaryFolder(async (cwd) => {
    await Deno.copyFile(fixture("pad_50_75.s2p"), join(cwd, "my pad.s2p"));
    await Deno.writeTextFile(join(cwd, "my_pad.ipynb"), "mine");
    await withLab([CLI, "lab", "my pad.s2p"], cwd, async ({ origin, search, pathname }) => {
      assertEquals(pathname, "/lab/tree/my_pad_2.ipynb");
      const status = async (query) => {
        const response = await fetch(`${origin}/api/contents/my_pad_2.ipynb${query}`);
        await response.body.cancel();
        return response.status;
      };
      assertEquals([await status(""), await status(search)], [403, 200]);
    });
    assertEquals(await Deno.readTextFile(join(cwd, "my_pad.ipynb")), "mine");
    const { code, stderr } = await touchstone(["run", "my_pad_2.ipynb", "-o", "page.html"], { cwd, env: SHARED_HOME });
    assertEquals(code, 0, stderr);
    assertStringIncludes(
      await Deno.readTextFile(join(cwd, "page.html")),
      'alt="Z parameters, normalized and un-normalized"',
    );
  }));
