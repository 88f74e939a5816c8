import { formatTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { listen, randomNetwork, real } from "../support/networks.ts";

const read = (content, more = {}) => listen((options) => parseNetwork(content, { ...options, ...more }));

Deno.test("the content gives the port count under any name, whatever the number of points", () => {
  for (const ports of [1, 2, 3, 4]) {
    for (const points of [1, 2, 3, 6, 11, 12, 17, 30, 33, 56]) {
      const network = randomNetwork(points, ports, { references: 50 }, points);
      const text = formatTouchstone(network);
      for (const named of [1, 2, 3, 4, 5, 7].filter((count) => count !== ports)) {
        const { result, codes } = read(text, { name: `a.s${named}p` });
        const label = `${points} points of ${ports} ports, named .s${named}p`;

        assertEquals([result.ports, codes], [ports, ["extension"]], label);
        assertEquals(result.values, network.values, label);
      }
    }
  }
});

Deno.test("a two-port that is wrapped at three numbers a line is still a two-port", () => {
  const point = (frequency) => `${frequency} 0.1 0\n0.2 0 0.3\n0 0.4 0\n`;
  const { result } = read(`# RI\n${[0.05, 0.1, 1, 2, 3].map(point).join("")}`, { name: "a.s2p" });

  assertEquals([result.ports, [...result.values.slice(-8)]], [2, real(0.1, 0.3, 0.2, 0.4)]);
});

Deno.test("rising points of a one-port that share lines are still a one-port", () => {
  const { result } = read("# Hz RI\n1 0.1 0 2 0.2 0 3 0.3 0\n4 0.4 0 5 0.5 0 6 0.6 0", { name: "a.s1p" });

  assertEquals([...result.frequencies], [1, 2, 3, 4, 5, 6]);
});

Deno.test("a two-port named .s1p is not taken for one-port points because its columns happen to rise", () => {
  const point = (frequency) => `${frequency} 0.4 -10 0.9 80 0.9 80 0.4 -10\n`;

  assertEquals(read(`# GHz MA\n${point(0.1)}${point(0.2)}`, { name: "a.s1p" }).result.ports, 2);
});

Deno.test("words round the data are kept as comments", () => {
  const { result, codes } = read("BEGIN\nDB\n1 -20 0\n2 0 0\nEND\nSaved 2 points today", { optionLine: "# MHz DB" });

  assertEquals([...result.values], real(0.1, 1));
  assertEquals(result.comments, ["BEGIN", "DB", "END", "Saved 2 points today"]);
  assertEquals(codes, ["stray-text", "supplied-option-line"]);
});

Deno.test("BEGIN on a line of its own does not make a file MDIF", () => {
  assertEquals([...read("BEGIN\nDATA\n# RI\n1 0.1 0.2\nEND").result.values], [0.1, 0.2]);
});

Deno.test("words between points are refused", () => {
  for (const next of ["2 0.2 0", "2,0.2,0"]) {
    assertThrows(
      () => read(`# RI\n1 0.1 0\nEND\nBEGIN\n${next}`),
      TouchstoneSyntaxError,
      '"END" stands among the data',
    );
  }
});

Deno.test("a damaged last point does not pass for a footer", () => {
  for (const last of ["2OO O.1 O.2", "l00 x y", "x 0.1 0.2", "nan x y"]) {
    assertThrows(() => read(`# RI\n1 0.1 0\n${last}`), TouchstoneSyntaxError);
  }
});

Deno.test("a footer does not excuse a point that is cut short", () => {
  assertThrows(() => read("# RI\n1 0.1 0\n2 0.2\nEND", { name: "a.s1p" }), TouchstoneSyntaxError);
});
