import { join } from "node:path";
import * as rf from "../../mod.ts";
import { assertClose, column, line, quiet, randomNetwork, real, steps } from "../support/networks.ts";
import { inTemporaryFolder, python, succeed } from "../support/project.ts";
import { seeded } from "../support/random.ts";

/** Holds each case's value, as re, im pairs, to what scikit-rf makes of its expression in the networks a, b and c. */
async function compare(cases, tolerance) {
  const input = JSON.stringify(
    cases.map(([networks, expression]) => ({ networks, expression })),
    (_, value) => value instanceof Float64Array ? [...value] : value,
  );
  const output = await succeed(await python("oracle", ["scikit-rf==2.3.0"]), [
    join(import.meta.dirname!, "scikit_rf.py"),
  ], { input });
  JSON.parse(output).forEach((expected, k) => assertClose(cases[k][2], expected, tolerance, cases[k][1]));
}

const table = (frame, name) => real(...column(frame, name));
const linear = (frame, name) => real(...column(frame, name).map((decibels) => 10 ** (decibels / 10)));

function operations(seed) {
  const [a, b, c] = [0, 1, 2].map((k) => randomNetwork(10 * seed + k, 2, {}, 7)),
    [four, other] = [3, 4].map((k) => randomNetwork(10 * seed + k, 4, {}, 7));
  const load = randomNetwork(seed, 1, {}, 7),
    paired = rf.renormalize(four, [40, 40, 70, 70]),
    mixed = rf.toMixedMode(paired, [[1, 2], [3, 4]]);
  const targets = [1e9, 1.03e9, 1.27e9, 1.55e9], at = `grid(${JSON.stringify(targets)})`, random = seeded(seed);
  const each = (make) => Array.from(a.frequencies).flatMap(make);
  const [noisyA, noisyB] = [a, b].map((network) =>
    rf.createNetwork({
      ...network,
      noise: {
        frequencies: a.frequencies,
        nfMinDb: each(() => 0.5 + random()),
        gammaOpt: each(() => [random() / 2, random() / 2]),
        rn: each(() => 60 + 20 * random()),
        reference: network.references[0],
      },
    })
  );
  const reverse = rf.createNetwork({ ...b, references: a.references.toReversed() }),
    loud = rf.createNetwork({ ...four, values: four.values.map((x) => 1.9 * x) });
  const nearlyReciprocal = rf.createNetwork({
    ...loud,
    values: line([...a.frequencies], 70, 1e-9).values.map((x) => x + 0.03 * random()),
    references: [30, 80],
  });
  return [
    ...Object.entries({ Z: "z", Y: "y", H: "h", G: "g", ABCD: "a", T: "t" }).map((
      [kind, name],
    ) => [[a], `a.${name}`, rf.convert(a, kind).values]),
    [[four], "a.z", rf.convert(four, "Z").values],
    [
      [four],
      "changed(a, 'renormalize', np.tile([10, 50, 75, 200], (7, 1))).s",
      rf.renormalize(four, [10, 50, 75, 200]).values,
    ],
    [[paired], "changed(a, 'se2gmm', 2).s", mixed.values],
    [[mixed], "changed(a, 'gmm2se', 2, np.tile([40, 40, 70, 70], (7, 1))).s", rf.toSingleEnded(mixed).values],
    [[four], "a.subnetwork([2, 0]).s", rf.selectPorts(four, [3, 1]).values],
    [[a, b, c], "(a ** b ** c).s", rf.cascade(a, b, c).values],
    [[four, other], "(a ** b).s", rf.cascade(four, other, quiet).values],
    [[four, other], "connect(a, 1, b, 2).s", rf.connect(four, other, { pairs: [[2, 3]] }).values],
    [[four, load], "connect(a, 2, b, 0).s", rf.terminate(four, { port: 3, load }).values],
    [[a, b, c], "(a.inv ** b ** c.inv).s", rf.deembed(b, { left: a, right: c }).values],
    [
      [a, reverse],
      "skrf.network.four_oneports_2_twoport(a.s11, b.s21, a.s21, b.s11).s",
      rf.mergeSweeps(a, reverse).values,
    ],
    [[four], `a.interpolate(${at}).s`, rf.interpolate(four, targets, quiet).values],
    [[four], `a.interpolate(${at}, coords='polar').s`, rf.interpolate(four, targets, { method: "polar" }).values],
    [
      [four],
      `a.interpolate(${at}, kind='cubic').s`,
      rf.interpolate(four, targets, { method: "cubic", ...quiet }).values,
    ],
    [[a], "a.stability", table(rf.stability(a), "k_factor")],
    [[a], "a.max_stable_gain", linear(rf.gain(a), "max_stable_db")],
    [[a], "a.max_gain", linear(rf.gain(a), "max_available_db")],
    [[a], "a.unilateral_gain", linear(rf.gain(a), "unilateral_db")],
    [[a], "a.group_delay[:, 1, 0].real", table(rf.groupDelay(a, { entry: "S21", ...quiet }), "delay")],
    [[a], "a.s_vswr[:, 1, 1]", table(rf.returnLoss(a, { entry: "S22" }), "vswr")],
    [[a], "-a.s_db[:, 0, 0]", table(rf.returnLoss(a, { entry: "S11" }), "return_loss_db")],
    [[loud], "metrics(a)", table(rf.quality(loud), "percent")],
    [[nearlyReciprocal], "metrics(a)", table(rf.quality(nearlyReciprocal), "percent")],
    [[noisyA], "a.nf(30 + 20j)", linear(rf.noiseFigure(noisyA, { sourceImpedance: { re: 30, im: 20 } }), "nf_db")],
    [
      [noisyA, noisyB],
      "(a ** b).nf(30 + 20j)",
      linear(rf.noiseFigure(rf.cascade(noisyA, noisyB), { sourceImpedance: { re: 30, im: 20 } }), "nf_db"),
    ],
  ];
}

