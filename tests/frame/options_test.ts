// Each public function passes each option on, whatever the kind of source. The arithmetic has its own tests.
import { describeSource } from "../../lib/api/models/describe_source.ts";
import * as core from "../../lib/core.ts";
import { extendPorts as extendNetwork } from "../../lib/correction/extend_ports.ts";
import * as rf from "../../mod.ts";
import { networkOf } from "../support/analyser.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertNotEquals,
  assertStringIncludes,
  assertThrows,
} from "../support/assert.ts";
import { lowPassData } from "../support/known_model.ts";
import { assertClose, attenuator, listen, quiet, randomNetwork } from "../support/networks.ts";
import { delayed } from "../support/phasors.ts";
import { asBatch } from "./frames.ts";
import { channel, FREQUENCIES, recordsOfFile, sourcesOf } from "./sources.ts";

const twoPorts = sourcesOf(channel(1.5), channel(2));
const thrus = sourcesOf(channel(0.1, [50, 50]), channel(0.2, [50, 50]));
const fourPort = (seed) => randomNetwork(seed, 4, { references: [40, 40, 60, 60] }, 2);
const fourPorts = sourcesOf(fourPort(1), fourPort(2));
const hybrids = sourcesOf(core.convert(channel(1.5), "H"), core.convert(channel(2), "H"));
const resonator = (inductance) =>
  core.shuntElement(FREQUENCIES.slice(1), { resistance: 2, inductance, capacitance: 1e-12 });
const resonators = sourcesOf(resonator(1e-9), resonator(2e-9));
const pairs = [[2, 1], [3, 4]];
const mixed = sourcesOf(core.toMixedMode(fourPort(1), pairs), core.toMixedMode(fourPort(2), pairs));

const fixture = channel(0.5);
const otherFixture = channel(0.8, [60, 40]);
const load = randomNetwork(7, 1, { frequencies: FREQUENCIES }, FREQUENCIES.length);

/** Gives an argument with a frame in the place of each Network, also inside options. */
function withFrames(argument) {
  if (argument.frequencies) return rf.toFrame(argument);
  if (argument.constructor !== Object) return argument;
  return Object.fromEntries(Object.entries(argument).map(([name, value]) => [name, withFrames(value)]));
}

/** The name, the sources, the arguments after the source, and the options. */
const TRANSFORMS = [
  ["cascade", fourPorts, [fourPort(3)], { portOrder: "odd-even" }],
  ["connect", fourPorts, [fourPort(3)], { pairs: [[3, 2]] }],
  ["convert", twoPorts, ["G"], {}],
  ["deembed", fourPorts, [], { left: fourPort(4), right: fourPort(3), portOrder: "odd-even" }],
  ["deembed", twoPorts, [], { open: fixture, short: otherFixture, order: "short-open" }],
  ["extendPorts", twoPorts, [], { delay: [1e-11, 3e-11], loss: [0.2, 0.1] }],
  ["interpolate", twoPorts, [[1.2e9, 3.3e9]], { method: "polar" }],
  ["mergeSweeps", thrus, [channel(0.5, [50, 50])], {}],
  ["normalize", hybrids, [], { hybridScaling: "wave" }],
  ["renormalize", twoPorts, [[30, 90]], {}],
  ["selectBand", twoPorts, [], { from: 1e9, to: 2e9 }],
  ["selectPorts", fourPorts, [[3, 1]], {}],
  ["terminate", twoPorts, [], { port: 2, load }],
  ["toMixedMode", fourPorts, [pairs], {}],
  ["toSingleEnded", mixed, [], {}],
];

const ON_NETWORKS = { ...core, extendPorts: extendNetwork };

/** A row for each value of a Network: its frequency, its two parts and the reference of its row. */
function expectedRows({ ports, frequencies, values, references }) {
  return Array.from({ length: values.length / 2 }, (_, index) => [
    frequencies[Math.floor(index / ports ** 2)],
    values[2 * index],
    values[2 * index + 1],
    references[Math.floor(index / ports) % ports],
  ]);
}

const rowsOf = (records) => records.map(({ frequency, re, im, r_row }) => [frequency, re, im, r_row]);

for (const [name, sources, others, options] of TRANSFORMS) {
  const what = Object.keys(options).join(", ") || "its arguments";

  Deno.test(`${name}() follows ${what} for a Network, a frame and a batch`, () => {
    const expected = ON_NETWORKS[name](sources.network, ...others, { ...options, ...quiet });
    const frameArguments = [...others, { ...options, ...quiet }].map(withFrames);

    assertEquals(rf[name](sources.network, ...frameArguments).values, expected.values);
    assertEquals(rowsOf(rf[name](sources.frame, ...frameArguments).toRecords()), expectedRows(expected));
    assertEquals(rowsOf(recordsOfFile(rf[name](sources.batch, ...frameArguments), "b")), expectedRows(expected));
  });
}

