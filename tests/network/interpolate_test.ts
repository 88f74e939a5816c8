import { cascade, createNetwork, interpolate, noiseFigure } from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { entryOf, inSeries, logarithmic, sampled, uncoupledLines } from "../support/circuits.ts";
import { assertClose, column, listen, steps } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

const LOGARITHMIC = logarithmic(1e5, 20e9, 201);
const matchedLine = (frequencies, seconds) => uncoupledLines(frequencies, [[1, 2]], 1, seconds);
const interpolated = (network, targets, method?) =>
  listen((options) => interpolate(network, targets, { ...options, method }));
const midpoints = (frequencies) => frequencies.slice(1).map((frequency, k) => (frequency + frequencies[k]) / 2);

Deno.test("interpolate() warns of one coarse interval in a logarithmic sweep, and names it", () => {
  const { warnings, codes } = interpolated(matchedLine(LOGARITHMIC, 0.4e-9), [19.41e9]);
  assertEquals(codes, ["coarse-sweep"]);
  assertStringIncludes(warnings[0].message, "and 20 GHz");
});

Deno.test("interpolate() does not warn of coarse intervals that it does not use", () => {
  assertEquals(interpolated(matchedLine(LOGARITHMIC, 0.4e-9), [1e6, 1e9, LOGARITHMIC[199]]).codes, []);
});

Deno.test("interpolate() warns of an interval that turns by a whole turn", () => {
  const seconds = 1 / (LOGARITHMIC[200] - LOGARITHMIC[199]);
  assertEquals(interpolated(matchedLine(LOGARITHMIC, seconds), [19.41e9]).codes, ["coarse-sweep"]);
});

Deno.test("interpolate() warns of a weak, fast entry beside strong, slow ones", () => {
  const network = sampled(steps(1e9, 1e8, 20), (frequency) => {
    const weak = delayed(0.01, 4e-9, frequency);
    return [[0.5, 0.2], weak, weak, [0.1, -0.6]];
  });
  assertEquals(interpolated(network, [1.55e9]).codes, ["coarse-sweep"]);
});

Deno.test("interpolate() does not warn of noise, nor of a reflection that passes close to zero", () => {
  const random = seeded(7);
  const frequencies = steps(1e9, 1e6, 2000);
  const noise = sampled(frequencies, () => [[0.01 * (random() - 0.5), 0.01 * (random() - 0.5)]]);
  assertEquals(interpolated(noise, midpoints(frequencies)).codes, []);
  const match = sampled(steps(1e9, 1e8, 8), (frequency) => [[0.01, (frequency - 1.35e9) / 1e9]]);
  assertEquals(interpolated(match, [1.35e9]).codes, []);
});

Deno.test("polar interpolation follows a delay past half a turn in a logarithmic sweep", () => {
  const { result, codes } = interpolated(matchedLine(LOGARITHMIC, 1.3e-9), [19.41e9], "polar");
  assertClose(entryOf(result, 2, 1), delayed(1, 1.3e-9, 19.41e9), 1e-9);
  assertEquals(codes, []);
});

Deno.test("polar interpolation warns of a delay that an even sweep has aliased", () => {
  assertEquals(interpolated(matchedLine(steps(0, 1e7, 30), 70e-9), [1.05e8], "polar").codes, ["coarse-sweep"]);
});

Deno.test("polar interpolation gives a zero at DC the phase of the next point", () => {
  const capacitor = inSeries(steps(0, 5e7, 5), (frequency) => [0, -1 / (2 * Math.PI * (frequency || 1e-6) * 1e-12)]);
  const values = capacitor.values.slice().fill(0, 2, 6);
  const [re, im] = entryOf(interpolate(createNetwork({ ...capacitor, values }), [2.5e7], { method: "polar" }), 2, 1);
  assertAlmostEquals(Math.atan2(im, re), Math.PI / 2 - Math.atan(100 * 2 * Math.PI * 5e7 * 1e-12), 1e-12);
});

Deno.test("polar interpolation passes straight through a zero in mid-band", () => {
  const notch = sampled([1, 2, 3], (frequency) => [[0.1 * (frequency - 2), 0.3 * (frequency - 2)]]);
  assertClose(interpolate(notch, [1.5, 2.5], { method: "polar" }).values, [-0.05, -0.15, 0.05, 0.15]);
});

Deno.test("a lossless line adds no noise between the points of its sweep, and turns the best source", () => {
  const frequencies = steps(1e9, 1e8, 11);
  const gammaOpt = [0.3, 0.2];
  const noise = { frequencies: [1.45e9], nfMinDb: [1], gammaOpt, rn: [12], reference: 50 };
  const amplifier = sampled(frequencies, () => [[0, 0], [0, 0], [5, 0], [0, 0]], { noise });
  const chain = cascade(matchedLine(frequencies, 3e-9), amplifier, { onWarning() {} });
  assertAlmostEquals(chain.noise.nfMinDb[0], 1, 1e-9);
  assertAlmostEquals(column(noiseFigure(chain), "nf_db")[0], column(noiseFigure(amplifier), "nf_db")[0], 1e-9);
  // The line delays the source's reflection by a round trip, so the source must be that much earlier.
  const [cos, sin] = delayed(1, -6e-9, 1.45e9);
  assertClose(chain.noise.gammaOpt, [0.3 * cos - 0.2 * sin, 0.3 * sin + 0.2 * cos], 1e-9);
});
