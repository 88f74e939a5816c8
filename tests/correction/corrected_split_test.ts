// The fixtures are simulated. Each has other impedances than its 2x-thru, and the known device must come out.
import { convert, createNetwork, deembed, renormalize, splitThru, toFrame, toNetwork } from "../../mod.ts";
import { assert, assertEquals, assertMatch } from "../support/assert.ts";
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
import { assertClose, listen, quiet, steps } from "../support/networks.ts";
import { codesWithNonePrinted, withNaN } from "./sweeps.ts";

const SWEEP = steps(20e6, 20e6, 1000);

/** By default, a lossy fixture whose sides differ from the 2x-thru and from each other. */
function simulate({
  frequencies = SWEEP,
  coupon = launch({ ohms: 46 }),
  left = launch({ ohms: 54 }),
  right = launch({ ohms: 51 }),
  device = DEVICE,
} = {}) {
  return {
    thru: twoPortOf(chain(coupon, mirrored(coupon)), frequencies),
    embedded: twoPortOf(chain(left, device, mirrored(right)), frequencies),
    device: twoPortOf(device, frequencies),
  };
}

function losslessSteps() {
  const side = (ohms) => chain(trace(50, 100e-12), trace(ohms, 500e-12));
  return simulate({ coupon: side(45), left: side(55), right: side(55) });
}

function recover({ thru, embedded }) {
  const { result: halves, codes } = listen((heard) => splitThru(thru, { embedded, ...heard }));
  assertEquals(codes, []);
  return deembed(embedded, { ...halves, ...quiet });
}

function assertBelow(error, tolerance) {
  assert(error < tolerance, `The error is ${error}, and should be under ${tolerance}`);
}

/** The device comes out right over the whole band, and with no warning from the split. */
function assertRecovers(set, tolerance) {
  assertBelow(largestError(recover(set), set.device), tolerance);
}

Deno.test("the corrected split recovers the device from a fixture of 55 Ω with a 2x-thru of 45 Ω", () => {
  assertRecovers(losslessSteps(), 0.002);
});

Deno.test("the plain split cannot recover the device from that fixture", () => {
  const { thru, embedded, device } = losslessSteps();
  assert(largestError(deembed(embedded, { ...splitThru(thru), ...quiet }), device) > 0.2);
});