Deno.test("interpolate() takes the sweep of a frame", () => {
  const other = fourPort(3);
  const expected = core.interpolate(twoPorts.network, other.frequencies, { method: "cubic", ...quiet });

  const batch = rf.interpolate(twoPorts.batch, rf.toFrame(other), { method: "cubic", ...quiet });

  assertEquals(rowsOf(recordsOfFile(batch, "b")), expectedRows(expected));
});

const CALLS = {
  ...rf,
  difference: (source, options) => rf.difference(source, fixture, options),
  splitThru: (source, options) => rf.splitThru(source, options).right,
};

/** The rows of a Network, a frame or a table, in a form that can be compared. */
function rowsIn(result, file?) {
  if (result.frequencies) return expectedRows(result);
  const records = file ? recordsOfFile(result, file) : result.toRecords();
  return result.columns.includes("re") && result.columns.includes("r_row") ? rowsOf(records) : records;
}

/** The name, options of which each changes the result, and the values that they replace if those are needed. */
const CHANGES = [
  ["bandwidth", { entry: "S12", drop: 2 }],
  ["bandwidth", { entry: "S11", level: -14 }, { entry: "S22" }],
  ["compareNormalization", { parameter: "G", hybridScaling: "wave" }],
  ["difference", { entry: "S12" }],
  ["eye", { symbolRate: 3e9, entry: "S12", riseTime: 0.2e-9, levels: 4 }, { symbolRate: 4e9 }],
  ["gain", { sourceImpedance: 20, loadImpedance: { re: 30, im: 10 } }],
  ["gate", { start: 0.2e-9, stop: 0.7e-9, entry: "S22", action: "remove" }, { start: 0, stop: 0.8e-9 }],
  ["groupDelay", { entry: "S12" }],
  ["impedance", { connection: "shunt" }, { connection: "series" }],
  ["pulseResponse", { symbolRate: 3e9, entry: "S12", riseTime: 0.2e-9 }, { symbolRate: 4e9 }],
  ["resonances", { connection: "shunt" }, { connection: "series" }, resonators],
  ["returnLoss", { entry: "S22" }],
  ["splitThru", { embedded: rf.toFrame(channel(0.7, [50, 50])) }, {}, thrus],
  ["timeDomain", { entry: "S21", riseTime: 0.2e-9, velocityFactor: 0.7 }],
  ["timeDomain", { mode: "band-pass", window: "blackman" }],
];

for (const [name, options, replaced = {}, sources = twoPorts] of CHANGES) {
  Deno.test(`${name}() follows ${Object.keys(options).join(", ")} for a Network, a frame and a batch`, () => {
    const call = (source, changes = {}) => CALLS[name](source, { ...options, ...quiet, ...changes });

    const { result, codes } = listen((listener) => rowsIn(call(sources.network, listener)));

    assert(!codes.includes("unknown-option"));
    assertEquals(rowsIn(call(sources.frame)), result);
    assertEquals(rowsIn(call(sources.batch), "b"), result);
    for (const option of Object.keys(options)) {
      assertNotEquals(rowsIn(call(sources.network, { [option]: replaced[option] })), result, `${option} is ignored`);
    }
  });
}

Deno.test("difference() is the first less the second, on whichever side the batch stands", () => {
  // The fixture passes 0.7 / (1 + 0.5) at DC, and the file b passes 0.7 / (1 + 2).
  const dbAtDc = (first, second) => recordsOfFile(rf.difference(first, second, { entry: "S21" }), "b")[0].db;

  assertAlmostEquals(dbAtDc(fixture, twoPorts.batch), 20 * Math.log10(2));
  assertAlmostEquals(dbAtDc(twoPorts.batch, fixture), -20 * Math.log10(2));
});

Deno.test("fitModel() follows order for a frame, and keeps the file's name and band", () => {
  const frame = asBatch({ "low_pass.s2p": rf.toFrame(lowPassData(2)) });

  const model = rf.fitModel(frame, { order: 2, passive: false, ...quiet });

  assertEquals([model.order, model.band], [2, [0.1e9, 2e9]]);
  assertStringIncludes(rf.formatSpice(model, quiet), "low_pass.s2p");
});

Deno.test("the hash of a model's data depends on the values, the references and the frequencies", () => {
  const hashOf = (changes) => {
    const fields = { parameter: "S", frequencies: [1e9], values: [0.1, 0.2], references: 50 };
    return describeSource(rf.createNetwork({ ...fields, ...changes })).dataHash;
  };

  assertEquals(hashOf({}), hashOf({ comments: ["A note"] }));
  for (const changes of [{ values: [0.1, -0.2] }, { references: 75 }, { frequencies: [2e9] }]) {
    assertNotEquals(hashOf(changes), hashOf({}));
  }
});

