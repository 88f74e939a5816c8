// Each public function passes onWarning and onProgress on, and names the file of a batch in its warnings.
import * as rf from "../../mod.ts";
import { assert, assertEquals, assertNotMatch, assertThrows } from "../support/assert.ts";
import { lowPassData, lowPassRational, modelOf } from "../support/known_model.ts";
import { fixed, listen, quiet } from "../support/networks.ts";
import { asBatch } from "./frames.ts";
import { channel, sourcesOf } from "./sources.ts";

/** The network as Z, which is −R at one point. It has no S there. */
function withoutS(network) {
  const { frequencies, references, values } = rf.convert(network, "Z");
  const point = 3;
  values.set([-references[0], 0, 0, 0, 0, 0, -references[1], 0], 8 * point);
  return rf.createNetwork({ parameter: "Z", frequencies, references, values });
}

const partner = channel(1, [50, 50]);
const faulty = sourcesOf(rf.convert(channel(1.5, [50, 50]), "Z"), withoutS(channel(2, [50, 50])));

/** Calls the function with listeners, and gives the files that it has warned of and its count of progress reports. */
function heardOf(call) {
  const files = new Set();
  let reports = 0;
  call({
    onWarning: ({ code, file }) => code === "no-result" && files.add(file),
    onProgress: () => reports++,
  });
  return { files: [...files], reports };
}

/** The name, the arguments after the source, and the options. Each call converts its source to S. */
const CONVERSIONS = [
  ["bandwidth"],
  ["cascade", [partner]],
  ["checkLimits", [[{ entry: "S21", bound: "lower", value: -20 }]]],
  ["connect", [partner], { pairs: [[2, 1]] }],
  ["convert", ["S"]],
  ["deembed", [], { left: partner }],
  ["difference", [partner], { entry: "S21" }],
  ["extendPorts", [], { delay: 1e-11 }],
  ["gain"],
  ["groupDelay"],
  ["impedance", [], { connection: "series" }],
  ["mergeSweeps", [partner]],
  ["portDelays"],
  ["quality"],
  ["resonances", [], { connection: "series" }],
  ["returnLoss"],
  ["selectEntries", ["S21"]],
  ["selectPorts", [[2]]],
  ["splitThru"],
  ["stability"],
  ["terminate", [], { port: 2, load: 30 }],
  ["throughPaths"],
];

/** These warn, and then refuse the point. */
const TRANSFORMS_TO_TIME = {
  eye: { symbolRate: 4e9 },
  gate: { start: 0, stop: 0.8e-9 },
  pulseResponse: { symbolRate: 4e9 },
  timeDomain: {},
};

function testListeners(name, call, sources = faulty) {
  Deno.test(`${name}() reports to onWarning and onProgress, and names the file of a batch`, () => {
    const ofNetwork = heardOf((listeners) => call(sources.network, listeners));
    const ofBatch = heardOf((listeners) => call(sources.batch, listeners));

    assertEquals([ofNetwork.files, ofBatch.files], [[undefined], ["b"]]);
    assert(ofNetwork.reports > 0 && ofBatch.reports > 0);
  });
}

for (const [name, others = [], options = {}] of CONVERSIONS) {
  testListeners(name, (source, listeners) => rf[name](source, ...others, { ...options, ...listeners }));
}

for (const [name, options] of Object.entries(TRANSFORMS_TO_TIME)) {
  testListeners(name, (source, listeners) => {
    assertThrows(() => rf[name](source, { ...options, ...listeners }), RangeError, "drop those frequencies");
  });
}

// An open has no Z, and a reflection of 3 on 50 Ω is −100 Ω, which has no S on 100 Ω.
const reflections = (reflection) => sourcesOf(fixed("S", [0.2]), fixed("S", [reflection]));
testListeners("compareNormalization", rf.compareNormalization, reflections(1));
testListeners("renormalize", (source, listeners) => rf.renormalize(source, 100, listeners), reflections(3));

const OTHER_CALLS = [
  ["compareNormalization"],
  ["interpolate", [[1e9]]],
  ["normalize"],
  ["renormalize", [75]],
  ["selectBand", [], { from: 1e9 }],
  ["toMixedMode", [[[1, 2]]]],
  ...Object.entries(TRANSFORMS_TO_TIME).map(([name, options]) => [name, [], options]),
];

for (const [name, others = [], options = {}] of [...CONVERSIONS, ...OTHER_CALLS]) {
  Deno.test(`${name}() warns once of a misspelt option`, () => {
    const { codes } = listen((listener) => rf[name](partner, ...others, { ...options, entri: "S21", ...listener }));
    assertEquals(codes.filter((code) => code === "unknown-option").length, 1);
  });
}

const lowPass = lowPassData(1);
const model = modelOf(lowPassRational(1));
const amplifier = rf.parseNetwork("# GHz S MA R 50\n2 0.3 40 2 -60 0.05 10 0.4 -120\n2 1.5 0.2 0 0.4\n");
const CALLS_OF_OTHER_SHAPES = {
  evaluateModel: (options) => rf.evaluateModel(model, lowPass, options),
  fitModel: (options) => rf.fitModel(lowPass, { order: 1, ...options }),
  formatSpice: (options) => rf.formatSpice(model, options),
  noiseFigure: (options) => rf.noiseFigure(amplifier, options),
  preview: (options) => rf.preview(faulty.frame, options),
  toFrame: (options) => rf.toFrame(partner, options),
};

for (const [name, call] of Object.entries(CALLS_OF_OTHER_SHAPES)) {
  Deno.test(`${name}() warns once of a misspelt option`, () => {
    const { codes } = listen((listener) => call({ entri: "S21", ...listener }));
    assertEquals(codes.filter((code) => code === "unknown-option").length, 1);
  });
}

Deno.test("pulseResponse() refuses a symbol rate of 0", () => {
  assertThrows(() => rf.pulseResponse(partner, { symbolRate: 0 }), RangeError, "symbolRate must be a number");
});

for (const name of ["toNetwork", "fitModel"]) {
  Deno.test(`${name}() refuses a batch, and names three of its files`, () => {
    const frame = rf.toFrame(fixed("S", [0.2]));
    const batch = asBatch({ a: frame, b: frame, c: frame, d: frame, e: frame });
    assertThrows(() => rf[name](batch), RangeError, "several files (a, b, c and 2 more)");
  });
}

Deno.test("a part refuses a batch whose files have different sweeps, and names two of them", () => {
  const frame = rf.toFrame(partner);
  const batch = asBatch({ a: frame, b: frame, c: rf.selectBand(frame, { to: 2e9, ...quiet }) });
  assertThrows(() => rf.seriesElement(batch, { resistance: 5 }), RangeError, "a and c have different frequencies");
});

Deno.test("normalize() of a frame warns of a misspelt option", () => {
  const { codes } = listen((listener) => rf.normalize(faulty.frame, { scaling: "wave", ...listener }));
  assertEquals(codes, ["unknown-option"]);
});

Deno.test("an error about a frame with no file names none", () => {
  const { message } = assertThrows(() => rf.selectBand(faulty.frame, { from: 1e12 }));
  assertNotMatch(message, /^(undefined|null)/);
});

Deno.test("the warning of noise data that a frame leaves out names the file", () => {
  const text = "# GHz S MA R 50\n2 0.3 40 2 -60 0.05 10 0.4 -120\n2 1.5 0.2 0 0.4\n";
  const { warnings } = listen((listener) => rf.parseTouchstone(text, { name: "lna.s2p", ...listener }));
  assertEquals(warnings.map(({ code, file }) => [code, file]), [["noise-left-out", "lna.s2p"]]);
});
