import * as rf from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../support/assert.ts";
import {
  assertClose,
  attenuator,
  column,
  fixed,
  listen,
  quiet,
  randomNetwork,
  real,
  steps,
} from "../support/networks.ts";
import { fixture } from "../support/project.ts";

Deno.test("renormalize works on an ideal thru, an open and a short", () => {
  assertClose(rf.renormalize(fixed("S", [0, 1, 1, 0]), 75).values, real(0, 1, 1, 0));
  assertClose(rf.renormalize(fixed("S", [0, 1, 1, 0]), [25, 100]).values, real(0.6, 0.8, 0.8, -0.6));
  for (const gamma of [1, -1]) assertClose(rf.renormalize(fixed("S", [gamma]), 75).values, real(gamma));
});

Deno.test("renormalize removes a solver's impedances, and moves Γopt", () => {
  const solved = rf.createNetwork({ parameter: "S", frequencies: [1], values: [0, 0], portImpedances: [50, 50] });
  const moved = rf.renormalize(solved, 50);
  assertClose(moved.values, [0.2, 0.4]); // j50 / (100 + j50)
  assertEquals(moved.portImpedances, undefined);
  assertThrows(() => rf.normalize(rf.convert(solved, "Z")), RangeError, "renormalize");
  const { noise } = rf.renormalize(rf.parseNetwork("# RI\n1 0 0 2 0 0 0 0 0\n1 1 0.2 0 0.3"), 75);
  assertClose([...noise.gammaOpt, noise.rn[0], noise.reference], [0, 0, 15, 75]);
});

Deno.test("mixed mode has the test values of rule X12, both ways", () => {
  const cases = {
    S: [[0.1, 0.2, 0.6, 0.3], [-0.2, -0.3, 0.1, 0.6]],
    Z: [[60, 10, 20, 40], [70, 5, 15, 32.5]],
    Y: [[6, 1, 2, 4], [1.75, 0.5, 1.5, 13]],
  };
  for (const [parameter, [single, modal]] of Object.entries(cases)) {
    const mixed = rf.toMixedMode(fixed(parameter, single), [[1, 2]]);
    assertClose(mixed.values, real(...modal));
    assertEquals([mixed.modes, mixed.references], [["D1,2", "C1,2"], [100, 25]]);
    assertClose(rf.toSingleEnded(mixed).values, real(...single));
  }
});

Deno.test("mixed mode commutes with conversion, and keeps lone ports and names", () => {
  const source = randomNetwork(3, 3, { references: [40, 75, 40], portNames: ["a / b", "lone", "n/"] }),
    mixed = rf.toMixedMode(source, [[3, 1]]);
  assertClose(rf.convert(mixed, "Z").values, rf.toMixedMode(rf.convert(source, "Z"), [[3, 1]]).values);
  assertEquals(rf.toSingleEnded(mixed).portNames, source.portNames);
  assertEquals(column(rf.toFrame(mixed), "entry").slice(0, 3), ["SDD11", "SDC11", "SDS12"]);
});

Deno.test("the differential ports alone keep their labels", () => {
  const differential = rf.selectPorts(rf.toMixedMode(randomNetwork(4, 4, { references: 50 }), [[1, 3], [2, 4]]), [
    1,
    2,
  ]);
  assertEquals(column(rf.toFrame(differential), "entry").slice(0, 4), ["SDD11", "SDD12", "SDD21", "SDD22"]);
  assertThrows(() => rf.renormalize(differential, 90), RangeError, "give a list");
  assertEquals(rf.renormalize(differential, [90, 90]).references, [90, 90]);
  assertThrows(() => rf.toSingleEnded(differential), RangeError, "every mode");
  const { result, codes } = listen((options) => rf.parseNetwork(rf.formatTouchstone(differential, options)));
  assertEquals([result.references, codes], [[100, 100], ["modes-dropped"]]);
});

Deno.test("selectPorts ends the other ports in their references, in any kind", () => {
  // 100 Ω across both ports, with 50 Ω at port 2.
  assertClose(rf.selectPorts(fixed("Z", [100, 100, 100, 100]), [1]).values, real(100 / 3));
  const turned = rf.selectPorts(
    rf.createNetwork({ ...fixed("Z", [1, 2, 3, 4], [25, 100]), portNames: ["in", "out"] }),
    [2, 1],
  );
  assertEquals([[...turned.values], turned.references, turned.portNames], [real(4, 3, 2, 1), [100, 25], ["out", "in"]]);
});

