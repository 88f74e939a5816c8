import { createHash } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeReport } from "../../mod.ts";
import { VERSION } from "../../lib/messages/version.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { quiet } from "../support/networks.ts";
import { fixture, inTemporaryFolder, touchstone } from "../support/project.ts";

Deno.test("the same input gives the same report, in any folder, time zone and locale", () =>
  inTemporaryFolder(async (folder) => {
    const bytes = await Deno.readFile(fixture("pad_50_75.s2p"));
    await Deno.writeFile(join(folder, "pad_50_75.s2p"), bytes);
    await writeReport(join(folder, "a.html"), [fixture("pad_50_75.s2p")], { parameter: "Y" });
    const env = { TZ: "Asia/Kathmandu", LANG: "de_DE.UTF-8", LC_ALL: "de_DE.UTF-8" };
    assertEquals(
      (await touchstone(["report", "pad_50_75.s2p", "--parameter", "y", "-o", "b.html"], { cwd: folder, env })).code,
      0,
    );
    const [a, b] = ["a.html", "b.html"].map((name) => Deno.readTextFileSync(join(folder, name)));
    assert(a === b);
    for (
      const text of [
        createHash("sha256").update(bytes).digest("hex"),
        VERSION,
        "parameter = Y",
        "valid Touchstone v1 file",
        "passivity",
        "<td>Y11</td><td>1.73205</td><td>20 mS</td>",
      ]
    ) {
      assertStringIncludes(a, text);
    }
  }));

browserTest(
  "the report makes no request, logs no error, and keeps text as text",
  (page) =>
    inTemporaryFolder(async (folder) => {
      const markup = "<img src=x onerror=console.error(1)>",
        files = {
          "marked.s1p": `! ${markup}\n! Port[1] = ${markup}\n#\n1 0.5 0\n2 0.4 -10\n`,
          "solver.s1p": "#\n1 0.5 0\n! Port Impedance 40 3\n",
          "broken.s1p": `#\n1 0 0\n2 ${markup.replaceAll(" ", "/")} 0`,
        };
      for (const [name, text] of Object.entries(files)) await Deno.writeTextFile(join(folder, name), text);
      const url = pathToFileURL(join(folder, "report.html")), requests = [], errors = [];
      await writeReport(url, [
        fixture("transistor.s2p"),
        ...Object.keys(files).map((name) => join(folder, name)),
      ], quiet);
      page.on("request", (request) => requests.push(request.url()));
      page.on("console", (message) => errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(url.href, { waitUntil: "networkidle" });
      assertEquals([
        requests,
        errors,
        await page.locator("img, script").count(),
        await page.locator("figure > svg").count(),
      ], [[url.href], [], 0, 11]);
      for (const text of [markup, "could not be read", "no normalized form"]) {
        assertStringIncludes(await page.innerText("body"), text);
      }
    }),
);
