import { chromium } from "playwright-core";
import { executablePath } from "./chromium.ts";

/** Each window would load the pop-ups of its address bar and a spare renderer, which cost more than most tests. */
const UNUSED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "InitialWebUI",
  "WebUIReloadButton",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
];

/** Playwright turns these off. Chromium reads only the last such list, so ours must name them again. */
const DISTURBING_FEATURES = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

const FLAGS = [
  "--disable-background-networking",
  "--disable-quic",
  "--disable-gpu",
  "--disable-software-rasterizer",
  `--disable-features=${[...UNUSED_FEATURES, ...DISTURBING_FEATURES].join(",")}`,
];

/** One browser serves all the tests of a file. */
let launching;

Deno.test.afterAll(async () => {
  const browser = await launching;
  await browser?.close();
});

/**
 * A test that gets a page of a real browser, which shares no storage, cache or permission with another. On a machine
 * with no browser it is reported as skipped.
 */
export function browserTest(name, body) {
  Deno.test({ name, ignore: !executablePath, sanitizeOps: false, sanitizeResources: false }, async () => {
    launching ??= chromium.launch({ executablePath, args: FLAGS });
    const browser = await launching;
    const context = await browser.newContext({ viewport: { width: 1300, height: 1000 } });
    try {
      await body(await context.newPage());
    } finally {
      await context.close();
    }
  });
}
