// How a wrong order of ports, or a wrong pair, is noticed from where the signal goes.
import { cascade, convert, createNetwork, selectPorts, toMixedMode } from "../../lib/core.ts";
import { pairsOfLines } from "../../lib/network/check_pairs.ts";
import { couplingOf, strongestPaths } from "../../lib/network/coupling.ts";
import { sampleSweep } from "../../lib/network/sample_sweep.ts";
import { sidesOf } from "../../lib/network/sides.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, fixed, listen, quiet, randomNetwork } from "../support/networks.ts";
import { assertRefused, withPaths } from "./builders.ts";

Deno.test("coupling is the power in the stronger direction, with no reflections", () => {
  const network = fixed("S", [0.9, 0.1, 0.5, 0.2, 0.8, 0, 0.3, 0, 0.7]);

  assertClose(couplingOf(network).flat(), [0, 0.04, 0.25, 0.04, 0, 0, 0.25, 0, 0]);
});

Deno.test("coupling weighs the nth point by 1/n, and leaves out NaN", () => {
  const values = [[0.6, 0.8], [NaN, 0], [0, 0.5]].flatMap((wave) => [0, 0, NaN, NaN, ...wave, 0, 0]);
  const network = createNetwork({ parameter: "S", frequencies: [1, 2, 3], values });

  assertClose([couplingOf(network)[0][1]], [(1 + 0.25 / 3) / (1 + 1 / 3)]);
});

const pathsOf = (ports, paths) => strongestPaths(couplingOf(withPaths(ports, paths)));

Deno.test("a path joins two ports that are each other's strongest partner", () => {
  assertEquals(pathsOf(5, [[1, 4, 0.3], [2, 4, 0.6], [3, 5, 0.2], [2, 3, 0.1]]), [[1, 3], [2, 4]]);
});

Deno.test("a path with under a tenth of the strongest one's power is crosstalk", () => {
  assertEquals(pathsOf(6, [[1, 2, 0.051], [3, 4, 0.5], [5, 6, 0.049]]), [[0, 1], [2, 3]]);
});

Deno.test("a sample of a sweep is spread evenly, and a short sweep is kept whole", () => {
  const network = randomNetwork(1, 1, { frequencies: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] }, 10);

  assertEquals([...sampleSweep(network, 4).frequencies], [0, 2, 5, 7]);
  assertEquals(sampleSweep(network, 9).frequencies.length, 9);
  assertEquals(sampleSweep(network, 11).frequencies, network.frequencies);
});

function orderWarnings(networks, portOrder?) {
  return listen((options) => sidesOf(networks, "cascade", { ...options, portOrder })).warnings;
}

Deno.test("the warning of a wrong port order comes once, with the paths and the order that fits", () => {
  const fitting = withPaths(4, [[1, 3, 0.8], [2, 4, 0.8]]);
  const unfitting = withPaths(4, [[1, 2, 0.8], [3, 4, 0.7]]);

  assertEquals(orderWarnings([fitting, unfitting, unfitting]).map(({ message }) => message), [
    'The ports were taken in the order "halves", but the signal passes between the ports 1–2, 3–4. ' +
    'Set portOrder to "odd-even".',
  ]);
});

Deno.test("the default order is doubted if a path carries over twice the power of the expected one", () => {
  const withExpected = (power) => withPaths(6, [[1, 4, 0.9], [2, 3, 0.6], [2, 5, power]]);

  assertEquals(orderWarnings([withExpected(0.31)]).length, 0);
  assertEquals(orderWarnings([withExpected(0.29)]).length, 1);
});

Deno.test("a given order is doubted if a path on either side carries over ten times what crosses", () => {
  const onLeft = (power) => withPaths(6, [[1, 4, 0.9], [2, 3, 0.6], [2, 6, power]]);
  const onRight = (power) => withPaths(6, [[1, 4, 0.9], [5, 6, 0.6], [5, 3, power]]);

  for (const withCrossing of [onLeft, onRight]) {
    assertEquals(orderWarnings([withCrossing(0.061)], "halves").length, 0);
    assertEquals(orderWarnings([withCrossing(0.059)], "halves").length, 1);
  }
});

function sidesOfModes(modes, portOrder) {
  return sidesOf([randomNetwork(1, modes.length, { modes }, 1)], "cascade", { ...quiet, portOrder })[0];
}

Deno.test("an order that splits no pair is applied to the rows as they stand", () => {
  assertEquals(sidesOfModes(["C1,2", "D1,2", "C3,4", "D3,4"], "halves"), [[0, 1], [2, 3]]);
});

