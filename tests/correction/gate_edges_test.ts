// The shape of a gate, the ends of its sweep, and the limits at which it warns.
import { differingPoints, keptWithoutEnds, withStrayStartReplaced } from "../../lib/correction/band_edges.ts";
import { warnIfNotPassive } from "../../lib/correction/check_passive.ts";
import { gate } from "../../lib/correction/gate.ts";
import { checkGate, warnOfUnfitGate } from "../../lib/correction/time_gate.ts";
import { convert } from "../../lib/network/convert.ts";
import { createNetwork } from "../../lib/network/create_network.ts";
import { networkOf } from "../support/analyser.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { entryOf } from "../support/circuits.ts";
import { assertClose, listen, quiet, steps } from "../support/networks.ts";
import { delayed, plus, polar, size, times } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";
import { assertSilent, assertWarns, codesWithNonePrinted, NOISE, pairsOver, sweepOf, ZERO } from "./sweeps.ts";

/** The bandwidth is 10 GHz, and the response repeats after 6 ns. */
const SWEEP = sweepOf(1e9, 10e9 / 60, 61);
const GATE = { start: 500e-12, stop: 1500e-12 };
const echoAt = (frequency) => delayed(0.4, 1e-9, frequency);

/** 1 from start to stop, with sides of half a cosine that take 1/bandwidth. */
function gateShape(time) {
  const outside = Math.max(GATE.start - time, time - GATE.stop, 0) / 100e-12;
  return outside < 1 ? Math.cos(Math.PI / 2 * outside) ** 2 : 0;
}

/** An echo in time, seen through a Kaiser window with β = 8 over the continued band of 123 points. */
function echoShape(time) {
  const square = 8 ** 2 - (Math.PI * 122 * (10e9 / 60) * time) ** 2;
  const root = Math.sqrt(Math.abs(square));
  return (square > 0 ? Math.sinh(root) : Math.sin(root)) / root;
}

Deno.test("gate() keeps as much of an echo on its side as the two overlap in time", () => {
  const overlapAt = (seconds) => {
    return steps(0.4e-9, 1e-12, 1200).reduce((sum, time) => sum + gateShape(time) * echoShape(time - seconds), 0);
  };
  for (const seconds of [420e-12, 1500e-12, 1550e-12, 1610e-12]) {
    const gated = gate(networkOf(SWEEP, (frequency) => [delayed(0.5, seconds, frequency)]), { ...GATE, ...quiet });
    assertAlmostEquals(size(entryOf(gated, 1, 1, 30)) / 0.5, overlapAt(seconds) / overlapAt(1e-9), 2e-4);
  }
});

Deno.test("gate() refuses a field solver's port impedances", () => {
  const network = createNetwork({
    ...networkOf(SWEEP, (frequency) => [echoAt(frequency)]),
    portImpedances: pairsOver(SWEEP, () => [45, -3]),
  });
  assertThrows(() => gate(network, GATE), Error, "Cannot gate");
});

Deno.test("gate() drops noise data, and says so", () => {
  const twoPort = networkOf(SWEEP, (frequency) => [echoAt(frequency), ZERO, ZERO, ZERO]);
  const noisy = createNetwork({ ...twoPort, noise: NOISE });

  const { result, codes } = listen((options) => gate(noisy, { ...GATE, entry: "S11", ...options }));

  assertEquals(result.noise, undefined);
  assertEquals(codes, ["noise-dropped"]);
});

Deno.test("gate() warns of an uneven sweep that is too coarse to resample", () => {
  const random = seeded(5);
  const frequencies = [...steps(1e9, 0.1e9, 20), ...steps(3.03e9, 0.27e9, 20)];
  const rough = networkOf(frequencies, () => [polar(0.3, 360 * random())]);
  assert(codesWithNonePrinted((options) => gate(rough, { ...GATE, ...options })).includes("coarse-sweep"));
});

