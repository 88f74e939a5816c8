import * as rf from "../../lib/core.ts";
import { copyNetwork } from "../../lib/network/copy_network.ts";
import { assert, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, fixed, listen, randomNetwork, real } from "../support/networks.ts";
import { assertRefused, onSolverImpedances } from "./builders.ts";

const onePort = randomNetwork(1, 1);
const twoPort = randomNetwork(2, 2, { references: [50, 75] });
const threePort = randomNetwork(3, 3, { references: [50, 75, 50] });
const NOISE = { frequencies: [1e9, 2e9], nfMinDb: [1, 2], gammaOpt: [0.1, 0.2, 0.3, 0.4], rn: [5, 6], reference: 40 };

/** Fields that spoil a two-port of five points, and the words of the error. */
const BAD_FIELDS = [
  [{ values: [] }, "for each of 5 points, but holds 0"],
  [{ values: [0.1, "0.2"] }, "values must be a flat array of numbers"],
  [{ values: [[0.1, 0.2]] }, "values must be a flat array of numbers"],
  [{ frequencies: 1e9 }, "frequencies must be a flat array of numbers"],
  [{ frequencies: [] }, "frequencies is empty"],
  [{ frequencies: [1, 2, 5, 4, 6] }, "item 4 is 4"],
  [{ frequencies: [-1, 2, 3, 4, 5] }, "item 1 is -1"],
  [{ frequencies: [1, 2, 3, 4, Infinity] }, "item 5 is Infinity"],
  [{ references: [50, 0] }, "that of port 2 is 0"],
  [{ references: [Infinity, 50] }, "that of port 1 is Infinity"],
  [{ references: 0 }, "that of port 1 is 0"],
  [{ waves: "pseudo" }, "waves must be"],
  [{ references: [50] }, "Got 1 reference for 2 ports"],
  [{ modes: ["D1,2"] }, "modes must hold 2 items, but holds 1"],
  [{ modes: ["D1,2", "C1"] }, '"C1" is not a mode'],
  [{ portNames: ["a", "b", "c"] }, "portNames must hold 2 items, but holds 3"],
  [{ portImpedances: [50, 0, 50, 0] }, "portImpedances must hold 20 items, but holds 4"],
  [{ noise: { ...NOISE, nfMinDb: [1] } }, "noise.nfMinDb must hold 2 items, but holds 1"],
  [{ noise: { ...NOISE, gammaOpt: [1, 2] } }, "noise.gammaOpt must hold 4 items, but holds 2"],
  [{ noise: { ...NOISE, rn: [1, 2, 3] } }, "noise.rn must hold 2 items, but holds 3"],
  [{ noise: { ...NOISE, frequencies: [2, 1] } }, "noise.frequencies must be finite and ascend"],
  [{ noise: { ...NOISE, reference: -5 } }, "is -5"],
] as const;

for (const [fields, words] of BAD_FIELDS) {
  Deno.test(`createNetwork() refuses ${JSON.stringify(fields).slice(0, 32)} with "${words}"`, () => {
    assertRefused(() => rf.createNetwork({ ...twoPort, ...fields }), "invalid-argument", words);
  });
}

Deno.test("createNetwork() refuses H and noise data unless there are two ports", () => {
  assertRefused(() => rf.createNetwork({ ...threePort, parameter: "H" }), "wrong-port-count", "create H parameters");
  assertRefused(() => rf.createNetwork({ ...onePort, noise: NOISE }), "wrong-port-count", "attach noise data");
});

Deno.test("createNetwork() undoes a normalization by the convention that it is given", () => {
  const init = { parameter: "H", frequencies: [1], values: real(2, 3, 5, 7), references: [25, 100], normalized: true };

  assertClose(rf.createNetwork(init).values, real(50, 3, 5, 0.07));
  assertClose(rf.createNetwork({ ...init, hybridScaling: "wave" }).values, real(50, 1.5, 2.5, 0.07));
});

Deno.test("createNetwork() writes modes in capitals", () => {
  assertEquals(rf.createNetwork({ ...twoPort, modes: ["d1,2", "c1,2"] }).modes, ["D1,2", "C1,2"]);
});

Deno.test("createNetwork() drops the kind of waves on real references", () => {
  assertEquals(rf.createNetwork({ ...twoPort, waves: "power" }).waves, undefined);
});

