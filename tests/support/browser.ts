import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const PROGRAM_NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

function findOnPath() {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const candidates = folders.flatMap((folder) => PROGRAM_NAMES.map((name) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}

const executablePath = Deno.env.get("CHROMIUM") ?? findOnPath();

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
