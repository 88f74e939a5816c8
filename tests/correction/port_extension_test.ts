import {
  convert,
  createNetwork,
  extendPorts,
  normalize,
  portDelays,
  toFrame,
  toNetwork,
  transmissionLine,
} from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { entryOf, logarithmic, sampled } from "../support/circuits.ts";
import { assertClose, column, listen, randomNetwork, steps } from "../support/networks.ts";
import { delayed, minus, over, plus, polar, times } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";
import { assertSilent, assertWarns, codesWithNonePrinted, NOISE, pairsOver, withNaN } from "./sweeps.ts";

const SWEEP = steps(1e8, 1e8, 200);
const DELAYS = [80e-12, 215e-12];
const LOSSES = [0.1, 0.25];

/** One way through a matched line, whose loss is in dB at 1 GHz and has no phase. */
const lead = (delay, loss, frequency) => delayed(10 ** (-loss * Math.sqrt(frequency / 1e9) / 20), delay, frequency);

/** A two-port behind the lines of DELAYS and LOSSES. */
function behindLeads(device) {
  const frequencies = [...device.frequencies];
  return sampled(frequencies, (frequency) => {
    const leads = [0, 1].map((port) => lead(DELAYS[port], LOSSES[port], frequency));
    const point = frequencies.indexOf(frequency);
    const entry = (row, col) => times(entryOf(device, row + 1, col + 1, point), times(leads[row], leads[col]));
    return [entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)];
  }, { references: device.references });
}

const openAndShort = (frequencies) => sampled(frequencies, () => [[1, 0], [0, 0], [0, 0], [-1, 0]]);
const offsetShort = (frequencies, delay) => sampled(frequencies, (frequency) => [delayed(-1, 2 * delay, frequency)]);
const warningsOf = (source) => listen((options) => portDelays(source, options));

Deno.test("extendPorts() removes each port's own delay and loss", () => {
  const device = randomNetwork(1, 2);
  assertClose(extendPorts(behindLeads(device), { delay: DELAYS, loss: LOSSES }).values, device.values);
});

Deno.test("extendPorts() gives a frame of Z for a frame of normalized Z", () => {
  const device = randomNetwork(2, 2);
  const frame = toFrame(normalize(convert(behindLeads(device), "Z")));
  const extended = toNetwork(extendPorts(frame, { delay: DELAYS, loss: LOSSES }));
  assertClose(extended.values, convert(device, "Z").values, 1e-10);
});

Deno.test("extendPorts() leaves the lag that the loss of a transmissionLine has", () => {
  const line = transmissionLine([1e9], { delay: 100e-12, loss: 1 });
  const extended = extendPorts(line, { delay: 50e-12, loss: 0.5 });
  const nepers = Math.LN10 / 20;
  assertClose(entryOf(extended, 2, 1), [Math.cos(nepers), -Math.sin(nepers)]);
});

Deno.test("extendPorts() warns when it removes more loss than there is", () => {
  const { codes } = listen((options) => extendPorts(offsetShort(SWEEP, 0), { loss: 0.1, ...options }));
  assertEquals(codes, ["not-passive"]);
});

for (
  const [fault, options, words] of [
    ["no amount", {}, "Give the one-way delay"],
    ["a list of the wrong length", { delay: [1e-12] }, "has 1 number, and the network has 2 ports"],
    ["a list that is too long", { loss: [0, 0, 0] }, "has 3 numbers, and the network has 2 ports"],
    ["NaN", { loss: [0, NaN] }, "loss must be a finite number"],
    ["text", { delay: "50ps" }, "delay must be a finite number"],
    ["picoseconds", { delay: 50 }, "write 50 ps as 50e-12"],
  ]
) {
  Deno.test(`extendPorts() refuses ${fault}`, () => {
    assertThrows(() => extendPorts(randomNetwork(3, 2), options), Error, words);
  });
}

for (
  const [name, frequencies] of Object.entries({
    "a sweep from DC": steps(0, 1e8, 100),
    "a band far from DC": steps(26.53e9, 1e8, 100),
    "a logarithmic sweep": logarithmic(1e6, 1e10, 200),
  })
) {
  Deno.test(`portDelays() finds an open on one port and a short on the other, on ${name}`, () => {
    const { result, codes } = warningsOf(behindLeads(openAndShort(frequencies)));
    assertEquals(column(result, "port"), [1, 2]);
    assertClose(column(result, "delay"), DELAYS, 1e-10);
    assertClose(column(result, "loss"), LOSSES, 1e-10);
    assertEquals(codes, []);
  });
}

Deno.test("extendPorts() with the numbers of portDelays() gives the ideal standards", () => {
  const measured = behindLeads(openAndShort(SWEEP));
  const found = portDelays(measured);
  const extended = extendPorts(measured, { delay: column(found, "delay"), loss: column(found, "loss") });
  assertClose(extended.values, openAndShort(SWEEP).values, 1e-10);
});