Deno.test("gate() sends the warnings of its conversions to onWarning", () => {
  const values = convert(networkOf(SWEEP, (frequency) => [echoAt(frequency), ZERO, ZERO, ZERO]), "Z").values;
  const impedances = createNetwork({ parameter: "Z", frequencies: SWEEP, values: values.with(8, NaN) });

  const codes = codesWithNonePrinted((options) => assertThrows(() => gate(impedances, { ...GATE, ...options })));

  assertEquals(codes, ["no-result"]);
});

Deno.test("a gate that is no object of two times is refused, with what was given", () => {
  for (const wrong of [null, [0, 1e-9], 1e-9]) assertThrows(() => checkGate(wrong), TypeError, "must be an object");
  assertThrows(() => checkGate({ start: 0, stop: NaN }), RangeError, "stop must be a time in seconds");
  assertThrows(() => checkGate({ start: Infinity, stop: 1 }), RangeError, "but is Infinity");
  assertThrows(() => checkGate({ start: 1e-9, stop: 1e-9 }), RangeError, "later than its start");
});

const judged = (start, stop, frequencies = SWEEP) => (options) =>
  warnOfUnfitGate({ start, stop }, frequencies, options);

Deno.test("a gate is narrow under 4/bandwidth, and the warning gives both times", () => {
  assertSilent(judged(100e-12, 498e-12));
  assertWarns(
    judged(100e-12, 490e-12),
    "narrow-gate",
    "is 390 ps wide",
    "1 GHz to 11 GHz cannot resolve less than 400 ps",
  );
});

Deno.test("a gate must lie between minus half a period and one period, and be shorter than a period", () => {
  assertSilent(judged(1e-9, 5.9e-9));
  assertSilent(judged(-2.9e-9, 3e-9));
  assertWarns(judged(1e-9, 6.1e-9), "gate-outside-period", "from 1 ns to 6.1 ns", "167 MHz", "after 6 ns");
  assertWarns(judged(-3.1e-9, 1e-9), "gate-outside-period");
  assertWarns(judged(-2e-9, 4.1e-9), "gate-outside-period");
});

Deno.test("a gate may touch either end of that range, but may not be just one period long", () => {
  const frequencies = sweepOf(1e9, 1e9, 21);
  assertSilent(judged(0.5e-9, 1e-9, frequencies));
  assertSilent(judged(-0.5e-9, 0, frequencies));
  assertWarns(judged(0, 1e-9, frequencies), "gate-outside-period");
});

Deno.test("the times of a gate are given to three digits", () => {
  assertWarns(judged(1.23456e-9, 7.65432e-9), "gate-outside-period", "from 1.23 ns to 7.65 ns");
});

Deno.test("gate() of a Network refuses times in the wrong order", () => {
  const network = networkOf(SWEEP, (frequency) => [echoAt(frequency)]);
  assertThrows(() => gate(network, { start: 2e-9, stop: 1e-9 }), RangeError, "later than its start");
});

Deno.test("the period of an uneven sweep is that of its widest step", () => {
  const uneven = Float64Array.of(1e9, 1.1e9, 1.6e9, 1.7e9, 2e9, 2.4e9, 2.8e9, 3.2e9, 3.6e9, 4e9);
  assertWarns(judged(0.5e-9, 2.1e-9, uneven), "gate-outside-period", "500 MHz", "after 2 ns");
});

/** One echo, with `error` added to one point. */
function withError(error, strayPoint, points = 40) {
  return pairsOver(steps(0, 0.1e9, points), (frequency, point) => {
    return plus(echoAt(frequency), point === strayPoint ? polar(error, 50) : ZERO);
  });
}

Deno.test("a first point that is off by over 0.01 is replaced by what the others predict", () => {
  assertEquals(withStrayStartReplaced(withError(0.009, 0)), undefined);
  assertClose(withStrayStartReplaced(withError(0.011, 0)), withError(0, 0), 1e-4);
});

Deno.test("a first point is kept where the next one is just as hard to predict", () => {
  const random = seeded(3);
  const noisy = pairsOver(steps(0, 1, 40), () => polar(0.3, 360 * random()));
  assertEquals(withStrayStartReplaced(noisy), undefined);
});

