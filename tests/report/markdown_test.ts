import { formulaStyle } from "../../lib/report/formulas.ts";
import { renderMarkdown, typesetHtml } from "../../lib/report/markdown.ts";
import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";

async function render(text, rawHtml = "escape") {
  const codes = [];
  const html = await renderMarkdown(text, { rawHtml, onWarning: ({ code }) => codes.push(code) });
  return { html, codes };
}

const FORMULAS = {
  "between dollars": ["$a_1 * b_2 * c$", /^<p><math>.*<msub>.*<msub>/],
  "between double dollars, over lines that look like a list": ["$$\na\n- b\n$$", /<math display="block".*−/],
  "in an environment": ["\\begin{align}a&=1\\\\b&=2\\end{align}", /<mtr.*<mtr/],
  "with bars, in a table": ["| a | b |\n|-|-|\n| $|S|$ | 2 |", /<td><math>.*<\/math><\/td>\s*<td>2/],
  "in a heading": ["# $Z$", /<h1><math>/],
  "after a block of code with a dollar": ["```\n$a\n```\n$b$", /\$a\n<\/code>.*<math><mi>b/s],
};
for (const [place, [text, expected]] of Object.entries(FORMULAS)) {
  Deno.test(`renderMarkdown() typesets a formula ${place}`, async () => {
    assertMatch((await render(text)).html, expected);
  });
}

for (const text of ["`$a$`", "```\n$a$\n```", "    $a$", "\\$a\\$"]) {
  Deno.test(`renderMarkdown() finds no formula in ${JSON.stringify(text)}`, async () => {
    assertStringIncludes((await render(text)).html, "$a$");
  });
}

Deno.test("renderMarkdown() ends no formula in another paragraph", async () => {
  assertEquals((await render("$5\n\n$6")).html, "<p>$5</p>\n<p>$6</p>\n");
});

Deno.test("renderMarkdown() shows bad TeX as text, and warns", async () => {
  const { html, codes } = await render("$\\nothing{<b>}$");
  assertStringIncludes(html, "$\\nothing{&lt;b&gt;}$");
  assertEquals(codes, ["bad-formula"]);
});

Deno.test("renderMarkdown() can keep HTML, and typesets the formulas in it", async () => {
  const { html } = await render("<details><summary>$x$</summary></details>", "keep");
  assertMatch(html, /<details><summary><math>/);
});

const KEPT_AS_TEXT = [
  "<script>1</script>",
  "[a](javascript:void(0))",
  "![a](https://example.invalid/a.png)",
  "$\\href{javascript:void(0)}{a}$",
  "$\\includegraphics{a.png}$",
  "$\\text{<img src=a>}$",
];
for (const text of KEPT_AS_TEXT) {
  Deno.test(`renderMarkdown() with "escape" makes no script, link or image of ${text}`, async () => {
    assertNotMatch((await render(text)).html, /<(script|img|mglyph)|<[^>]* href=/);
  });
}

Deno.test("formulaStyle() holds its fonts", async () => {
  const style = await formulaStyle("<math></math>");
  assertEquals(style.match(/src: url\(.{15}/g), ["src: url(data:font/woff2", "src: url(data:font/woff2"]);
});

Deno.test("formulaStyle() is empty for a page with no formula", async () => {
  assertEquals(await formulaStyle("<p>a</p>"), "");
});

Deno.test("renderMarkdown() wraps only a displayed formula, so that it can scroll", async () => {
  assertMatch((await render("$a$ and $$b$$")).html, /^<p><math>.* and <span class="formula"><math/);
});

Deno.test("renderMarkdown() gives each formula of a block of code its own source back", async () => {
  assertStringIncludes((await render("$a$\n\n    $b$ $c$")).html, "<code>$b$ $c$");
});

Deno.test("renderMarkdown() keeps an image in a data: URL, and gives the description of any other", async () => {
  const { html, codes } = await render("See ![One](data:image/png;base64,AAAA) and ![Two](two.png)");
  assertMatch(html, /See <img src="data:image\/png;base64,AAAA" alt="One"> and \[Two\]/);
  assertEquals(codes, ["image-left-out"]);
});

Deno.test("typesetHtml() typesets each text between tags, and no code", async () => {
  const html = await typesetHtml("<p>Plain</p><code>$c$</code><p>$a &lt; b$</p>", {});
  assertMatch(html, /^<p>Plain<\/p><code>\$c\$<\/code><p><math>.*<mi>a<\/mi><mo>&lt;<\/mo><mi>b<\/mi>/);
});

Deno.test("typesetHtml() leaves HTML that says it has no formulas", async () => {
  const html = '<p class="mathjax_ignore">$a$</p>';
  assertEquals(await typesetHtml(html, {}), html);
});
