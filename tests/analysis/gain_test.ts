// Gain, stability and noise of two-ports. All the data here is simulated.
import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { assertClose, attenuator, column, fixed } from "../support/networks.ts";
import { minus, plus, polar, size, times } from "../support/phasors.ts";

const gainsOf = (network, options = {}) => rf.gain(network, options).toRecords()[0];

Deno.test("stability() gives the closed forms of a pad", () => {
  const [{ k_factor, delta, mu }] = rf.stability(attenuator(10)).toRecords();

  assertClose([k_factor, delta, mu], [5.05, 0.1, 10]);
});

Deno.test("gain() gives the maximum gains of a pad, whatever its references", () => {
  const gains = gainsOf(rf.renormalize(attenuator(10), [20, 90]));

  assertClose([gains.max_available_db, gains.max_stable_db], [-10, 0]);
});

Deno.test("gain() gives the mismatch loss of a thru", () => {
  const gains = gainsOf(attenuator(0), { loadImpedance: 200 });

  // A thru between 50 and 200 Ω passes 4 · 50 · 200 / 250² of the available power.
  assertAlmostEquals(gains.transducer_db, 10 * Math.log10(0.64), 1e-12);
});

Deno.test("gain() gives a finite available gain for a unilateral amplifier", () => {
  const gains = gainsOf(fixed("S", [0.6, 0, 4, 0.8]));

  assertAlmostEquals(gains.max_available_db, 10 * Math.log10(16 / 0.64 / 0.36), 1e-12);
});

Deno.test("gain() gives no available gain for an unstable amplifier", () => {
  assertEquals(gainsOf(fixed("S", [0.9, 0.3, 4, 0.8])).max_available_db, NaN);
});

Deno.test("gain() gives no available gain if K is above 1 but a port reflects more than it takes", () => {
  const amplifier = fixed("S", [1.5, 0.01, 2, 1.4]);

  assertEquals(column(rf.stability(amplifier), "k_factor")[0] > 1, true);
  assertEquals(gainsOf(amplifier).max_available_db, NaN);
});

Deno.test("gain() gives no available gain if K is above 1 but the feedback is too", () => {
  assertEquals(gainsOf(fixed("S", [0.1, 0.5, 6, 0.2])).max_available_db, NaN);
});

Deno.test("gain() gives no available gain if K is below 1 between passive ports", () => {
  const amplifier = fixed("S", [0.6, -0.1, 5, -0.6]);

  assertEquals(column(rf.stability(amplifier), "k_factor")[0] < 1, true);
  assertEquals(gainsOf(amplifier).max_available_db, NaN);
});

Deno.test("gain() gives an available gain of 0 dB for a lossless part, whose K is 1", () => {
  const reactance = rf.seriesElement([1e8, 3e8, 7e8, 2e9], { inductance: 12e-9, reference: 30 });

  assertClose(column(rf.gain(reactance), "max_available_db"), [0, 0, 0, 0], 1e-5);
});

const [Z11, Z12, Z21, Z22] = [[40, -25], [3, 8], [-150, 420], [90, -60]];
const TRANSISTOR = sampled([1e9], () => [Z11, Z12, Z21, Z22], { parameter: "Z", references: [30, 75] });

Deno.test("gain() gives Mason's U of the Z matrix", () => {
  const expected = size(minus(Z21, Z12)) ** 2 / (4 * (Z11[0] * Z22[0] - Z12[0] * Z21[0]));

  assertAlmostEquals(gainsOf(TRANSISTOR).unilateral_db, 10 * Math.log10(expected), 1e-10);
});

Deno.test("gain() gives |Z21 / Z12| as the maximum stable gain", () => {
  assertAlmostEquals(gainsOf(TRANSISTOR).max_stable_db, 10 * Math.log10(size(Z21) / size(Z12)), 1e-10);
});

Deno.test("gain() delivers no power to an infinite resistance or reactance", () => {
  for (const loadImpedance of [Infinity, { re: 20, im: Infinity }]) {
    assertEquals(gainsOf(TRANSISTOR, { loadImpedance }).transducer_db, -Infinity);
  }
});

