// Simulated TRL standards, as a simulated analyser reads them.
import { calibrateTrl, correct, createNetwork } from "../../mod.ts";
import { networkOf, randomDevice, simulatedAnalyser } from "./analyser.ts";
import { delayed } from "./phasors.ts";
import { seeded } from "./random.ts";

export const SPEED_OF_LIGHT = 299_792_458;
export const PERMITTIVITY = 5.3;
const ZERO = [0, 0];

/** Evenly spaced frequencies, with the ends in GHz. */
export function sweep(from, to, points) {
  return Array.from({ length: points }, (_, point) => 1e9 * (from + (to - from) * point / (points - 1)));
}

/** The loss is in Np/m at 1 GHz, and grows with √f. A `cutoff` makes the line a waveguide. */
function lineOf(length, loss, cutoff) {
  return (frequency) => {
    const gain = Math.exp(-loss * Math.sqrt(frequency / 1e9) * length);
    const permittivity = cutoff ? 1 - (cutoff / frequency) ** 2 : PERMITTIVITY;
    const passed = delayed(gain, length * Math.sqrt(permittivity) / SPEED_OF_LIGHT, frequency);
    return [ZERO, passed, passed, ZERO];
  };
}

/** The raw standards, and the means to calibrate with them and to judge the result. */
export function trlKit({
  seed = 1,
  frequencies = sweep(2, 40, 96),
  lengths = [1.3e-3, 4.1e-3, 9.7e-3],
  loss = 2,
  cutoff = 0,
  noise = 0,
  switched = true,
  reflection = (frequency) => delayed(-0.97, 1e-12, frequency),
} = {}) {
  const analyser = simulatedAnalyser(seed, frequencies, { switched });
  const random = seeded(seed + 1);
  const noisy = ({ values }) => {
    const shaken = values.map((value) => value + noise * (2 * random() - 1));
    return createNetwork({ parameter: "S", frequencies, values: shaken });
  };
  const measureLine = (length) => noisy(analyser.measure(lineOf(length, loss, cutoff)));
  const standards = {
    thru: measureLine(0),
    reflect: noisy(analyser.measurePair(reflection)),
    lines: lengths.map((length) => ({ source: measureLine(length), length })),
  };
  const warnings = [];

  function calibrate(options = {}, changedStandards = {}) {
    const onWarning = (warning) => warnings.push(warning);
    const { switchTerms } = analyser;
    return calibrateTrl({ ...standards, ...changedStandards }, { switchTerms, onWarning, ...options });
  }

  /** The largest |ΔS| of a corrected random device, at each point. */
  function errorsOf(calibration) {
    const device = randomDevice(seed);
    const expected = networkOf(frequencies, device).values;
    const { values } = correct(analyser.measure(device), calibration, { onWarning() {} });
    const errorAt = (index) => Math.hypot(values[index] - expected[index], values[index + 1] - expected[index + 1]);
    return frequencies.map((_, point) => Math.max(...[0, 2, 4, 6].map((entry) => errorAt(8 * point + entry))));
  }

  return { ...standards, frequencies, analyser, warnings, measureLine, calibrate, errorsOf };
}
