import * as fc from "fast-check";
import {
  checkTouchstone,
  convert,
  createNetwork,
  formatTouchstone,
  parseNetwork,
  TouchstoneSyntaxError,
} from "../../lib/core.ts";
import { readSource } from "../../lib/touchstone/read.ts";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { ENCODINGS, TEXT_DISTURBANCES } from "../support/disturbances.ts";
import { assertClose, listen, quiet, randomNetwork, real, steps } from "../support/networks.ts";

const CLEAN = "# MHz S RI R 50\n1.5 0.11 -0.5 0.21 2e-3 0.12 0 0.22 0\n2.5 0.1 0 0.2 0 -0.3 0 0.4 1\n";
const VALUES = [0.11, -0.5, 0.12, 0, 0.21, 0.002, 0.22, 0, 0.1, 0, -0.3, 0, 0.2, 0, 0.4, 1];
const read = (content, more = {}) => listen((options) => parseNetwork(content, { ...options, ...more }));

for (const [name, disturb] of Object.entries({ ...TEXT_DISTURBANCES, ...ENCODINGS })) {
  Deno.test(`a file with ${name} gives the numbers of a clean one`, () => {
    const { frequencies, values } = parseNetwork(disturb(CLEAN), quiet);
    assertEquals([[...frequencies], [...values]], [[1.5e6, 2.5e6], VALUES]);
  });
}

const anyFile = fc.record({
  seed: fc.nat(),
  ports: fc.integer({ min: 1, max: 6 }),
  points: fc.integer({ min: 1, max: 7 }),
  parameter: fc.constantFrom("S", "Y", "Z", "H", "G"),
  version: fc.constantFrom("1.0", "1.1", "2.0", "2.1"),
  format: fc.constantFrom("RI", "MA", "DB"),
  frequencyUnit: fc.constantFrom("Hz", "kHz", "MHz", "GHz"),
  disturbance: fc.constantFrom(...Object.keys(TEXT_DISTURBANCES)),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  noisy: fc.boolean(),
}).map(({ seed, points, parameter, disturbance, encoding, noisy, ports: wanted, ...style }) => {
  const ports = "HG".includes(parameter) ? 2 : wanted,
    s = randomNetwork(seed, ports, style.version === "1.0" ? { references: 75 } : {}, points);
  const noise = noisy && ports === 2
    ? {
      frequencies: [1e9, 3e9],
      nfMinDb: [0.5, 1.5],
      gammaOpt: [0.1, 0.2, -0.3, 0],
      rn: [11, 12],
      reference: s.references[0],
    }
    : undefined;
  const network = convert(createNetwork({ ...s, noise }), parameter);
  return {
    network,
    bytes: ENCODINGS[encoding](TEXT_DISTURBANCES[disturbance](formatTouchstone(network, { ...style, ...quiet }))),
    disturbance,
    encoding,
  };
});

Deno.test("any network, written in any way and then disturbed, reads back equal", async () => {
  await fc.assert(
    fc.property(anyFile, ({ network, bytes }) => {
      const { parameter, frequencies, references, values, noise } = parseNetwork(bytes, quiet);
      assertEquals([parameter, frequencies, references], [network.parameter, network.frequencies, network.references]);
      assertClose(values, network.values);
      assertClose([...noise?.rn ?? [], ...noise?.gammaOpt ?? []], [
        ...network.noise?.rn ?? [],
        ...network.noise?.gammaOpt ?? [],
      ]);
    }),
    { seed: 2, numRuns: 1500 },
  );
});

Deno.test("chunk boundaries anywhere change nothing", async () => {
  await fc.assert(
    fc.property(anyFile, fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 }), ({ bytes }, sizes) => {
      function* chunks() {
        for (let start = 0, k = 0; start < bytes.length; start += sizes[k++ % sizes.length]) {
          yield bytes.subarray(start, start + sizes[k % sizes.length]);
        }
      }
      const split = listen((options) => readSource({ size: bytes.length, chunks }, options));
      assertEquals(split, read(bytes));
    }),
    { seed: 3, numRuns: 400 },
  );
});

Deno.test("a file longer than its first allocation keeps every number, from bytes of unknown length too", () => {
  const network = randomNetwork(1, 3, {}, 20_000),
    bytes = new TextEncoder().encode(formatTouchstone(network, { version: "1.1" }));
  assertEquals(parseNetwork(bytes).values, network.values);
  assertEquals(readSource({ size: 0, chunks: () => [bytes] }, {}).values, network.values);
});

