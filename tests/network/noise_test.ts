import * as rf from "../../mod.ts";
import { assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { sampled, uncoupledLines } from "../support/circuits.ts";
import { assertClose, attenuator, column, fixed, listen, quiet, steps } from "../support/networks.ts";

/** A matched amplifier with this power gain and this noise factor. */
function amplifier(gain, factor) {
  return rf.parseNetwork(`# RI\n1 0 0 ${Math.sqrt(gain)} 0 0 0 0 0\n1 ${10 * Math.log10(factor)} 0 0 0.9`);
}

function noiseFactor(network, sourceImpedance?) {
  const [decibels] = column(rf.noiseFigure(network, { sourceImpedance }), "nf_db");
  return 10 ** (decibels / 10);
}

const noisy = amplifier(10, 2);

Deno.test("cascade() of two noisy stages follows Friis's formula", () => {
  const chain = rf.cascade(amplifier(10, 1.5), amplifier(100, 4));

  assertAlmostEquals(noiseFactor(chain), 1.5 + 3 / 10, 1e-12);
});

Deno.test("cascade() takes a passive stage to be at 290 K, and says so", () => {
  const { result, codes } = listen((options) => rf.cascade(attenuator(10), noisy, options));

  assertAlmostEquals(noiseFactor(result), 20, 1e-11);
  assertEquals(codes, ["noise-assumption"]);
});

Deno.test("cascade() scales the noise of a passive stage by its temperature", () => {
  const chain = rf.cascade(attenuator(10), noisy, { temperature: 145 });

  assertAlmostEquals(noiseFactor(chain), 1 + 9 / 2 + 10, 1e-11);
});

Deno.test("cascade() adds the noise of a series resistor", () => {
  const resistor = rf.convert(fixed("Y", [0.04, -0.04, -0.04, 0.04]), "S");
  // The resistor R multiplies the factor by 1 + R / Rs, and the amplifier then sees Rs + R.
  const expected = 1.5 * noiseFactor(noisy, { re: 75, im: 20 });

  const chain = rf.cascade(resistor, noisy, quiet);

  assertAlmostEquals(noiseFactor(chain, { re: 50, im: 20 }), expected, 1e-11);
});

const DROPPING_NOISE = {
  "selectPorts()": (options) => rf.selectPorts(noisy, [2, 1], options),
  "selectPorts() of one port": (options) => rf.selectPorts(noisy, [1], options),
  "mergeSweeps() of a noisy forward sweep": (options) => rf.mergeSweeps(noisy, attenuator(1), options),
  "terminate()": (options) => rf.terminate(noisy, { ...options, port: 2, load: 50 }),
  "connect()": (options) => rf.connect(noisy, noisy, { ...options, pairs: [[2, 1]] }),
  "deembed()": (options) => rf.deembed(noisy, { ...options, left: attenuator(1) }),
  "toMixedMode()": (options) => rf.toMixedMode(noisy, [[1, 2]], options),
  "toSingleEnded()": (options) =>
    rf.toSingleEnded(rf.createNetwork({ ...noisy, modes: ["D1,2", "C1,2"], references: [100, 25] }), options),
  "mergeSweeps()": (options) => rf.mergeSweeps(attenuator(1), noisy, options),
  "connect() to a pad": (options) => rf.connect(attenuator(1), noisy, { ...options, pairs: [[2, 1]] }),
  "cascade() into a load": (options) => rf.cascade(noisy, fixed("S", [0.2]), options),
  "cascade() into a noisy load": (options) => rf.cascade(uncoupledLines([1e9], [[1, 3], [2, 4]]), noisy, options),
  "cascade() with a gain of unknown noise": (options) => rf.cascade(noisy, attenuator(-10), options),
};

for (const [name, operation] of Object.entries(DROPPING_NOISE)) {
  Deno.test(`${name} drops the noise data, with a warning`, () => {
    const { result, codes } = listen(operation);

    assertEquals(result.noise, undefined);
    assertEquals(codes, ["noise-dropped"]);
  });
}

const SWEEP = [1e9, 2e9, 3e9];

/** A matched stage that passes these amplitudes forward at 1, 2 and 3 GHz. */
function stagePassing(amplitudes, noise?) {
  return sampled(SWEEP, (frequency) => [[0, 0], [0, 0], [0, amplitudes[SWEEP.indexOf(frequency)]], [0, 0]], { noise });
}

/** A matched amplifier with a power gain of 4, and with these noise factors from a 50 Ω source. */
function amplifierAt(frequencies, factors = frequencies.map(() => 2)) {
  return stagePassing([2, 2, 2], {
    frequencies,
    nfMinDb: factors.map((factor) => 10 * Math.log10(factor)),
    gammaOpt: frequencies.flatMap(() => [0, 0]),
    rn: frequencies.map(() => 60),
    reference: 50,
  });
}

const chained = (...stages) => listen((options) => rf.cascade(...stages, options));
const messagesOf = ({ warnings }) => warnings.map(({ message }) => message);

Deno.test("cascade() follows Friis's formula at each noise frequency, and assumes nothing", () => {
  const { result, codes } = chained(amplifierAt(SWEEP, [1.5, 2, 3]), amplifierAt(SWEEP, [2, 5, 4]));

  assertClose(result.noise.nfMinDb.map((decibels) => 10 ** (decibels / 10)), [1.75, 3, 3.75]);
  assertEquals(codes, []);
});

Deno.test("cascade() with a stage that passes everything keeps all the noise parameters, on its own reference", () => {
  const gammaOpt = [0.1, 0.3, -0.2, 0.1, 0.4, -0.2];
  const noise = { frequencies: SWEEP, nfMinDb: [0.5, 0.8, 1.1], gammaOpt, rn: [20, 25, 30], reference: 50 };
  const stage = stagePassing([2, 3, 4], noise);
  const wire = rf.renormalize(attenuator(0, SWEEP), [30, 80]);

  const found = rf.cascade(wire, stage, { temperature: 290 }).noise;

  assertEquals(found.reference, 30);
  assertClose(found.nfMinDb, noise.nfMinDb);
  assertClose(found.rn, noise.rn);
  assertClose(found.gammaOpt, rf.renormalize(stage, 30).noise.gammaOpt);
});

Deno.test("cascade() assumes nothing of a passive stage whose temperature is given, even as 0 K", () => {
  const { result, codes } = listen((options) => rf.cascade(attenuator(10), noisy, { ...options, temperature: 0 }));

  assertAlmostEquals(noiseFactor(result), 11, 1e-11);
  assertEquals(codes, []);
});

Deno.test("cascade() keeps the noise frequencies that every stage covers, and gives their range", () => {
  const outcome = chained(amplifierAt([0.5e9, 1e9, 2e9, 3e9]), amplifierAt([0.5e9, 1e9, 2e9]));

  assertEquals([...outcome.result.noise.frequencies], [1e9, 2e9]);
  assertEquals(messagesOf(outcome), ["The noise is known for every stage only over 1 GHz to 2 GHz."]);
});

Deno.test("cascade() interpolates the noise of a later stage, and says so", () => {
  const outcome = chained(amplifierAt(SWEEP), amplifierAt([1e9, 3e9], [2, 4]));

  assertAlmostEquals(10 ** (outcome.result.noise.nfMinDb[1] / 10), 2 + (3 - 1) / 4, 1e-12);
  assertEquals(messagesOf(outcome), ["Data was interpolated to the noise frequencies, S by its magnitude and phase."]);
});

const UNKNOWN_NOISE = {
  "no noise frequency lies within the range of every stage": amplifierAt([2.5e9, 3e9]),
  "stage 2 has gain but no noise data": stagePassing([0.5, 1.011, 0.5]),
  "a stage passes no signal or holds NaN": stagePassing([0.5, 0, 0.5]),
};

for (const [cause, stage] of Object.entries(UNKNOWN_NOISE)) {
  Deno.test(`cascade() drops the noise data if ${cause}`, () => {
    const { result, warnings, codes } = chained(amplifierAt([1e9, 2e9]), stage);

    assertEquals(result.noise, undefined);
    assertEquals(codes, ["noise-dropped"]);
    assertStringIncludes(warnings[0].message, cause);
  });
}

Deno.test("cascade() takes a gain of under 1% as the error of a passive stage's measurement", () => {
  assertEquals(chained(amplifierAt(SWEEP), stagePassing([0.5, 1.009, 0.5])).codes, ["noise-assumption"]);
});

Deno.test("cascade() of one stage keeps its noise data, even beyond its sweep", () => {
  const stage = amplifierAt([2e9, 9e9]);

  assertEquals(rf.cascade(stage).noise, stage.noise);
});

Deno.test("selectPorts() of both ports in their order keeps the noise data", () => {
  assertEquals(rf.selectPorts(noisy, [1, 2]).noise, noisy.noise);
});

const JOINS = {
  "connect()": (first, second, options) => rf.connect(first, second, { ...options, pairs: [[2, 1]] }),
  "mergeSweeps()": rf.mergeSweeps,
};

for (const [name, join] of Object.entries(JOINS)) {
  Deno.test(`${name} warns that it drops the noise data, whichever network has it`, () => {
    for (const [first, second] of [[noisy, attenuator(3)], [attenuator(3), noisy]]) {
      assertEquals(listen((options) => join(first, second, options)).codes, ["noise-dropped"]);
    }
  });
}

Deno.test("cascade() drops the noise data if its first stage has gain but no noise data", () => {
  const { result, warnings } = listen((options) => rf.cascade(fixed("S", [0, 0, 3, 0]), noisy, options));

  assertEquals(result.noise, undefined);
  assertStringIncludes(warnings[0].message, "stage 1 has gain but no noise data");
});

Deno.test("cascade() of noiseless stages has 0 dB, and leaves the best source at the reference", () => {
  const noiseless = rf.parseNetwork("# RI\n1 0 0 3 0 0 0 0 0\n1 0 0.3 40 0");

  const { nfMinDb, rn, gammaOpt } = rf.cascade(noiseless, noiseless).noise;

  assertClose([...nfMinDb, ...rn, ...gammaOpt], [0, 0, 0, 0]);
});

Deno.test("cascade() assumes nothing if the temperature is confirmed as 290 K", () => {
  assertEquals(listen((options) => rf.cascade(attenuator(10), noisy, { ...options, temperature: 290 })).codes, []);
});

Deno.test("cascade() does not warn of a later stage that has more noise frequencies than the first", () => {
  assertEquals(chained(amplifierAt([1e9, 2e9]), amplifierAt(SWEEP)).codes, []);
});

Deno.test("cascade() gives 0 dB as the least noise figure of a series resistor behind a shunt capacitor", () => {
  // A source that resonates with the capacitor has an endless resistance, beside which the resistor adds nothing.
  const frequencies = steps(1e9, 1e8, 12);
  const zeros = frequencies.map(() => 0);
  const noise = { frequencies, nfMinDb: zeros, gammaOpt: [...zeros, ...zeros], rn: zeros, reference: 50 };
  const noiseless = rf.createNetwork({ ...attenuator(0, frequencies), noise });
  const capacitor = rf.shuntElement(frequencies, { capacitance: 2e-12 });
  const resistor = rf.seriesElement(frequencies, { resistance: 7 });

  const chain = rf.cascade(capacitor, resistor, noiseless, { temperature: 290 });

  assertClose(chain.noise.nfMinDb, zeros, 1e-5);
});

Deno.test("deembed() does not warn of noise data that only a fixture has", () => {
  const left = rf.createNetwork({ ...attenuator(1), noise: noisy.noise });

  assertEquals(listen((options) => rf.deembed(attenuator(3), { ...options, left })).codes, []);
});

Deno.test("selectBand() keeps the noise parameters in the band, on their own reference", () => {
  const gammaOpt = [0.1, 0.3, -0.2, 0.1, 0.4, -0.2];
  const noise = { frequencies: SWEEP, nfMinDb: [0.5, 0.8, 1.1], gammaOpt, rn: [20, 25, 30], reference: 40 };

  assertEquals(rf.selectBand(stagePassing([2, 3, 4], noise), { from: 3e9 }).noise, {
    frequencies: Float64Array.of(3e9),
    nfMinDb: Float64Array.of(1.1),
    gammaOpt: Float64Array.of(0.4, -0.2),
    rn: Float64Array.of(30),
    reference: 40,
  });
});

Deno.test("selectBand() drops noise data that has no point in the band, with a warning", () => {
  const { result, codes } = listen((options) => rf.selectBand(amplifierAt([1e9]), { ...options, from: 2e9 }));

  assertEquals(result.noise, undefined);
  assertEquals(codes, ["noise-dropped"]);
});

Deno.test("cascade() keeps only the noise frequencies that its third stage covers too", () => {
  const { result } = chained(amplifierAt(SWEEP), amplifierAt(SWEEP), amplifierAt([2e9, 3e9]));

  assertEquals([...result.noise.frequencies], [2e9, 3e9]);
});

Deno.test("cascade() says that it took a pad between two amplifiers to be at 290 K", () => {
  assertStringIncludes(messagesOf(chained(noisy, attenuator(3), noisy))[0], "passive at 290 K");
});

Deno.test("cascade() takes a gain in the reverse direction as a gain of unknown noise", () => {
  assertEquals(chained(noisy, fixed("S", [0, 3, 0.1, 0])).codes, ["noise-dropped"]);
});

Deno.test("cascade() takes a stage as passive if it has gain only outside the noise frequencies", () => {
  assertEquals(chained(amplifierAt([1e9, 2e9]), stagePassing([0.5, 0.5, 2])).codes, ["noise-assumption"]);
});

Deno.test("cascade() warns that a sweep is too coarse to be interpolated to the noise frequencies", () => {
  // A delay of 270° a step seems to rise by 90°.
  const cable = uncoupledLines(SWEEP, [[1, 2]], 0.9, 0.75e-9);

  assertEquals(chained(cable, amplifierAt([1.5e9])).codes, ["coarse-sweep", "noise-assumption"]);
});

Deno.test("cascade() follows Friis's formula for stages whose noise data is on other references", () => {
  const chain = rf.cascade(rf.renormalize(amplifier(10, 1.5), 75), rf.renormalize(amplifier(100, 4), 30));

  assertAlmostEquals(noiseFactor(chain, 50), 1.5 + 3 / 10, 1e-12);
});

Deno.test("cascade() gives all that it assumed in one warning", () => {
  const [message] = messagesOf(chained(stagePassing([0.5, 0.5, 0.5]), amplifierAt([1.5e9, 4e9])));

  assertStringIncludes(message, "passive at 290 K");
  assertStringIncludes(message, "known for every stage only over 1.5 GHz");
  assertStringIncludes(message, "interpolated to the noise frequencies");
});