Deno.test("a first point is stray only if it is off by ten times as much as the next one", () => {
  const withErrors = (first) => withError(0.002, 1, 200).map((part, index) => part + (index === 0 ? first : 0));
  assertEquals(withStrayStartReplaced(withErrors(0.016)), undefined);
  assertClose(withStrayStartReplaced(withErrors(0.025)), withError(0, 0, 200), 0.01);
});

Deno.test("no end is called stray in a sweep of under 16 points", () => {
  assertEquals(withStrayStartReplaced(withError(0.2, 0, 15)), undefined);
  assertClose(withStrayStartReplaced(withError(0.2, 0, 16)), withError(0, 0, 16), 1e-3);
});

Deno.test("both ends are predicted for a second opinion only if one of them is off by over 0.003", () => {
  const doubled = (pairs) => pairs.map((part) => 2 * part);
  for (const end of [0, 99]) {
    assertEquals(keptWithoutEnds(withError(0.0025, end, 100), doubled), undefined);
    assertClose(keptWithoutEnds(withError(0.0035, end, 100), doubled), doubled(withError(0, 0, 100)), 1e-4);
  }
});

Deno.test("two results differ at the points that are over 0.01 apart", () => {
  const first = Float64Array.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
  const second = Float64Array.of(0.107, 0.207, 0.3, 0.4, 0.508, 0.592);
  assertEquals(differingPoints(first, second), [2]);
});

/** U · diag(largest, 0.6) · V with unitary U and V, padded with matched ports. */
function withSingularValue(largest, ports) {
  if (ports === 1) return [polar(largest, 130)];
  const u = [[polar(0.6, 20), polar(0.8, 75)], [polar(-0.8, -75), polar(0.6, -20)]];
  const v = [[polar(0.28, -50), polar(0.96, 10)], [polar(-0.96, 25), polar(0.28, 85)]];
  const term = (row, col, index, gain) => times(times(u[row][index], v[index][col]), [gain, 0]);
  const entry = (row, col) => row < 0 || col < 0 ? ZERO : plus(term(row, col, 0, largest), term(row, col, 1, 0.6));
  const places = steps(2 - ports, 1, ports);
  return places.flatMap((row) => places.map((col) => entry(row, col)));
}

function withGains(gains, ports = 2) {
  return networkOf(steps(1e9, 1e9, gains.length), (frequency) => withSingularValue(gains[frequency / 1e9 - 1], ports));
}

for (const ports of [1, 2, 3]) {
  Deno.test(`a result of ${ports} ports is not passive where its largest singular value is over 1.01`, () => {
    const result = withGains([1.009, 1.011, 1.73, 0.9, 1.2], ports);
    assertWarns(
      (options) => warnIfNotPassive(result, [], "Look again.", options),
      "not-passive",
      "at 2 GHz to 3 GHz, 5 GHz, though",
      "singular value is 1.73. Look again.",
    );
  });
}

Deno.test("gain in a result is no surprise if any input has gain", () => {
  const passive = convert(withGains([0.9, 1]), "Z");
  const active = withGains([0.9, 1.2]);
  assertSilent((options) => warnIfNotPassive(active, [passive, active], "", options));
  assertWarns((options) => warnIfNotPassive(active, [passive, passive], "", options), "not-passive");
});

Deno.test("gain is found at every point of a two-port whose two singular values are equal", () => {
  const result = networkOf(SWEEP, (frequency) => {
    const passed = delayed(1.2, 137e-12, frequency);
    return [ZERO, passed, passed, ZERO];
  });
  assertWarns((options) => warnIfNotPassive(result, [], "", options), "not-passive", "at 1 GHz to 11 GHz, though");
});

const UNEVEN_SWEEP = [...steps(1e9, 0.05e9, 20), ...steps(2e9, 0.1e9, 41)];

Deno.test("gate() removes an echo from an uneven sweep, and leaves the other", () => {
  const earlyAt = (frequency) => delayed(0.2, -0.6e-9, frequency);
  const both = networkOf(UNEVEN_SWEEP, (frequency) => [plus(echoAt(frequency), earlyAt(frequency))]);

  const { values } = gate(both, { ...GATE, action: "remove", ...quiet });

  assertClose(values, pairsOver(UNEVEN_SWEEP, earlyAt), 0.01);
});

