// What follows each port into a result: its values, its reference, its impedances, its mode and its name.
import * as rf from "../../lib/core.ts";
import { assertEquals } from "../support/assert.ts";
import { entryOf } from "../support/circuits.ts";
import { assertClose, fixed, listen, quiet, randomNetwork } from "../support/networks.ts";
import { minus, over, plus, times } from "../support/phasors.ts";
import { assertRefused, onSolverImpedances } from "./builders.ts";

/** The Z matrices of `a` and `b` with one port of each wired together, from the one current round the joint. */
function wiredImpedances(a, portOfA, b, portOfB) {
  const freePorts = (network, joined, sign) =>
    network.references.map((_, index) => ({ network, port: index + 1, joined, sign }))
      .filter(({ port }) => port !== joined);
  const free = [...freePorts(a, portOfA, 1), ...freePorts(b, portOfB, -1)];

  function entryAt(point, seen, driven) {
    const loop = plus(entryOf(a, portOfA, portOfA, point), entryOf(b, portOfB, portOfB, point));
    const current = over(entryOf(driven.network, driven.joined, driven.port, point), loop);
    const drop = times(entryOf(seen.network, seen.port, seen.joined, point), current);
    const direct = seen.sign === driven.sign ? entryOf(seen.network, seen.port, driven.port, point) : [0, 0];
    return minus(direct, times(drop, [seen.sign * driven.sign, 0]));
  }
  const matrixAt = (point) => free.flatMap((seen) => free.flatMap((driven) => entryAt(point, seen, driven)));
  return [...a.frequencies].flatMap((_, point) => matrixAt(point));
}

const fourPort = randomNetwork(1, 4);
const threePort = randomNetwork(2, 3);

const PARTS = {
  "resistances": [fourPort, threePort],
  "a solver's impedances in the first": [onSolverImpedances(fourPort, 3), threePort],
  "power waves in the second": [fourPort, onSolverImpedances(threePort, 4, "power")],
  "power waves in both": [onSolverImpedances(fourPort, 3, "power"), onSolverImpedances(threePort, 4, "power")],
};

for (const [name, [a, b]] of Object.entries(PARTS)) {
  Deno.test(`connect() of a four-port and a three-port obeys Kirchhoff's laws, on ${name}`, () => {
    const joined = rf.connect(a, b, { pairs: [[3, 2]] });

    assertClose(rf.convert(joined, "Z").values, wiredImpedances(rf.convert(a, "Z"), 3, rf.convert(b, "Z"), 2), 1e-11);
  });
}

const plain = randomNetwork(5, 2);
const inPowerWaves = onSolverImpedances(randomNetwork(6, 2), 7, "power");

Deno.test("cascade() gives power waves if either stage has them", () => {
  assertEquals(rf.cascade(inPowerWaves, plain).waves, "power");
  assertEquals(rf.cascade(plain, inPowerWaves).waves, "power");
});

Deno.test("deembed() gives power waves if the measurement or either fixture has them", () => {
  assertEquals(rf.deembed(inPowerWaves, { ...quiet, left: plain }).waves, "power");
  assertEquals(rf.deembed(plain, { ...quiet, left: inPowerWaves }).waves, "power");
  assertEquals(rf.deembed(plain, { ...quiet, right: inPowerWaves }).waves, "power");
});

Deno.test("deembed() takes fixtures of any kind, and in power waves", () => {
  const left = rf.convert(randomNetwork(8, 2), "H");
  const measured = rf.renormalize(rf.convert(rf.cascade(left, plain, inPowerWaves), "Y"), 50);

  const found = rf.deembed(measured, { left, right: rf.convert(inPowerWaves, "T") });

  assertClose(found.values, rf.convert(plain, "Y").values, 1e-9);
});

Deno.test("deembed() finds a two-port behind a four-port", () => {
  const options = { ...quiet, portOrder: "odd-even" };

  const found = rf.deembed(rf.cascade(fourPort, plain, options), { ...options, left: fourPort });

  assertClose(rf.convert(found, "Z").values, rf.convert(plain, "Z").values, 1e-9);
});

Deno.test("deembed() refuses a right fixture for a device that has no right side", () => {
  assertRefused(() => rf.deembed(randomNetwork(1, 1), { left: plain, right: plain }), "wrong-port-count", "1 port,");
});