Deno.test("portDelays() takes noise and a NaN with no warning", () => {
  const random = seeded(4);
  const noise = (frequency) => frequency === 5e9 ? [NaN, NaN] : [0.02 * (random() - 0.5), 0.02 * (random() - 0.5)];
  const noisy = sampled(SWEEP, (frequency) => [plus(delayed(-1, 300e-12, frequency), noise(frequency))]);
  const { result, codes } = warningsOf(noisy);
  assertAlmostEquals(column(result, "delay")[0], 150e-12, 0.02e-12);
  assertEquals(codes, []);
});

Deno.test("portDelays() warns of a delay that aliases to a negative one", () => {
  assertEquals(warningsOf(offsetShort(SWEEP, 4.9e-9)).codes, ["coarse-sweep"]);
});

Deno.test("portDelays() warns of a delay that outgrows a logarithmic sweep", () => {
  assertEquals(warningsOf(offsetShort(logarithmic(1e6, 2e10, 101), 1e-9)).codes, ["coarse-sweep"]);
});

Deno.test("portDelays() warns of an aliased delay whose phase misses 0° and 180° at DC", () => {
  assertEquals(warningsOf(offsetShort(steps(25e6, 1e8, 100), 5.2e-9)).codes, ["poor-extension"]);
});

Deno.test("portDelays() does not doubt a short behind a line that loses 9 dB each way", () => {
  const lossy = sampled(SWEEP, (frequency) => [times([-1, 0], lead(2 * 80e-12, 2 * 2, frequency))]);

  const { result, codes } = warningsOf(lossy);

  assertClose(column(result, "loss"), [2]);
  assertEquals(codes, []);
});

Deno.test("portDelays() says how far a lossy port is from a short, once it is extended", () => {
  // The end is 40° from a short, which is a distance of 2 sin 20°.
  const lossy = sampled(SWEEP, (frequency) => [times(polar(1, 140), lead(2 * 80e-12, 2 * 2, frequency))]);

  assertStringIncludes(warningsOf(lossy).warnings[0].message, "off by up to 0.68,");
});

Deno.test("portDelays() gives NaN and a warning for a matched port", () => {
  const { result, warnings } = warningsOf(sampled(SWEEP, () => [[0, 0]]));
  assertEquals(column(result, "delay"), [NaN]);
  assertStringIncludes(warnings[0].message, "Port 1 reflects too little");
});

Deno.test("portDelays() refuses a single frequency", () => {
  assertThrows(() => portDelays(offsetShort([1e9], 0)), RangeError, "two frequencies");
  assertThrows(() => portDelays(offsetShort([1e9, 1e9], 0)), RangeError, "two frequencies");
});

Deno.test("extendPorts() warns of too much loss on one port alone", () => {
  const work = (options) => extendPorts(openAndShort([1e9]), { loss: [0, 1], ...options });
  assertWarns(work, "not-passive", "singular value is 1.26");
});

Deno.test("extendPorts() refuses a delay of 1 ms of either sign, and an object that is no list", () => {
  const source = openAndShort([1e9]);
  assertThrows(() => extendPorts(source, { delay: [0, -1e-3] }), RangeError, "-0.001 s is too long");
  assertThrows(() => extendPorts(source, { delay: { port1: 1e-12 } }), RangeError, "must be a finite number");
});

Deno.test("extendPorts() takes a delay of just under 1 ms", () => {
  // There and back, that is 1.75 turns at 1 kHz.
  assertClose(extendPorts(openAndShort([1e3]), { delay: [0.875e-3, 0] }).values, [0, -1, 0, 0, 0, 0, -1, 0]);
});

Deno.test("extendPorts() drops noise data, and says so", () => {
  const noisy = createNetwork({ ...randomNetwork(1, 2), noise: NOISE });
  const { result, codes } = listen((options) => extendPorts(noisy, { delay: 1e-12, ...options }));
  assertEquals(result.noise, undefined);
  assertEquals(codes, ["noise-dropped"]);
});

Deno.test("extendPorts() and portDelays() send the warnings of their conversions to onWarning", () => {
  const impedances = convert(randomNetwork(2, 2), "Z");
  const portImpedances = pairsOver(impedances.frequencies, () => [45, -4, 60, 7]);
  const source = withNaN(createNetwork({ ...impedances, portImpedances, waves: "power" }));
  assert(codesWithNonePrinted((options) => extendPorts(source, { delay: 1e-12, ...options })).includes("no-result"));
  assert(codesWithNonePrinted((options) => portDelays(source, options)).includes("no-result"));
});

/** Finds the delay of a one-port on 1 to 2 GHz. */
function delayOf(reflectionAt) {
  return (options) => portDelays(sampled(steps(1e9, 1e8, 11), (frequency) => [reflectionAt(frequency)]), options);
}

Deno.test("portDelays() passes over points that are zero or infinite", () => {
  const faults = new Map([[1.2e9, [0, 0]], [1.5e9, [Infinity, 0]]]);
  const { result, codes } = listen(delayOf((frequency) => faults.get(frequency) ?? delayed(1, 300e-12, frequency)));
  assertClose(column(result, "delay"), [150e-12], 1e-10);
  assertEquals(codes, []);
});

