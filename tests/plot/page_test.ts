// Figures as a browser lays them out.
import * as rf from "../../mod.ts";
import { gallery } from "../../tasks/gallery.ts";
import { assertEquals } from "../support/assert.ts";
import { browserTest } from "../support/browser.ts";
import { quiet } from "../support/networks.ts";
import { fixture } from "../support/project.ts";
import { FIGURES } from "./support.ts";

const MARKUP_NAME = '</text><script>alert(1)</script> & "x" \x00\x1b $a$';

// The reader keeps only the part of a name after the last slash.
const network = rf.parseNetwork(await Deno.readFile(fixture("transistor.s2p")), {
  name: MARKUP_NAME.replaceAll("/", "|"),
});
const withMarkupNames = FIGURES.map((name) => {
  const source = name === "plotMatrix" ? network : { [MARKUP_NAME]: network, other: network };
  return rf[name](source, quiet);
});
const allFigures = [...withMarkupNames, ...Object.values(await gallery({ theme: "dark" }))];

/** Runs in the page. */
function countErrorsAndScripts(svg) {
  const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
  return parsed.querySelectorAll("parsererror, script").length;
}

/** Runs in the page. */
function labelsOutsideFigure() {
  const figure = document.querySelector("svg").getBoundingClientRect();
  const outside = [...document.querySelectorAll("text")].filter((label) => {
    const box = label.getBoundingClientRect();
    return box.left < figure.left || box.right > figure.right || box.bottom > figure.bottom;
  });
  return outside.map(({ textContent }) => textContent);
}

browserTest("each figure is sound XML, in which a file's name stays text", async (page) => {
  for (const { svg } of allFigures) assertEquals(await page.evaluate(countErrorsAndScripts, svg), 0);
});

browserTest("each label stays inside its figure", async (page) => {
  for (const { svg } of allFigures) {
    await page.setContent(`<body style="margin:0">${svg}`);
    assertEquals(await page.evaluate(labelsOutsideFigure), []);
  }
});

Deno.test("different figures share no id", () => {
  const ids = withMarkupNames.flatMap(({ svg }) => svg.match(/ id="[^"]+"/g) ?? []);
  assertEquals(new Set(ids).size, ids.length);
});
