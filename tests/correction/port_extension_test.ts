import { convert, extendPorts, normalize, portDelays, toFrame, toNetwork, transmissionLine } from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { entryOf, logarithmic, sampled } from "../support/circuits.ts";
import { assertClose, column, listen, randomNetwork, steps } from "../support/networks.ts";
import { delayed, plus, polar, times } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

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
});
