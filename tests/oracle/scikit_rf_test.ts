import { join } from "node:path";
import * as rf from "../../mod.ts";
import { matrixOfThru, reflectionOfStandard } from "../../lib/correction/calibration/kit.ts";
import { assertClose, column, line, quiet, randomNetwork, real, steps } from "../support/networks.ts";
import { inTemporaryFolder, python, succeed } from "../support/project.ts";
import { seeded } from "../support/random.ts";

/** Holds each case's value, as re, im pairs, to what scikit-rf makes of its expression in the networks a, b and c. */
async function compare(cases, tolerance) {
  const input = JSON.stringify(
    cases.map(([networks, expression]) => ({ networks, expression })),
    (_, value) => value instanceof Float64Array ? [...value] : value,
  );
  const interpreter = await python("oracle", ["scikit-rf==2.3.0"]);
  const output = await succeed(interpreter, [join(import.meta.dirname!, "scikit_rf.py")], { input });
  const answers = JSON.parse(output);
  for (const [index, [, expression, actual]] of cases.entries()) {
    assertClose(actual, answers[index], tolerance, expression);
  }
}

const POINTS = 7;
const table = (frame, name) => real(...column(frame, name));
const linear = (frame, name) => real(...column(frame, name).map((decibels) => 10 ** (decibels / 10)));
const twoPorts = (seed) => [0, 1, 2].map((offset) => randomNetwork(10 * seed + offset, 2, {}, POINTS));
const fourPorts = (seed) => [3, 4].map((offset) => randomNetwork(10 * seed + offset, 4, {}, POINTS));
const atEachPoint = (references) => `np.tile(${JSON.stringify(references)}, (${POINTS}, 1))`;

// Each function below gives a list of cases: the networks, an expression for scikit-rf, and our own value.

function conversions(seed) {
  const [a] = twoPorts(seed);
  const [four] = fourPorts(seed);
  const attributes = Object.entries({ Z: "z", Y: "y", H: "h", G: "g", ABCD: "a", T: "t" });
  const references = [10, 50, 75, 200];
  return [
    ...attributes.map(([kind, name]) => [[a], `a.${name}`, rf.convert(a, kind).values]),
    [[four], "a.z", rf.convert(four, "Z").values],
    [[four], `changed(a, 'renormalize', ${atEachPoint(references)}).s`, rf.renormalize(four, references).values],
  ];
}

function mixedModes(seed) {
  const references = [40, 40, 70, 70];
  const paired = rf.renormalize(fourPorts(seed)[0], references);
  const mixed = rf.toMixedMode(paired, [[1, 2], [3, 4]]);
  return [
    [[paired], "changed(a, 'se2gmm', 2).s", mixed.values],
    [[mixed], `changed(a, 'gmm2se', 2, ${atEachPoint(references)}).s`, rf.toSingleEnded(mixed).values],
  ];
}

function connections(seed) {
  const [a, b, c] = twoPorts(seed);
  const [four, other] = fourPorts(seed);
  const load = randomNetwork(seed, 1, {}, POINTS);
  const reverse = rf.createNetwork({ ...b, references: a.references.toReversed() });
  const merge = "skrf.network.four_oneports_2_twoport(a.s11, b.s21, a.s21, b.s11).s";
  return [
    [[four], "a.subnetwork([2, 0]).s", rf.selectPorts(four, [3, 1]).values],
    [[a, b, c], "(a ** b ** c).s", rf.cascade(a, b, c).values],
    [[four, other], "(a ** b).s", rf.cascade(four, other, quiet).values],
    [[four, other], "connect(a, 1, b, 2).s", rf.connect(four, other, { pairs: [[2, 3]] }).values],
    [[four, load], "connect(a, 2, b, 0).s", rf.terminate(four, { port: 3, load }).values],
    [[a, b, c], "(a.inv ** b ** c.inv).s", rf.deembed(b, { left: a, right: c }).values],
    [[a, reverse], merge, rf.mergeSweeps(a, reverse).values],
  ];
}

function interpolations(seed) {
  const [four] = fourPorts(seed);
  const targets = [1e9, 1.03e9, 1.27e9, 1.55e9];
  const grid = `grid(${JSON.stringify(targets)})`;
  const interpolated = (method?) => rf.interpolate(four, targets, { method, ...quiet }).values;
  return [
    [[four], `a.interpolate(${grid}).s`, interpolated()],
    [[four], `a.interpolate(${grid}, coords='polar').s`, interpolated("polar")],
    [[four], `a.interpolate(${grid}, kind='cubic').s`, interpolated("cubic")],
  ];
}

function twoPortTables(seed) {
  const [a] = twoPorts(seed);
  return [
    [[a], "a.stability", table(rf.stability(a), "k_factor")],
    [[a], "a.max_stable_gain", linear(rf.gain(a), "max_stable_db")],
    [[a], "a.max_gain", linear(rf.gain(a), "max_available_db")],
    [[a], "a.unilateral_gain", linear(rf.gain(a), "unilateral_db")],
    [[a], "a.group_delay[:, 1, 0].real", table(rf.groupDelay(a, { entry: "S21", ...quiet }), "delay")],
    [[a], "a.s_vswr[:, 1, 1]", table(rf.returnLoss(a, { entry: "S22" }), "vswr")],
    [[a], "-a.s_db[:, 0, 0]", table(rf.returnLoss(a, { entry: "S11" }), "return_loss_db")],
  ];
}