Deno.test("a copy of a network has equal arrays of its own", () => {
  const network = onSolverImpedances(twoPort, 1);

  const copy = copyNetwork(network);

  for (const field of ["frequencies", "values", "portImpedances"]) {
    assertEquals(copy[field], network[field]);
    assert(copy[field].buffer !== network[field].buffer, `${field} is shared`);
  }
});

Deno.test("normalize() changes normalized H from one convention to the other", () => {
  const diagonal = rf.normalize(fixed("H", [50, 3, 5, 0.07], [25, 100]));

  assertClose(rf.normalize(diagonal, { hybridScaling: "wave" }).values, real(2, 6, 10, 7));
});

Deno.test("normalize() leaves S on a solver's impedances as it is", () => {
  const solved = onSolverImpedances(twoPort, 1);

  assertEquals(rf.normalize(solved), solved);
});

Deno.test("a part takes its sweep from a typed array", () => {
  assertEquals([...rf.seriesElement(Float64Array.of(1, 2), { resistance: 5 }).frequencies], [1, 2]);
});

Deno.test("a line has the impedance of port 1 by default", () => {
  const line = rf.transmissionLine([1e9], { delay: 250e-12, reference: [30, 80] });

  assertClose(rf.convert(line, "ABCD").values, [0, 0, 0, 30, 0, 1 / 30, 0, 0]);
});

Deno.test("transmissionLine() warns of a misspelt option", () => {
  const { warnings } = listen((options) => rf.transmissionLine([1e9], { ...options, delay: 0, los: 1 }));

  assertEquals(warnings.length, 1);
  assertStringIncludes(warnings[0].message, "los");
});

const mixed = rf.toMixedMode(threePort, [[1, 3]]);
const solved = onSolverImpedances(twoPort, 1);
const withReferences = (network, references) => rf.createNetwork({ ...network, references });
const shortSweep = randomNetwork(1, 2, {}, 3);

