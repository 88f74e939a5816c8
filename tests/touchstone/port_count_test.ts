import { formatTouchstone } from "../../lib/core.ts";
import { PortCounter } from "../../lib/touchstone/data/port_counter.ts";
import { assertEquals } from "../support/assert.ts";
import { randomNetwork, real, steps } from "../support/networks.ts";
import { assertRefused, read, readValid } from "./reading.ts";

const ONE_PATH_FILE = "# RI\n1 0 0 1 0\n2 0 0 1 0";

/** A matrix whose entries count up from 0, with four pairs to a line. */
function countingMatrix(ports) {
  const lineEnd = (column) => column % 4 === 3 ? "\n" : "";
  const rowText = (row) =>
    steps(row * ports, 1, ports).map((value, column) => `${value} 0${lineEnd(column)}`).join(" ");
  return steps(0, 1, ports).map(rowText).join("\n");
}

Deno.test("parseNetwork() finds the port count from the content, up to many ports", () => {
  for (const ports of [1, 3, 4, 5, 9, 40]) {
    const matrix = countingMatrix(ports);

    const network = readValid(`# RI\n1 ${matrix}\n2 ${matrix}\n`);

    assertEquals(network.ports, ports);
    assertEquals(network.values.at(-2), ports * ports - 1);
  }
});

for (const ports of [1, 2, 3, 4]) {
  Deno.test(`parseNetwork() reads a ${ports}-port under any wrong name, whatever its number of points`, () => {
    const wrongNames = [1, 2, 3, 4, 5, 7].filter((count) => count !== ports).map((count) => `a.s${count}p`);
    for (const points of [1, 2, 3, 6, 11, 12, 17, 30, 33, 56]) {
      const network = randomNetwork(points, ports, { references: 50 }, points);
      const text = formatTouchstone(network);
      for (const name of wrongNames) {
        const { result, codes } = read(text, { name });

        const label = `${points} points, named ${name}`;
        assertEquals(result.ports, ports, label);
        assertEquals(result.values, network.values, label);
        assertEquals(codes, ["extension"], label);
      }
    }
  });
}

Deno.test("parseNetwork() prefers clear content to the name", () => {
  assertEquals(read("# RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0", { name: "a.s2p" }).result.ports, 3);
});

Deno.test("parseNetwork() uses the name to join a point that is split within a pair", () => {
  const { result } = read("# RI\n1 0.1 0\n0.2 0 0.3\n0 0.4 0", { name: "a.s2p" });

  assertEquals([...result.values], real(0.1, 0.3, 0.2, 0.4));
});

Deno.test("parseNetwork() reads a two-port that is wrapped at three numbers a line", () => {
  const points = [0, 0.1, 1, 2, 3].map((frequency) => `${frequency} 0.1 0\n0.2 0 0.3\n0 0.4 0\n`);

  const { result } = read(`# RI\n${points.join("")}`, { name: "a.s2p" });

  assertEquals(result.ports, 2);
  assertEquals([...result.values.slice(-8)], real(0.1, 0.3, 0.2, 0.4));
});

Deno.test("parseNetwork() reads a one-port whose points share lines", () => {
  const { result } = read("# Hz RI\n1 0.1 0 2 0.2 0 3 0.3 0\n4 0.4 0 5 0.5 0 6 0.6 0", { name: "a.s1p" });

  assertEquals([...result.frequencies], [1, 2, 3, 4, 5, 6]);
});

Deno.test("parseNetwork() reads a two-port named .s1p, even if its columns rise as frequencies would", () => {
  const points = [0.1, 0.2].map((frequency) => `${frequency} 0.4 -10 0.9 80 0.9 80 0.4 -10\n`);

  assertEquals(read(`# GHz MA\n${points.join("")}`, { name: "a.s1p" }).result.ports, 2);
});

Deno.test("parseNetwork() refuses a two-port that has only S11 and S21", () => {
  assertRefused(ONE_PATH_FILE, "", { name: "a.s2p" });
});

Deno.test("parseNetwork() reads S11 and S21 as a one-port if the option ports says so", () => {
  assertEquals(read(ONE_PATH_FILE, { name: "a.s2p", ports: 1 }).codes, ["one-path-columns"]);
});

Deno.test("parseNetwork() does not judge the columns of S21 that it leaves out", () => {
  assertEquals(read("# MA\n1 0.5 10 -0.2 20\n2 0.4 30 -0.1 40").codes, ["one-path-columns"]);
});

Deno.test("parseNetwork() looks beyond the first point of the named size, if its lines rise as a one-port's do", () => {
  const lines = [1, 2, 3, 4, 5, 0].map((first) => `${first} 0 0`);

  assertEquals(read(`# RI\n${lines.join("\n")}`, { name: "a.s2p" }).result.ports, 2);
});

Deno.test("parseNetwork() reads a two-port named .s3p, however its first point is wrapped", () => {
  for (const firstPoint of ["1 0.1 0\n0.2 0 0.3 0 0.4\n0", "1 0.1\n0 0.2 0\n0.3 0 0.4\n0"]) {
    assertEquals(read(`# RI\n${firstPoint}\n2 0 0 3 0 0 4 0 0`, { name: "a.s3p" }).result.ports, 2);
  }
});

/** A counter that has been given these lines of numbers. */
function counterWith(hint, lines) {
  const counter = new PortCounter("full", 0, hint);
  for (const items of lines) counter.add({ line: 1, numbers: { items, length: items.length }, first: () => items[0] });
  return counter;
}

Deno.test("a PortCounter does not hold an unfinished last point against a count", () => {
  assertEquals(counterWith(2, [[1, 0, 0], [2, 0, 0], [3, 0, 0], [4]]).decide(false), 1);
});

Deno.test("a PortCounter waits for a whole point of the named size, even beyond three million numbers", () => {
  assertEquals(counterWith(1300, [new Float64Array(3_000_001)]).hasEnough, false);
});