Deno.test("terminate gives the input impedance of the circuit", () => {
  const tee = fixed("Z", [75, 50, 50, 200], [25, 100]);
  for (const load of [0, 30, Infinity]) {
    assertClose(rf.terminate(tee, { port: 2, load }).values, real(75 - 2500 / (200 + load)));
  }
  assertClose(rf.terminate(tee, { port: 2, load: { re: 0, im: 200 } }).values, [68.75, 6.25]);
  assertClose(rf.terminate(tee, { port: 2, load: fixed("Y", [0.02], 10) }).values, real(65));
});

Deno.test("two 3 dB pads make 6 dB, whatever they are referred to", () => {
  const pad = attenuator(3);
  assertClose(rf.cascade(pad, pad).values, attenuator(6).values);
  assertClose(
    rf.cascade(rf.renormalize(pad, [50, 20]), rf.normalize(rf.convert(rf.renormalize(pad, [90, 50]), "H"))).values,
    attenuator(6).values,
  );
});

Deno.test("a cascade needs no T matrix: series capacitors at DC stay open", () => {
  const open = fixed("S", [1, 0, 0, 1]);
  assertEquals([...rf.cascade(open, open).values], real(1, 0, 0, 1));
});

Deno.test("both port orders give the same chain, and the wrong default warns", async () => {
  const pair = await rf.readNetwork(fixture("coupled_pair.s4p")), halves = rf.selectPorts(pair, [1, 3, 2, 4]);
  const chain = rf.cascade(pair, pair, { portOrder: "odd-even" }),
    pairs = [[1, 3], [2, 4]],
    mixed = rf.toMixedMode(pair, pairs);
  assertClose(rf.selectPorts(rf.cascade(halves, halves), [1, 3, 2, 4]).values, chain.values);
  assertClose(rf.toSingleEnded(rf.cascade(mixed, mixed)).values, chain.values);
  assertEquals(listen((options) => rf.cascade(pair, pair, options)).codes, ["port-order"]);
  for (const join of [() => rf.cascade(mixed, pair, quiet), () => rf.deembed(mixed, { left: pair, ...quiet })]) {
    assertThrows(join, RangeError, "differential mode to a single-ended port");
  }
  assertThrows(() => rf.connect(mixed, mixed, { pairs: [[2, 3]] }), RangeError, "differential mode to a common mode");
});

Deno.test("de-embedding undoes a cascade", () => {
  for (const [ports, portOrder] of [[2, undefined], [4, "halves"], [6, "odd-even"]] as const) {
    const [left, device, right] = [1, 2, 3].map((seed) => randomNetwork(seed, ports));
    const found = rf.deembed(rf.renormalize(rf.cascade(left, device, right, { portOrder, ...quiet }), 60), {
      ...quiet,
      left,
      right,
      portOrder,
    });
    assertClose(rf.renormalize(found, device.references).values, device.values, 1e-9);
  }
  const left = randomNetwork(5, 2), measured = rf.terminate(left, { port: 2, load: 33 });
  assertClose(rf.convert(rf.deembed(measured, { left }), "Z").values, real(33, 33, 33, 33, 33));
  assertEquals(listen((options) => rf.deembed(attenuator(3), { ...options, left: fixed("S", [1, 0, 0, 1]) })).codes, [
    "no-result",
  ]);
});

const amplifier = (gain, noiseFactor) =>
  rf.parseNetwork(`# RI\n1 0 0 ${Math.sqrt(gain)} 0 0 0 0 0\n1 ${10 * Math.log10(noiseFactor)} 0 0 0.9`);
const noiseFactor = (network, options = {}) => 10 ** (column(rf.noiseFigure(network, options), "nf_db")[0] / 10);

Deno.test("two noisy stages follow Friis", () => {
  assertAlmostEquals(noiseFactor(rf.cascade(amplifier(10, 1.5), amplifier(100, 4))), 1.5 + 3 / 10, 1e-12);
});

