import { explorerPage } from "../../lib/notebook/explorer.ts";
import { parseNetwork, readNetwork } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertStringIncludes } from "../support/assert.ts";
import { fixture } from "../support/project.ts";
import {
  cellHtml,
  choose,
  download,
  drop,
  explorerTest,
  figureText,
  inputImpedance,
  redrawn,
  runLine,
  TWO_PORT,
} from "./support.ts";

const twoPort = () => cellHtml(parseNetwork(TWO_PORT, { name: "part.ts" }));
const fourPort = async () => await cellHtml(await readNetwork(fixture("coupled_pair.s4p")));
const emptyPage = () => explorerPage([]);
const codeOf = (page) => page.locator("code").textContent();

function assertReadsImpedance(text, { re, im }) {
  const [, real, imaginary] = text.match(/S11 gives Z = ([\d.]+) \+ j([\d.]+) Ω/);
  assertAlmostEquals(Number(real), re, 0.006);
  assertAlmostEquals(Number(imaginary), im, 0.006);
}

function numbersOfFirstPoint(text) {
  return text.split("\n").find((line) => /^\s*\d/.test(line)).trim().split(/\s+/).slice(1).map(Number);
}

explorerTest("the slider of port 2 changes the load that port 1 sees", twoPort, async (page) => {
  await choose(page, "Smith");
  assertReadsImpedance(await figureText(page), inputImpedance(75));

  await page.getByRole("slider", { name: "Port 2" }).press("End");
  await redrawn(page);

  assertEquals(await page.getByLabel("Port 2, in ohms").inputValue(), "1000");
  assertReadsImpedance(await figureText(page), inputImpedance(1000));
});

explorerTest("the line of code in the page draws the values that the page shows", twoPort, async (page) => {
  await choose(page, "Smith");
  await page.getByLabel("Port 2, in ohms").fill("12.3");
  await page.keyboard.press("Enter");
  await redrawn(page);

  const { svg } = await runLine(await codeOf(page), parseNetwork(TWO_PORT));

  assertReadsImpedance(svg, inputImpedance(12.3));
  assertReadsImpedance(await figureText(page), inputImpedance(12.3));
});

explorerTest("both forms show the factor √(r₁r₂), or its inverse for Y", twoPort, async (page) => {
  await choose(page, "Both");
  assertStringIncludes(await figureText(page), `Z21 × ${Math.sqrt(50 * 75).toFixed(2)} Ω`);
  await choose(page, "Y");
  assertStringIncludes(await figureText(page), `Y21 × ${(1000 / Math.sqrt(50 * 75)).toFixed(2)} mS`);
});

explorerTest("a download has ohms in version 2, and normalized values in version 1.1", twoPort, async (page) => {
  const root = Math.sqrt(50 * 75);
  const normalized = [30 / 50, 40 / 50, 20 / root, 0, 10 / root, 0, 60 / 75, -15 / 75];

  const old = await download(page, "1.1");

  assertEquals(old.name, "part_v11.z2p");
  normalized.forEach((value, position) => assertAlmostEquals(numbersOfFirstPoint(old.text)[position], value, 1e-12));
  for (const version of ["2.0", "2.1"]) {
    const { text } = await download(page, version);
    assertStringIncludes(text, `[Version] ${version}`);
    assertEquals(numbersOfFirstPoint(text).slice(0, 2), [30, 40]);
  }
});

