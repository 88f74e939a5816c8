import { gunzipSync } from "node:zlib";
import { Buffer } from "node:buffer";
import { unpackData } from "../../lib/browser/packed_data.ts";
import * as library from "../../mod.ts";
import { assertEquals } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";

/** A two-port with Z = [[30 + j40, 10], [20, 60 − j15]] Ω, on 50 and 75 Ω. */
export const TWO_PORT = `[Version] 2.0
# GHz Z RI R 50
[Number of Ports] 2
[Two-Port Data Order] 12_21
[Number of Frequencies] 2
[Reference] 50 75
[Network Data]
1 30 40 10 0 20 0 60 -15
2 30 40 10 0 20 0 60 -15
[End]
`;

/** Its input impedance with `load` ohms on port 2: Z11 − Z12 Z21 / (Z22 + load). */
export function inputImpedance(load) {
  const squaredSize = (60 + load) ** 2 + 15 ** 2;
  return { re: 30 - 200 * (60 + load) / squaredSize, im: 40 - 200 * 15 / squaredSize };
}

export async function cellHtml(source) {
  return (await library.explore(source)[Symbol.for("Jupyter.display")]())["text/html"];
}

/** The data that is packed into the HTML of an explorer. */
export function dataIn(html) {
  const [, base64] = html.match(/data-touchstone-data>([^<]*)/);
  return unpackData(gunzipSync(Buffer.from(base64, "base64")));
}

/** Runs a line of code as a notebook would, with the library and `source` in scope. */
export function runLine(line, source?) {
  const scope = { ...library, source };
  return new Function(...Object.keys(scope), `return (async () => ${line})()`)(...Object.values(scope));
}

/** A test on a page with the network blocked. It fails on any request, and on any uncaught error. */
export function explorerTest(name, makeHtml, body) {
  browserTest(name, async (page) => {
    const faults = [];
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    await page.route(/^https?:/, (route) => {
      faults.push(route.request().url());
      return route.abort();
    });
    await page.setContent(await makeHtml());
    await page.locator(".explorer").waitFor();
    await body(page);
    assertEquals(faults, []);
  });
}

export const redrawn = (page) => page.evaluate("new Promise((resolve) => requestAnimationFrame(resolve))");

export async function choose(page, ...names) {
  for (const name of names) {
    await page.getByRole("radio", { name, exact: true }).check();
    await redrawn(page);
  }
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, [name, text]);
  const count = await page.locator(".file").count();
  await page.locator(".explorer").dispatchEvent("drop", { dataTransfer });
  await page.locator(".file").nth(count).waitFor();
}

/** All the text of the figure. */
export async function figureText(page) {
  return (await page.locator(".chart text").allTextContents()).join(" ");
}

export async function download(page, version) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: `Version ${version}` }).click();
  const file = await started;
  return { name: file.suggestedFilename(), text: await Deno.readTextFile(await file.path()) };
}