Deno.test("a passive stage adds its thermal noise, and says so unless its temperature is given", () => {
  const { result, codes } = listen((options) => rf.cascade(attenuator(10), amplifier(10, 2), options));
  assertAlmostEquals(noiseFactor(result), 20, 1e-11);
  assertEquals(codes, ["noise-assumption"]);
  assertAlmostEquals(
    noiseFactor(rf.cascade(attenuator(10), amplifier(10, 2), { temperature: 145 })),
    1 + 9 / 2 + 10,
    1e-11,
  );
  // A series resistor R adds R / Rs, and the amplifier then sees Rs + R.
  const resistor = fixed("Y", [0.04, -0.04, -0.04, 0.04]),
    alone = noiseFactor(amplifier(10, 2), { sourceImpedance: { re: 75, im: 20 } });
  assertAlmostEquals(
    noiseFactor(rf.cascade(rf.convert(resistor, "S"), amplifier(10, 2), quiet), {
      sourceImpedance: { re: 50, im: 20 },
    }),
    1.5 * alone,
    1e-11,
  );
});

Deno.test("noise that would be wrong is dropped with a warning", () => {
  const noisy = amplifier(10, 2),
    operations = [
      (options) => rf.selectPorts(noisy, [2, 1], options),
      (options) => rf.terminate(noisy, { ...options, port: 2, load: 50 }),
      (options) => rf.connect(noisy, noisy, { ...options, pairs: [[2, 1]] }),
      (options) => rf.deembed(noisy, { ...options, left: attenuator(1) }),
      (options) => rf.toMixedMode(noisy, [[1, 2]], options),
      (options) => rf.cascade(noisy, attenuator(-10), options),
    ];
  for (const operation of operations) {
    const { result, codes } = listen(operation);
    assertEquals([result.noise, codes], [undefined, ["noise-dropped"]]);
  }
});

Deno.test("mergeSweeps takes the second column from the reverse sweep", () => {
  assertEquals(
    [...rf.mergeSweeps(fixed("S", [0.1, 0, 0.7, 0]), fixed("S", [0.2, 0, 0.6, 0])).values],
    real(0.1, 0.6, 0.7, 0.2),
  );
});

Deno.test("each interpolation is exact on its own kind of curve", () => {
  const frequencies = [1, 2, 4, 5, 9], sample = (curve, at) => at.flatMap(curve), targets = [1, 1.5, 3.3, 8, 9];
  const curves = {
    rectangular: (f) => [2 * f, 1 - f],
    cubic: (f) => [f ** 3 - f, f * f],
    polar: (f) => [f * Math.cos(0.7 * f), f * Math.sin(0.7 * f)],
  };
  for (const [method, curve] of Object.entries(curves)) {
    const network = rf.createNetwork({ parameter: "Z", frequencies, values: sample(curve, frequencies) });
    assertClose(rf.interpolate(network, targets, { method, ...quiet }).values, sample(curve, targets));
    assertThrows(() => rf.interpolate(network, [9.001], { method }), RangeError, "never extrapolated");
  }
});

Deno.test("interpolating across a fast phase warns, unless it is polar", () => {
  const coarse = rf.parseNetwork("# GHz S MA\n1 1 0\n2 1 -144\n3 1 -288");
  const codesOf = (targets, method?) =>
    listen((options) => rf.interpolate(coarse, targets, { ...options, method })).codes;
  assertEquals([codesOf([1.5e9]), codesOf([1.5e9], "polar"), codesOf([2e9])], [["coarse-sweep"], [], []]);
});

Deno.test("wrong ports, sizes and grids each get one sentence", () => {
  const pad = attenuator(3), threePort = fixed("S", steps(0, 0, 9), [50, 75, 50]);
  const refusals = [
    [() => rf.selectPorts(pad, [3]), "There is no port 3"],
    [() => rf.selectPorts(pad, [1, 1]), "named twice"],
    [() => rf.toMixedMode(threePort, [[1, 2]]), "references differ (50, 75 Ω)"],
    [() => rf.cascade(pad, threePort), "same even number of ports"],
    [() => rf.cascade(pad, attenuator(3, [2e9])), "interpolate"],
    [() => rf.renormalize(pad, [50, 50, 50]), "3 references for 2 ports"],
    [() => rf.stability(threePort), "needs a two-port"],
    [() => rf.terminate(pad, { port: 2, load: pad }), "a load is a one-port"],
  ];
  for (const [work, sentence] of refusals) assert(!assertThrows(work, RangeError, sentence).message.includes("\n"));
});