Deno.test("an order that would split a pair is applied to the pairs and to the single ports", () => {
  assertEquals(sidesOfModes(["S5", "D1,2", "D3,4", "C3,4", "C1,2", "S6"], "halves"), [[1, 4, 0], [2, 3, 5]]);
});

Deno.test("a single pair has one mode on each side", () => {
  assertEquals(sidesOfModes(["D1,2", "C1,2"], "odd-even"), [[0], [1]]);
});

Deno.test("cascade() refuses an odd number of ports", () => {
  const threePort = randomNetwork(1, 3);

  assertRefused(() => cascade(threePort, threePort), "wrong-port-count", "of 3 ports, 3 ports: all need the same even");
});

Deno.test("cascade() lists every stage if only some have twice the ports of the last", () => {
  const [fourPort, twoPort] = [4, 2].map((ports) => randomNetwork(1, ports));

  assertRefused(() => cascade(fourPort, twoPort, twoPort), "wrong-port-count", "of 4 ports, 2 ports, 2 ports:");
});

const pairedAs = (pairs) => toMixedMode(randomNetwork(1, 4, { references: 50 }), pairs, quiet);

Deno.test("cascade() keeps the modes that all its stages share", () => {
  const stage = pairedAs([[1, 3], [2, 4]]);

  assertEquals(cascade(stage, stage, quiet).modes, ["D1,3", "D2,4", "C1,3", "C2,4"]);
});

Deno.test("cascade() of stages with different modes keeps the polarity of the last one's output", () => {
  const straight = pairedAs([[1, 3], [2, 4]]);

  const chain = cascade(straight, straight, pairedAs([[1, 3], [4, 2]]), quiet);

  assertEquals(chain.modes, ["D1,2", "D4,3", "C1,2", "C4,3"]);
});

Deno.test("cascade() keeps the order of rows in which single ports come before the pairs", () => {
  const stages = [1, 2].map((seed) => toMixedMode(randomNetwork(seed, 6, { references: 50 }), [[1, 2], [3, 4]], quiet));

  for (const order of [[5, 1, 2, 4, 3, 6], [5, 6, 1, 2, 4, 3]]) {
    const shuffled = (network) => selectPorts(network, order);

    const chain = cascade(shuffled(stages[0]), shuffled(stages[1]), { ...quiet, portOrder: "halves" });

    assertClose(chain.values, shuffled(cascade(stages[0], stages[1], quiet)).values);
  }
});

const NEIGHBOURS = [[1, 2], [3, 4]];
const pairWarnings = (network, pairs = NEIGHBOURS) =>
  listen((options) => toMixedMode(network, pairs, options)).warnings;

Deno.test("toMixedMode() names the wrong pair when it is not the first, in data of any kind", () => {
  const lines = withPaths(8, [[1, 3, 0.8], [2, 4, 0.8], [5, 6, 0.8], [7, 8, 0.8]]);

  const [{ message }] = pairWarnings(convert(lines, "Z"), [[1, 2], [3, 4], [6, 5], [7, 8]]);

  assertStringIncludes(message, "Ports 6 and 5 were paired");
  assertStringIncludes(message, "the likely pairs are [[1, 2], [3, 4], [5, 7], [6, 8]].");
});

Deno.test("the likely pairs are in the order of their first ports, and leave out an odd line", () => {
  assertEquals(pairsOfLines([[0, 8], [1, 9], [2, 4], [3, 5], [6, 7]]), [[1, 2], [3, 4], [5, 6], [9, 10]]);
});

Deno.test("toMixedMode() does not warn of coupling within a pair whose lines lead elsewhere", () => {
  assertEquals(pairWarnings(withPaths(4, [[1, 3, 0.5], [2, 4, 0.5], [1, 2, 0.4], [3, 4, 0.4]])), []);
});

Deno.test("toMixedMode() does not warn if there is no second line to pair with", () => {
  assertEquals(pairWarnings(withPaths(4, [[1, 2, 0.8]])), []);
});

/** Paths 1–2 and 3–4 of this magnitude, with this reflection at each port. */
function reflectingPaths(transmission, reflection) {
  const reflections = [1, 2, 3, 4].map((port) => [port, port, reflection ** 2]);
  return withPaths(4, [[1, 2, transmission ** 2], [3, 4, transmission ** 2], ...reflections]);
}

Deno.test("a path counts as a line if it passes over 0.6, or over twice what it reflects", () => {
  assertEquals(pairWarnings(reflectingPaths(0.61, 0.39)).length, 1);
  assertEquals(pairWarnings(reflectingPaths(0.59, 0.39)).length, 0);
  assertEquals(pairWarnings(reflectingPaths(0.21, 0.1)).length, 1);
  assertEquals(pairWarnings(reflectingPaths(0.19, 0.1)).length, 0);
});