explorerTest("a download has the kind and the reference that are shown", emptyPage, async (page) => {
  await drop(page, "load.z1p", "# GHz Z RI R 50\n1 0.6 0.8\n");
  await choose(page, "S");
  await page.getByLabel("Port 1, in ohms").fill("10");
  await page.keyboard.press("Enter");
  await redrawn(page);

  const { text } = await download(page, "1.0");

  // (30 + j40 − 10) / (30 + j40 + 10) = 0.75 + j0.25
  assertMatch(text, /# GHz S RI R 10\b/);
  assertAlmostEquals(numbersOfFirstPoint(text)[0], 0.75, 1e-12);
  assertAlmostEquals(numbersOfFirstPoint(text)[1], 0.25, 1e-12);
});

explorerTest("a version that cannot hold the references says why", twoPort, async (page) => {
  await page.getByRole("button", { name: "Version 1.0" }).click();
  assertMatch(await page.getByRole("region", { name: "Download" }).locator(".problem").textContent(), /1\.0.*50, 75/);
});

explorerTest("a bad dropped file shows its diagnostics, and a good one then draws", emptyPage, async (page) => {
  await drop(page, "bad.s1p", "# MHz S RI R 50\n1 0.4x7 0\n");
  await page.getByRole("cell", { name: "bad-number" }).waitFor();
  assertStringIncludes(await page.locator(".problem").first().textContent(), "bad.s1p:2:3");

  await drop(page, "part.ts", TWO_PORT);
  await choose(page, "Smith");

  assertReadsImpedance(await figureText(page), inputImpedance(75));
});

explorerTest("a dropped file with the same ports joins the figure", twoPort, async (page) => {
  await drop(page, "other.ts", TWO_PORT);
  assertMatch(await figureText(page), /part.*other/);
});

explorerTest("H of a four-port says why there is none, and the page goes on", fourPort, async (page) => {
  await choose(page, "H");
  assertStringIncludes(await page.locator(".problem:visible").textContent(), "needs a two-port");
  assert(await page.locator(".chart").isHidden());

  await choose(page, "Z");

  assertStringIncludes(await figureText(page), "Z parameters");
  assertEquals(await page.locator(".problem:visible").count(), 0);
});

const SOLVER_FILE = "# GHz S RI R 50\n" +
  [1, 2, 3, 4].map((point) => `${point} 0.1 0.2\n! Port Impedance ${40 + point} 3\n`).join("");

explorerTest("TDR on a solver's impedances says why there is none, until they are set", emptyPage, async (page) => {
  await drop(page, "solver.s1p", SOLVER_FILE);
  await choose(page, "TDR");
  assertStringIncludes(await page.locator(".problem:visible").textContent(), "solver's impedances");

  await page.getByLabel("Port 1, in ohms").fill("50");
  await page.keyboard.press("Enter");
  await redrawn(page);

  assertStringIncludes(await figureText(page), "TDR impedance");
});

explorerTest("a warning of a conversion shows beside the figure", emptyPage, async (page) => {
  await drop(page, "thru.s2p", "# GHz S RI R 50\n1 0 0 1 0 1 0 0 0\n2 0.1 0 0.5 0 0.5 0 0 0\n");
  await choose(page, "Z");
  assertMatch(await page.locator(".warnings").textContent(), /Z.*1 GHz/);
});

explorerTest("mixed mode pairs the ports at one end, and their sliders move together", fourPort, async (page) => {
  await choose(page, "Mixed mode");
  await page.getByRole("slider", { name: "Port 1" }).press("ArrowLeft");
  await redrawn(page);
  assertStringIncludes(await codeOf(page), "toMixedMode(renormalize(source, [47, 50, 47, 50]), [[1, 3], [2, 4]])");
});

explorerTest("the arrow keys and Enter choose an entry of the matrix", fourPort, async (page) => {
  await page.getByRole("button", { name: /^S11/ }).first().focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight", "Shift+Enter"]) await page.keyboard.press(key);
  await redrawn(page);
  assertStringIncludes(await codeOf(page), 'entry: "S32"');
});

const MARKUP = '"><img src=x onerror="globalThis.ran=1"><!--';
const MARKUP_FILE = `! </script>${MARKUP}\n! Port[1] = ${MARKUP}\n# GHz S RI R 50\n1 0.1 0\n`;
const withMarkup = () => cellHtml(parseNetwork(MARKUP_FILE, { name: MARKUP }));

explorerTest("markup in names and comments stays text, stored or dropped", withMarkup, async (page) => {
  await page.locator(".comments").waitFor();
  assertStringIncludes(await page.locator(".comments").textContent(), `</script>${MARKUP}`);
  await drop(page, `${MARKUP}.s1p`, MARKUP_FILE);
  assertEquals(await page.locator("img").count(), 0);
  assertEquals(await page.evaluate("globalThis.ran"), undefined);
});

const LONG_SWEEP = ["# Hz S RI R 50", ...Array.from({ length: 100_000 }, (_, point) => `${point + 1} 0.1 0.2`)].join(
  "\n",
);
const longSweep = () => cellHtml(parseNetwork(LONG_SWEEP, { name: "long.s1p" }));

explorerTest("thinned data says so, and gives no download until the file is dropped", longSweep, async (page) => {
  assertMatch(await figureText(page), /Thinned to [\d,]+ points of 100,000/);
  assert(await page.getByRole("button", { name: "Version 2.0" }).isDisabled());

  await drop(page, "long.s1p", LONG_SWEEP);

  assertStringIncludes((await download(page, "2.0")).text, "[Number of Frequencies] 100000");
});

const inStyledPage = async () =>
  `<style>h2 { display: none }</style><body data-jp-theme-light="true"><h3>Outside</h3>${await twoPort()}`;

explorerTest("no style passes between the explorer and the page round it", inStyledPage, async (page) => {
  assert(await page.getByRole("heading", { name: "part.ts" }).isVisible());
  assertEquals(await page.evaluate('getComputedStyle(document.querySelector("h3")).color'), "rgb(0, 0, 0)");
});

explorerTest("the explorer follows JupyterLab to its dark theme", inStyledPage, async (page) => {
  await page.evaluate('document.body.dataset.jpThemeLight = "false"');
  await redrawn(page);
  assertEquals(await page.locator(".explorer").evaluate((frame) => frame.style.colorScheme), "dark");
});
