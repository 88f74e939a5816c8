// All the data here is simulated.
import { evenSweep } from "../../lib/analysis/even_sweep.ts";
import { formatShare, harmonicSpectrum } from "../../lib/analysis/harmonic_spectrum.ts";
import { turningResampler } from "../../lib/matrix/resample_turning.ts";
import { assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { echoPairs } from "../support/echoes.ts";
import { assertClose, listen, quiet, steps } from "../support/networks.ts";
import { delayed, plus, polar } from "../support/phasors.ts";
import { codesOf, messagesOf, traceOf } from "./traces.ts";

const megahertz = (values) => values.map((value) => value * 1e6);
const echo = (frequency) => delayed(0.6, 7e-9, frequency);
const echoAt = (frequencies) => echoPairs(frequencies, [[0.6, 7e-9]]);
const evenSweepOf = (frequencies, options = quiet) => evenSweep(Float64Array.from(frequencies), "gate", options);
const spectrumOf = (frequencies, response = echo, options = quiet) => {
  return harmonicSpectrum(traceOf(frequencies, response), options);
};

Deno.test("evenSweep() leaves the values of a sweep that is even but for its rounding", () => {
  const frequencies = megahertz([103, 113.0005, 122.9995, 133, 143]);
  const trace = traceOf(frequencies, echo);
  const sweep = evenSweepOf(frequencies);

  assertEquals([sweep.count, sweep.spacing, sweep.bandwidth], [5, 10e6, 40e6]);
  assertEquals(sweep.sample(trace), trace.pairs());
});

for (const odd of [112.99, 113.01]) {
  Deno.test(`evenSweep() moves a point at ${odd} MHz onto steps of 10 MHz`, () => {
    const frequencies = megahertz([103, odd, 123, 133, 143]);
    assertClose(evenSweepOf(frequencies).sample(traceOf(frequencies, echo)), echoAt(steps(103e6, 10e6, 5)));
  });
}

Deno.test("evenSweep() keeps every point of a long even sweep", () => {
  assertEquals(evenSweepOf(steps(1e9, 1e6, 5001)).count, 5001);
});

const UNEVEN = megahertz([103, 111, 113, 119, 133]);

Deno.test("evenSweep() takes the smallest step of an uneven sweep", () => {
  const sweep = evenSweepOf(UNEVEN);

  assertEquals([sweep.count, sweep.spacing], [16, 2e6]);
  assertClose(sweep.sample(traceOf(UNEVEN, echo)), echoAt(steps(103e6, 2e6, 16)));
});

Deno.test("evenSweep() restores values to the frequencies of an uneven sweep", () => {
  const onGrid = Float64Array.from(echoAt(steps(103e6, 2e6, 16)));
  assertClose(evenSweepOf(UNEVEN).restore(onGrid), echoAt(UNEVEN));
});

Deno.test("evenSweep() makes at most 4096 steps of a short sweep", () => {
  assertEquals(evenSweepOf([1e9, 1e9 + 1e5, 2e9]).count, 4097);
});

Deno.test("evenSweep() warns if resampling may be off by over 0.01", () => {
  const rough = (size) => (frequency) => polar(0.5 + (frequency === 113e6 ? size : 0), 40);
  const warningFor = (size) =>
    messagesOf((options) => evenSweepOf(UNEVEN, options).sample(traceOf(UNEVEN, rough(size))));

  assertEquals(warningFor(0.001), "");
  assertMatch(warningFor(0.01), /to put S11 on even steps: values may be off by 0\.0[1-9]/);
});

Deno.test("evenSweep() names the frequencies at which either part is not finite", () => {
  const spoiled = (frequency) => ({ 111e6: [NaN, 0], 119e6: [0, Infinity] })[frequency] ?? echo(frequency);
  const trace = { ...traceOf(UNEVEN, echo), pairs: () => Float64Array.from(UNEVEN.flatMap(spoiled)) };
  assertThrows(() => evenSweepOf(UNEVEN).sample(trace), RangeError, "gate S11: it is not finite at 111 MHz, 119 MHz;");
});

const TRANSFORMS = {
  evenSweep: evenSweepOf,
  harmonicSpectrum: (frequencies, options) => spectrumOf(frequencies, echo, options),
};

for (const [name, transform] of Object.entries(TRANSFORMS)) {
  Deno.test(`${name}() warns of a repeated frequency`, () => {
    assertEquals(codesOf((options) => transform(megahertz([0, 1, 2, 2, 3]), options)), ["frequency-repeated"]);
  });

  Deno.test(`${name}() refuses one frequency, also if it is repeated`, () => {
    assertThrows(() => transform([1e9, 1e9], quiet), RangeError, "two frequencies or more");
  });
}

Deno.test("harmonicSpectrum() leaves the values of a sweep that is harmonic but for its rounding", () => {
  const frequencies = [0, 10e6 + 2, 20e6 - 2, 30e6, 40e6];
  const { spacing, pairs, estimated } = spectrumOf(frequencies);

  assertEquals([spacing, estimated], [10e6, false]);
  assertEquals(pairs.subarray(2), traceOf(frequencies, echo).pairs().subarray(2));
});

for (const odd of [19.99, 20.01]) {
  Deno.test(`harmonicSpectrum() moves a point at ${odd} MHz onto its bin`, () => {
    assertClose(spectrumOf(megahertz([0, 10, odd, 30, 40])).pairs, echoAt(steps(0, 10e6, 5)));
  });
}

Deno.test("harmonicSpectrum() keeps only the real part at DC", () => {
  const { pairs } = spectrumOf([0, 10e6], () => [0.3, 0.1]);
  assertEquals([...pairs], [0.3, 0, 0.3, 0.1]);
});

Deno.test("harmonicSpectrum() takes the mean step if the steps differ by under 2 %, and else the smallest", () => {
  const spacingWithLastStep = (step) => spectrumOf([...steps(0, 10e6, 200), 1990e6 + step]).spacing;

  assertClose([spacingWithLastStep(9.9e6)], [1999.9e6 / 200]);
  // 206 is the whole number of steps of 9.7 MHz that is nearest to the band.
  assertClose([spacingWithLastStep(9.7e6)], [1999.7e6 / 206]);
});

Deno.test("harmonicSpectrum() makes at most 4096 bins of a short uneven sweep", () => {
  assertEquals(spectrumOf([0, 1e5, 2e5, 1e9, 4.096e9]).spacing, 1e6);
});

Deno.test("harmonicSpectrum() follows a delay that turns by 150° between uneven points", () => {
  const cable = (frequency) => delayed(0.6, 35e-9, frequency);
  const { pairs } = spectrumOf(megahertz([0, 2, 4, 16, 26, 38, 48, 60]), cable);
  assertClose(pairs, echoPairs(steps(0, 2e6, 31), [[0.6, 35e-9]]));
});

Deno.test("harmonicSpectrum() joins three uneven points by straight lines", () => {
  const sizes = { 0: 0.1, 1e6: 0.2, 2e6: 0.6, 4e6: 0.3 };
  const { pairs } = spectrumOf(megahertz([0, 1, 2, 4]), (frequency) => polar(sizes[frequency], 40));
  assertClose(pairs.subarray(6, 8), polar(0.45, 40));
});

Deno.test("harmonicSpectrum() predicts the bins below the sweep", () => {
  const response = (frequency) => plus(echo(frequency), delayed(-0.2, 31e-9, frequency));
  const { pairs, measuredSpan } = spectrumOf(steps(20e6, 10e6, 39), response);

  assertClose(pairs, echoPairs(steps(0, 10e6, 41), [[0.6, 7e-9], [-0.2, 31e-9]]), 1e-4);
  assertEquals(measuredSpan, 380e6);
});

Deno.test("harmonicSpectrum() calls a gap above DC an estimate from three steps", () => {
  const heardFrom = (start) => listen((options) => spectrumOf(steps(start, 10e6, 40), echo, options));
  const [narrow, wide] = [heardFrom(20e6), heardFrom(30e6)];

  assertEquals([narrow.result.estimated, narrow.codes], [false, []]);
  assertEquals([wide.result.estimated, wide.codes], [true, ["dc-gap"]]);
  assertMatch(wide.warnings[0].message, /^S11 starts at 30 MHz, so 7\.1 % of the band from DC to 420 MHz was/);
});

Deno.test("harmonicSpectrum() measures the gap above DC in the first step of an uneven sweep", () => {
  const isEstimated = (second) => spectrumOf(megahertz([10, second, 30, 40, 41, 50])).estimated;
  assertEquals([isEstimated(16), isEstimated(14)], [false, true]);
});

Deno.test("harmonicSpectrum() refuses a narrow band far above DC", () => {
  assertThrows(() => spectrumOf(steps(3e9, 1e3, 3)), RangeError, "too narrow for how far it lies above DC");
});

Deno.test("formatShare() gives two digits, or as many as keep it under 100 %", () => {
  assertEquals([0.1234, 0.9449, 0.99849].map(formatShare), ["12 %", "94 %", "99.8 %"]);
});

Deno.test("harmonicSpectrum() follows a delay on a sweep that starts below its first bin", () => {
  const cable = (frequency) => delayed(0.6, 35e-9, frequency);
  const { pairs } = spectrumOf(steps(1e6, 11.8e6, 6), cable);
  assertClose(pairs.subarray(2), echoPairs(steps(12e6, 12e6, 5), [[0.6, 35e-9]]));
});

Deno.test("evenSweep() takes two frequencies", () => {
  assertEquals(evenSweepOf([1e9, 3e9]).spacing, 2e9);
});

Deno.test("evenSweep() takes the whole number of its smallest steps that is nearest to the band", () => {
  assertEquals([113, 115].map((last) => evenSweepOf(megahertz([100, 104, last])).count), [4, 5]);
});

Deno.test("harmonicSpectrum() rounds the number of its smallest steps up if that is nearer", () => {
  // The band holds 3.75 steps of 4 MHz.
  assertEquals(spectrumOf(megahertz([0, 4, 8, 15])).spacing, 15e6 / 4);
});

Deno.test("evenSweep() gives the resampler's doubt to two digits, and only from 0.01", () => {
  const spike = (size) => traceOf(UNEVEN, (frequency) => polar(frequency === 113e6 ? 1.1 * size : size, 40));
  const resample = turningResampler(Float64Array.from(UNEVEN), Float64Array.from(steps(103e6, 2e6, 16)));
  const unitDoubt = resample(spike(1).pairs()).doubt;
  const warningFor = (doubt) => messagesOf((options) => evenSweepOf(UNEVEN, options).sample(spike(doubt / unitDoubt)));

  assertEquals(warningFor(0.0095), "");
  assertMatch(warningFor(0.01123), /may be off by 0\.011\./);
});

Deno.test("harmonicSpectrum() follows a cubic through four uneven points above DC", () => {
  const cubic = (frequency) => [0.1 + 0.004 * (frequency / 1e6) ** 3, 0];
  assertClose(spectrumOf(megahertz([0, 1, 2, 3, 5]), cubic).pairs.subarray(8, 10), cubic(4e6));
});

Deno.test("harmonicSpectrum() calls a gap of two steps an estimate if it is over a quarter of the band", () => {
  const isEstimated = (count) => spectrumOf(steps(20e6, 10e6, count)).estimated;
  assertEquals([isEstimated(7), isEstimated(6)], [false, true]);
});

Deno.test("evenSweep() keeps the values above a repeated frequency at their own frequencies", () => {
  const frequencies = megahertz([103, 113, 113, 123, 133]);
  assertClose(evenSweepOf(frequencies).sample(traceOf(frequencies, echo)), echoAt(steps(103e6, 10e6, 4)));
});

Deno.test("evenSweep() restores a value to each point of a repeated frequency", () => {
  const frequencies = megahertz([103, 113, 113, 123, 133]);
  const onGrid = Float64Array.from(echoAt(steps(103e6, 10e6, 4)));
  assertClose(evenSweepOf(frequencies).restore(onGrid), echoAt(frequencies));
});

/** 5000 points, of which the first two are close together. */
const LONG_UNEVEN = [1e5, 2e5, ...steps(1e6, 1e6, 4998)];

Deno.test("evenSweep() gives a long uneven sweep as many points as it has", () => {
  assertEquals(evenSweepOf(LONG_UNEVEN).count, 5000);
});

Deno.test("harmonicSpectrum() gives a long uneven sweep a bin above DC for each of its points", () => {
  assertEquals(spectrumOf(LONG_UNEVEN).pairs.length / 2, 5001);
});

Deno.test("harmonicSpectrum() warns of a gap between DC and the only two other points", () => {
  const warning = messagesOf((options) => spectrumOf(megahertz([0, 30, 40]), echo, options));
  assertMatch(warning, /^S11 has no points between DC and 30 MHz/);
});

Deno.test("harmonicSpectrum() does not call a gap of two bins an estimate, however fine the first step", () => {
  assertEquals(spectrumOf([2e6, 2.1e6, 1e9, 4.096e9]).estimated, false);
});

Deno.test("harmonicSpectrum() of a perfect match on an uneven sweep is zero", () => {
  const { pairs } = spectrumOf(megahertz([0, 1, 2, 4]), () => [0, 0]);
  assertClose(pairs, Array(10).fill(0));
});

Deno.test("harmonicSpectrum() keeps a negative DC value that the other points do not predict", () => {
  const { pairs } = spectrumOf(steps(0, 10e6, 4), (frequency) => frequency === 0 ? [-0.4, 0.1] : echo(frequency));
  assertEquals([...pairs.subarray(0, 2)], [-0.4, 0]);
});

Deno.test("harmonicSpectrum() refuses an infinite value", () => {
  const trace = { ...traceOf([0, 1e6], echo), pairs: () => Float64Array.of(0.5, 0, Infinity, 0) };
  assertThrows(() => harmonicSpectrum(trace, quiet), RangeError, "drop those frequencies first");
});

Deno.test("harmonicSpectrum() takes a sweep of 20 000 bins", () => {
  assertEquals(spectrumOf(steps(19_998e3, 1e3, 3)).pairs.length / 2, 20_001);
});
