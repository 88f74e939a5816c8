// The matrices under the sliders of the explanation, for a device that is not reciprocal. This needs no browser.
import { parseHTML } from "linkedom";
import { results } from "../../lib/browser/knobs/results.ts";
import { createNetwork } from "../../lib/core.ts";
import { assertEquals } from "../support/assert.ts";

/** At 2 GHz it is one-way: Z11 = 75 Ω, Z12 = 0, Z21 = (200 + j100) Ω and Z22 = 25 Ω. */
const AMPLIFIER = createNetwork({
  parameter: "Z",
  frequencies: [1e9, 2e9],
  values: [10, 1, 20, 2, 30, 3, 40, 4, 75, 0, 0, 0, 200, 100, 25, 0],
});
const SETTING = { parameter: "Z", hybridScaling: "diagonal", references: [25, 100], point: 1 };

/** The cells of the matrix with this name, row by row. */
function shownMatrix(name) {
  const { document } = parseHTML("<html><body></body></html>");
  globalThis.document = document;
  try {
    document.body.append(...results(AMPLIFIER, SETTING));
  } finally {
    delete globalThis.document;
  }
  return [...document.querySelectorAll(`table[aria-label="${name}"] td`)].map(({ textContent }) => textContent);
}

Deno.test("the sliders show Z in ohms, each entry in its place", () => {
  assertEquals(shownMatrix("Zᵁ, un-normalized"), ["75 Ω", "0 Ω", "(200 + j100) Ω", "25 Ω"]);
});

Deno.test("the sliders show Z normalized to their references, each entry in its place", () => {
  assertEquals(shownMatrix("Z, normalized"), ["3", "0", "4 + j2", "0.25"]);
});

Deno.test("the sliders show S on their references, each entry in its place", () => {
  // With z12 = 0, S11 = (z11 − 1) / (z11 + 1), S22 likewise, and S21 = 2 z21 / ((z11 + 1)(z22 + 1)).
  assertEquals(shownMatrix("S"), ["0.5", "0", "1.6 + j0.8", "−0.6"]);
});