Deno.test("the corrected split gives each side its own half, the way round that cascade takes it", () => {
  const { thru, embedded } = simulate();
  const { left, right } = splitThru(thru, { embedded });
  assertBelow(largestError(left, twoPortOf(launch({ ohms: 54 }), SWEEP)), 0.01);
  assertBelow(largestError(right, twoPortOf(mirrored(launch({ ohms: 51 })), SWEEP)), 0.01);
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
  Deno.test(`the corrected split recovers the device on a sweep that ${name}`, () => {
    assertRecovers(simulate({ frequencies }), 0.01);
  });
}

Deno.test("the corrected split recovers the device behind long and lossy traces", () => {
  const side = (ohms) => launch({ ohms, seconds: 1.5e-9, lossDb: 3 });
  assertRecovers(simulate({ coupon: side(53), left: side(45), right: side(48) }), 0.02);
});

Deno.test("the corrected split follows an impedance that changes along the fixture", () => {
  const left = chain(launch({ ohms: 55, seconds: 160e-12, lossDb: 0.4 }), trace(44, 240e-12, 0.6));
  assertRecovers(simulate({ left }), 0.015);
});

Deno.test("the corrected split removes a launch that differs from that of the 2x-thru", () => {
  // The delay is the same, since a capacitance C delays as much as an inductance of C × (50 Ω)².
  const left = launch({ ohms: 52, farads: 80e-15, henries: 70e-12 });
  assertRecovers(simulate({ left }), 0.02);
});

Deno.test("the corrected split keeps an echo at the very edge of the device", () => {
  const device = chain(capacitor(0.2e-12), trace(30, 100e-12, 0.3), trace(70, 60e-12, 0.2));
  assertRecovers(simulate({ device }), 0.015);
});

Deno.test("the corrected split recovers a device that blocks DC", () => {
  const seriesCapacitor = (frequency) => [[1, 0], [0, -1 / (2 * Math.PI * frequency * 2e-12)], [0, 0], [1, 0]];
  assertRecovers(simulate({ device: chain(seriesCapacitor, DEVICE) }), 0.012);
});

Deno.test("the corrected split does no harm if the 2x-thru is like the fixture", () => {
  assertRecovers(simulate({ left: launch(), right: launch() }), 0.001);
});

Deno.test("the corrected split magnifies noise of 0.001 to under 0.02", () => {
  const { thru, embedded, device } = simulate();
  assertRecovers({ thru: withNoise(thru, 0.001, 7), embedded: withNoise(embedded, 0.001, 8), device }, 0.02);
});

Deno.test("the corrected split takes a 2x-thru and a measurement on unequal references", () => {
  const { thru, embedded, device } = simulate();
  const references = [42, 60];
  assertRecovers({
    thru: renormalize(thru, references),
    embedded: renormalize(embedded, references),
    device: renormalize(device, references),
  }, 0.01);
});

Deno.test("the corrected split bridges a NaN in the measurement", () => {
  const { thru, embedded, device } = simulate();
  const withGap = createNetwork({ ...embedded, values: embedded.values.with(8 * 300, NaN) });
  const halves = splitThru(thru, { embedded: withGap });
  assertBelow(largestError(deembed(embedded, halves), device), 0.01);
});

Deno.test("the corrected split takes frames", () => {
  const { thru, embedded, device } = simulate();
  const recovered = recover({ thru: toFrame(thru), embedded: toFrame(embedded) });
  assertBelow(largestError(toNetwork(recovered), device), 0.01);
});

Deno.test("the corrected split corrects both modes of a pair", () => {
  const odd = (ohms) => launch({ ohms, seconds: 380e-12 });
  const even = (ohms) => launch({ ohms, seconds: 420e-12, farads: 40e-15 });
  const evenDevice = chain(trace(50, 30e-12), trace(70, 90e-12, 0.5), trace(50, 50e-12));
  assertRecovers({
    thru: pairOf(chain(odd(44), mirrored(odd(44))), chain(even(58), mirrored(even(58))), SWEEP),
    embedded: pairOf(chain(odd(49), DEVICE, mirrored(odd(47))), chain(even(66), evenDevice, mirrored(even(63))), SWEEP),
    device: pairOf(DEVICE, evenDevice, SWEEP),
  }, 0.01);
});

Deno.test("the corrected split warns if a short fixture lets it take the device for a line", () => {
  const { thru, embedded } = simulate({ left: launch({ seconds: 200e-12 }), device: trace(25, 400e-12) });
  const { warnings, codes } = listen((heard) => splitThru(thru, { embedded, ...heard }));
  assertEquals(codes, ["unlike-fixture"]);
  assertMatch(warnings[0].message, /left half ends in 2\d(\.\d)? Ω in embedded, but in 4\d(\.\d)? Ω.*20 GHz/);
});

Deno.test("the corrected split warns if the device is so long that its echoes wrap round in time", () => {
  const { thru, embedded } = simulate({ device: trace(60, 24.6e-9, 3) });
  const { warnings, codes } = listen((heard) => splitThru(thru, { embedded, ...heard }));
  assertEquals(codes, ["coarse-sweep"]);
  assertMatch(warnings[0].message, /embedded, which is 25.5 ns long.*under 20 MHz/);
});

Deno.test("the corrected split of a 2x-thru of no length removes nothing, and warns", () => {
  const nothing = trace(50, 0);
  const { thru, embedded, device } = simulate({ coupon: nothing, left: nothing, right: nothing });
  const { result: halves, codes } = listen((heard) => splitThru(thru, { embedded, ...heard }));
  assertEquals(codes, ["short-thru"]);
  assertBelow(largestError(deembed(embedded, halves), device), 1e-9);
});

const SHORT_SWEEP = steps(0.1e9, 0.1e9, 100);

Deno.test("the corrected split cuts each mode of a pair at its own delay", () => {
  const side = (ohms, lead) => chain(trace(50, lead), trace(ohms, 250e-12));
  const [odd, even] = [side(44, 50e-12), side(58, 400e-12)];
  const [oddFixture, evenFixture] = [side(48, 50e-12), side(54, 400e-12)];
  const thru = pairOf(chain(odd, mirrored(odd)), chain(even, mirrored(even)), SHORT_SWEEP);
  const around = (fixture) => chain(fixture, DEVICE, mirrored(fixture));
  const embedded = pairOf(around(oddFixture), around(evenFixture), SHORT_SWEEP);

  assertBelow(largestError(splitThru(thru).left, pairOf(odd, even, SHORT_SWEEP)), 0.01);
  assertBelow(largestError(splitThru(thru, { embedded }).left, pairOf(oddFixture, evenFixture, SHORT_SWEEP)), 0.02);
});

Deno.test("the corrected split takes Z, and sends the warnings of its conversions to onWarning", () => {
  const set = simulate({ frequencies: SHORT_SWEEP });
  const [thru, embedded] = [set.thru, set.embedded].map((network) => withNaN(convert(network, "Z")));
  const expected = splitThru(withNaN(set.thru), { embedded: withNaN(set.embedded), ...quiet }).right;

  const codes = codesWithNonePrinted((heard) => {
    const { right } = splitThru(thru, { embedded, ...heard });
    assertClose(right.values.slice(16), expected.values.slice(16), 1e-3);
  });

  assertEquals(codes, ["no-result", "no-result"]);
});

Deno.test("the corrected halves have the transmission of their own lines, far from those of the 2x-thru", () => {
  const side = (ohms) => chain(trace(50, 200e-12), trace(ohms, 500e-12));
  const { thru, embedded } = simulate({ frequencies: SHORT_SWEEP, coupon: side(48), left: side(66), right: side(37) });

  const { left, right } = splitThru(thru, { embedded, ...quiet });

  assertBelow(largestError(left, twoPortOf(side(66), SHORT_SWEEP)), 0.005);
  assertBelow(largestError(right, twoPortOf(mirrored(side(37)), SHORT_SWEEP)), 0.005);
});

Deno.test("each half has the reference of its outer port on both of its sides", () => {
  const { thru } = simulate({ frequencies: SHORT_SWEEP });
  const { left, right } = splitThru(renormalize(thru, [42, 60]), quiet);
  assertEquals([left.references, right.references], [[42, 42], [60, 60]]);
});

Deno.test("the unlike lines are given in ohms, whatever the reference", () => {
  const side = (ohms) => chain(trace(75, 200e-12), trace(ohms, 500e-12));
  const whole = (right) => twoPortOf(chain(side(70.5), mirrored(right)), SHORT_SWEEP, 75);

  const { warnings } = listen((heard) => splitThru(whole(side(70.5)), { embedded: whole(side(45.5)), ...heard }));

  assertMatch(warnings[0].message, /right half ends in 45\.\d Ω in embedded, but in 70\.\d Ω/);
});

Deno.test("the loss of the device does not change the corrected halves", () => {
  const side = (ohms) => chain(trace(50, 300e-12), trace(ohms, 400e-12));
  const sides = { coupon: side(48), left: side(56), right: side(56) };
  const { thru, embedded } = simulate({ frequencies: SHORT_SWEEP, ...sides, device: trace(56, 100e-12, 15) });

  assertBelow(largestError(splitThru(thru, { embedded }).left, twoPortOf(side(56), SHORT_SWEEP)), 0.005);
});

Deno.test("a measurement on other references gives the same corrected halves", () => {
  const set = simulate({ frequencies: SHORT_SWEEP });
  const thru = renormalize(set.thru, [42, 60]);

  const { left } = splitThru(thru, { embedded: set.embedded, ...quiet });

  assertBelow(largestError(left, twoPortOf(launch({ ohms: 54 }), SHORT_SWEEP, 42)), 0.02);
});

Deno.test("a 2x-thru of under two wavelengths is still corrected, and one of under one is not", () => {
  const errorRatio = (seconds) => {
    const sides = { coupon: trace(50, seconds), left: trace(56, seconds), right: trace(56, seconds) };
    const { thru, embedded } = simulate({ frequencies: SHORT_SWEEP, ...sides, device: trace(56, 500e-12) });
    const errorOf = ({ left }) => largestError(left, twoPortOf(sides.left, SHORT_SWEEP));
    return errorOf(splitThru(thru, { embedded, ...quiet })) / errorOf(splitThru(thru, quiet));
  };
  assertBelow(errorRatio(80e-12), 0.5);
  assertEquals(errorRatio(45e-12), 1);
});