Deno.test("every operation that scikit-rf also has agrees with it, on unequal references", async () => {
  await compare([1, 2, 3].flatMap(operations), 1e-9);
});

Deno.test("the impulse response agrees with scikit-rf's, but for its scale and where time starts", async () => {
  const network = line(steps(0, 1e8, 101), 75, 0.4e-9, 0.3e-9), response = rf.timeDomain(network);
  const impulse = column(response, "impulse"),
    zero = column(response, "time").indexOf(0),
    rotated = [...impulse.slice(zero), ...impulse.slice(0, zero)];
  const of = (source) => `${source}.impulse_response(window='hamming', n=${impulse.length}, pad=0)[1]`;
  const thru = rf.createNetwork({
    parameter: "S",
    frequencies: network.frequencies,
    values: real(...steps(1, 0, 101)),
  });
  await compare([[[network, thru], `np.fft.ifftshift(${of("a.s11")}) / ${of("b")}.max()`, real(...rotated)]], 1e-9);
});

Deno.test("scikit-rf reads our 1.0 and 2.0 files to the same values", () =>
  inTemporaryFolder(async (folder) => {
    const cases = [];
    for (const ports of [1, 2, 3, 5]) {
      for (
        const [version, format, frequencyUnit] of [["1.0", "RI", "Hz"], ["1.0", "DB", "GHz"], ["2.0", "MA", "MHz"], [
          "2.0",
          "RI",
          "kHz",
        ]]
      ) {
        const network = randomNetwork(ports, ports, version === "1.0" ? { references: 75 } : {}),
          path = join(folder, `${cases.length}.s${ports}p`);
        await rf.writeTouchstone(path, network, { version, format, frequencyUnit });
        const read = `skrf.Network(${JSON.stringify(path)})`;
        cases.push([[], `${read}.s`, network.values], [[], `${read}.f`, real(...network.frequencies)], [
          [],
          `${read}.z0[0]`,
          real(...network.references),
        ]);
      }
    }
    await compare(cases, 1e-13);
  }));
