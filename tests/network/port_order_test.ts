import { cascade, convert, createNetwork, deembed, selectPorts, toMixedMode, toSingleEnded } from "../../lib/core.ts";
import { assertEquals, assertStringIncludes } from "../support/assert.ts";
import { entryOf, sampled, uncoupledLines } from "../support/circuits.ts";
import { assertClose, fixed, listen, quiet, randomNetwork } from "../support/networks.ts";

const SWEEP = [0, 1e9, 2e9];
const NEIGHBOURS = [[1, 2], [3, 4], [5, 6], [7, 8]];
const twoLanes = () => toMixedMode(uncoupledLines(SWEEP, [[1, 5], [2, 6], [3, 7], [4, 8]]), NEIGHBOURS);

Deno.test('cascade() in the order "halves" joins the pairs of a mixed-mode eight-port', () => {
  const { result, codes } = listen((options) => cascade(twoLanes(), twoLanes(), { ...options, portOrder: "halves" }));
  assertClose(entryOf(result, 3, 1), [0.81, 0]);
  assertEquals(codes, []);
});

Deno.test("cascade() warns that the default order does not fit a mixed-mode eight-port, and names the right one", () => {
  const { warnings, codes } = listen((options) => cascade(twoLanes(), twoLanes(), options));
  assertEquals(codes, ["port-order"]);
  assertStringIncludes(warnings[0].message, 'Set portOrder to "halves"');
});

Deno.test("a cascade in mixed mode equals the single-ended cascade, on asymmetric data", () => {
  const [a, b] = [1, 2].map((seed) => randomNetwork(seed, 8, { references: [40, 40, 60, 60, 30, 30, 75, 75] }));
  const options = { ...quiet, portOrder: "halves" };
  const mixed = cascade(toMixedMode(a, NEIGHBOURS, quiet), toMixedMode(b, NEIGHBOURS, quiet), options);
  assertClose(toSingleEnded(mixed).values, cascade(a, b, options).values);
});

Deno.test("cascade() follows each stage's own order of modes", () => {
  const [a, b] = [1, 2].map((seed) => toMixedMode(randomNetwork(seed, 4, { references: 50 }), [[1, 3], [2, 4]], quiet));
  // From D1 D2 C1 C2 to D1 D2 C2 C1, to D1 C1 D2 C2, and to C1 C2 D2 D1.
  for (const order of [[1, 2, 4, 3], [1, 3, 2, 4], [3, 4, 2, 1]]) {
    assertClose(cascade(a, selectPorts(b, order), quiet).values, cascade(a, b, quiet).values);
  }
});

Deno.test('deembed() undoes a mixed-mode cascade in the order "halves"', () => {
  const [left, device, right] = [1, 2, 3].map((seed) =>
    toMixedMode(randomNetwork(seed, 8, { references: 50 }), NEIGHBOURS, quiet)
  );
  const options = { ...quiet, portOrder: "halves" };
  assertClose(deembed(cascade(left, device, right, options), { ...options, left, right }).values, device.values, 1e-8);
});

Deno.test("cascade() warns of paths that fit neither order, though the first path fits", () => {
  for (const paths of [[[1, 4], [2, 3]], [[1, 4], [2, 3], [5, 6]], [[1, 3], [2, 4], [5, 7], [6, 8]]]) {
    const lines = uncoupledLines(SWEEP, paths);
    const { warnings, codes } = listen((options) => cascade(lines, lines, options));
    assertEquals(codes, ["port-order"]);
    assertStringIncludes(warnings[0].message, "selectPorts");
  }
});

Deno.test("cascade() trusts a given order, unless a path stays on one side", () => {
  const codesFor = (paths) => {
    const lines = uncoupledLines(SWEEP, paths);
    return listen((options) => cascade(lines, lines, { ...options, portOrder: "halves" })).codes;
  };
  assertEquals(codesFor([[1, 4], [2, 3]]), []);
  assertEquals(codesFor([[1, 2], [3, 4]]), ["port-order"]);
});

Deno.test("toMixedMode() warns of a pair across a one-way amplifier, whichever port is named first", () => {
  // Port 1 leads to 2, and 3 to 4.
  const rows = [[0.2, 0.01, 0, 0], [4, 0.3, 0, 0], [0, 0, 0.1, 0.02], [0, 0, 3, 0.25]];
  const amplifiers = fixed("S", rows.flat());
  const codesFor = (pairs) => listen((options) => toMixedMode(amplifiers, pairs, options)).codes;

  assertEquals(codesFor([[1, 2], [3, 4]]), ["port-order"]);
  assertEquals(codesFor([[2, 1], [4, 3]]), ["port-order"]);
  assertEquals(codesFor([[3, 1], [4, 2]]), []);
});

