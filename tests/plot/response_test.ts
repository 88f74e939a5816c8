import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { attenuator, real } from "../support/networks.ts";
import { firstPath, firstPathPixels, FRAME, onePort, wordsOf } from "./support.ts";

Deno.test("plotResponse() draws a trace at the pixels of its values", () => {
  const network = onePort([1, 2, 5], real(1, 0.1, 0.01));

  const pixels = firstPathPixels(rf.plotResponse(network, { y: { domain: [-40, 0] }, height: FRAME.figureHeight }));

  const [first, second, last] = pixels.map(([x]) => x);
  assertEquals(pixels.map(([, y]) => y - FRAME.top), [0, FRAME.height / 2, FRAME.height]);
  assertAlmostEquals((second - first) / (last - first), 0.25, 1e-3);
});

Deno.test("plotResponse() leaves a gap at NaN", () => {
  const network = onePort([1, 2, 3, 4, 5], real(0.1, 0.2, NaN, 0.3, 0.4));
  const pieces = firstPath(rf.plotResponse(network)).match(/M/g);
  assertEquals(pieces.length, 2);
});

Deno.test("plotResponse() marks an exact zero below a dB axis that fits the other values", () => {
  const words = wordsOf(rf.plotResponse(onePort([1, 2, 3], real(0.1, 0, 0.5))));
  assertMatch(words, /−20.*below the axis: S11 down to -∞ dB/);
  assertNotMatch(words, /−\d{3}/);
});

Deno.test("plotResponse() keeps the VSWR axis short and positive at total reflection", () => {
  const network = onePort([1, 2, 3, 4], real(0.1, 0.99999, 1, 1.2));
  assertNotMatch(wordsOf(rf.plotResponse(network, { quantity: "vswr" })), /−|\d{3}/);
});

Deno.test("plotResponse() draws a sweep of one point as dots", () => {
  assertMatch(rf.plotResponse(attenuator(3)).svg, /<circle/);
});
