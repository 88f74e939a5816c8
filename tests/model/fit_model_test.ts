import {
  convert,
  createNetwork,
  evaluateModel,
  fitModel,
  normalize,
  parseTouchstone,
  pl,
  toFrame,
  toMixedMode,
} from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { assertClose, listen, quiet, steps } from "../support/networks.ts";
import { delayed, over, plus, size, times } from "../support/phasors.ts";
import { seeded } from "../support/random.ts";

const SWEEP = steps(2e7, 2e7, 200);
const omegaOf = (frequency) => 2 * Math.PI * frequency;

/** R, L and C in series between ports of 50 Ω and 75 Ω. */
function seriesResonator({ ohms, henries, farads }, frequencies = SWEEP) {
  return sampled(frequencies, (frequency) => {
    const omega = omegaOf(frequency);
    const admittance = over([0, omega * farads], [1 - omega ** 2 * henries * farads, omega * ohms * farads]);
    const negated = times(admittance, [-1, 0]);
    return [admittance, negated, negated, admittance];
  }, { parameter: "Y", references: [50, 75] });
}

/** The roots of L·s² + (R + 125 Ω)·s + 1/C. */
function resonatorPoles({ ohms, henries, farads }) {
  const damping = (ohms + 125) / (2 * henries);
  const discriminant = damping ** 2 - 1 / (henries * farads);
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [[-damping, root], [-damping, -root]];
  return [[-damping - root, 0], [-1 / (henries * farads * (damping + root)), 0]];
}

const RESONATOR = { ohms: 5, henries: 100e-9, farads: 0.1e-12 };

function assertPoles(model, expected, share = 1e-6) {
  assertEquals(model.order, expected.length);
  for (const [re, im] of expected) {
    const distance = Math.min(...model.poles.map((pole) => Math.hypot(pole.re - re, pole.im - im)));
    assert(distance < share * Math.hypot(re, im), `No pole at ${re}, ${im}: ${JSON.stringify(model.poles)}`);
  }
}

/** gain · 2ζωs / (s² + 2ζωs + ω²), whose poles are ω·(−ζ ± j√(1 − ζ²)). */
function resonance(gain, centre, damping, frequency) {
  const ratio = frequency / centre;
  return over([0, 2 * damping * ratio * gain], [1 - ratio ** 2, 2 * damping * ratio]);
}

function resonancePoles(centre, damping) {
  return [1, -1].map((sign) => [-damping * omegaOf(centre), sign * omegaOf(centre) * Math.sqrt(1 - damping ** 2)]);
}

/** A one-way stage with one resonance. */
const amplifier = (gain) =>
  sampled(SWEEP, (frequency) => [[0.1, 0], [0, 0], resonance(gain, 2e9, 0.1, frequency), [0, 0]]);

function noisyResonance(noise) {
  const random = seeded(7);
  const draw = () => noise * Math.sqrt(6) * (random() - 0.5);
  return sampled(SWEEP, (frequency) => [plus(resonance(0.7, 2e9, 0.05, frequency), [draw(), draw()])]);
}

Deno.test("fitModel() finds the two poles of a series resonator between unequal references", () => {
  const model = fitModel(seriesResonator(RESONATOR));

  assertPoles(model, resonatorPoles(RESONATOR));
  assertEquals(model.references, [50, 75]);
});

Deno.test("fitModel() finds two real poles that lie six decades apart", () => {
  const blockingCapacitor = { ohms: 1, henries: 10e-9, farads: 1e-6 };

  const model = fitModel(seriesResonator(blockingCapacitor, logarithmic(10, 1e10, 181)));

  assertPoles(model, resonatorPoles(blockingCapacitor));
});

Deno.test("fitModel() gives a lossless inductor its one pole, and is passive", () => {
  const model = fitModel(inSeries(SWEEP, (frequency) => [0, omegaOf(frequency) * 10e-9]));

  assertPoles(model, [[-100 / 10e-9, 0]]);
  assert(model.passive);
});

Deno.test("fitModel() takes a point at DC", () => {
  assertPoles(fitModel(seriesResonator(RESONATOR, [0, ...SWEEP])), resonatorPoles(RESONATOR));
});