/** Gates one echo that has `error` added at one frequency. */
function gateWithError(frequencies, error, strayFrequency) {
  const valueAt = (frequency) => plus(echoAt(frequency), frequency === strayFrequency ? polar(error, 50) : ZERO);
  return (options) => gate(networkOf(frequencies, (frequency) => [valueAt(frequency)]), { ...GATE, ...options });
}

Deno.test("gate() does not replace a stray first point above DC, and says where it is doubtful", () => {
  assertWarns(gateWithError(SWEEP, 0.2, 1e9), "stray-point", "S11 is doubtful at 1 GHz to ");
});

Deno.test("gate() doubts only the end of an uneven sweep that has a stray point", () => {
  const { warnings } = listen(gateWithError(UNEVEN_SWEEP, 0.05, 6e9));
  assertMatch(warnings.find(({ code }) => code === "stray-point").message, /doubtful at 5[\d.]* GHz to 6 GHz:/);
});

Deno.test("gate() warns as soon as one point is doubtful", () => {
  const warningsAt = (error) => listen(gateWithError(SWEEP, error, 1e9)).warnings;
  const leastError = steps(0.01, 0.002, 30).find((error) => warningsAt(error).length > 0);
  assertMatch(warningsAt(leastError)[0].message, /doubtful at 1 GHz:/);
});

Deno.test("a gate of a whole period keeps everything, even an echo at its ends", () => {
  const network = networkOf(SWEEP, (frequency) => [plus(echoAt(frequency), delayed(0.3, 3e-9, frequency))]);
  assertClose(gate(network, { start: -3e-9, stop: 3e-9, ...quiet }).values, network.values, 1e-9);
});

Deno.test("replacing a stray first point leaves the given pairs as they were", () => {
  const given = withError(0.2, 0);
  withStrayStartReplaced(given);
  assertEquals(given, withError(0.2, 0));
});

/** Many echoes of unlike sizes, from 5 to 95 ns. In steps of 10 MHz, the period is 100 ns. */
function manyEchoes(count) {
  const random = seeded(11);
  const echoes = steps(0, 1, count).map((
    echo,
  ) => [0.02 + 0.03 * random(), 5e-9 + (echo + 0.2 * random()) * 90e-9 / count]);
  return (frequency) => echoes.map(([size, seconds]) => delayed(size, seconds, frequency)).reduce(plus);
}

Deno.test("a stray end is predicted from as many as 30 echoes", () => {
  const pairs = pairsOver(steps(0, 10e6, 300), manyEchoes(30));
  const stray = pairs.with(0, -0.9);
  assertClose(withStrayStartReplaced(stray), pairs, 0.005);
  assertClose(keptWithoutEnds(stray, (mended) => mended), pairs, 0.005);
});

Deno.test("gate() keeps one of 70 echoes, up to the edges of the band", () => {
  const frequencies = steps(0, 10e6, 500);
  const others = manyEchoes(69);
  const wantedAt = (frequency) => delayed(0.04, 0.8e-9, frequency);
  const network = networkOf(frequencies, (frequency) => [plus(wantedAt(frequency), others(frequency))]);

  const { values } = gate(network, { start: -2e-9, stop: 3e-9, ...quiet });

  assertClose(values, pairsOver(frequencies, wantedAt), 0.02);
});

Deno.test("gate() puts an entry of a three-port back in its own place", () => {
  const withS32 = (valueAt) => networkOf(SWEEP, (frequency) => Array(9).fill([0.1, 0]).with(7, valueAt(frequency)));
  const source = withS32((frequency) => plus(echoAt(frequency), delayed(0.2, 3e-9, frequency)));
  assertClose(gate(source, { ...GATE, entry: "S32", ...quiet }).values, withS32(echoAt).values, 0.01);
});

Deno.test("gate() judges the period of an uneven sweep by its own steps, and not by those it is resampled to", () => {
  const network = networkOf(UNEVEN_SWEEP, (frequency) => [echoAt(frequency)]);
  assertWarns((options) => gate(network, { start: 10e-9, stop: 12e-9, ...options }), "gate-outside-period", "10 ns");
});
