// A simulated analyser: random error boxes, and what it reads of a device. It shares no arithmetic with the module.
import { createNetwork } from "../../lib/core.ts";
import { delayed, minus, over, plus, polar, times } from "./phasors.ts";
import { seeded } from "./random.ts";

const ONE = [1, 0];
const ZERO = [0, 0];

/** A Network of S, from a function of frequency that gives [S11], or [S11, S12, S21, S22], each as [re, im]. */
export function networkOf(frequencies, entriesAt, references: number | number[] = 50) {
  const values = Array.from(frequencies, (frequency) => entriesAt(frequency)).flat(2);
  return createNetwork({ parameter: "S", frequencies, values, references });
}

/** A function of frequency with a random size from `least` to `most`, a random phase and a delay of up to 0.2 ns. */
function randomEcho(random, least, most) {
  const start = polar(least + (most - least) * random(), 360 * random());
  const delay = 0.2e-9 * random();
  return (frequency) => times(start, delayed(1, delay, frequency));
}

/** The way through a cable of 0.5 to 1.5 ns. Like any real cable, it has no phase at DC. */
function randomCable(random) {
  const gain = 0.4 + 0.6 * random();
  const delay = (0.5 + random()) * 1e-9;
  return (frequency) => delayed(gain, delay, frequency);
}

function randomErrorBox(random) {
  return {
    directivity: randomEcho(random, 0.01, 0.1),
    match: randomEcho(random, 0.02, 0.25),
    outward: randomCable(random),
    inward: randomCable(random),
    switchTerm: randomEcho(random, 0.05, 0.25),
    leakage: randomEcho(random, 1e-4, 1e-3),
  };
}

/** A two-port that is complex, asymmetric and not reciprocal, as a function of frequency. */
export function randomDevice(seed) {
  const random = seeded(seed + 7919);
  const entries = [[0.1, 0.6], [0.05, 0.3], [0.5, 2], [0.1, 0.6]].map(([least, most]) => {
    return randomEcho(random, least, most);
  });
  return (frequency) => entries.map((entry) => entry(frequency));
}

/** What a two-port reflects at its first port, and passes to its second, when that one ends in `load`. */
function loaded([s11, s12, s21, s22], load) {
  const passed = over(s21, minus(ONE, times(s22, load)));
  return { reflected: plus(s11, times(times(s12, load), passed)), passed };
}

/** The raw reflection and transmission while the port with the box `near` drives. */
function drive(near, far, device, frequency, { switched, leaky }) {
  const boxAt = (box) => [box.directivity, box.inward, box.outward, box.match].map((term) => term(frequency));
  const farBox = loaded(boxAt(far).reverse(), switched ? far.switchTerm(frequency) : ZERO);
  const middle = loaded(device, farBox.reflected);
  const nearBox = loaded(boxAt(near), middle.reflected);
  const passed = times(times(nearBox.passed, middle.passed), farBox.passed);
  return [nearBox.reflected, plus(passed, leaky ? near.leakage(frequency) : ZERO)];
}

/**
 * An analyser with random errors. Devices and reflections are functions of frequency, as for `networkOf`.
 * With `switched`, the idle port reflects. With `leaky`, a little passes by the device.
 */
export function simulatedAnalyser(seed, frequencies, { switched = true, leaky = false } = {}) {
  const random = seeded(seed);
  const boxes = [randomErrorBox(random), randomErrorBox(random)];

  function read(device, frequency) {
    const [m11, m21] = drive(boxes[0], boxes[1], device, frequency, { switched, leaky });
    const [m22, m12] = drive(boxes[1], boxes[0], [...device].reverse(), frequency, { switched, leaky });
    return [m11, m12, m21, m22];
  }

  const readPair = (reflection, frequency) => read([reflection, ZERO, ZERO, reflection], frequency);
  const switchTermsAt = (frequency) => [ZERO, boxes[0].switchTerm(frequency), boxes[1].switchTerm(frequency), ZERO];

  return {
    boxes,
    /** The raw two-port of a device. */
    measure: (device) => networkOf(frequencies, (frequency) => read(device(frequency), frequency)),
    /** The raw two-port with the same reflection on both ports. */
    measurePair: (reflection) => networkOf(frequencies, (frequency) => readPair(reflection(frequency), frequency)),
    /** The raw one-port of a reflection on port 1 or 2. */
    measureReflection: (reflection, port = 1) =>
      networkOf(frequencies, (frequency) => [readPair(reflection(frequency), frequency)[port === 1 ? 0 : 3]]),
    /** The forward term in S21, and the reverse term in S12. */
    switchTerms: networkOf(frequencies, switchTermsAt),
  };
}
