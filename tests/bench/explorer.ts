/** Times the explorer's redraw in Chromium, for a four-port of 2,001 points: `deno run -A tests/bench/explorer.ts`. */
import { chromium } from "playwright-core";
import { interpolate, readNetwork } from "../../mod.ts";
import { cellHtml, choose } from "../explorer/support.ts";
import { executablePath } from "../support/chromium.ts";
import { fixture } from "../support/project.ts";

const POINTS = 2001;
const MOVES = 15;
const VIEWS = [["dB"], ["Smith"], ["TDR"], ["Mixed mode", "dB"], ["Single-ended", "Z", "Both"]];

const pair = await readNetwork(fixture("coupled_pair.s4p"));
const [first, last] = [pair.frequencies[0], pair.frequencies.at(-1)];
const sweep = Array.from({ length: POINTS }, (_, point) => first + (last - first) * point / (POINTS - 1));

/** Runs in the page. Each time is from a move of the slider until the frame that shows it has been painted. */
async function timeMoves(slider, moves) {
  const times = [];
  for (let move = 0; move < moves; move++) {
    const start = performance.now();
    slider.valueAsNumber += move % 2 === 0 ? 1 : -1;
    slider.dispatchEvent(new Event("input"));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
await page.setContent(await cellHtml(interpolate(pair, sweep)));
for (const choices of VIEWS) {
  await choose(page, ...choices);
  const times = await page.getByRole("slider", { name: "Port 1" }).evaluate(timeMoves, MOVES);
  console.log(`${choices.join(", ")}: median ${times[Math.floor(MOVES / 2)].toFixed(0)} ms`);
}
await browser.close();