const withGain = rf.toFrame(lowPassData(1, { 0: [0.7, 0] }));
const roughLowPass = lowPassData(1);
roughLowPass.values[20] += 0.02;

for (const [kind, asSource] of Object.entries({ frame: (frame) => frame, batch: (a) => asBatch({ a }) })) {
  Deno.test(`fitModel() follows tolerance for a ${kind}`, () => {
    const source = asSource(rf.toFrame(roughLowPass));
    const codesAt = (tolerance) =>
      listen((listener) => rf.fitModel(source, { tolerance, order: 1, ...listener })).codes;

    // One pole cannot follow the stray point.
    assertEquals([codesAt(0.1), codesAt(1e-4)], [[], ["tolerance-not-met"]]);
  });

  Deno.test(`fitModel() follows passive for a ${kind}`, () => {
    const fit = (listener, passive) => rf.fitModel(asSource(withGain), { passive, order: 1, ...listener });

    const left = listen((listener) => fit(listener, false));

    assertEquals([left.result.passive, left.codes], [false, []]);
    assertEquals(fit(quiet, true).passive, true);
  });
}

/** It has a noise factor of 10 from 50 Ω. */
const noisyAmplifier = rf.parseNetwork("# GHz S RI R 50\n1 0 0 0 3 0 0 0.2 0.1\n1 10 0 0 4\n");
const pads = sourcesOf(attenuator(3), attenuator(10));

Deno.test("cascade() follows temperature for a passive stage that is a frame", () => {
  const chain = rf.cascade(attenuator(0), pads.frame, noisyAmplifier, { temperature: 145 });

  const [{ nf_db }] = rf.noiseFigure(chain).toRecords();

  // Friis: the pad adds (10 − 1) · 145 / 290, and the amplifier (10 − 1) · 10.
  assertAlmostEquals(nf_db, 10 * Math.log10(1 + 4.5 + 90), 1e-9);
});

for (const kind of ["frame", "batch"]) {
  Deno.test(`cascade() of a ${kind} assumes a temperature only if none is given`, () => {
    const assumes = (options) => {
      const { codes } = listen((listener) => rf.cascade(pads[kind], noisyAmplifier, { ...options, ...listener }));
      return codes.includes("noise-assumption");
    };

    assertEquals([assumes({}), assumes({ temperature: 145 })], [true, false]);
  });
}

/** Two like, uncoupled lines, from port 1 to port 2 and from port 3 to port 4. */
function twoLines(delay) {
  return networkOf(FREQUENCIES, (frequency) => {
    const none = [0, 0];
    const thru = delayed(1, delay, frequency);
    return [
      [none, thru, none, none],
      [thru, none, none, none],
      [none, none, none, thru],
      [none, none, thru, none],
    ].flat();
  }, 50);
}

Deno.test("splitThru() follows portOrder for a frame and a batch", () => {
  const { frame, batch } = sourcesOf(twoLines(0.5e-9), twoLines(0.6e-9));
  const expected = expectedRows(twoLines(0.3e-9));
  const valuesIn = (rows) => rows.flatMap(([_frequency, re, im]) => [re, im]);

  for (const [source, file] of [[frame], [batch, "b"]]) {
    const { left } = rf.splitThru(source, { portOrder: "odd-even", ...quiet });

    assertClose(valuesIn(rowsIn(left, file)), valuesIn(expected), 1e-6);
    assertThrows(() => rf.splitThru(source, quiet), RangeError, "portOrder");
  }
});

Deno.test("noiseFigure() follows sourceImpedance", () => {
  // Fmin is 1.5 dB, and the best source of 75 Ω is a reflection of 0.2.
  const amplifier = rf.parseNetwork("# GHz S MA R 50\n2 0.3 40 2 -60 0.05 10 0.4 -120\n2 1.5 0.2 0 0.4\n");

  const [best] = rf.noiseFigure(amplifier, { sourceImpedance: 75 }).toRecords();

  assertAlmostEquals(best.nf_db, 1.5, 1e-12);
});

const PARTS = {
  seriesElement: { resistance: 3, inductance: 2e-9, capacitance: 1e-12, reference: [40, 75] },
  shuntElement: { resistance: 3, inductance: 2e-9, capacitance: 1e-12, reference: [40, 75] },
  transmissionLine: { impedance: 62, delay: 1e-10, loss: 0.4, reference: [40, 75] },
};

for (const [name, options] of Object.entries(PARTS)) {
  Deno.test(`${name}() follows its options on the sweep of a Network, a frame and a batch`, () => {
    const expected = core[name](FREQUENCIES, options);
    for (const source of Object.values(twoPorts)) assertEquals(rf[name](source, options), expected);
  });
}
