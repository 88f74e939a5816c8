// The fixtures are simulated. Each split is judged by the device that it recovers from another measurement.
import {
  convert,
  createNetwork,
  deembed,
  normalize,
  pl,
  renormalize,
  selectPorts,
  splitThru,
  toFrame,
  toMixedMode,
  toNetwork,
} from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { logarithmic } from "../support/circuits.ts";
import {
  capacitor,
  chain,
  DEVICE,
  largestError,
  launch,
  mirrored,
  pairOf,
  trace,
  twoPortOf,
  withNoise,
} from "../support/fixture_models.ts";
import { listen, quiet, randomNetwork, steps } from "../support/networks.ts";
import { NOISE } from "./sweeps.ts";

const SWEEP = steps(40e6, 40e6, 500);
const PAIRS = [[1, 2], [3, 4]];

function singleEnded(frequencies = SWEEP, left = launch(), right = mirrored(left)) {
  return {
    thru: twoPortOf(chain(left, right), frequencies),
    measured: twoPortOf(chain(left, DEVICE, right), frequencies),
    device: twoPortOf(DEVICE, frequencies),
  };
}

function differential() {
  const odd = launch({ ohms: 44, seconds: 380e-12 });
  const even = launch({ ohms: 58, seconds: 420e-12, farads: 40e-15 });
  const evenDevice = chain(trace(50, 30e-12), trace(70, 90e-12, 0.5), trace(50, 50e-12));
  return {
    thru: pairOf(chain(odd, mirrored(odd)), chain(even, mirrored(even)), SWEEP),
    measured: pairOf(chain(odd, DEVICE, mirrored(odd)), chain(even, evenDevice, mirrored(even)), SWEEP),
    device: pairOf(DEVICE, evenDevice, SWEEP),
  };
}

/** The same set, with `change` made to each of its networks. */
function changed({ thru, measured, device }, change) {
  return { thru: change(thru), measured: change(measured), device: change(device) };
}

function assertBelow(error, tolerance) {
  assert(error < tolerance, `The error is ${error}, and should be under ${tolerance}`);
}

/** The device comes out right over the whole band, and with no warning from the split. */
function assertRecovers({ thru, measured, device }, tolerance, options = {}) {
  const { result: halves, codes } = listen((heard) => splitThru(thru, { ...options, ...heard }));
  const recovered = deembed(measured, { ...halves, ...options, ...quiet });
  assertEquals(codes, []);
  assertEquals(recovered.references, device.references);
  assertBelow(largestError(recovered, device), tolerance);
}

function warningOf(thru, code) {
  const { warnings } = listen((heard) => splitThru(thru, heard));
  return warnings.find((warning) => warning.code === code)?.message ?? `No warning has the code ${code}`;
}

Deno.test("splitThru() gives each half, the way round that cascade takes it", () => {
  const { left, right } = splitThru(singleEnded().thru);
  assertBelow(largestError(left, twoPortOf(launch(), SWEEP)), 0.001);
  assertBelow(largestError(right, twoPortOf(mirrored(launch()), SWEEP)), 0.001);
});

const SWEEPS = {
  "starts at its step": SWEEP,
  "lacks its first three points": SWEEP.slice(3),
  "starts at 300 kHz": steps(300e3, 49e6, 401),
  "has a DC point": [0, ...SWEEP],
  "has two sizes of step": [...steps(10e6, 10e6, 100), ...steps(1.05e9, 50e6, 380)],
  "is logarithmic": logarithmic(10e6, 20e9, 3201),
};
for (const [name, frequencies] of Object.entries(SWEEPS)) {
  Deno.test(`splitThru() recovers the device on a sweep that ${name}`, () => {
    assertRecovers(singleEnded(frequencies), 0.001);
  });
}

Deno.test("splitThru() recovers the device behind a long and lossy trace of 60 Ω", () => {
  assertRecovers(singleEnded(SWEEP, launch({ ohms: 60, seconds: 1.5e-9, lossDb: 3, farads: 30e-15 })), 0.003);
});

Deno.test("splitThru() recovers the device between unlike launches of equal delay", () => {
  // A capacitance C delays as much as an inductance of C × (50 Ω)².
  const capacitive = launch({ ohms: 50, farads: 40e-15, henries: 0 });
  const inductive = launch({ ohms: 50, farads: 0, henries: 100e-12 });
  assertRecovers(singleEnded(SWEEP, capacitive, mirrored(inductive)), 0.002);
});

Deno.test("splitThru() magnifies noise of 0.001 to under 0.01", () => {
  const set = singleEnded();
  assertRecovers({ ...set, thru: withNoise(set.thru, 0.001, 7) }, 0.01);
});

