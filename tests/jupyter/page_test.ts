import { notebookPage } from "../../lib/jupyter/page/notebook_page.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { testInFolder } from "../support/in_folder.ts";
import { openOffline, rawTexIn } from "../support/offline_page.ts";

const DRAWING = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const DRAWING_URL = `data:image/svg+xml;base64,${btoa(DRAWING)}`;

const text = (source, rest = {}) => ({ cell_type: "markdown", source, ...rest });
const code = (source, outputs = [], rest = {}) => ({ cell_type: "code", source, outputs, ...rest });
const display = (data) => ({ output_type: "display_data", data });
const printed = (lines) => ({ output_type: "stream", name: "stdout", text: lines });

/** Gives the page, its content alone, and the codes of its warnings. */
async function render(cells, { path = "a.ipynb", ...options } = {}) {
  const codes = [];
  const onWarning = (warning) => codes.push(warning.code);
  const html = await notebookPage(JSON.stringify({ cells }), path, { ...options, onWarning });
  return { html, content: html.slice(html.indexOf("<main>")), codes };
}

Deno.test("a page highlights code, and keeps it text", async () => {
  const { content } = await render([code('const a = "<b>";')]);
  assertMatch(content, /hljs-keyword">const<.*&lt;b&gt;/);
});

Deno.test("a page with hideCode has the outputs and no code", async () => {
  const { content } = await render([code("plumbing", [printed("result")])], { hideCode: true });
  assertStringIncludes(content, "result");
  assertNotMatch(content, /plumbing/);
});

Deno.test("a page leaves out the code of a cell with source_hidden only", async () => {
  const hidden = code("plumbing", [printed("result")], { metadata: { jupyter: { source_hidden: true } } });
  const { content } = await render([hidden, code("lesson")]);
  assertMatch(content, /result.*lesson/s);
  assertNotMatch(content, /plumbing/);
});

const OUTPUTS_WITH_A_FORMULA = [
  ["text/markdown", "So $a<b$."],
  ["text/latex", "$$a<b$$"],
  ["text/latex", "a<b"],
  ["text/html", "<p>$a&lt;b$</p>"],
];
for (const [type, source] of OUTPUTS_WITH_A_FORMULA) {
  Deno.test(`a page typesets the ${type} output ${source}`, async () => {
    const { content } = await render([code("", [display({ [type]: source, "text/plain": "plain" })])]);
    assertMatch(content, /<mi>a<\/mi><mo>&lt;<\/mo>.*<mi>b<\/mi>/);
  });
}

Deno.test("a page finds no formula across the cells of a table", async () => {
  const table = "<table><tr><td>$1</td><td>$2</td></tr></table>";
  assertStringIncludes((await render([code("", [display({ "text/html": table })])])).content, table);
});

Deno.test("a macro of one cell works in the next", async () => {
  const { content } = await render([text("$\\newcommand{\\ohm}{Q}$"), text("$\\ohm$")]);
  assertStringIncludes(content, "<mi>Q</mi>");
});

Deno.test("a page shows ANSI codes as colours, and printed HTML as text", async () => {
  const { content } = await render([code("", [printed(["\x1b[31m<b>\x1b[0m\n", "next"])])]);
  assertMatch(content, /<span style="color:rgb\(\d+, 0, 0\)">&lt;b&gt;<\/span>\nnext/);
});

Deno.test("a page shows an error that has no traceback", async () => {
  const error = { output_type: "error", ename: "Error", evalue: "no good", traceback: [] };
  assertStringIncludes((await render([code("", [error])])).content, "Error: no good");
});

Deno.test("a page is the same whether or not a cell was slow enough for a progress bar", async () => {
  const slow = await render([code("1", [display({ "text/plain": [] })])]);
  const fast = await render([code("1")]);
  assertEquals(slow.html, fast.html);
});

testInFolder("a page holds an image from beside the notebook", { "a b.svg": DRAWING }, async ({ path }) => {
  const { content } = await render([text("![a](a%20b.svg)")], { path: path("a.ipynb") });
  assertStringIncludes(content, `src="${DRAWING_URL}"`);
});

Deno.test("a page holds an attached image", async () => {
  const attachments = { "a.svg": { "image/svg+xml": btoa(DRAWING) } };
  const { content } = await render([text("![a](attachment:a.svg)", { attachments })]);
  assertStringIncludes(content, `src="${DRAWING_URL}"`);
});

for (const address of ["missing.png", "https://example.invalid/a.png"]) {
  Deno.test(`a page leaves out the image ${address}, and warns`, async () => {
    const { content, codes } = await render([text(`![a](${address})`)]);
    assertNotMatch(content, /src=/);
    assertEquals(codes, ["image-left-out"]);
  });
}

Deno.test("a page warns of a script that it cannot load", async () => {
  const { codes } = await render([text('<script src="a.js"></script>')]);
  assertEquals(codes, ["resource-left-out"]);
});

browserTest("the brackets of a matrix are as tall as its rows, in the page's own font", async (page) => {
  const { html } = await render([text("$$\\begin{bmatrix}a\\\\b\\\\c\\\\d\\end{bmatrix}$$")]);
  await openOffline(page, html);

  const fonts = await page.evaluate(async () => {
    return Array.from(await document.fonts.ready, ({ family, status }) => `${family} ${status}`);
  });
  const bracket = await page.locator("mo").first().boundingBox();
  const rows = await page.locator("mtable").boundingBox();

  assertMatch(fonts.join(), /STIX Two Math"? loaded/);
  assert(bracket.height > 0.9 * rows.height);
});

browserTest("a page unfolds its details for print, and folds them again", async (page) => {
  const { html } = await render([text("<details><summary>Solution</summary>\n\n$x$\n\n</details>")]);
  await openOffline(page, html);
  await page.evaluate(() => {
    addEventListener("beforeprint", () => document.title = `open: ${document.querySelector("details").open}`);
  });

  await page.pdf();

  assertEquals(await page.title(), "open: true");
  assertEquals(await page.locator("details[open]").count(), 0);
});

browserTest("a wide table fits the paper", async (page) => {
  const table = `<table><tr>${"<td>0.123456</td>".repeat(20)}</tr></table>`;
  await openOffline(page, (await render([code("", [display({ "text/html": table })])])).html);

  await page.pdf();
  await page.emulateMedia({ media: "print" });

  const widthOfA4 = (210 - 2 * 16) / 25.4 * 96;
  const width = await page.locator("table").evaluate((element) => element.getBoundingClientRect().width);
  assert(width <= widthOfA4, `${width} pixels`);
});

browserTest("the checks of a page do find a request and raw TeX", async (page) => {
  const { html } = await render([text('<script src="a.js"></script>\n\n$\\nothing$')]);
  const faults = await openOffline(page, html);
  assertMatch(faults.join(), /a\.js/);
  assertEquals(await rawTexIn(page), ["$\\nothing$"]);
});
