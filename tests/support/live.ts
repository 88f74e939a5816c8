// Works a live figure as a user does. Places are found from the drawing alone.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals } from "./assert.ts";
import { browserTest } from "./browser.ts";
import { inTemporaryFolder } from "./project.ts";

/** A test on the saved page of a figure, with the network blocked. It fails on any request and any error. */
export function liveTest(name, makeFigure, body) {
  browserTest(name, (page) =>
    inTemporaryFolder(async (folder) => {
      const path = join(folder, "figure.html");
      await makeFigure().save(path);
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      await page.route(/^(?!file:)/, (route) => {
        faults.push(route.request().url());
        return route.abort();
      });
      page.setDefaultTimeout(15_000);
      await page.goto(pathToFileURL(path).href);
      await page.getByRole("application").waitFor();
      await body(page);
      assertEquals(faults, []);
    }));
}

/** The place on the screen that lies at these shares of a panel's frame, from its top left corner. */
export async function placeInFrame(scope, across, down = 0.5, panel = 0) {
  return await scope.locator('[aria-label="frame"]').nth(panel).evaluate((frame, shares) => {
    const { x, y, width, height } = frame.getBBox();
    const place = new DOMPoint(x + shares.across * width, y + shares.down * height).matrixTransform(
      frame.getScreenCTM(),
    );
    return [place.x, place.y];
  }, { across, down });
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

/** The heading of the readout, and the value of each row by its label. */
export async function readout(scope) {
  return await scope.locator("[role=application] [role=status]").evaluate(({ children: [heading, ...rows] }) => ({
    heading: heading?.textContent,
    ...Object.fromEntries(rows.map(({ children: [, label, value] }) => [label.textContent, value.textContent])),
  }));
}

export async function xTicks(scope, panel = 0) {
  return await scope.locator('[aria-label="x-axis tick label"]').nth(panel).locator("text").allTextContents();
}

/** The numbers in a text, with the sign of an imaginary part. */
export function numbersIn(text) {
  const plain = text.replaceAll("−", "-").replace(/([+-]) j/g, "$1");
  return plain.match(/[+-]?\d+(\.\d+)?(e-?\d+)?/g).map(Number);
}
