import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const onPath = (Deno.env.get("PATH") ?? "").split(delimiter).flatMap((folder) =>
  NAMES.map((name) => join(folder, name))
);
const executablePath = Deno.env.get("CHROMIUM") ?? onPath.find((path) => existsSync(path));

/** A test that gets a page of a real browser. On a machine with none it is reported as skipped. */
export function browserTest(name, body) {
  Deno.test({ name, ignore: !executablePath, sanitizeOps: false, sanitizeResources: false }, async () => {
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-quic"],
    });
    try {
      await body(await browser.newPage({ viewport: { width: 1300, height: 1000 } }));
    } finally {
      await browser.close();
    }
  });
}
