import { checkTouchstone, formatTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { readSource } from "../../lib/touchstone/read.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { quiet, randomNetwork, steps } from "../support/networks.ts";
import { assertRefused, checkedCodes, CLEAN_FILE, codesOf, read, zeroPairs } from "./reading.ts";

const encode = (text) => new TextEncoder().encode(text);

function headerClaiming({ ports = 1, points = 1 }) {
  return `[Version] 2.0\n#\n[Number of Ports] ${ports}\n[Number of Frequencies] ${points}\n[Network Data]\n`;
}

const FILES_OVER_LIMITS = {
  ports: { value: 1, text: CLEAN_FILE },
  matrixBytes: { value: 100, text: CLEAN_FILE },
  tokenBytes: { value: 20, text: `#\n1 0 0\n2 0.${"1".repeat(50)} 0` },
  lineBytes: { value: 36, text: CLEAN_FILE },
  commentBytes: { value: 100, text: `! ${"x".repeat(200)}\n${CLEAN_FILE}` },
  misplacedLines: { value: 1, text: `,,\n;\n${CLEAN_FILE}` },
  diagnostics: { value: 2, text: `a\nb\nc\n${CLEAN_FILE}` },
};

for (const [limit, { value, text }] of Object.entries(FILES_OVER_LIMITS)) {
  Deno.test(`parseNetwork() refuses a file over limits.${limit}`, () => {
    assertRefused(text, `limits.${limit}`, { limits: { [limit]: value } });
  });

  Deno.test(`parseNetwork() reads that file once limits.${limit} is raised`, () => {
    assert(read(text, { limits: { [limit]: 100 * value } }).result.ports > 0);
  });
}

/** Each file is its `start`, and then 120 MB of its `filler`. */
const HOPELESS_FILES = {
  "a claim of a billion ports": { start: headerClaiming({ ports: 1e9 }), filler: "1 0 0\n" },
  "a claim of a billion points, all at one frequency": { start: headerClaiming({ points: 1e9 }), filler: "1 0 0\n" },
  "an endless number": { start: "#\n", filler: "7" },
  "an endlessly repeated frequency": { start: "#\n", filler: "1 0 0\n" },
  "endless empty rows": { start: "#\n", filler: ",,\n" },
  "endless bad numbers": { start: "#\n1 0 0\n", filler: "2 x 0\n" },
  "endless prose": { start: "", filler: "words\n" },
  "endless option lines": { start: "#\n", filler: "# MHz\n" },
};

for (const [name, { start, filler }] of Object.entries(HOPELESS_FILES)) {
  Deno.test(`readSource() refuses ${name} after a small part of the file`, () => {
    const chunk = encode(filler.repeat(60_000 / filler.length));
    let chunksTaken = 0;
    function* chunks() {
      yield encode(start);
      while (chunksTaken < 2000) {
        chunksTaken++;
        yield chunk;
      }
    }

    assertThrows(() => readSource({ size: 0, chunks }, quiet), TouchstoneSyntaxError);
    assert(chunksTaken < 30, `It took ${chunksTaken} chunks`);
  });
}

Deno.test("checkTouchstone() calls a claim of a billion points wrong, and not too large", () => {
  const { diagnostics } = checkTouchstone(`${headerClaiming({ points: 1e9 })}1 0 0\n[End]`);

  assertEquals(codesOf(diagnostics), ["too-few-points"]);
});

function longFile() {
  const network = randomNetwork(1, 3, {}, 20_000);
  return { values: network.values, bytes: encode(formatTouchstone(network, { version: "1.1" })) };
}

Deno.test("parseNetwork() keeps every number of a file that outgrows the first allocation", () => {
  const { values, bytes } = longFile();

  assertEquals(parseNetwork(bytes).values, values);
});

Deno.test("readSource() keeps every number of a long file of unknown size", () => {
  const { values, bytes } = longFile();

  assertEquals(readSource({ size: 0, chunks: () => [bytes] }, {}).values, values);
});

/** The error of a file that arrives in these pieces, after enough blank lines to tell its encoding. */
function refusalOfPieces(pieces, limits) {
  const chunks = () => ["\n".repeat(2048), ...pieces].map(encode);
  return assertThrows(() => readSource({ size: 0, chunks }, { limits }), TouchstoneSyntaxError);
}

Deno.test("parseNetwork() allows a file that is just at a limit", () => {
  const limits = { ports: 2, matrixBytes: 2 * 4 * 16, lineBytes: 37, tokenBytes: 4 };

  assertEquals(read(CLEAN_FILE, { limits }).codes, []);
});

Deno.test("parseNetwork() gives the value of the limit, in bytes or as a count", () => {
  assertRefused(CLEAN_FILE, "2 ports is over the limit of 1 (", { limits: { ports: 1 } });
  assertRefused(CLEAN_FILE, "is over the limit of 127 B (", { limits: { matrixBytes: 127 } });
  assertRefused(headerClaiming({ ports: 20_000 }), "[Number of Ports] 20000 is over the limit of 10000");
});

Deno.test("parseNetwork() says how much memory a header asks for", () => {
  assertRefused(headerClaiming({ ports: 3, points: 1e9 }), "1000000000 needs 144 GB, which is over the limit of 12 GB");
});

Deno.test("parseNetwork() counts 50 bytes for each comment, besides its text", () => {
  const text = `! abc\n! de\n${CLEAN_FILE}`;

  assertEquals(read(text, { limits: { commentBytes: 105 } }).result.comments, ["abc", "de"]);
  assertRefused(text, "limits.commentBytes", { limits: { commentBytes: 104 } });
});

Deno.test("parseNetwork() counts each thousand characters of prose as one more fault", () => {
  const options = { limits: { diagnostics: 2 } };

  assertEquals(read(`${"a".repeat(1999)}\n${CLEAN_FILE}`, options).codes, ["stray-text"]);
  assertRefused(`${"a".repeat(2000)}\n${CLEAN_FILE}`, "", options);
});

Deno.test("parseNetwork() refuses more references than limits.ports", () => {
  assertRefused("[Version] 2.0\n#\n[Reference] 1 2 3\n", "The length of [Reference]", { limits: { ports: 2 } });
});

Deno.test("parseNetwork() repairs no line that is over a sixtieth of limits.lineBytes", () => {
  const text = `#\n1,0,${" ".repeat(70_000)}0`;

  assertEquals(read(text, { limits: { lineBytes: 60 * 71_000 } }).codes, ["separator"]);
  assertRefused(text, "Its repair takes", { limits: { lineBytes: 60 * 69_000 } });
});

Deno.test("readSource() points to the start of a comment that outgrows the limit before its line ends", () => {
  const { diagnostics } = refusalOfPieces(["#\n1 0 0 ! a!", "b".repeat(100)], { commentBytes: 100, lineBytes: 105 });

  const [{ limit, line, column }] = diagnostics;
  assertEquals({ limit, line, column }, { limit: "commentBytes", line: 2050, column: 7 });
});

Deno.test("readSource() points to the start of a token that outgrows the limit before its line ends", () => {
  for (const start of ["#\n1 0 ", "#\n1,0,", "#\n1;0;"]) {
    const { diagnostics } = refusalOfPieces([start, "7".repeat(1_100_000)], { lineBytes: 1e6 });

    const [{ limit, line, column }] = diagnostics;
    assertEquals({ limit, line, column }, { limit: "tokenBytes", line: 2050, column: 5 });
  }
});

Deno.test("parseNetwork() takes a limit that is undefined as the default", () => {
  assertEquals(read(CLEAN_FILE, { limits: { ports: undefined } }).result.ports, 2);
});

Deno.test("parseNetwork() refuses a limit that it does not know, and lists those that it has", () => {
  const error = assertThrows(() => read(CLEAN_FILE, { limits: { port: 4 } }), RangeError, 'no limit "port"');

  assertStringIncludes(error.message, "ports, matrixBytes");
});

Deno.test("parseNetwork() refuses a limit that is not a positive number", () => {
  for (const ports of [0, NaN, "4"]) {
    assertThrows(() => read(CLEAN_FILE, { limits: { ports } }), RangeError, "limits.ports must be a positive number");
  }
});

Deno.test("a declared count of points may fill matrixBytes exactly", () => {
  const text = `${headerClaiming({ points: 2 })}1 0.1 0\n2 0.2 0\n[End]`;

  assertEquals(read(text, { limits: { matrixBytes: 32 } }).result.frequencies.length, 2);
  assertRefused(text, "[Number of Frequencies] 2 needs 32 B", { limits: { matrixBytes: 31 } });
});

Deno.test("a file that does not state its port count may have as many ports as the limit", () => {
  const network = randomNetwork(1, 3, { references: 50 }, 3);
  const text = formatTouchstone(network, { version: "1.0", format: "RI", ...quiet });

  assertEquals(read(text, { limits: { ports: 3 } }).result.ports, 3);
});

Deno.test("a value in dB is read as long as a number can hold its magnitude", () => {
  assertAlmostEquals(read("# DB\n1 6160 0").result.values[0] / 1e308, 1, 1e-9);
  assertRefused("# DB\n1 6166 0", "6166 dB");
});

Deno.test("a noise parameter may be as large as 1e200", () => {
  const isTooLarge = (rn) => checkedCodes(`${CLEAN_FILE}1.5 1 0.2 30 ${rn}\n`).includes("out-of-range");
  assertEquals([isTooLarge(1e200), isTooLarge(1.1e200)], [false, true]);
});

Deno.test("one matrix may fill matrixBytes exactly", () => {
  assertEquals([...read("# RI\n1 0.1 0.2", { limits: { matrixBytes: 16 } }).result.values], [0.1, 0.2]);
});

Deno.test("checkTouchstone() keeps no matrices, so that matrixBytes does not limit it", () => {
  assertEquals(checkedCodes(CLEAN_FILE, { limits: { matrixBytes: 16 } }), []);
});

Deno.test("parseNetwork() keeps no more matrices once it has refused a file", () => {
  const { diagnostics } = assertRefused("#\n1 0 0\n2 x 0\n3 0 0", "", { limits: { matrixBytes: 16 } });

  assertEquals(codesOf(diagnostics), ["bad-number"]);
});

Deno.test("parseNetwork() holds back no more numbers than a point of limits.ports has", () => {
  assertRefused(`#\n${"0 0\n".repeat(50)}`, "The first point has 10 numbers", { limits: { ports: 2 } });
});

Deno.test("parseNetwork() keeps every point of a long file that declares too few", () => {
  const lines = steps(1, 1, 22).map((frequency) => `${frequency} ${zeroPairs(40 * 40 - 1)} ${frequency} 0\n`);

  const { values } = read(`${headerClaiming({ ports: 40 })}${lines.join("")}[End]`).result;

  assertEquals([values.length, values.at(-2)], [22 * 2 * 40 * 40, 22]);
});

Deno.test("a file keeps its values if another is read between two of its pieces", () => {
  parseNetwork(CLEAN_FILE);
  function* chunks() {
    yield encode(`${headerClaiming({ points: 2 })}1 0.25 0\n${"\n".repeat(4096)}`);
    parseNetwork(CLEAN_FILE);
    yield encode("2 0.5 0\n[End]");
  }

  assertEquals([...readSource({ size: 0, chunks }, {}).values], [0.25, 0, 0.5, 0]);
});
