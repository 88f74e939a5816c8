import { join } from "node:path";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { publishLocally, SHARED_HOME } from "../support/clone.ts";
import { testInFolder } from "../support/in_folder.ts";
import { withLab } from "../support/lab.ts";
import { CLI, fixture, inTemporaryFolder, succeed } from "../support/project.ts";

const TIMEOUT_MILLISECONDS = 120_000;
const TABLE = "table td";
const PICTURE = 'img[src^="data:image/svg"]';
/** The worked product is a formula until the notebook has run, and then has sliders. */
const FORMULA = "mjx-container mjx-mtable";
const LIVE_OUTPUT = ".touchstone-live";

/** Runs in the page. JupyterLab draws only the cells in view, so this scrolls on while the output is not found. */
function isOutputShown(selector) {
  const output = document.querySelector(`.jp-OutputArea ${selector}`);
  if (output) {
    output.scrollIntoView();
    return output.getBoundingClientRect().width > 10 && output.naturalWidth !== 0;
  }
  const pane = document.querySelector(".jp-WindowedPanel-outer");
  if (!pane) return false;
  const isAtEnd = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 1;
  pane.scrollTop = isAtEnd ? 0 : pane.scrollTop + 400;
  return false;
}

async function waitForOutputs(page, selectors) {
  for (const selector of selectors) {
    await page.waitForFunction(isOutputShown, selector, { polling: 200 });
  }
}

async function chooseFromMenu(page, menu, item) {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  await page.locator(".lm-Menu-itemLabel").getByText(item, { exact: true }).click();
}

async function clearAndRunAll(page) {
  await page.getByText("Deno | Idle").waitFor();
  await chooseFromMenu(page, "Edit", "Clear Outputs of All Cells");
  await page.waitForFunction(() => !document.querySelector(".jp-OutputArea-output"));
  await chooseFromMenu(page, "Run", "Run All Cells");
}

browserTest(
  "JupyterLab shows the lesson of a fresh clone, and its sliders after a run",
  async (page) => {
    page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
    await inTemporaryFolder(async (folder) => {
      await succeed("git", ["clone", "-q", await publishLocally(folder), "clone"], { cwd: folder });
      await withLab(["tasks/lab.ts", "notebooks/02_normalization.ipynb"], join(folder, "clone"), async (address) => {
        await page.goto(`${address.href}&reset`);
        await waitForOutputs(page, [PICTURE, TABLE, FORMULA]);

        await clearAndRunAll(page);
        await waitForOutputs(page, [PICTURE, TABLE, LIVE_OUTPUT]);
        await page.getByRole("slider", { name: "r₂" }).first().waitFor();

        const errors = page.locator('.jp-OutputArea [data-mime-type="application/vnd.jupyter.stderr"]');
        assertEquals(await errors.count(), 0);
      });
    });
  },
);

const PAD = { "my pad.s2p": Deno.readFileSync(fixture("pad_50_75.s2p")) };
const LAB_ON_PAD = [CLI, "lab", "my pad.s2p"];

async function statusOf(url) {
  const response = await fetch(url);
  await response.body.cancel();
  return response.status;
}

testInFolder("lab serves a notebook only with its token", PAD, async ({ cwd }) => {
  await withLab(LAB_ON_PAD, cwd, async ({ origin, search }) => {
    const notebook = `${origin}/api/contents/my_pad.ipynb`;
    assertEquals(await statusOf(notebook), 403);
    assertEquals(await statusOf(notebook + search), 200);
  });
});

testInFolder("lab never writes its starter over a notebook", PAD, async ({ cwd, path, read }) => {
  await Deno.writeTextFile(path("my_pad.ipynb"), "mine");
  await withLab(LAB_ON_PAD, cwd, ({ pathname }) => assertEquals(pathname, "/lab/tree/my_pad_2.ipynb"));
  assertEquals(read("my_pad.ipynb"), "mine");
});

testInFolder("lab writes a starter that runs", PAD, async ({ cwd, call, read }) => {
  await withLab(LAB_ON_PAD, cwd, () => {});
  const { code, stderr } = await call("run my_pad.ipynb -o page.html", { env: SHARED_HOME });
  assertEquals(code, 0, stderr);
  assertStringIncludes(read("page.html"), 'alt="Z parameters, normalized and un-normalized"');
});