/** Ports 2–3 and 4–5 are joined with a power of 0.64. From one of these pairs to the other, each mode passes a power. */
function warningsOfWindings(differentialPower, commonPower, parameter = "S") {
  const alike = (Math.sqrt(commonPower) + Math.sqrt(differentialPower)) / 2;
  const crossed = (Math.sqrt(commonPower) - Math.sqrt(differentialPower)) / 2;
  const rows = [
    [0, 0, 0, 0, 0],
    [0, 0, 0.8, alike, crossed],
    [0, 0.8, 0, crossed, alike],
    [0, alike, crossed, 0, 0.8],
    [0, crossed, alike, 0.8, 0],
  ];
  return pairWarnings(convert(fixed("S", rows.flat()), parameter), [[2, 3], [4, 5]]);
}

Deno.test("a pair is a winding if it passes on ten times more differential power than common power", () => {
  for (const parameter of ["S", "Y", "Z"]) {
    assertEquals(warningsOfWindings(0.105, 0.01, parameter).length, 0, parameter);
    assertEquals(warningsOfWindings(0.095, 0.01, parameter).length, 1, parameter);
  }
});

Deno.test("a pair is no winding if it passes on under a hundredth of the power between its ports", () => {
  assertEquals(warningsOfWindings(0.0066, 0).length, 0);
  assertEquals(warningsOfWindings(0.0062, 0).length, 1);
});

Deno.test("a path between two ports on the right is compared with the path to the left", () => {
  const withExpected = (power) => withPaths(6, [[1, 4, 0.9], [5, 6, 0.6], [5, 2, power]]);

  assertEquals([0.31, 0.29].map((power) => orderWarnings([withExpected(power)]).length), [0, 1]);
});

Deno.test("three pairs have no sides of their own, so the order is applied to the rows", () => {
  assertEquals(sidesOfModes(["D1,2", "D3,4", "D5,6", "C1,2", "C3,4", "C5,6"], "halves"), [[0, 1, 2], [3, 4, 5]]);
});

Deno.test("a path that passes one way counts as a line if its input is well matched, whatever its output", () => {
  const rows = [
    [0.05, 0, 0, 0],
    [0.3, 0.5, 0, 0],
    [0, 0, 0.05, 0],
    [0, 0, 0.3, 0.5],
  ];

  assertEquals(pairWarnings(fixed("S", rows.flat())).length, 1);
});

Deno.test("toMixedMode() sees a wrong pair in data that holds NaN at one point", () => {
  const lines = withPaths(4, [[1, 2, 0.8], [3, 4, 0.8]]);
  const values = [...lines.values, ...lines.values.map(() => NaN)];

  assertEquals(pairWarnings(createNetwork({ ...lines, frequencies: [1e9, 2e9], values })).length, 1);
});

Deno.test("the default order of a chain is that of its first stage", () => {
  const stages = [pairedAs([[1, 3], [2, 4]]), randomNetwork(2, 4)];

  assertEquals(sidesOf(stages, "cascade", quiet), [[[0, 2], [1, 3]], [[0, 2], [1, 3]]]);
});

/** Ports 1–2 and 3–4 are joined with a power of 0.16. The differential mode of 1–2 passes this power to port 5. */
function warningsOfBalun(power) {
  const wave = Math.sqrt(power / 2);
  const rows = [
    [0, 0.4, 0, 0, wave],
    [0.4, 0, 0, 0, -wave],
    [0, 0, 0, 0.4, 0],
    [0, 0, 0.4, 0, 0],
    [wave, -wave, 0, 0, 0],
  ];
  return pairWarnings(fixed("S", rows.flat()), [[1, 2]]);
}

Deno.test("a pair is a winding if it passes over a hundredth of its own power on to a single-ended port", () => {
  assertEquals([0.0017, 0.0015].map((power) => warningsOfBalun(power).length), [0, 1]);
});

Deno.test("the order that is advised fits the modes of the stage that was warned of", () => {
  const fitting = withPaths(4, [[1, 3, 0.8], [2, 4, 0.8]], { modes: ["D1,2", "C1,2", "D3,4", "C3,4"] });
  const unfitting = withPaths(4, [[1, 2, 0.8], [3, 4, 0.8]]);

  assertStringIncludes(orderWarnings([fitting, unfitting], "halves")[0].message, 'Set portOrder to "odd-even"');
});
