/** Takes the README's picture of the explorer. */
import { join } from "node:path";
import { chromium } from "playwright-core";
import { readFile } from "../lib/browser/explorer/read_file.ts";
import { explorerPage } from "../lib/notebook/explorer.ts";
import { memorySource } from "../lib/touchstone/byte_source.ts";
import { executablePath } from "../tests/support/chromium.ts";

const ROOT = join(import.meta.dirname!, "..");
const NAME = "coupled_pair.s4p";

const file = readFile(NAME, memorySource(await Deno.readFile(join(ROOT, "fixtures", NAME))));
const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
  await page.setContent(await explorerPage([file]));
  await page.getByRole("radio", { name: "Mixed mode" }).check();
  await page.getByText("toMixedMode").waitFor();
  const lastPart = (await page.getByRole("region", { name: "Download" }).boundingBox())!;
  const clip = { x: 0, y: 0, width: 1100, height: lastPart.y + lastPart.height + 8 };
  await page.screenshot({ path: join(ROOT, "docs/explorer.png"), clip });
} finally {
  await browser.close();
}