/** It has noise parameters at three frequencies, on 75 Ω. */
const NOISY = rf.parseNetwork(`# GHz S MA R 75
2 0.5 -60 3 110 0.05 40 0.4 -30
1 0.8 0.4 60 0.2
1.5 0.9 0.35 100 0.3
2 1.1 0.3 -130 0.6`);

Deno.test("the noise frame has the best source of each frequency in both forms", () => {
  const row = rf.noiseFrame(NOISY).toRecords()[2];

  assertClose([row.gamma_opt_re, row.gamma_opt_im, row.gamma_opt_mag], [...polar(0.3, -130), 0.3]);
  assertClose([row.gamma_opt_deg, row.nf_min_db, row.rn, row.reference], [-130, 1.1, 45, 75]);
});

for (const sourceImpedance of [0, -5, Infinity, { re: 50, im: Infinity }]) {
  Deno.test(`noiseFigure() refuses a source of ${Deno.inspect(sourceImpedance)} Ω`, () => {
    assertThrows(() => rf.noiseFigure(NOISY, { sourceImpedance }), RangeError, "finite, positive resistance");
  });
}

Deno.test("noiseFigure() needs a source impedance only if the port impedances are a solver's", () => {
  const solved = { ...NOISY, portImpedances: Float64Array.of(40, 5, 60, -8) };
  const given = rf.noiseFigure(solved, { sourceImpedance: 75 });

  assertThrows(() => rf.noiseFigure(solved), Error, "Cannot choose a source impedance");
  assertEquals(column(given, "nf_db"), column(rf.noiseFigure(NOISY), "nf_db"));
});

Deno.test("gain() gives no available gain if one port reflects fully and the other reflects more", () => {
  for (const [s11, s22] of [[1.5, 1], [1, 1.5]]) {
    assertEquals(gainsOf(fixed("S", [s11, 0, 2, s22])).max_available_db, NaN);
  }
});

Deno.test("gain() ends the ports in a solver's complex impedances by default", () => {
  const [source, load] = [[40, 15], [60, -28]];
  const determinant = minus(times(plus(Z11, source), plus(Z22, load)), times(Z12, Z21));
  const expected = 4 * source[0] * load[0] * (size(Z21) / size(determinant)) ** 2;

  const gains = gainsOf({ ...TRANSISTOR, portImpedances: Float64Array.of(...source, ...load) });

  assertAlmostEquals(gains.transducer_db, 10 * Math.log10(expected), 1e-10);
});

/** The same noise parameters, still on 75 Ω, beside ports of other references. */
const NOISY_ON_OTHER_PORTS = { ...NOISY, references: [30, 60] };

Deno.test("the noise frame has the reference of the noise data, and not that of port 1", () => {
  assertEquals(column(rf.noiseFrame(NOISY_ON_OTHER_PORTS), "reference"), [75, 75, 75]);
});

Deno.test("noiseFigure() takes port 1's reference as the source, though the noise data has another", () => {
  const expected = column(rf.noiseFigure(NOISY, { sourceImpedance: 30 }), "nf_db");

  assertClose(column(rf.noiseFigure(NOISY_ON_OTHER_PORTS), "nf_db"), expected);
});

Deno.test("gain() ends the ports in a solver's impedances at each frequency", () => {
  const thru = rf.convert(attenuator(0, [1e9, 2e9]), "ABCD");
  const solved = { ...thru, portImpedances: Float64Array.of(50, 0, 50, 0, 20, 0, 80, 0) };

  // A thru between 20 and 80 Ω passes 4 · 20 · 80 / 100² of the available power.
  assertClose(column(rf.gain(solved), "transducer_db"), [0, 10 * Math.log10(0.64)]);
});

Deno.test("gain() delivers no power to a short", () => {
  assertEquals(gainsOf(TRANSISTOR, { loadImpedance: 0 }).transducer_db, -Infinity);
});

Deno.test("stability() gives a negative K and a negative mu if port 1 reflects more than it takes", () => {
  const [{ k_factor, mu }] = rf.stability(fixed("S", [1.5, 0.1, 2, 0])).toRecords();

  // Δ is −0.2.
  assertClose([k_factor, mu], [(1 - 2.25 + 0.04) / 0.4, (1 - 2.25) / (0.3 + 0.2)]);
});
