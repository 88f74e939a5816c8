import { join } from "node:path";
import { withJoinedClips } from "../../lib/notebook/joined_clips.ts";
import { renderPng } from "../../lib/notebook/png.ts";
import { Plot, plotResponse, readNetwork } from "../../mod.ts";
import { gallery } from "../../tasks/gallery.ts";
import { codeOf, layerOf, SOURCE_FILES } from "../project/source.ts";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "../support/assert.ts";
import { colourAt, decodePng, inkIn, SCALE } from "../support/png.ts";
import { fixture, inTemporaryFolder, ROOT, touchstone } from "../support/project.ts";

const filter = await readNetwork(fixture("bandpass.s2p"));
const TEXT_BOX = { left: 0, top: 0, right: 200, bottom: 20 };

function pngOf(figure, name = "figure.png") {
  return inTemporaryFolder(async (folder) => {
    await figure.save(join(folder, name));
    return await Deno.readFile(join(folder, name));
  });
}

function svgOfText(text, weight = 400) {
  return '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="20" font-family="system-ui, sans-serif">' +
    `<text y="14" font-size="12" font-weight="${weight}">${text}</text></svg>`;
}

const pictureOfText = async (text, weight?) => decodePng(await renderPng(svgOfText(text, weight)));

async function warningsFor(text) {
  const warnings = [];
  await renderPng(svgOfText(text), { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

Deno.test("a PNG has three pixels for each of the figure's", async () => {
  const figure = plotResponse(filter, { width: 500 });
  const { width, height } = decodePng(await pngOf(figure, "FIGURE.PNG"));
  assertEquals([width, height], [1500, SCALE * Number(/height="(\d+)"/.exec(figure.svg)[1])]);
});

Deno.test("a PNG shows the user's marks, on the figure's paper", async () => {
  const marks = [Plot.frame({ fill: "#c81e64" })];
  const picture = decodePng(await pngOf(plotResponse(filter, { width: 500, entry: "S21", marks })));
  assertEquals(colourAt(picture, 253, 253), [200, 30, 100]);
  assertEquals(colourAt(picture, 490, 10), [255, 255, 255]);
});

Deno.test("a PNG has the same bytes from a program and from the command", async () => {
  await inTemporaryFolder(async (folder) => {
    const output = join(folder, "filter.png");
    const { code, stderr } = await touchstone(["plot", fixture("bandpass.s2p"), "-o", output]);
    assertEquals([code, stderr], [0, ""]);
    assertEquals(await Deno.readFile(output), await pngOf(plotResponse(filter)));
  });
});

Deno.test("bold text has more ink than plain text", async () => {
  const plain = inkIn(await pictureOfText("50 Ω"), TEXT_BOX);
  assert(plain > 0);
  assert(inkIn(await pictureOfText("50 Ω", 600), TEXT_BOX) > 1.4 * plain);
});

Deno.test("a subscript is drawn in the lower half of its line", async () => {
  const picture = await pictureOfText("₁ᵢⱼ");
  assertEquals(inkIn(picture, { ...TEXT_BOX, bottom: 7 }), 0);
  assert(inkIn(picture, TEXT_BOX) > 0);
});

Deno.test("the font has every character that a figure can hold", async () => {
  const sources = SOURCE_FILES.filter((path) => ["messages", "network", "analysis", "plot"].includes(layerOf(path)));
  const characters = [...new Set(sources.map(codeOf).join("").match(/\P{ASCII}/gu))].join("");
  assertStringIncludes(characters, "√");
  assertEquals(await warningsFor(characters), []);
});

Deno.test("a character that the font lacks is named in a warning", async () => {
  const [warning, ...others] = await warningsFor("Ω 滤波 √");
  assertEquals([warning.code, others], ["missing-character", []]);
  assertStringIncludes(warning.message, '"滤波"');
});

Deno.test("no text of a narrow figure reaches its sides", async () => {
  const title = "Insertion loss of 20 samples from lot 2024-0815, measured between 2400 MHz and 2500 MHz";
  for (const [name, figure] of Object.entries(await gallery({ width: 640, title, caption: title.repeat(3) }))) {
    const picture = decodePng(await pngOf(figure));
    const right = picture.width / SCALE;
    const bottom = picture.height / SCALE;
    assertEquals(inkIn(picture, { left: 0, top: 0, right: 1, bottom }), 0, name);
    assertEquals(inkIn(picture, { left: right - 1, top: 0, right, bottom }), 0, name);
  }
});

const clipped = (id, content, more = "") => `<g clip-path="url(#${id})"${more}>${content}</g>`;

Deno.test("neighbours with the same clip become one group, in their order", () => {
  const inner = '<g fill="red"><g/><b/></g>';
  const svg = clipped("p", "<a/>") + clipped("p", inner) + clipped("p", "<c/>") + clipped("q", "<d/>");
  assertEquals(withJoinedClips(svg), clipped("p", `<a/>${inner}<c/>`) + clipped("q", "<d/>"));
});

Deno.test("clipped groups stay apart if joining them would change the picture", () => {
  const translucent = clipped("p", "<a/>", ' opacity="0.5"').repeat(2);
  const separated = clipped("p", "<a/>") + "<b/>" + clipped("p", "<c/>");
  const inOtherParents = `<g fill="red">${clipped("p", "<a/>")}</g>${clipped("p", "<b/>")}`;
  for (const svg of [translucent, separated, inOtherParents]) assertEquals(withJoinedClips(svg), svg);
});

Deno.test("the 64 patterns of an eye share one clip", () => {
  const svg = Deno.readTextFileSync(join(ROOT, "docs/gallery/eye.svg"));
  assert(svg.match(/<g [^>]*clip-path/g).length > 64);
  assertEquals(withJoinedClips(svg).match(/<g [^>]*clip-path/g).length, 1);
});

Deno.test("a PNG never replaces a Touchstone file", async () => {
  await inTemporaryFolder(async (folder) => {
    const path = join(folder, "measured.png");
    await Deno.copyFile(fixture("pad_50_75.s2p"), path);
    await assertRejects(() => plotResponse(filter).save(path), RangeError, "it is a Touchstone file");
  });
});