Deno.test("splitThru() leaves the device on the measurement's unequal references", () => {
  assertRecovers(changed(singleEnded(), (network) => renormalize(network, [42, 60])), 0.003);
});

Deno.test("splitThru() takes normalized Z", () => {
  const set = singleEnded();
  assertRecovers({ ...set, thru: normalize(convert(set.thru, "Z")) }, 0.002);
});

Deno.test("splitThru() keeps a NaN to its own frequency", () => {
  const { thru } = singleEnded();
  const spoiled = createNetwork({ ...thru, values: thru.values.with(8 * 200, NaN) });
  const { right } = splitThru(spoiled, quiet);
  const expected = twoPortOf(mirrored(launch()), SWEEP);
  const withoutPoint = ({ values }) => ({ values: values.filter((_, index) => Math.floor(index / 8) !== 200) });
  assert(Number.isNaN(right.values[8 * 200]));
  assertBelow(largestError(withoutPoint(right), withoutPoint(expected)), 0.002);
});

Deno.test("splitThru() splits each file of a frame", () => {
  const launches = { a: launch(), b: launch({ ohms: 55 }) };
  const frames = Object.entries(launches).map(([file, left]) =>
    toFrame(singleEnded(SWEEP, left).thru).withColumns(pl.lit(file).alias("file"))
  );
  const { left } = splitThru(pl.concat(frames));
  const second = toNetwork(left.filter(pl.col("file").eq(pl.lit("b"))));
  assertBelow(largestError(second, twoPortOf(launches.b, SWEEP)), 0.001);
});

Deno.test("splitThru() recovers a pair whose modes differ in delay and impedance", () => {
  assertRecovers(differential(), 0.002);
});

Deno.test("splitThru() recovers a pair with the odd ports on the left", () => {
  const set = changed(differential(), (network) => selectPorts(network, [1, 3, 2, 4]));
  assertRecovers(set, 0.002, { portOrder: "odd-even" });
});

Deno.test("splitThru() recovers a pair with four unequal references", () => {
  assertRecovers(changed(differential(), (network) => renormalize(network, [45, 50, 55, 60])), 0.003);
});

for (const order of [[1, 2, 3, 4], [1, 3, 2, 4]]) {
  Deno.test(`splitThru() recovers a pair in mixed mode, with D1, D2, C1, C2 in the order ${order}`, () => {
    assertRecovers(changed(differential(), (network) => selectPorts(toMixedMode(network, PAIRS), order)), 0.002);
  });
}

Deno.test("splitThru() names the portOrder that the ports have", () => {
  const thru = selectPorts(differential().thru, [1, 3, 2, 4]);
  assertThrows(() => splitThru(thru, quiet), RangeError, 'Set portOrder to "odd-even"');
});

Deno.test("splitThru() warns of a pair whose lines cross", () => {
  const thru = toMixedMode(differential().thru, [[1, 2], [4, 3]]);
  assertStringIncludes(warningOf(thru, "port-order"), "swap the two ports at one end");
});

Deno.test("splitThru() warns where the 2x-thru reflects more than it passes", () => {
  const { thru } = singleEnded(SWEEP, launch({ farads: 300e-15 }));
  assertMatch(warningOf(thru, "reflective-thru"), /passes at \d+ points \([\d.]+ GHz to [\d.]+ GHz\)/);
});

Deno.test("splitThru() warns of the mode conversion, with its size and frequency", () => {
  const mixed = toMixedMode(differential().thru, PAIRS);
  const entrySdc21 = 6;
  const values = mixed.values.with(2 * (16 * 249 + entrySdc21), 0.1);
  const message = warningOf(createNetwork({ ...mixed, values }), "mode-conversion-dropped");
  assertStringIncludes(message, "at 1 point (10 GHz), by up to -20 dB");
});

Deno.test("splitThru() warns of a 2x-thru that is too short for its sweep", () => {
  const { thru } = singleEnded(SWEEP, trace(48, 50e-12));
  assertStringIncludes(warningOf(thru, "short-thru"), "a sweep to 20 GHz needs 200 ps");
});

Deno.test("splitThru() gives one warning for a 2x-thru that is both short and reflective", () => {
  const { thru } = singleEnded(SWEEP, chain(capacitor(400e-15), trace(48, 20e-12)));
  const { warnings, codes } = listen((heard) => splitThru(thru, heard));
  assertEquals(codes, ["short-thru"]);
  assertMatch(warnings[0].message, /also reflects more than it passes at .*\. Use a longer 2x-thru with a better/);
});

Deno.test("splitThru() warns of an echo at the middle", () => {
  const { thru } = singleEnded(SWEEP, chain(launch(), capacitor(50e-15), trace(46, 15e-12)));
  assertStringIncludes(warningOf(thru, "echo-at-middle"), "plain line");
});