Deno.test("selectPorts() takes each port's own impedance at each point", () => {
  const portImpedances = [10, 1, 20, 2, 30, 3, 40, 4, 50, 5, 60, 6];

  const selected = rf.selectPorts(randomNetwork(1, 3, { portImpedances }, 2), [3, 1]);

  assertEquals([...selected.portImpedances], [30, 3, 10, 1, 60, 6, 40, 4]);
});

Deno.test("selectPorts() turns a chain matrix round", () => {
  // A series 30 Ω and then a shunt 0.1 S. From the other side, A and D change places.
  assertClose(rf.selectPorts(fixed("ABCD", [4, 30, 0.1, 1]), [2, 1]).values, fixed("ABCD", [1, 30, 0.1, 4]).values);
});

Deno.test("selectPorts() reorders a Z that has no S", () => {
  assertEquals(rf.selectPorts(fixed("Z", [-50, 0, 3, 4]), [2, 1]).values, fixed("Z", [4, 3, 0, -50]).values);
});

Deno.test("renormalize() of T is the T of the renormalized S", () => {
  const moved = rf.renormalize(rf.convert(plain, "T"), [30, 80]);

  assertClose(rf.convert(moved, "S").values, rf.renormalize(plain, [30, 80]).values);
});

Deno.test("connect() keeps the names of one network, and leaves the other's ports unnamed", () => {
  const named = rf.createNetwork({ ...threePort, portNames: ["in", "out", "tap"] });

  assertEquals(rf.connect(plain, named, { pairs: [[2, "out"]] }).portNames, ["", "in", "tap"]);
});

const withModes = (modes, references?) => randomNetwork(9, modes.length, { modes, references });

Deno.test("connect() numbers the ports behind the modes network by network, with no gaps", () => {
  const a = withModes(["S5", "D4,2", "C4,2", "S1", "S3"]);
  const b = withModes(["S2", "D1,3", "C1,3"]);

  assertEquals(rf.connect(a, b, { pairs: [[5, 1]] }).modes, ["S4", "D3,2", "C3,2", "S1", "D5,6", "C5,6"]);
});

Deno.test("connect() gives the ports of a single-ended network as modes of their own", () => {
  const modal = withModes(["D2,3", "C2,3", "S1"]);

  assertEquals(rf.connect(threePort, modal, { pairs: [[2, 3]] }).modes, ["S1", "S2", "D3,4", "C3,4"]);
  assertEquals(rf.connect(modal, threePort, { pairs: [[3, 2]] }).modes, ["D1,2", "C1,2", "S3", "S4"]);
});

Deno.test("selectPorts() of single-ended ports alone gives no modes", () => {
  assertEquals(rf.selectPorts(withModes(["D1,2", "C1,2", "S3", "S4"]), [4, 3]).modes, undefined);
});

const mixed = withModes(["S5", "D1,2", "C1,2", "S3", "S4"], [40, 100, 25, 50, 60]);

Deno.test("connect() joins modes to plain ports that have the same references, from either side", () => {
  const unlabelled = randomNetwork(3, 3, { references: [70, 25, 100] });

  assertEquals(rf.connect(mixed, unlabelled, { pairs: [[2, 3], [3, 2]] }).references, [40, 50, 60, 70]);
  assertEquals(rf.connect(unlabelled, mixed, { pairs: [[3, 2], [2, 3]] }).references, [70, 40, 50, 60]);
});

Deno.test("connect() joins one mode to a plain port on any reference", () => {
  const load = randomNetwork(3, 1, { references: 33 });

  const joined = rf.connect(mixed, load, { pairs: [[2, 1]] });

  assertClose(rf.convert(joined, "Z").values, wiredImpedances(rf.convert(mixed, "Z"), 2, rf.convert(load, "Z"), 1));
});

const NAMES = [["", "", "a/b"], ["P", "", ""], ["", "N", "x / y"]];

Deno.test("a mode has the names of both its ports, or none if they have none", () => {
  const namesOfModes = NAMES.map((portNames) => {
    return rf.toMixedMode(randomNetwork(1, 3, { portNames, references: 50 }), [[1, 2]]).portNames;
  });

  assertEquals(namesOfModes, [["", "", "a/b"], ["P / ", "P / ", ""], [" / N", " / N", "x / y"]]);
});

