import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { writeReport } from "../../mod.ts";
import { VERSION } from "../../lib/messages/version.ts";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { inFolderWith } from "../support/files.ts";
import { testInFolder } from "../support/in_folder.ts";
import { quiet } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

const PAD = fixture("pad_50_75.s2p");
const COPY_OF_PAD = { "pad_50_75.s2p": Deno.readFileSync(PAD) };

const MARKUP = "<img src=x onerror=console.error(1)>";
const ODD_FILES = {
  "marked.s1p": `! ${MARKUP}\n! Port[1] = ${MARKUP}\n#\n1 0.5 0\n2 0.4 -10\n`,
  "solver.s1p": "#\n1 0.5 0\n! Port Impedance 40 3\n",
  "broken.s1p": `#\n1 0 0\n2 ${MARKUP.replaceAll(" ", "/")} 0`,
};

/** The HTML of a report on the pad, with Y in both forms. */
function reportOnPad() {
  return inFolderWith({}, async ({ path, read }) => {
    await writeReport(path("a.html"), [PAD], { parameter: "Y" });
    return read("a.html");
  });
}

/** Opens a report on the transistor and the odd files in the browser. Returns its address. */
function openOddReport(page) {
  return inFolderWith(ODD_FILES, async ({ path }) => {
    const url = pathToFileURL(path("report.html"));
    await writeReport(url, [fixture("transistor.s2p"), ...Object.keys(ODD_FILES).map(path)], quiet);
    await page.goto(url.href, { waitUntil: "networkidle" });
    return url.href;
  });
}

testInFolder("a report is the same in any folder, time zone and locale", COPY_OF_PAD, async ({ call, read }) => {
  const env = { TZ: "Asia/Kathmandu", LANG: "de_DE.UTF-8", LC_ALL: "de_DE.UTF-8" };
  const { code } = await call("report pad_50_75.s2p --parameter y -o b.html", { env });
  assertEquals(code, 0);
  assert(read("b.html") === await reportOnPad());
});

Deno.test("a report records the file's SHA-256, our version and the options", async () => {
  const html = await reportOnPad();
  const sha256 = createHash("sha256").update(Deno.readFileSync(PAD)).digest("hex");
  for (const text of [sha256, VERSION, "parameter = Y"]) assertStringIncludes(html, text);
});

Deno.test("a report gives the verdict, the quality and both forms", async () => {
  const html = await reportOnPad();
  assertStringIncludes(html, "valid Touchstone v1 file");
  assertStringIncludes(html, "passivity");
  assertStringIncludes(html, "<td>Y11</td><td>1.73205</td><td>20 mS</td>");
});

browserTest("a report makes no request, and logs no error", async (page) => {
  const requests = [];
  const errors = [];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));

  const address = await openOddReport(page);

  assertEquals(requests, [address]);
  assertEquals(errors, []);
});

browserTest("a report shows markup from a file as text", async (page) => {
  await openOddReport(page);
  assertEquals(await page.locator("img, script").count(), 0);
  assertStringIncludes(await page.innerText("body"), MARKUP);
});

browserTest("a report draws each figure that it can, and says why the others are missing", async (page) => {
  await openOddReport(page);
  const text = await page.innerText("body");
  // Two files have four figures each. The solver's file has three, and the broken file none.
  assertEquals(await page.locator("figure > svg").count(), 11);
  assertStringIncludes(text, "could not be read");
  assertStringIncludes(text, "no normalized form");
});

const LOAD = "#\n1 0.5 0\n2 0.4 -10\n";
const LOT = { "unit_10.s1p": LOAD, "unit_2.s1p": LOAD, "unit[2].s1p": LOAD, "unit2.s1p": LOAD };

/** The files that a report on these paths or patterns has a section for. */
function reportedFiles(names) {
  return inFolderWith(LOT, async ({ path, read }) => {
    await writeReport(path("a.html"), names.map((name) => path(name)), quiet);
    return [...(await read("a.html")).matchAll(/<h2>(.*?)</g)].map(([, name]) => name);
  });
}

Deno.test("writeReport() expands a pattern, to the files that are not listed yet", async () => {
  assertEquals(await reportedFiles(["unit_*.s1p"]), ["unit_2.s1p", "unit_10.s1p"]);
  assertEquals(await reportedFiles(["unit_10.s1p", "unit_*.s1p"]), ["unit_10.s1p", "unit_2.s1p"]);
});

Deno.test("writeReport() takes a file whose name only looks like a pattern", async () => {
  assertEquals(await reportedFiles(["unit[2].s1p"]), ["unit[2].s1p"]);
});

Deno.test("writeReport() refuses a pattern that matches nothing", async () => {
  await assertRejects(() => reportedFiles(["*.s2p"]), Error, "No file matches");
});

browserTest("on paper a name has one line, figures can be read, and short tables stay whole", async (page) => {
  const name = "Agilent_E5071B_unit_07.s2p";
  const html = await inFolderWith({ [name]: Deno.readFileSync(PAD) }, async ({ path, read }) => {
    await writeReport(path("a.html"), [path(name)]);
    return await read("a.html");
  });
  // The width of A4 inside its margins.
  await page.setViewportSize({ width: 673, height: 1000 });
  await page.emulateMedia({ media: "print" });
  await page.setContent(html);

  const nameLines = await page.locator(".files td").first().evaluate((cell) => {
    const range = cell.ownerDocument.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects().length;
  });
  assertEquals(nameLines, 1);
  const scales = await page.locator("figure > svg").evaluateAll((figures) =>
    figures.map((svg) => svg.getBoundingClientRect().height / svg.viewBox.baseVal.height)
  );
  assert(Math.min(...scales) > 0.7, `${scales}`);
  const breaks = await page.locator("table").evaluateAll((all) => all.map((one) => getComputedStyle(one).breakInside));
  assertEquals([...new Set(breaks)], ["avoid"]);
});