Deno.test("splitThru() warns of steps that are too wide for the delay", () => {
  const { thru } = singleEnded(steps(400e6, 400e6, 50));
  assertStringIncludes(warningOf(thru, "coarse-sweep"), "Use steps under 270 MHz");
});

Deno.test("splitThru() warns of a logarithmic sweep that is too coarse to interpolate", () => {
  const { thru } = singleEnded(logarithmic(1e6, 20e9, 1001));
  assertMatch(warningOf(thru, "coarse-sweep"), /GHz to 20 GHz\)/);
});

Deno.test("splitThru() warns of a sweep that starts far above DC", () => {
  assertStringIncludes(warningOf(singleEnded(SWEEP.slice(49)).thru, "dc-gap"), "between DC and 2 GHz");
});

Deno.test("splitThru() refuses a three-port", () => {
  assertThrows(() => splitThru(randomNetwork(1, 3)), RangeError, "pick those with selectPorts");
});

Deno.test("splitThru() refuses a sweep of a few points", () => {
  assertThrows(() => splitThru(singleEnded(SWEEP.slice(0, 3)).thru), RangeError, "8 frequencies or more");
});

Deno.test("splitThru() refuses embedded on another sweep", () => {
  const embedded = singleEnded(SWEEP.slice(1)).measured;
  assertThrows(() => splitThru(singleEnded().thru, { embedded }), RangeError, "interpolate");
});

Deno.test("splitThru() refuses embedded with other ports", () => {
  const embedded = differential().measured;
  assertThrows(() => splitThru(singleEnded().thru, { embedded }), RangeError, "embedded has 4");
  assertThrows(() => splitThru(embedded, { embedded: singleEnded().measured }), RangeError, "embedded has 2");
});

Deno.test("splitThru() refuses embedded in other modes", () => {
  const { thru, measured } = differential();
  assertThrows(() => splitThru(thru, { embedded: toMixedMode(measured, PAIRS) }), RangeError, "toSingleEnded");
});

Deno.test("splitThru() refuses a field solver's port impedances", () => {
  const portImpedances = steps(0, 1, 8).flatMap(() => [45, -4, 60, 7]);
  assertThrows(() => splitThru(randomNetwork(1, 2, { portImpedances }, 8)), Error, "Cannot split a 2x-thru");
});

Deno.test("splitThru() takes 8 frequencies, and not 7 with one repeated", () => {
  const frequencies = steps(0.5e9, 0.5e9, 8);
  assertEquals(splitThru(singleEnded(frequencies).thru, quiet).left.frequencies.length, 8);
  assertThrows(() => splitThru(singleEnded(frequencies.with(7, 3.5e9)).thru), RangeError, "of 7 points");
});

const SHORT_SWEEP = steps(0.1e9, 0.1e9, 60);

Deno.test("a half has none of the noise data, port names and comments of the whole", () => {
  const fields = { noise: NOISE, portNames: ["in", "out"], comments: ["The whole 2x-thru"] };
  const { left, right } = splitThru(createNetwork({ ...singleEnded(SHORT_SWEEP).thru, ...fields }), quiet);
  for (const { noise, portNames, comments } of [left, right]) {
    assertEquals([noise, portNames, comments], [undefined, undefined, []]);
  }
});

const lineOfPair = (seconds) => pairOf(trace(50, seconds, seconds / 1e-9), trace(50, 1.1 * seconds), SHORT_SWEEP);

Deno.test("each line of a half has the reference of its own outer port", () => {
  const { left, right } = splitThru(renormalize(lineOfPair(1e-9), [45, 50, 55, 60]), quiet);
  assertEquals([left.references, right.references], [[45, 50, 45, 50], [55, 60, 55, 60]]);
});

Deno.test("the halves keep the order of modes D1, C1, C2, D2", () => {
  const inOrder = (seconds) => selectPorts(toMixedMode(lineOfPair(seconds), PAIRS), [1, 3, 4, 2]);

  const { left } = splitThru(inOrder(1e-9), quiet);

  assertEquals(left.modes, inOrder(1e-9).modes);
  assertBelow(largestError(left, inOrder(0.5e-9)), 1e-6);
});

Deno.test("splitThru() warns of crossed lines if the common mode comes first", () => {
  const thru = selectPorts(toMixedMode(lineOfPair(1e-9), [[1, 2], [4, 3]]), [3, 4, 1, 2]);
  assertStringIncludes(warningOf(thru, "port-order"), "inverts the signal");
});

Deno.test("splitThru() refuses embedded on other frequencies, though it has as many", () => {
  const embedded = singleEnded(SHORT_SWEEP.map((frequency) => frequency + 1e6)).measured;
  assertThrows(() => splitThru(singleEnded(SHORT_SWEEP).thru, { embedded }), RangeError, "interpolate");
});