Deno.test("toMixedMode() gives the likely pairs when a pair is the two ends of one line", () => {
  const cases = [
    { paths: [[1, 2], [3, 4]], likely: "[[1, 3], [2, 4]]" },
    { paths: [[1, 3], [2, 4]], likely: "[[1, 2], [3, 4]]" },
    { paths: [[1, 4], [2, 3]], likely: "[[1, 2], [4, 3]]" },
    { paths: NEIGHBOURS, likely: "[[1, 3], [2, 4], [5, 7], [6, 8]]" },
  ];
  for (const { paths, likely } of cases) {
    const lines = convert(uncoupledLines(SWEEP, paths, 0.4, 1e-10), "Y");
    const { warnings, codes } = listen((options) => toMixedMode(lines, paths, options));
    assertEquals(codes, ["port-order"]);
    assertStringIncludes(warnings[0].message, likely);
    assertEquals(listen((options) => toMixedMode(lines, JSON.parse(likely), options)).codes, []);
  }
});

Deno.test("toMixedMode() does not warn of the windings of a transformer", () => {
  // Two floating coils of 1 nH with a coupling of 0.7, as admittances.
  const frequencies = Array.from({ length: 40 }, (_, k) => (k + 1) * 5e8);
  const signs = [1, -1, 1, -1];
  const values = frequencies.flatMap((frequency) => {
    const own = -1 / (2 * Math.PI * frequency * 1e-9 * (1 - 0.7 ** 2));
    return signs.flatMap((a, row) =>
      signs.flatMap((b, col) => [0, a * b * own * ((row < 2) === (col < 2) ? 1 : -0.7)])
    );
  });
  const transformer = createNetwork({ parameter: "Y", frequencies, values });
  assertEquals(listen((options) => toMixedMode(transformer, [[1, 2], [3, 4]], options)).codes, []);
});

Deno.test("toMixedMode() does not warn of a load across each pair", () => {
  const [half, none] = [[0.5, 0], [0, 0]];
  const first = [half, half, none, none];
  const second = [none, none, half, half];
  const loads = sampled(SWEEP, () => [...first, ...first, ...second, ...second]);
  assertEquals(listen((options) => toMixedMode(loads, [[1, 2], [3, 4]], options)).codes, []);
});

Deno.test("cascade() of a twelve-port and six wires keeps every port in its place", () => {
  const device = randomNetwork(1, 12, { references: 50 }, 1);
  const wires = uncoupledLines([1e9], [1, 2, 3, 4, 5, 6].map((port) => [port, port + 6]), 1);

  assertClose(cascade(device, wires, quiet).values, device.values);
});

const mixedPair = (seed) => toMixedMode(randomNetwork(seed, 4, { references: 50 }), [[1, 3], [2, 4]], quiet);

/** From D1 D2 C1 C2 to D1 C1 D2 C2. */
const pairByPair = (network) => selectPorts(network, [1, 3, 2, 4]);

Deno.test("cascade() ends stages with different orders of modes in a load", () => {
  const [first, second] = [1, 2].map(mixedPair);
  const load = toMixedMode(randomNetwork(3, 2, { references: 50 }), [[1, 2]]);

  assertClose(cascade(first, pairByPair(second), load, quiet).values, cascade(first, second, load, quiet).values);
});

Deno.test("deembed() follows each fixture's own order of modes", () => {
  const [left, device, right] = [1, 2, 3].map(mixedPair);
  const measured = cascade(left, device, right, quiet);

  const found = deembed(measured, { ...quiet, left: pairByPair(left), right: pairByPair(right) });

  assertClose(found.values, device.values, 1e-8);
});

Deno.test("deembed() keeps the modes of the measurement", () => {
  assertEquals(deembed(mixedPair(1), { ...quiet, left: mixedPair(2) }).modes, ["D1,3", "D2,4", "C1,3", "C2,4"]);
});

Deno.test("deembed() undoes a cascade in which single ports come before the pairs", () => {
  const [left, device] = [1, 2].map((seed) => {
    const mixed = toMixedMode(randomNetwork(seed, 6, { references: 50 }, 1), [[1, 2], [3, 4]], quiet);
    return selectPorts(mixed, [5, 6, 1, 2, 4, 3]);
  });
  const options = { ...quiet, portOrder: "halves" };

  assertClose(deembed(cascade(left, device, options), { ...options, left }).values, device.values, 1e-8);
});

Deno.test("cascade() into a load warns if the default port order does not fit", () => {
  const lines = uncoupledLines([1e9], [[1, 2], [3, 4]]);

  assertEquals(listen((options) => cascade(lines, randomNetwork(1, 2, {}, 1), options)).codes, ["port-order"]);
});

Deno.test("cascade() judges the paths of each stage by its own order of modes", () => {
  const lane = toMixedMode(uncoupledLines(SWEEP, [[1, 2], [3, 4]]), [[1, 3], [2, 4]]);

  assertEquals(listen((options) => cascade(lane, pairByPair(lane), options)).codes, []);
});