/** For each code of error: the mistake, the call that makes it, and the words of the error. */
const MISTAKES = {
  "not-a-source": [
    ["a file's name", () => rf.convert("a.s2p", "Z"), "but got a string; read the file first"],
    ["null", () => rf.convert(null, "Z"), "but got nothing"],
    ["undefined", () => rf.toSingleEnded(undefined), "but got nothing"],
    ["values with no sweep", () => rf.convert({ values: twoPort.values }, "Z"), "but got another kind of object"],
    ["a number as a sweep", () => rf.seriesElement(1e9, { resistance: 5 }), "Expected a sweep"],
  ],
  "no-such-port": [
    ["port 0", () => rf.selectPorts(threePort, [0]), "no port 0: this network has 3 ports"],
    ["a load on port 0", () => rf.terminate(threePort, { port: 0, load: 50 }), "no port 0"],
    ["port 1.5", () => rf.selectPorts(threePort, [1.5]), "no port 1.5"],
  ],
  "invalid-argument": [
    ["an empty list of ports", () => rf.selectPorts(threePort, []), "must be given as a list"],
    ["a port that is in no list", () => rf.selectPorts(threePort, 2), "must be given as a list"],
    ["a repeated port", () => rf.selectPorts(threePort, [1, 3, 3]), "Port 3 is named twice"],
    ["a flat list of joints", () => rf.connect(twoPort, twoPort, { pairs: [2, 1] }), "Say which ports to join"],
    ["a pair of one port", () => rf.toMixedMode(threePort, [[1, 3], [2]]), "list of [plus, minus]"],
    ["a joint of three ports", () => rf.connect(twoPort, twoPort, { pairs: [[2, 1, 2]] }), "Say which ports to join"],
    ["a load with no port", () => rf.terminate(twoPort, { load: 50 }), "Say which port to end"],
    ["a load of NaN", () => rf.terminate(twoPort, { port: 2, load: { re: 5, im: NaN } }), "load must be"],
    ["a load with text in it", () => rf.terminate(twoPort, { port: 2, load: { re: 5, im: "3" } }), "load must be"],
    ["an endless inductance", () => rf.seriesElement([1], { inductance: Infinity }), "finite number of henries"],
    ["an endless line impedance", () => rf.transmissionLine([1], { delay: 0, impedance: Infinity }), "but is Infinity"],
    ["a part on 0 Ω", () => rf.seriesElement([1], { resistance: 5, reference: 0 }), "that of port 1 is 0"],
    ["a falling typed array", () => rf.seriesElement(Float64Array.of(2, 1), { resistance: 5 }), "ascend"],
    ["text for the top of a band", () => rf.selectBand(twoPort, { to: "2e9" }), "to must be a number of Hz"],
    ["NaN for the top of a band", () => rf.selectBand(twoPort, { to: NaN }), "to must be a number of Hz"],
    ["a negative reference for modes", () => rf.renormalize(mixed, -50), "positive number of ohms"],
    ["a negative capacitance", () => rf.shuntElement([1], { capacitance: -1 }), "finite number of farads"],
    ["a negative temperature", () => rf.cascade(twoPort, twoPort, { temperature: -1 }), "0 K or more, but is -1"],
    ["an endless temperature", () => rf.cascade(twoPort, twoPort, { temperature: Infinity }), "but is Infinity"],
  ],
  "wrong-port-count": [
    ["joining every port", () => rf.connect(onePort, onePort, { pairs: [[1, 1]] }), "none would be left"],
    ["T of a three-port", () => rf.convert(threePort, "T"), "has 3 ports; pick two with selectPorts"],
    ["a fixture of three ports", () => rf.deembed(twoPort, { left: threePort }), "even number of ports; use connect"],
    ["merging a one-port", () => rf.mergeSweeps(twoPort, onePort), "this network has 1 port"],
  ],
  "sweep-mismatch": [
    [
      "a joint of unequal sweeps",
      () => rf.connect(shortSweep, twoPort, { pairs: [[2, 1]] }),
      "(3 points, 1 GHz to 1.2 GHz; 5 points, 1 GHz to 1.4 GHz)",
    ],
  ],
  "outside-sweep": [
    [
      "a band above the sweep",
      () => rf.selectBand(twoPort, { from: 2e9 }),
      "from 2 GHz upwards: the data covers 1 GHz",
    ],
    ["interpolation at a DC that was not measured", () => rf.interpolate(twoPort, [0, 1e9]), "interpolate at 0 Hz"],
    ["a band below the sweep", () => rf.selectBand(twoPort, { to: 2e6 }), "from 0 Hz to 2 MHz:"],
  ],
  "mode-mismatch": [
    ["pairing modes", () => rf.toMixedMode(mixed, [[1, 2]]), "mixed-mode already"],
  ],
  "solver-impedances": [
    ["pairing a solver's ports", () => rf.toMixedMode(solved, [[1, 2]]), "Cannot form mixed modes"],
    ["merging a solver's forward sweep", () => rf.mergeSweeps(solved, twoPort), "Cannot merge sweeps"],
    ["merging a solver's sweep", () => rf.mergeSweeps(twoPort, solved), "Cannot merge sweeps"],
  ],
  "reference-mismatch": [
    [
      "a reverse sweep with another reference at its port 1",
      () => rf.mergeSweeps(twoPort, withReferences(twoPort, [60, 50])),
      "on 50, 75 Ω and on 60, 50 Ω",
    ],
    [
      "a reverse sweep with another reference at its port 2",
      () => rf.mergeSweeps(twoPort, withReferences(twoPort, [75, 60])),
      "on 50, 75 Ω and on 75, 60 Ω",
    ],
    [
      "a pair on two references",
      () => rf.toMixedMode(threePort, [[2, 3]]),
      "2 and 3: their references differ (75, 50 Ω)",
    ],
    [
      "a second pair on two references",
      () => rf.toMixedMode(randomNetwork(1, 4, { references: [50, 50, 60, 75] }), [[1, 2], [3, 4]]),
      "3 and 4: their references differ (60, 75 Ω)",
    ],
    ["a common mode on under R/2", () => rf.toSingleEnded(withReferences(mixed, [100, 10, 75])), "two modes of C1,3"],
    ["modes that are not on 2R and R/2", () => rf.toSingleEnded(withReferences(mixed, 50)), "two modes of C1,3"],
  ],
};

for (const [code, mistakes] of Object.entries(MISTAKES)) {
  for (const [mistake, work, words] of mistakes) {
    Deno.test(`${mistake} is refused as ${code}`, () => assertRefused(work, code, words));
  }
}

const fromDc = randomNetwork(4, 2, { frequencies: [0, 1e9, 2e9] }, 3);

