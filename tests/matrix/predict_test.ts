import { extendBothEnds, extendInStrides, predictForward } from "../../lib/matrix/predict.ts";
import { assertEquals } from "../support/assert.ts";
import { assertClose, real, steps } from "../support/networks.ts";
import { polar, sampled } from "./samples.ts";

const tone = (step) => polar(0.8, 0.4 - 0.3 * step);

function twoTones(step) {
  const [firstRe, firstIm] = tone(step);
  const [secondRe, secondIm] = polar(0.3, 1 + 1.1 * step);
  return [firstRe + secondRe, firstIm + secondIm];
}

/** `count` samples of a signal, from step `first`. */
const samplesOf = (signal, first, count) => sampled(steps(first, 1, count), signal);

Deno.test("extendBothEnds() continues two tones in both directions", () => {
  assertClose(extendBothEnds(samplesOf(twoTones, 0, 60), 3, 5), samplesOf(twoTones, -3, 68), 1e-4);
});

for (const size of [1e-30, 1, 1e30]) {
  Deno.test(`predictForward() is exact for one tone of size ${size}`, () => {
    const scaledTone = (step) => polar(size, 0.4 - 0.3 * step);

    assertClose(predictForward(samplesOf(scaledTone, 0, 20), 4), samplesOf(scaledTone, 20, 4));
  });
}

Deno.test("predictForward() of order 1 multiplies each sample by the same number", () => {
  // For 1, 2, 2, 1 the least error forward and backward has the ratio 2·(2 + 4 + 2) / (9 + 9).
  const ratio = 8 / 9;

  assertClose(predictForward(Float64Array.of(1, 0, 2, 0, 2, 0, 1, 0), 2, 1), [ratio, 0, ratio ** 2, 0]);
});

Deno.test("predictForward() fits no more exponentials than half of its samples", () => {
  const known = samplesOf(twoTones, 0, 6);

  assertEquals(predictForward(known, 2), predictForward(known, 2, 3));
});

Deno.test("predictForward() repeats a single sample", () => {
  assertEquals([...predictForward(Float64Array.of(3, -4), 2)], [3, -4, 3, -4]);
});

Deno.test("extendBothEnds() continues each end of a long sequence from that end alone", () => {
  const changing = (step) => step < 1100 ? tone(step) : polar(0.2, 0.7 * step);

  assertClose(extendBothEnds(samplesOf(changing, 0, 2200), 2, 2), samplesOf(changing, -2, 2204), 1e-9);
});

for (const [before, after] of [[4, 7], [5, 0], [0, 2]]) {
  Deno.test(`extendInStrides() fills in all of ${before} samples before a tone and ${after} after it`, () => {
    const extended = extendInStrides(samplesOf(tone, 0, 20), { before, after, stride: 3 });

    assertClose(extended, samplesOf(tone, -before, before + 20 + after));
  });
}

const EXTENDERS = {
  extendBothEnds: (pairs, order) => extendBothEnds(pairs, 1, 1, order),
  extendInStrides: (pairs, order) => extendInStrides(pairs, { before: 1, after: 1, stride: 1 }, order),
};

for (const [name, extend] of Object.entries(EXTENDERS)) {
  Deno.test(`${name}() keeps to its order at both ends`, () => {
    // For 1, 2, 2, 1 a single exponential has the ratio 8/9.
    assertClose(extend(Float64Array.from(real(1, 2, 2, 1)), 1), real(8 / 9, 1, 2, 2, 1, 8 / 9));
  });
}

Deno.test("predictForward() continues a train of pulses that is made of 40 tones", () => {
  const train = (step) => step % 40 === 0 ? [0.6, -0.8] : [0, 0];

  assertClose(predictForward(samplesOf(train, 0, 200), 2), samplesOf(train, 200, 2));
});
