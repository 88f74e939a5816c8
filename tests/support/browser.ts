import { chromium } from "playwright-core";
import { executablePath } from "./chromium.ts";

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
