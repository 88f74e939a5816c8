import { checkTouchstone, formatTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { readSource } from "../../lib/touchstone/read.ts";
import { assert, assertEquals, assertThrows } from "../support/assert.ts";
import { quiet, randomNetwork } from "../support/networks.ts";
import { assertRefused, CLEAN_FILE, codesOf, read } from "./reading.ts";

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