Deno.test("toSingleEnded() restores empty names, and that of a port in no pair", () => {
  for (const portNames of NAMES) {
    const modal = rf.toMixedMode(randomNetwork(1, 3, { portNames, references: 50 }), [[2, 1]]);

    assertEquals(rf.toSingleEnded(modal).portNames, portNames);
  }
});

Deno.test("toSingleEnded() restores the names of each of two pairs", () => {
  const portNames = ["in+", "out+", "in-", "out-"];
  const modal = rf.toMixedMode(randomNetwork(1, 4, { portNames, references: 50 }), [[1, 3], [2, 4]], quiet);

  assertEquals(rf.toSingleEnded(modal).portNames, portNames);
});

for (const parameter of ["H", "G", "ABCD", "T"]) {
  Deno.test(`toMixedMode() of ${parameter} gives the mixed-mode S`, () => {
    const pair = randomNetwork(1, 2, { references: 60 });

    const modal = rf.toMixedMode(rf.convert(pair, parameter), [[1, 2]]);

    assertEquals(modal.parameter, "S");
    assertClose(modal.values, rf.toMixedMode(pair, [[1, 2]]).values);
  });
}

Deno.test("toSingleEnded() of single-ended data only undoes its normalization", () => {
  const impedances = rf.convert(threePort, "Z");

  assertClose(rf.toSingleEnded(rf.normalize(impedances)).values, impedances.values);
});

Deno.test("mergeSweeps() restores a device on unequal references, in the kind of the forward sweep", () => {
  const firstColumnOf = (network) => {
    const values = network.values.map((value, index) => index % 4 < 2 ? value : 0);
    return rf.createNetwork({ ...network, values });
  };
  const forward = rf.convert(firstColumnOf(plain), "Z");
  const reverse = rf.convert(firstColumnOf(rf.selectPorts(plain, [2, 1])), "Y");

  const { result, codes } = listen((options) => rf.mergeSweeps(forward, reverse, options));

  assertClose(result.values, rf.convert(plain, "Z").values);
  assertEquals(codes, []);
});

Deno.test("terminate() takes an endless reactance of either sign as an open", () => {
  const open = rf.terminate(threePort, { port: 2, load: Infinity });

  for (const im of [Infinity, -Infinity]) {
    assertEquals(rf.terminate(threePort, { port: 2, load: { re: 5, im } }).values, open.values);
  }
});

Deno.test("selectPorts() numbers the ports behind the modes in their old order, also from port 10 on", () => {
  const modal = withModes(["D9,10", "D2,11", "S1"]);

  assertEquals(rf.selectPorts(modal, [1, 2]).modes, ["D2,3", "D1,4"]);
});

Deno.test("terminate() gives the input impedance of the circuit on a solver's impedances that change with frequency", () => {
  const z = rf.convert(inPowerWaves, "Z");
  const expected = [...z.frequencies].flatMap((_, point) => {
    const coupling = times(entryOf(z, 1, 2, point), entryOf(z, 2, 1, point));
    return minus(entryOf(z, 1, 1, point), over(coupling, plus(entryOf(z, 2, 2, point), [12, 40])));
  });

  const ended = rf.terminate(inPowerWaves, { port: 2, load: { re: 12, im: 40 } });

  assertClose(rf.convert(ended, "Z").values, expected);
});

Deno.test("convert() gives S on the imaginary impedance of a waveguide below its cutoff", () => {
  const load = rf.createNetwork({ parameter: "Z", frequencies: [1e9], values: [30, 5], portImpedances: [0, 40] });

  assertClose(rf.convert(load, "S").values, over([30, -35], [30, 45]));
});

Deno.test("connect() refuses unlike modes at its second joint", () => {
  const work = () => rf.connect(mixed, mixed, { pairs: [[1, 1], [2, 3]] });

  assertRefused(work, "mode-mismatch", "a differential mode to a common mode");
});

Deno.test("connect() refuses to join two modes to plain ports on higher or on lower references", () => {
  for (const references of [10, 200]) {
    const work = () => rf.connect(mixed, randomNetwork(3, 3, { references }), { pairs: [[2, 3], [3, 2]] });

    assertRefused(work, "mode-mismatch", "a differential mode to a single-ended port");
  }
});

Deno.test("deembed() keeps the comments of the measurement, and not those of a fixture", () => {
  const [measured, left] = ["measured", "fixture"].map((text, seed) => randomNetwork(seed, 2, { comments: [text] }));

  assertEquals(rf.deembed(measured, { left }).comments, ["measured"]);
});
