// Commas, titles, encodings and line ends.
import { readSource } from "../../lib/touchstone/read.ts";
import { assertEquals } from "../support/assert.ts";
import { utf16 } from "../support/disturbances.ts";
import { listen } from "../support/networks.ts";
import { assertRefused, checkedCodes, CLEAN_FILE, CLEAN_VALUES, read } from "./reading.ts";

const valuesOf = (text, options = {}) => [...read(text, options).result.values];

Deno.test('parseNetwork() takes a point as a thousands separator on every line with decimalMark ","', () => {
  const { result } = read("# Hz\n1.000 0 0\n2.000 0 0", { decimalMark: "," });

  assertEquals([...result.frequencies], [1000, 2000]);
});

Deno.test('parseNetwork() keeps a point that cannot separate thousands with decimalMark ","', () => {
  assertEquals(valuesOf("# RI\n1 0.5 0,25", { decimalMark: "," }), [0.5, 0.25]);
});

Deno.test('parseNetwork() takes a comma that cannot separate thousands as a separator with decimalMark "."', () => {
  assertEquals(valuesOf("# RI\n1 2,5", { decimalMark: "." }), [2, 5]);
  assertRefused("# RI\n1;2,5;0", '"2,5" is not a number', { decimalMark: "." });
});

Deno.test("parseNetwork() has no doubt of a comma in R if it has decimalMark, or if R is whole", () => {
  assertEquals(read("# R 50,5\n1 0 0", { decimalMark: "," }).result.references, [50.5]);
  assertEquals(read("# R 75,0\n1 0 0").result.references, [75]);
});

Deno.test("checkTouchstone() reports a byte-order mark as the encoding, and not as a character", () => {
  assertEquals(checkedCodes(`\ufeff${CLEAN_FILE}`), ["encoding"]);
});

Deno.test("parseNetwork() takes all commas of a line as separators if one of them must be", () => {
  assertEquals(valuesOf("# RI\n1,2 3,4,5 6 7 8 9"), [2, 3, 6, 7, 4, 5, 8, 9]);
});

Deno.test("parseNetwork() refuses a cell with commas that is no number in any locale", () => {
  assertRefused("# RI\n1;2,5,5;0", '"2,5,5" is not a number');
});

Deno.test("parseNetwork() reads a number with a decimal comma that stands alone on its line", () => {
  assertEquals(valuesOf("# RI\n1 0,5\n0,25", { ports: 1 }), [0.5, 0.25]);
});

Deno.test("checkTouchstone() does not take a long text with a few control characters for binary data", () => {
  const text = `! ${"\x01".repeat(9)}${"a".repeat(200)}\n${CLEAN_FILE}`;

  assertEquals(checkedCodes(text), ["illegal-character"]);
});

Deno.test("readSource() counts CR LF as one line end, also where a chunk ends between the two", () => {
  const pieces = [`!${"a".repeat(2048)}\r\n#\r`, "\n2 0 0\r\n", "\n1 0 0"];
  const chunks = () => pieces.map((piece) => new TextEncoder().encode(piece));

  const { warnings } = listen((options) => readSource({ size: 0, chunks }, options));

  assertEquals(warnings.map(({ code, line }) => [code, line]), [["frequency-order", 5]]);
});

for (const title of ["Lot 7 12 2024", "7 12 2024 made by us"]) {
  Deno.test(`parseNetwork() keeps the title "${title}" above the option line as a comment`, () => {
    assertEquals(read(`${title}\n${CLEAN_FILE}`).result.comments, [title]);
  });
}

Deno.test("parseNetwork() does not take a point above the option line for a title", () => {
  assertRefused("1 0 0 0 0 0 0 0 0\n# MHz\n2 0 0 0 0 0 0 0 0", "No option line comes before the data");
});

for (const [order, isLittleEndian] of Object.entries({ "little-endian": true, "big-endian": false })) {
  Deno.test(`parseNetwork() reads ${order} UTF-16 that has no byte-order mark`, () => {
    assertEquals(valuesOf(utf16(CLEAN_FILE, { littleEndian: isLittleEndian })), CLEAN_VALUES);
  });

  Deno.test(`parseNetwork() knows ${order} UTF-16 by its mark, if it starts with no Latin text`, () => {
    const comment = "測定".repeat(20);
    const bytes = utf16(`\ufeff!${comment}\n${CLEAN_FILE}`, { littleEndian: isLittleEndian });

    assertEquals(read(bytes).result.comments, [comment]);
    assertEquals(checkedCodes(bytes), ["encoding", "illegal-character"]);
  });
}

Deno.test("parseNetwork() does not take a short file that is filled up with NUL for UTF-16", () => {
  assertEquals(valuesOf("# RI\n1 2 3\n".padEnd(64, "\0")), [2, 3]);
});
