import { convert, createNetwork, throughPaths, toMixedMode } from "../../mod.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { uncoupledLines } from "../support/circuits.ts";
import { assertClose, column, listen } from "../support/networks.ts";

/** Each path is `[from, to, ...its magnitude at each point]`, and passes one way. All other entries are 0.001. */
function withPaths(ports, paths, fields = {}) {
  const frequencies = paths[0].slice(2).map((_, point) => point * 1e9);
  const values = new Float64Array(2 * ports * ports * frequencies.length).fill(0.001);
  for (const [from, to, ...sizes] of paths) {
    sizes.forEach((size, point) => {
      values.set([0.6 * size, -0.8 * size], 2 * ((point * ports + to - 1) * ports + from - 1));
    });
  }
  return createNetwork({ parameter: "S", frequencies, values, references: 50, ...fields });
}

const endsOf = (source) => throughPaths(source).select("from_port", "to_port").rows();

Deno.test("throughPaths() finds a strong and a lossy lane in Z data, and no crosstalk", () => {
  const lanes = withPaths(5, [[4, 1, 0.9], [2, 3, 0.2], [1, 5, 0.15]], { references: [50, 60, 70, 80, 90] });
  assertEquals(endsOf(convert(lanes, "Z")), [[1, 4], [2, 3]]);
});

Deno.test("throughPaths() finds both arms of a divider", () => {
  assertEquals(endsOf(withPaths(3, [[1, 2, 0.7], [1, 3, 0.6]])), [[1, 2], [1, 3]]);
});

Deno.test("throughPaths() weights the k-th point by 1/k, and leaves NaN out", () => {
  const meanPower = (0.81 + 0.25 / 3) / (1 + 1 / 3);
  assertClose(column(throughPaths(withPaths(2, [[1, 2, 0.9, NaN, 0.5]])), "db"), [10 * Math.log10(meanPower)], 1e-9);
});

Deno.test("throughPaths() gives the modes and names of mixed-mode paths", () => {
  const lines = withPaths(4, [[1, 2, 0.9], [3, 4, 0.8]], { portNames: ["a", "b", "c", "d"] });
  const paths = throughPaths(toMixedMode(lines, [[1, 3], [2, 4]]));
  assertEquals(paths.drop("db").rows(), [
    [1, 2, "D1,3", "D2,4", "a / c", "b / d"],
    [3, 4, "C1,3", "C2,4", "a / c", "b / d"],
  ]);
});

Deno.test("throughPaths() has no rows for a one-port", () => {
  assertEquals(throughPaths(withPaths(1, [[1, 1, 0.5]])).height, 0);
});

Deno.test("throughPaths() warns if even the strongest path is leakage, but not of a 40 dB pad", () => {
  const heard = (size) => listen((own) => throughPaths(uncoupledLines([1e9, 2e9], [[1, 3], [2, 4]], size, 1e-10), own));
  assertEquals(heard(1e-5).codes, ["weak-paths"]);
  assertMatch(heard(1e-5).warnings[0].message, /only -100 dB/);
  assertEquals(heard(0.01).codes, []);
});

const heardFrom = (paths) => listen((options) => throughPaths(alone(4, paths), options));

/** As `withPaths`, with next to nothing in the other entries. */
function alone(ports, paths) {
  const network = withPaths(ports, paths);
  return { ...network, values: network.values.map((value) => value === 0.001 ? 1e-9 : value) };
}

Deno.test("throughPaths() takes a lane for crosstalk from 20 dB below the strongest", () => {
  assertEquals(endsOf(alone(4, [[1, 2, 0.085], [3, 4, 0.8]])), [[1, 2], [3, 4]]);
  assertEquals(endsOf(alone(4, [[1, 2, 0.075], [3, 4, 0.8]])), [[3, 4]]);
});

for (const [trunk, branch] of [[[2, 3], [2, 4]], [[3, 4], [2, 4]]]) {
  Deno.test(`throughPaths() takes the branch ${branch} for crosstalk from 10 dB below the path ${trunk}`, () => {
    const countFor = (size) => endsOf(alone(4, [[...trunk, 0.8], [...branch, size]])).length;
    assertEquals([countFor(0.26), countFor(0.245)], [2, 1]);
  });
}

Deno.test("throughPaths() gives a path that is the strongest of only its lower port", () => {
  assertEquals(endsOf(alone(4, [[2, 4, 0.5], [3, 4, 0.8]])), [[2, 4], [3, 4]]);
});

Deno.test("throughPaths() gives each path its own level", () => {
  const table = throughPaths(alone(4, [[1, 2, 0.1], [3, 4, 0.5]]));
  assertClose(column(table, "db"), [-20, 20 * Math.log10(0.5)]);
});

Deno.test("throughPaths() warns of leakage by its strongest path, from −60 dB", () => {
  assertEquals(heardFrom([[1, 2, 0.0005], [3, 4, 0.0011]]).codes, []);
  assertMatch(heardFrom([[1, 2, 0.0005], [3, 4, 0.0009]]).warnings[0].message, /passes only -60\.9 dB/);
});

Deno.test("throughPaths() does not warn of leakage if there is no path", () => {
  assertEquals(listen((options) => throughPaths(withPaths(1, [[1, 1, 0.5]]), options)).codes, []);
});

Deno.test("throughPaths() gives the names of ports with no control character", () => {
  const paths = throughPaths(withPaths(2, [[1, 2, 0.9]], { portNames: ["in\x1b[2J", "out"] }));
  assertMatch(column(paths, "from_name")[0], /^in\P{Cc}+$/u);
});

Deno.test("throughPaths() leaves out strong coupling between two lanes", () => {
  assertEquals(endsOf(alone(4, [[1, 2, 0.8], [3, 4, 0.7], [1, 3, 0.4]])), [[1, 2], [3, 4]]);
});