Deno.test("selectBand() keeps one point if both ends are on it, also at DC", () => {
  for (const frequency of fromDc.frequencies) {
    assertEquals([...rf.selectBand(fromDc, { from: frequency, to: frequency }).frequencies], [frequency]);
  }
});

Deno.test("selectBand() with only an upper end keeps DC", () => {
  assertEquals([...rf.selectBand(fromDc, { to: 1e9 }).frequencies], [0, 1e9]);
});

Deno.test("interpolate() gives the point at DC, also if there is no other", () => {
  for (const source of [fromDc, rf.selectBand(fromDc, { to: 0 })]) {
    assertClose(rf.interpolate(source, [0]).values, fromDc.values.slice(0, 8));
  }
});

Deno.test("createNetwork() knows every field of a Network", () => {
  const fields = {
    normalized: false,
    hybridScaling: undefined,
    modes: ["S1", "S2"],
    noise: NOISE,
    portNames: ["in", "out"],
    comments: ["simulated"],
    origin: undefined,
  };

  const { codes } = listen((own) =>
    rf.createNetwork({ ...onSolverImpedances(twoPort, 1, "power"), ...fields, ...own })
  );

  assertEquals(codes, []);
});

Deno.test("connect() gives the kind of matrix of its first network", () => {
  const joined = rf.connect(rf.convert(twoPort, "Z"), rf.convert(threePort, "Y"), { pairs: [[2, 1]] });

  assertEquals(joined.parameter, "Z");
});

Deno.test("cascade() into a load gives the kind of matrix of its first stage", () => {
  assertEquals(rf.cascade(rf.convert(twoPort, "Z"), rf.convert(onePort, "Y")).parameter, "Z");
});

Deno.test("connect() of H and a three-port gives S, since a three-port has no H", () => {
  assertEquals(rf.connect(rf.convert(twoPort, "H"), threePort, { pairs: [[2, 1]] }).parameter, "S");
});

const ORIGIN = { name: "part.s2p", version: "2.0", format: "DB", frequencyUnit: "MHz" };

Deno.test("connect() keeps the origin of its first network, from which the writer takes its defaults", () => {
  const first = rf.createNetwork({ ...twoPort, origin: ORIGIN });

  assertEquals(rf.connect(first, threePort, { pairs: [[2, 1]] }).origin, ORIGIN);
});

Deno.test("createNetwork() freezes its own lists and objects, and none of the caller's", () => {
  const fields = {
    references: [50, 75],
    modes: ["S1", "S2"],
    portNames: ["in", "out"],
    comments: ["simulated"],
    noise: { ...NOISE },
    origin: { ...ORIGIN },
  };

  const network = rf.createNetwork({ ...twoPort, ...fields });

  for (const [name, given] of Object.entries(fields)) {
    assertEquals([Object.isFrozen(network[name]), Object.isFrozen(given)], [true, false], name);
  }
});

Deno.test("createNetwork() takes its references from a typed array", () => {
  assertEquals(rf.createNetwork({ ...twoPort, references: Float64Array.of(30, 80) }).references, [30, 80]);
});

Deno.test("selectBand() keeps a point that only rounding puts outside either end", () => {
  const band = { from: 1.1e9 + 1e-5, to: 1.2e9 - 1e-5 };

  assertEquals([...rf.selectBand(twoPort, band).frequencies], [1.1e9, 1.2e9]);
});

Deno.test("interpolate() takes a target that only rounding puts outside either end", () => {
  const ends = [...twoPort.values.slice(0, 8), ...twoPort.values.slice(-8)];

  assertClose(rf.interpolate(twoPort, [1e9 - 1e-5, 1.4e9 + 1e-5]).values, ends);
});

Deno.test("createNetwork() copies typed arrays", () => {
  const copy = rf.createNetwork(solved);

  for (const field of ["frequencies", "values", "portImpedances"]) {
    assert(copy[field].buffer !== solved[field].buffer, `${field} is shared`);
  }
});

Deno.test("selectBand() knows both ends of a band", () => {
  assertEquals(listen((options) => rf.selectBand(twoPort, { ...options, from: 1e9, to: 2e9 })).codes, []);
});

Deno.test("transmissionLine() knows all its options", () => {
  const known = { impedance: 60, delay: 1e-10, loss: 1, reference: 75 };

  assertEquals(listen((options) => rf.transmissionLine([1e9], { ...options, ...known })).codes, []);
});