Deno.test("portDelays() says that a port reflects too little if it never reaches 0.25", () => {
  const peakingAt = (size) => delayOf((frequency) => [size ** Math.sqrt(frequency / 1e9), 0]);
  assertSilent(peakingAt(0.26));
  assertWarns(peakingAt(0.24), "poor-extension", "Port 1 reflects too little");
});

Deno.test("portDelays() warns of a negative delay once the phase rises by 0.1 radians", () => {
  assertSilent(delayOf((frequency) => delayed(-1, -15e-12, frequency)));
  assertWarns(
    delayOf((frequency) => delayed(-1, -17.024e-12, frequency)),
    "coarse-sweep",
    "port 1 is negative, -8.51 ps",
  );
});

Deno.test("portDelays() names the points that are over 0.3 from the standard, and the worst distance", () => {
  // The errors are even about the middle of the sweep and sum to zero, so they do not move the fit.
  const degrees = [0, 0, 16, -19, -12, 30, -12, -19, 16, 0, 0];
  const work = delayOf((frequency) => polar(-1, degrees[Math.round((frequency - 1e9) / 1e8)]));
  assertWarns(work, "poor-extension", "off by up to 0.52, at 3 points (1.3 GHz to 1.7 GHz)");
});

Deno.test("portDelays() warns of a single point that is far from the standard", () => {
  const work = delayOf((frequency) => polar(-1, frequency === 1.5e9 ? 30 : 0));
  assertWarns(work, "poor-extension", "off by up to 0.52, at 1 point (1.5 GHz)");
});

Deno.test("portDelays() names the negative delay, though the phase shows other signs of aliasing too", () => {
  assertWarns(delayOf((frequency) => delayed(-1, -4e-9, frequency)), "coarse-sweep", "port 1 is negative, -2 ns");
});

Deno.test("extendPorts() takes typed arrays", () => {
  const device = randomNetwork(1, 2);
  const options = { delay: Float64Array.from(DELAYS), loss: Float64Array.from(LOSSES) };
  assertClose(extendPorts(behindLeads(device), options).values, device.values);
});

Deno.test("extendPorts() does not warn of gain that the source had", () => {
  assertSilent((options) => extendPorts(sampled([1e9], () => [[0.9, 0.8]]), { loss: 1, ...options }));
});

/** A short behind a line that has the port's complex impedance z, in power waves: (Z − z*) / (Z + z). */
function shortInPowerWaves(delay) {
  const frequencies = steps(1e9, 1e8, 11);
  const reflectionAt = (frequency) => {
    const ohms = times([45, -12], [0, Math.tan(2 * Math.PI * frequency * delay)]);
    return over(minus(ohms, [45, 12]), plus(ohms, [45, -12]));
  };
  return createNetwork({
    parameter: "S",
    frequencies,
    values: pairsOver(frequencies, reflectionAt),
    portImpedances: pairsOver(frequencies, () => [45, -12]),
    waves: "power",
  });
}

Deno.test("extendPorts() removes a line of the port's impedance from power waves, and gives power waves", () => {
  const extended = extendPorts(shortInPowerWaves(80e-12), { delay: 50e-12 });
  assertClose(extended.values, shortInPowerWaves(30e-12).values);
  assertEquals(extended.waves, "power");
});

Deno.test("portDelays() finds a line of the port's impedance in power waves", () => {
  assertClose(column(portDelays(shortInPowerWaves(80e-12)), "delay"), [80e-12], 1e-10);
});

Deno.test("extendPorts() takes a delay of 0, which changes nothing", () => {
  const device = randomNetwork(1, 2);
  assertClose(extendPorts(device, { delay: 0 }).values, device.values);
});

Deno.test("extendPorts() warns of a misspelt option", () => {
  assertWarns((options) => extendPorts(openAndShort([1e9]), { delay: 1e-12, los: 1, ...options }), "unknown-option");
});

Deno.test("portDelays() warns of a port that is NaN at all points but one", () => {
  assertWarns(delayOf((frequency) => frequency === 1e9 ? [-1, 0] : [NaN, NaN]), "poor-extension", "or holds NaN");
});

Deno.test("portDelays() names the port that it doubts", () => {
  const onPort2 = (size, seconds) => (options) => {
    const entriesAt = (frequency) => [[1, 0], [0, 0], [0, 0], delayed(size, seconds, frequency)];
    portDelays(sampled(steps(1e9, 1e8, 11), entriesAt), options);
  };
  assertWarns(onPort2(0.1, 1e-9), "poor-extension", "Port 2 reflects too little");
  assertWarns(onPort2(1, 4e-9), "coarse-sweep", "The phase of port 2");
});

Deno.test("portDelays() finds the delay of each port of a three-port", () => {
  const delays = [80e-12, 215e-12, 30e-12];
  const entriesAt = (frequency) =>
    delays.flatMap((delay, row) => delays.map((_, col) => row === col ? delayed(1, 2 * delay, frequency) : [0, 0]));
  assertClose(column(portDelays(sampled(steps(1e9, 1e8, 5), entriesAt)), "delay"), delays, 1e-10);
});