function qualityMetrics(seed) {
  const random = seeded(seed);
  const [four] = fourPorts(seed);
  const active = rf.createNetwork({ ...four, values: four.values.map((part) => 1.9 * part) });
  const values = line([...four.frequencies], 70, 1e-9).values.map((part) => part + 0.03 * random());
  const nearlyReciprocal = rf.createNetwork({ ...active, values, references: [30, 80] });
  return [active, nearlyReciprocal].map((network) => [[network], "metrics(a)", table(rf.quality(network), "percent")]);
}

function withRandomNoise(network, random) {
  const frequencies = [...network.frequencies];
  const noise = {
    frequencies,
    nfMinDb: frequencies.map(() => 0.5 + random()),
    gammaOpt: frequencies.flatMap(() => [random() / 2, random() / 2]),
    rn: frequencies.map(() => 60 + 20 * random()),
    reference: network.references[0],
  };
  return rf.createNetwork({ ...network, noise });
}

function noiseFigures(seed) {
  const random = seeded(seed);
  const [a, b] = twoPorts(seed).map((network) => withRandomNoise(network, random));
  const factors = (network) => linear(rf.noiseFigure(network, { sourceImpedance: { re: 30, im: 20 } }), "nf_db");
  return [
    [[a], "a.nf(30 + 20j)", factors(a)],
    [[a, b], "(a ** b).nf(30 + 20j)", factors(rf.cascade(a, b))],
  ];
}

const TOPICS = {
  "conversions": conversions,
  "mixed modes": mixedModes,
  "connections": connections,
  "interpolations": interpolations,
  "tables of a two-port": twoPortTables,
  "quality metrics": qualityMetrics,
  "noise figures": noiseFigures,
};

for (const [topic, casesFor] of Object.entries(TOPICS)) {
  Deno.test(`${topic} agree with scikit-rf's, on unequal references`, async () => {
    await compare([1, 2, 3].flatMap(casesFor), 1e-9);
  });
}

Deno.test("timeDomain() gives scikit-rf's impulse response, but for its scale and where time starts", async () => {
  const network = line(steps(0, 1e8, 101), 75, 0.4e-9, 0.3e-9);
  const response = rf.timeDomain(network);
  const impulse = column(response, "impulse");
  const zero = column(response, "time").indexOf(0);
  const rotated = [...impulse.slice(zero), ...impulse.slice(0, zero)];
  const impulseOf = (source) => `${source}.impulse_response(window='hamming', n=${impulse.length}, pad=0)[1]`;
  const thru = rf.createNetwork({
    parameter: "S",
    frequencies: network.frequencies,
    values: real(...steps(1, 0, 101)),
  });
  const expression = `np.fft.ifftshift(${impulseOf("a.s11")}) / ${impulseOf("b")}.max()`;
  await compare([[[network, thru], expression, real(...rotated)]], 1e-9);
});

Deno.test("a kit's lossy standards agree with those that scikit-rf builds of a line and a part", async () => {
  const sweep = Float64Array.from(steps(0.5e9, 2e9, 14));
  const offset = { delay: 31e-12, offsetLoss: 2.3e9, impedance: 49.2 };
  const capacitance = [49e-15, -310e-27, 23e-36, -0.16e-45];
  const inductance = [2.1e-12, -109e-24, 2.2e-33, -0.01e-42];
  const grid = `grid([${sweep}])`;
  const thru = `offset_line(${grid}, ${offset.delay}, ${offset.offsetLoss}, ${offset.impedance})`;
  const ended = (kind, coefficients) => `(${thru} ** kit_end(${grid}, '${kind}', [${coefficients}])).s`;
  // The makers' formula is of first order in the loss, and scikit-rf's line is exact.
  await compare([
    [[], `${thru}.s`, matrixOfThru(offset, sweep, [50, 50])],
    [[], ended("open", capacitance), reflectionOfStandard("open", { ...offset, capacitance }, sweep, 50)],
    [[], ended("short", inductance), reflectionOfStandard("short", { ...offset, inductance }, sweep, 50)],
  ], 2e-5);
});

const FILE_FORMS = [
  { version: "1.0", format: "RI", frequencyUnit: "Hz" },
  { version: "1.0", format: "DB", frequencyUnit: "GHz" },
  { version: "2.0", format: "MA", frequencyUnit: "MHz" },
  { version: "2.0", format: "RI", frequencyUnit: "kHz" },
];

Deno.test("writeTouchstone() writes 1.0 and 2.0 files that scikit-rf reads to the same values", () =>
  inTemporaryFolder(async (folder) => {
    const cases = [];
    for (const ports of [1, 2, 3, 5]) {
      for (const form of FILE_FORMS) {
        const network = randomNetwork(ports, ports, form.version === "1.0" ? { references: 75 } : {});
        const path = join(folder, `${cases.length}.s${ports}p`);
        await rf.writeTouchstone(path, network, form);
        const read = `skrf.Network(${JSON.stringify(path)})`;
        cases.push([[], `${read}.s`, network.values]);
        cases.push([[], `${read}.f`, real(...network.frequencies)]);
        cases.push([[], `${read}.z0[0]`, real(...network.references)]);
      }
    }
    await compare(cases, 1e-13);
  }));
