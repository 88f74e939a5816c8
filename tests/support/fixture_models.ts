// Simulated fixtures, from circuit models. A part is a function from a frequency to its ABCD matrix, [A, B, C, D].
import { createNetwork } from "../../lib/network/create_network.ts";
import { minus, over, plus, times } from "./phasors.ts";
import { seeded } from "./random.ts";

const ZERO = [0, 0];
const ONE = [1, 0];
const scaled = (value, factor) => times(value, [factor, 0]);

/** A line with a causal skin loss of `lossDb` at 10 GHz. */
export function trace(ohms, seconds, lossDb = 0) {
  return (frequency) => {
    const nepers = lossDb * Math.LN10 / 20 * Math.sqrt(frequency / 10e9);
    const radians = 2 * Math.PI * frequency * seconds + nepers;
    const cosh = [Math.cosh(nepers) * Math.cos(radians), Math.sinh(nepers) * Math.sin(radians)];
    const sinh = [Math.sinh(nepers) * Math.cos(radians), Math.cosh(nepers) * Math.sin(radians)];
    return [cosh, scaled(sinh, ohms), scaled(sinh, 1 / ohms), cosh];
  };
}

export function inductor(henries, ohms = 0) {
  return (frequency) => [ONE, [ohms, 2 * Math.PI * frequency * henries], ZERO, ONE];
}

export function capacitor(farads) {
  return (frequency) => [ONE, ZERO, [0, 2 * Math.PI * frequency * farads], ONE];
}

/** The parts, from left to right. */
export function chain(...parts) {
  return (frequency) => parts.map((part) => part(frequency)).reduce(multiply);
}

function multiply([a, b, c, d], [e, f, g, h]) {
  return [
    plus(times(a, e), times(b, g)),
    plus(times(a, f), times(b, h)),
    plus(times(c, e), times(d, g)),
    plus(times(c, f), times(d, h)),
  ];
}

/** The same part, turned round. */
export function mirrored(part) {
  return (frequency) => {
    const [a, b, c, d] = part(frequency);
    return [d, b, c, a];
  };
}

/** A connector, and then a trace that leads to the device on its right. */
export function launch({ ohms = 46, seconds = 400e-12, lossDb = 1, farads = 60e-15, henries = 120e-12 } = {}) {
  return chain(trace(50, 60e-12), inductor(henries), capacitor(farads), trace(ohms, seconds, lossDb));
}

/** An asymmetric device with loss. */
export const DEVICE = chain(trace(50, 40e-12), inductor(0.3e-9, 8), trace(32, 70e-12, 0.3), trace(50, 25e-12));

/** S11, S12, S21 and S22 of a reciprocal part, on `ohms`. */
function scatteringOf([a, b, c, d], ohms) {
  const series = scaled(b, 1 / ohms);
  const shunt = scaled(c, ohms);
  const sum = plus(plus(a, d), plus(series, shunt));
  const mismatch = minus(series, shunt);
  const through = over([2, 0], sum);
  return [over(plus(mismatch, minus(a, d)), sum), through, through, over(plus(mismatch, minus(d, a)), sum)];
}

/** The part as a two-port of S. */
export function twoPortOf(part, frequencies, ohms = 50) {
  const values = frequencies.flatMap((frequency) => scatteringOf(part(frequency), ohms).flat());
  return createNetwork({ parameter: "S", frequencies, values, references: [ohms, ohms] });
}

/** A balanced pair on 50 Ω, from the parts that one line is in each mode. Ports 1 and 2 are on the left. */
export function pairOf(oddPart, evenPart, frequencies) {
  const values = frequencies.flatMap((frequency) => {
    const odd = scatteringOf(oddPart(frequency), 50);
    const even = scatteringOf(evenPart(frequency), 50);
    const [s11, s13, s31, s33] = even.map((value, entry) => scaled(plus(value, odd[entry]), 0.5));
    const [s12, s14, s32, s34] = even.map((value, entry) => scaled(minus(value, odd[entry]), 0.5));
    return [[s11, s12, s13, s14], [s12, s11, s14, s13], [s31, s32, s33, s34], [s32, s31, s34, s33]].flat(2);
  });
  return createNetwork({ parameter: "S", frequencies, values, references: [50, 50, 50, 50] });
}

/** Adds even noise with a deviation of `deviation` to each real and imaginary part. */
export function withNoise(network, deviation, seed) {
  const random = seeded(seed);
  const values = network.values.map((value) => value + deviation * Math.sqrt(12) * (random() - 0.5));
  return createNetwork({ ...network, values });
}

/** The largest |ΔS| over all entries, in the lower `share` of the points. It is NaN if any value is. */
export function largestError(actual, expected, share = 1) {
  let largest = 0;
  for (let index = 0; index < share * expected.values.length; index += 2) {
    const re = actual.values[index] - expected.values[index];
    const im = actual.values[index + 1] - expected.values[index + 1];
    largest = Math.max(largest, Math.hypot(re, im));
  }
  return largest;
}
