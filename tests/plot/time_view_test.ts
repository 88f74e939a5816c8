import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertMatch, assertNotMatch } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { quiet, steps } from "../support/networks.ts";
import { drawnFrame, drawnTraces } from "../support/svg.ts";
import { onePort, wordsOf } from "./support.ts";

/** A reflection that is a sum of echoes, each [size, seconds]. */
function echoes(frequencies, list) {
  return onePort(frequencies, echoPairs(frequencies, list));
}

/** The response repeats after 100 ns. */
const FROM_DC = steps(0, 1e7, 1001);
const BOARD = [[0.2, 1e-9], [-0.1, 6e-9]];

Deno.test("plotTimeDomain() ends its view soon after the last echo, and says so", () => {
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD));
  assertAlmostEquals(drawnFrame(figure).x[1], 8e-9, 1.5e-9);
  assertMatch(wordsOf(figure), /Only a part is shown: the data runs from .* to 93\.7\d ns/);
});

Deno.test("plotTimeDomain() says once that its view is cut, and how to widen it", () => {
  const words = wordsOf(rf.plotTimeDomain(echoes(FROM_DC, BOARD)));
  assertMatch(words, /100 ns\. For times after the last strong echo, give x: [^}]*}\. Only a part[^:]*:[^:]*$/);
});

Deno.test("plotTimeDomain() takes no lead that wraps round the period for a late echo", () => {
  const lead = steps(-9e-9, 1e-9, 9).map((seconds) => [0.006, seconds]);
  const figure = rf.plotTimeDomain(echoes(FROM_DC, [...lead, ...BOARD]), quiet);
  assertAlmostEquals(drawnFrame(figure).x[1], 8e-9, 1.5e-9);
});

Deno.test("plotTimeDomain() takes no noise for an echo", () => {
  // Small echoes all through the period, at times and of sizes with no pattern.
  const noise = steps(1, 1, 2000).map((count) => [0.0015 * Math.sin(count ** 2), 1e-7 * (count * Math.SQRT2 % 1)]);
  const figure = rf.plotTimeDomain(echoes(FROM_DC, [...noise, ...BOARD]), quiet);
  assertAlmostEquals(drawnFrame(figure).x[1], 8e-9, 1.5e-9);
});

for (const seconds of [60e-9, 92e-9]) {
  Deno.test(`plotTimeDomain() keeps a small echo at ${seconds} s in view`, () => {
    assert(drawnFrame(rf.plotTimeDomain(echoes(FROM_DC, [...BOARD, [0.01, seconds]]), quiet)).x[1] > seconds);
  });
}

Deno.test("plotTimeDomain() draws later times for the user's domain", () => {
  const [{ x, y }] = drawnTraces(rf.plotTimeDomain(echoes(FROM_DC, BOARD), { x: { domain: [0, 90e-9] } }));
  assert(x.at(-1) > 89e-9);
  assertAlmostEquals(y.at(-1), 50 * 1.1 / 0.9, 0.2);
});

const NARROW_BAND = steps(9.9e9, 1e6, 101);

Deno.test("plotTimeDomain() draws an impedance that is 99 % predicted on a wide axis, as an estimate", () => {
  const figure = rf.plotTimeDomain(echoes(NARROW_BAND, [[0.001, 1e-9]]), quiet);

  const [low, high] = drawnFrame(figure).y;
  assert(low < 1 && high > 99);
  assertMatch(wordsOf(figure), /Estimated impedance \(Ω\).*Estimate: 99 % of the band is predicted/);
});

Deno.test("plotTimeDomain() does not call a sweep from DC an estimate", () => {
  assertNotMatch(wordsOf(rf.plotTimeDomain(echoes(FROM_DC, BOARD))), /Estimate/);
});

Deno.test("plotTimeDomain() draws a band-pass response with no stamp of an estimate", () => {
  const words = wordsOf(rf.plotTimeDomain(echoes(steps(8e9, 1e7, 401), BOARD), { mode: "band-pass" }));
  assertMatch(words, /Band-pass impulse response/);
  assertMatch(words, /Hamming window from 8 GHz to 12 GHz/);
  assertNotMatch(words, /Estimate/);
});

Deno.test("plotTimeDomain() widens its view to hold a gate, and gives its times", () => {
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD), { gate: { start: 5e-9, stop: 20e-9 } });
  assert(drawnFrame(figure).x[1] > 20.1e-9);
  assertMatch(wordsOf(figure), /The gate is flat from 5 ns to 20 ns, and falls to zero over 100 ps/);
});

Deno.test("plotTimeDomain() shades a gate at its distance, given a velocity factor", () => {
  const options = { gate: { start: 2e-9, stop: 4e-9 }, velocityFactor: 0.5 };
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD), options);
  const [left, right] = drawnFrame(figure).x;
  const frameWidth = Number(figure.svg.match(/ width="([\d.]+)"[^>]*aria-label="frame"/)[1]);
  const flatWidth = Number(figure.svg.match(/aria-label="rect"><rect[^>]*><rect[^>]* width="([\d.]+)"/)[1]);
  assertAlmostEquals(flatWidth / frameWidth * (right - left), 2e-9 * 0.5 * 299_792_458 / 2, 2e-3);
});

Deno.test("plotTimeDomain() notes a gate that the sweep cannot resolve", () => {
  const figure = rf.plotTimeDomain(echoes(FROM_DC, BOARD), { gate: { start: 0.9e-9, stop: 1.1e-9 }, ...quiet });
  assertMatch(wordsOf(figure), /cannot resolve less than 400 ps/);
});
