import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inTemporaryFolder } from "./project.ts";

/** Opens HTML from a file, with the network blocked. Returns a list that collects each request and script error. */
export async function openOffline(page, html) {
  const faults = [];
  await inTemporaryFolder(async (folder) => {
    const path = join(folder, "page.html");
    const address = pathToFileURL(path).href;
    await Deno.writeTextFile(path, html);

    page.on("pageerror", (error) => faults.push(error.message));
    // A request that the page's own policy forbids shows only in the console.
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    await page.route((url) => url.href !== address, (route) => {
      faults.push(route.request().url());
      return route.abort();
    });
    await page.goto(address);
  });
  return faults;
}

/** The TeX commands and dollar signs that a page shows outside its code. */
export function rawTexIn(page) {
  return page.evaluate(() => {
    const copy = document.body.cloneNode(true);
    for (const element of copy.querySelectorAll("script, style, pre, code:not(.bad-formula), annotation")) {
      element.remove();
    }
    return copy.textContent.match(/(\\[a-zA-Z]+|\$).{0,20}/g) ?? [];
  });
}