Deno.test("points come back sorted, and a repeated frequency keeps both in order", () => {
  const { result, codes } = read("# Hz RI\n3 3 0\n1 1 0\n1 2 0");
  assertEquals([[...result.frequencies], [...result.values], codes], [[1, 1, 3], real(1, 2, 3), [
    "frequency-order",
    "frequency-repeated",
  ]]);
});

Deno.test("the name is a hint: it loses to clear content, and settles a point that is split within a pair", () => {
  assertEquals(read("# RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0", { name: "a.s2p" }).result.ports, 3);
  assertEquals(
    [...read("# RI\n1 0.1 0\n0.2 0 0.3\n0 0.4 0", { name: "a.s2p" }).result.values],
    real(0.1, 0.3, 0.2, 0.4),
  );
  assertThrows(() => parseNetwork("# RI\n1 0 0 1 0\n2 0 0 1 0", { name: "a.s2p" }), TouchstoneSyntaxError);
  assertEquals(read("# RI\n1 0 0 1 0\n2 0 0 1 0", { name: "a.s2p", ports: 1 }).codes, ["one-path-columns"]);
});

Deno.test("a lost number or line is refused wherever it is, and shifts nothing", () => {
  for (const ports of [1, 2, 3, 4, 5]) {
    const lines = formatTouchstone(randomNetwork(ports, ports, { references: 50 }, 3)).trimEnd().split("\n");
    lines.forEach((line, k) => {
      if (/^[!#]/.test(line)) return;
      for (const damaged of [line.replace(/ \S+$/, ""), ...(ports > 2 ? [""] : [])]) {
        for (const name of [undefined, `a.s${ports}p`]) {
          assertThrows(
            () => parseNetwork(lines.with(k, damaged).join("\n"), { name, ...quiet }),
            TouchstoneSyntaxError,
          );
        }
      }
    });
  }
});

Deno.test("a typo in the first line of data does not pass for a title", () => {
  for (const first of ["1O0 0.1 0.2", "100 O.1 O.2", "l00 0.1 0.2"]) {
    assertThrows(() => parseNetwork(`#\n${first}\n200 0 0`), TouchstoneSyntaxError, "is not a number");
  }
});

Deno.test("−inf dB is an exact zero, and nan stays NaN", () => {
  assertEquals([...read("# DB\n1 -inf nan\n2 -1.#INF 0").result.values], [0, 0, 0, 0]);
  assertEquals([...read("# RI\n1 NaN -nan(ind)").result.values], [NaN, NaN]);
});

Deno.test("decimalMark settles a file with thousands separators", () => {
  assertThrows(() => parseNetwork("# RI\n1.200,5;0,5;0"), TouchstoneSyntaxError, "decimalMark");
  assertEquals([...read("# Hz RI\n1.200,5;0,5;0\n2.000;1;0", { decimalMark: "," }).result.frequencies], [1200.5, 2000]);
  assertEquals([...read("# Hz RI\n1,000,000 0.5 0", { decimalMark: "." }).result.frequencies], [1e6]);
  assertEquals(read("# R 37,5\n1 0,5 0").result.references, [37.5]);
});

Deno.test("comments are decoded, and port names are read in each vendor's style", () => {
  assertEquals(parseNetwork(ENCODINGS["Windows-1252"]("! 85 °C\n#\n1 0 0")).comments, ["85 °C"]);
  for (const style of ["Port[N] = ", "Port N = ", "Port N: ", "Port N : ", "Port_N::"]) {
    const { portNames, comments } = parseNetwork(
      `! kept\n${["in", "out:1"].map((name, k) => `! ${style.replace("N", `${k + 1}`)}${name}\n`).join("")}${CLEAN}`,
    );
    assertEquals([portNames, comments], [["in", "out:1"], ["kept"]]);
  }
  assertEquals(parseNetwork(`! Port 1: see the manual\n${CLEAN}`).portNames, undefined);
});

Deno.test("port impedances are read from a list, a matrix, wrapped lines, decimal commas and PortZ", () => {
  const after = (first, second) => CLEAN.replace("\n2.5", `\n! Gamma ! 1 2\n! 3 4\n${first}\n2.5`) + second;
  for (
    const text of [
      after("! Port Impedance51 1 0 52", "! Port Impedance 61 1.5\n! 62 2"),
      after("! Port Impedance 51 1 9 9\n! 9 9 0 52", "! Port Impedance 61 1,5 62 2"),
    ]
  ) {
    const { result, codes } = read(text);
    assertEquals([[...result.portImpedances], [...result.values], result.comments, codes], [
      [51, 1, 0, 52, 61, 1.5, 62, 2],
      VALUES,
      [],
      ["port-impedances"],
    ]);
  }
  assertEquals(read(`! PortZ Port1:50+j0 Port2:100+j0\n${CLEAN}`).result.references, [50, 100]);
  assertEquals([...read(`! PortZ Port1:50-j5 Port2:9+j0\n${CLEAN}`).result.portImpedances], [
    50,
    -5,
    9,
    0,
    50,
    -5,
    9,
    0,
  ]);
  assertEquals(read(after("! Port Impedance 50 0 50 0", "! Port Impedance 50 0 50 0")).codes, []);
  assertStringIncludes(
    read("! S-parameter uses the pseudo definition\n#\n1 0 0\n! Port Impedance 5 5").warnings[0].message,
    "another definition",
  );
});

Deno.test("the format wins over a column heading", () => {
  const { result, codes } = read(CLEAN.replace("\n", "\nfreq reS11 imS11 reS12 imS12 reS21 imS21 reS22 imS22\n"));
  assertEquals([[...result.values], codes], [VALUES, ["stray-text", "column-heading"]]);
});

Deno.test("other kinds of file are called what they are", () => {
  const files = {
    "web page": "\n<!DOCTYPE html><html>",
    "ZIP": "PK\x03\x04\x14\0",
    "gzip": "\x1f\x8b\x08\0",
    "PDF": "%PDF-1.7",
    "CITI": "CITIFILE A.01.00\nNAME DATA",
    "MDIF": "VAR bias = 1\nBEGIN ACDATA\n# GHz S MA R 50\n% F n11x n11y\n1 0 0\nEND",
    "Git LFS": "version https://git-lfs.github.com/spec/v1",
    "binary": String.fromCharCode(...steps(0, 1, 256)),
  };
  for (const [name, text] of Object.entries(files)) {
    assertThrows(() => parseNetwork(ENCODINGS["Windows-1252"](text)), TouchstoneSyntaxError, name);
  }
  assertThrows(
    () => parseNetwork(CLEAN.slice(0, -9)),
    TouchstoneSyntaxError,
    "ends on line 3, and seems to be cut short",
  );
});

Deno.test("each limit refuses, and can be raised", () => {
  const files = {
    ports: [CLEAN, 1],
    matrixBytes: [CLEAN, 100],
    tokenBytes: [`#\n1 0 0\n2 0.${"1".repeat(50)} 0`, 20],
    lineBytes: [CLEAN, 36],
    commentBytes: [`! ${"x".repeat(200)}\n${CLEAN}`, 100],
    misplacedLines: [`,,\n;\n${CLEAN}`, 1],
    diagnostics: [`a\nb\nc\n${CLEAN}`, 2],
  };
  for (const [limit, [text, value]] of Object.entries(files)) {
    assertThrows(() => parseNetwork(text, { limits: { [limit]: value } }), TouchstoneSyntaxError, `limits.${limit}`);
    assert(parseNetwork(text, { limits: { [limit]: 100 * value }, ...quiet }).ports > 0);
  }
});

Deno.test("a huge claim or an endless fault is refused after a small part of the file", () => {
  const header = (ports, points) =>
    `[Version] 2.0\n#\n[Number of Ports] ${ports}\n[Number of Frequencies] ${points}\n[Network Data]\n`;
  for (
    const [start, filler] of [
      [header(1e9, 1), "1 0 0\n"],
      [header(1, 1e9), "1 0 0\n"],
      ["#\n", "7"],
      ["#\n", "1 0 0\n"],
      ["#\n", ",,\n"],
      ["#\n1 0 0\n", "2 x 0\n"],
      ["", "words\n"],
      ["#\n", "# MHz\n"],
    ]
  ) {
    const chunk = new TextEncoder().encode(filler.repeat(60_000 / filler.length));
    let taken = 0;
    const chunks = function* () {
      yield new TextEncoder().encode(start);
      while (taken++ < 2000) yield chunk;
    };
    assertThrows(() => readSource({ size: 0, chunks }, quiet), TouchstoneSyntaxError);
    assert(taken < 30, `${taken} chunks of ${filler}`);
  }
  assertEquals(checkTouchstone(`${header(1, 1e9)}1 0 0\n[End]`).diagnostics.map(({ code }) => code), [
    "too-few-points",
  ]);
});