Deno.test("fitModel() finds the five poles of a Butterworth filter on their circle", () => {
  const corner = omegaOf(1e9);
  const angles = steps(0.6 * Math.PI, 0.2 * Math.PI, 5);
  const poles = angles.map((angle) => [corner * Math.cos(angle), corner * Math.sin(angle)]);
  const filter = sampled(SWEEP, (frequency) => {
    const factors = poles.map(([re, im]) => over([corner, 0], [-re, omegaOf(frequency) - im]));
    const through = factors.reduce(times);
    const reflected = times(through, [0, (frequency / 1e9) ** 5]);
    return [reflected, through, through, reflected];
  });

  assertPoles(fitModel(filter), poles);
});

Deno.test("fitModel() finds a resonance that only one weak entry of twelve ports has", () => {
  const centres = steps(0.4e9, 0.25e9, 13);
  const network = sampled(SWEEP, (frequency) => {
    const entries = Array.from({ length: 144 }, () => [0, 0]);
    for (let port = 0; port < 12; port++) entries[13 * port] = resonance(0.8, centres[port], 0.03, frequency);
    entries[7] = resonance(0.05, centres[12], 0.03, frequency);
    return entries;
  });

  const model = fitModel(network, { tolerance: 1e-5 });

  assertPoles(model, centres.flatMap((centre) => resonancePoles(centre, 0.03)));
});

Deno.test("fitModel() finds a sharp resonance in a long sweep", () => {
  const network = sampled(steps(1e6, 1e6, 8000), (frequency) => {
    return [plus(resonance(0.4, 2e9, 0.2, frequency), resonance(0.5, 5.4321e9, 1e-4, frequency))];
  });

  assertPoles(fitModel(network), [...resonancePoles(2e9, 0.2), ...resonancePoles(5.4321e9, 1e-4)]);
});

Deno.test("fitModel() follows a one-way line between its points", () => {
  const lineAt = (frequency) => [[0, 0], [0, 0], delayed(0.9, 3e-9, frequency), [0.05, 0]];
  const between = steps(3e7, 2e7, 199);

  const model = fitModel(sampled(SWEEP, lineAt));

  assertClose(evaluateModel(model, between).values, sampled(between, lineAt).values, 3e-3);
});

Deno.test("fitModel() does not take a weak, late echo for noise", () => {
  const echoes = sampled(SWEEP, (frequency) => [plus(delayed(0.5, 1e-10, frequency), delayed(0.05, 7e-9, frequency))]);

  assert(fitModel(echoes).rmsError < 1e-3);
});

Deno.test("fitModel() gives the same poles for every kind and form of the data", () => {
  const network = seriesResonator(RESONATOR);

  for (const source of [convert(network, "ABCD"), normalize(convert(network, "H")), toFrame(normalize(network))]) {
    assertPoles(fitModel(source), resonatorPoles(RESONATOR));
  }
});

Deno.test("fitModel() fits mixed-mode data in its modes", () => {
  const modes = toMixedMode(amplifier(0.8), [[1, 2]]);

  const fitted = evaluateModel(fitModel(modes), SWEEP);

  assertEquals([fitted.modes, fitted.references], [["D1,2", "C1,2"], [100, 25]]);
  assertClose(fitted.values, modes.values, 1e-6);
});

Deno.test("fitModel() gives stable poles for data that has unstable ones", () => {
  const unstable = sampled(SWEEP, (frequency) => [resonance(0.5, 2e9, -0.1, frequency)]);

  assert(fitModel(unstable, quiet).poles.every(({ re }) => re < 0));
});

Deno.test("fitModel() stops at the noise, and warns with the error", () => {
  const { result: model, warnings, codes } = listen((options) => fitModel(noisyResonance(0.01), options));

  assert(model.order <= 4, `The order is ${model.order}`);
  assertAlmostEquals(model.rmsError, 0.01, 0.001);
  assertEquals(codes, ["tolerance-not-met"]);
  assert(warnings[0].message.includes(String(Number(model.rmsError.toPrecision(3)))));
});

Deno.test("fitModel() does not warn of noise under the tolerance", () => {
  const { warnings } = listen((options) => fitModel(noisyResonance(0.01), { ...options, tolerance: 0.02 }));

  assertEquals(warnings, []);
});

Deno.test("fitModel() gives just the order that is asked for, odd or even", () => {
  for (const order of [1, 2, 7, 12]) {
    assertEquals(fitModel(noisyResonance(0.01), { ...quiet, order }).order, order);
  }
});

Deno.test("fitModel() reports the errors of the model after it was made passive", () => {
  const network = amplifier(1.03);
  const model = fitModel(network, quiet);

  const { values } = evaluateModel(model, SWEEP);
  const errors = steps(0, 2, values.length / 2).map((index) => {
    return size([values[index] - network.values[index], values[index + 1] - network.values[index + 1]]);
  });

  assert(model.maxError > 0.029);
  assertAlmostEquals(model.maxError, Math.max(...errors), 1e-12);
  assertAlmostEquals(model.rmsError, Math.hypot(...errors) / Math.sqrt(errors.length), 1e-12);
});

Deno.test("fitModel() leaves an amplifier active, and warns", () => {
  const { result: model, warnings, codes } = listen((options) => fitModel(amplifier(10), options));

  assertPoles(model, resonancePoles(2e9, 0.1));
  assertEquals(model.passive, false);
  assertEquals(codes, ["active-data"]);
  assertMatch(warnings[0].message, /is 10, at 2 GHz/);
});

Deno.test("fitModel() with passive: false leaves a small gain, and does not warn", () => {
  const { result: model, warnings } = listen((options) => fitModel(amplifier(1.03), { ...options, passive: false }));

  assertEquals([model.passive, warnings], [false, []]);
  assert(model.maxError < 1e-9);
});

Deno.test("fitModel() with passive: true takes the gain from an amplifier, and warns of the error", () => {
  const { result: model, codes } = listen((options) => fitModel(amplifier(2), { ...options, passive: true }));

  assertEquals([model.passive, codes], [true, ["tolerance-not-met"]]);
  assert(model.maxError >= 1);
});

Deno.test("fitModel() reports progress that rises to its total", () => {
  const reports = [];
  fitModel(noisyResonance(0.01), { ...quiet, passive: false, onProgress: (progress) => reports.push(progress) });

  const done = reports.map((report) => report.done);
  assertEquals(done, done.toSorted((a, b) => a - b));
  assert(new Set(done).size > 2);
  assertEquals(done.at(-1), reports[0].total);
});

Deno.test("fitModel() refuses NaN, and says where it is", () => {
  const network = sampled(SWEEP, (frequency) => [[frequency === 1e9 ? NaN : 0.5, 0]]);

  assertThrows(() => fitModel(network), RangeError, "S is NaN at 1 GHz");
});

Deno.test("fitModel() refuses three points", () => {
  const network = seriesResonator(RESONATOR, [1e9, 2e9, 3e9]);

  assertThrows(() => fitModel(network), RangeError, "needs 4 different frequencies, and has 3");
});

Deno.test("fitModel() refuses an order that the points cannot fix", () => {
  assertThrows(() => fitModel(amplifier(0.5), { order: 200 }), RangeError, "ask for a lower order");
});

Deno.test("fitModel() refuses a solver's impedances", () => {
  const points = steps(1, 1, 5).map((gigahertz) => `${gigahertz} 0.1 0.2\n! Port Impedance 4${gigahertz} -3\n`);
  const network = parseTouchstone(`# GHz S RI\n${points.join("")}`, quiet);

  assertThrows(() => fitModel(network, quiet), RangeError, "renormalize(source, 50)");
});

Deno.test("fitModel() refuses several files", () => {
  const named = (file) => toFrame(amplifier(0.5)).withColumns(pl.lit(file).alias("file"));
  const frame = pl.concat([named("a.s2p"), named("b.s2p")]);

  assertThrows(() => fitModel(frame), RangeError, "several files (a.s2p, b.s2p)");
});

Deno.test("fitModel() refuses a problem too large for memory", () => {
  const frequencies = steps(1e6, 1e6, 20000);
  const network = createNetwork({ parameter: "S", frequencies, values: new Float64Array(2 * frequencies.length) });

  assertThrows(() => fitModel(network, { order: 2000 }), RangeError, "the limit is 2 GB");
});

Deno.test("fitModel() refuses wrong options by name", () => {
  const network = amplifier(0.5);

  assertThrows(() => fitModel(network, { tolerance: -60 }), RangeError, "tolerance must be an RMS error above 0");
  assertThrows(() => fitModel(network, { order: 2.5 }), RangeError, "order must be a whole number");
  assertThrows(() => fitModel(network, { passive: "yes" }), TypeError, "passive must be true or false");
});
